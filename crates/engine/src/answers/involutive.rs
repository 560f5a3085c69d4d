//! Involutive bases and cones.

use staircase_core::{
    Exponent, Monomial,
    cones::{self, Cone},
    involutive::{
        BasisError, Division, JanetTree,
        quasi_stable::{Witness, variable_order},
    },
    silent,
};
use staircase_figures::Subject;
use staircase_notation::{Format, Kind, Ring};

use super::{
    Solved,
    report::{Report, json_array, json_vector, list, number_rows, report},
};
use crate::{
    Error, ErrorKind, Job, Remedy, Result,
    lesson::Row,
    phrase::{Phrase, amount, grouped, math},
};

/// The division of the basis that the job's algorithm starts from.
pub(crate) fn division_of(job: &Job) -> Division {
    match job.algorithm() {
        "janet-like" => Division::JanetLike,
        "pommaret" | "hironaka" => Division::Pommaret,
        _ => Division::Janet,
    }
}

pub(crate) fn name_of(division: Division) -> &'static str {
    match division {
        Division::JanetLike => "Janet-like",
        Division::Pommaret => "Pommaret",
        _ => "Janet",
    }
}

pub(crate) fn tree_of(job: &Job, division: Division) -> Result<JanetTree> {
    JanetTree::minimal(job.ideal(), division, &job.meter()).map_err(|error| refusal(job, division, error))
}

pub(crate) fn refusal(job: &Job, division: Division, error: BasisError) -> Error {
    match error {
        BasisError::Stopped(stop) => stop.into(),
        BasisError::TooLarge { size, limit } => {
            let other = if job.request.command == "primary" { "auto" } else { "janet-like" };
            let (name, limit) = (name_of(division), grouped(limit));
            let message = format!(
                "The minimal {name} basis has {size} elements, past the limit of {limit}. Use {other}, which does not \
                 expand it."
            );
            Error::new(ErrorKind::Limit, message).with(Remedy::algorithm(other))
        }
        BasisError::NotQuasiStable(witness) => {
            let why = witness_sentence(job.ring(), &witness, &str::to_owned);
            let refuse = |advice: String| {
                Error::new(
                    ErrorKind::Precondition,
                    format!("The ideal is not quasi-stable, so it has no finite Pommaret basis: {why}.{advice}"),
                )
            };
            match variable_order(job.ideal(), &job.meter()) {
                Ok(Some(order)) => {
                    let vars = order.iter().map(|&k| job.ring().names()[k].as_str()).collect::<Vec<_>>().join(",");
                    refuse(format!(" It is quasi-stable with the variables in the order {vars}.")).with(Remedy {
                        label: "Use that order".to_owned(),
                        order: Some(order),
                        ..Remedy::default()
                    })
                }
                Ok(None) => refuse(" No order of the variables makes it so.".to_owned()),
                Err(_) => refuse(String::new()),
            }
        }
        other => Error::new(ErrorKind::Precondition, other.to_string()),
    }
}

/// `set` writes each formula: as it is for an error, and marked up for a lesson.
pub(crate) fn witness_sentence(ring: &Ring, witness: &Witness, set: &dyn Fn(&str) -> String) -> String {
    let [generator, first, later] =
        [&ring.term(&witness.generator), ring.shown(witness.class), ring.shown(witness.variable)].map(set);
    format!(
        "the generator {generator} leaves the ideal when it is divided by {first}, and no power of {later} brings it \
         back"
    )
}

pub(crate) fn basis(job: &Job) -> Solved {
    let tree = tree_of(job, division_of(job))?;
    let elements =
        tree.elements().into_iter().map(|element| (element.term.clone(), element.nonmultiplicative)).collect();
    report(Basis { division: tree.division(), elements })
}

struct Basis {
    division: Division,
    /// Each term with its non-multiplicative powers.
    elements: Vec<(Monomial, Vec<Exponent>)>,
}

impl Report for Basis {
    fn heading(&self) -> String {
        amount(self.count() as u64, "element")
    }

    fn count(&self) -> usize {
        self.elements.len()
    }

    fn term(&self, ring: &Ring, index: usize) -> Option<Row> {
        let (term, powers) = self.elements.get(index)?;
        let multiplicative = ring.variable_set(&mut (0..powers.len()).filter(|&k| powers[k] == 0));
        let bounds = ring.powers(powers);
        let bounds = if self.division == Division::JanetLike && !bounds.is_empty() {
            format!(" | {bounds}")
        } else {
            String::new()
        };
        Some(
            Row::new([math(format!("({}, {multiplicative}{bounds})", ring.term(term)))])
                .about(Subject::Monomial(term.clone())),
        )
    }

    fn facts(&self, _: &Ring, _: usize) -> Result<Vec<(&'static str, String)>> {
        let bounds = if self.division == Division::JanetLike { ", then its non-multiplicative powers" } else { "" };
        Ok(vec![("each element", format!("a term and its multiplicative variables{bounds}"))])
    }

    fn json(&self) -> Result<String> {
        let element = |(term, powers): &(Monomial, Vec<Exponent>)| {
            format!("{{\"monomial\": {}, \"nonmultiplicative\": {}}}", json_vector(term), json_vector(powers))
        };
        Ok(format!("\"basis\": {}", json_array(self.elements.iter().map(element))))
    }

    fn document(&self, ring: &Ring, format: Format) -> Option<String> {
        let terms: Vec<&Monomial> = self.elements.iter().map(|(term, _)| term).collect();
        matches!(format, Format::Macaulay2 | Format::Singular | Format::FourTiTwo)
            .then(|| list(ring, format, Kind::Monomials, &terms))
    }
}

/// The cones of Algorithm 3 or 4.
pub(crate) fn cones_of(job: &Job) -> Result<Vec<Cone>> {
    Ok(cones::traversal::decompose(&tree_of(job, division_of(job))?, &job.meter(), |event| silent(event))?)
}

pub(crate) fn traversal(job: &Job) -> Solved {
    listed(job, cones_of(job)?)
}

pub(crate) fn recursive(job: &Job) -> Solved {
    listed(job, cones::recursive::decompose(job.ideal(), &job.meter(), |event| silent(event))?)
}

pub(crate) fn iterative(job: &Job) -> Solved {
    listed(job, cones::iterative::decompose(job.ideal(), &job.meter(), |event| silent(event))?)
}

pub(crate) fn hironaka(job: &Job) -> Solved {
    listed(job, cones::hironaka::decompose(&tree_of(job, Division::Pommaret)?, &job.meter(), |event| silent(event))?)
}

fn listed(job: &Job, mut cones: Vec<Cone>) -> Solved {
    cones.sort_unstable();
    report(Cones { cones, are_groups: job.algorithm() == "janet-like" })
}

struct Cones {
    cones: Vec<Cone>,
    are_groups: bool,
}

impl Report for Cones {
    fn heading(&self) -> String {
        amount(self.count() as u64, if self.are_groups { "group" } else { "cone" })
            + if self.are_groups { " of cones" } else { "" }
    }

    fn count(&self) -> usize {
        self.cones.len()
    }

    fn term(&self, ring: &Ring, index: usize) -> Option<Row> {
        Some(ring.cone_row(self.cones.get(index)?))
    }

    fn facts(&self, _: &Ring, _: usize) -> Result<Vec<(&'static str, String)>> {
        Ok(vec![match self.are_groups {
            true => (
                "each group",
                "the first and last vertex of a box of them, and their multiplicative variables".to_owned(),
            ),
            false => ("each cone", "a vertex and its multiplicative variables".to_owned()),
        }])
    }

    fn json(&self) -> Result<String> {
        let cone = |cone: &Cone| {
            format!("{{\"vertex\": {}, \"extent\": {}}}", json_vector(&cone.vertex), json_vector(&cone.extent))
        };
        Ok(format!("\"cones\": {}", json_array(self.cones.iter().map(cone))))
    }

    fn document(&self, ring: &Ring, format: Format) -> Option<String> {
        let row = |cone: &Cone| cone.vertex.iter().chain(&cone.extent).map(Exponent::to_string).collect();
        number_rows(
            format,
            "each row: the vertex, then the extents, with 0 for unbounded",
            2 * ring.len(),
            &mut self.cones.iter().map(row),
        )
    }
}
