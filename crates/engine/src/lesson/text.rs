//! The markup of lessons. Variables' names hold no `$` or brace, so a user's text never becomes markup.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Span<'a> {
    pub text: &'a str,
    pub is_math: bool,
    pub is_subscript: bool,
}

/// Splits text at `$…$` and `_{…}`.
pub fn spans(text: &str) -> Vec<Span<'_>> {
    let mut spans = Vec::new();
    for (index, part) in text.split('$').enumerate() {
        let span = |text, is_subscript| Span { text, is_math: index % 2 == 1, is_subscript };
        let mut pieces = part.split("_{");
        spans.extend(pieces.next().map(|first| span(first, false)));
        for piece in pieces {
            let (subscript, rest) = piece.split_once('}').unwrap_or((piece, ""));
            spans.extend([span(subscript, true), span(rest, false)]);
        }
    }
    spans.retain(|span| !span.text.is_empty());
    spans
}

/// The text without its markup, as a terminal shows it.
pub fn plain(text: &str) -> String {
    let write = |span: &Span| match (span.is_subscript, span.text.chars().count()) {
        (false, _) => span.text.to_owned(),
        (true, 1) => format!("_{}", span.text),
        (true, _) => format!("_{{{}}}", span.text),
    };
    spans(text).iter().map(write).collect()
}
