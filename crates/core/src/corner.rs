//! Irreducible monomial ideals as the outer corners of a staircase (Gao–Zhu, section 2).

use std::{iter::zip, ops::Deref};

use serde::{Deserialize, Serialize};

use crate::{Exponent, Ideal, Monomial};

/// The exponent of a variable that is absent from a corner's ideal: x^∞ = 0.
pub const INFINITY: Exponent = Exponent::MAX;

/// The vector β of the irreducible ideal m^β = ⟨x₁^b₁, …, xₙ^bₙ⟩. Its entries are positive, and may be [`INFINITY`].
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Corner(Box<[Exponent]>);

impl Corner {
    /// The corner of the zero ideal.
    pub fn unbounded(variables: usize) -> Self {
        Self(vec![INFINITY; variables].into())
    }

    /// The entries with 0 for an absent variable, as Frobby and Galetto write them.
    pub fn exponents(&self) -> Monomial {
        self.iter().map(|&b| if b == INFINITY { 0 } else { b }).collect()
    }

    /// The variables that occur in m^β, which generate its radical.
    pub fn support(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.len()).filter(|&variable| self[variable] != INFINITY)
    }

    /// This corner with one entry replaced: β^(α,u) is `beta.with(u, alpha[u])`.
    pub fn with(&self, variable: usize, exponent: Exponent) -> Self {
        let mut changed = self.clone();
        changed.0[variable] = entry(exponent);
        changed
    }

    /// α ≺ β, which says that X^α is not in m^β.
    pub fn is_strictly_above(&self, alpha: &[Exponent]) -> bool {
        zip(alpha, self.iter()).all(|(a, b)| a < b)
    }

    /// β ≤ γ, which says that m^β contains m^γ and so is redundant beside it.
    pub fn is_within(&self, gamma: &Self) -> bool {
        zip(self.iter(), gamma.iter()).all(|(b, c)| b <= c)
    }

    pub fn ideal(&self) -> Ideal {
        Ideal::from_minimal(self.len(), self.support().map(|k| Monomial::pure_power(self.len(), k, self[k])).collect())
    }
}

fn entry(exponent: Exponent) -> Exponent {
    if exponent == 0 { INFINITY } else { exponent }
}

impl Deref for Corner {
    type Target = [Exponent];

    fn deref(&self) -> &[Exponent] {
        &self.0
    }
}

/// An absent variable may be given as 0 or as [`INFINITY`], here and in the `From` conversions.
impl FromIterator<Exponent> for Corner {
    fn from_iter<I: IntoIterator<Item = Exponent>>(exponents: I) -> Self {
        Self(exponents.into_iter().map(entry).collect())
    }
}

impl From<&[Exponent]> for Corner {
    fn from(exponents: &[Exponent]) -> Self {
        exponents.iter().copied().collect()
    }
}

impl<const N: usize> From<[Exponent; N]> for Corner {
    fn from(exponents: [Exponent; N]) -> Self {
        exponents.into_iter().collect()
    }
}
