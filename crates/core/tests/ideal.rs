mod common;

use common::{ideals, monomials_dividing, seeded};
use proptest::{collection::vec, prelude::*};
use staircase_core::{Ideal, Monomial};

#[test]
fn genericity_is_as_in_gao_zhu_section_2() {
    assert!(Ideal::new(3, [[4, 0, 0], [0, 4, 0], [3, 2, 1], [1, 3, 2], [2, 1, 3]]).is_generic());
    assert!(!Ideal::new(3, [[4, 0, 0], [0, 4, 0], [3, 2, 2], [1, 3, 2], [2, 1, 3]]).is_generic());
    assert!(!Ideal::new(3, [[1, 1, 0], [0, 1, 1], [1, 0, 1], [0, 0, 2]]).is_generic());
}

#[test]
fn an_artinian_ideal_contains_a_power_of_each_variable() {
    assert!(Ideal::new(2, [[2, 0], [1, 1], [0, 3]]).is_artinian());
    assert!(!Ideal::new(2, [[2, 0], [1, 1]]).is_artinian());
    assert!(Ideal::unit(2).is_artinian() && Ideal::zero(0).is_artinian() && !Ideal::zero(1).is_artinian());
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn minimal_generators_are_those_that_no_other_divides(
        rows in (1..=9usize).prop_flat_map(|n| vec(vec(0..=6u32, n), 1..300)),
    ) {
        let given: Vec<Monomial> = rows.iter().cloned().map(Monomial::from).collect();
        let is_minimal = |&i: &usize| {
            !given[..i].contains(&given[i]) && given.iter().all(|m| *m == given[i] || !m.divides(&given[i]))
        };
        let expected: Vec<Monomial> = (0..given.len()).filter(is_minimal).map(|i| given[i].clone()).collect();
        prop_assert_eq!(Ideal::new(rows[0].len(), rows).generators().to_vec(), expected);
    }

    #[test]
    fn operations_contain_the_right_monomials(i in ideals(3..=3, 5, 3), j in ideals(3..=3, 5, 3), m in vec(0..=3u32, 3)) {
        let m = Monomial::from(m);
        let (sum, colon, intersection) = (i.plus(&m), i.colon(&m), i.intersection(&j));
        for t in monomials_dividing(&[4, 4, 4]) {
            prop_assert_eq!(sum.contains(&t), i.contains(&t) || m.divides(&t));
            prop_assert_eq!(colon.contains(&t), i.contains(&t.checked_mul(&m).unwrap()));
            prop_assert_eq!(intersection.contains(&t), i.contains(&t) && j.contains(&t));
        }
    }
}
