//! Sets the markup of lessons as HTML. All text goes in as text nodes.

use staircase_engine::lesson::{Row, Span, spans};
use staircase_figures::Tone;
use yew::prelude::*;

use crate::{
    glossary,
    state::{Action, Store, on},
};

/// Set upright where an argument or a subscript follows.
const OPERATORS: [&str; 12] =
    ["lcm", "gcd", "deg", "Irr", "msm", "cls", "MinMerge", "MaxMerge", "Merge", "HF", "HP", "HS"];

pub(crate) fn text(markup: &str) -> Html {
    spans(markup).into_iter().map(span).collect()
}

/// As [`text`], with each term of the glossary explained where it first appears.
pub(crate) fn explained(markup: &str) -> Html {
    let mut seen = Vec::new();
    let part = |part: Span| {
        if part.is_math || part.is_subscript {
            return span(part);
        }
        let (mut rest, mut pieces) = (part.text, Vec::new());
        while let Some((place, meaning)) = glossary::first_term(rest, &seen) {
            pieces.extend([Html::from(&rest[..place.start]), tip("term", &rest[place.clone()], meaning)]);
            seen.push(meaning);
            rest = &rest[place.end..];
        }
        pieces.into_iter().chain([Html::from(rest)]).collect()
    };
    spans(markup).into_iter().map(part).collect()
}

/// A word whose meaning shows on hover or focus.
pub(crate) fn tip(class: &'static str, word: &str, meaning: &str) -> Html {
    html! { <span class={classes!("tip", class)} tabindex="0" aria-description={meaning.to_owned()}>{ word }</span> }
}

fn span(Span { text, is_math, is_subscript, .. }: Span) -> Html {
    let content = if is_math { with_operators(text) } else { Html::from(text) };
    // Only a long formula may break across lines.
    let class = is_math.then_some(if text.chars().count() > 28 { "math long" } else { "math" });
    match (is_math, is_subscript) {
        (false, false) => content,
        _ => html! { <@{if is_subscript { "sub" } else { "span" }} {class}>{ content }</@> },
    }
}

fn with_operators(formula: &str) -> Html {
    let place = |name: &str| {
        let is_applied = |&(at, _): &(usize, &str)| matches!(formula[at + name.len()..].chars().next(), Some('('));
        let is_subscripted = name == "deg" && (formula == name || formula.ends_with(" deg"));
        let at = formula.match_indices(name).find(|found| is_applied(found) || is_subscripted)?.0;
        Some((at, at + name.len()))
    };
    match OPERATORS.into_iter().filter_map(place).min() {
        Some((start, end)) => html! {
            <>
                { &formula[..start] }
                <span class="operator">{ &formula[start..end] }</span>
                { with_operators(&formula[end..]) }
            </>
        },
        None => formula.into(),
    }
}

pub(crate) fn tone_class(tone: Tone) -> Option<&'static str> {
    match tone {
        Tone::Focus => Some("focus"),
        Tone::Kept => Some("kept"),
        Tone::Dropped => Some("dropped"),
        Tone::Muted => Some("muted"),
        _ => None,
    }
}

/// An element for a row, which lights its subject in every view when it is pointed at or focused.
pub(crate) fn linked(store: &Store, tag: &'static str, row: &Row, content: Html) -> Html {
    let is_lit = row.subject.is_some() && row.subject == store.pointed;
    let class = classes!(tone_class(row.tone), row.subject.is_some().then_some("linked"), is_lit.then_some("lit"));
    if row.subject.is_none() {
        return html! { <@{tag} {class}>{ content }</@> };
    }
    let (point, leave) = (|| Action::Point(row.subject.clone()), || Action::Point(None));
    html! {
        <@{tag}
            {class}
            tabindex="0"
            onmouseenter={on(store, point())}
            onmouseleave={on(store, leave())}
            onfocus={on(store, point())}
            onblur={on(store, leave())}
        >
            { content }
        </@>
    }
}
