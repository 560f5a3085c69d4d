//! The worked examples of Galetto's notes.

mod common;

use common::{corners, monomials, products, sorted};
use staircase_core::{
    Corner, Ideal, Meter, Monomial,
    alexander::Dual,
    complex::Complex,
    irreducible::{dual, scarf, slice, splitting},
    socle,
};

fn i() -> Ideal {
    Ideal::new(3, [[1, 3, 1], [1, 2, 2], [0, 3, 2], [0, 2, 3]])
}

fn components_of_i() -> Vec<Corner> {
    corners(&[[0, 2, 0], [1, 3, 3], [0, 3, 2], [1, 0, 2], [0, 0, 1]])
}

#[test]
fn splitting_makes_the_same_splits_and_drops_the_same_leaves() {
    let (mut splits, mut leaves, mut dropped) = (Vec::new(), Vec::new(), Vec::new());
    let found = splitting::decompose(&i(), &Meter::unlimited(), |event| {
        match event {
            splitting::Event::Split { node, factors, children, .. } => {
                assert!(children.iter().all(|child| child.parent == Some(node.id)));
                splits.push(factors.to_vec());
            }
            splitting::Event::Leaf { corner, .. } => leaves.push(corner.clone()),
            splitting::Event::Redundant { corner, kept, .. } => dropped.push(vec![corner.clone(), kept.clone()]),
            _ => {}
        }
        Ok(())
    });
    let factors = [
        [[0, 2, 0], [0, 0, 3]],
        [[0, 3, 0], [0, 0, 2]],
        [[1, 2, 0], [0, 0, 2]],
        [[1, 0, 0], [0, 2, 0]],
        [[1, 3, 0], [0, 0, 1]],
        [[1, 0, 0], [0, 3, 0]],
    ];
    assert_eq!(splits, factors.map(|pair| monomials(&pair)));
    assert_eq!(leaves, corners(&[[0, 2, 0], [1, 3, 3], [0, 2, 3], [0, 3, 2], [1, 0, 2], [0, 3, 2], [0, 0, 1]]));
    assert_eq!(dropped, [corners(&[[0, 2, 3], [0, 2, 0]]), corners(&[[0, 3, 2], [0, 3, 2]])]);
    assert_eq!(found, Ok(components_of_i()));
}

#[test]
fn the_dual_has_the_same_intersections() {
    let mut steps = Vec::new();
    let found = dual::decompose(&i(), &Meter::unlimited(), |event| {
        match event {
            dual::Event::Start { point, irreducibles } => {
                assert_eq!(point[..], [1, 3, 3]);
                assert_eq!(irreducibles, corners(&[[1, 1, 3], [1, 2, 2], [0, 1, 2], [0, 2, 1]]));
            }
            dual::Event::Intersected { lcms, after, .. } => steps.push((lcms.to_vec(), after.clone())),
            _ => {}
        }
        Ok(())
    });
    let lcms = [[1, 0, 0], [1, 2, 0], [1, 0, 2], [1, 1, 0], [0, 2, 0], [0, 1, 2], [1, 0, 3], [0, 2, 3], [0, 0, 3]];
    assert_eq!(steps[1], (monomials(&lcms), Ideal::new(3, [[1, 0, 0], [0, 2, 0], [0, 1, 2], [0, 0, 3]])));
    let dual = Ideal::new(3, [[1, 1, 1], [1, 0, 2], [0, 2, 0], [0, 1, 2], [0, 0, 3]]);
    assert_eq!(steps[3].1, dual);
    assert_eq!(Dual::of(&i()).ideal(&Meter::unlimited()), Ok(dual));
    assert_eq!(sorted(found.unwrap()), sorted(components_of_i()));
}

#[test]
fn the_stanley_reisner_complex_has_the_same_facets() {
    let ideal = products(5, &[&[1, 4], &[1, 5], &[2, 5], &[3, 5], &[4, 5], &[2, 3, 4]]);
    let complex = Complex::new(&ideal).unwrap();
    assert_eq!(sorted(complex.facets(&Meter::unlimited()).unwrap()), [&[0, 1, 2][..], &[1, 3], &[2, 3], &[4]]);
    assert_eq!(complex.minimal_nonfaces()[5], [1, 2, 3]);
    let primes = products(5, &[&[1, 2, 3, 4], &[1, 3, 5], &[1, 2, 5], &[4, 5]]);
    assert_eq!(complex.dual(&Meter::unlimited()).unwrap().ideal(), &primes);
    assert_eq!(Complex::new(&i()).unwrap_err().generator[..], [1, 3, 1]);
}

#[test]
fn scarf_has_the_same_deformation_facets_and_table() {
    let (mut stages, mut table, mut dropped) = (Vec::new(), Vec::new(), Vec::new());
    let found = scarf::decompose(&i(), &Meter::unlimited(), |event| {
        match event {
            scarf::Event::Deformed { after, .. } => stages.push(after.to_vec()),
            scarf::Event::Closed { added, .. } => stages.push(added.to_vec()),
            scarf::Event::Restored { facet, corner, .. } => {
                let names = sorted(facet.vertices.iter().map(|&vertex| char::from(b'a' + vertex as u8)));
                table.push((String::from_iter(names), facet.label.clone(), corner.clone()));
            }
            scarf::Event::Redundant { corner, kept, .. } => dropped.push(vec![corner.clone(), kept.clone()]),
            _ => {}
        }
        Ok(())
    });
    let expected = [
        monomials(&[[2, 3, 1], [1, 2, 2], [0, 3, 2], [0, 2, 3]]),
        monomials(&[[2, 5, 1], [1, 3, 2], [0, 4, 2], [0, 2, 3]]),
        monomials(&[[2, 5, 1], [1, 3, 3], [0, 4, 2], [0, 2, 4]]),
        monomials(&[[3, 0, 0], [0, 6, 0], [0, 0, 5]]),
    ];
    assert_eq!(stages, expected);
    let rows = [
        ("aef", [3, 6, 1], [0, 0, 1]),
        ("acf", [2, 6, 2], [1, 0, 2]),
        ("ace", [3, 5, 2], [0, 3, 2]),
        ("bce", [3, 4, 3], [0, 3, 2]),
        ("bcd", [1, 4, 4], [1, 3, 3]),
        ("bde", [3, 3, 4], [0, 2, 3]),
        ("deg", [3, 2, 5], [0, 2, 0]),
    ];
    assert_eq!(sorted(table), sorted(rows.map(|(names, label, corner)| (names.into(), label.into(), corner.into()))));
    assert_eq!(sorted(dropped), sorted([corners(&[[0, 3, 2], [0, 3, 2]]), corners(&[[0, 2, 3], [0, 2, 0]])]));
    assert_eq!(sorted(found.unwrap()), sorted(components_of_i()));
}

#[test]
fn the_pivot_xy3_divides_the_maximal_standard_monomials() {
    let ideal = Ideal::new(2, [[6, 0], [5, 2], [2, 4], [0, 6]]);
    assert_eq!(socle::monomials(&ideal, &Meter::unlimited()), Ok(monomials(&[[5, 1], [4, 3], [1, 5]])));

    let mut options = slice::Options::default();
    options.first_pivot = Some([1, 3].into());
    let mut contents: Vec<(usize, Vec<Monomial>)> = Vec::new();
    let found = slice::decompose(&ideal, &options, &Meter::unlimited(), |event| {
        match event {
            slice::Event::Split { inner, outer, .. } => {
                assert_eq!((inner.node, &inner.ideal), (1, &Ideal::new(2, [[4, 0], [1, 1], [0, 3]])));
                assert_eq!((outer.node, &outer.excluded), (2, &Ideal::new(2, [[1, 3]])));
            }
            slice::Event::Base { slice, content, .. } => contents.push((slice.node, content.to_vec())),
            _ => {}
        }
        Ok(())
    });
    assert_eq!(contents, [(1, monomials(&[[4, 3], [1, 5]])), (2, monomials(&[[5, 1]]))]);
    assert_eq!(sorted(found.unwrap()), corners(&[[2, 6], [5, 4], [6, 2]]));
}
