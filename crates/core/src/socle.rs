//! The maximal standard monomials, which are a basis of the socle (Galetto, section 5), from the fast decomposition.
//!
//! They are the β ⊖ 1 for the corners β in which every variable occurs.

use crate::{Exponent, Ideal, Meter, Monomial, Outcome, fast};

/// Visits each once, in bounded memory. Every irreducible component counts as one operation.
pub fn for_each_monomial(ideal: &Ideal, meter: &Meter, visit: &mut dyn FnMut(&[Exponent]) -> Outcome) -> Outcome {
    let mut monomial = Vec::new();
    fast::for_each_component(ideal, &mut |component| {
        meter.charge(1)?;
        if component.contains(&0) {
            return Ok(());
        }
        monomial.clear();
        monomial.extend(component.iter().map(|b| b - 1));
        visit(&monomial)
    })
}

/// msm(I), in lex order.
pub fn monomials(ideal: &Ideal, meter: &Meter) -> Outcome<Vec<Monomial>> {
    meter.collect(&|visit| for_each_monomial(ideal, meter, visit))
}
