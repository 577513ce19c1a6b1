//! Partial credit for a wrong automaton, expression or grammar.

use super::edit::Change;
use super::{Diagnosis, Misreading, WrongAnswer};
use crate::automata::apen::apen;
use crate::automata::minimise::minimise;
use crate::automata::{Dfa, Nfa};
use crate::exercise::Score;
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "score", rename_all = "kebab-case")]
enum Reason {
    Trivial { everything: bool },
    Requirement,
    Repair { edits: usize },
    Misread,
    Overlap { percent: usize },
    AlsoRequirement { reason: Box<Reason> },
    Unmeasured,
}

/// A few edits turn a tiny automaton into almost anything, so they say less of it.
fn repair_credit(answer: &Nfa, changes: &[Change]) -> usize {
    let useful = |nfa: &Nfa| {
        let notable = apen(nfa);
        nfa.states().filter(|&state| notable.is_useful(state)).count()
    };
    let repaired = changes.iter().fold(answer.clone(), |nfa, change| change.apply(&nfa));
    match (changes.len(), useful(answer).max(useful(&repaired))) {
        (1, 4..) => 80,
        (1, 2..) => 75,
        (1, _) if answer.state_count() >= 4 => 70,
        (2, 4..) => 55,
        (1, _) | (2, 3) => 40,
        _ => 20,
    }
}

pub fn score(
    case: &WrongAnswer,
    diagnosis: &Diagnosis,
    overlap: Option<usize>,
    repair: Option<&[Change]>,
) -> Score {
    if diagnosis.first.is_none() {
        return Score::percent(50, Reason::Requirement);
    }
    let is_everything = |dfa: &Dfa| dfa.is_complete() && dfa.states().all(|q| dfa.is_accepting(q));
    let everything = is_everything(case.minimal)
        || (case.symbols < case.minimal.symbol_count()
            && is_everything(&minimise(&case.minimal.resized(case.symbols)).dfa));
    if everything || case.minimal.states().all(|state| !case.minimal.is_accepting(state)) {
        return Score::percent(0, Reason::Trivial { everything });
    }
    let percent = overlap.unwrap_or(0);
    let misread = diagnosis.misreading.as_ref().map(|misreading| match misreading {
        Misreading::EmptyWord { .. } => 80,
        Misreading::Clause { .. } => 50,
        _ => 40,
    });
    let (mut credit, mut reason) = match misread {
        Some(credit) if credit >= percent / 2 => (credit, Reason::Misread),
        _ => {
            (percent / 2, overlap.map_or(Reason::Unmeasured, |percent| Reason::Overlap { percent }))
        }
    };
    // A repair meets the requirements too; the other two credits are for the language alone.
    if case.violated {
        (credit, reason) = (credit / 2, Reason::AlsoRequirement { reason: Box::new(reason) });
    }
    match repair.map(|changes| (repair_credit(&case.answer.nfa, changes), changes.len())) {
        Some((repaired, edits)) if repaired >= credit => {
            Score::percent(repaired, Reason::Repair { edits })
        }
        _ => Score::percent(credit, reason),
    }
}
