//! The workbench: one exercise, lesson or free automaton, with its editor, tape and feedback.

mod feedback;
mod machine;
mod own_file;
mod player;
mod saving;

pub use feedback::Feedback;
pub use machine::Machine;
pub use own_file::OwnFile;
pub use player::Player;
pub use saving::{Event as SaveEvent, SaveTarget};

use super::editor::{Editor, MOST_STATES};
use crate::automata::{Alphabet, Nfa, Symbol};
use crate::exercise::TableRules;
use crate::exercise::{Exercise, Given, Lesson, Shape};
use crate::notation::Problem;
use crate::notation::table::columns::groups;
use crate::notation::table::write_table;
use crate::progress::{SaveError, Status, Work};
use serde::Serialize;
use std::cell::Cell;
use std::sync::Arc;

#[derive(Clone)]
pub enum Subject {
    Exercise(Arc<Exercise>),
    /// With the exercise to which it leads.
    Lesson(Arc<Lesson>, Arc<Exercise>),
    /// `ateq edit`, with the alphabet of a new table.
    Free(Alphabet),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Pane {
    Editor,
    Tape,
    Given,
    Diagram,
    Check,
    Task,
}

impl Pane {
    pub const ALL: [Pane; 6] =
        [Pane::Editor, Pane::Tape, Pane::Given, Pane::Diagram, Pane::Check, Pane::Task];
}

/// An answer, and where the cursor stood.
type Snapshot = (String, (usize, usize));

pub struct Workspace {
    pub subject: Subject,
    pub editor: Editor,
    /// The editor's text as of the last confirmed edit.
    pub answer: String,
    undo: Vec<Snapshot>,
    redo: Vec<Snapshot>,
    pub work: Work,
    pub status: Status,
    pub sink: SaveTarget,
    /// There is something that is not on the disk.
    pub unsaved: bool,
    pub save_error: Option<SaveError>,
    /// What the tape runs and the diagram shows.
    pub machine: Option<Machine>,
    /// What is wrong with a typed expression or grammar.
    pub problem: Option<Problem>,
    pub player: Player,
    pub feedback: Feedback,
    pub focus: Pane,
    /// Where the givens and the diagram share a place, the one that has it.
    pub side: Pane,
    pub zoomed: bool,
    pub hide_trap: bool,
    /// For each pane, the first line and column on show.
    pub scroll: [[Cell<usize>; 2]; Pane::ALL.len()],
}

impl Subject {
    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Subject::Exercise(exercise) | Subject::Lesson(_, exercise) => &exercise.alphabet,
            Subject::Free(alphabet) => alphabet,
        }
    }

    pub fn shape(&self) -> Shape {
        match self {
            Subject::Exercise(exercise) => exercise.shape(),
            Subject::Lesson(..) => {
                Shape::Tables { count: 1, rules: TableRules { epsilon: false, ..TableRules::FREE } }
            }
            Subject::Free(_) => Shape::Tables { count: 1, rules: TableRules::FREE },
        }
    }

    /// The symbols that the task treats alike.
    fn groups(&self) -> Vec<Vec<Symbol>> {
        match self {
            Subject::Exercise(exercise) => match (&exercise.givens[..], exercise.reference()) {
                ([given], _) => groups(&given.automaton.nfa),
                (_, Some(reference)) if reference.dfa.state_count() <= MOST_STATES => {
                    groups(&Nfa::from(&reference.dfa))
                }
                _ => Vec::new(),
            },
            Subject::Lesson(lesson, _) => {
                lesson.automaton.iter().flat_map(|automaton| groups(&automaton.nfa)).collect()
            }
            Subject::Free(_) => Vec::new(),
        }
    }

    pub fn starter(&self) -> String {
        match self {
            Subject::Exercise(exercise) => exercise.starter(),
            Subject::Lesson(lesson, _) => {
                lesson.automaton.as_ref().map(write_table).unwrap_or_default()
            }
            Subject::Free(_) => String::new(),
        }
    }
}

impl Workspace {
    /// With the work that the sink holds.
    pub fn open(subject: Subject, mut sink: SaveTarget) -> Workspace {
        let (work, save_error) =
            sink.load().map_or_else(|error| (Work::default(), Some(error)), |work| (work, None));
        Workspace { save_error, ..Workspace::with_work(subject, sink, work) }
    }

    pub fn with_work(subject: Subject, sink: SaveTarget, mut work: Work) -> Workspace {
        let mut editor = Editor::new(subject.shape(), subject.alphabet());
        editor.table_mut().into_iter().for_each(|table| table.groups = subject.groups());
        let starter = subject.starter();
        editor.load(&starter, subject.alphabet()).ok();
        // The exercise has changed so much that its editor cannot hold the answer, which is kept all the same.
        if let Some(unfit) =
            work.answer.take_if(|answer| editor.load(answer, subject.alphabet()).is_err())
        {
            work.keep(unfit);
        }
        let mut workspace = Workspace {
            answer: editor.text(),
            editor,
            undo: Vec::new(),
            redo: Vec::new(),
            status: Status::New,
            work,
            sink,
            unsaved: false,
            save_error: None,
            machine: None,
            problem: None,
            player: Player::default(),
            feedback: Feedback::default(),
            focus: Pane::Editor,
            side: Pane::Diagram,
            zoomed: false,
            hide_trap: false,
            scroll: Default::default(),
            subject,
        };
        match workspace.subject.clone() {
            Subject::Exercise(exercise) => {
                workspace.status = workspace.work.status(&exercise);
                workspace.side =
                    if exercise.givens.is_empty() { Pane::Diagram } else { Pane::Given };
                if workspace
                    .editor
                    .table()
                    .is_some_and(|table| table.draft.automaton().names.iter().eq(["?"]))
                {
                    workspace.editor.set_cursor((0, 0));
                }
            }
            Subject::Lesson(lesson, _) => {
                workspace.focus = Pane::Task;
                workspace.player.word = Some(lesson.word.clone()).filter(|word| !word.is_empty());
            }
            Subject::Free(_) => {}
        }
        workspace.rebuild();
        workspace
    }

    pub fn exercise(&self) -> Option<&Arc<Exercise>> {
        if let Subject::Exercise(exercise) = &self.subject { Some(exercise) } else { None }
    }

    pub fn givens(&self) -> &[Given] {
        self.exercise().map_or(&[], |exercise| &exercise.givens)
    }

    /// Whether the student may see the answer without being asked twice.
    pub fn may_see_solution(&self) -> bool {
        self.exercise().is_none() || self.status == Status::Solved || self.work.saw_solution
    }

    pub fn has(&self, pane: Pane) -> bool {
        let own_machine = matches!(self.editor, Editor::Tables { .. } | Editor::Text { .. });
        match pane {
            Pane::Editor => true,
            // On a given automaton, the tape would do the student's steps for them.
            Pane::Tape => own_machine,
            Pane::Diagram => own_machine || self.givens().len() == 1,
            Pane::Given => !self.givens().is_empty(),
            Pane::Check => self.exercise().is_some(),
            Pane::Task => !matches!(self.subject, Subject::Free(_)),
        }
    }

    pub fn focus_on(&mut self, pane: Pane) {
        if self.has(pane) {
            self.focus = pane;
            self.side = if matches!(pane, Pane::Given | Pane::Diagram) { pane } else { self.side };
        }
    }

    /// Runs a change to the editor, and records it if the answer is then another.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Editor) -> T) -> T {
        const MOST_BYTES: usize = 8 << 20;
        let cursor = self.editor.cursor();
        let result = change(&mut self.editor);
        let answer = self.editor.text();
        if answer != self.answer {
            self.undo.push((std::mem::replace(&mut self.answer, answer), cursor));
            self.redo.clear();
            while self.undo.len() > 1
                && self.undo.iter().map(|(answer, _)| answer.len()).sum::<usize>() > MOST_BYTES
            {
                self.undo.remove(0);
            }
            self.changed();
        }
        result
    }

    /// Replaces the whole answer, in a way that can be undone.
    pub fn load(&mut self, text: &str) -> Result<Vec<Problem>, Problem> {
        let alphabet = self.subject.alphabet().clone();
        self.edit(|editor| editor.load(text, &alphabet))
    }

    /// One step back, or forward again. Tells whether there was one.
    pub fn travel(&mut self, back: bool) -> bool {
        let (from, to) =
            if back { (&mut self.undo, &mut self.redo) } else { (&mut self.redo, &mut self.undo) };
        let Some((answer, cursor)) = from.pop() else { return false };
        to.push((std::mem::replace(&mut self.answer, answer), self.editor.cursor()));
        self.editor.load(&self.answer, self.subject.alphabet()).ok();
        self.editor.set_cursor(cursor);
        self.changed();
        true
    }

    fn changed(&mut self) {
        self.work.set_answer(self.answer.clone());
        self.status = if self.status == Status::New { Status::Started } else { self.status };
        self.unsaved = true;
        self.feedback.stale = true;
        self.rebuild();
    }
}
