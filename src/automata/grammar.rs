//! Regular grammars, right-linear or left-linear: to automata and back, and the derivation of a word.

use super::apen::apen;
use super::{Alphabet, Automaton, Limit, Move, Names, Nfa, StateId, Symbol, TooLarge};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// `A → abB`
    Right,
    /// `A → Bab`
    Left,
}

/// Variables are numbered as states are, since each becomes one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Production {
    pub head: StateId,
    pub terminals: Vec<Symbol>,
    /// It stands on the grammar's side of the terminals.
    pub variable: Option<StateId>,
}

/// Variable 0 is the start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar {
    pub alphabet: Alphabet,
    pub variables: Names,
    pub side: Side,
    pub productions: Vec<Production>,
}

const START: StateId = StateId::new(0);

/// The states that the variables of [`Grammar::of`] stand for: the initial one, and the other useful ones.
pub fn variable_states(nfa: &Nfa) -> Vec<StateId> {
    let notable = apen(nfa);
    let others = nfa.states().filter(|&state| state != nfa.initial && notable.is_useful(state));
    [nfa.initial].into_iter().chain(others).collect()
}

impl Grammar {
    /// A right-linear grammar with a variable for each useful state.
    pub fn of(automaton: &Automaton) -> Grammar {
        let nfa = &automaton.nfa;
        let notable = apen(nfa);
        let states = variable_states(nfa);
        let variable: FxHashMap<StateId, StateId> =
            states.iter().copied().zip(StateId::all(states.len())).collect();
        let mut productions = Vec::new();
        for (&state, head) in states.iter().zip(StateId::all(states.len())) {
            for label in nfa.labels() {
                for to in nfa.targets(state, label).iter().filter(|&&to| notable.is_useful(to)) {
                    productions.push(Production {
                        head,
                        terminals: label.into_iter().collect(),
                        variable: Some(variable[to]),
                    });
                }
            }
            if nfa.is_accepting(state) {
                productions.push(Production { head, terminals: Vec::new(), variable: None });
            }
        }
        const LETTERS: &str = "SABCDEFGHIJKLMNOPQRTUVWXYZ";
        let variables = if states.len() <= LETTERS.len() {
            LETTERS.chars().take(states.len()).map(String::from).collect()
        } else {
            (0..states.len()).map(|i| format!("Q{i}")).collect()
        };
        Grammar { alphabet: automaton.alphabet.clone(), variables, side: Side::Right, productions }
    }

    /// A state for each variable, one for the far end of the word, and more inside long productions.
    pub fn automaton(&self, limit: &Limit) -> Result<Automaton, TooLarge> {
        let far_end = StateId::new(self.variables.len());
        let mut count = far_end.index() + 1;
        let mut moves = Vec::new();
        for production in &self.productions {
            let other = production.variable.unwrap_or(far_end);
            let (mut from, to) = match self.side {
                Side::Right => (production.head, other),
                Side::Left => (other, production.head),
            };
            let (last, inner) = production.terminals.split_last().unzip();
            for &symbol in inner.unwrap_or_default() {
                moves.push(Move { from, label: Some(symbol), to: StateId::new(count) });
                from = StateId::new(count);
                count += 1;
            }
            moves.push(Move { from, label: last.copied(), to });
        }
        limit.check_states(count, self.alphabet.len())?;
        let (initial, end, far_name) = match self.side {
            Side::Right => (START, far_end, "f"),
            Side::Left => (far_end, START, "s"),
        };
        let inner_names = (1..count - far_end.index()).map(|i| format!("q{i}"));
        let names = self.variables.iter().chain([far_name]).map(String::from).chain(inner_names);
        let accepting = StateId::all(count).map(|state| state == end).collect();
        let nfa = Nfa::new(self.alphabet.len(), initial, accepting, moves);
        Ok(Automaton { alphabet: self.alphabet.clone(), names: Names::distinct(names), nfa })
    }

    /// The productions of a shortest derivation of the word, in the order in which they are applied.
    pub fn derive(&self, word: &[Symbol]) -> Option<Vec<&Production>> {
        // A sentential form is its variable and the number of symbols already produced.
        let mut came_by = FxHashMap::from_iter([((Some(START), 0), None::<&Production>)]);
        let mut queue = VecDeque::from([(START, 0)]);
        while let Some((head, done)) = queue.pop_front() {
            let fits = |production: &&Production| match self.side {
                Side::Right => word[done..].starts_with(&production.terminals),
                Side::Left => word[..word.len() - done].ends_with(&production.terminals),
            };
            for production in self.productions.iter().filter(|p| p.head == head).filter(fits) {
                let done = done + production.terminals.len();
                came_by.entry((production.variable, done)).or_insert_with(|| {
                    queue.extend(production.variable.map(|variable| (variable, done)));
                    Some(production)
                });
            }
        }
        let mut form = (None, word.len());
        let mut applied = Vec::new();
        while let Some(production) = *came_by.get(&form)? {
            applied.push(production);
            form = (Some(production.head), form.1 - production.terminals.len());
        }
        applied.reverse();
        Some(applied)
    }
}
