//! Follows a word through the places of an expression, by running it on Thompson's automaton and
//! mapping the states back. Finding why a wrong word gets in costs a product with the right language.

use super::apen::{Search, productive};
use super::delta::{path, run};
use super::product::{Operation, all_pairs};
use super::regex::Regex;
use super::thompson::{Piece, thompson_with};
use super::{Limit, Nfa, StateId, Symbol, TooLarge};
use rustc_hash::FxHashMap;
use serde::Serialize;

/// A part of an expression. The parts are counted from the left, each after those that it holds.
pub type PartIndex = usize;

/// Where an expression can be after some symbols. The places are its symbols and its Σs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Places {
    /// Those that can have read the last symbol.
    pub last: Vec<PartIndex>,
    /// Those that can read another.
    pub next: Vec<PartIndex>,
}

/// What a match can choose to do with a part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Choice {
    Enter,
    Skip,
    Repeat,
    /// Stop repeating it.
    Leave,
    /// Let Σ stand for this symbol.
    Read,
}

/// The choice in a match of a wrong word after which no right word can be matched any more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrongTurn {
    pub part: PartIndex,
    pub choice: Choice,
    /// The symbols that were read before it.
    pub read: usize,
}

pub struct Matcher {
    nfa: Nfa,
    productive: Search,
    /// The place that reads a symbol from each state, and into each state.
    reading_from: FxHashMap<StateId, PartIndex>,
    reading_into: FxHashMap<StateId, PartIndex>,
    choices: FxHashMap<(StateId, StateId), (PartIndex, Choice)>,
    whole: PartIndex,
}

/// A power builds several pieces of one part, so a part is known by its address.
fn number_parts(regex: &Regex, numbers: &mut FxHashMap<*const Regex, PartIndex>) {
    regex.children().iter().for_each(|child| number_parts(child, numbers));
    numbers.insert(regex, numbers.len());
}

/// For each move of a piece, the part that it is about and what it chooses.
fn choices<'a>(piece: &Piece<'a>) -> Vec<(&'a Regex, Choice)> {
    let mut options = piece.part.children().iter();
    let choice = |step: &super::Move| match (step.from == piece.start, step.to == piece.end) {
        _ if step.label.is_some() => (piece.part, Choice::Read),
        (true, true) => (piece.part, Choice::Skip),
        (true, false) => (options.next().unwrap_or(piece.part), Choice::Enter),
        (false, true) => (piece.part, Choice::Leave),
        (false, false) => (piece.part, Choice::Repeat),
    };
    piece.moves.iter().map(choice).collect()
}

impl Matcher {
    pub fn new(regex: &Regex, symbols: usize, limit: &Limit) -> Result<Matcher, TooLarge> {
        let mut numbers = FxHashMap::default();
        number_parts(regex, &mut numbers);
        let number = |part: &Regex| numbers[&std::ptr::from_ref(part)];
        let (mut reading_from, mut reading_into) = (FxHashMap::default(), FxHashMap::default());
        let mut all_choices = FxHashMap::default();
        let nfa = thompson_with(regex, symbols, limit, |piece| {
            if matches!(piece.part, Regex::Symbol(_) | Regex::Any) {
                reading_from.insert(piece.start, number(piece.part));
                reading_into.insert(piece.end, number(piece.part));
            }
            for (step, (part, choice)) in piece.moves.iter().zip(choices(&piece)) {
                all_choices.insert((step.from, step.to), (number(part), choice));
            }
        })?;
        let (productive, whole) = (productive(&nfa), number(regex));
        Ok(Matcher { nfa, productive, reading_from, reading_into, choices: all_choices, whole })
    }

    /// The places before the first symbol and after each one, for as long as the expression has a
    /// word that starts so. A cell is `None` where its symbol is outside the alphabet.
    pub fn places(&self, tape: &[Option<Symbol>], limit: &Limit) -> Result<Vec<Places>, TooLarge> {
        limit.check_cells(tape.len().saturating_mul(self.nfa.state_count()))?;
        let among = |places: &FxHashMap<StateId, PartIndex>, set: &[StateId]| {
            let alive = set.iter().filter(|&&state| self.productive.contains(state));
            let mut parts: Vec<_> = alive.filter_map(|state| places.get(state).copied()).collect();
            parts.sort_unstable();
            parts.dedup();
            parts
        };
        let mut all = Vec::new();
        for set in run(&self.nfa, tape.iter().copied()).sets {
            let (last, next) = (among(&self.reading_into, &set), among(&self.reading_from, &set));
            if last.is_empty() && !all.is_empty() {
                break;
            }
            all.push(Places { last, next });
        }
        Ok(all)
    }

    /// `None` unless the expression has the word and `right`, a DFA over the same symbols, has not.
    pub fn wrong_turn(
        &self,
        word: &[Symbol],
        right: &Nfa,
        limit: &Limit,
    ) -> Result<Option<WrongTurn>, TooLarge> {
        let hopeful = productive(&all_pairs(&self.nfa, right, Operation::Intersection, limit)?);
        let is_hopeful = |own: StateId, other: StateId| {
            hopeful.contains(StateId::new(own.index() * right.state_count() + other.index()))
        };
        let Some(moves) = path(&self.nfa, word, |state| self.nfa.is_accepting(state)) else {
            return Ok(None);
        };
        if !is_hopeful(self.nfa.initial, right.initial) {
            return Ok(Some(WrongTurn { part: self.whole, choice: Choice::Enter, read: 0 }));
        }
        let (mut other, mut read) = (right.initial, 0);
        for step in moves {
            let next = match step.label {
                Some(_) => right.targets(other, step.label).first().copied(),
                None => Some(other),
            };
            match next {
                Some(next) if is_hopeful(step.to, next) => other = next,
                _ => {
                    let (part, choice) = self.choices[&(step.from, step.to)];
                    return Ok(Some(WrongTurn { part, choice, read }));
                }
            }
            read += usize::from(step.label.is_some());
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests;
