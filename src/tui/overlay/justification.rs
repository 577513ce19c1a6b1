//! The justification of an answer, open for editing.

use crate::exercise::Text;
use crate::tui::widgets::ProseField;

pub struct Justification {
    /// The task, which stays in view.
    pub prompt: Text,
    pub field: ProseField,
}
