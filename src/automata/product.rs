//! Products: two automata over one alphabet, run together on pairs of states.

use super::explore::explore;
use super::{Automaton, Dfa, Limit, Names, Nfa, StateId, TooLarge};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Operation {
    Intersection,
    Union,
    Difference,
}

impl Operation {
    pub const ALL: [(&str, Operation); 3] = [
        ("intersection", Self::Intersection),
        ("union", Self::Union),
        ("difference", Self::Difference),
    ];

    pub fn named(name: &str) -> Option<Operation> {
        Self::ALL.into_iter().find(|(known, _)| *known == name).map(|(_, operation)| operation)
    }

    pub fn accepts(self, first: bool, second: bool) -> bool {
        match self {
            Operation::Intersection => first && second,
            Operation::Union => first || second,
            Operation::Difference => first && !second,
        }
    }
}

/// A side is `None` once its automaton has had no move, as if it were in its trap.
pub type Pair = (Option<StateId>, Option<StateId>);

/// The reachable pairs of two DFAs, in order of discovery, accepting as `accepts` says of the two sides.
pub fn product(
    first: &Dfa,
    second: &Dfa,
    accepts: impl Fn(bool, bool) -> bool,
    limit: &Limit,
) -> Result<(Dfa, Vec<Pair>), TooLarge> {
    let next = |&(p, q): &Pair, symbol| {
        let pair = (p.and_then(|p| first.next(p, symbol)), q.and_then(|q| second.next(q, symbol)));
        Ok((pair != (None, None)).then_some(pair))
    };
    let accepting = |&(p, q): &Pair| {
        accepts(p.is_some_and(|p| first.is_accepting(p)), q.is_some_and(|q| second.is_accepting(q)))
    };
    let start = (Some(first.initial), Some(second.initial));
    explore(first.symbol_count(), start, next, accepting, limit)
}

/// Every pair of states of two NFAs, with δ = δ₁ × δ₂; an ε-move moves one side alone.
/// The pair (p, q) is state `p · |Q₂| + q`. Right for ∩, but not for ∪ or ∖.
pub fn all_pairs(
    first: &Nfa,
    second: &Nfa,
    operation: Operation,
    limit: &Limit,
) -> Result<Nfa, TooLarge> {
    let width = second.state_count();
    limit.check_states(first.state_count().saturating_mul(width), first.symbol_count())?;
    limit.check_cells(
        first.move_count().saturating_mul(second.move_count()) / first.symbol_count().max(1),
    )?;
    let pair = |p: StateId, q: StateId| StateId::new(p.index() * width + q.index());
    let accepting = (first.marks().iter())
        .flat_map(|&p| second.marks().iter().map(move |&q| operation.accepts(p, q)))
        .collect();
    let initial = pair(first.initial, second.initial);
    Ok(Nfa::from_cells(first.symbol_count(), initial, accepting, |state, label, cell| {
        let (p, q) = (StateId::new(state.index() / width), StateId::new(state.index() % width));
        let (left, right) = (first.targets(p, label), second.targets(q, label));
        if label.is_some() {
            cell.extend(left.iter().flat_map(|&p| right.iter().map(move |&q| pair(p, q))));
        } else {
            cell.extend(left.iter().map(|&p| pair(p, q)).chain(right.iter().map(|&q| pair(p, q))));
        }
    }))
}

pub fn pair_name(first: &str, second: &str) -> String {
    format!("({first},{second})")
}

impl Automaton {
    /// The product of the two, each made a complete DFA first, with states named `(p,q)`.
    pub fn product(
        self,
        other: Automaton,
        operation: Operation,
        limit: &Limit,
    ) -> Result<Automaton, TooLarge> {
        let (first, second) = self.align(other);
        let first = first.determinised(limit)?.completed();
        let second = second.determinised(limit)?.completed();
        let dfa = |side: &Automaton| super::subsets::determinise(&side.nfa, limit);
        let (dfa, pairs) =
            product(&dfa(&first)?, &dfa(&second)?, |p, q| operation.accepts(p, q), limit)?;
        let names =
            pairs.iter().filter_map(|&(p, q)| Some(pair_name(first.name(p?), second.name(q?))));
        Ok(Automaton {
            names: Names::distinct(names),
            alphabet: first.alphabet,
            nfa: Nfa::from(&dfa),
        })
    }
}
