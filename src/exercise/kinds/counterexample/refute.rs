//! Tries each false claim on the student's automata. The answer is right if the claim fails.

use super::Say;
use crate::automata::complete::{complete_dfa, swap_marks};
use crate::automata::minimise::minimal_dfa;
use crate::automata::product::{Operation, all_pairs};
use crate::automata::subsets::determinise;
use crate::automata::union_find::counterexample;
use crate::automata::{Automaton, Limit, TooLarge};
use crate::exercise::{Report, Verdict};
use crate::notation::word::{word_text, write_word};

fn refuted(finding: Say, word: Option<String>) -> Report {
    Report { word, ..Report::new(Verdict::Correct).saying(finding) }
}

/// "Every DFA is equivalent to one with a single accepting state."
pub fn one_accepting_state(answer: &Automaton, limit: &Limit) -> Result<Report, TooLarge> {
    let minimal = minimal_dfa(&answer.nfa, limit)?;
    let accepting = minimal.states().filter(|&state| minimal.is_accepting(state)).count();
    if accepting < 2 {
        return Ok(Report::wrong(Say::HasOneAccepting { accepting }));
    }
    Ok(refuted(Say::NeedsSeveralAccepting { accepting }, None))
}

/// "Swapping the accepting and the other states gives the complement."
pub fn swap(answer: Automaton, limit: &Limit) -> Result<Report, TooLarge> {
    let complement = complete_dfa(determinise(&answer.nfa, limit)?).swapped();
    let swapped = determinise(&swap_marks(answer.nfa), limit)?;
    let Some(word) = counterexample(&swapped, &complement) else {
        return Ok(Report::wrong(Say::SwapWorks));
    };
    let accepted = swapped.accepts(&word);
    let finding = Say::SwapFails { word: write_word(&word, &answer.alphabet), accepted };
    Ok(refuted(finding, Some(word_text(&word, &answer.alphabet))))
}

/// "The product of any two automata, accepting where either does, gives their union."
pub fn product(first: Automaton, second: Automaton, limit: &Limit) -> Result<Report, TooLarge> {
    let symbols = first.alphabet.len() + second.alphabet.len();
    limit.check_states(first.nfa.state_count() * second.nfa.state_count(), symbols)?;
    limit.check_cells(first.nfa.move_count().saturating_mul(second.nfa.move_count()))?;
    let (first, second) = first.align(second);
    let product = all_pairs(&first.nfa, &second.nfa, Operation::Union, limit)?;
    let union = first.union(second);
    let (product, wanted) = (determinise(&product, limit)?, determinise(&union.nfa, limit)?);
    let Some(word) = counterexample(&product, &wanted) else {
        return Ok(Report::wrong(Say::ProductWorks));
    };
    let finding = Say::ProductFails { word: write_word(&word, &union.alphabet) };
    Ok(refuted(finding, Some(word_text(&word, &union.alphabet))))
}
