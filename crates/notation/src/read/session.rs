//! Transcripts of sessions. Prompts go, and so do the answers, unless it is an answer that shows the ideal.
//!
//! Lines and columns stay as they were, so that an error still points at the right place.

use std::borrow::Cow;

const PROMPTS: [&str; 7] = ["sage:", "....:", "julia>", ">>>", "...:", "magma>", "> "];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Input,
    Output,
    /// Macaulay2's `o1 : Ideal of R`.
    Class,
}

/// The length of a label such as `i12 :`, if the line starts with one.
fn label(line: &str, letter: char, sign: &str) -> Option<usize> {
    let number = line.trim_start().strip_prefix(letter)?;
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
    let after = rest.strip_prefix(sign).filter(|after| after.is_empty() || after.starts_with([' ', '\r', '\n']))?;
    (rest.len() < number.len()).then_some(line.len() - after.len())
}

pub(super) fn output_label(line: &str) -> Option<usize> {
    label(line, 'o', " =")
}

/// The length of the prompt, and what it says the line is.
fn prompt(line: &str) -> Option<(usize, Role)> {
    let start = line.trim_start();
    let indent = line.len() - start.len();
    let notebook =
        |word| Some(indent + start.strip_prefix(word).and_then(|_| start.get(..12).unwrap_or(start).find("]:"))? + 2);
    let input = PROMPTS.iter().find(|prompt| start.starts_with(**prompt)).map(|prompt| indent + prompt.len());
    let input = input.or_else(|| label(line, 'i', " :")).or_else(|| notebook("In ["));
    let output = || output_label(line).or_else(|| notebook("Out[")).map(|length| (length, Role::Output));
    input.map(|length| (length, Role::Input)).or_else(output).or_else(|| Some((label(line, 'o', " :")?, Role::Class)))
}

/// Each line with its line end.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split_inclusive(if text.contains('\n') { '\n' } else { '\r' })
}

/// A bracket > at the start of a line is no prompt.
fn has_prompt(text: &str) -> bool {
    let mut is_open = false;
    lines(text).any(|line| {
        let closes = is_open && line.trim_start().starts_with('>');
        is_open |= line.contains('<') && !line.contains('>');
        prompt(line).is_some() && !closes
    })
}

pub(super) fn statements(text: &str) -> Cow<'_, str> {
    if !has_prompt(text) {
        return Cow::Borrowed(text);
    }

    let mentions_ideal = |line: &str| line.contains("deal") || line.contains("]=");
    let says_ideal = |role| roles(text).any(|(line, skip, found)| found == role && mentions_ideal(&line[skip..]));
    let defines_ideal = roles(text).any(|(line, skip, role)| {
        role == Role::Input && (line[skip..].contains("deal") || (line.contains("*R") || line.contains("]/")))
    });
    let answer_shows_ideal = !defines_ideal && says_ideal(Role::Output);
    let is_quotation = !defines_ideal && !answer_shows_ideal;

    let (mut kept, mut is_in_ideal) = (String::with_capacity(text.len()), false);
    for (line, skip, role) in roles(text) {
        let body = &line[skip..];
        is_in_ideal = role == Role::Output && (mentions_ideal(body) || (is_in_ideal && skip == 0));
        let keeps = match role {
            Role::Input => !answer_shows_ideal || body.contains('=') || skip == 0,
            Role::Output => is_quotation || (answer_shows_ideal && is_in_ideal),
            Role::Class => false,
        };
        let blank = if keeps { skip } else { line.trim_end().len() };
        kept.extend(line[..blank].chars().map(|_| ' '));
        kept += &line[blank..];
    }
    Cow::Owned(kept)
}

/// Each line with the length of its prompt and its role. A line without a prompt continues an unfinished input, and
/// is otherwise an answer. Before the first prompt it is input if it assigns: a paste often starts after the prompt.
fn roles(text: &str) -> impl Iterator<Item = (&str, usize, Role)> {
    let (mut last, mut depth, mut is_unfinished) = (None, 0_isize, false);
    lines(text).map(move |line| {
        let continuation = line.starts_with(". ").then_some((2, Role::Input)).filter(|_| last == Some(Role::Input));
        let prompted = prompt(line).or(continuation);
        let (skip, role) = prompted.unwrap_or(match last {
            _ if is_unfinished => (0, Role::Input),
            None if line.contains('=') && !line.contains("]=") => (0, Role::Input),
            Some(Role::Class) => (0, Role::Class),
            _ => (0, Role::Output),
        });
        if prompted.is_some() {
            last = Some(role);
        }
        let body = line[skip..].trim_end();
        if role == Role::Input && !body.is_empty() {
            let count = |brackets: [char; 3]| body.matches(brackets).count() as isize;
            depth = (depth + count(['(', '[', '{']) - count([')', ']', '}'])).max(0);
            is_unfinished = depth > 0 || body.ends_with([',', '=', '+', '*', '|']);
        }
        (line, skip, role)
    })
}
