//! What is said below the table about its states' meanings: how one is read, or the step that fails.

use super::draft::TableDraft;
use super::grid::Grid;
use crate::automata::Limit;
use crate::exercise::meanings::{Meaning, MeaningFault, Meanings};
use crate::exercise::{Message, Spot};
use crate::notation::Context;
use crate::notation::expression::Plus;
use std::ops::Range;

/// Enough for any meaning that a person writes, and little enough to try after every key.
const MOST_STATES: usize = 2000;

#[derive(Clone, Default)]
pub struct MeaningNotes {
    /// The table for which `fault` was found.
    checked: Option<TableDraft>,
    /// The first step that fails, of those that need no reference.
    fault: Option<MeaningFault>,
    /// The line to show, and whether it tells of a mistake.
    pub note: Option<(Message, bool)>,
    /// Bytes of the meaning that is being typed.
    pub underlined: Option<Range<usize>>,
}

impl MeaningNotes {
    pub fn spot(&self) -> Option<&Spot> {
        self.fault.as_ref().map(|fault| &fault.spot)
    }
}

fn find_fault(draft: &TableDraft, context: Context) -> Option<MeaningFault> {
    let automaton = draft.automaton();
    if !draft.has_meanings() || !draft.content.has_initial {
        return None;
    }
    match Meanings::read(automaton, automaton.nfa.as_dfa()?, &draft.meanings, context) {
        Ok(meanings) => meanings.failed_step(None, context.limit).ok()?,
        Err(fault) => Some(*fault),
    }
}

impl Grid {
    /// Runs before the table is measured or drawn.
    pub fn update_meaning_notes(&mut self) {
        if !self.shows_meanings() {
            self.notes = MeaningNotes::default();
            return;
        }
        let (automaton, limit) = (self.draft.automaton(), Limit::states(MOST_STATES));
        let context = Context { alphabet: &automaton.alphabet, plus: Plus::Union, limit: &limit };
        if self.notes.checked.as_ref() != Some(&self.draft) {
            self.notes.fault = find_fault(&self.draft, context);
            self.notes.checked = Some(self.draft.clone());
        }
        let fault = self.notes.fault.as_ref().map(|fault| (fault.remark.clone(), true));
        (self.notes.note, self.notes.underlined) = (fault, None);
        let (Some(state), true) = (self.state(), self.is_on_meaning()) else { return };
        let text = match &self.typing {
            Some(typed) => typed,
            None if self.notes.note.is_none() => &self.draft.meanings[state.index()],
            None => return,
        };
        if text.trim().is_empty() {
            return;
        }
        match Meaning::read(text, context) {
            Ok(meaning) => self.notes.note = Some((meaning.reading(automaton.name(state)), false)),
            Err(problem) => {
                self.notes.underlined =
                    problem.place.filter(|it| it.text == *text).map(|it| it.span);
                self.notes.note = Some((Message::of(problem.cause), true));
            }
        }
    }
}
