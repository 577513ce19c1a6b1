//! The editor of an answer in the student's own words.

use super::{
    ClickTarget, Cursor, DocumentEditor, EditError, Editor, EditorContext, SolutionText,
    UnconfirmedInput, WantedWidth,
};
use crate::i18n::{Lang, t};
use crate::notation::Problem;
use crate::tui::Key;
use crate::tui::action::Command;
use crate::tui::widgets::{Canvas, ProseField, Region};

pub struct ProseEditor(ProseField);

impl ProseEditor {
    pub fn new() -> ProseEditor {
        ProseEditor(ProseField::new(""))
    }
}

impl Editor for ProseEditor {
    fn text(&self) -> String {
        self.0.text()
    }

    fn load(&mut self, text: &str) -> Result<Vec<Problem>, Problem> {
        self.0 = ProseField::new(text);
        Ok(Vec::new())
    }

    fn solution_text(&self, _: Lang, solution: &str) -> SolutionText {
        SolutionText::Prose(solution.to_owned())
    }

    fn handle_key(&mut self, key: &Key) -> Result<(), EditError> {
        self.0.handle_key(key);
        Ok(())
    }

    fn takes_text(&self) -> bool {
        true
    }

    fn unconfirmed_input(&mut self) -> Option<&mut dyn UnconfirmedInput> {
        None
    }

    fn commands(&self) -> Vec<Command> {
        Vec::new()
    }

    fn run_command(&mut self, _: &str) -> Result<(), EditError> {
        Ok(())
    }

    fn cursor(&self) -> Cursor {
        let (row, column) = self.0.field.cursor();
        Cursor { part: 0, row, column }
    }

    fn set_cursor(&mut self, cursor: Cursor) {
        self.0.field.move_to(cursor.row, cursor.column);
    }

    fn answer_from_paste(&self, _: &str) -> Option<String> {
        None
    }

    fn pasted_character(&self, key: &Key) -> Option<char> {
        match key {
            Key::Char(c) => Some(*c),
            Key::Enter => Some('\n'),
            Key::Tab => Some(' '),
            _ => None,
        }
    }

    fn file_ending(&self) -> &'static str {
        "txt"
    }

    fn as_document(&self) -> Option<&dyn DocumentEditor> {
        None
    }

    fn as_document_mut(&mut self) -> Option<&mut dyn DocumentEditor> {
        None
    }

    fn title(&self, lang: Lang) -> String {
        t!(lang, "editor-prose-title")
    }

    fn guide(&self, lang: Lang) -> String {
        t!(lang, "editor-prose-guide")
    }

    fn wanted_width(&self, _: &Region) -> WantedWidth {
        WantedWidth { columns: 50, yields_to_diagram: true }
    }

    fn wanted_height(&self, region: &Region, width: usize) -> usize {
        (self.0.height(region, width) + 1).max(6)
    }

    fn scroll_into_view(&mut self, region: &Region, _: &EditorContext) {
        self.0.scroll_to_cursor(region);
    }

    fn draw(&self, canvas: &mut Canvas, context: &EditorContext, _: &mut Vec<ClickTarget>) -> bool {
        let placeholder = t!(canvas.lang, "editor-prose-placeholder");
        self.0.draw(canvas, context.is_focused(), &placeholder)
    }

    fn plain_answer(&self, _: Lang) -> String {
        self.text()
    }

    fn plain_instructions(&self, lang: Lang) -> String {
        t!(lang, "plain-all-lines")
    }

    fn plain_command(&mut self, _: &str, _: &str) -> Option<Result<(), EditError>> {
        None
    }
}
