//! What the readers of matrices, tables and edge lists share: lines without comments, and rows of exponents.

use staircase_core::{Ideal, Monomial};

use super::{Found, evaluate::wrong_length};
use crate::{
    error::{Parsed, Span},
    glyph::{is_invisible, is_line_end},
    ring::Variables,
};

pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

/// The lines that hold something, less comments and Markdown fences. Leading tabs stay, since they may end cells.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(is_line_end).map(without_comment).filter(|line| !line.chars().all(is_blank))
}

fn without_comment(line: &str) -> &str {
    let bytes = line.as_bytes();
    let starts_comment = |&at: &usize| match bytes[at..] {
        [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => at == 0 || bytes[at - 1].is_ascii_whitespace(),
        [b'-', b'-', ..] => bytes[..at].trim_ascii().is_empty(),
        _ => false,
    };
    &line[..(0..bytes.len()).find(starts_comment).unwrap_or(bytes.len())]
}

/// The ideal of rows that all have this width, in the ring that the text or else the caller names.
pub(super) fn found(
    rows: Vec<Monomial>,
    (width, span): (usize, Span),
    declared: Option<Variables>,
    given: Option<&Variables>,
) -> Parsed<Found> {
    let variables = declared.or_else(|| given.cloned()).unwrap_or_else(|| Variables::numbered(width));
    if variables.len() != width {
        return Err(wrong_length(width, variables.len(), span));
    }
    Ok(Found { variables, ideal: Ideal::new(width, rows), alternative: None })
}
