//! What the tutor asks of an editor. [`Editor`] has no default methods, so that a new editor does
//! not compile until it has every part.

use super::{EditError, EditorContext};
use crate::automata::{Alphabet, StateId, Symbol};
use crate::i18n::Lang;
use crate::notation::{Context, Document, Form, Format, Problem};
use crate::tui::Key;
use crate::tui::action::Command;
use crate::tui::widgets::{Canvas, Region};
use ratatui::layout::Rect;

/// A place in an editor, for undo and the mouse to go to.
#[derive(Clone, Copy, Default)]
pub struct Cursor {
    /// Which part of an answer that has several, such as two tables.
    pub part: usize,
    pub row: usize,
    pub column: usize,
}

impl Cursor {
    pub fn at_row(row: usize) -> Cursor {
        Cursor { row, ..Cursor::default() }
    }
}

/// An area of the screen, and where a click on it puts the cursor.
pub type ClickTarget = (Rect, Cursor);

pub struct WantedWidth {
    pub columns: usize,
    /// Whether it gives up columns to leave the diagram a useful width.
    pub yields_to_diagram: bool,
}

/// A model answer as it is shown.
pub enum SolutionText {
    /// Wrapped to the screen's width.
    Prose(String),
    /// Scrolled sideways.
    Aligned(String),
}

pub trait Editor {
    // The text form, which is what is checked, saved and undone.

    fn text(&self) -> String;

    /// Replaces the whole answer, and returns the warnings. On an error nothing changes.
    fn load(&mut self, text: &str) -> Result<Vec<Problem>, Problem>;

    fn solution_text(&self, lang: Lang, solution: &str) -> SolutionText;

    // Keys and commands.

    /// A key that no command took.
    fn handle_key(&mut self, key: &Key) -> Result<(), EditError>;

    /// Whether every printable key is text just now, and so runs no command.
    fn takes_text(&self) -> bool;

    /// What has been typed but is not yet part of the text form.
    fn unconfirmed_input(&mut self) -> Option<&mut dyn UnconfirmedInput>;

    /// Those available now, for the keys, the footer, the help and the menu.
    fn commands(&self) -> Vec<Command>;

    fn run_command(&mut self, name: &str) -> Result<(), EditError>;

    fn cursor(&self) -> Cursor;

    fn set_cursor(&mut self, cursor: Cursor);

    // Pasting, importing and exporting.

    /// The whole answer that a paste of several lines stands for, or `None` to insert it as text.
    fn answer_from_paste(&self, text: &str) -> Option<String>;

    /// The character that a key stands for when a terminal sends a paste as keys. With `None` it stays a key.
    fn pasted_character(&self, key: &Key) -> Option<char>;

    /// The ending that an export proposes.
    fn file_ending(&self) -> &'static str;

    /// `None` if the answer is not a language. It then has no tape, and imports only its own text form.
    fn as_document(&self) -> Option<&dyn DocumentEditor>;

    fn as_document_mut(&mut self) -> Option<&mut dyn DocumentEditor>;

    // The screen.

    fn title(&self, lang: Lang) -> String;

    /// Its section of the help page.
    fn guide(&self, lang: Lang) -> String;

    fn wanted_width(&self, region: &Region) -> WantedWidth;

    fn wanted_height(&self, region: &Region, width: usize) -> usize;

    /// Settles its scroll positions for the region in which it is about to be drawn.
    fn scroll_into_view(&mut self, region: &Region, context: &EditorContext);

    /// Tells whether all of the answer is visible.
    fn draw(
        &self,
        canvas: &mut Canvas,
        context: &EditorContext,
        targets: &mut Vec<ClickTarget>,
    ) -> bool;

    // `--plain`.

    /// The answer as it is read out.
    fn plain_answer(&self, lang: Lang) -> String;

    /// How to give an answer.
    fn plain_instructions(&self, lang: Lang) -> String;

    /// `None` if the verb is not one of this editor's.
    fn plain_command(&mut self, verb: &str, arguments: &str) -> Option<Result<(), EditError>>;
}

/// Text that changes the answer only once it is confirmed, as a table's cell does.
pub trait UnconfirmedInput {
    /// On an error it stays unconfirmed.
    fn confirm(&mut self) -> Result<(), EditError>;

    /// For when the tutor must end: keeps as much of the text as it can.
    fn force_confirm(&mut self);

    fn abandon(&mut self);
}

/// Whether an editor can hold a document of some form.
pub enum Acceptance {
    AsItIs,
    AfterConverting,
    Never,
}

/// An editor whose answer is an automaton, an expression or a grammar. The defaults suit one that
/// does not show states.
pub trait DocumentEditor {
    /// What the tape runs and the diagram shows. `None` while there is nothing to read.
    fn document(&self, context: Context) -> Result<Option<Document>, Problem>;

    fn acceptance(&self, form: Form) -> Acceptance;

    /// Replaces the answer with a document that it accepts. On an error nothing changes.
    fn import(&mut self, document: Document, context: Context) -> Result<(), Problem>;

    /// Whether this format is the text form itself, which may be unfinished.
    fn exports_as_typed(&self, format: &Format) -> bool;

    fn diagram_title(&self, lang: Lang) -> String;

    /// Called once, after the saved answer is loaded. The function gives the symbols that the task treats alike.
    fn opened(&mut self, _alike_symbols: &dyn Fn() -> Vec<Vec<Symbol>>) {}

    /// The answer's other parts, as further operands of an algorithm.
    fn other_documents(&self) -> Vec<Document> {
        Vec::new()
    }

    /// The document as it was typed, if it is a text.
    fn typed_text(&self) -> Option<String> {
        None
    }

    /// The class of the automaton, for the header.
    fn badge(&self, _lang: Lang) -> Option<String> {
        None
    }

    /// Whether the student names the states, so that the diagram should keep them in place between edits.
    fn names_states(&self) -> bool {
        false
    }

    /// The state that the diagram keeps in view.
    fn state_at_cursor(&self) -> Option<StateId> {
        None
    }

    /// The alphabet, if the student chooses it.
    fn own_alphabet(&self) -> Option<&Alphabet> {
        None
    }

    fn set_own_alphabet(&mut self, _alphabet: Alphabet) {}
}
