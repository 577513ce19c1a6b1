//! The state of what can stand in front of the workspace. There is one overlay at a time, and it takes every key.

mod answer_text;
mod game;
mod justification;
mod list;
mod menu;
mod page;
mod question;
mod search;
mod step_viewer;

pub use answer_text::AnswerText;
pub use game::GameScreen;
pub use justification::Justification;
pub use list::{List, ListEntry};
pub use menu::Menu;
pub use page::Page;
pub use question::{Confirmation, PendingFile, Prompt, PromptKind, is_yes};
pub use search::SearchList;
pub use step_viewer::{StepPane, StepViewer, Watch};

use super::workspace::Workspace;

pub enum Overlay {
    Menu(Menu),
    List(List),
    Prompt(Prompt),
    Confirm(Confirmation),
    Page(Page),
    Game(Box<GameScreen>),
    AnswerText(AnswerText),
    Justification(Box<Justification>),
    Steps(Box<StepViewer>),
    /// Its panes take the place of the student's. Enter takes `solution` into the student's editor.
    ModelAnswer {
        model: Box<Workspace>,
        solution: String,
    },
}

impl Overlay {
    /// The others are boxes with the panes around them, or have panes of their own.
    pub fn hides_panes(&self) -> bool {
        matches!(
            self,
            Overlay::List(_)
                | Overlay::Page(_)
                | Overlay::Game(_)
                | Overlay::AnswerText(_)
                | Overlay::Justification(_)
                | Overlay::Steps(_)
        )
    }
}
