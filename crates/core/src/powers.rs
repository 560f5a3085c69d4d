//! A monomial held by the variables that occur in it.

use crate::Exponent;

/// For a monomial that is tested against many others: its absent variables then cost nothing.
pub(crate) struct Powers(Vec<(usize, Exponent)>);

impl Powers {
    pub(crate) fn of(exponents: &[Exponent]) -> Self {
        Self(exponents.iter().copied().enumerate().filter(|&(_, exponent)| exponent > 0).collect())
    }

    /// The variables in which this monomial has a higher exponent than the other, in increasing order.
    pub(crate) fn excess<'a>(&'a self, other: &'a [Exponent]) -> impl DoubleEndedIterator<Item = usize> + 'a {
        self.0.iter().filter(|&&(k, exponent)| exponent > other[k]).map(|&(k, _)| k)
    }

    /// The only variable that keeps this monomial from dividing the other, if there is just one.
    pub(crate) fn only_excess(&self, other: &[Exponent]) -> Option<usize> {
        let mut excess = self.excess(other);
        excess.next().filter(|_| excess.next().is_none())
    }

    pub(crate) fn divides(&self, other: &[Exponent]) -> bool {
        self.excess(other).next().is_none()
    }
}
