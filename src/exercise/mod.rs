//! Exercises and all judging.
//!
//! The files here are the model: an [`Exercise`] holds a task, which turns an [`Answer`] into a
//! [`Report`]. On it rest [`diagnosis`], which explains a wrong language, [`kinds`], which has a folder
//! for each kind of task, and [`pack`], which reads them from TOML with the help of [`fields`].

mod copying;
pub mod diagnosis;
pub mod fields;
mod game;
mod given;
mod hash;
mod hint;
mod kind;
pub mod kinds;
mod lines;
pub mod meanings;
mod message;
mod model;
mod objects;
pub mod pack;
pub mod phrase;
mod picks;
pub mod practice;
mod random;
mod reference;
mod report;
mod require;
mod score;
mod shape;
mod task;
#[cfg(test)]
mod tests;
mod text;
mod topic;
mod variant;
mod watching;

pub use game::{GameTape, Part, PumpingGame};
pub use given::Given;
pub use hint::{Hint, Spot};
pub use kind::{Key, Kind};
pub use lines::{LinesGuide, Preview};
pub use message::Message;
pub use model::{Exercise, Lesson, Pack};
pub use objects::{Object, ObjectForm, TABLE_BREAK, split_objects};
pub use picks::Picks;
pub use reference::Reference;
pub use report::{Report, Verdict};
pub use require::Violation;
pub use score::Score;
pub use shape::{MeaningColumn, RowNaming, Shape, TableRules, split_tables};
pub use task::Answer;
pub use text::Text;
pub use topic::Topic;
pub use variant::Variant;
