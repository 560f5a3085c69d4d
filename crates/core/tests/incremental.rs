mod common;

use common::{components_by_definition, ideals, seeded, sorted};
use proptest::{collection::vec, prelude::*};
use staircase_core::{
    Corner, INFINITY, Ideal, Meter, Monomial, Stop,
    irreducible::incremental::{Event, decompose},
    silent,
};

/// β, M_β, the values d(β,u), and which candidates are kept.
type Split = (Corner, Vec<Monomial>, Vec<u32>, Vec<bool>);

/// The splits, the size of T after each generator, and the result.
fn run(ideal: &Ideal) -> (Vec<Split>, Vec<usize>, Vec<Corner>) {
    let (mut splits, mut sizes) = (Vec::new(), vec![1]);
    let corners = decompose(ideal, &Meter::unlimited(), |event| {
        match event {
            Event::Split { beta, m_beta, candidates, .. } => splits.push((
                beta.clone(),
                sorted(m_beta.iter().copied().cloned()),
                candidates.iter().map(|candidate| candidate.d).collect(),
                candidates.iter().map(|candidate| candidate.is_kept).collect(),
            )),
            Event::Added { corners, .. } => sizes.push(corners.len()),
            _ => {}
        }
        Ok(())
    });
    (splits, sizes, sorted(corners.unwrap()))
}

fn split<const N: usize>(beta: [u32; N], m_beta: &[[u32; N]], d: [u32; N], kept: [bool; N]) -> Split {
    (beta.into(), sorted(m_beta.iter().map(|&m| m.into())), d.into(), kept.into())
}

fn example_12() -> Ideal {
    Ideal::new(3, [[4, 0, 0], [0, 4, 0], [3, 2, 2], [1, 3, 2], [2, 1, 3]])
}

#[test]
fn example_12_has_the_papers_working() {
    let (splits, sizes, corners) = run(&example_12());
    let expected = [
        split([4, 4, INFINITY], &[[4, 0, 0], [0, 4, 0]], [0, 0, 0], [true, true, true]),
        split([3, 4, INFINITY], &[[0, 4, 0], [3, 2, 2]], [0, 2, 2], [true, true, false]),
        split([4, 2, INFINITY], &[[4, 0, 0], [3, 2, 2]], [3, 0, 2], [false, true, true]),
        split([3, 3, INFINITY], &[[3, 2, 2], [1, 3, 2]], [1, 2, 2], [true, false, true]),
    ];
    assert_eq!(splits, expected);
    assert_eq!(sizes, [1, 3, 4, 6]);
    let components = [[4, 4, 2], [4, 2, 3], [3, 3, 3], [4, 1, INFINITY], [2, 3, INFINITY], [1, 4, INFINITY]];
    assert_eq!(corners, sorted(components.map(Corner::from)));
}

#[test]
fn the_four_variable_example_drops_from_six_components_to_five() {
    let ideal = Ideal::new(4, [[3, 0, 0, 0], [0, 3, 0, 0], [0, 0, 2, 0], [0, 0, 0, 2], [2, 1, 1, 0], [1, 2, 0, 1]]);
    let six = [[3, 3, 1, 1], [2, 3, 2, 1], [3, 2, 1, 2], [3, 1, 2, 2], [2, 2, 2, 2], [1, 3, 2, 2]];
    assert_eq!(run(&ideal).2, sorted(six.map(Corner::from)));

    let (splits, sizes, _) = run(&ideal.plus(&[1, 1, 1, 1].into()));
    let m_beta = [[2, 1, 1, 0], [1, 2, 0, 1], [0, 0, 2, 0], [0, 0, 0, 2]];
    assert_eq!(splits.last(), Some(&split([2; 4], &m_beta, [1; 4], [false; 4])));
    assert!(sizes.ends_with(&[6, 5]));
}

#[test]
fn it_stops_on_request_and_at_each_limit() {
    let ideal = example_12();
    assert_eq!(decompose(&ideal, &Meter::unlimited(), |_| Err(Stop::Requested)), Err(Stop::Requested));
    assert_eq!(decompose(&ideal, &Meter::limited(9, 99), |e| silent(e)), Err(Stop::Operations { limit: 9 }));
    assert_eq!(decompose(&ideal, &Meter::limited(999, 5), |e| silent(e)), Err(Stop::Size { limit: 5 }));
}

/// Each variable takes distinct positive exponents, and some of them are then set to zero.
fn generic_ideals() -> impl Strategy<Value = Ideal> {
    const COUNT: usize = 12;
    let column = (Just(Vec::from_iter(1..=COUNT as u32)).prop_shuffle(), vec(prop::bool::weighted(0.85), COUNT));
    vec(column, 2..=5).prop_map(|columns| {
        let row = |i| columns.iter().map(|(exponents, occurs)| if occurs[i] { exponents[i] } else { 0 }).collect();
        let rows: Vec<Monomial> = (0..COUNT).map(row).filter(|row: &Monomial| !row.is_one()).collect();
        Ideal::new(columns.len(), rows)
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn it_agrees_with_the_definition(ideal in ideals(0..=5, 9, 3)) {
        prop_assert_eq!(run(&ideal).2, components_by_definition(&ideal));
    }

    #[test]
    fn theorem_11_the_list_never_shrinks_on_a_generic_ideal(ideal in generic_ideals()) {
        prop_assert!(ideal.is_generic());
        prop_assert!(run(&ideal).1.is_sorted());
    }
}
