//! Gao–Zhu's tries and recursive algorithm.

mod common;

use common::{components_by_definition, corners, ideals, monomials, seeded, sorted};
use proptest::prelude::*;
use staircase_core::{
    INFINITY, Ideal, Meter,
    irreducible::{
        recursive::{Event, decompose},
        trie::Trie,
    },
};

const EXAMPLE_5: [[u32; 3]; 5] = [[4, 0, 0], [0, 4, 0], [3, 2, 2], [1, 3, 2], [2, 1, 3]];

#[test]
fn figure_1() {
    let nodes = Trie::new(3, EXAMPLE_5, &Meter::unlimited()).nodes();
    let row = |variable| Vec::from_iter(nodes.iter().filter(|node| node.variable == variable).map(|node| node.label));
    assert_eq!([row(2), row(1), row(0)], [&[0, 2, 3][..], &[0, 4, 2, 3, 1], &[4, 0, 3, 1, 2]]);
    let above = nodes.iter().filter(|node| node.variable == 1).map(|node| nodes[node.parent.unwrap()].label);
    assert_eq!(Vec::from_iter(above), [0, 0, 2, 2, 3]);
}

#[test]
fn example_5_has_the_slices_of_figures_3_to_5() {
    let (mut degrees, mut slices, mut ended) = (Vec::new(), Vec::new(), Vec::new());
    let found = decompose(&Ideal::new(3, EXAMPLE_5), &Meter::unlimited(), |event| {
        match event {
            Event::Subtrees { node: 0, subtrees } => degrees.extend(subtrees.iter().map(|&(degree, _)| degree)),
            Event::Call { parent: Some(0), trie, at, .. } => slices.push((at[0], trie.paths().to_vec())),
            Event::Difference { node: 0, ended: paths, .. } => ended.push(paths.corners()),
            _ => {}
        }
        Ok(())
    });
    assert_eq!(degrees, [0, 2, 3, INFINITY]);
    let expected = [
        (0, monomials(&[[4, 0], [0, 4]])),
        (2, monomials(&[[4, 0], [3, 2], [1, 3], [0, 4]])),
        (3, monomials(&[[4, 0], [2, 1], [1, 3], [0, 4]])),
        (INFINITY, monomials(&[[0, 0]])),
    ];
    assert_eq!(slices, expected);
    assert_eq!(ended, [corners(&[[4, 4]]), corners(&[[4, 2], [3, 3]]), corners(&[[4, 1], [2, 3], [1, 4]])]);
    assert_eq!(found, Ok(corners(&[[4, 4, 2], [4, 2, 3], [3, 3, 3], [4, 1, 0], [2, 3, 0], [1, 4, 0]])));
}

#[test]
fn the_slices_of_x2y3_are_those_of_section_5() {
    let mut slices = Vec::new();
    let found = decompose(&Ideal::new(2, [[2, 3]]), &Meter::unlimited(), |event| {
        if let Event::Call { parent: Some(0), trie, .. } = event {
            slices.push(trie.ideal());
        }
        Ok(())
    });
    assert_eq!(slices, [Ideal::zero(1), Ideal::new(1, [[2]]), Ideal::unit(1)]);
    assert_eq!(found, Ok(corners(&[[0, 3], [2, 0]])));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_merges_give_unions_sums_and_intersections(i in ideals(3..=3, 5, 3), j in ideals(3..=3, 5, 3)) {
        let meter = Meter::unlimited();
        let generators = |ideal: &Ideal| Trie::new(3, ideal.generators().to_vec(), &meter);
        let both = [i.generators(), j.generators()].concat();
        prop_assert_eq!(generators(&i).merge(generators(&j), &meter), Trie::new(3, both.clone(), &meter));
        prop_assert_eq!(generators(&i).min_merge(generators(&j), &meter), Ok(generators(&Ideal::new(3, both))));

        let components = |ideal| Trie::new(3, components_by_definition(ideal).iter().map(|b| &b[..]), &meter);
        let merged = components(&i).max_merge(components(&j), &meter).unwrap();
        prop_assert_eq!(sorted(merged.corners()), components_by_definition(&i.intersection(&j)));
    }
}
