//! What is said below the table about its states' meanings: how one is read, or the step that fails.

use super::draft::TableDraft;
use crate::automata::{Limit, StateId};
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

impl MeaningNotes {
    pub fn spot(&self) -> Option<&Spot> {
        self.fault.as_ref().map(|fault| &fault.spot)
    }

    /// `at_cursor` is the state on whose meaning the cursor is, and `typing` what is being typed there.
    pub fn update(&mut self, draft: &TableDraft, at_cursor: Option<StateId>, typing: Option<&str>) {
        let (automaton, limit) = (draft.automaton(), Limit::states(MOST_STATES));
        let context = Context { alphabet: &automaton.alphabet, plus: Plus::Union, limit: &limit };
        if self.checked.as_ref() != Some(draft) {
            self.fault = find_fault(draft, context);
            self.checked = Some(draft.clone());
        }
        let fault = self.fault.as_ref().map(|fault| (fault.remark.clone(), true));
        (self.note, self.underlined) = (fault, None);
        let Some(state) = at_cursor else { return };
        let text = match typing {
            Some(typed) => typed,
            None if self.note.is_none() => &draft.meanings[state.index()],
            None => return,
        };
        if text.trim().is_empty() {
            return;
        }
        match Meaning::read(text, context) {
            Ok(meaning) => self.note = Some((meaning.reading(automaton.name(state)), false)),
            Err(problem) => {
                self.underlined = problem.place.filter(|it| it.text == text).map(|it| it.span);
                self.note = Some((Message::of(problem.cause), true));
            }
        }
    }
}
