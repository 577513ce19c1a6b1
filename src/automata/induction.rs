//! Carries out the proof that a DFA is right, by induction on the word, from what each state means.
//!
//! A meaning is a regular language, so each step is an inclusion, which a search of a product decides.

use super::complete::complete_dfa;
use super::explore::explore;
use super::words::first_words;
use super::{Dfa, Limit, StateId, Symbol, TooLarge, Word};

/// A step that does not hold. Its word has the state's meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FailedStep {
    /// ε lacks the initial state's meaning.
    Start,
    /// The word and then the symbol lack the meaning of the state to which the move leads.
    Move { state: StateId, symbol: Symbol, word: Word },
    /// The move is missing, yet the word, the symbol and then `rest` are in the language.
    Stop { state: StateId, symbol: Symbol, word: Word, rest: Word },
    /// The state accepts and the word is not in the language, or the other way round.
    Accept { state: StateId, word: Word },
}

/// The first word of `meaning` that leaves the complete DFA `other` in a state for which `is_bad` holds.
fn first_bad_word(
    meaning: &Dfa,
    other: &Dfa,
    is_bad: impl Fn(StateId) -> bool,
    limit: &Limit,
    work: &mut usize,
) -> Result<Option<Word>, TooLarge> {
    let next = |&(p, q): &(StateId, StateId), by| Ok(meaning.next(p, by).zip(other.next(q, by)));
    let is_goal = |&(p, q): &(StateId, StateId)| meaning.is_accepting(p) && is_bad(q);
    let start = (meaning.initial, other.initial);
    let (pairs, _) = explore(meaning.symbol_count(), start, next, is_goal, limit)?;
    *work += pairs.state_count() * pairs.symbol_count();
    limit.check_steps(*work)?;
    Ok(first_words(&pairs, 1).pop())
}

/// Keeps the failure with the shorter word, and of two as long the first in alphabetical order.
fn keep_smaller(
    best: &mut Option<(Word, FailedStep)>,
    word: Word,
    step: impl FnOnce(Word) -> FailedStep,
) {
    if best.as_ref().is_none_or(|(known, _)| (word.len(), &word) < (known.len(), known)) {
        *best = Some((word.clone(), step(word)));
    }
}

/// The first sort of step that fails, in the order of [`FailedStep`], with its smallest word.
///
/// Steps that need a state without a meaning are left out. So are the last two sorts, without a
/// `language`, which is a minimal DFA. All the DFAs have the same symbols.
pub fn first_failed_step(
    dfa: &Dfa,
    meanings: &[Option<Dfa>],
    language: Option<&Dfa>,
    limit: &Limit,
) -> Result<Option<FailedStep>, TooLarge> {
    if meanings[dfa.initial.index()].as_ref().is_some_and(|meaning| !meaning.accepts(&[])) {
        return Ok(Some(FailedStep::Start));
    }
    let complete: Vec<Option<Dfa>> =
        meanings.iter().cloned().map(|it| it.map(complete_dfa)).collect();
    let meant =
        || dfa.states().filter_map(|state| Some((state, meanings[state.index()].as_ref()?)));
    let (mut best, work) = (None, &mut 0);
    for (state, meaning) in meant() {
        for symbol in dfa.symbols() {
            let Some(target) = dfa.next(state, symbol).and_then(|to| complete[to.index()].as_ref())
            else {
                continue;
            };
            let leaves = |at| !target.next(at, symbol).is_some_and(|to| target.is_accepting(to));
            if let Some(word) = first_bad_word(meaning, target, leaves, limit, work)? {
                keep_smaller(&mut best, word, |word| FailedStep::Move { state, symbol, word });
            }
        }
    }
    let (Some(language), None) = (language, &best) else {
        return Ok(best.map(|(_, step)| step));
    };
    let classes = complete_dfa(language.clone());
    // A minimal DFA has a move only where some word of the language goes on.
    let onward = |at: StateId, by| {
        if at.index() < language.state_count() { language.next(at, by) } else { None }
    };
    for (state, meaning) in meant() {
        for symbol in dfa.symbols().filter(|&symbol| dfa.next(state, symbol).is_none()) {
            let goes_on = |at| onward(at, symbol).is_some();
            if let Some(word) = first_bad_word(meaning, &classes, goes_on, limit, work)? {
                let mut from_there = language.clone();
                let after = language.walk(language.initial, &[&word[..], &[symbol]].concat());
                from_there.initial = after.unwrap_or(language.initial);
                let rest = first_words(&from_there, 1).pop().unwrap_or_default();
                keep_smaller(&mut best, word, |word| FailedStep::Stop {
                    state,
                    symbol,
                    word,
                    rest,
                });
            }
        }
    }
    if let Some((_, step)) = best {
        return Ok(Some(step));
    }
    for (state, meaning) in meant() {
        let disagrees = |at| classes.is_accepting(at) != dfa.is_accepting(state);
        if let Some(word) = first_bad_word(meaning, &classes, disagrees, limit, work)? {
            keep_smaller(&mut best, word, |word| FailedStep::Accept { state, word });
        }
    }
    Ok(best.map(|(_, step)| step))
}
