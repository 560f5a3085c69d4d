//! The worked examples of Rinaldo's paper, and graphs in general.

mod common;

use common::{components_by_definition, corners, products, seeded, sorted};
use proptest::{collection::vec, prelude::*};
use staircase_core::{
    Corner, Ideal, Meter,
    complex::Complex,
    graph::Graph,
    irreducible::covers::{Event, decompose},
};

/// The minimal covers after each edge, with vertices from 1, and the components.
fn run(ideal: &Ideal) -> (Vec<Vec<Vec<usize>>>, Vec<Corner>) {
    let mut stages = Vec::new();
    let found = decompose(&Graph::new(ideal).unwrap(), &Meter::unlimited(), |event| {
        if let Event::Added { covers, .. } = event {
            stages.push(sorted(covers.iter().map(|cover| cover.vertices().map(|vertex| vertex + 1).collect())));
        }
        Ok(())
    });
    (stages, sorted(found.unwrap()))
}

fn height_and_unmixedness(ideal: &Ideal) -> (usize, bool) {
    let sizes = Graph::new(ideal).unwrap().cover_sizes(&Meter::unlimited()).unwrap();
    (sizes.height, sizes.is_unmixed())
}

const EDGES: [&[usize]; 7] = [&[1, 2], &[2, 3], &[2, 4], &[3, 4], &[3, 5], &[4, 5], &[5, 6]];

#[test]
fn example_3_1() {
    assert_eq!(run(&products(2, &[&[1, 1], &[1, 2]])).1, sorted(corners(&[[1, 0], [2, 1]])));
}

#[test]
fn example_3_9() {
    let ideal = products(6, &EDGES);
    assert_eq!(run(&ideal).0[6], [&[1, 3, 4, 5][..], &[1, 3, 4, 6], &[2, 3, 4, 6], &[2, 3, 5], &[2, 4, 5]]);
    assert_eq!(height_and_unmixedness(&ideal), (3, false));
}

#[test]
fn example_3_13() {
    let ideal = products(6, &[&EDGES[..], &[&[1, 1], &[3, 3]]].concat());
    let expected = [[1, 0, 1, 1, 1, 0], [1, 0, 1, 1, 0, 1], [2, 1, 1, 1, 0, 1], [2, 1, 1, 0, 1, 0], [2, 1, 2, 1, 1, 0]];
    assert_eq!(run(&ideal).1, sorted(corners(&expected)));
    // With x₁ and x₃ in every cover, the minimal ones are 1345, 1346 and 1235.
    assert_eq!(height_and_unmixedness(&ideal), (4, true));
}

#[test]
fn example_4_5() {
    let ideal = products(5, &[&[1, 2], &[1, 5], &[2, 3], &[3, 4], &[4, 5]]);
    assert_eq!(run(&ideal).0[4], [[1, 2, 4], [1, 3, 4], [1, 3, 5], [2, 3, 5], [2, 4, 5]]);
    assert_eq!(height_and_unmixedness(&ideal), (3, true));

    let (complex, meter) = (Complex::new(&ideal).unwrap(), Meter::unlimited());
    assert_eq!(sorted(complex.facets(&meter).unwrap()), [[0, 2], [0, 3], [1, 3], [1, 4], [2, 4]]);
    let dual = complex.dual(&meter).unwrap();
    assert_eq!(sorted(dual.facets(&meter).unwrap()), [[0, 1, 2], [0, 1, 4], [0, 3, 4], [1, 2, 3], [2, 3, 4]]);
    assert_eq!(sorted(complex.dual_facets()), sorted(dual.facets(&meter).unwrap()));
    assert_eq!(dual.dual(&meter), Ok(complex));
}

#[test]
fn remark_5_4_holds_beyond_one_machine_word() {
    let edges: Vec<[usize; 2]> = (1..=70).flat_map(|j| (1..j).map(move |i| [i, j])).collect();
    let ideal = products(70, &Vec::from_iter(edges.iter().map(|edge| &edge[..])));
    let all_but = |omitted| (0..70).map(|k| u32::from(k != omitted)).collect::<Corner>();
    assert_eq!(run(&ideal).1, sorted((0..70).map(all_but)));
}

#[test]
fn the_generator_of_another_degree_is_named() {
    assert_eq!(Graph::new(&Ideal::new(3, [[1, 1, 0], [0, 1, 2]])).unwrap_err().generator[..], [0, 1, 2]);
    assert!(Graph::new(&Ideal::unit(2)).unwrap_err().generator.is_one());
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn each_stage_has_the_minimal_covers_of_the_edges_so_far(pairs in vec(vec(1..=6usize, 2), 0..12)) {
        let ideal = products(6, &Vec::from_iter(pairs.iter().map(|pair| &pair[..])));
        let (stages, found) = run(&ideal);
        prop_assert_eq!(found, components_by_definition(&ideal));
        let edges = Vec::from_iter(ideal.generators().iter().filter(|m| m.pure_variable().is_none()).cloned());
        for (k, stage) in stages.into_iter().enumerate() {
            let primes = components_by_definition(&Ideal::new(6, edges[..=k].to_vec()));
            prop_assert_eq!(stage, sorted(primes.iter().map(|p| Vec::from_iter(p.support().map(|v| v + 1)))));
        }
    }
}
