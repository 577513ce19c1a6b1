//! What a workspace is open on: an exercise, a lesson, or a free automaton.

use crate::automata::{Alphabet, Limit, Nfa, Symbol};
use crate::exercise::TableRules;
use crate::exercise::{Exercise, Lesson, Shape};
use crate::notation::Context;
use crate::notation::table::columns::groups;
use crate::notation::table::write_table;
use crate::tui::editor::{Editor, MAX_STATES, new_editor};
use std::sync::Arc;

#[derive(Clone)]
pub enum Subject {
    Exercise(Arc<Exercise>),
    /// With the exercise to which it leads.
    Lesson(Arc<Lesson>, Arc<Exercise>),
    /// `ateq edit`, with the alphabet of a new table.
    Free(Alphabet),
}

impl Subject {
    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Subject::Exercise(exercise) | Subject::Lesson(_, exercise) => &exercise.alphabet,
            Subject::Free(alphabet) => alphabet,
        }
    }

    /// How an expression or a table is read here.
    pub fn context<'a>(&'a self, limit: &'a Limit) -> Context<'a> {
        match self {
            Subject::Exercise(exercise) => exercise.context(limit),
            _ => Context { alphabet: self.alphabet(), plus: Default::default(), limit },
        }
    }

    pub fn new_editor(&self) -> Box<dyn Editor> {
        new_editor(self.shape(), self.alphabet())
    }

    fn shape(&self) -> Shape {
        match self {
            Subject::Exercise(exercise) => exercise.shape(),
            Subject::Lesson(..) => {
                Shape::Tables { count: 1, rules: TableRules { epsilon: false, ..TableRules::FREE } }
            }
            Subject::Free(_) => Shape::Tables { count: 1, rules: TableRules::FREE },
        }
    }

    /// The symbols that the task treats alike.
    pub(super) fn alike_symbols(&self) -> Vec<Vec<Symbol>> {
        match self {
            Subject::Exercise(exercise) => match (&exercise.givens[..], exercise.reference()) {
                ([given], _) => groups(&given.automaton.nfa),
                (_, Some(reference)) if reference.dfa.state_count() <= MAX_STATES => {
                    groups(&Nfa::from(&reference.dfa))
                }
                _ => Vec::new(),
            },
            Subject::Lesson(lesson, _) => {
                lesson.automaton.iter().flat_map(|automaton| groups(&automaton.nfa)).collect()
            }
            Subject::Free(_) => Vec::new(),
        }
    }

    pub fn starter(&self) -> String {
        match self {
            Subject::Exercise(exercise) => exercise.starter(),
            Subject::Lesson(lesson, _) => {
                lesson.automaton.as_ref().map(write_table).unwrap_or_default()
            }
            Subject::Free(_) => String::new(),
        }
    }
}
