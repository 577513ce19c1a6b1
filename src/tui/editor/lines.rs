//! The editor of an answer in one of the little languages: `key: term` lines, with the task's reading
//! of them underneath.

use super::{
    ClickTarget, Cursor, DocumentEditor, EditError, Editor, EditorContext, SolutionText,
    UnconfirmedInput, WantedWidth,
};
use crate::exercise::LinesGuide;
use crate::i18n::{Lang, t};
use crate::notation::Problem;
use crate::tui::Key;
use crate::tui::action::Command;
use crate::tui::widgets::styles::{DIM, PLAIN};
use crate::tui::widgets::{Canvas, Region, StyledLine, TextField};

/// The lines that are kept free under the text for the reading, so that it does not make the panes jump.
const NOTE_HEIGHT: usize = 4;

pub struct LinesEditor {
    guide: LinesGuide,
    field: TextField,
}

/// The key of a line that has nothing after its colon.
fn blank_key(line: &str) -> Option<&str> {
    line.trim().strip_suffix(':').filter(|key| key.chars().all(char::is_alphabetic))
}

impl LinesEditor {
    pub fn new(guide: LinesGuide) -> LinesEditor {
        LinesEditor { guide, field: TextField::multiline("") }
    }

    fn is_blank(&self, row: usize) -> bool {
        self.field.lines().get(row).is_some_and(|line| blank_key(line).is_some())
    }

    fn go_to_end_of(&mut self, row: usize) {
        self.field.move_to(row, usize::MAX);
    }

    /// The problem if there is one, and otherwise the reading.
    fn note(&self, region: &Region, context: &EditorContext) -> Vec<StyledLine> {
        if context.problem.is_some() {
            return self.field.problem_lines(region, context.problem);
        }
        let width = region.width().saturating_sub(2);
        let wrap = |remark| region.wrap(&region.lang.say(remark), width, PLAIN.italic());
        context.preview.iter().flat_map(wrap).collect()
    }

    /// The note gives way to the text, down to two lines.
    fn fitting_note(&self, region: &Region, context: &EditorContext) -> Vec<StyledLine> {
        let mut note = self.note(region, context);
        let room = region.height().saturating_sub(self.field.lines().len());
        if context.problem.is_none() {
            note.truncate(room.max(2));
        }
        note
    }

    fn draw_placeholders(&self, canvas: &mut Canvas) {
        let lines = self.field.lines().iter().skip(self.field.first_visible_line());
        for (y, line) in lines.take(canvas.height()).enumerate() {
            let mut known = self.guide.placeholders.iter();
            if let Some((_, text)) = known.find(|(key, _)| blank_key(line) == Some(key)) {
                let x = canvas.measure(line) + 3;
                let room = canvas.width().saturating_sub(x);
                canvas.put(x, y, &canvas.shorten(&canvas.lang.say(text), room), DIM);
            }
        }
    }
}

impl Editor for LinesEditor {
    fn text(&self) -> String {
        self.field.text()
    }

    fn load(&mut self, text: &str) -> Result<Vec<Problem>, Problem> {
        self.field = TextField::multiline(text);
        if let Some(row) = (0..self.field.lines().len()).find(|&row| self.is_blank(row)) {
            self.go_to_end_of(row);
        }
        Ok(Vec::new())
    }

    fn solution_text(&self, _: Lang, solution: &str) -> SolutionText {
        SolutionText::Aligned(solution.to_owned())
    }

    /// The starter is filled in like a form: Enter and the arrows go to where a blank line is written.
    fn handle_key(&mut self, key: &Key) -> Result<(), EditError> {
        let (row, column) = self.field.cursor();
        let is_at_end = column == self.field.lines()[row].chars().count();
        if *key == Key::Enter && is_at_end && self.is_blank(row + 1) {
            self.go_to_end_of(row + 1);
            return Ok(());
        }
        self.field.handle_key(key);
        let (row, _) = self.field.cursor();
        if matches!(key, Key::Up | Key::Down) && (is_at_end || self.is_blank(row)) {
            self.go_to_end_of(row);
        }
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
        let (row, column) = self.field.cursor();
        Cursor { part: 0, row, column }
    }

    fn set_cursor(&mut self, cursor: Cursor) {
        self.field.move_to(cursor.row, cursor.column);
    }

    /// A paste takes the place of a starter that has not been filled in.
    fn answer_from_paste(&self, text: &str) -> Option<String> {
        let is_unused = |line: &String| line.trim().is_empty() || blank_key(line).is_some();
        self.field.lines().iter().all(is_unused).then(|| text.to_owned())
    }

    fn pasted_character(&self, key: &Key) -> Option<char> {
        match key {
            Key::Char(c) => Some(*c),
            Key::Enter => Some('\n'),
            Key::Tab => Some('\t'),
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
        t!(lang, "editor-lines-title")
    }

    fn guide(&self, lang: Lang) -> String {
        t!(lang, "editor-lines-guide")
    }

    fn wanted_width(&self, region: &Region) -> WantedWidth {
        let widest = self.field.lines().iter().map(|line| region.measure(line)).max().unwrap_or(0);
        WantedWidth { columns: (widest + 4).max(45), yields_to_diagram: widest < 42 }
    }

    fn wanted_height(&self, _: &Region, _: usize) -> usize {
        self.field.lines().len() + NOTE_HEIGHT
    }

    fn scroll_into_view(&mut self, region: &Region, context: &EditorContext) {
        let note = self.fitting_note(region, context);
        self.field.scroll_above_note(region, &note);
    }

    fn draw(
        &self,
        canvas: &mut Canvas,
        context: &EditorContext,
        targets: &mut Vec<ClickTarget>,
    ) -> bool {
        let note = self.fitting_note(canvas, context);
        self.field.draw_with_note(canvas, context.is_focused(), context.problem, &note);
        let height = canvas.height().saturating_sub(note.len());
        self.draw_placeholders(&mut canvas.part(0, 0, usize::MAX, height));
        let rows = self.field.first_visible_line()..self.field.lines().len();
        for (y, row) in rows.take(height).enumerate() {
            let end = Cursor { part: 0, row, column: usize::MAX };
            targets.push((canvas.rect(0, y, usize::MAX, 1), end));
        }
        true
    }

    fn plain_answer(&self, _: Lang) -> String {
        self.text()
    }

    fn plain_instructions(&self, lang: Lang) -> String {
        t!(lang, "editor-lines-plain")
    }

    fn plain_command(&mut self, _: &str, _: &str) -> Option<Result<(), EditError>> {
        None
    }
}
