//! Reads the components off the generators of the Alexander dual (Miller's algorithm; Galetto, section 3).
//!
//! With a = lcm(I), each generator x^b of I gives a component m^(a∖b) of I^∨, and each generator x^c of I^∨ gives the
//! component m^(a∖c) of I. The work is in the intersection: a step that starts from ℓ generators forms up to nℓ least
//! common multiples and compares them in pairs, and ℓ may be far larger than the answer.

use crate::{Corner, Ideal, Meter, Monomial, Outcome, alexander::reflect};

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The point a, and m^(a∖b) for each generator in turn.
    Start { point: &'a Monomial, irreducibles: &'a [Corner] },
    /// `after` is `before` ∩ `irreducible`. The `lcms` come in one row for each generator of `before`.
    Intersected {
        generator: &'a Monomial,
        irreducible: &'a Corner,
        before: &'a Ideal,
        lcms: &'a [Monomial],
        after: &'a Ideal,
    },
    /// The intersection is I^∨, and each of its generators in turn gives a corner of I.
    Reflected { point: &'a Monomial, dual: &'a Ideal, corners: &'a [Corner] },
}

pub fn decompose(ideal: &Ideal, meter: &Meter, mut observe: impl FnMut(Event) -> Outcome) -> Outcome<Vec<Corner>> {
    let (n, point) = (ideal.variables(), meter.lcm(ideal)?);
    let reflect_all = |ideal: &Ideal| -> Vec<Corner> {
        ideal.generators().iter().map(|b| meter.count(reflect(&point, b).collect())).collect()
    };
    let irreducibles = reflect_all(ideal);
    observe(Event::Start { point: &point, irreducibles: &irreducibles })?;

    let mut dual = Ideal::unit(n);
    for (generator, irreducible) in ideal.generators().iter().zip(&irreducibles) {
        let mut lcms = Vec::new();
        for m in dual.generators() {
            lcms.extend(irreducible.support().map(|k| meter.count(m.with(k, m[k].max(irreducible[k])))));
            meter.hold(lcms.len())?;
        }
        let after = meter.minimize(n, &lcms)?;
        observe(Event::Intersected { generator, irreducible, before: &dual, lcms: &lcms, after: &after })?;
        dual = after;
    }

    let corners = reflect_all(&dual);
    meter.hold(corners.len())?;
    observe(Event::Reflected { point: &point, dual: &dual, corners: &corners })?;
    Ok(corners)
}
