//! δ*: the machine of the course, reading a word from its tape.

use super::closure::Stepper;
use super::{Move, Nfa, StateId, Symbol};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// Why the machine stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Stop {
    Accepted,
    /// The word ended outside the accepting states.
    Rejected,
    NoMove,
    /// The symbol under the head is not in the alphabet.
    Foreign,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    /// The states before the first symbol and after each symbol read. No set is empty.
    pub sets: Vec<Vec<StateId>>,
    pub stop: Stop,
}

impl Run {
    pub fn accepted(&self) -> bool {
        self.stop == Stop::Accepted
    }

    /// How many symbols were read.
    pub fn read(&self) -> usize {
        self.sets.len() - 1
    }

    pub fn last(&self) -> &[StateId] {
        &self.sets[self.read()]
    }
}

/// A cell of the tape is `None` where its symbol is outside the alphabet.
pub fn run(nfa: &Nfa, tape: impl IntoIterator<Item = Option<Symbol>>) -> Run {
    let mut stepper = Stepper::new(nfa);
    let mut run = Run { sets: vec![stepper.start()], stop: Stop::Rejected };
    for cell in tape {
        match cell.map(|symbol| stepper.step(run.last(), symbol)) {
            None => return Run { stop: Stop::Foreign, ..run },
            Some(set) if set.is_empty() => return Run { stop: Stop::NoMove, ..run },
            Some(set) => run.sets.push(set),
        }
    }
    if nfa.any_accepting(run.last()) {
        run.stop = Stop::Accepted;
    }
    run
}

pub fn run_word(nfa: &Nfa, word: &[Symbol]) -> Run {
    run(nfa, word.iter().copied().map(Some))
}

/// The moves that can follow once `read` symbols of the word are read, each with the new count.
fn options<'a>(
    nfa: &'a Nfa,
    word: &[Symbol],
    (from, read): (StateId, usize),
) -> impl Iterator<Item = (Move, usize)> + 'a {
    let labels = word.get(read).map(|&symbol| (Some(symbol), read + 1));
    labels.into_iter().chain([(None, read)]).flat_map(move |(label, read)| {
        nfa.targets(from, label).iter().map(move |&to| (Move { from, label, to }, read))
    })
}

/// A shortest path that reads the whole word and ends in a state for which `goal` holds.
pub fn path(nfa: &Nfa, word: &[Symbol], goal: impl Fn(StateId) -> bool) -> Option<Vec<Move>> {
    let start = (nfa.initial, 0);
    let mut came_by = FxHashMap::from_iter([(start, None::<Move>)]);
    let mut queue = VecDeque::from([start]);
    while let Some(mut at) = queue.pop_front() {
        if at.1 == word.len() && goal(at.0) {
            let mut moves = Vec::new();
            while let Some(step) = came_by[&at] {
                moves.push(step);
                at = (step.from, at.1 - usize::from(step.label.is_some()));
            }
            moves.reverse();
            return Some(moves);
        }
        for (step, read) in options(nfa, word, at) {
            came_by.entry((step.to, read)).or_insert_with(|| {
                queue.push_back((step.to, read));
                Some(step)
            });
        }
    }
    None
}

/// What became of a node of the tree of computations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum BranchEnd {
    Continues,
    Accepts,
    Rejects,
    Stuck,
    /// The same state, at the same place in the word, is already in the tree.
    Repeats,
}

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub depth: usize,
    /// `None` for the root.
    pub by: Option<Move>,
    pub state: StateId,
    pub end: BranchEnd,
}

/// The tree of computations, each node before its children. A repeated subtree is shown once, so the
/// tree has at most one inner node for each state and place in the word.
pub fn tree(nfa: &Nfa, word: &[Symbol]) -> Vec<Node> {
    let mut nodes = Vec::new();
    let mut seen = rustc_hash::FxHashSet::default();
    let mut stack = vec![(0, None, nfa.initial, 0)];
    while let Some((depth, by, state, read)) = stack.pop() {
        let children: Vec<_> = options(nfa, word, (state, read)).collect();
        let first_visit = seen.insert((state, read));
        let end = match (read == word.len(), children.is_empty()) {
            (true, _) if nfa.is_accepting(state) => BranchEnd::Accepts,
            (true, true) => BranchEnd::Rejects,
            (false, true) => BranchEnd::Stuck,
            _ if first_visit => BranchEnd::Continues,
            _ => BranchEnd::Repeats,
        };
        nodes.push(Node { depth, by, state, end });
        if first_visit {
            stack.extend(
                children.into_iter().rev().map(|(m, read)| (depth + 1, Some(m), m.to, read)),
            );
        }
    }
    nodes
}
