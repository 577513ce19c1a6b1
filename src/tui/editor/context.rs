//! What an editor is told of the rest of the workspace when it scrolls and draws.

use crate::automata::StateId;
use crate::automata::apen::NotableStates;
use crate::exercise::{Message, Spot};
use crate::notation::Problem;
use crate::tui::pane::Pane;

pub struct EditorContext<'a> {
    pub focus: Pane,
    /// It shows the model answer, and so has no cursor and invites no edit.
    pub is_read_only: bool,
    /// The place in the answer that the verdict or the hint points at.
    pub spot: Option<&'a Spot>,
    /// Why the answer cannot be read as it stands.
    pub problem: Option<&'a Problem>,
    /// How the task reads an answer in one of the little languages.
    pub preview: &'a [Message],
    /// Which of the automaton's states are accessible and useful.
    pub notable: Option<&'a NotableStates>,
    /// The states that the run on the tape has reached.
    pub current_states: &'a [StateId],
    /// The symbol under the tape's head.
    pub next_symbol: Option<&'a str>,
}

impl EditorContext<'_> {
    pub fn is_focused(&self) -> bool {
        self.focus == Pane::Editor && !self.is_read_only
    }
}
