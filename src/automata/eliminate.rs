//! State elimination: from an automaton to an expression. The state whose removal adds least goes
//! first. The expression can grow exponentially, so it is refused past a size that nobody would read.

use super::apen::apen;
use super::minimise::minimal_dfa;
use super::regex::{MOST_DEPTH, Regex};
use super::{Limit, Nfa, StateId, TooLarge};
use std::collections::{BTreeMap, BTreeSet};

/// Symbols on all the arrows together.
const MOST_SYMBOLS: usize = 20_000;
const TOO_LONG: TooLarge = TooLarge::Expression { most: MOST_SYMBOLS };
const MOST_STATES: usize = 2_000;

/// The automaton's states, between a new start and a new end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Node {
    Start,
    State(StateId),
    End,
}

/// An automaton whose arrows carry expressions.
#[derive(Default)]
pub struct Arrows {
    /// Each arrow's expression and its size.
    labels: BTreeMap<(Node, Node), (Regex, usize)>,
    /// The keys of `labels`, turned round.
    incoming: BTreeSet<(Node, Node)>,
    size: usize,
}

impl Arrows {
    pub fn iter(&self) -> impl Iterator<Item = (Node, Node, &Regex)> {
        self.labels.iter().map(|(&(from, to), (label, _))| (from, to, label))
    }

    fn take(&mut self, from: Node, to: Node) -> Regex {
        self.incoming.remove(&(to, from));
        let (label, size) = self.labels.remove(&(from, to)).unwrap_or((Regex::Empty, 0));
        self.size -= size;
        label
    }

    fn add(&mut self, from: Node, to: Node, option: Regex) -> Result<(), TooLarge> {
        let label = self.take(from, to).or(option);
        let size = label.size();
        self.size += size;
        if self.size > MOST_SYMBOLS || label.depth() > MOST_DEPTH {
            return Err(TOO_LONG);
        }
        self.labels.insert((from, to), (label, size));
        self.incoming.insert((to, from));
        Ok(())
    }

    /// The other nodes with an arrow into this one, and those with an arrow out of it.
    fn neighbours(&self, node: Node) -> (Vec<Node>, Vec<Node>) {
        let range = (node, Node::Start)..=(node, Node::End);
        let other = |&(_, other): &(Node, Node)| (other != node).then_some(other);
        let sources = self.incoming.range(range.clone()).filter_map(other).collect();
        (sources, self.labels.range(range).filter_map(|(key, _)| other(key)).collect())
    }

    /// How many symbols the arrows would gain if the node went.
    fn weight(&self, node: Node) -> usize {
        let (sources, targets) = self.neighbours(node);
        let size = |from, to| self.labels.get(&(from, to)).map_or(0, |label| label.1);
        sources.iter().map(|&from| size(from, node)).sum::<usize>()
            * targets.len().saturating_sub(1)
            + targets.iter().map(|&to| size(node, to)).sum::<usize>()
                * sources.len().saturating_sub(1)
            + size(node, node) * (sources.len() * targets.len()).saturating_sub(1)
    }

    fn remove(&mut self, node: Node) -> Result<(), TooLarge> {
        let (sources, targets) = self.neighbours(node);
        let around = self.take(node, node).starred();
        let exits: Vec<_> = targets.into_iter().map(|to| (to, self.take(node, to))).collect();
        for from in sources {
            let entry = self.take(from, node);
            for (to, exit) in &exits {
                self.add(from, *to, Regex::sequence([&entry, &around, exit]))?;
            }
        }
        Ok(())
    }
}

/// `on_step` sees the arrows at first, and again after each state is removed.
pub fn eliminate_with(
    nfa: &Nfa,
    mut on_step: impl FnMut(Option<StateId>, &Arrows),
) -> Result<Regex, TooLarge> {
    let notable = apen(nfa);
    let mut left: Vec<StateId> = nfa.states().filter(|&state| notable.is_useful(state)).collect();
    if left.len() > MOST_STATES {
        return Err(TOO_LONG);
    }
    let mut arrows = Arrows::default();
    if notable.is_useful(nfa.initial) {
        arrows.add(Node::Start, Node::State(nfa.initial), Regex::Epsilon)?;
    }
    for step in nfa.moves().filter(|m| notable.is_useful(m.from) && notable.is_useful(m.to)) {
        arrows.add(
            Node::State(step.from),
            Node::State(step.to),
            step.label.map_or(Regex::Epsilon, Regex::Symbol),
        )?;
    }
    for &state in left.iter().filter(|&&state| nfa.is_accepting(state)) {
        arrows.add(Node::State(state), Node::End, Regex::Epsilon)?;
    }
    on_step(None, &arrows);
    while let Some(next) =
        (0..left.len()).rev().min_by_key(|&i| arrows.weight(Node::State(left[i])))
    {
        let state = left.remove(next);
        arrows.remove(Node::State(state))?;
        on_step(Some(state), &arrows);
    }
    Ok(arrows.take(Node::Start, Node::End))
}

/// The shorter of the expressions that the automaton and its minimal DFA give.
pub fn expression(nfa: &Nfa, limit: &Limit) -> Result<Regex, TooLarge> {
    let minimal = minimal_dfa(nfa, &limit.at_most(MOST_STATES)).map(|dfa| Nfa::from(&dfa));
    let candidates =
        minimal.iter().chain([nfa]).filter_map(|nfa| eliminate_with(nfa, |_, _| {}).ok());
    candidates.min_by_key(Regex::size).ok_or(TOO_LONG)
}
