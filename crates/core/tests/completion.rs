//! Completion to involutive bases, and quasi-stability.

mod common;

use common::{ideals, monomials, monomials_dividing, pure_powers, quasi_stable_ideals, seeded};
use proptest::prelude::*;
use staircase_core::{
    Ideal, Meter, Monomial, Stop,
    involutive::{
        Arrival, BasisError, Division, JanetTree,
        completion::{Event, complete},
        quasi_stable::{variable_order, witness},
    },
};

/// Definition 6, on every term that divides the lcm. The exponents of the test ideals are below 9.
fn is_quasi_stable(ideal: &Ideal) -> bool {
    monomials_dividing(&ideal.lcm()).iter().filter(|m| ideal.contains(m)).all(|m| {
        let trades = |k: usize| (k + 1..m.len()).all(|i| ideal.contains(&m.with(k, m[k] - 1).with(i, 9)));
        m.support().next().is_none_or(trades)
    })
}

fn reordered(ideal: &Ideal, order: &[usize]) -> Ideal {
    Ideal::new(order.len(), ideal.generators().iter().map(|m| Monomial::from_iter(order.iter().map(|&k| m[k]))))
}

/// Whether t is in N̄_k: it enters the ideal on setting k + 1 variables to 1, and not before (Construction 28).
fn is_hironaka_vertex(ideal: &Ideal, t: &Monomial, k: usize) -> bool {
    let is_in_projection = |k: usize| ideal.generators().iter().any(|g| (k..t.len()).all(|i| g[i] <= t[i]));
    t[..k].iter().all(|&e| e == 0) && is_in_projection(k + 1) && !is_in_projection(k)
}

#[test]
fn example_31_is_completed_lowest_first() {
    let ideal = Ideal::new(3, [[0, 0, 3], [0, 3, 1], [1, 1, 1]]);
    // For Janet, x₂ stays multiplicative for x₁x₂x₃² until x₂³x₃² joins its class.
    let orders = [
        (Division::Pommaret, [[1, 2, 1], [1, 1, 2], [1, 2, 2], [0, 3, 2]]),
        (Division::Janet, [[1, 2, 1], [1, 1, 2], [0, 3, 2], [1, 2, 2]]),
    ];
    for (division, order) in orders {
        let mut added = Vec::new();
        let basis = complete(&ideal, division, &Meter::unlimited(), |event| {
            if let Event::Added { term, .. } = event {
                added.push(term.clone());
            }
            Ok(())
        });
        assert_eq!(added, monomials(&order));
        assert_eq!(basis.unwrap().terms().len(), 7);
    }
}

#[test]
fn example_29_has_infinitely_many_cones_in_any_order() {
    let (ideal, meter) = (Ideal::new(2, [[1, 1]]), Meter::unlimited());
    let Err(BasisError::NotQuasiStable(witness)) = complete(&ideal, Division::Pommaret, &meter, |_| Ok(())) else {
        panic!("⟨x₁x₂⟩ has no Pommaret basis");
    };
    assert_eq!((&witness.generator[..], witness.class, witness.variable), (&[1, 1][..], 0, 1));
    let family = witness.infinite_family(&ideal);
    assert_eq!((&family.first[..], family.variable, family.dimension), (&[0, 1][..], 1, 0));
    assert_eq!(variable_order(&ideal, &meter), Ok(None));
}

#[test]
fn a_large_basis_is_completed_or_refused_at_once() {
    let ideal = pure_powers(4, 30);
    let size = 1 + 30 + 30 * 30 + 30 * 30 * 30;
    let run = |meter| complete(&ideal, Division::Janet, &meter, |_| Ok(())).map(|basis| basis.terms().len());
    assert_eq!(run(Meter::limited(10_000_000, size)), Ok(size));
    assert_eq!(run(Meter::limited(100, size - 1)), Err(BasisError::TooLarge { size: size.into(), limit: size - 1 }));
    assert_eq!(run(Meter::limited(100, size)), Err(Stop::Operations { limit: 100 }.into()));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn completion_reaches_the_minimal_basis_with_no_step_repeated(
        ideal in prop_oneof![ideals(0..=5, 9, 4), ideals(3..=4, 14, 8), quasi_stable_ideals()],
    ) {
        for division in [Division::Janet, Division::JanetLike, Division::Pommaret] {
            let mut seen = std::collections::BTreeSet::new();
            let completed = complete(&ideal, division, &Meter::unlimited(), |event| {
                if let Event::Prolonged { term, prolongation, walk, .. } = event {
                    assert!(seen.insert((term.clone(), prolongation.clone())));
                    assert!(!matches!(walk.arrival, Arrival::Divisor(divisor) if divisor == term));
                }
                Ok(())
            });
            prop_assert_eq!(completed, JanetTree::minimal(&ideal, division, &Meter::unlimited()));
        }
    }

    #[test]
    fn a_witness_gives_infinitely_many_cones(ideal in prop_oneof![ideals(0..=4, 6, 2), quasi_stable_ideals()]) {
        let witness = witness(&ideal, &Meter::unlimited()).unwrap();
        prop_assert_eq!(witness.is_none(), is_quasi_stable(&ideal));
        if let Some(witness) = witness {
            let family = witness.infinite_family(&ideal);
            for s in 0..9 {
                let vertex = family.first.with(family.variable, family.first[family.variable] + s);
                prop_assert!(is_hironaka_vertex(&ideal, &vertex, family.dimension));
            }
        }
    }

    #[test]
    fn an_order_is_found_when_there_is_one(ideal in ideals(3..=3, 5, 2), stable in quasi_stable_ideals()) {
        let order = |ideal: &Ideal| variable_order(ideal, &Meter::unlimited()).unwrap();
        let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
        prop_assert_eq!(order(&ideal).is_some(), orders.iter().any(|order| is_quasi_stable(&reordered(&ideal, order))));
        prop_assert!(order(&ideal).is_none_or(|order| is_quasi_stable(&reordered(&ideal, &order))));
        let shuffled = reordered(&stable, &[2, 0, 3, 1]);
        prop_assert!(is_quasi_stable(&reordered(&shuffled, &order(&shuffled).unwrap())));
    }
}
