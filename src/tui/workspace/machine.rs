//! The automaton that the answer stands for, and its picture. It is rebuilt after every edit.

use super::Workspace;
use crate::automata::apen::{NotableStates, apen};
use crate::automata::{Automaton, Limit};
use crate::diagram::{Options, Picture};
use crate::notation::table::DraftAutomaton;
use crate::notation::tape::Tape;
use crate::notation::{Context, Document, Form, Problem};
use crate::tui::editor::MAX_STATES;
use crate::tui::pane::Pane;

/// Work on each key is kept this small, so that typing never waits.
fn live_limit() -> Limit {
    Limit::states(MAX_STATES)
}

pub struct Machine {
    /// As the student wrote it.
    pub document: Document,
    pub automaton: Automaton,
    pub has_initial: bool,
    pub notable: NotableStates,
    /// The last picture, whose order of states the next one keeps. `None` if it was too large to draw.
    picture: Option<Picture>,
    /// `None` until this very automaton has been drawn.
    picture_options: Option<Options>,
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
        Ok(Machine {
            document,
            notable: apen(&automaton.nfa),
            automaton,
            has_initial,
            picture: None,
            picture_options: None,
        })
    }

    /// Draws the picture, unless it is already drawn with these options.
    pub fn update_picture(&mut self, options: Options) {
        let options = Options { no_initial: !self.has_initial, ..options };
        if self.picture_options != Some(options) {
            self.picture_options = Some(options);
            self.picture = match &self.picture {
                Some(earlier) => earlier.redraw(&self.automaton, options),
                None => Picture::draw(&self.automaton, options),
            };
        }
    }

    /// As of the last [`Machine::update_picture`]. `None` if it is too large to draw.
    pub fn picture(&self) -> Option<&Picture> {
        self.picture.as_ref()
    }

    /// `None` without an initial state, or for a run too long to keep.
    pub fn run(&self, word: &str) -> Option<Tape> {
        if self.has_initial { Tape::load(word, &self.automaton, &live_limit()).ok() } else { None }
    }

    /// Whether it has the earlier one's states in their order, but for new ones and at most one renamed.
    fn continues(&self, earlier: &Machine) -> bool {
        let (old, new) = (&earlier.automaton.names, &self.automaton.names);
        old.len() <= new.len() && old.iter().zip(new.iter()).filter(|(a, b)| a != b).count() <= 1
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

    /// Of the answer, or of its preview, or else of the exercise's only given.
    fn build_machine(&mut self) -> Result<Option<Machine>, Problem> {
        let limit = live_limit();
        let previewed = self.update_preview(&limit)?;
        let context = self.subject.context(&limit);
        let document = match (self.editor.as_document(), self.givens()) {
            (Some(editor), _) => match self.feedback.report().and_then(|it| it.reading.clone()) {
                Some(judged) => Some(judged),
                None => editor.document(context)?,
            },
            (None, _) if previewed.is_some() => previewed,
            (None, [given]) => Some(given.document.clone()),
            (None, _) => None,
        };
        document.map(|document| Machine::new(document, context)).transpose()
    }

    /// After an edit, which should leave the states where they are in the picture.
    pub(super) fn rebuild_machine(&mut self) {
        let mut earlier = self.machine.take();
        (self.machine, self.problem) = match self.build_machine() {
            Ok(machine) => (machine, None),
            // A preview's picture stays through a half-typed line, or its pane would come and go.
            Err(problem) if self.lines_guide().is_some() => (earlier.take(), Some(problem)),
            Err(problem) => (None, Some(problem)),
        };
        if !self.has(self.focus) {
            self.focus = Pane::Editor;
        }
        if let (Some(machine), Some(earlier)) = (&mut self.machine, earlier)
            && self.editor.as_document().is_some_and(|editor| editor.names_states())
            && machine.continues(&earlier)
        {
            machine.picture = earlier.picture;
        }
        self.run_words();
    }

    /// For a different automaton, whose picture starts afresh.
    pub(super) fn replace_machine(&mut self) {
        self.machine = None;
        self.rebuild_machine();
    }
}
