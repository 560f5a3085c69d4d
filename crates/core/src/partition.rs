//! The sets of variables that some monomials connect, by union–find.

/// Each variable points to an earlier one of its block, or to itself.
pub(crate) struct Partition(Vec<usize>);

impl Partition {
    pub(crate) fn new(variables: usize) -> Self {
        Self((0..variables).collect())
    }

    /// The first variable of this one's block.
    pub(crate) fn leader(&mut self, mut k: usize) -> usize {
        while self.0[k] != k {
            self.0[k] = self.0[self.0[k]];
            k = self.0[k];
        }
        k
    }

    pub(crate) fn join(&mut self, mut variables: impl Iterator<Item = usize>) {
        let Some(first) = variables.next() else { return };
        for k in variables {
            let (a, b) = (self.leader(first), self.leader(k));
            self.0[a.max(b)] = a.min(b);
        }
    }

    /// These variables, grouped by block.
    pub(crate) fn blocks(&mut self, variables: impl Iterator<Item = usize>) -> Vec<Vec<usize>> {
        let mut blocks = vec![Vec::new(); self.0.len()];
        variables.for_each(|k| blocks[self.leader(k)].push(k));
        blocks.retain(|block| !block.is_empty());
        blocks
    }
}
