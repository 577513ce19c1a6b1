//! The first words of a language: shortest first, then in alphabet order.

use super::{Dfa, StateId, Symbol, Word};

/// The tree of a breadth-first search, from which the word that leads to a node can be read back.
/// Node 0 is the root.
pub struct WordTree(Vec<(u32, Symbol)>);

impl WordTree {
    pub fn new() -> WordTree {
        WordTree(vec![(0, Symbol::new(0))])
    }

    /// Adds the node reached from `parent` by `symbol`, and returns it.
    pub fn push(&mut self, parent: usize, symbol: Symbol) -> usize {
        self.0.push((parent as u32, symbol));
        self.0.len() - 1
    }

    pub fn word(&self, mut node: usize) -> Word {
        let mut word = Vec::new();
        while node != 0 {
            word.push(self.0[node].1);
            node = self.0[node].0 as usize;
        }
        word.reverse();
        word
    }
}

/// The first `count` words that lead from `start` to a state for which `goal` holds.
/// No state needs more than `count` visits, so the cost is `count` times the size of the table.
pub fn first_words_to(
    dfa: &Dfa,
    start: StateId,
    goal: impl Fn(StateId) -> bool,
    count: usize,
) -> Vec<Word> {
    let mut visits = vec![0; dfa.state_count()];
    visits[start.index()] = 1;
    let (mut trail, mut queue, mut words) = (WordTree::new(), vec![start], Vec::new());
    let mut node = 0;
    while words.len() < count
        && let Some(&state) = queue.get(node)
    {
        if goal(state) {
            words.push(trail.word(node));
        }
        for symbol in dfa.symbols() {
            if let Some(to) = dfa.next(state, symbol).filter(|to| visits[to.index()] < count) {
                visits[to.index()] += 1;
                trail.push(node, symbol);
                queue.push(to);
            }
        }
        node += 1;
    }
    words
}

pub fn first_words(dfa: &Dfa, count: usize) -> Vec<Word> {
    first_words_to(dfa, dfa.initial, |state| dfa.is_accepting(state), count)
}

/// The first words that the DFA rejects.
pub fn first_words_outside(dfa: &Dfa, count: usize) -> Vec<Word> {
    first_words(&super::complete::complete_dfa(dfa.clone()).swapped(), count)
}
