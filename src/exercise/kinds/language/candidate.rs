//! Reads an answer that describes a language. Of several readings, a right one is taken.

use super::Language;
use crate::automata::minimise::minimal_dfa;
use crate::automata::{Automaton, Dfa};
use crate::exercise::Answer;
use crate::notation::bounds::check_foreign_symbols;
use crate::notation::dialect::{Doubt, Reading};
use crate::notation::expression::Plus;
use crate::notation::{Context, Document, Form, Problem};

/// An answer as it was read.
pub(super) struct Candidate {
    pub form: Form,
    pub automaton: Automaton,
    pub warnings: Vec<Problem>,
    /// This reading, if the text has another.
    pub chosen: Option<Document>,
}

impl Language {
    fn readings(
        &self,
        answer: Answer,
        context: Context,
    ) -> Result<Vec<Reading<Document>>, Problem> {
        Document::readings(
            answer.text,
            Some(answer.format.unwrap_or(self.form().format())),
            context,
        )
    }

    fn compiled(&self, reading: Reading<Document>, context: Context) -> Result<Candidate, Problem> {
        let chosen = (!reading.doubts.is_empty()).then(|| reading.value.clone());
        let form = reading.value.form();
        let automaton = reading.value.automaton(&self.alphabet, context.limit)?;
        check_foreign_symbols(&automaton, self.alphabet.len())?;
        Ok(Candidate { form, automaton, warnings: reading.warnings, chosen })
    }

    fn describes(&self, reading: &Reading<Document>, context: Context, wanted: &Dfa) -> bool {
        let automaton = reading.value.clone().automaton(&self.alphabet, context.limit);
        automaton.is_ok_and(|automaton| {
            minimal_dfa(&automaton.nfa, context.limit).as_ref() == Ok(wanted)
        })
    }

    /// The usual reading.
    pub(super) fn candidate(&self, answer: Answer, context: Context) -> Result<Candidate, Problem> {
        self.compiled(self.readings(answer, context)?.swap_remove(0), context)
    }

    /// The first reading that has the `wanted` minimal DFA, or else the one likeliest to be meant.
    pub(super) fn best_candidate(
        &self,
        answer: Answer,
        context: Context,
        wanted: &Dfa,
    ) -> Result<Candidate, Problem> {
        let mut readings = self.readings(answer, context)?;
        let is_in_doubt = readings.len() > 1;
        let right = readings
            .iter()
            .position(|reading| is_in_doubt && self.describes(reading, context, wanted));
        if right.is_none()
            && context.plus == Plus::Union
            && readings[0].doubts.contains(&Doubt::Plus)
        {
            return self.candidate(answer, Context { plus: Plus::Unstated, ..context });
        }
        self.compiled(readings.swap_remove(right.unwrap_or(0)), context)
    }

    /// Whether the usual reading in this context has the `wanted` minimal DFA.
    pub(super) fn is_right_in(&self, answer: Answer, context: Context, wanted: &Dfa) -> bool {
        self.readings(answer, context)
            .is_ok_and(|readings| self.describes(&readings[0], context, wanted))
    }
}
