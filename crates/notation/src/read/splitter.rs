//! Cutting a word into the variables of a ring: in k[x, y, z], `xy3z` is x·y³·z.

use rustc_hash::FxHashMap;
use staircase_core::Exponent;

use super::syntax::Word;
use crate::{
    error::{Fault, Parsed, excerpt},
    glyph::is_letter,
    limits,
    name::{canonical, stem_and_index},
    ring::Variables,
};

/// A variable with the exponent that the word itself gives it.
pub(super) type Piece = (usize, Exponent);

pub(super) struct Splitter<'a> {
    variables: &'a Variables,
    /// Each name as it may stand in a word: `x1` and `x_1`.
    spellings: FxHashMap<String, usize>,
    lengths: Vec<usize>,
}

impl<'a> Splitter<'a> {
    pub(super) fn new(variables: &'a Variables) -> Self {
        let mut spellings = FxHashMap::default();
        for (variable, name) in variables.names().iter().enumerate() {
            spellings.insert(name.clone(), variable);
            let (stem, index) = stem_and_index(name);
            if !index.is_empty() {
                spellings.insert(format!("{stem}_{index}"), variable);
            }
        }
        let longest = spellings.keys().map(String::len).max().unwrap_or_default();
        let lengths = (1..=longest).filter(|&length| spellings.keys().any(|name| name.len() == length)).collect();
        Self { variables, spellings, lengths }
    }

    /// A name is itself. Any other word must be a product of names in exactly one way.
    pub(super) fn split(&self, word: &Word) -> Parsed<Vec<Piece>> {
        let text = &*word.text;
        if let Some(variable) = self.variables.position(&canonical(text)) {
            return Ok(vec![(variable, 1)]);
        }
        // The number of ways to read each suffix.
        let mut ways = vec![0_u8; text.len() + 1];
        ways[text.len()] = 1;
        for (start, _) in text.char_indices().rev().filter(|&(_, c)| is_letter(c)) {
            ways[start] = self.steps(text, start).fold(0, |sum, (_, _, end)| sum.saturating_add(ways[end]));
        }
        if ways[0] > 1 {
            let fault = "is a product of the variables in more than one way. Put * between them.";
            return Err(word.span.fault(format!("“{}” {fault}", excerpt(text))));
        }
        let (mut pieces, mut start) = (Vec::new(), 0);
        while start < text.len() {
            let step = self.steps(text, start).find(|&(_, _, end)| ways[end] > 0);
            let (variable, digits, end) = step.ok_or_else(|| self.unknown(word))?;
            let exponent = if digits.is_empty() { 1 } else { digits.parse().unwrap_or(u64::MAX) };
            pieces.push((variable, limits::exponent(exponent).map_err(|limit| word.span.beyond(limit))?));
            start = end;
        }
        Ok(pieces)
    }

    /// Each variable that may start here, with the digits of its exponent and the end of both.
    fn steps<'w>(&self, word: &'w str, start: usize) -> impl Iterator<Item = (usize, &'w str, usize)> {
        self.lengths.iter().filter_map(move |length| {
            let name = word.get(start..start + length)?;
            let variable = *self.spellings.get(name)?;
            let rest = &word[start + length..];
            let digits = &rest[..rest.bytes().take_while(u8::is_ascii_digit).count()];
            let end = start + length + digits.len();
            // Digits are no exponent where they complete a name, or where they might: x12 is never x1².
            let is_index = !digits.is_empty()
                && (name.ends_with(|c: char| c.is_ascii_digit()) || self.spellings.contains_key(&word[start..end]));
            (!is_index).then_some((variable, digits, end))
        })
    }

    fn unknown(&self, word: &Word) -> Fault {
        let (written, names) = (excerpt(&canonical(&word.text)), self.variables.names());
        let listed = excerpt(&names.join(", "));
        word.span.fault(match names {
            [] => format!("The ring has no variables, so “{written}” is not in it. Add it to the ring."),
            _ => format!("“{written}” is not made of the variables {listed}. Correct it, or add it to the variables."),
        })
    }
}
