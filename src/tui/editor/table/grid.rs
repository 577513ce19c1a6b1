//! One table with its cursor, which behaves like a spreadsheet.

use super::draft::TableDraft;
use super::meanings::MeaningNotes;
use super::typed_name::{look_alike, usual_spelling};
use crate::automata::{Label, StateId, Symbol};
use crate::exercise::{MeaningColumn, TableRules};
use crate::notation::decode::plain;
use crate::notation::table::columns::{self, alike};
use crate::tui::Key;
use crate::tui::editor::{EditError, UnconfirmedInput};
use crate::tui::widgets::Scroll;

#[derive(Clone)]
pub struct Grid {
    pub draft: TableDraft,
    pub rules: TableRules,
    /// One past the last row is the line for a new state.
    pub row: usize,
    /// 0 is the state's name. Its meaning, where that is shown, comes after the symbols.
    pub column: usize,
    /// The cell that is being typed.
    pub typing: Option<String>,
    /// A new name that looks like a row's, which the student has been asked about once.
    queried_name: Option<String>,
    /// Symbols that share a column, for as long as their moves are alike.
    pub groups: Vec<Vec<Symbol>>,
    /// The student has asked for the column of meanings.
    pub wants_meanings: bool,
    pub notes: MeaningNotes,
    /// In rows and columns of the table.
    pub scroll: Scroll,
}

impl Grid {
    pub fn new(draft: TableDraft, rules: TableRules) -> Grid {
        let mut grid = Grid {
            draft,
            rules,
            row: 0,
            column: 0,
            typing: None,
            queried_name: None,
            groups: Vec::new(),
            wants_meanings: false,
            notes: MeaningNotes::default(),
            scroll: Default::default(),
        };
        grid.go_to(0, 1);
        grid
    }

    /// The symbols of a label's column, if it has several.
    fn group(&self, label: Label) -> Option<&[Symbol]> {
        let nfa = &self.draft.automaton().nfa;
        let group = self
            .groups
            .iter()
            .find(|group| group.len() > 1 && label.is_some_and(|symbol| group.contains(&symbol)))?;
        let still_alike = group
            .iter()
            .all(|&symbol| symbol.index() < nfa.symbol_count() && alike(nfa, group[0], symbol));
        still_alike.then_some(group)
    }

    /// The label of the column in which a label's moves are shown.
    pub fn column_label(&self, label: Label) -> Label {
        self.group(label).map_or(label, |group| Some(group[0]))
    }

    /// The columns after the name. ε is last, so that typing row by row starts with the symbols.
    pub fn labels(&self) -> Vec<Label> {
        let nfa = &self.draft.automaton().nfa;
        let symbols = nfa.symbols().map(Some).filter(|&label| self.column_label(label) == label);
        symbols.chain((self.rules.epsilon || nfa.has_epsilon()).then_some(None)).collect()
    }

    pub fn heading(&self, label: Label) -> String {
        let automaton = self.draft.automaton();
        match self.group(label) {
            Some(group) => columns::heading(group, &automaton.alphabet).replace('"', ""),
            None => automaton.label(label).to_owned(),
        }
    }

    pub fn toggle_groups(&mut self) {
        let nfa = &self.draft.automaton().nfa;
        let grouped = nfa.symbols().any(|symbol| self.group(Some(symbol)).is_some());
        self.groups = if grouped { Vec::new() } else { columns::groups(nfa) };
        self.go_to(self.row, self.column);
    }

    /// The cursor's state, unless it is on the line for a new one.
    pub fn state(&self) -> Option<StateId> {
        (self.row < self.draft.rows()).then(|| StateId::new(self.row))
    }

    fn label(&self) -> Option<Label> {
        self.labels().get(self.column.checked_sub(1)?).copied()
    }

    pub fn shows_meanings(&self) -> bool {
        self.rules.meanings == MeaningColumn::Always
            || self.wants_meanings
            || self.draft.has_meanings()
    }

    pub fn last_column(&self) -> usize {
        self.labels().len() + usize::from(self.shows_meanings())
    }

    pub fn is_on_meaning(&self) -> bool {
        self.column > self.labels().len()
    }

    /// Runs before the table is drawn.
    pub fn update_meaning_notes(&mut self) {
        if self.shows_meanings() {
            let at_cursor = if self.is_on_meaning() { self.state() } else { None };
            self.notes.update(&self.draft, at_cursor, self.typing.as_deref());
        } else {
            self.notes = MeaningNotes::default();
        }
    }

    pub fn start_meanings(&mut self) {
        self.wants_meanings = true;
        self.go_to(self.row.min(self.draft.rows() - 1), usize::MAX);
    }

    pub fn set_meaning(&mut self, state: StateId, typed: &str) {
        self.draft.meanings[state.index()] = typed.trim().to_owned();
        self.wants_meanings = true;
    }

    pub fn go_to(&mut self, row: usize, column: usize) {
        (self.row, self.column) = (row.min(self.draft.rows()), column.min(self.last_column()));
    }

    pub fn replace(&mut self, draft: TableDraft) {
        (self.draft, self.typing) = (draft, None);
        self.go_to(self.row.min(self.draft.rows() - 1), self.column);
    }

    /// What a cell holds, as it would be typed.
    pub fn cell_text(&self, state: StateId, label: Label) -> String {
        let automaton = self.draft.automaton();
        match automaton.nfa.targets(state, label) {
            [] => String::new(),
            [only] => automaton.name(*only).to_owned(),
            set => automaton.names.set(set),
        }
    }

    /// The rest of the first state's name that starts like the one being typed.
    pub fn completion(&self) -> Option<&str> {
        let typed = self.typing.as_deref()?;
        if self.state().is_none() || self.column == 0 || self.is_on_meaning() {
            return None;
        }
        let member = if self.rules.sets { typed.rsplit([',', '{', ' ']).next()? } else { typed };
        let names = &self.draft.automaton().names;
        if member.is_empty() || names.find(member).is_some() {
            return None;
        }
        names.iter().find_map(|name| name.strip_prefix(member))
    }

    pub fn complete(&mut self) {
        let rest = self.completion().unwrap_or_default().to_owned();
        if let Some(typed) = &mut self.typing {
            typed.push_str(&rest);
        }
    }

    /// A row's own name, or else the text in this table's usual spelling.
    pub fn spelled(&self, typed: &str) -> String {
        let is_row = self.draft.automaton().names.find(typed.trim()).is_some();
        if is_row { typed.to_owned() } else { usual_spelling(typed, self.rules.naming) }
    }

    /// Fills cells of one row. A new state whose name looks like a slip is refused the first time.
    pub fn set_cells(
        &mut self,
        row: StateId,
        labels: &[Label],
        typed: &str,
    ) -> Result<(), EditError> {
        let (mut edited, typed) = (self.draft.clone(), self.spelled(typed));
        for &label in labels {
            edited.set_cell(row, label, &typed, self.rules.sets)?;
        }
        let (before, after) = (&self.draft.automaton().names, &edited.automaton().names);
        // New rows are last, and only the last old row can have gone.
        for name in after.iter().skip(before.len() - 1).filter(|name| before.find(name).is_none()) {
            let is_like = |known: &&str| look_alike(known, name) && after.find(known).is_some();
            if let Some(known) = before.iter().find(is_like)
                && self.queried_name.as_ref() != Some(&typed)
            {
                self.queried_name = Some(typed);
                return Err(EditError::LooksLike {
                    name: name.to_owned(),
                    known: known.to_owned(),
                });
            }
        }
        (self.draft, self.queried_name) = (edited, None);
        Ok(())
    }

    fn next_cell(&mut self) {
        if self.column < self.last_column() && self.state().is_some() {
            self.column += 1;
        } else if self.row + 1 < self.draft.rows() {
            // Meanings are often written down a table that is already filled in.
            let is_filled =
                !self.draft.automaton().nfa.successors(StateId::new(self.row + 1)).is_empty();
            self.go_to(
                self.row + 1,
                if is_filled && self.is_on_meaning() { self.column } else { 1 },
            );
        }
    }

    /// Swaps the cursor's row with the one `offset` rows below it.
    pub fn move_row(&mut self, offset: isize) {
        let other = self.row.wrapping_add_signed(offset);
        if self.state().is_some() && other < self.draft.rows() {
            self.draft.swap(self.row, other);
            self.row = other;
        }
    }

    pub fn delete_row(&mut self) -> Result<(), EditError> {
        if let Some(state) = self.state() {
            self.draft.remove(state)?;
        }
        self.row = self.row.min(self.draft.rows() - 1);
        Ok(())
    }

    pub fn toggle_accepting(&mut self) {
        if let Some(state) = self.state() {
            self.draft.toggle_accepting(state);
        }
    }

    pub fn make_initial(&mut self) {
        if let Some(state) = self.state() {
            self.draft.set_initial(state);
        }
    }

    pub fn start_new_row(&mut self) {
        self.go_to(self.draft.rows(), 0);
        self.typing =
            (0..).map(|number| format!("q{number}")).find(|name| self.draft.find(name).is_none());
    }

    pub fn start_renaming(&mut self) {
        self.column = 0;
        self.typing = Some(String::new());
    }

    fn type_text(&mut self, text: &str) {
        let typed = self.typing.take().unwrap_or_default() + text;
        self.typing = Some(plain(&typed).replace('\t', " "));
    }

    pub fn handle_key(&mut self, key: &Key) -> Result<(), EditError> {
        const PAGE: usize = 10;
        match key {
            Key::Char(' ') if self.typing.is_none() => {}
            Key::Char(c) => self.type_text(&c.to_string()),
            Key::Paste(text) => self.type_text(text.trim()),
            Key::Esc => self.typing = None,
            Key::Backspace => {
                let content = self.state().map(|state| match self.label() {
                    Some(label) => self.cell_text(state, label),
                    None if self.is_on_meaning() => self.draft.meanings[state.index()].clone(),
                    None => self.draft.automaton().name(state).to_owned(),
                });
                self.typing = self.typing.take().or(content);
                self.typing.as_mut().and_then(String::pop);
            }
            Key::Delete if self.column == 0 && self.typing.is_none() => self.delete_row()?,
            Key::Delete => {
                self.typing = Some(String::new());
                self.confirm()?;
            }
            _ => {
                self.confirm()?;
                let (row, column) = (self.row, self.column);
                match key {
                    Key::Enter => self.next_cell(),
                    Key::Up => self.go_to(row.saturating_sub(1), column),
                    Key::Down => self.go_to(row + 1, column),
                    Key::Left => self.go_to(row, column.saturating_sub(1)),
                    Key::Right => self.go_to(row, column + 1),
                    Key::Home => self.go_to(row, 0),
                    Key::End => self.go_to(row, usize::MAX),
                    Key::PageUp => self.go_to(row.saturating_sub(PAGE), column),
                    Key::PageDown => self.go_to((row + PAGE).min(self.draft.rows() - 1), column),
                    _ => {}
                }
            }
        }
        Ok(())
    }
}

impl UnconfirmedInput for Grid {
    fn confirm(&mut self) -> Result<(), EditError> {
        let Some(typed) = self.typing.clone() else { return Ok(()) };
        match (self.state(), self.label()) {
            (Some(state), Some(label)) => {
                let labels = self
                    .group(label)
                    .map_or(vec![label], |group| group.iter().copied().map(Some).collect());
                self.set_cells(state, &labels, &typed)?;
                self.go_to(self.row, self.column);
            }
            (Some(state), None) if self.is_on_meaning() => self.set_meaning(state, &typed),
            _ if typed.trim().is_empty() => {}
            (Some(state), None) => self.draft.rename(state, &self.spelled(&typed))?,
            (None, _) => {
                self.draft.add(&self.spelled(&typed))?;
                self.column = 0;
            }
        }
        self.typing = None;
        Ok(())
    }

    /// Tries the text as it is, then with its bracket closed, then only its letters and commas.
    fn force_confirm(&mut self) {
        let Some(typed) = self.typing.clone() else { return };
        let letters = typed.replace(|c: char| !c.is_alphanumeric() && c != ',', "");
        for text in [format!("{typed}}}"), format!("{typed})"), letters] {
            // The second try takes a name that the first only asked about.
            if self.confirm().or_else(|_| self.confirm()).is_ok() {
                return;
            }
            self.typing = Some(text);
        }
        self.confirm().or_else(|_| self.confirm()).ok();
    }

    fn abandon(&mut self) {
        self.typing = None;
    }
}
