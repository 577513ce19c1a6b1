//! An editor for each shape of answer. The rest of the tutor knows only the [`Editor`] trait, and
//! [`new_editor`] is the one place that lists them.

mod command;
mod context;
mod error;
mod interface;
mod lines;
mod objects;
mod picks;
mod prose;
mod sheet;
mod table;
mod text;

pub use context::EditorContext;
pub use error::EditError;
pub use interface::{
    Acceptance, ClickTarget, Cursor, DocumentEditor, Editor, SolutionText, UnconfirmedInput,
    WantedWidth,
};

use crate::automata::Alphabet;
use crate::exercise::Shape;

/// The largest file that is read into an editor.
pub const MAX_FILE_MEGABYTES: u64 = 16;

/// A table with more states than this is for the command line.
pub const MAX_STATES: usize = 2000;

/// An empty editor for an answer over this alphabet.
pub fn new_editor(shape: Shape, alphabet: &Alphabet) -> Box<dyn Editor> {
    match shape {
        Shape::Tables { count, rules } => Box::new(table::TableEditor::new(count, rules, alphabet)),
        Shape::Text(form) => Box::new(text::TextEditor::new(form)),
        Shape::Lines(guide) => Box::new(lines::LinesEditor::new(guide)),
        Shape::Prose => Box::new(prose::ProseEditor::new()),
        Shape::Objects(objects) => Box::new(objects::ObjectsEditor::new(objects, alphabet)),
        Shape::Sheet(sheet) => Box::new(sheet::SheetEditor::new(sheet)),
        Shape::Picks(picks) => Box::new(picks::PicksEditor::new(picks)),
    }
}
