//! One table of cases and one property, through every algorithm.

mod common;

use common::{components_by_definition, corners, ideals, on_a_small_stack, products, pure_powers, seeded, sorted};
use proptest::{collection::vec, prelude::*};
use staircase_core::{
    Corner, Ideal, Meter, Monomial, Outcome, Stop, fast,
    graph::Graph,
    irreducible::{
        cones, covers, dual, incremental, janet_like, recursive, scarf,
        slice::{self, Options, Pivot},
        splitting,
    },
};

/// The answer of each algorithm that applies. Every event is answered with `reply`.
fn answers(ideal: &Ideal, meter: fn() -> Meter, reply: Outcome) -> Vec<(String, Outcome<Vec<Corner>>)> {
    let mut answers = vec![
        ("incremental".into(), incremental::decompose(ideal, &meter(), |_| reply)),
        ("recursive".into(), recursive::decompose(ideal, &meter(), |_| reply)),
        ("splitting".into(), splitting::decompose(ideal, &meter(), |_| reply)),
        ("dual".into(), dual::decompose(ideal, &meter(), |_| reply)),
        ("scarf".into(), scarf::decompose(ideal, &meter(), |_| reply)),
        ("cones".into(), cones::decompose(ideal, &meter(), |_| reply)),
        ("janet-like".into(), janet_like::decompose(ideal, &meter(), |_| reply)),
    ];
    for pivot in [Pivot::Minimum, Pivot::Median, Pivot::Maximum] {
        for mut options in [Options::default(), Options::basic()] {
            options.pivot = pivot;
            answers.push((format!("{options:?}"), slice::decompose(ideal, &options, &meter(), |_| reply)));
        }
    }
    if let Ok(graph) = Graph::new(ideal) {
        answers.push(("covers".into(), covers::decompose(&graph, &meter(), |_| reply)));
    }
    answers
}

#[track_caller]
fn check(ideal: Ideal, expected: Vec<Corner>) {
    let expected = sorted(expected);
    assert_eq!(fast::components(&ideal, usize::MAX).as_ref(), Ok(&expected));
    for (name, answer) in answers(&ideal, Meter::unlimited, Ok(())) {
        assert_eq!(answer.map(sorted).as_ref(), Ok(&expected), "{name} on {ideal:?}");
    }
}

#[test]
fn the_table_of_cases() {
    for n in [0, 1, 3] {
        check(Ideal::zero(n), vec![Corner::unbounded(n)]);
        check(Ideal::unit(n), vec![]);
    }
    check(Ideal::new(1, [[5]]), corners(&[[5]]));
    check(Ideal::new(3, [[2, 0, 3]]), corners(&[[2, 0, 0], [0, 0, 3]]));
    check(products(2, &[&[1, 1], &[1, 2]]), corners(&[[1, 0], [2, 1]]));
    check(Ideal::new(2, [[6, 0], [5, 2], [2, 4], [0, 6]]), corners(&[[6, 2], [5, 4], [2, 6]]));
    check(
        Ideal::new(3, [[4, 0, 0], [0, 4, 0], [3, 2, 2], [1, 3, 2], [2, 1, 3]]),
        corners(&[[4, 4, 2], [4, 2, 3], [3, 3, 3], [4, 1, 0], [2, 3, 0], [1, 4, 0]]),
    );
    check(
        Ideal::new(3, [[1, 3, 1], [1, 2, 2], [0, 3, 2], [0, 2, 3]]),
        corners(&[[0, 2, 0], [1, 3, 3], [0, 3, 2], [1, 0, 2], [0, 0, 1]]),
    );
    check(
        Ideal::new(3, [[2, 5, 1], [1, 3, 3], [0, 4, 2], [0, 2, 4], [3, 0, 0], [0, 6, 0], [0, 0, 5]]),
        corners(&[[3, 6, 1], [2, 6, 2], [3, 5, 2], [3, 4, 3], [1, 4, 4], [3, 3, 4], [3, 2, 5]]),
    );
    check(Ideal::new(3, [[2, 1, 1], [0, 3, 1], [0, 0, 3]]), corners(&[[0, 0, 1], [0, 1, 3], [2, 3, 3]]));
}

/// Lemma 39 needs one cone for each exponent, so it stops at a limit where the others answer.
#[test]
fn the_size_of_an_exponent_costs_nothing() {
    const E: u32 = 1_000_000_000;
    let ideal = Ideal::new(3, [[E, E, 0], [0, E, E], [E, 0, E]]);
    for (name, answer) in answers(&ideal, || Meter::limited(1000, 100), Ok(())) {
        let expected = if name == "cones" {
            Err(Stop::Size { limit: 100 })
        } else {
            Ok(sorted(corners(&[[E, E, 0], [0, E, E], [E, 0, E]])))
        };
        assert_eq!(answer.map(sorted), expected, "{name}");
    }
}

#[test]
fn all_stop_on_request_and_at_each_limit() {
    let edges: Vec<[usize; 2]> = (0..40).map(|i| [2 * i + 1, 2 * i + 2]).collect();
    let ideal = products(80, &Vec::from_iter(edges.iter().map(|edge| &edge[..])));
    let all_give = |ideal: &Ideal, meter: fn() -> Meter, reply, stop| {
        answers(ideal, meter, reply).into_iter().for_each(|(name, answer)| assert_eq!(answer, Err(stop), "{name}"));
    };
    all_give(&products(2, &[&[1, 2]]), Meter::unlimited, Err(Stop::Requested), Stop::Requested);
    all_give(&ideal, || Meter::limited(5000, usize::MAX), Ok(()), Stop::Operations { limit: 5000 });
    all_give(&ideal, || Meter::limited(u64::MAX, 300), Ok(()), Stop::Size { limit: 300 });
}

#[test]
fn depth_does_not_use_the_stack() {
    on_a_small_stack(|| {
        let (ideal, meter) = (Ideal::new(1200, [vec![1; 1200]]), Meter::unlimited());
        assert_eq!(splitting::decompose(&ideal, &meter, |_| Ok(())).unwrap().len(), 1200);
        let deep = recursive::decompose(&pure_powers(600, 2), &Meter::limited(u64::MAX, 170_000), |_| Ok(()));
        assert_eq!(deep, Err(Stop::Size { limit: 170_000 }));

        let mut options = Options::basic();
        options.pivot = Pivot::Maximum;
        let stairs = Ideal::new(2, (0..=1200).map(|i| [i, 1200 - i]));
        assert_eq!(slice::decompose(&stairs, &options, &meter, |_| Ok(())).unwrap().len(), 1200);
    });
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn all_agree_with_the_definition(ideal in prop_oneof![ideals(0..=5, 8, 3), ideals(3..=3, 12, 7), ideals(7..=7, 8, 1)]) {
        check(ideal.clone(), components_by_definition(&ideal));
    }

    #[test]
    fn each_slice_holds_the_corners_in_its_region(
        ideal in ideals(4..=4, 7, 4),
        first_pivot in prop::option::of(vec(0..=3u32, 4)),
        switches in any::<[bool; 4]>(),
    ) {
        let mut options = Options::default();
        options.first_pivot = first_pivot.map(Monomial::from);
        [options.simplify, options.lower_bounds, options.independence, options.two_variables] = switches;
        let (expected, lcm) = (components_by_definition(&ideal), ideal.lcm());
        let msm = Vec::from_iter(expected.iter().map(|b| Monomial::from_iter((0..4).map(|k| lcm[k].min(b[k] - 1)))));

        let found = slice::decompose(&ideal, &options, &Meter::unlimited(), |event| {
            if let slice::Event::Base { slice, content, .. } = event && slice.variables.len() == 4 {
                let q = &slice.multiplier;
                let inside = |m: &&Monomial| q.divides(m) && !slice.excluded.contains(&m.colon(q));
                assert!(content.iter().all(|m| inside(&m) && msm.contains(m)));
                // Simplifying forgets parts of S that exclude nothing from this slice's own ideal.
                assert!(options.simplify || msm.iter().filter(inside).count() == content.len());
            }
            Ok(())
        });
        prop_assert_eq!(found.map(sorted), Ok(expected));
    }
}
