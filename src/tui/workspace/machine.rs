//! The automaton that the answer stands for. It is rebuilt after every edit.

use super::Workspace;
use crate::automata::apen::{NotableStates, apen};
use crate::automata::{Automaton, Limit};
use crate::notation::table::DraftAutomaton;
use crate::notation::tape::Tape;
use crate::notation::{Context, Document, Form, Problem};
use crate::tui::editor::MAX_STATES;
use crate::tui::pane::Pane;

/// Work on each key is kept this small, so that typing never waits.
pub(super) fn live_limit() -> Limit {
    Limit::states(MAX_STATES)
}

pub struct Machine {
    /// As the student wrote it.
    pub document: Document,
    pub automaton: Automaton,
    pub has_initial: bool,
    pub notable: NotableStates,
}

impl Machine {
    fn new(document: Document, context: Context) -> Result<Machine, Problem> {
        let (mut automaton, has_initial) = match &document {
            Document::Table(sketch) => (sketch.automaton.clone(), sketch.has_initial),
            _ => (document.clone().automaton(context.alphabet, context.limit)?, true),
        };
        // Thompson's automaton is too large to follow by eye.
        if document.form() == Form::Expression
            && let Ok(minimal) = automaton.clone().minimised(context.limit)
        {
            automaton = Automaton::numbered(minimal.alphabet, minimal.nfa);
        }
        Ok(Machine { document, notable: apen(&automaton.nfa), automaton, has_initial })
    }

    /// `None` without an initial state, or for a run too long to keep.
    pub fn run(&self, word: &str) -> Option<Tape> {
        if self.has_initial { Tape::load(word, &self.automaton, &live_limit()).ok() } else { None }
    }
}

impl Workspace {
    /// Has the task read an answer in one of the little languages, and returns what it has to draw.
    fn update_preview(&mut self, limit: &Limit) -> Result<Option<Document>, Problem> {
        self.preview.clear();
        let Some(exercise) = self.exercise() else { return Ok(None) };
        let preview = exercise.preview(&self.editor.text(), &self.sample, limit)?;
        self.preview = preview.remarks;
        let draft = |automaton| Document::Table(DraftAutomaton { automaton, has_initial: true });
        Ok(preview.automaton.map(draft))
    }

    /// Of the answer, or else of its preview.
    fn build_machine(&mut self) -> Result<Option<Machine>, Problem> {
        let limit = live_limit();
        let previewed = self.update_preview(&limit)?;
        let context = self.subject.context(&limit);
        let document = match self.editor.as_document() {
            Some(editor) => match self.feedback.report().and_then(|it| it.reading.clone()) {
                Some(judged) => Some(judged),
                None => editor.document(context)?,
            },
            None => previewed,
        };
        document.map(|document| Machine::new(document, context)).transpose()
    }

    /// After an edit, which should leave the states where they are in the picture.
    pub(super) fn rebuild_machine(&mut self) {
        (self.machine, self.problem) = match self.build_machine() {
            Ok(machine) => (machine, None),
            Err(problem) => (None, Some(problem)),
        };
        self.redraw_answer();
        self.run_words();
        if !self.has(self.focus) {
            self.focus = Pane::Editor;
        }
    }

    /// For a different automaton, whose picture starts afresh.
    pub(super) fn replace_machine(&mut self) {
        self.diagram = None;
        self.rebuild_machine();
    }
}
