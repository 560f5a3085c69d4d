//! Names of variables. A canonical name is a stem with perhaps an index: `x`, `x1`, `x1_2`, `rate`, `α`.

use crate::glyph::{SUBSCRIPTS, is_letter};

/// Drops the underscore between a letter and its index, so that `x_1` and `x1` are one name.
pub(crate) fn canonical(word: &str) -> String {
    let opens_index =
        |at: usize| word[..at].ends_with(is_letter) && word[at + 1..].starts_with(|c: char| c.is_ascii_digit());
    word.char_indices().filter(|&(at, c)| c != '_' || !opens_index(at)).map(|(_, c)| c).collect()
}

pub(crate) fn is_name(name: &str) -> bool {
    name.starts_with(is_letter)
        && name.split('_').all(|part| !part.is_empty() && part.chars().all(|c| is_letter(c) || c.is_ascii_digit()))
}

/// `x1_2` has the stem `x` and the index `1_2`.
pub(crate) fn stem_and_index(name: &str) -> (&str, &str) {
    name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_').len())
}

/// The letter that is the whole stem, if it is one.
pub(crate) fn single_letter(name: &str) -> Option<char> {
    let mut stem = stem_and_index(name).0.chars();
    stem.next().filter(|_| stem.next().is_none())
}

/// `x1_2` is shown as x₁,₂.
pub(crate) fn shown(name: &str) -> String {
    let (stem, index) = stem_and_index(name);
    let lowered = index.chars().map(|c| c.to_digit(10).map_or(",", |digit| SUBSCRIPTS[digit as usize]));
    [stem].into_iter().chain(lowered).collect()
}

/// Sorts by stem, small letters first, and x2 before x10. The letter w follows z, unless v shows that the alphabet
/// is meant.
pub(crate) fn in_natural_order(names: &[String]) -> Vec<String> {
    let follows_alphabet = names.iter().any(|name| matches!(single_letter(name), Some('v' | 'V')));
    let key = |name: &str| {
        let (stem, index) = stem_and_index(name);
        let is_last = !follows_alphabet && matches!(stem, "w" | "W");
        let mut key = String::from(if stem.starts_with(|c: char| c.is_ascii_lowercase()) { "0" } else { "1" });
        key += if is_last { "~" } else { stem };
        for number in index.split('_') {
            // A longer number is a larger one.
            key.extend([' ', char::from(number.len().min(255) as u8)]);
            key += number;
        }
        key
    };
    // Insertion is quick enough for 4,096 names, and a general sort would add several kilobytes to the page.
    let mut sorted: Vec<(String, String)> = Vec::new();
    for name in names {
        let key = key(name);
        sorted.insert(sorted.partition_point(|(other, _)| *other < key), (key, name.clone()));
    }
    sorted.into_iter().map(|(_, name)| name).collect()
}
