//! Hashemi–Orth–Seiler's complementary decompositions, and the decompositions read from them.

mod common;

use common::{
    corners, ideals, monomials, monomials_dividing, on_a_small_stack, pure_powers, quasi_stable_ideals, seeded, sorted,
};
use proptest::prelude::*;
use staircase_core::{
    Exponent, Ideal, Meter, Stop,
    cones::{Cone, hironaka, iterative, recursive, traversal},
    involutive::{Division, JanetTree},
    irreducible::janet_like,
    primary::{self, pommaret},
};

fn basis(ideal: &Ideal, division: Division) -> JanetTree {
    JanetTree::minimal(ideal, division, &Meter::unlimited()).unwrap()
}

fn traverse(ideal: &Ideal, division: Division) -> Vec<Cone> {
    traversal::decompose(&basis(ideal, division), &Meter::unlimited(), |_| Ok(())).unwrap()
}

/// Each cone as the digits of its vertex, with `+` after a multiplicative variable.
fn written(cones: &[Cone]) -> String {
    let digit =
        |(exponent, &extent): (&Exponent, &Exponent)| format!("{exponent}{}", if extent == 0 { "+" } else { "" });
    sorted(cones.iter().map(|cone| String::from_iter(cone.vertex.iter().zip(&cone.extent).map(digit)))).join(" ")
}

fn example_16() -> Ideal {
    Ideal::new(3, [[2, 1, 1], [0, 3, 1], [0, 0, 3]])
}

fn example_31() -> Ideal {
    Ideal::new(3, [[1, 1, 1], [0, 3, 1], [0, 0, 3]])
}

const D_0: &str = "000 001 002 010 011 012 020 021 022 03+0";
const D_2: &str = "000 001 002 01+0";

fn cones_of_example_16() -> String {
    format!("{D_0} 100 101 102 110 111 112 120 121 122 13+0 2+00 2+01 2+02 2+1+0")
}

#[test]
fn example_16_has_the_same_slices() {
    let (mut slices, mut lifted) = (Vec::new(), Vec::new());
    let cones = recursive::decompose(&example_16(), &Meter::unlimited(), |event| {
        match event {
            recursive::Event::Call { parent: Some(0), ideal, .. } => slices.push(ideal.clone()),
            recursive::Event::Lifted { node: 0, layer, slice, .. } => lifted.push((layer.start, written(slice))),
            _ => {}
        }
        Ok(())
    });
    assert_eq!(slices, [Ideal::new(3, [[0, 3, 1], [0, 0, 3]]), Ideal::new(3, [[0, 1, 1], [0, 0, 3]])]);
    assert_eq!(lifted, [(0, D_0.into()), (2, D_2.into())]);
    assert_eq!(written(&cones.unwrap()), cones_of_example_16());
}

#[test]
fn example_19_has_the_same_table() {
    let mut table = vec![vec![String::new(); 3]; 3];
    let cones = iterative::decompose(&example_16(), &Meter::unlimited(), |event| {
        if let iterative::Event::Filled { row, entry, cones, .. } = event {
            entry.suffixes.iter().for_each(|&j| table[row][j] = written(cones));
        }
        Ok(())
    });
    assert_eq!(table[2], ["000", "000", "000 001 002"]);
    assert_eq!(table[1], [D_2, D_0, "00+0 00+1 00+2"]);
    let d_1_2 = "0+00 0+01 0+02 0+10 0+11 0+12 0+20 0+21 0+22 0+3+0";
    assert_eq!(table[0], [&cones_of_example_16(), d_1_2, "0+0+0 0+0+1 0+0+2"]);
    assert_eq!(written(&cones.unwrap()), table[0][0]);
}

#[test]
fn algorithm_2_is_right_where_the_printed_one_fails() {
    let cones = iterative::decompose(&Ideal::new(3, [[1, 0, 0], [0, 1, 0]]), &Meter::unlimited(), |_| Ok(()));
    assert_eq!(written(&cones.unwrap()), "000+");
}

#[test]
fn example_26_is_one_group() {
    for (n, exponent) in [(3, 3), (12, 1_000_000)] {
        let groups = traverse(&pure_powers(n, exponent), Division::JanetLike);
        assert_eq!(Vec::from_iter(groups.iter().map(|g| (g.vertex.is_one(), &g.extent))), [(true, &vec![exponent; n])]);
    }
    assert_eq!(traverse(&pure_powers(3, 3), Division::Janet).len(), 27);
}

#[test]
fn example_29_is_finite_with_a_square() {
    let ideal = Ideal::new(2, [[1, 1], [0, 2]]);
    let cones = hironaka::decompose(&basis(&ideal, Division::Pommaret), &Meter::unlimited(), |_| Ok(()));
    assert_eq!(written(&cones.unwrap()), "0+0 01");
}

#[test]
fn example_31_has_the_same_rounds() {
    let (mut classes, mut bases) = (Vec::new(), Vec::new());
    let cones = hironaka::decompose(&basis(&example_31(), Division::Pommaret), &Meter::unlimited(), |event| {
        match event {
            hironaka::Event::Round { round } => classes.push((round.of_class.clone(), round.projected.clone())),
            hironaka::Event::Autoreduced { basis, .. } => bases.push(basis.terms().to_vec()),
            _ => {}
        }
        Ok(())
    });
    let expected = [
        (
            monomials(&[[1, 1, 1], [1, 2, 1], [1, 1, 2], [1, 2, 2]]),
            monomials(&[[0, 1, 1], [0, 2, 1], [0, 1, 2], [0, 2, 2]]),
        ),
        (monomials(&[[0, 1, 1], [0, 1, 2]]), monomials(&[[0, 0, 1], [0, 0, 2]])),
        (monomials(&[[0, 0, 1]]), monomials(&[[0, 0, 0]])),
    ];
    assert_eq!(classes, expected);
    assert_eq!(bases, [monomials(&[[0, 1, 1], [0, 1, 2], [0, 0, 3]]), monomials(&[[0, 0, 1]]), monomials(&[[0; 3]])]);
    assert_eq!(written(&cones.unwrap()), "0+0+0 0+01 0+02 011 012 021 022");
}

#[test]
fn example_33_takes_its_cones_from_the_same_nodes() {
    let (mut visits, mut giving) = (0, Vec::new());
    traversal::decompose(&basis(&example_31(), Division::Janet), &Meter::unlimited(), |event| {
        if let traversal::Event::Visit { leftmost, cones, .. } = event {
            visits += 1;
            giving.extend((!cones.is_empty()).then(|| (leftmost.term(), written(cones))));
        }
        Ok(())
    })
    .unwrap();
    let expected = [
        ([0, 0, 1], "0+0+0"),
        ([0, 1, 1], "0+01"),
        ([0, 1, 2], "0+02"),
        ([1, 1, 1], "011"),
        ([1, 2, 1], "021"),
        ([1, 1, 2], "012"),
        ([1, 2, 2], "022"),
    ];
    assert_eq!(giving, expected.map(|(term, cone)| (term.into(), cone.into())));
    assert_eq!(visits, 1 + 3 + 7);
}

#[test]
fn example_42_has_three_candidates() {
    let mut nodes = Vec::new();
    let found = janet_like::decompose(&example_16(), &Meter::unlimited(), |event| {
        if let janet_like::Event::Candidate { node, .. } = event {
            nodes.push(node.term());
        }
        Ok(())
    });
    assert_eq!(nodes, monomials(&[[0, 0, 1], [0, 1, 1], [2, 1, 1]]));
    assert_eq!(found, Ok(corners(&[[0, 0, 1], [0, 1, 3], [2, 3, 3]])));
}

/// The added powers, the chain of saturations, and the components.
fn algorithm_6(ideal: &Ideal) -> [Vec<Ideal>; 3] {
    let (mut added, mut chain) = (Vec::new(), Vec::new());
    let components = pommaret::decompose(&basis(ideal, Division::Pommaret), &Meter::unlimited(), |event| {
        match event {
            pommaret::Event::Start { powers, .. } => added.push(Ideal::new(ideal.variables(), powers.to_vec())),
            pommaret::Event::Saturated { ideal, .. } => chain.push(ideal.clone()),
            _ => {}
        }
        Ok(())
    });
    [added, chain, components.unwrap().into_iter().map(|component| component.ideal).collect()]
}

#[test]
fn examples_44_and_45() {
    let ideal = |rows: &[[Exponent; 3]]| Ideal::new(3, monomials(rows));
    let (x3, unit) = (ideal(&[[0, 0, 1]]), Ideal::unit(3));

    let [added, chain, components] = algorithm_6(&example_31());
    assert_eq!(added, [ideal(&[[1, 0, 0], [0, 3, 0]])]);
    assert_eq!(chain, [ideal(&[[0, 0, 3], [0, 1, 1]]), x3.clone(), unit.clone()]);
    let embedded = [ideal(&[[1, 0, 0], [0, 3, 0], [0, 0, 3]]), ideal(&[[0, 3, 0], [0, 1, 1], [0, 0, 3]])];
    assert_eq!(components, [&embedded[..], std::slice::from_ref(&x3)].concat());

    let [added, chain, components] = algorithm_6(&ideal(&[[1, 0, 1], [0, 1, 1], [0, 0, 2]]));
    assert_eq!(added, [ideal(&[[1, 0, 0], [0, 1, 0]])]);
    assert_eq!(chain, [x3.clone(), unit]);
    assert_eq!(components, [ideal(&[[1, 0, 0], [0, 1, 0], [0, 0, 2]]), x3]);
}

#[test]
fn a_billion_cones_are_refused_before_they_are_written() {
    let (ideal, meter) = (Ideal::new(2, [[1_000_000_000, 0], [0, 1]]), Meter::limited(100, 100));
    let refusal = Err(Stop::Size { limit: 100 });
    assert_eq!(recursive::decompose(&ideal, &meter, |_| Ok(())), refusal);
    assert_eq!(iterative::decompose(&ideal, &meter, |_| Ok(())), refusal);
    assert_eq!(traversal::decompose(&basis(&ideal, Division::Janet), &meter, |_| Ok(())), refusal);
    assert_eq!(hironaka::decompose(&basis(&ideal, Division::Pommaret), &meter, |_| Ok(())), refusal);
}

#[test]
fn thousands_of_variables_do_not_use_the_stack() {
    on_a_small_stack(|| {
        let (last, meter) =
            (Ideal::new(4096, [staircase_core::Monomial::pure_power(4096, 4095, 2)]), Meter::unlimited());
        assert_eq!(recursive::decompose(&last, &meter, |_| Ok(())).unwrap().len(), 2);
        assert_eq!(traverse(&pure_powers(1000, 1), Division::JanetLike).len(), 1);
    });
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_monomial_is_in_the_ideal_or_in_one_cone(ideal in prop_oneof![ideals(0..=4, 7, 3), quasi_stable_ideals()]) {
        let meter = Meter::unlimited();
        let by_recursion = recursive::decompose(&ideal, &meter, |_| Ok(())).unwrap();
        prop_assert_eq!(&iterative::decompose(&ideal, &meter, |_| Ok(())).unwrap(), &by_recursion);
        let (plain, groups) = (traverse(&ideal, Division::Janet), traverse(&ideal, Division::JanetLike));
        prop_assert_eq!(sorted(groups.iter().flat_map(Cone::members)), sorted(plain.clone()));
        for m in monomials_dividing(&vec![4; ideal.variables()]) {
            for cones in [&by_recursion, &plain, &groups] {
                prop_assert_eq!(cones.iter().filter(|cone| cone.contains(&m)).count(), usize::from(!ideal.contains(&m)));
            }
        }
    }

    #[test]
    fn theorem_32_algorithms_3_and_5_agree(ideal in prop_oneof![quasi_stable_ideals(), ideals(0..=1, 2, 3)]) {
        let cones = hironaka::decompose(&basis(&ideal, Division::Pommaret), &Meter::unlimited(), |_| Ok(()));
        prop_assert_eq!(sorted(cones.unwrap()), sorted(traverse(&ideal, Division::Janet)));
    }

    #[test]
    fn algorithm_6_is_a_minimal_primary_decomposition(ideal in prop_oneof![quasi_stable_ideals(), ideals(0..=1, 2, 3)]) {
        let meter = Meter::unlimited();
        let components = pommaret::decompose(&basis(&ideal, Division::Pommaret), &meter, |_| Ok(())).unwrap();
        let primes = primary::primes(&ideal, &meter).unwrap();
        prop_assert_eq!(sorted(components.iter().map(|c| &c.prime)), sorted(primes.iter().map(|p| &p.prime)));
        for component in &components {
            let own = primary::primes(&component.ideal, &meter).unwrap();
            prop_assert_eq!(Vec::from_iter(own.iter().map(|p| &p.prime)), [&component.prime]);
        }
        let meet = components.iter().fold(Ideal::unit(ideal.variables()), |all, c| all.intersection(&c.ideal));
        prop_assert_eq!(meet, ideal);
    }
}
