//! Frobby's and nauty's answers, and Staircase's, brought to forms that can be compared.

use std::{
    collections::BTreeMap,
    fs::File,
    hash::{BuildHasher, BuildHasherDefault, DefaultHasher},
    io::{BufRead, BufReader},
};

use anyhow::{Context, Result, ensure};

use super::{Bench, Instance, run::Run};

impl Bench {
    /// Checks a number of components against Frobby's, and returns Frobby's time.
    pub(super) fn check_count(&self, ideal: &Instance, count: u64) -> Result<f64> {
        let (expected, seconds) = match ideal.frobby.get() {
            Some(&known) => known,
            None => {
                let run = self.once("frobby", "irrdecom -encode -oformat count", &ideal.path)?;
                let found = (run.number()?, run.seconds);
                *ideal.frobby.get_or_init(|| found)
            }
        };
        ensure!(count == expected, "{} has {count} components, and Frobby finds {expected}", ideal.name());
        Ok(seconds)
    }
}

/// The number of rows of a 4ti2 matrix, and the sum of their hashes, which ignores their order.
pub(super) fn matrix_digest(run: &Run) -> Result<(usize, u64)> {
    let mut lines = BufReader::new(File::open(&run.output)?).lines();
    let header = lines.next().context("the matrix is missing")??;
    let rows = header.split_whitespace().next().unwrap_or_default().parse()?;
    let mut sum = 0_u64;
    for line in lines.take(rows) {
        sum = sum.wrapping_add(BuildHasherDefault::<DefaultHasher>::default().hash_one(line?.trim()));
    }
    Ok((rows, sum))
}

/// How many graphs have each number, from one number a graph.
pub(super) fn histogram(run: &Run) -> Result<BTreeMap<u64, u64>> {
    let mut graphs = BTreeMap::new();
    for line in run.text()?.lines() {
        *graphs.entry(line.parse()?).or_default() += 1;
    }
    Ok(graphs)
}

/// The same from `countg -1`, whose lines are a number and how many graphs have it.
pub(super) fn nauty_histogram(run: &Run) -> Result<BTreeMap<u64, u64>> {
    let numbers = run.text()?.split_whitespace().map(str::parse).collect::<Result<Vec<u64>, _>>()?;
    Ok(numbers.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect())
}

/// The coefficient of each degree, from Staircase's JSON.
pub(super) fn numerator(run: &Run) -> Result<BTreeMap<u64, String>> {
    let mut answer: serde_json::Value = serde_json::from_str(&run.text()?)?;
    Ok(serde_json::from_value::<Vec<(u64, String)>>(answer["numerator"].take())?.into_iter().collect())
}

/// The same from Frobby's 4ti2 format, whose rows are a coefficient and a degree.
pub(super) fn frobby_numerator(run: &Run) -> Result<BTreeMap<u64, String>> {
    let text = run.text()?;
    let term = |line: &str| {
        let (coefficient, degree) = line.trim().split_once(' ')?;
        Some((degree.trim().parse().ok()?, coefficient.to_owned()))
    };
    Ok(text.lines().skip(1).map_while(term).collect())
}
