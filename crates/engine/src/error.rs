//! Why a request has no answer, in words for the person who made it.

use std::fmt;

use serde::{Deserialize, Serialize};
use staircase_core::Stop;
use staircase_notation::Field;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Error {
    pub kind: ErrorKind,
    pub message: String,
    pub place: Option<Box<Place>>,
    pub remedy: Option<Box<Remedy>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An unknown command, algorithm or format.
    Call,
    Input,
    Precondition,
    Limit,
    /// The caller asked to stop.
    Stopped,
}

/// The place of a fault in the text, with an excerpt of its line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Place {
    pub is_in_variables: bool,
    pub line: usize,
    pub column: usize,
    pub before: String,
    pub culprit: String,
    pub after: String,
}

/// A change to the request that the page offers in one click.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Remedy {
    pub label: String,
    pub ideal: Option<String>,
    pub vars: Option<String>,
    pub algorithm: Option<String>,
    /// A new order of the variables, by their present places.
    pub order: Option<Vec<usize>>,
}

impl Remedy {
    /// Rinaldo's Example 3.13.
    pub fn example_graph() -> Self {
        let ideal = Some("1-1, 1-2, 2-3, 2-4, 3-3, 3-4, 3-5, 4-5, 5-6".to_owned());
        Self { label: "Open an example graph".to_owned(), ideal, ..Self::default() }
    }

    pub(crate) fn algorithm(name: &str) -> Self {
        Self { label: format!("Use {name}"), algorithm: Some(name.to_owned()), ..Self::default() }
    }

    pub(crate) fn variables(label: String, vars: String) -> Self {
        Self { label, vars: Some(vars), ..Self::default() }
    }
}

impl Error {
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), place: None, remedy: None }
    }

    pub(crate) fn with(self, remedy: Remedy) -> Self {
        Self { remedy: Some(Box::new(remedy)), ..self }
    }

    pub(crate) fn unknown<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> Self {
        let known = known.collect::<Vec<_>>().join(", ");
        Self::new(ErrorKind::Call, format!("`{name}` is not {what}; choose from {known}"))
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        Self::new(if stop == Stop::Requested { ErrorKind::Stopped } else { ErrorKind::Limit }, stop.to_string())
    }
}

impl From<staircase_notation::Error> for Error {
    fn from(error: staircase_notation::Error) -> Self {
        let place = error.place().map(|place| Place {
            is_in_variables: place.field == Field::Variables,
            line: place.line,
            column: place.column,
            before: place.before.clone(),
            culprit: place.culprit.clone(),
            after: place.after.clone(),
        });
        Self { place: place.map(Box::new), ..Self::new(ErrorKind::Input, error.message()) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Some(place) = &self.place else { return formatter.write_str(&self.message) };
        let Place { line, column, before, culprit, after, .. } = &**place;
        let field = if place.is_in_variables { "in the variables, " } else { "" };
        let underline = " ".repeat(before.chars().count()) + &"^".repeat(culprit.chars().count().max(1));
        write!(
            formatter,
            "{field}line {line}, column {column}: {}\n  {before}{culprit}{after}\n  {underline}",
            self.message
        )
    }
}

impl std::error::Error for Error {}
