//! Irreducible decomposition for speed: Gao–Zhu's incremental algorithm (section 6), depth first.
//!
//! A corner's children depend only on it and on the generators added so far, and no child arises twice, so no list of
//! corners is held.

use crate::{Corner, Exponent, Ideal, Meter, Outcome, Stop};

/// Visits every irreducible component once, with 0 for an absent variable, in a fixed order and in bounded memory.
pub fn for_each_component(ideal: &Ideal, visit: &mut dyn FnMut(&[Exponent]) -> Outcome) -> Outcome {
    let generators = ideal.generators();
    let mut pending = vec![(Corner::unbounded(ideal.variables()), 0)];
    while let Some((beta, added)) = pending.pop() {
        let Some(next) = (added..generators.len()).find(|&i| beta.is_strictly_above(&generators[i])) else {
            visit(&beta.exponents())?;
            continue;
        };
        let alpha = &generators[next];
        for u in alpha.support() {
            let child = beta.with(u, alpha[u]);
            let is_matched_only_in = |k: usize| {
                let raised = child.with(k, child[k] + 1);
                generators[..next].iter().any(|m| raised.is_strictly_above(m))
            };
            if beta.support().all(|k| k == u || is_matched_only_in(k)) {
                pending.push((child, next + 1));
            }
        }
    }
    Ok(())
}

/// Irr(I), sorted, or [`Stop::Size`] if it has more than `limit` members.
pub fn components(ideal: &Ideal, limit: usize) -> Outcome<Vec<Corner>> {
    let mut corners = Vec::new();
    for_each_component(ideal, &mut |component| {
        if corners.len() == limit {
            return Err(Stop::Size { limit });
        }
        corners.push(Corner::from(component));
        Ok(())
    })?;
    corners.sort_unstable();
    Ok(corners)
}

/// The Krull dimension of k[x₁, …, xₙ]/I, or `None` for the unit ideal.
pub fn dimension(ideal: &Ideal, meter: &Meter) -> Outcome<Option<usize>> {
    let mut most = None;
    for_each_component(&ideal.radical(), &mut |prime| {
        most = most.max(Some(meter.count(prime.iter().filter(|&&b| b == 0).count())));
        meter.hold(0)
    })?;
    Ok(most)
}
