//! The panes into which the screen is divided.

use serde::Serialize;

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
    /// In the order in which Tab visits them.
    pub const ALL: [Pane; 6] =
        [Pane::Editor, Pane::Tape, Pane::Given, Pane::Diagram, Pane::Check, Pane::Task];
}
