//! The workspace: one exercise, lesson or free automaton, with its editor, tape and feedback.

mod feedback;
mod history;
mod machine;
mod own_file;
mod player;
mod save_event;
mod saving;
mod subject;

pub use own_file::OwnFile;
pub use saving::SaveTarget;
pub use subject::Subject;

use super::editor::{Editor, EditorContext};
use super::pane::Pane;
use super::widgets::Scroll;
use crate::exercise::{Exercise, Given, LinesGuide, Message, Shape};
use crate::notation::Problem;
use crate::progress::{SaveError, Status, Work};
use feedback::Feedback;
use history::History;
use machine::Machine;
use player::TapePlayer;
use std::sync::Arc;

/// Which way to go round the panes or the test words.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Next,
    Previous,
}

pub struct Workspace {
    pub subject: Subject,
    pub editor: Box<dyn Editor>,
    /// The editor's text as of the last confirmed edit.
    pub answer: String,
    history: History,
    pub work: Work,
    pub status: Status,
    pub save_target: SaveTarget,
    /// There is something that is not on the disk.
    pub unsaved: bool,
    pub save_error: Option<SaveError>,
    /// What the tape runs and the diagram shows.
    pub machine: Option<Machine>,
    /// What is wrong with a typed expression or grammar.
    pub problem: Option<Problem>,
    /// How the task reads an answer in one of the little languages.
    pub preview: Vec<Message>,
    /// What a construction is applied to. It is shown as the givens.
    sample: Vec<Given>,
    pub player: TapePlayer,
    pub feedback: Feedback,
    pub focus: Pane,
    /// Where the givens and the diagram share a place, the one that is shown.
    pub side_pane: Pane,
    /// The exercise has a pumping game.
    pub has_game: bool,
    pub zoomed: bool,
    pub hide_trap: bool,
    scrolls: [Scroll; Pane::ALL.len()],
}

/// It borrows no more than it needs, so that the editor can be changed meanwhile.
fn editor_context<'a>(
    focus: Pane,
    feedback: &'a Feedback,
    problem: &'a Option<Problem>,
    preview: &'a [Message],
    machine: &'a Option<Machine>,
    player: &'a TapePlayer,
) -> EditorContext<'a> {
    EditorContext {
        focus,
        spot: feedback.spot(),
        problem: problem.as_ref(),
        preview,
        notable: machine.as_ref().map(|machine| &machine.notable),
        current_states: player.current_states(),
        next_symbol: player.next_symbol(),
    }
}

impl Workspace {
    /// With the work that the target holds.
    pub fn open(subject: Subject, mut save_target: SaveTarget) -> Workspace {
        let (work, save_error) = match save_target.load() {
            Ok(work) => (work, None),
            Err(error) => (Work::default(), Some(error)),
        };
        Workspace { save_error, ..Workspace::with_work(subject, save_target, work) }
    }

    pub fn with_work(subject: Subject, save_target: SaveTarget, mut work: Work) -> Workspace {
        let mut editor = subject.new_editor();
        editor.load(&subject.starter()).ok();
        // If the exercise has changed so much that its editor cannot hold the answer, that is kept aside.
        if let Some(unreadable) = work.answer.take_if(|answer| editor.load(answer).is_err()) {
            work.keep(unreadable);
        }
        if let Some(editor) = editor.as_document_mut() {
            editor.opened(&|| subject.alike_symbols());
        }
        let mut workspace = Workspace {
            answer: editor.text(),
            editor,
            history: History::default(),
            status: Status::New,
            work,
            save_target,
            unsaved: false,
            save_error: None,
            machine: None,
            problem: None,
            preview: Vec::new(),
            sample: Vec::new(),
            player: TapePlayer::default(),
            feedback: Feedback::default(),
            focus: Pane::Editor,
            side_pane: Pane::Diagram,
            has_game: false,
            zoomed: false,
            hide_trap: false,
            scrolls: Default::default(),
            subject,
        };
        match workspace.subject.clone() {
            Subject::Exercise(exercise) => {
                workspace.status = workspace.work.status(&exercise);
                workspace.has_game = exercise.game().is_some();
                workspace.sample = exercise.first_sample();
                workspace.side_pane =
                    if exercise.givens.is_empty() { Pane::Diagram } else { Pane::Given };
            }
            Subject::Lesson(lesson, _) => {
                workspace.focus = Pane::Task;
                if !lesson.word.is_empty() {
                    workspace.player.word = Some(lesson.word.clone());
                }
            }
            Subject::Free(_) => {}
        }
        workspace.find_unreadable_part();
        workspace.rebuild_machine();
        workspace
    }

    pub fn exercise(&self) -> Option<&Arc<Exercise>> {
        if let Subject::Exercise(exercise) = &self.subject { Some(exercise) } else { None }
    }

    pub fn givens(&self) -> &[Given] {
        match self.exercise() {
            Some(exercise) if self.sample.is_empty() => &exercise.givens,
            _ => &self.sample,
        }
    }

    /// For an answer in one of the little languages.
    pub fn lines_guide(&self) -> Option<LinesGuide> {
        match self.exercise()?.shape() {
            Shape::Lines(guide) => Some(guide),
            _ => None,
        }
    }

    /// Whether the student may see the answer without first confirming that they want to.
    pub fn may_see_solution(&self) -> bool {
        self.exercise().is_none() || self.status == Status::Solved || self.work.saw_solution
    }

    pub fn has(&self, pane: Pane) -> bool {
        let own_machine = self.editor.as_document().is_some();
        match pane {
            Pane::Editor => true,
            // On a given automaton, the tape would do the student's steps for them.
            Pane::Tape => own_machine || !self.sample.is_empty(),
            Pane::Diagram => own_machine || self.machine.is_some() || self.givens().len() == 1,
            Pane::Given => !self.givens().is_empty(),
            Pane::Check => self.exercise().is_some(),
            Pane::Task => !matches!(self.subject, Subject::Free(_)),
        }
    }

    pub fn focus_on(&mut self, pane: Pane) {
        if self.has(pane) {
            self.focus = pane;
            if matches!(pane, Pane::Given | Pane::Diagram) {
                self.side_pane = pane;
            }
        }
    }

    pub fn scroll(&self, pane: Pane) -> Scroll {
        self.scrolls[pane as usize]
    }

    pub fn scroll_mut(&mut self, pane: Pane) -> &mut Scroll {
        &mut self.scrolls[pane as usize]
    }

    pub fn editor_context(&self) -> EditorContext<'_> {
        editor_context(
            self.focus,
            &self.feedback,
            &self.problem,
            &self.preview,
            &self.machine,
            &self.player,
        )
    }

    pub fn editor_with_context(&mut self) -> (&mut dyn Editor, EditorContext<'_>) {
        let context = editor_context(
            self.focus,
            &self.feedback,
            &self.problem,
            &self.preview,
            &self.machine,
            &self.player,
        );
        (self.editor.as_mut(), context)
    }
}
