//! An editor for each shape of answer. Each reads and writes the answer's text form, which is what is
//! checked, saved and undone.

mod draft;
mod field;
mod picks;
mod sheet;
mod table;

pub use draft::{Draft, MOST_STATES, Refusal};
pub use field::Field;
pub use picks::PicksEditor;
pub use sheet::SheetEditor;
pub use table::TableEditor;

use super::Key;
use crate::automata::{Alphabet, Limit};
use crate::exercise::Shape;
use crate::exercise::{TABLE_BREAK, TableRules, split_tables};
use crate::notation::table::{DraftAutomaton, write_draft};
use crate::notation::{Cause, Context, Document, Form, Problem};

/// The largest file that is read into an editor.
pub const MOST_MEGABYTES: u64 = 16;

pub enum Editor {
    Tables { tables: Vec<TableEditor>, current: usize },
    Text { form: Form, field: Field },
    Sheet(SheetEditor),
    Picks(PicksEditor),
}

/// A table for an editor. Unless its alphabet is its own, the exercise's columns come first.
pub fn fitted(draft: DraftAutomaton, rules: TableRules, alphabet: &Alphabet) -> Draft {
    let alphabet = if rules.own_alphabet { &Alphabet::default() } else { alphabet };
    Draft(DraftAutomaton { automaton: draft.automaton.over(alphabet), ..draft })
}

fn read_draft(
    text: &str,
    rules: TableRules,
    alphabet: &Alphabet,
    warnings: &mut Vec<Problem>,
) -> Result<Draft, Problem> {
    if text.trim().is_empty() {
        return Ok(Draft::blank(if alphabet.is_empty() {
            ["a", "b"].into_iter().collect()
        } else {
            alphabet.clone()
        }));
    }
    let context =
        Context { alphabet, plus: Default::default(), limit: &Limit::states(MOST_STATES) };
    match Document::read(text, Some(Form::Table.format()), context, warnings)? {
        Document::Table(draft) => Ok(fitted(draft, rules, alphabet)),
        _ => Err(Cause::NoRows.into()),
    }
}

impl Editor {
    /// An empty one.
    pub fn new(shape: Shape, alphabet: &Alphabet) -> Editor {
        match shape {
            Shape::Tables { count, rules } => {
                let blank = read_draft("", rules, alphabet, &mut Vec::new())
                    .map(|draft| TableEditor::new(draft, rules));
                Editor::Tables {
                    tables: blank.into_iter().cycle().take(count).collect(),
                    current: 0,
                }
            }
            Shape::Text(form) => {
                Editor::Text { form, field: Field::new("", form == Form::Grammar) }
            }
            Shape::Sheet(sheet) => Editor::Sheet(SheetEditor::new(sheet)),
            Shape::Picks(picks) => Editor::Picks(PicksEditor::new(picks)),
        }
    }

    pub fn text(&self) -> String {
        match self {
            Editor::Tables { tables, .. } => tables
                .iter()
                .map(|table| write_draft(&table.draft.0))
                .collect::<Vec<_>>()
                .join(&format!("{TABLE_BREAK}\n")),
            Editor::Text { field, .. } => field.text(),
            Editor::Sheet(editor) => {
                editor.sheet.write(&editor.values.iter().map(Field::text).collect::<Vec<_>>())
            }
            Editor::Picks(editor) => editor.picks.write(&editor.picked),
        }
    }

    /// Takes a whole answer, and returns what was doubtful in it. On an error nothing changes.
    pub fn load(&mut self, text: &str, alphabet: &Alphabet) -> Result<Vec<Problem>, Problem> {
        let mut warnings = Vec::new();
        match self {
            Editor::Tables { tables, .. } => {
                let mut texts =
                    if tables.len() == 1 { vec![text.to_owned()] } else { split_tables(text) };
                if texts.len() > tables.len() {
                    return Err(Cause::Expected { what: format!("1 × {TABLE_BREAK}") }.into());
                }
                texts.resize(tables.len(), String::new());
                let drafts = tables
                    .iter()
                    .zip(&texts)
                    .map(|(table, text)| read_draft(text, table.rules, alphabet, &mut warnings));
                let drafts: Vec<Draft> = drafts.collect::<Result<_, _>>()?;
                tables.iter_mut().zip(drafts).for_each(|(table, draft)| table.replace(draft));
            }
            Editor::Text { form, field } => {
                *field = Field::new(text, *form == Form::Grammar || text.trim_end().contains('\n'))
            }
            Editor::Sheet(editor) => {
                editor.values =
                    editor.sheet.read(text)?.iter().map(|value| Field::new(value, false)).collect()
            }
            Editor::Picks(editor) => {
                let marks = || {
                    editor
                        .picks
                        .items
                        .iter()
                        .map(|item| item.mark.as_str())
                        .collect::<Vec<_>>()
                        .join(", ")
                };
                editor.picked = editor
                    .picks
                    .read_each(text)
                    .collect::<Result<_, _>>()
                    .map_err(|_| Cause::Expected { what: marks() })?;
            }
        }
        Ok(warnings)
    }

    /// The table that is being edited, if the answer is one.
    pub fn table(&self) -> Option<&TableEditor> {
        if let Editor::Tables { tables, current } = self { tables.get(*current) } else { None }
    }

    pub fn table_mut(&mut self) -> Option<&mut TableEditor> {
        if let Editor::Tables { tables, current } = self { tables.get_mut(*current) } else { None }
    }

    /// What messages call this sort of editor.
    pub fn name(&self) -> &'static str {
        match self {
            Editor::Tables { .. } => "table",
            Editor::Text { form: Form::Expression, .. } => "expression",
            Editor::Text { .. } => "grammar",
            Editor::Sheet(_) => "sheet",
            Editor::Picks(editor) if editor.picks.ordered => "proof",
            Editor::Picks(_) => "choice",
        }
    }

    /// Whether a paste of several lines is the whole answer, and not text to insert.
    pub fn takes_whole_paste(&self) -> bool {
        !matches!(self, Editor::Text { field, .. } if field.multiline)
    }

    /// The whole answer that a text gives. Of several tables, one table replaces only the current one.
    pub fn with_current_table(&self, text: &str) -> String {
        let Editor::Tables { tables, current } = self else { return text.to_owned() };
        if tables.len() == 1 || split_tables(text).len() > 1 {
            return text.to_owned();
        }
        let table = |(index, table): (usize, &TableEditor)| {
            if index == *current { format!("{text}\n") } else { write_draft(&table.draft.0) }
        };
        tables.iter().enumerate().map(table).collect::<Vec<_>>().join(&format!("{TABLE_BREAK}\n"))
    }

    /// Whether every printable key is text just now.
    pub fn takes_text(&self) -> bool {
        match self {
            Editor::Tables { .. } => self.table().is_some_and(|table| table.typing.is_some()),
            Editor::Text { .. } => true,
            Editor::Sheet(editor) => editor.in_text_field(),
            Editor::Picks(_) => false,
        }
    }

    /// The row and column of the cursor, for undo to put it back.
    pub fn cursor(&self) -> (usize, usize) {
        match self {
            Editor::Tables { tables, current } => {
                (tables[*current].row * tables.len() + current, tables[*current].column)
            }
            Editor::Text { field, .. } => field.cursor(),
            Editor::Sheet(editor) => (editor.current, 0),
            Editor::Picks(editor) => (editor.cursor, 0),
        }
    }

    pub fn set_cursor(&mut self, (row, column): (usize, usize)) {
        match self {
            Editor::Tables { tables, current } => {
                let count = tables.len();
                *current = row % count;
                tables[*current].go_to(row / count, column);
            }
            Editor::Text { field, .. } => field.jump(row, column),
            Editor::Sheet(editor) => editor.go_to(row),
            Editor::Picks(editor) => {
                editor.cursor = row.min(editor.picks.items.len().saturating_sub(1))
            }
        }
    }

    pub fn key(&mut self, key: &Key) -> Result<(), Refusal> {
        match self {
            Editor::Tables { tables, current } => tables[*current].key(key)?,
            Editor::Text { field, .. } => drop(field.key(key)),
            Editor::Sheet(editor) => editor.key(key),
            Editor::Picks(editor) => editor.key(key),
        }
        Ok(())
    }
}
