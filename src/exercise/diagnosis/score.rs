//! Partial credit, from 0 to 1. Only a right answer earns 1.

use super::repair::Change;
use super::{Case, Diagnosis, Misreading};
use crate::automata::apen::apen;
use crate::automata::minimise::minimise;
use crate::automata::{Dfa, Nfa};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "score", rename_all = "kebab-case")]
pub enum Reason {
    Right,
    Withheld,
    AllOrNothing,
    Trivial { everything: bool },
    Requirement,
    Repair { edits: usize },
    Misread,
    Overlap { percent: usize },
    AlsoRequirement { reason: Box<Reason> },
    Parts { right: usize, all: usize },
    SoundSteps { steps: usize },
    Unmeasured,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Score {
    pub value: f64,
    pub reason: Reason,
}

impl Score {
    pub const RIGHT: Score = Score { value: 1.0, reason: Reason::Right };
    pub const WITHHELD: Score = Score { value: 0.0, reason: Reason::Withheld };
    pub const ALL_OR_NOTHING: Score = Score { value: 0.0, reason: Reason::AllOrNothing };

    fn hundredths(hundredths: usize, reason: Reason) -> Score {
        Score { value: hundredths as f64 / 100.0, reason }
    }

    /// For a wrong answer that is marked part by part.
    pub fn parts(right: usize, all: usize) -> Score {
        if all < 2 {
            return Score::ALL_OR_NOTHING;
        }
        Score::hundredths(80 * right / all, Reason::Parts { right, all })
    }

    /// For a proof that is sound for its first few steps, out of those that it needs.
    pub fn sound_steps(steps: usize, needed: usize) -> Score {
        Score::hundredths(80 * steps / (needed + 1), Reason::SoundSteps { steps })
    }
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
    case: &Case,
    diagnosis: &Diagnosis,
    overlap: Option<usize>,
    repair: Option<&[Change]>,
) -> Score {
    if diagnosis.first.is_none() {
        return Score::hundredths(50, Reason::Requirement);
    }
    let is_everything = |dfa: &Dfa| dfa.is_complete() && dfa.states().all(|q| dfa.is_accepting(q));
    let everything = is_everything(case.minimal)
        || (case.symbols < case.minimal.symbol_count()
            && is_everything(&minimise(&case.minimal.resized(case.symbols)).dfa));
    if everything || case.minimal.states().all(|state| !case.minimal.is_accepting(state)) {
        return Score::hundredths(0, Reason::Trivial { everything });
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
            Score::hundredths(repaired, Reason::Repair { edits })
        }
        _ => Score::hundredths(credit, reason),
    }
}
