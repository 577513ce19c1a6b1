//! An NFA's tree of computations on the tape's word, laid out from left to right on a grid. The nodes
//! that have read as much share their columns, and a branch takes the highest row that is free.

use crate::automata::delta::{BranchEnd, tree};
use crate::automata::{Label, Nfa, StateId, Symbol};

/// The most moves, times places in the word, for which the tree is made.
const MOST_BRANCHES: usize = 20_000;

pub struct TreeNode {
    pub state: StateId,
    /// The node before it and the move's label, for all but the root.
    pub parent: Option<(usize, Label)>,
    /// The symbols read on the way to it.
    pub read: usize,
    pub end: BranchEnd,
    pub column: usize,
    pub row: usize,
}

/// Each node is before its children.
pub struct ComputationTree {
    pub nodes: Vec<TreeNode>,
}

impl ComputationTree {
    /// `None` if it would be too large. A cell is `None` where its symbol is outside the alphabet.
    pub fn new(nfa: &Nfa, tape: &[Option<Symbol>]) -> Option<ComputationTree> {
        let word: Vec<Symbol> = tape.iter().map_while(|&cell| cell).collect();
        if nfa.move_count().saturating_mul(word.len() + 1) > MOST_BRANCHES {
            return None;
        }
        let mut nodes: Vec<TreeNode> = Vec::new();
        let mut ancestors: Vec<usize> = Vec::new();
        for node in tree(nfa, &word) {
            ancestors.truncate(node.depth);
            let parent = ancestors.last().copied().zip(node.by.map(|step| step.label));
            // For now, the column counts the ε-moves since the last symbol.
            let (read, column) = match parent {
                None => (0, 0),
                Some((parent, Some(_))) => (nodes[parent].read + 1, 0),
                Some((parent, None)) => (nodes[parent].read, nodes[parent].column + 1),
            };
            let is_cut_short = word.len() < tape.len()
                && matches!(node.end, BranchEnd::Accepts | BranchEnd::Rejects);
            let end = if is_cut_short { BranchEnd::Stuck } else { node.end };
            ancestors.push(nodes.len());
            nodes.push(TreeNode { state: node.state, parent, read, end, column, row: 0 });
        }
        let mut tree = ComputationTree { nodes };
        tree.place_in_columns(word.len());
        tree.place_in_rows();
        Some(tree)
    }

    fn place_in_columns(&mut self, symbols: usize) {
        let mut starts = vec![0; symbols + 2];
        for node in &self.nodes {
            starts[node.read + 1] = starts[node.read + 1].max(node.column + 1);
        }
        (1..starts.len()).for_each(|read| starts[read] += starts[read - 1]);
        self.nodes.iter_mut().for_each(|node| node.column += starts[node.read]);
    }

    /// A node's first child is on its row, so each such line of nodes is placed at once.
    fn place_in_rows(&mut self) {
        let mut free_rows = vec![0; self.columns()];
        let mut first = 0;
        while first < self.nodes.len() {
            let mut last = first;
            while self.has_children(last) {
                last += 1;
            }
            let parent = self.nodes[first].parent.map(|(parent, _)| &self.nodes[parent]);
            let taken =
                &mut free_rows[parent.map_or(0, |it| it.column + 1)..=self.nodes[last].column];
            let row = taken.iter().copied().max().unwrap_or(0);
            taken.fill(row + 1);
            self.nodes[first..=last].iter_mut().for_each(|node| node.row = row);
            first = last + 1;
        }
    }

    pub fn has_children(&self, node: usize) -> bool {
        self.nodes.get(node + 1).and_then(|next| next.parent).is_some_and(|(it, _)| it == node)
    }

    pub fn columns(&self) -> usize {
        self.nodes.iter().map(|node| node.column + 1).max().unwrap_or(0)
    }

    pub fn rows(&self) -> usize {
        self.nodes.iter().map(|node| node.row + 1).max().unwrap_or(0)
    }

    /// The nodes from the root to this one.
    pub fn branch(&self, node: usize) -> Vec<&TreeNode> {
        let upwards = std::iter::successors(Some(node), |&it| Some(self.nodes[it].parent?.0));
        let mut branch: Vec<&TreeNode> = upwards.map(|index| &self.nodes[index]).collect();
        branch.reverse();
        branch
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automata::testing::{accepts, all_words, any_nfa, seeded};
    use proptest::prelude::*;
    use std::collections::BTreeSet;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn no_two_branches_share_a_cell_and_one_accepts_just_if_the_automaton_does(automaton in any_nfa(4)) {
            for word in all_words(2, 3) {
                let tape: Vec<_> = word.iter().copied().map(Some).collect();
                let nodes = ComputationTree::new(&automaton.nfa, &tape).unwrap().nodes;
                let has_accepting = nodes.iter().any(|node| node.end == BranchEnd::Accepts);
                prop_assert_eq!(has_accepting, accepts(&automaton.nfa, &word));
                // Each cell belongs to the fork of one parent.
                let mut cells = BTreeSet::new();
                for node in &nodes[1..] {
                    let index = node.parent.unwrap().0;
                    let parent = &nodes[index];
                    prop_assert!(parent.row <= node.row && parent.column < node.column);
                    cells.extend((parent.row..node.row).map(|row| (parent.column + 1, row, index)));
                    cells.extend((parent.column + 1..=node.column).map(|column| (column, node.row, index)));
                }
                let places: BTreeSet<_> = cells.iter().map(|&(column, row, _)| (column, row)).collect();
                prop_assert_eq!(places.len(), cells.len());
                let own: BTreeSet<_> = nodes.iter().map(|node| (node.column, node.row)).collect();
                prop_assert_eq!(own.len(), nodes.len());
            }
        }
    }
}
