//! The workspace: one exercise, lesson or free automaton, with its editor, tape and feedback.

mod diagrams;
mod feedback;
mod history;
mod machine;
mod operands;
mod own_file;
mod panes;
mod places;
mod player;
mod save_event;
mod saving;
mod subject;
mod tree;

pub use operands::Operand;
pub use own_file::OwnFile;
pub use places::{ExpressionRun, Marks};
pub use player::{TapePlayer, Trace};
pub use saving::SaveTarget;
pub use subject::Subject;
pub use tree::{ComputationTree, TreeNode};

use super::action::Source;
use super::editor::{Editor, EditorContext};
use super::pane::Pane;
use super::pictures::Pictures;
use super::widgets::Scroll;
use crate::automata::{Names, StateId};
use crate::exercise::{Exercise, Given, LinesGuide, Message, Shape};
use crate::notation::Problem;
use crate::progress::{SaveError, Status, Work};
use feedback::Feedback;
use history::History;
use machine::Machine;
use rustc_hash::FxHashMap;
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
    /// Where the givens and the diagrams do not all fit, the one that the student has asked for.
    pub side_pane: Option<Pane>,
    /// The exercise has a pumping game.
    pub has_game: bool,
    pub zoomed: bool,
    pub hide_trap: bool,
    scrolls: FxHashMap<Pane, Scroll>,
    /// The answer's pictures, once there is something to draw.
    diagram: Option<Pictures>,
    drawn_names: Names,
    /// One for each given, with `None` for one that is not drawn.
    given_pictures: Vec<Option<Pictures>>,
    /// The given and the state that were clicked last.
    given_selection: Option<(usize, StateId)>,
    /// What algorithms are watched on, if there is such a thing.
    pub chosen_source: Source,
    /// It is only looked at, and never saved.
    pub is_model_answer: bool,
}

/// It borrows no more than it needs, so that the editor can be changed meanwhile.
fn editor_context<'a>(
    focus: Pane,
    is_read_only: bool,
    feedback: &'a Feedback,
    problem: &'a Option<Problem>,
    preview: &'a [Message],
    machine: &'a Option<Machine>,
    player: &'a TapePlayer,
) -> EditorContext<'a> {
    EditorContext {
        focus,
        is_read_only,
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
            side_pane: None,
            has_game: false,
            zoomed: false,
            hide_trap: false,
            scrolls: Default::default(),
            diagram: None,
            drawn_names: Names::default(),
            given_pictures: Vec::new(),
            given_selection: None,
            chosen_source: Source::Task(0),
            is_model_answer: false,
            subject,
        };
        match workspace.subject.clone() {
            Subject::Exercise(exercise) => {
                workspace.status = workspace.work.status(&exercise);
                workspace.has_game = exercise.game().is_some();
                workspace.sample = exercise.first_sample();
                workspace.draw_givens();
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

    pub fn note_solution_seen(&mut self) {
        self.work.saw_solution = true;
        self.unsaved = true;
    }

    pub fn editor_context(&self) -> EditorContext<'_> {
        editor_context(
            self.focus,
            self.is_model_answer,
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
            self.is_model_answer,
            &self.feedback,
            &self.problem,
            &self.preview,
            &self.machine,
            &self.player,
        );
        (self.editor.as_mut(), context)
    }
}
