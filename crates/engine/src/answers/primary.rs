//! Primary decompositions and associated primes.

use staircase_core::{
    Monomial,
    involutive::Division,
    primary::{self, AssociatedPrime, Component},
    silent,
};
use staircase_notation::{Format, Kind, Ring, intersection};

use super::{
    Solved,
    involutive::tree_of,
    report::{Report, json_array, json_vector, list, report},
};
use crate::{
    Job, Result,
    lesson::Row,
    phrase::{Phrase, amount, math},
};

pub(crate) fn auto(job: &Job) -> Solved {
    report(primary::decompose(job.ideal(), &job.meter())?)
}

pub(crate) fn pommaret(job: &Job) -> Solved {
    report(primary::pommaret::decompose(&tree_of(job, Division::Pommaret)?, &job.meter(), |event| silent(event))?)
}

pub(crate) fn primes(job: &Job) -> Solved {
    report(primary::primes(job.ideal(), &job.meter())?)
}

impl Report for Vec<Component> {
    fn heading(&self) -> String {
        amount(self.len() as u64, "component")
    }

    fn count(&self) -> usize {
        self.len()
    }

    fn term(&self, ring: &Ring, index: usize) -> Option<Row> {
        Some(Row::new([math(ring.generated(self.get(index)?.ideal.generators()))]))
    }

    fn joiner(&self) -> &'static str {
        "∩"
    }

    fn facts(&self, ring: &Ring, most: usize) -> Result<Vec<(&'static str, String)>> {
        let primes = self.iter().take(most).map(|component| math(ring.component(&component.prime[..].into())));
        let primes: Vec<String> = primes.chain((self.len() > most).then(|| "…".to_owned())).collect();
        Ok(Vec::from_iter((!self.is_empty()).then(|| ("associated primes, in that order", primes.join(", ")))))
    }

    fn json(&self) -> Result<String> {
        let component = |Component { prime, ideal, .. }: &Component| {
            let generators: Vec<String> = ideal.generators().iter().map(|generator| json_vector(generator)).collect();
            format!("{{\"prime\": {}, \"generators\": [{}]}}", json_vector(prime), generators.join(", "))
        };
        Ok(format!("\"components\": {}", json_array(self.iter().map(component))))
    }

    fn document(&self, ring: &Ring, format: Format) -> Option<String> {
        let ideals = || self.iter().map(|component| component.ideal.clone()).collect::<Vec<_>>();
        (format != Format::Json).then(|| intersection(ring, &ideals(), format))
    }
}

impl Report for Vec<AssociatedPrime> {
    fn heading(&self) -> String {
        amount(self.len() as u64, "associated prime")
    }

    fn count(&self) -> usize {
        self.len()
    }

    fn term(&self, ring: &Ring, index: usize) -> Option<Row> {
        let AssociatedPrime { prime, is_minimal, .. } = self.get(index)?;
        Some(Row::new([
            math(ring.component(&prime[..].into())),
            if *is_minimal { "minimal" } else { "embedded" }.to_owned(),
        ]))
    }

    fn json(&self) -> Result<String> {
        let those = |kinds: &[bool]| {
            json_array(
                self.iter().filter(|prime| kinds.contains(&prime.is_minimal)).map(|prime| json_vector(&prime.prime)),
            )
        };
        Ok(format!(
            "\"primes\": {}, \"minimal\": {}, \"embedded\": {}",
            those(&[true, false]),
            those(&[true]),
            those(&[false])
        ))
    }

    fn document(&self, ring: &Ring, format: Format) -> Option<String> {
        let primes: Vec<&Monomial> = self.iter().map(|prime| &prime.prime).collect();
        matches!(format, Format::Macaulay2 | Format::Singular | Format::FourTiTwo)
            .then(|| list(ring, format, Kind::Primes, &primes))
    }
}
