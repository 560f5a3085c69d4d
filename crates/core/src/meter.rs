//! Counting an algorithm's work, and stopping it.
//!
//! Every teaching algorithm takes a [`Meter`] and an observer: a closure that sees each event and may answer with a
//! [`Stop`]. The [`silent`] observer compiles away.

mod counted;

use std::cell::Cell;

pub(crate) use counted::{order_by, unmarked};

use crate::Monomial;

/// Why an algorithm ended before its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Stop {
    #[error("stopped on request")]
    Requested,
    #[error("reached the limit of {limit} monomial operations")]
    Operations { limit: u64 },
    #[error("reached the limit of {limit} vectors held at once")]
    Size { limit: usize },
}

pub type Outcome<T = ()> = Result<T, Stop>;

/// The observer that sees nothing. Pass it as `|event| silent(event)`, so that events may borrow.
pub fn silent<Event>(_: Event) -> Outcome {
    Ok(())
}

/// Counts monomial operations (a comparison, divisibility test, lcm, product or quotient of two vectors, as in
/// Gao–Zhu, section 7) and the most vectors held at once.
#[derive(Debug)]
pub struct Meter {
    operations: Cell<u64>,
    peak: Cell<usize>,
    operation_limit: u64,
    size_limit: usize,
}

impl Meter {
    pub fn unlimited() -> Self {
        Self::limited(u64::MAX, usize::MAX)
    }

    pub fn limited(operation_limit: u64, size_limit: usize) -> Self {
        Self { operations: Cell::new(0), peak: Cell::new(0), operation_limit, size_limit }
    }

    pub fn operations(&self) -> u64 {
        self.operations.get()
    }

    pub fn peak(&self) -> usize {
        self.peak.get()
    }

    /// Counts the one operation that gave this value.
    pub(crate) fn count<T>(&self, value: T) -> T {
        self.operations.set(self.operations().saturating_add(1));
        value
    }

    /// Counts a batch of operations before they are made, and stops if they would pass the limit.
    pub(crate) fn charge(&self, operations: usize) -> Outcome {
        self.operations.set(self.operations().saturating_add(operations as u64));
        self.hold(0)
    }

    pub(crate) fn size_limit(&self) -> usize {
        self.size_limit
    }

    /// Sorts in the papers' lex order, counting each comparison.
    pub(crate) fn sort_lex(&self, monomials: &mut [Monomial]) {
        monomials.sort_by(|a, b| self.count(a.lex_cmp(b)));
    }

    /// Records how many vectors are held now, and stops if either limit is passed.
    pub(crate) fn hold(&self, size: usize) -> Outcome {
        self.peak.set(self.peak().max(size));
        if size > self.size_limit {
            Err(Stop::Size { limit: self.size_limit })
        } else if self.operations() > self.operation_limit {
            Err(Stop::Operations { limit: self.operation_limit })
        } else {
            Ok(())
        }
    }
}
