//! What Algorithms 1 and 2 share: an ideal in x_k, …, xₙ, cut into layers at the x_k-degrees of its generators.
//!
//! Vectors keep all n entries. An earlier variable has exponent 0 and is not multiplicative.

use super::Cone;
use crate::{Exponent, Ideal, Meter, Monomial, Outcome, meter::order_by};

/// The exponents from λ_i up to λ_{i+1}, throughout which the ideal has the same slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Layer {
    /// λ_i.
    pub start: Exponent,
    /// λ_{i+1} − λ_i, or 0 for the last layer, which has no end.
    pub extent: Exponent,
}

/// The layers from λ₀ up. There are none when no slice can have a standard monomial, or the ideal is zero.
pub(super) fn layers(ideal: &Ideal, k: usize, meter: &Meter) -> Outcome<Vec<Layer>> {
    meter.charge(ideal.generators().len())?;
    if k + 1 >= ideal.variables() || ideal.is_unit() {
        return Ok(Vec::new());
    }
    let degrees: Vec<u64> = ideal.generators().iter().map(|generator| generator[k].into()).collect();
    let mut starts: Vec<Exponent> = order_by(&degrees).into_iter().map(|i| ideal.generators()[i][k]).collect();
    starts.dedup();
    let layer = |i: usize| Layer { start: starts[i], extent: starts.get(i + 1).map_or(0, |next| next - starts[i]) };
    Ok((0..starts.len()).map(layer).collect())
}

/// The cones that no generator reaches: those below λ₀, or the one cone of the zero ideal.
pub(super) fn floor(ideal: &Ideal, k: usize, held: usize, meter: &Meter) -> Outcome<Vec<Cone>> {
    let mut free = Cone::whole(ideal.variables());
    free.extent[..k].fill(1);
    let mut cones = Vec::new();
    if !ideal.is_unit() {
        match ideal.generators().iter().map(|generator| generator[k]).min() {
            None => cones.push(free),
            Some(0) => {}
            Some(lowest) => free.along(k, 0, lowest).expand_into(&mut cones, held, meter)?,
        }
    }
    Ok(cones)
}

impl Layer {
    /// ⋃ U′_λ over λ ≤ λ_i. The paper does not minimise it, but Example 16 does, and gets 24 cones for 26.
    pub(super) fn slice(self, ideal: &Ideal, k: usize, meter: &Meter) -> Outcome<Ideal> {
        let n = ideal.variables();
        let reached = ideal.generators().iter().filter(|generator| meter.count(generator[k] <= self.start));
        meter.colon(&Ideal::from_minimal(n, reached.cloned().collect()), &Monomial::pure_power(n, k, self.start))
    }

    /// Repeats the slice's cones at each exponent of the layer, or makes x_k multiplicative in the last.
    pub(super) fn lift(self, slice: &[Cone], k: usize, cones: &mut Vec<Cone>, held: usize, meter: &Meter) -> Outcome {
        slice.iter().try_for_each(|cone| cone.along(k, self.start, self.extent).expand_into(cones, held, meter))
    }
}
