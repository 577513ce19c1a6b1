//! The editor of one transition table, or of several of which one is shown at a time.

mod commands;
mod document;
mod draft;
mod grid;
mod meanings;
mod plain;
mod typed_name;
mod view;

use super::{
    ClickTarget, Cursor, DocumentEditor, EditError, Editor, EditorContext, MAX_STATES,
    SolutionText, UnconfirmedInput, WantedWidth,
};
use crate::automata::{Alphabet, Limit};
use crate::exercise::{MeaningColumn, TABLE_BREAK, TableRules, split_tables};
use crate::i18n::{Lang, t};
use crate::notation::meanings::meanings_by_state;
use crate::notation::table::{DraftAutomaton, read_table, write_grouped};
use crate::notation::{Cause, Context, Document, Form, Problem};
use crate::tui::Key;
use crate::tui::action::Command;
use crate::tui::widgets::{Canvas, Region};
use draft::TableDraft;
use grid::Grid;

pub struct TableEditor {
    /// Never empty.
    grids: Vec<Grid>,
    current: usize,
    /// The exercise's.
    alphabet: Alphabet,
}

fn blank_draft(alphabet: &Alphabet) -> TableDraft {
    TableDraft::blank(if alphabet.is_empty() {
        ["a", "b"].into_iter().collect()
    } else {
        alphabet.clone()
    })
}

fn join_tables(tables: &[String]) -> String {
    tables.join(&format!("{TABLE_BREAK}\n"))
}

impl TableEditor {
    pub fn new(count: usize, rules: TableRules, alphabet: &Alphabet) -> TableEditor {
        let grids = vec![Grid::new(blank_draft(alphabet), rules); count];
        TableEditor { grids, current: 0, alphabet: alphabet.clone() }
    }

    fn grid(&self) -> &Grid {
        &self.grids[self.current]
    }

    fn grid_mut(&mut self) -> &mut Grid {
        &mut self.grids[self.current]
    }

    fn table_texts(&self) -> Vec<String> {
        self.grids.iter().map(|grid| grid.draft.text()).collect()
    }

    /// Unless the student chooses the alphabet, the exercise's columns come first.
    fn draft_of(&self, content: DraftAutomaton) -> TableDraft {
        let alphabet =
            if self.grid().rules.own_alphabet { &Alphabet::default() } else { &self.alphabet };
        TableDraft::new(DraftAutomaton { automaton: content.automaton.over(alphabet), ..content })
    }

    fn read_draft(&self, text: &str, warnings: &mut Vec<Problem>) -> Result<TableDraft, Problem> {
        if text.trim().is_empty() {
            return Ok(blank_draft(&self.alphabet));
        }
        let limit = &Limit::states(MAX_STATES);
        // A student's own symbols are not known, so none of them is taken for ε.
        let alphabet =
            if self.grid().rules.own_alphabet { &Alphabet::default() } else { &self.alphabet };
        let context = Context { alphabet, plus: Default::default(), limit };
        match Document::read(text, Some(Form::Table.format()), context, warnings)? {
            Document::Table(content) => {
                let meanings = meanings_by_state(text, &content.automaton.names)?;
                let meanings = meanings.into_iter().map(str::to_owned).collect();
                Ok(TableDraft { meanings, ..self.draft_of(content) })
            }
            _ => Err(Cause::NoRows.into()),
        }
    }
}

impl Editor for TableEditor {
    fn text(&self) -> String {
        join_tables(&self.table_texts())
    }

    fn load(&mut self, text: &str) -> Result<Vec<Problem>, Problem> {
        let count = self.grids.len();
        let mut texts = if count == 1 { vec![text.to_owned()] } else { split_tables(text) };
        if texts.len() > count {
            return Err(Cause::Expected { what: format!("1 × {TABLE_BREAK}") }.into());
        }
        texts.resize(count, String::new());
        let (mut drafts, mut warnings) = (Vec::new(), Vec::new());
        for text in &texts {
            drafts.push(self.read_draft(text, &mut warnings)?);
        }
        for (grid, draft) in self.grids.iter_mut().zip(drafts) {
            grid.replace(draft);
        }
        Ok(warnings)
    }

    fn solution_text(&self, _: Lang, solution: &str) -> SolutionText {
        if self.grids.len() == 1
            && let Ok(content) = read_table(solution, &Limit::default(), &mut Vec::new())
        {
            return SolutionText::Aligned(write_grouped(&content.automaton));
        }
        SolutionText::Aligned(solution.to_owned())
    }

    fn handle_key(&mut self, key: &Key) -> Result<(), EditError> {
        self.grid_mut().handle_key(key)
    }

    fn takes_text(&self) -> bool {
        self.grid().typing.is_some()
    }

    fn unconfirmed_input(&mut self) -> Option<&mut dyn UnconfirmedInput> {
        if self.takes_text() { Some(self.grid_mut()) } else { None }
    }

    fn commands(&self) -> Vec<Command> {
        commands::available(self)
    }

    fn run_command(&mut self, name: &str) -> Result<(), EditError> {
        commands::run(self, name)
    }

    fn cursor(&self) -> Cursor {
        Cursor { part: self.current, row: self.grid().row, column: self.grid().column }
    }

    fn set_cursor(&mut self, cursor: Cursor) {
        self.current = cursor.part.min(self.grids.len() - 1);
        self.grid_mut().go_to(cursor.row, cursor.column);
    }

    /// One pasted table replaces only the current one of several.
    fn answer_from_paste(&self, text: &str) -> Option<String> {
        if self.grids.len() == 1 || split_tables(text).len() > 1 {
            return Some(text.to_owned());
        }
        let mut tables = self.table_texts();
        tables[self.current] = format!("{text}\n");
        Some(join_tables(&tables))
    }

    fn pasted_character(&self, _: &Key) -> Option<char> {
        None
    }

    fn file_ending(&self) -> &'static str {
        if self.grids.len() == 1 { "jff" } else { "txt" }
    }

    fn as_document(&self) -> Option<&dyn DocumentEditor> {
        Some(self)
    }

    fn as_document_mut(&mut self) -> Option<&mut dyn DocumentEditor> {
        Some(self)
    }

    fn title(&self, lang: Lang) -> String {
        match self.grids.len() {
            1 => t!(lang, "editor-table-title"),
            count => t!(lang, "pane-table-of", number = self.current + 1, count = count),
        }
    }

    fn guide(&self, lang: Lang) -> String {
        let guide = t!(lang, "editor-table-guide");
        match self.grid().rules.meanings {
            MeaningColumn::Never => guide,
            MeaningColumn::OnRequest => guide + "\n\n" + &t!(lang, "editor-meanings-guide"),
            MeaningColumn::Always => t!(lang, "editor-meanings-guide") + "\n\n" + &guide,
        }
    }

    fn wanted_width(&self, region: &Region) -> WantedWidth {
        WantedWidth { columns: view::wanted_width(region, self.grid()), yields_to_diagram: false }
    }

    fn wanted_height(&self, _: &Region, _: usize) -> usize {
        view::wanted_height(self.grid())
    }

    fn scroll_into_view(&mut self, region: &Region, context: &EditorContext) {
        self.grid_mut().update_meaning_notes();
        view::scroll(region, self.grid_mut(), context);
    }

    fn draw(
        &self,
        canvas: &mut Canvas,
        context: &EditorContext,
        targets: &mut Vec<ClickTarget>,
    ) -> bool {
        view::draw(canvas, self.grid(), self.current, context, targets)
    }

    fn plain_answer(&self, _: Lang) -> String {
        self.text()
    }

    fn plain_instructions(&self, lang: Lang) -> String {
        let cells = t!(lang, "editor-table-plain");
        if self.grid().shows_meanings() {
            cells + " " + &t!(lang, "editor-meanings-plain")
        } else {
            cells
        }
    }

    fn plain_command(&mut self, verb: &str, arguments: &str) -> Option<Result<(), EditError>> {
        plain::run(self.grid_mut(), verb, arguments)
    }
}
