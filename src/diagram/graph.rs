//! What every kind of diagram shows: states, and one arrow for each pair of them with moves.

use super::label::Spelling;
use super::text::{Charset, printable};
use super::traps::{is_plain_trap, traps};
use crate::automata::{Automaton, StateId};

/// States joined by arrows that carry any text, such as the expressions of state elimination.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LabelledGraph {
    /// Each name, and whether it accepts. A [`StateId`] counts from the first, the initial state.
    pub states: Vec<(String, bool)>,
    /// From, to and label. Parallel arrows are drawn as one, with commas between their labels.
    pub arrows: Vec<(StateId, StateId, String)>,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub state: StateId,
    pub name: String,
    pub accepting: bool,
    /// Whether it rejects and loops on every symbol.
    pub is_trap: bool,
}

/// Its ends count nodes.
#[derive(Clone, Debug)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

impl Arrow {
    pub fn is_loop(&self) -> bool {
        self.from == self.to
    }

    pub fn is_epsilon(&self) -> bool {
        matches!(self.label.as_str(), "ε" | "eps")
    }
}

#[derive(Clone, Debug, Default)]
pub struct Graph {
    /// The initial state, and then the others in the order of their table.
    pub nodes: Vec<Node>,
    /// Sorted by their ends.
    pub arrows: Vec<Arrow>,
}

impl Graph {
    pub fn whole(automaton: &Automaton, charset: Charset) -> Graph {
        Graph::without(automaton, charset, &vec![false; automaton.nfa.state_count()])
    }

    /// Leaves out the states from which nothing can be accepted, and the arrows into them.
    pub fn without_traps(automaton: &Automaton, charset: Charset) -> Graph {
        Graph::without(automaton, charset, &traps(&automaton.nfa))
    }

    fn without(automaton: &Automaton, charset: Charset, hidden: &[bool]) -> Graph {
        let nfa = &automaton.nfa;
        let mut states: Vec<StateId> = nfa.states().filter(|q| !hidden[q.index()]).collect();
        states.sort_by_key(|&state| state != nfa.initial);
        let mut node_of = vec![None; nfa.state_count()];
        states.iter().enumerate().for_each(|(node, state)| node_of[state.index()] = Some(node));

        let spelling = Spelling::new(&automaton.alphabet, charset);
        let mut arrows = Vec::new();
        let mut moves = Vec::new();
        for (from, &state) in states.iter().enumerate() {
            moves.clear();
            for label in nfa.labels() {
                let targets = nfa.targets(state, label).iter();
                moves.extend(targets.filter_map(|to| Some((node_of[to.index()]?, label))));
            }
            moves.sort_unstable();
            arrows.extend(moves.chunk_by(|a, b| a.0 == b.0).map(|parallel| Arrow {
                from,
                to: parallel[0].0,
                label: spelling.label(parallel.iter().map(|&(_, label)| label)),
            }));
        }
        let node = |state| Node {
            state,
            name: printable(automaton.name(state), charset),
            accepting: nfa.is_accepting(state),
            is_trap: state != nfa.initial && is_plain_trap(nfa, state),
        };
        Graph { nodes: states.into_iter().map(node).collect(), arrows }
    }

    /// An arrow with an end that is no state is left out.
    pub fn labelled(graph: &LabelledGraph, charset: Charset) -> Graph {
        let count = graph.states.len();
        let nodes = StateId::all(count).zip(&graph.states).map(|(state, (name, accepting))| Node {
            state,
            name: printable(name, charset),
            accepting: *accepting,
            is_trap: false,
        });
        let mut given: Vec<_> = graph.arrows.iter().collect();
        given.retain(|(from, to, _)| from.index() < count && to.index() < count);
        given.sort_by_key(|(from, to, _)| (*from, *to));
        let arrows = given.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).map(|parallel| {
            let labels: Vec<&str> = parallel.iter().map(|(_, _, label)| label.as_str()).collect();
            let (from, to, _) = parallel[0];
            let label = printable(&labels.join(","), charset);
            Arrow { from: from.index(), to: to.index(), label }
        });
        Graph { nodes: nodes.collect(), arrows: arrows.collect() }
    }

    /// Which of the arrows joins these nodes.
    pub fn find(&self, from: usize, to: usize) -> Option<usize> {
        self.arrows.binary_search_by_key(&(from, to), |arrow| (arrow.from, arrow.to)).ok()
    }

    /// Each pair of different nodes with an arrow between them, once.
    pub fn pairs(&self) -> Vec<[usize; 2]> {
        let is_first = |a: &&Arrow| !a.is_loop() && (a.from < a.to || !self.is_two_way(a));
        self.arrows.iter().filter(is_first).map(|arrow| [arrow.from, arrow.to]).collect()
    }

    /// Whether another arrow runs the opposite way.
    pub fn is_two_way(&self, arrow: &Arrow) -> bool {
        !arrow.is_loop() && self.find(arrow.to, arrow.from).is_some()
    }
}
