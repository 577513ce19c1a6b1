//! The editor of a fixed list of fields. A triangle's cells are replaced by typing; the rest are text fields.

mod view;

use super::command::CHECK_ON_ENTER;
use super::{
    ClickTarget, Cursor, DocumentEditor, EditError, Editor, EditorContext, SolutionText,
    UnconfirmedInput, WantedWidth,
};
use crate::i18n::{Lang, t};
use crate::notation::Problem;
use crate::steps::sheet::Sheet;
use crate::tui::Key;
use crate::tui::action::Command;
use crate::tui::widgets::{Canvas, Region, Scroll, TextField};

pub struct SheetEditor {
    sheet: Sheet,
    values: Vec<TextField>,
    current: usize,
    /// Something was typed since the cursor came to this cell.
    typed_here: bool,
    /// In lines of the screen, and columns of the triangle.
    scroll: Scroll,
}

impl SheetEditor {
    pub fn new(sheet: Sheet) -> SheetEditor {
        let values = vec![TextField::single_line(""); sheet.fields.len()];
        SheetEditor { sheet, values, current: 0, typed_here: false, scroll: Scroll::default() }
    }

    /// A field's row and column. The triangle's row `r` has `r + 1` fields, and each later row has one.
    fn position(&self, field: usize) -> (usize, usize) {
        let rows = self.sheet.triangle.len().saturating_sub(1);
        match (0..rows).find(|row| field < (row + 1) * (row + 2) / 2) {
            Some(row) => (row, field - row * (row + 1) / 2),
            None => (rows + field - self.sheet.pairs(), 0),
        }
    }

    fn go_to(&mut self, field: usize) {
        self.current = field.min(self.values.len().saturating_sub(1));
        self.typed_here = false;
    }

    fn go_to_row(&mut self, wanted_row: usize) {
        let (_, wanted_column) = self.position(self.current);
        let nearest = (0..self.values.len()).rfind(|&field| {
            let (row, column) = self.position(field);
            row == wanted_row && column <= wanted_column
        });
        self.go_to(nearest.unwrap_or(self.current));
    }

    fn is_text_field(&self, field: usize) -> bool {
        field >= self.sheet.pairs()
    }
}

impl Editor for SheetEditor {
    fn text(&self) -> String {
        self.sheet.write(&self.values.iter().map(TextField::text).collect::<Vec<_>>())
    }

    fn load(&mut self, text: &str) -> Result<Vec<Problem>, Problem> {
        self.values =
            self.sheet.read(text)?.iter().map(|value| TextField::single_line(value)).collect();
        Ok(Vec::new())
    }

    fn solution_text(&self, _: Lang, solution: &str) -> SolutionText {
        SolutionText::Aligned(solution.to_owned())
    }

    fn handle_key(&mut self, key: &Key) -> Result<(), EditError> {
        let ((row, _), in_text_field) = (self.position(self.current), self.takes_text());
        let Some(value) = self.values.get_mut(self.current) else { return Ok(()) };
        match key {
            Key::Enter => self.go_to(self.current + 1),
            Key::Up => self.go_to_row(row.saturating_sub(1)),
            Key::Down => self.go_to_row(row + 1),
            _ if in_text_field => drop(value.handle_key(key)),
            Key::Left => self.go_to(self.current.saturating_sub(1)),
            Key::Right => self.go_to(self.current + 1),
            Key::Delete | Key::Backspace => *value = TextField::single_line(""),
            Key::Char(_) => {
                if !self.typed_here {
                    *value = TextField::single_line("");
                }
                self.typed_here = true;
                value.handle_key(key);
            }
            _ => {}
        }
        Ok(())
    }

    fn takes_text(&self) -> bool {
        self.is_text_field(self.current)
    }

    fn unconfirmed_input(&mut self) -> Option<&mut dyn UnconfirmedInput> {
        None
    }

    fn commands(&self) -> Vec<Command> {
        let in_last_field = self.current + 1 == self.values.len();
        if in_last_field && self.takes_text() { vec![CHECK_ON_ENTER] } else { Vec::new() }
    }

    fn run_command(&mut self, _: &str) -> Result<(), EditError> {
        Ok(())
    }

    fn cursor(&self) -> Cursor {
        Cursor::at_row(self.current)
    }

    fn set_cursor(&mut self, cursor: Cursor) {
        self.go_to(cursor.row);
    }

    fn answer_from_paste(&self, text: &str) -> Option<String> {
        Some(text.to_owned())
    }

    fn pasted_character(&self, _: &Key) -> Option<char> {
        None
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
        t!(lang, "editor-sheet-title")
    }

    fn guide(&self, lang: Lang) -> String {
        t!(lang, "editor-sheet-guide")
    }

    fn wanted_width(&self, region: &Region) -> WantedWidth {
        WantedWidth { columns: view::wanted_width(region, self), yields_to_diagram: true }
    }

    fn wanted_height(&self, region: &Region, width: usize) -> usize {
        view::wanted_height(region, self, width)
    }

    fn scroll_into_view(&mut self, region: &Region, _: &EditorContext) {
        view::scroll(region, self);
    }

    fn draw(
        &self,
        canvas: &mut Canvas,
        context: &EditorContext,
        targets: &mut Vec<ClickTarget>,
    ) -> bool {
        view::draw(canvas, self, context, targets)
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
