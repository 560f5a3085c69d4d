//! A lesson is data: steps, each with a line of pseudocode, a sentence, its working and its figures.
//!
//! Text is plain, except that `$…$` sets mathematics and `_{…}` a subscript; see [`spans`].

mod recorder;
mod text;

use serde::{Deserialize, Serialize};
use staircase_figures::{Scene, Subject, Tone};

pub use recorder::MOST_STEPS;
pub(crate) use recorder::{Draft, Recorder};
pub use text::{Span, plain, spans};

/// A lesson's outline, with a run of its steps. A long lesson comes in pieces.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Lesson {
    pub title: String,
    /// Where the algorithm comes from.
    pub source: String,
    /// Two leading spaces for each level of indentation.
    pub pseudocode: Vec<String>,
    /// The number of steps in the whole lesson.
    pub length: usize,
    /// What the lesson's chapters are, such as "generator".
    pub chapter_noun: String,
    /// The step at which each chapter starts.
    pub chapters: Vec<usize>,
    /// The number of the first step in `steps`.
    pub first: usize,
    pub steps: Vec<Step>,
    /// Every figure of the lesson, as it looks in steps that have none of their own by that name.
    pub figures: Vec<Figure>,
    /// The name of the figure that stands beside the staircase.
    pub companion: String,
    /// The name of the figure to open on, or `both`.
    pub opens_on: String,
    /// Why the lesson ends before the algorithm does.
    pub cut: Option<String>,
}

impl Lesson {
    /// A step, if it is in this piece.
    pub fn step(&self, number: usize) -> Option<&Step> {
        self.steps.get(number.checked_sub(self.first)?)
    }

    /// The figure of this name among a step's own, or else the lesson's.
    pub fn figure<'a>(&'a self, own: &'a [Figure], name: &str) -> Option<&'a Figure> {
        own.iter().chain(&self.figures).find(|figure| figure.name == name)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Step {
    /// An index into the pseudocode.
    pub line: Option<usize>,
    pub sentence: String,
    pub working: Vec<Table>,
    /// How to do such a step by hand, or why it is right.
    pub note: Option<String>,
    pub figures: Vec<Figure>,
    pub question: Option<Question>,
}

/// Part of a step's working. Without columns it is a list, with one cell in each row.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Table {
    pub title: String,
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
    /// How many further rows are left out.
    pub more: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Row {
    pub cells: Vec<String>,
    pub tone: Tone,
    pub subject: Option<Subject>,
}

impl Row {
    pub(crate) fn new<const N: usize>(cells: [String; N]) -> Self {
        Self { cells: cells.into(), ..Self::default() }
    }

    pub(crate) fn toned(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    pub(crate) fn about(self, subject: Subject) -> Self {
        Self { subject: Some(subject), ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Figure {
    /// As in a link's `figure` key.
    pub name: String,
    pub title: String,
    pub scene: Scene,
    /// What the tones mean.
    pub legend: Vec<(Tone, String)>,
}

impl Figure {
    /// The text alternative.
    pub fn alternative(&self) -> String {
        format!("{}: {}", self.title, self.scene.describe())
    }

    pub(crate) fn new(name: &str, title: &str, scene: Scene) -> Self {
        Self { name: name.to_owned(), title: title.to_owned(), scene, legend: Vec::new() }
    }

    pub(crate) fn key(mut self, tone: Tone, meaning: &str) -> Self {
        self.legend.push((tone, meaning.to_owned()));
        self
    }

    /// Adds those of the keys that apply.
    pub(crate) fn keys<const N: usize>(self, keys: [(bool, Tone, &str); N]) -> Self {
        keys.into_iter().filter(|key| key.0).fold(self, |figure, (_, tone, meaning)| figure.key(tone, meaning))
    }
}

/// Asked before a step is shown. Any number of the choices may be right.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    pub prompt: String,
    pub choices: Vec<Choice>,
    /// What to look at while answering. If there are none, the figures of the step before serve.
    pub figures: Vec<Figure>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Choice {
    pub label: String,
    pub is_right: bool,
    pub why: String,
    pub subject: Option<Subject>,
}

impl Choice {
    pub(crate) fn new(label: String, is_right: bool, why: String) -> Self {
        Self { label, is_right, why, subject: None }
    }

    pub(crate) fn about(self, subject: Subject) -> Self {
        Self { subject: Some(subject), ..self }
    }
}
