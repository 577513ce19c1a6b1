//! What passes between an instructor and a class: published packs, hand-ins and grades.
//!
//! [`intake`] finds whose each file is and what it answers, [`grades`] judges the answers and
//! [`mistakes`] groups the wrong ones. Whatever needs a person on the way becomes a [`Flag`].

mod flag;
mod grades;
mod hand_in;
mod intake;
mod mistakes;
mod naming;
mod publish;
mod reference_summary;

pub use flag::{Flag, ReviewReason, UnreadableReason};
pub use grades::{AnswerOutcome, Grades, KeepAnswers, Mark, Student};
pub use hand_in::HandIn;
pub use intake::{ClassSubmissions, Owners, ReadFailure};
pub use mistakes::{ExerciseResults, MistakeGroup};
pub use naming::{distinct_stems, safe_stem};
pub use publish::{Edition, publish};
pub use reference_summary::ReferenceSummary;
