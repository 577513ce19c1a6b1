//! What a student's own steps are marked against.

use super::Label;
use crate::automata::{Automaton, Names, StateId};
use crate::notation::table::{write_name, write_table};
use crate::steps::sheet::{Field, Sheet};

pub enum AnswerKey {
    Sheet(SheetKey),
    Table(Box<TableKey>),
}

pub enum Expected {
    /// Any of these sets passes; the first is the model.
    Set(Vec<Vec<StateId>>),
    /// The round that marks a pair, if one does.
    Round(Option<usize>),
    Answer(bool),
}

pub struct SheetKey {
    pub sheet: Sheet,
    pub names: Names,
    pub expected: Vec<Expected>,
    /// A triangle's marks must give their rounds.
    pub asks_rounds: bool,
}

pub struct TableKey {
    /// Every row that the student may write. Those that cannot be reached may be left out.
    pub automaton: Automaton,
    /// The table as the worked solution has it.
    pub model: Automaton,
    /// Every row must be there, reached or not.
    pub all_rows: bool,
    pub trap: Trap,
    pub rows: RowMeaning,
}

/// What the rows of a table stand for.
pub enum RowMeaning {
    SameStates,
    /// Sets of this automaton's states.
    Subsets(Automaton),
    /// `classes` has the given states of each row.
    Classes {
        given: Names,
        classes: Vec<Vec<StateId>>,
    },
    Pairs([Names; 2]),
}

impl TableKey {
    /// A table that must be written just as the worked solution has it.
    pub(super) fn whole(model: Automaton, rows: RowMeaning) -> TableKey {
        TableKey { automaton: model.clone(), model, all_rows: true, trap: Trap::None, rows }
    }

    /// The last row, if it plays this part.
    pub fn last_row_as(&self, part: Trap) -> Option<StateId> {
        if self.trap == part { self.automaton.nfa.states().next_back() } else { None }
    }
}

/// The part that the last row plays.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trap {
    None,
    /// It is ∅: the row may be left out, and a missing move means it.
    EmptySet,
    /// The student may call it anything.
    AnyName,
}

impl SheetKey {
    pub(super) fn new(names: &Names) -> SheetKey {
        SheetKey {
            sheet: Sheet::default(),
            names: names.clone(),
            expected: Vec::new(),
            asks_rounds: true,
        }
    }

    pub(super) fn add(
        &mut self,
        key: impl Into<String>,
        label: impl Into<Label>,
        expected: Expected,
    ) {
        self.sheet.fields.push(Field { key: key.into(), label: label.into() });
        self.expected.push(expected);
    }
}

/// A state's name as part of a field's key.
pub(super) fn key_name(name: &str) -> String {
    if name.contains(':') {
        crate::notation::quoting::quote(name)
    } else {
        write_name(name).into_owned()
    }
}

impl AnswerKey {
    /// The model answer.
    pub fn write(&self) -> String {
        let key = match self {
            AnswerKey::Table(key) => return write_table(&key.model),
            AnswerKey::Sheet(key) => key,
        };
        let value = |expected: &Expected| match expected {
            Expected::Set(sets) if sets[0].is_empty() => "∅".to_owned(),
            Expected::Set(sets) => {
                format!(
                    "{{{}}}",
                    sets[0]
                        .iter()
                        .map(|&state| write_name(key.names.get(state)))
                        .collect::<Vec<_>>()
                        .join(",")
                )
            }
            Expected::Round(None) => "=".to_owned(),
            Expected::Round(Some(round)) if key.asks_rounds => round.to_string(),
            Expected::Round(Some(_)) => "X".to_owned(),
            Expected::Answer(yes) => if *yes { "yes" } else { "no" }.to_owned(),
        };
        key.sheet.write(&key.expected.iter().map(value).collect::<Vec<_>>())
    }
}
