mod common;

use common::{ideals, monomials_dividing, pure_powers, seeded, sorted};
use num_bigint::BigUint;
use proptest::{collection::vec, prelude::*};
use staircase_core::{
    Exponent, Ideal, Meter, Monomial,
    involutive::{Arrival, BasisError, Division, JanetTree, Node, janet_basis_size},
};

fn minimal(ideal: &Ideal, division: Division) -> JanetTree {
    JanetTree::minimal(ideal, division, &Meter::unlimited()).unwrap()
}

fn nodes(node: Node) -> Vec<Node> {
    [node].into_iter().chain(node.children().flat_map(nodes)).collect()
}

fn powers(tree: &JanetTree) -> Vec<Vec<Exponent>> {
    tree.elements().into_iter().map(|element| element.nonmultiplicative).collect()
}

/// Definitions 4, 8 and 11.
fn powers_by_definition(u: &Monomial, set: &[Monomial], division: Division) -> Vec<Exponent> {
    let power = |i: usize| {
        let gap = set.iter().filter(|v| v[i + 1..] == u[i + 1..] && v[i] > u[i]).map(|v| v[i] - u[i]).min();
        match division {
            Division::Janet => gap.is_some().into(),
            Division::JanetLike => gap.unwrap_or(0),
            _ => u[..i].iter().any(|&e| e > 0).into(),
        }
    };
    (0..u.len()).map(power).collect()
}

fn divisors_by_definition<'a>(m: &Monomial, set: &'a [Monomial], division: Division) -> Vec<&'a Monomial> {
    let is_divisor = |u: &&Monomial| {
        let powers = powers_by_definition(u, set, division);
        u.divides(m) && (0..m.len()).all(|i| powers[i] == 0 || m[i] - u[i] < powers[i])
    };
    set.iter().filter(is_divisor).collect()
}

#[test]
fn example_10() {
    assert_eq!(minimal(&Ideal::new(2, [[1, 1]]), Division::Janet).terms(), [[1, 1].into()]);
    assert_eq!(minimal(&pure_powers(2, 2), Division::Janet).terms(), [[2, 0], [2, 1], [0, 2]].map(Monomial::from));
}

#[test]
fn example_12_and_figures_1_and_2() {
    let set = [[0, 0, 3], [0, 3, 1], [1, 1, 1]];
    let tree = JanetTree::new(3, Division::JanetLike, set);
    assert_eq!(powers(&tree), [[0, 2, 2], [0, 0, 2], [0, 0, 0]]);
    assert_eq!(powers(&JanetTree::new(3, Division::Janet, set)), [[0, 1, 1], [0, 0, 1], [0, 0, 0]]);

    let inner = nodes(tree.root()).into_iter().filter(|node| node.level() > 1);
    let inner: Vec<_> = inner.map(|node| (node.level(), node.term(), node.nonmultiplicative())).collect();
    let expected = [
        (4, [0, 0, 0], [0, 0, 0]),
        (3, [0, 0, 1], [0, 0, 2]),
        (2, [0, 1, 1], [0, 2, 2]),
        (2, [0, 3, 1], [0, 0, 2]),
        (3, [0, 0, 3], [0, 0, 0]),
        (2, [0, 0, 3], [0, 0, 0]),
    ];
    assert_eq!(inner, expected.map(|(level, term, powers)| (level, term.into(), powers.into())));
}

#[test]
fn a_failed_walk_says_where_and_why() {
    let tree = JanetTree::new(3, Division::Janet, [[0, 0, 3], [0, 3, 1], [1, 1, 1]]);
    let walk = tree.walk(&[0, 1, 1]);
    assert!(matches!(walk.arrival, Arrival::TooLow { variable: 0 }));
    assert_eq!(walk.path.iter().map(|node| node.power()).collect::<Vec<_>>(), [None, Some((2, 1)), Some((1, 1))]);
    assert!(matches!(tree.walk(&[1, 2, 1]).arrival, Arrival::NonMultiplicative { variable: 1, .. }));
    assert!(matches!(minimal(&Ideal::zero(0), Division::Janet).walk(&[]).arrival, Arrival::Empty));
}

#[test]
fn example_26_has_these_bases() {
    for (n, size) in [(2, 3usize), (3, 13), (4, 85)] {
        let ideal = pure_powers(n, n as Exponent);
        assert_eq!(minimal(&ideal, Division::Janet).terms().len(), size);
        assert_eq!(janet_basis_size(&ideal, &Meter::unlimited()), Ok(size.into()));
        let condensed = minimal(&ideal, Division::JanetLike);
        assert_eq!(condensed.terms(), ideal.generators());
        assert_eq!(nodes(condensed.root()).len(), n + (n * n + n) / 2);
    }
}

#[test]
fn a_huge_janet_basis_is_refused_with_its_size() {
    let (ideal, meter) = (pure_powers(12, 1_000_000), Meter::limited(1000, 100));
    assert_eq!(JanetTree::minimal(&ideal, Division::JanetLike, &meter).unwrap().terms().len(), 12);
    let size = (0..12).map(|k| BigUint::from(1_000_000u32).pow(k)).sum();
    assert_eq!(JanetTree::minimal(&ideal, Division::Janet, &meter), Err(BasisError::TooLarge { size, limit: 100 }));
}

fn divisions() -> impl Strategy<Value = Division> {
    prop::sample::select(&[Division::Janet, Division::JanetLike, Division::Pommaret][..])
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_tree_of_any_set_follows_the_definitions(set in vec(vec(0..=3u32, 3), 0..8), division in divisions()) {
        let tree = JanetTree::new(3, division, set.clone());
        let expected: Vec<_> = tree.terms().iter().map(|u| powers_by_definition(u, tree.terms(), division)).collect();
        let leaves = nodes(tree.root()).into_iter().filter(|node| node.level() == 1);
        prop_assert_eq!(&leaves.map(Node::nonmultiplicative).collect::<Vec<_>>(), &expected);
        prop_assert_eq!(powers(&tree), expected);
        prop_assert!(sorted(nodes(tree.root()).into_iter().map(Node::id)).is_sorted_by(|a, b| a < b));
        prop_assert!(set.iter().all(|term| matches!(tree.walk(term).arrival, Arrival::Divisor(_))));
        for m in monomials_dividing(&[4, 4, 4]) {
            let found = if let Arrival::Divisor(divisor) = tree.walk(&m).arrival { vec![divisor] } else { vec![] };
            prop_assert_eq!(found, divisors_by_definition(&m, tree.terms(), division));
        }
    }

    #[test]
    fn a_minimal_basis_covers_the_ideal_and_needs_each_term(ideal in ideals(0..=3, 5, 3), division in divisions()) {
        let Ok(tree) = JanetTree::minimal(&ideal, division, &Meter::unlimited()) else {
            prop_assert_eq!(division, Division::Pommaret);
            return Ok(());
        };
        let monomials = monomials_dividing(&vec![4; ideal.variables()]);
        let is_basis = |set: &[Monomial]| {
            monomials.iter().all(|m| divisors_by_definition(m, set, division).len() == usize::from(ideal.contains(m)))
        };
        let terms = tree.terms();
        prop_assert!(is_basis(terms));
        prop_assert!((0..terms.len()).all(|i| !is_basis(&[&terms[..i], &terms[i + 1..]].concat())));
    }
}
