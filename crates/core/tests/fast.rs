//! The fast paths against the teaching algorithm.

mod common;

use common::{ideals, seeded, sorted};
use proptest::prelude::*;
use staircase_core::{Meter, fast, irreducible::incremental, silent};

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn small_ideals(ideal in ideals(0..=5, 12, 4)) {
        let expected = sorted(incremental::decompose(&ideal, &Meter::unlimited(), |event| silent(event))?);
        let dimension = expected.iter().map(|corner| ideal.variables() - corner.support().count()).max();
        prop_assert_eq!(fast::components(&ideal, usize::MAX)?, expected);
        prop_assert_eq!(fast::dimension(&ideal, &Meter::unlimited())?, dimension);
    }
}
