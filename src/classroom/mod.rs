//! What passes between an instructor and a class: published packs, hand-ins and grades.
//!
//! [`intake`] finds whose each file is and what it answers, [`grades`] judges the answers and
//! [`mistakes`] groups the wrong ones. Whatever needs a person on the way becomes a [`Flag`].
//! [`marks`] reads what that person decides, and [`gradebook`] fills in a platform's sheet.

mod flag;
mod gradebook;
mod grades;
mod hand_in;
mod intake;
mod marks;
mod mistakes;
mod naming;
mod outcome;
mod publish;
mod publish_variants;
mod reference_summary;
mod rivals;
pub mod spreadsheet;
mod variants;

pub use flag::{Counted, Flag, ReviewReason, UnreadableReason};
pub use gradebook::{Gradebook, GradebookSummary};
pub use grades::{Grades, Mark, Student};
pub use hand_in::HandIn;
pub use intake::{Account, ClassSubmissions, Owners, Platform, ReadFailure};
pub use marks::{MarksColumn, MarksFile};
pub use mistakes::{ExerciseResults, MistakeGroup};
pub use naming::{distinct_stems, safe_stem};
pub use outcome::{AnswerOutcome, KeepAnswers};
pub use publish::{Edition, publish};
pub use reference_summary::ReferenceSummary;
