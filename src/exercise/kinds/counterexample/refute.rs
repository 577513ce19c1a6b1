//! Each false claim as a goal of kind `example`. The answer is right if it meets the goal.

use super::Say;
use crate::automata::{Alphabet, Automaton, Limit, TooLarge};
use crate::exercise::kinds::example::evaluate::{Evidence, Objects, Value};
use crate::exercise::kinds::example::goal::LanguageTerm::{self, Apply, Named};
use crate::exercise::kinds::example::goal::{Function, Goal, NumberTerm};
use crate::exercise::{Report, Verdict};
use crate::notation::term::Relation;
use crate::notation::word::{word_text, write_word};
use crate::steps::Algorithm;

fn refuted(finding: Say, word: Option<String>) -> Report {
    Report { word, ..Report::new(Verdict::Correct).saying(finding) }
}

fn of_first(function: Function) -> LanguageTerm {
    Apply(function, vec![Named(0)])
}

fn of_both(function: Function) -> LanguageTerm {
    Apply(function, vec![Named(0), Named(1)])
}

/// The automata are over `alphabet`.
fn evidence(
    goal: &Goal,
    automata: Vec<Automaton>,
    alphabet: &Alphabet,
    limit: &Limit,
) -> Result<Evidence, TooLarge> {
    let values: Vec<Value> = automata.into_iter().map(Value::Language).collect();
    Ok(Objects { values: &values, alphabet, limit }.decide(goal)?.evidence)
}

/// "Every DFA is equivalent to one with a single accepting state": `accepting(min(A)) >= 2`.
pub fn one_accepting_state(answer: Automaton, limit: &Limit) -> Result<Report, TooLarge> {
    let count = NumberTerm::Accepting(of_first(Function::Minimise));
    let (goal, alphabet) =
        (Goal::Compare(count, Relation::AtLeast, NumberTerm::Literal(2)), answer.alphabet.clone());
    Ok(match evidence(&goal, vec![answer], &alphabet, limit)? {
        Evidence::Numbers(accepting @ 2.., _) => {
            refuted(Say::NeedsSeveralAccepting { accepting }, None)
        }
        Evidence::Numbers(1, _) => Report::wrong(Say::HasOneAccepting { accepting: 1 }),
        _ => Report::wrong(Say::HasOneAccepting { accepting: 0 }),
    })
}

/// "Swapping the accepting and the other states gives the complement": `swap(A) != complement(A)`.
pub fn swap(answer: Automaton, limit: &Limit) -> Result<Report, TooLarge> {
    let complement = of_first(Function::Construct(Algorithm::Complement));
    let (goal, alphabet) = (
        Goal::SameLanguage(of_first(Function::Swap), complement).negated(),
        answer.alphabet.clone(),
    );
    let Evidence::InOne { word, is_in_first } = evidence(&goal, vec![answer], &alphabet, limit)?
    else {
        return Ok(Report::wrong(Say::SwapWorks));
    };
    let finding = Say::SwapFails { word: write_word(&word, &alphabet), accepted: is_in_first };
    Ok(refuted(finding, Some(word_text(&word, &alphabet))))
}

/// "The product of any two automata, accepting where either does, gives their union":
/// `product(A, B) != union(A, B)`.
pub fn product(first: Automaton, second: Automaton, limit: &Limit) -> Result<Report, TooLarge> {
    let symbols = first.alphabet.len() + second.alphabet.len();
    limit.check_states(first.nfa.state_count() * second.nfa.state_count(), symbols)?;
    limit.check_cells(first.nfa.move_count().saturating_mul(second.nfa.move_count()))?;
    let (first, second) = first.align(second);
    let union = of_both(Function::Construct(Algorithm::Union));
    let (goal, alphabet) = (
        Goal::SameLanguage(of_both(Function::EitherProduct), union).negated(),
        first.alphabet.clone(),
    );
    let Evidence::InOne { word, .. } = evidence(&goal, vec![first, second], &alphabet, limit)?
    else {
        return Ok(Report::wrong(Say::ProductWorks));
    };
    let finding = Say::ProductFails { word: write_word(&word, &alphabet) };
    Ok(refuted(finding, Some(word_text(&word, &alphabet))))
}
