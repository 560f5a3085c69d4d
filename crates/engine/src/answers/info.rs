//! The properties of an ideal.

use num_bigint::BigInt;
use staircase_core::{
    hilbert::Growth,
    involutive::quasi_stable::{self, Witness},
};
use staircase_notation::{Format, Ring};

use super::{
    Solved,
    involutive::witness_sentence,
    report::{Report, number_rows, report},
};
use crate::{
    Job, Result,
    phrase::{math, yes_or_no},
};

pub(crate) fn solve(job: &Job) -> Solved {
    let (ideal, n) = (job.ideal(), job.ring().len() as i64);
    let growth = Growth::of(ideal, &job.meter())?;
    let dimension = growth.dimension.map_or(-1, |dimension| dimension as i64);
    let witness = quasi_stable::witness(ideal, &job.meter())?;
    let kinds = [ideal.is_artinian(), ideal.is_generic(), ideal.is_squarefree(), witness.is_none()];
    report(Info { dimension, height: n - dimension, degree: growth.degree, kinds, witness })
}

struct Info {
    dimension: i64,
    height: i64,
    degree: BigInt,
    /// Artinian, generic, squarefree and quasi-stable.
    kinds: [bool; 4],
    witness: Option<Witness>,
}

impl Report for Info {
    fn heading(&self) -> String {
        format!("{} properties", self.count())
    }

    fn count(&self) -> usize {
        3 + self.kinds.len()
    }

    fn facts(&self, ring: &Ring, _: usize) -> Result<Vec<(&'static str, String)>> {
        let [artinian, generic, squarefree, quasi_stable] = self.kinds.map(yes_or_no);
        let why = self
            .witness
            .as_ref()
            .map_or(String::new(), |witness| format!(", as {}", witness_sentence(ring, witness, &|text| math(text))));
        Ok(vec![
            ("dimension", self.dimension.to_string()),
            ("height", self.height.to_string()),
            ("degree", self.degree.to_string()),
            ("Artinian", artinian),
            ("generic", generic),
            ("squarefree", squarefree),
            ("quasi-stable", quasi_stable + &why),
        ])
    }

    fn json(&self) -> Result<String> {
        let Self { dimension, height, degree, kinds: [artinian, generic, squarefree, quasi_stable], .. } = self;
        Ok(format!(
            "\"dimension\": {dimension}, \"height\": {height}, \"degree\": \"{degree}\", \"artinian\": {artinian}, \
             \"generic\": {generic}, \"squarefree\": {squarefree}, \"quasiStable\": {quasi_stable}"
        ))
    }

    fn document(&self, _: &Ring, format: Format) -> Option<String> {
        let numbers = [self.dimension.to_string(), self.height.to_string(), self.degree.to_string()];
        let row = numbers.into_iter().chain(self.kinds.map(|is_so| u8::from(is_so).to_string())).collect();
        let meaning = "dimension, height, degree, then 1 or 0 for Artinian, generic, squarefree, quasi-stable";
        number_rows(format, meaning, self.count(), &mut [row].into_iter())
    }
}
