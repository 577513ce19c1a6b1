//! Tells whether a wrong answer only repeats what the task showed, and so earns nothing.

use super::{Answer, Exercise, Report};
use crate::automata::{Automaton, Limit};
use crate::notation::{Document, Form};
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

/// A hash of an automaton's moves and marks that ignores the names and the order of its states. Each
/// round mixes into a state's colour those of its targets.
fn shape_hash(automaton: &Automaton) -> u64 {
    const ROUNDS: usize = 8;
    let nfa = &automaton.nfa;
    let first = |state| u64::from(nfa.is_accepting(state)) + 2 * u64::from(state == nfa.initial);
    let mut colours: Vec<u64> = nfa.states().map(first).collect();
    for _ in 0..ROUNDS {
        let mut moves = vec![Vec::new(); colours.len()];
        for step in nfa.moves() {
            moves[step.from.index()].push((automaton.label(step.label), colours[step.to.index()]));
        }
        for (colour, moves) in colours.iter_mut().zip(&mut moves) {
            moves.sort_unstable();
            *colour = FxBuildHasher.hash_one((*colour, moves));
        }
    }
    colours.sort_unstable();
    FxBuildHasher.hash_one(colours)
}

fn have_one_shape(first: &Automaton, second: &Automaton) -> bool {
    let size = |automaton: &Automaton| (automaton.nfa.state_count(), automaton.nfa.move_count());
    size(first) == size(second) && shape_hash(first) == shape_hash(second)
}

impl Exercise {
    /// Whether the text is the starter, but for its spaces.
    pub fn is_starter(&self, text: &str) -> bool {
        text.split_whitespace().eq(self.starter().split_whitespace())
    }

    /// `report` is the answer's.
    pub(super) fn is_copied(&self, answer: Answer, report: &Report, limit: &Limit) -> bool {
        if self.givens.is_empty() && self.starter.is_none() {
            return false;
        }
        let Some(wanted) = self.shape().language_form() else {
            return self.is_starter(answer.text);
        };
        let read = |answer: Answer| {
            let (expected, mut warnings) = (answer.format.unwrap_or(wanted.format()), Vec::new());
            let document =
                Document::read(answer.text, Some(expected), self.context(limit), &mut warnings)
                    .ok()?;
            // An arrow that bears an expression is that expression again.
            let has_expression = warnings.iter().any(|it| it.cause.expression_on_arrow().is_some());
            let form = if has_expression { Form::Expression } else { document.form() };
            Some((form, document.automaton(&self.alphabet, limit).ok()?))
        };
        let Some((form, automaton)) = read(answer) else { return false };
        let has_right_language = report.diagnosis.as_ref().is_some_and(|it| it.first.is_none());
        let is_restated = form != wanted && form != Form::Table && has_right_language;
        let starter = self.starter.as_deref().and_then(|starter| read(starter.into()));
        starter.is_some_and(|(_, starter)| have_one_shape(&automaton, &starter))
            || self.givens.iter().any(|given| {
                (is_restated && given.document.form() == form)
                    || have_one_shape(&automaton, &given.automaton)
            })
    }
}
