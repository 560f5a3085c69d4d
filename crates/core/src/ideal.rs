//! Monomial ideals, held by their minimal generators.

use std::collections::HashSet;

use crate::{Exponent, Monomial, minimize::minimize};

/// A monomial ideal of k[x₁, …, xₙ]. Equality ignores the order of the generators.
#[derive(Clone, Debug, Eq)]
pub struct Ideal {
    variables: usize,
    generators: Vec<Monomial>,
}

impl Ideal {
    /// The ideal that these monomials generate. The minimal ones keep the order in which they were given.
    ///
    /// # Panics
    /// If a monomial has the wrong number of exponents, or an exponent of 2³¹ or more: algorithms need room above.
    pub fn new(variables: usize, monomials: impl IntoIterator<Item = impl Into<Monomial>>) -> Self {
        let monomials: Vec<Monomial> = monomials.into_iter().map(Into::into).collect();
        for monomial in &monomials {
            assert_eq!(monomial.len(), variables, "a monomial has one exponent for each variable");
            assert!(monomial.iter().fold(0, |bits, e| bits | e) < 1 << 31, "exponents are below 2³¹");
        }
        Self::from_minimal(variables, minimize(monomials))
    }

    /// For algorithms that know that no generator divides another.
    pub(crate) fn from_minimal(variables: usize, generators: Vec<Monomial>) -> Self {
        Self { variables, generators }
    }

    pub fn zero(variables: usize) -> Self {
        Self::from_minimal(variables, Vec::new())
    }

    pub fn unit(variables: usize) -> Self {
        Self::from_minimal(variables, vec![Monomial::one(variables)])
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    /// Min(I).
    pub fn generators(&self) -> &[Monomial] {
        &self.generators
    }

    pub fn is_zero(&self) -> bool {
        self.generators.is_empty()
    }

    pub fn is_unit(&self) -> bool {
        self.generators.first().is_some_and(Monomial::is_one)
    }

    /// A generator that divides the monomial, if it is in the ideal.
    pub fn divisor_of(&self, monomial: &[Exponent]) -> Option<&Monomial> {
        self.generators.iter().find(|generator| generator.divides(monomial))
    }

    pub fn contains(&self, monomial: &[Exponent]) -> bool {
        self.divisor_of(monomial).is_some()
    }

    /// The least common multiple of the minimal generators.
    pub fn lcm(&self) -> Monomial {
        self.generators.iter().fold(Monomial::one(self.variables), |lcm, generator| lcm.lcm(generator))
    }

    /// Whether the ideal contains a power of each variable.
    pub fn is_artinian(&self) -> bool {
        self.is_unit() || self.generators.iter().filter_map(Monomial::pure_variable).count() == self.variables
    }

    /// Whether no variable has the same positive exponent in two minimal generators.
    pub fn is_generic(&self) -> bool {
        let mut powers = HashSet::new();
        self.generators.iter().all(|generator| generator.support().all(|k| powers.insert((k, generator[k]))))
    }

    pub fn is_squarefree(&self) -> bool {
        self.generators.iter().all(|generator| generator.iter().all(|&exponent| exponent <= 1))
    }

    pub fn radical(&self) -> Self {
        let squarefree = |generator: &Monomial| generator.iter().map(|&e| e.min(1)).collect::<Monomial>();
        Self::new(self.variables, self.generators.iter().map(squarefree))
    }

    /// I + ⟨m⟩.
    pub fn plus(&self, monomial: &Monomial) -> Self {
        if self.contains(monomial) {
            return self.clone();
        }
        let kept = self.generators.iter().filter(|generator| !monomial.divides(generator));
        Self::from_minimal(self.variables, kept.chain([monomial]).cloned().collect())
    }

    /// I : m.
    pub fn colon(&self, monomial: &Monomial) -> Self {
        Self::new(self.variables, self.generators.iter().map(|generator| generator.colon(monomial)))
    }

    /// I ∩ J, from the least common multiples of all pairs of generators.
    pub fn intersection(&self, other: &Self) -> Self {
        let pairs = self.generators.iter().flat_map(|a| other.generators.iter().map(move |b| a.lcm(b)));
        Self::new(self.variables, pairs)
    }
}

impl PartialEq for Ideal {
    fn eq(&self, other: &Self) -> bool {
        fn set(ideal: &Ideal) -> HashSet<&Monomial> {
            ideal.generators.iter().collect()
        }
        self.variables == other.variables && set(self) == set(other)
    }
}
