//! Every command and algorithm. A new algorithm is one file in core, one lesson, and one row here.

use crate::{
    Error, Job, Request, Result,
    answers::{Solved, comparison, decomposition, hilbert, info, involutive, primary, squarefree},
    lesson::Recorder,
    lessons as lesson,
};

/// A command with one of its algorithms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Offer {
    pub command: &'static str,
    pub algorithm: &'static str,
    pub title: &'static str,
}

pub(crate) struct Method {
    pub offer: Offer,
    pub solve: fn(&Job) -> Solved,
    pub teach: fn(&Job, &mut Recorder) -> Result<()>,
}

const fn row(
    names: [&'static str; 3],
    solve: fn(&Job) -> Solved,
    teach: fn(&Job, &mut Recorder) -> Result<()>,
) -> Method {
    let [command, algorithm, title] = names;
    Method { offer: Offer { command, algorithm, title }, solve, teach }
}

/// A command's default comes first.
#[rustfmt::skip]
const METHODS: &[Method] = &[
    row(["irreducible", "auto",        "Fastest (auto)"],           decomposition::auto,        lesson::overview::auto),
    row(["irreducible", "incremental", "Incremental (Gao–Zhu)"],    decomposition::incremental, lesson::incremental::teach),
    row(["irreducible", "recursive",   "Recursive (Gao–Zhu)"],      decomposition::recursive,   lesson::recursive::teach),
    row(["irreducible", "splitting",   "Splitting"],                decomposition::splitting,   lesson::splitting::teach),
    row(["irreducible", "dual",        "By Alexander duality"],     decomposition::by_duality,  lesson::dual::teach),
    row(["irreducible", "scarf",       "Scarf complex"],            decomposition::scarf,       lesson::scarf::teach),
    row(["irreducible", "slice",       "Slice (Roune)"],            decomposition::slice,       lesson::slice::teach),
    row(["irreducible", "janet-like",  "From the Janet-like tree"], decomposition::janet_like,  lesson::candidates::from_tree),
    row(["irreducible", "cones",       "From cones"],               decomposition::cones,       lesson::candidates::from_cones),
    row(["irreducible", "covers",      "Vertex covers (Rinaldo)"],  squarefree::components,     lesson::covers::teach),
    row(["compare",     "auto",        "Compare the algorithms"],   comparison::solve,          lesson::comparison::teach),
    row(["primary",     "auto",        "Primary decomposition"],    primary::auto,              lesson::derived::primary),
    row(["primary",     "pommaret",    "Primary, by saturations"],  primary::pommaret,          lesson::saturations::teach),
    row(["primes",      "auto",        "Associated primes"],        primary::primes,            lesson::derived::primes),
    row(["socle",       "auto",        "Socle"],                    decomposition::socle,       lesson::derived::socle),
    row(["dual",        "auto",        "Alexander dual"],           decomposition::dual,        lesson::dual::of_components),
    row(["radical",     "auto",        "Radical"],                  decomposition::radical,     lesson::overview::radical),
    row(["complex",     "auto",        "Stanley–Reisner complex"],  squarefree::complex,        lesson::complex::teach),
    row(["minimize",    "auto",        "Minimal generators"],       decomposition::minimize,    lesson::overview::minimize),
    row(["info",        "auto",        "Properties"],               info::solve,                lesson::overview::info),
    row(["basis",       "janet",       "Janet basis"],              involutive::basis,          lesson::completion::teach),
    row(["basis",       "janet-like",  "Janet-like basis"],         involutive::basis,          lesson::completion::teach),
    row(["basis",       "pommaret",    "Pommaret basis"],           involutive::basis,          lesson::completion::teach),
    row(["cones",       "janet-like",  "4 · Janet-like groups"],    involutive::traversal,      lesson::cones::traversal),
    row(["cones",       "janet",       "3 · Janet tree"],           involutive::traversal,      lesson::cones::traversal),
    row(["cones",       "recursive",   "1 · Recursive"],            involutive::recursive,      lesson::layers::recursive),
    row(["cones",       "iterative",   "2 · Iterative"],            involutive::iterative,      lesson::layers::iterative),
    row(["cones",       "hironaka",    "5 · Hironaka"],             involutive::hironaka,       lesson::cones::hironaka),
    row(["hilbert",     "auto",        "Pivots (Bigatti)"],         hilbert::solve,             lesson::hilbert::pivots),
    row(["hilbert",     "cones",       "From cones"],               hilbert::solve,             lesson::hilbert::cones),
    row(["hilbert",     "janet-like",  "From Janet-like groups"],   hilbert::solve,             lesson::hilbert::cones),
    row(["covers",      "auto",        "Fastest (auto)"],           squarefree::covers,         lesson::covers::overview),
    row(["covers",      "rinaldo",     "Edge by edge (Rinaldo)"],   squarefree::rinaldo,        lesson::covers::teach),
];

/// The names alone, so that the page can list the algorithms without linking them.
const OFFERS: [Offer; METHODS.len()] = {
    let (mut offers, mut index) = ([METHODS[0].offer; METHODS.len()], 0);
    while index < offers.len() {
        offers[index] = METHODS[index].offer;
        index += 1;
    }
    offers
};

pub fn menu() -> impl Iterator<Item = &'static Offer> {
    OFFERS.iter()
}

pub fn commands() -> impl Iterator<Item = &'static str> {
    OFFERS.chunk_by(|a, b| a.command == b.command).map(|offers| offers[0].command)
}

/// A command's algorithms, the default first.
pub fn algorithms(command: &str) -> impl Iterator<Item = &'static str> {
    menu().filter(move |offer| offer.command == command).map(|offer| offer.algorithm)
}

pub fn is_offered(command: &str, algorithm: Option<&str>) -> bool {
    algorithms(command).any(|offered| algorithm.is_none_or(|name| name == offered))
}

impl Method {
    fn named(command: &str, algorithm: Option<&str>) -> Option<&'static Self> {
        let is_named = |offer: Offer| offer.command == command && algorithm.is_none_or(|name| name == offer.algorithm);
        METHODS.iter().find(|method| is_named(method.offer))
    }

    pub(crate) fn find(Request { command, algorithm, .. }: &Request) -> Result<&'static Self> {
        Self::named(command, algorithm.as_deref()).ok_or_else(|| match algorithm {
            Some(name) if is_offered(command, None) => {
                Error::unknown(&format!("an algorithm of {command}"), name, algorithms(command))
            }
            _ => Error::unknown("a command", command, commands()),
        })
    }

    /// The algorithm to suggest when this one reaches a limit.
    pub(crate) fn quickest(&self) -> Option<&'static Self> {
        let named = |name| Self::named(self.offer.command, Some(name));
        named("auto").or_else(|| named("janet-like")).filter(|quickest| quickest.offer != self.offer)
    }
}
