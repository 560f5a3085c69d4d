//! One helper for every table of cases.

use staircase_notation::{Error, Format, Reading};

/// The ideal and its ring as text, then each note after `|`. A refusal is `line:column culprit ! message`.
fn describe(result: Result<Reading, Error>) -> String {
    match result {
        Ok(Reading { ring, ideal, notes, .. }) => {
            let shown = format!("{} ⊂ {}", ring.ideal(ideal.generators(), Format::Text), ring.show(Format::Text));
            [vec![shown], notes].concat().join(" | ")
        }
        Err(error) => {
            let place = error.place().map(|place| format!("{}:{} {}", place.line, place.column, place.culprit));
            format!("{} ! {}", place.unwrap_or_default(), error.message())
        }
    }
}

/// Each input is a text, perhaps followed by ` @ ` and the variables. An expected reading gives the ideal and ring in
/// full and a phrase from each note. An expected refusal gives perhaps the place, then `! ` and a phrase.
pub(crate) fn check_with(read: fn(&str, Option<&str>) -> Result<Reading, Error>, cases: &[(&str, &str)]) {
    let mut failures = String::new();
    for (input, expected) in cases {
        let (text, vars) = input.split_once(" @ ").map_or((*input, None), |(text, vars)| (text, Some(vars)));
        let found = describe(read(text, vars));
        let agrees = match (expected.split_once("! "), found.rsplit_once("! ")) {
            (Some((place, phrase)), Some((found_place, message))) => {
                (place.is_empty() || place == found_place) && message.contains(phrase)
            }
            _ => {
                let (expected, found): (Vec<_>, Vec<_>) =
                    (expected.split(" | ").collect(), found.split(" | ").collect());
                expected.len() == found.len()
                    && expected[0] == found[0]
                    && expected.iter().zip(found).all(|(phrase, note)| note.contains(phrase))
            }
        };
        if !agrees {
            let input: String = input.chars().take(200).collect();
            failures += &format!("\n{input:?}\n  expected {expected}\n     found {found}\n");
        }
    }
    assert!(failures.is_empty(), "{failures}");
}
