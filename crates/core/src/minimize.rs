//! Minimal generators, by divide and conquer.
//!
//! A divisor of any monomial in a group divides the group's lcm, and has a lower degree than its highest member. So the
//! monomials are halved into ever closer groups, each with an ever shorter list of suspects. In few variables, or in
//! one degree, p monomials cost about p log p; the worst case is p².

use crate::{Exponent, Monomial};

/// Below this many pairs, halving costs more than comparing them all.
const FEW_PAIRS: usize = 512;

/// The monomials that no other divides, each once, in their given order.
pub(crate) fn minimize(monomials: Vec<Monomial>) -> Vec<Monomial> {
    let mut entries: Vec<Entry> = monomials.iter().enumerate().map(Entry::new).collect();
    entries.sort_unstable_by(|a, b| (a.degree, &a.powers, a.position).cmp(&(b.degree, &b.powers, b.position)));
    entries.dedup_by(|later, first| later.powers == first.powers);

    let mut is_minimal = vec![false; monomials.len()];
    let suspects: Vec<&Entry> = entries.iter().collect();
    mark_minimal(&mut suspects.clone(), &suspects, &mut is_minimal);
    monomials.into_iter().zip(is_minimal).filter_map(|(monomial, keep)| keep.then_some(monomial)).collect()
}

struct Entry<'a> {
    position: usize,
    exponents: &'a [Exponent],
    /// The variables that occur, with their exponents, so that absent variables cost nothing.
    powers: Vec<(u32, Exponent)>,
    degree: u64,
}

impl<'a> Entry<'a> {
    fn new((position, monomial): (usize, &'a Monomial)) -> Self {
        let powers = monomial.support().map(|k| (k as u32, monomial[k])).collect();
        Self { position, exponents: monomial, powers, degree: monomial.degree() }
    }

    fn divides(&self, other: &[Exponent]) -> bool {
        self.powers.iter().all(|&(k, exponent)| exponent <= other[k as usize])
    }
}

/// The suspects come by increasing degree, and include a divisor of each member of the group that has one.
fn mark_minimal(group: &mut [&Entry], suspects: &[&Entry], is_minimal: &mut [bool]) {
    let Some(highest) = group.iter().map(|member| member.degree).max() else { return };
    let suspects = &suspects[..suspects.partition_point(|suspect| suspect.degree < highest)];
    if group.len() <= 4 || group.len().saturating_mul(suspects.len()) <= FEW_PAIRS {
        for member in group {
            let mut lower = suspects.iter().take_while(|suspect| suspect.degree < member.degree);
            is_minimal[member.position] = !lower.any(|suspect| suspect.divides(member.exponents));
        }
        return;
    }

    let (lcm, widest) = lcm_and_widest_variable(group);
    let suspects: Vec<&Entry> = suspects.iter().copied().filter(|suspect| suspect.divides(&lcm)).collect();
    let middle = group.len() / 2;
    group
        .select_nth_unstable_by(middle, |a, b| (a.exponents[widest], &a.powers).cmp(&(b.exponents[widest], &b.powers)));
    let (low, high) = group.split_at_mut(middle);
    mark_minimal(low, &suspects, is_minimal);
    mark_minimal(high, &suspects, is_minimal);
}

/// The widest variable is the one in which the members lie furthest below their lcm.
fn lcm_and_widest_variable(group: &[&Entry]) -> (Vec<Exponent>, usize) {
    let variables = group[0].exponents.len();
    let (mut lcm, mut sums) = (vec![0; variables], vec![0; variables]);
    for &(k, exponent) in group.iter().flat_map(|member| &member.powers) {
        lcm[k as usize] = exponent.max(lcm[k as usize]);
        sums[k as usize] += u64::from(exponent);
    }
    let shortfall = |&k: &usize| u64::from(lcm[k]) * group.len() as u64 - sums[k];
    let widest = (0..variables).max_by_key(shortfall).unwrap_or_default();
    (lcm, widest)
}
