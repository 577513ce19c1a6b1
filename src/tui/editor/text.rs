//! The editor of an answer that is typed as text: an expression or a grammar.

use super::command::CHECK_ON_ENTER;
use super::{
    Acceptance, ClickTarget, Cursor, DocumentEditor, EditError, Editor, EditorContext,
    SolutionText, UnconfirmedInput, WantedWidth,
};
use crate::i18n::{Lang, t};
use crate::notation::expression::write_expression;
use crate::notation::grammar::write_grammar;
use crate::notation::{Context, Document, Form, Format, Problem};
use crate::tui::Key;
use crate::tui::action::Command;
use crate::tui::pane::Pane;
use crate::tui::widgets::styles::DIM;
use crate::tui::widgets::{Canvas, Region, TextField};

/// What differs between the notations that are typed here.
struct Notation {
    form: Form,
    multiline: bool,
    file_ending: &'static str,
    title: fn(Lang) -> String,
    diagram_title: fn(Lang) -> String,
    placeholder: fn(Lang) -> String,
    guide: fn(Lang) -> String,
    plain_instructions: fn(Lang) -> String,
}

static EXPRESSION: Notation = Notation {
    form: Form::Expression,
    multiline: false,
    file_ending: "re",
    title: |lang| t!(lang, "editor-expression-title"),
    diagram_title: |lang| t!(lang, "pane-its-dfa"),
    placeholder: |lang| t!(lang, "editor-expression-placeholder"),
    guide: |lang| t!(lang, "editor-expression-guide"),
    plain_instructions: |lang| t!(lang, "editor-expression-plain"),
};

static GRAMMAR: Notation = Notation {
    form: Form::Grammar,
    multiline: true,
    file_ending: "gr",
    title: |lang| t!(lang, "editor-grammar-title"),
    diagram_title: |lang| t!(lang, "pane-title", pane = Pane::Diagram),
    placeholder: |lang| t!(lang, "editor-grammar-placeholder"),
    guide: |lang| t!(lang, "editor-grammar-guide"),
    plain_instructions: |lang| t!(lang, "plain-all-lines"),
};

/// Only as one of several objects, where nothing asks it for a document.
static WORD: Notation = Notation {
    title: |lang| t!(lang, "editor-word-title"),
    placeholder: |lang| t!(lang, "editor-word-placeholder"),
    guide: |lang| t!(lang, "editor-word-guide"),
    ..EXPRESSION
};

pub struct TextEditor {
    notation: &'static Notation,
    field: TextField,
}

impl TextEditor {
    pub fn new(form: Form) -> TextEditor {
        let notation = if form == Form::Expression { &EXPRESSION } else { &GRAMMAR };
        TextEditor { notation, field: notation.field_with("") }
    }

    pub fn for_word() -> TextEditor {
        TextEditor { notation: &WORD, field: WORD.field_with("") }
    }
}

impl Notation {
    fn field_with(&self, text: &str) -> TextField {
        if self.multiline || text.trim_end().contains('\n') {
            TextField::multiline(text)
        } else {
            TextField::single_line(text)
        }
    }
}

impl Editor for TextEditor {
    fn text(&self) -> String {
        self.field.text()
    }

    fn load(&mut self, text: &str) -> Result<Vec<Problem>, Problem> {
        self.field = self.notation.field_with(text);
        Ok(Vec::new())
    }

    fn solution_text(&self, _: Lang, solution: &str) -> SolutionText {
        SolutionText::Prose(solution.to_owned())
    }

    fn handle_key(&mut self, key: &Key) -> Result<(), EditError> {
        self.field.handle_key(key);
        Ok(())
    }

    fn takes_text(&self) -> bool {
        true
    }

    fn unconfirmed_input(&mut self) -> Option<&mut dyn UnconfirmedInput> {
        None
    }

    fn commands(&self) -> Vec<Command> {
        if self.field.multiline { Vec::new() } else { vec![CHECK_ON_ENTER] }
    }

    fn run_command(&mut self, _: &str) -> Result<(), EditError> {
        Ok(())
    }

    fn cursor(&self) -> Cursor {
        let (row, column) = self.field.cursor();
        Cursor { part: 0, row, column }
    }

    fn set_cursor(&mut self, cursor: Cursor) {
        self.field.move_to(cursor.row, cursor.column);
    }

    fn answer_from_paste(&self, text: &str) -> Option<String> {
        if self.field.multiline { None } else { Some(text.to_owned()) }
    }

    fn pasted_character(&self, key: &Key) -> Option<char> {
        match key {
            Key::Char(c) => Some(*c),
            Key::Enter if self.field.multiline => Some('\n'),
            Key::Tab if self.field.multiline => Some('\t'),
            _ => None,
        }
    }

    fn file_ending(&self) -> &'static str {
        self.notation.file_ending
    }

    fn as_document(&self) -> Option<&dyn DocumentEditor> {
        Some(self)
    }

    fn as_document_mut(&mut self) -> Option<&mut dyn DocumentEditor> {
        Some(self)
    }

    fn title(&self, lang: Lang) -> String {
        (self.notation.title)(lang)
    }

    fn guide(&self, lang: Lang) -> String {
        (self.notation.guide)(lang)
    }

    fn wanted_width(&self, _: &Region) -> WantedWidth {
        WantedWidth { columns: 40, yields_to_diagram: true }
    }

    fn wanted_height(&self, region: &Region, width: usize) -> usize {
        self.field.height(region, width.saturating_sub(2)) + 3
    }

    fn scroll_into_view(&mut self, region: &Region, context: &EditorContext) {
        let note = self.field.problem_lines(region, context.problem);
        self.field.scroll_above_note(region, &note);
    }

    fn draw(&self, canvas: &mut Canvas, context: &EditorContext, _: &mut Vec<ClickTarget>) -> bool {
        let note = self.field.problem_lines(canvas, context.problem);
        self.field.draw_with_note(canvas, context.is_focused(), context.problem, &note);
        if self.text().is_empty() {
            canvas.put(3, 0, &(self.notation.placeholder)(canvas.lang), DIM);
        }
        true
    }

    fn plain_answer(&self, _: Lang) -> String {
        self.text()
    }

    fn plain_instructions(&self, lang: Lang) -> String {
        (self.notation.plain_instructions)(lang)
    }

    fn plain_command(&mut self, _: &str, _: &str) -> Option<Result<(), EditError>> {
        None
    }
}

impl DocumentEditor for TextEditor {
    fn document(&self, context: Context) -> Result<Option<Document>, Problem> {
        let text = self.text();
        if text.trim().is_empty() {
            return Ok(None);
        }
        Document::read_as(self.notation.form, &text, context, &mut Vec::new()).map(Some)
    }

    fn acceptance(&self, form: Form) -> Acceptance {
        if form == self.notation.form { Acceptance::AsItIs } else { Acceptance::Never }
    }

    fn import(&mut self, document: Document, context: Context) -> Result<(), Problem> {
        let text = match document {
            Document::Expression(expression) => {
                write_expression(&expression.regex, &expression.alphabet, context.plus)
            }
            Document::Grammar(grammar) => write_grammar(&grammar),
            _ => return Ok(()),
        };
        self.load(&text).map(drop)
    }

    fn exports_as_typed(&self, _: &Format) -> bool {
        false
    }

    fn typed_text(&self) -> Option<String> {
        Some(self.text())
    }

    fn diagram_title(&self, lang: Lang) -> String {
        (self.notation.diagram_title)(lang)
    }
}
