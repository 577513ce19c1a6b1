//! Short ways to set a construction and to run one.

mod built_in;
mod language;
mod verdicts;

use super::cases::Case;
use crate::automata::testing::ab;
use crate::automata::{Automaton, Limit};
use crate::exercise::tests::{exercise, lines};
use crate::exercise::{Exercise, Given};
use crate::notation::Document;
use std::sync::Arc;

const COPY: &str = "start: s / move: p, c -> δ(p, c) / accept: p if p in F";

/// Over {a, b}, with these further keys.
#[track_caller]
fn construction(keys: &str, solution: &str) -> Arc<Exercise> {
    let solution = lines(solution);
    exercise(
        "construction",
        &format!("alphabet = ['a', 'b']\n{keys}\nsolution = '''\n{solution}'''"),
    )
}

fn givens(case: &Case) -> Vec<Given> {
    let given = |side: usize| {
        let automaton = case[side].named(&ab(), side, case.len());
        Given {
            shows_states: false,
            name: "A".to_owned(),
            document: Document::Table(automaton.clone().into()),
            automaton,
        }
    };
    (0..case.len()).map(given).collect()
}

/// What an answer builds from these automata.
#[track_caller]
fn built(exercise: &Exercise, answer: &str, sample: &[Given]) -> Automaton {
    exercise.preview(&lines(answer), sample, &Limit::default()).unwrap().automaton.unwrap()
}
