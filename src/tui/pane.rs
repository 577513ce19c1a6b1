//! The panes into which the screen is divided.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Pane {
    Editor,
    Tape,
    /// How the tape's word is read: an NFA's tree of computations, or an expression's places.
    Trace,
    /// All the givens, as text.
    Given,
    /// One given, by its index.
    GivenDiagram(usize),
    /// The answer's.
    Diagram,
    Check,
    Task,
}

impl Pane {
    pub fn is_beside_editor(self) -> bool {
        matches!(self, Pane::Given | Pane::GivenDiagram(_) | Pane::Diagram)
    }

    /// How far the left and right arrows scroll it.
    pub fn column_step(self) -> usize {
        if matches!(self, Pane::Trace | Pane::GivenDiagram(_) | Pane::Diagram) { 8 } else { 1 }
    }
}
