//! Makes an automaton of states and arrows whose labels may be words or expressions.

use crate::automata::thompson::thompson;
use crate::automata::{Alphabet, Automaton, Limit, Move, Names, Nfa, StateId, Symbol, TooLarge};
use crate::notation::draft::DraftAutomaton;
use crate::notation::expression::Expression;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

/// What an arrow reads.
pub enum Meaning {
    /// Any one of these words. The empty one is an ε-move.
    Words(Vec<Vec<String>>),
    /// As on the arrows of state elimination.
    Expression(Expression),
}

impl Meaning {
    pub fn symbols(&self) -> Vec<&String> {
        match self {
            Meaning::Words(words) => words.iter().flatten().collect(),
            Meaning::Expression(expression) => expression.alphabet.names().iter().collect(),
        }
    }
}

/// The symbols of `first`, and then the others in sorted order, since a drawing gives them none.
pub fn extended<S: AsRef<str> + Ord>(
    first: &Alphabet,
    symbols: impl Iterator<Item = S>,
) -> Alphabet {
    let mut alphabet = first.clone();
    let others: BTreeSet<S> = symbols.filter(|name| first.find(name.as_ref()).is_none()).collect();
    for name in others {
        alphabet.add(name.as_ref());
    }
    alphabet
}

/// A name that repeats an earlier one gets `_2`, `_3`, …
fn distinct(wanted: &[String]) -> Names {
    let reserved: FxHashSet<&str> = wanted.iter().map(String::as_str).collect();
    if reserved.len() == wanted.len() {
        return wanted.iter().collect();
    }
    let mut uses = FxHashMap::<&str, usize>::default();
    let mut names = Names::default();
    for name in wanted {
        let used = uses.entry(name).or_default();
        let mut free = name.clone();
        *used += 1;
        while *used > 1 && reserved.contains(free.as_str()) {
            *used += usize::from(free != *name);
            free = format!("{name}_{used}");
        }
        names.push(&free);
    }
    names
}

/// The moves of one label, from state 0 to state 1 through `inner` states of its own.
struct LabelMoves {
    moves: Vec<Move>,
    inner: usize,
}

impl LabelMoves {
    fn link(&mut self, from: usize, label: Option<Symbol>, to: usize) {
        self.moves.push(Move { from: StateId::new(from), label, to: StateId::new(to) });
    }

    fn of(meaning: &Meaning, alphabet: &Alphabet, limit: &Limit) -> Result<LabelMoves, TooLarge> {
        let mut own = LabelMoves { moves: Vec::new(), inner: 0 };
        match meaning {
            Meaning::Words(words) => {
                for word in words {
                    let mut from = 0;
                    for name in &word[..word.len().saturating_sub(1)] {
                        own.link(from, alphabet.find(name), own.inner + 2);
                        (from, own.inner) = (own.inner + 2, own.inner + 1);
                    }
                    own.link(from, word.last().and_then(|name| alphabet.find(name)), 1);
                }
            }
            Meaning::Expression(given) => {
                let nfa = thompson(&given.regex, given.alphabet.len(), limit)?;
                own.inner = nfa.state_count();
                own.link(0, None, nfa.initial.index() + 2);
                nfa.accepting_states().for_each(|end| own.link(end.index() + 2, None, 1));
                for Move { from, label, to } in nfa.moves() {
                    let label = label.and_then(|symbol| alphabet.find(given.alphabet.name(symbol)));
                    own.link(from.index() + 2, label, to.index() + 2);
                }
            }
        }
        Ok(own)
    }
}

#[derive(Clone, Copy)]
pub struct Arrow {
    pub from: StateId,
    pub to: StateId,
    /// An index into the list of labels, or of their meanings.
    pub label: usize,
}

#[derive(Default)]
pub struct Parts {
    /// They may repeat.
    pub names: Vec<String>,
    pub accepting: Vec<bool>,
    pub initial: Option<StateId>,
    pub arrows: Vec<Arrow>,
}

impl Parts {
    /// `alphabet` holds every symbol of `meanings`. A word or an expression gets states `m1`, `m2`, …
    pub fn assemble(
        mut self,
        meanings: &[Meaning],
        alphabet: Alphabet,
        limit: &Limit,
    ) -> Result<DraftAutomaton, TooLarge> {
        let labels: Vec<LabelMoves> = (meanings.iter())
            .map(|meaning| LabelMoves::of(meaning, &alphabet, limit))
            .collect::<Result<_, _>>()?;
        let sum = |size: fn(&LabelMoves) -> usize| {
            self.arrows.iter().map(|arrow| size(&labels[arrow.label])).sum::<usize>()
        };
        let (inner, move_count) = (sum(|own| own.inner), sum(|own| own.moves.len()));
        limit.check_states(self.names.len() + inner, alphabet.len())?;
        // A move takes three times the room of a cell.
        limit.check_cells(3 * move_count)?;
        if self.names.is_empty() {
            self.names.push("q0".to_owned());
        }
        let drawn = self.names.len();
        let mut moves = Vec::with_capacity(move_count);
        for arrow in &self.arrows {
            let first = self.names.len();
            let state = |state: StateId| match state.index() {
                0 => arrow.from,
                1 => arrow.to,
                inner => StateId::new(first + inner - 2),
            };
            let own = &labels[arrow.label];
            moves.extend(own.moves.iter().map(|m| Move {
                from: state(m.from),
                to: state(m.to),
                ..*m
            }));
            self.names.extend((1..=own.inner).map(|i| format!("m{}", first - drawn + i)));
        }
        self.accepting.resize(self.names.len(), false);
        let nfa = Nfa::new(alphabet.len(), self.initial.unwrap_or_default(), self.accepting, moves);
        let automaton = Automaton { alphabet, names: distinct(&self.names), nfa };
        Ok(DraftAutomaton { automaton, has_initial: self.initial.is_some() })
    }
}
