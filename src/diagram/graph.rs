//! What every kind of diagram shows: states in a row, and one arrow for each pair with moves.

use super::label::Spelling;
use super::order::{order, traps};
use super::text::{Charset, printable};
use crate::automata::{Automaton, StateId};

pub struct Node {
    pub state: StateId,
    pub name: String,
    pub accepting: bool,
}

/// Its ends are places in the row.
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

impl Arrow {
    pub fn left(&self) -> usize {
        self.from.min(self.to)
    }

    pub fn right(&self) -> usize {
        self.from.max(self.to)
    }

    /// 0 for a loop, 1 between neighbours.
    pub fn span(&self) -> usize {
        self.from.abs_diff(self.to)
    }

    pub fn is_forward(&self) -> bool {
        self.from < self.to
    }
}

pub struct Graph {
    /// From left to right; the first is the initial state.
    pub nodes: Vec<Node>,
    /// Shortest first, so an arrow comes after all those that it must pass over.
    pub arrows: Vec<Arrow>,
}

impl Graph {
    pub fn whole(automaton: &Automaton) -> Graph {
        Graph::new(automaton, Charset::Unicode, false, &[])
    }

    /// `earlier` is a row whose order to keep, or empty.
    pub fn new(
        automaton: &Automaton,
        charset: Charset,
        hide_trap: bool,
        earlier: &[StateId],
    ) -> Graph {
        let nfa = &automaton.nfa;
        if nfa.state_count() == 0 {
            return Graph { nodes: Vec::new(), arrows: Vec::new() };
        }
        let hidden = if hide_trap { traps(nfa) } else { vec![false; nfa.state_count()] };
        let row = order(nfa, &hidden, earlier);
        let mut places = vec![None; nfa.state_count()];
        row.iter().enumerate().for_each(|(place, state)| places[state.index()] = Some(place));

        let spelling = Spelling::new(&automaton.alphabet, charset);
        let mut arrows = Vec::new();
        let mut moves = Vec::new();
        for (from, &state) in row.iter().enumerate() {
            moves.clear();
            for label in nfa.labels() {
                let targets = nfa.targets(state, label).iter();
                moves.extend(targets.filter_map(|to| Some((places[to.index()]?, label))));
            }
            moves.sort_unstable();
            arrows.extend(moves.chunk_by(|a, b| a.0 == b.0).map(|parallel| Arrow {
                from,
                to: parallel[0].0,
                label: spelling.label(parallel.iter().map(|&(_, label)| label)),
            }));
        }
        arrows.sort_unstable_by_key(|arrow| (arrow.span(), arrow.left(), arrow.from));

        let node = |state| Node {
            state,
            name: printable(automaton.name(state), charset),
            accepting: nfa.is_accepting(state),
        };
        Graph { nodes: row.into_iter().map(node).collect(), arrows }
    }
}
