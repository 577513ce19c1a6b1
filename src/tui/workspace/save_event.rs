//! What the student should hear of after a save, though nothing failed.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "saving", rename_all = "kebab-case")]
pub enum SaveEvent {
    /// A damaged file was moved to this path.
    SetAside { path: String },
    /// Another tutor had saved a different answer.
    Contested,
    /// The table went to this path, and not over the file that was opened.
    Beside { path: String },
}
