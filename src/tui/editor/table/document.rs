//! The table as an automaton: for the tape, the diagram, the algorithms, import and export.

use super::TableEditor;
use crate::automata::{Alphabet, StateId, Symbol};
use crate::exercise::MeaningColumn;
use crate::i18n::{Lang, t};
use crate::notation::{Context, Document, Form, Format, Problem, formats};
use crate::tui::editor::{Acceptance, DocumentEditor};
use crate::tui::pane::Pane;

impl DocumentEditor for TableEditor {
    fn document(&self, _: Context) -> Result<Option<Document>, Problem> {
        Ok(Some(Document::Table(self.grid().draft.content.clone())))
    }

    fn acceptance(&self, form: Form) -> Acceptance {
        if form == Form::Table { Acceptance::AsItIs } else { Acceptance::AfterConverting }
    }

    fn import(&mut self, document: Document, context: Context) -> Result<(), Problem> {
        let content = match document {
            Document::Table(content) => content,
            other => other.automaton(&Alphabet::default(), context.limit)?.into(),
        };
        context
            .limit
            .check_states(content.automaton.names.len(), content.automaton.alphabet.len())?;
        let draft = self.draft_of(content);
        self.grid_mut().replace(draft);
        Ok(())
    }

    fn exports_as_typed(&self, format: &Format) -> bool {
        *format == formats::TABLE
    }

    fn diagram_title(&self, lang: Lang) -> String {
        t!(lang, "pane-title", pane = Pane::Diagram)
    }

    fn opened(&mut self, alike_symbols: &dyn Fn() -> Vec<Vec<Symbol>>) {
        let grid = self.grid_mut();
        grid.groups = alike_symbols();
        // The student's first step is to name this row.
        if grid.draft.automaton().names.iter().eq(["?"]) {
            grid.go_to(0, 0);
        } else if grid.rules.meanings == MeaningColumn::Always && grid.draft.rows() > 1 {
            grid.start_meanings();
        }
    }

    fn other_documents(&self) -> Vec<Document> {
        let others = self.grids[self.current + 1..].iter().chain(&self.grids[..self.current]);
        others.map(|grid| Document::Table(grid.draft.content.clone())).collect()
    }

    fn badge(&self, lang: Lang) -> Option<String> {
        Some(t!(lang, "class-name", class = self.grid().draft.automaton().nfa.kind()))
    }

    fn names_states(&self) -> bool {
        true
    }

    fn state_at_cursor(&self) -> Option<StateId> {
        self.grid().state()
    }

    fn own_alphabet(&self) -> Option<&Alphabet> {
        let grid = self.grid();
        grid.rules.own_alphabet.then_some(&grid.draft.automaton().alphabet)
    }

    fn set_own_alphabet(&mut self, alphabet: Alphabet) {
        let grid = self.grid_mut();
        grid.draft.set_alphabet(alphabet);
        grid.go_to(grid.row, grid.column.max(1));
    }
}
