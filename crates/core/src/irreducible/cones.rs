//! Takes one candidate from each cone of Janet's complementary decomposition (Hashemi–Orth–Seiler, Lemma 39).
//!
//! The divisors of a cone's members are the complement of an irreducible ideal, and these ideals intersect in I. There
//! is a candidate for each cone, so the cost grows with the exponents, and nearly all are redundant.

use crate::{
    Corner, Ideal, Meter, Outcome,
    cones::{Cone, traversal},
    involutive::janet_like_tree,
    meter::unmarked,
};

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The cones of Algorithm 3, and the candidate of each in turn.
    Candidates { cones: &'a [Cone], corners: &'a [Corner] },
    /// This candidate's ideal contains that of one that is kept.
    Redundant { index: usize, corner: &'a Corner, kept_index: usize, kept: &'a Corner },
}

pub fn decompose(ideal: &Ideal, meter: &Meter, mut observe: impl FnMut(Event) -> Outcome) -> Outcome<Vec<Corner>> {
    // The groups of Algorithm 4 expand to the same cones (Corollary 25), and tell their number first.
    let mut cones = Vec::new();
    for group in traversal::decompose(&janet_like_tree(ideal, meter)?, meter, |_| Ok(()))? {
        group.expand_into(&mut cones, 0, meter)?;
    }
    let corners: Vec<Corner> = cones.iter().map(|cone| meter.count(cone.corner())).collect();
    observe(Event::Candidates { cones: &cones, corners: &corners })?;

    let redundancies = meter.redundancies(&corners)?;
    for (index, &reason) in redundancies.iter().enumerate() {
        if let Some(kept_index) = reason {
            observe(Event::Redundant { index, corner: &corners[index], kept_index, kept: &corners[kept_index] })?;
        }
    }
    Ok(unmarked(&corners, &redundancies))
}
