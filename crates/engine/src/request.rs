//! A question about an ideal. The page, the command line and JavaScript all ask in this form.

use serde::{Deserialize, Serialize};

use crate::{Result, table::Method};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Request {
    /// One of [`commands`](crate::commands).
    pub command: String,
    /// The ideal, in any form that the reader knows.
    pub ideal: String,
    pub vars: Option<String>,
    pub algorithm: Option<String>,
    /// For `dual`: the monomial at which to dualise. For `slice`: the first pivot.
    pub at: Option<String>,
    /// For `slice`: `minimum`, `median` or `maximum`.
    pub pivot: Option<String>,
    /// For `slice`: splits on pivots alone, with no simplification or special case.
    pub basic: bool,
    /// For the lesson of `basis`: a monomial whose involutive divisor is sought.
    pub monomial: Option<String>,
    /// For `hilbert`: the last degree whose value is wanted, which its lesson lights.
    pub degree: Option<u64>,
    /// The most monomial operations that a teaching algorithm may take.
    pub limit: Option<u64>,
}

impl Request {
    pub fn new(command: &str, ideal: &str) -> Self {
        Self { command: command.to_owned(), ideal: ideal.to_owned(), ..Self::default() }
    }

    pub(crate) fn without_text(&self) -> Self {
        let mut request = self.clone();
        request.ideal = String::new();
        request
    }

    /// Refuses an unknown command or algorithm, before any text is read.
    pub fn check(&self) -> Result<()> {
        Method::find(self).map(drop)
    }
}
