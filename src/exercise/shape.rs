//! The shape of an answer, which decides its editor and how it is printed.

use super::{LinesGuide, Object, Picks, TABLE_BREAK};
use crate::notation::Form;
use crate::steps::sheet::Sheet;

/// What a table's editor allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TableRules {
    /// `{p,q}` in a cell is a set, rather than one state's name.
    pub sets: bool,
    pub epsilon: bool,
    pub own_alphabet: bool,
    pub naming: RowNaming,
    pub meanings: MeaningColumn,
}

/// Whether a table has a column for what each state means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MeaningColumn {
    Never,
    OnRequest,
    Always,
}

/// What a row's name is expected to be. Where it is a list, a space separates its members.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowNaming {
    Free,
    Sets,
    Pairs,
}

impl TableRules {
    pub const FREE: TableRules = TableRules {
        sets: true,
        epsilon: true,
        own_alphabet: true,
        naming: RowNaming::Free,
        meanings: MeaningColumn::OnRequest,
    };
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Tables {
        count: usize,
        rules: TableRules,
    },
    /// An expression or a grammar.
    Text(Form),
    /// The student's own words.
    Prose,
    Sheet(Sheet),
    Picks(Picks),
    /// Text in one of the little languages.
    Lines(LinesGuide),
    /// At least one.
    Objects(Vec<Object>),
}

impl Shape {
    /// The form of an answer that describes one language.
    pub fn language_form(&self) -> Option<Form> {
        match self {
            Shape::Tables { count: 1, .. } => Some(Form::Table),
            Shape::Text(form) => Some(*form),
            Shape::Tables { .. }
            | Shape::Sheet(_)
            | Shape::Picks(_)
            | Shape::Lines(_)
            | Shape::Prose
            | Shape::Objects(_) => None,
        }
    }
}

/// The tables of an answer. Each is padded with the line breaks above it, so that its lines keep their numbers.
pub fn split_tables(text: &str) -> Vec<String> {
    const MOST_TABLES: usize = 10;
    let mut tables = vec![String::new()];
    for (above, line) in text.lines().enumerate() {
        let count = tables.len();
        if line.trim() == TABLE_BREAK && count < MOST_TABLES {
            tables.push("\n".repeat(above + 1));
        } else {
            tables[count - 1].extend([line, "\n"]);
        }
    }
    tables
}
