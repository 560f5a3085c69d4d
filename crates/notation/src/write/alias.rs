//! Stand-ins for names that another system cannot take. The reader undoes them.
//!
//! Macaulay2 gets `rank'` for `rank`. Singular and 4ti2 get `alpha_` for `α`. No name of ours holds an apostrophe or
//! ends in an underscore, so a stand-in never clashes with one.

use crate::{
    glyph::{greek_letter, greek_name, plain},
    name::{canonical, is_name, single_letter, stem_and_index},
};

/// The words in small letters that Macaulay2 1.21 or Singular 4.3 has defined when it starts, less any final digits.
const RESERVED: &str = include_str!("reserved.txt");

/// Our documents call their ring R, their ideal I and their list L. Longer words with a capital are too many to list.
fn is_reserved(name: &str) -> bool {
    let stem = stem_and_index(name).0;
    match single_letter(name) {
        Some(_) => matches!(name, "R" | "I" | "L"),
        None => stem.contains(|c: char| c.is_ascii_uppercase()) || RESERVED.split_whitespace().any(|word| word == stem),
    }
}

pub(crate) fn macaulay2(name: &str) -> String {
    // An underscore is an operator there, and o1, o2, … label the output.
    let is_output_label = single_letter(name) == Some('o') && name != "o";
    if !(is_reserved(name) || is_output_label || name.contains('_')) {
        return name.to_owned();
    }
    // A few of its types, such as RR', end in one apostrophe.
    let is_like_type = name.len() > 1 && name.starts_with(|c: char| c.is_ascii_uppercase());
    name.replace('_', "'") + if is_like_type { "''" } else { "'" }
}

pub(crate) fn singular(name: &str) -> String {
    if is_reserved(name) { underscored(name) } else { ascii(name) }
}

pub(crate) fn ascii(name: &str) -> String {
    if name.is_ascii() { name.to_owned() } else { underscored(name) }
}

fn underscored(name: &str) -> String {
    let (stem, index) = stem_and_index(name);
    let readable = format!("{}{index}", single_letter(name).and_then(greek_name).unwrap_or(stem));
    if readable.is_ascii() && without_underscore(&readable) == name {
        return readable + "_";
    }
    name.bytes().fold("U".to_owned(), |hex, byte| hex + &format!("{byte:02x}")) + "_"
}

fn without_underscore(word: &str) -> String {
    let from_hex = || {
        let hex = word.strip_prefix('U').filter(|hex| !hex.is_empty())?;
        let byte = |at| u8::from_str_radix(hex.get(at..at + 2)?, 16).ok();
        String::from_utf8((0..hex.len()).step_by(2).map(byte).collect::<Option<_>>()?).ok()
    };
    let (stem, index) = stem_and_index(word);
    let from_greek = || Some(format!("{}{index}", greek_letter(stem)?));
    from_hex().or_else(from_greek).unwrap_or_else(|| word.to_owned())
}

/// The name that this word stands in for, if it is exactly what we would have written for one.
pub(crate) fn original(word: &str) -> Option<String> {
    let name = match word.strip_suffix('_') {
        Some(rest) => without_underscore(rest),
        None => word.strip_suffix('\'')?.trim_end_matches('\'').replace('\'', "_"),
    };
    let is_canonical = is_name(&name) && canonical(&name) == name && name.chars().all(|c| plain(c) == c);
    (is_canonical && (singular(&name) == word || macaulay2(&name) == word)).then_some(name)
}
