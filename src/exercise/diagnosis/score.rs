//! Partial credit, from 0 to 1. Only a right answer earns 1.

use super::repair::Change;
use super::{Case, Diagnosis, Misreading};
use crate::automata::apen::apen;
use crate::automata::product::product;
use crate::automata::{Nfa, TooLarge};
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
        Score::hundredths(80 * right / all.max(1), Reason::Parts { right, all })
    }
}

/// How alike the two languages are, in hundredths: length by length, the share of the words in either
/// that are in both. The same is measured of their complements and the lower counts, since two sparse
/// languages, or two dense ones, agree on nearly all words without being alike.
fn overlap(case: &Case) -> Result<usize, TooLarge> {
    let (both, pairs) = product(case.minimal, case.wanted, |_, _| false, case.limit)?;
    let mut weights = vec![0.0; both.state_count()];
    weights[both.initial.index()] = 1.0;
    let mut shares = [Vec::new(), Vec::new()];
    for _ in 0..=(2 * case.wanted.state_count()).clamp(8, 32) {
        // The share of the words of this length that neither accepts, that one does, and that both do.
        let mut accepted_by = [0.0f64; 3];
        let mut next = vec![0.0; weights.len()];
        for (state, &(p, q)) in both.states().zip(&pairs) {
            let weight = weights[state.index()];
            let accepts = [
                p.is_some_and(|p| case.minimal.is_accepting(p)),
                q.is_some_and(|q| case.wanted.is_accepting(q)),
            ];
            accepted_by[usize::from(accepts[0]) + usize::from(accepts[1])] += weight;
            for to in both.symbols().filter_map(|symbol| both.next(state, symbol)) {
                next[to.index()] += weight / both.symbol_count() as f64;
            }
        }
        let [_, one, two] = accepted_by;
        for (shares, agreed) in shares.iter_mut().zip([two, (1.0 - one - two).max(0.0)]) {
            shares.extend((agreed + one > 1e-300).then(|| agreed / (agreed + one)));
        }
        weights = next;
    }
    let mean = |shares: Vec<f64>| shares.iter().sum::<f64>() / shares.len().max(1) as f64;
    let [inside, outside] = shares.map(mean);
    Ok(((inside.min(outside) * 100.0) as usize).min(99))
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
        (2, 4..) => 55,
        (1, _) | (2, 3) => 40,
        _ => 20,
    }
}

pub fn score(
    case: &Case,
    diagnosis: &Diagnosis,
    repair: Option<&[Change]>,
) -> Result<Score, TooLarge> {
    if diagnosis.first.is_none() {
        return Ok(Score::hundredths(50, Reason::Requirement));
    }
    let own = case.minimal.resized(case.symbols);
    let everything = own.is_complete() && own.states().all(|state| own.is_accepting(state));
    if everything || case.minimal.states().all(|state| !case.minimal.is_accepting(state)) {
        return Ok(Score::hundredths(0, Reason::Trivial { everything }));
    }
    let percent = overlap(case)?;
    let misread = diagnosis.misreading.as_ref().map(|misreading| match misreading {
        Misreading::EmptyWord { .. } => 80,
        Misreading::Clause { .. } => 50,
        _ => 40,
    });
    let (mut credit, mut reason) = match misread {
        Some(credit) if credit >= percent / 2 => (credit, Reason::Misread),
        _ => (percent / 2, Reason::Overlap { percent }),
    };
    // A repair meets the requirements too; the other two credits are for the language alone.
    if case.violated {
        (credit, reason) = (credit / 2, Reason::AlsoRequirement { reason: Box::new(reason) });
    }
    Ok(match repair.map(|changes| (repair_credit(&case.answer.nfa, changes), changes.len())) {
        Some((repaired, edits)) if repaired >= credit => {
            Score::hundredths(repaired, Reason::Repair { edits })
        }
        _ => Score::hundredths(credit, reason),
    })
}
