//! A request that has been read and checked, ready to be answered or taught.

use std::{ops::Range, rc::Rc};

use staircase_core::{Ideal, Meter, Monomial};
use staircase_notation::{Reading, Ring, read, read_edges, read_monomial};

use crate::{
    Answer, Error, ErrorKind, Remedy, Request, Result,
    lesson::{Lesson, Recorder},
    lessons,
    limits::Limits,
    table::{Method, Offer},
};

#[derive(Clone)]
pub struct Job {
    pub(crate) reading: Rc<Reading>,
    /// Without its text, which can be large.
    pub(crate) request: Request,
    pub(crate) method: &'static Method,
    pub(crate) limits: Limits,
}

impl Job {
    pub fn new(request: &Request) -> Result<Self> {
        request.check()?;
        Self::with_reading(request, Rc::new(Self::read(request)?), Limits::ANSWER)
    }

    pub(crate) fn read(request: &Request) -> Result<Reading> {
        let reader = if request.command == "covers" { read_edges } else { read };
        Ok(reader(&request.ideal, request.vars.as_deref())?)
    }

    pub(crate) fn with_reading(request: &Request, reading: Rc<Reading>, limits: Limits) -> Result<Self> {
        let method = Method::find(request)?;
        Ok(Self { reading, request: request.without_text(), method, limits })
    }

    pub fn ring(&self) -> &Ring {
        &self.reading.ring
    }

    pub fn ideal(&self) -> &Ideal {
        &self.reading.ideal
    }

    /// What the reader assumed or dropped.
    pub fn notes(&self) -> &[String] {
        &self.reading.notes
    }

    /// The name of the algorithm that will run.
    pub fn algorithm(&self) -> &'static str {
        self.method.offer.algorithm
    }

    pub fn solve(&self) -> Result<Answer> {
        let limits = if self.algorithm() == "auto" { Limits::AUTO } else { self.limits };
        let content = (self.method.solve)(&Self { limits, ..self.clone() }).map_err(|error| self.advise(error))?;
        Ok(Answer::new(self.ring(), content))
    }

    /// The outline of the lesson, with the steps in this range and their figures.
    pub fn lesson(&self, steps: Range<usize>) -> Result<Lesson> {
        self.record(Recorder::new(steps, true))
    }

    /// The whole lesson, without figures.
    pub fn transcript(&self) -> Result<Lesson> {
        self.record(Recorder::new(0..usize::MAX, false))
    }

    pub(crate) fn record(&self, mut recorder: Recorder) -> Result<Lesson> {
        match (self.method.teach)(self, &mut recorder).map_err(|error| self.advise(error)) {
            Err(error) if recorder.is_empty() => return Err(error),
            Err(error) => recorder.cut(format!("The lesson ends early. {}", error.message)),
            Ok(()) => {}
        }
        Ok(self.finish(recorder))
    }

    pub(crate) fn finish(&self, mut recorder: Recorder) -> Lesson {
        lessons::add_usual_figures(self, &mut recorder);
        Lesson { title: self.method.offer.title.to_owned(), ..recorder.finish() }
    }

    /// Says which algorithm reached a limit, and which to try instead.
    fn advise(&self, error: Error) -> Error {
        if error.kind != ErrorKind::Limit || error.remedy.is_some() {
            return error;
        }
        let Offer { algorithm: name, command, .. } = self.method.offer;
        match self.method.quickest() {
            Some(quickest) => {
                let message = format!(
                    "The {name} algorithm {}. Try {}, which needs far less.",
                    error.message, quickest.offer.algorithm
                );
                Error { message, ..error }.with(Remedy::algorithm(quickest.offer.algorithm))
            }
            None => Error { message: format!("Computing `{command}` {}.", error.message), ..error },
        }
    }

    pub(crate) fn meter(&self) -> Meter {
        match self.request.limit {
            Some(operations) => self.limits.meter_up_to(operations, self.ring().len()),
            None => self.limits.meter(self.ring().len()),
        }
    }

    /// Reads a monomial that came with the request. Its errors name it, as their place is not in the ideal's text.
    pub(crate) fn monomial(&self, text: Option<&str>, name: &str) -> Result<Option<Monomial>> {
        let text = text.filter(|text| !text.trim().is_empty());
        let refuse = |error: staircase_notation::Error| {
            let column = error.place().map_or(String::new(), |place| format!(", at column {}", place.column));
            Error::new(ErrorKind::Input, format!("In {name}{column}: {}", error.message()))
        };
        text.map(|text| read_monomial(text, self.ring()).map_err(refuse)).transpose()
    }
}
