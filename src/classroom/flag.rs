//! What grading leaves for a person to look at: every guess, and all that it could not use.

use crate::notation::file::ReadError;
use crate::notation::{Cause, Problem};
use serde::Serialize;
use std::io::ErrorKind;

/// Why an answer, or the file or zip around it, could not be judged.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "unreadable", rename_all = "kebab-case")]
pub enum UnreadableReason {
    Text { cause: Cause, line: Option<usize> },
    Disk { denied: bool, detail: String },
    Link,
    NotAFile,
    NameTooLong,
    ZipDamaged,
    ZipUnsupported,
    ZipTooLarge { megabytes: u64, files: usize },
    ZipTooDeep { most: usize },
    TooMuchSent { megabytes: u64, files: usize },
    HandInDamaged { line: usize },
    HandInFormat,
    AnswerNotText,
    SavedWork,
    DifferentAnswers,
    Crashed,
}

impl From<Problem> for UnreadableReason {
    fn from(problem: Problem) -> UnreadableReason {
        UnreadableReason::Text { cause: problem.cause, line: problem.place.map(|place| place.line) }
    }
}

impl From<std::io::Error> for UnreadableReason {
    fn from(error: std::io::Error) -> UnreadableReason {
        let denied = error.kind() == ErrorKind::PermissionDenied;
        UnreadableReason::Disk { denied, detail: error.to_string() }
    }
}

impl From<ReadError> for UnreadableReason {
    fn from(error: ReadError) -> UnreadableReason {
        match error {
            ReadError::Io(error) => error.into(),
            ReadError::Text(problem) => problem.into(),
        }
    }
}

/// Why a file counts for no exercise.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "unmatched", rename_all = "kebab-case")]
pub enum UnmatchedReason {
    NoExercise,
    SeveralExercises { ids: Vec<String> },
    NoStudent,
    OtherType,
    PartOfPack,
    Receipt,
    AnsweredElsewhere,
    OtherPack { pack: String },
    UnknownId { id: String },
    Unreadable { cause: UnreadableReason },
}

/// Which of several answers to one exercise counted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Counted {
    Best,
    Latest,
    None,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "review", rename_all = "kebab-case")]
pub enum ReviewReason {
    Unmatched {
        why: UnmatchedReason,
    },
    Unreadable {
        cause: UnreadableReason,
    },
    /// The answer was judged, but a part of it could not be read.
    PartlyUnreadable {
        what: crate::exercise::Message,
    },
    /// There were several answers to one exercise. The flag's file is the one that counted, if any did.
    Rivals {
        counted: Counted,
        others: Vec<String>,
    },
    GuessedMeaning {
        warning: UnreadableReason,
    },
    GuessedExercise,
    GuessedStudent,
    GuessedClassFolder,
    /// A loose file was judged against the variant of this name, and is not right for it.
    GuessedVariant {
        name: String,
        right_for: Option<String>,
    },
    /// A hand-in answers other variants of these exercises than the name in the gradebook gets.
    OtherVariant {
        ids: Vec<String>,
        name: String,
        typed: Option<String>,
    },
    UnknownVariant,
    /// A folder or a hand-in has the name of another student.
    SharedName {
        name: String,
    },
    /// Several folders or hand-ins have one name, and may be those of namesakes.
    Merged {
        others: Vec<String>,
    },
    MoreFiles {
        count: usize,
    },
    RepeatedFiles,
    Late,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Flag {
    /// An index into the pack's exercises.
    pub exercise: Option<usize>,
    /// The path from the root of the hand-ins, in which a zip counts as a folder.
    pub file: String,
    pub reason: ReviewReason,
}

impl Flag {
    pub(super) fn on(file: &str, reason: ReviewReason) -> Flag {
        Flag { exercise: None, file: file.to_owned(), reason }
    }

    pub(super) fn unmatched(file: &str, why: UnmatchedReason) -> Flag {
        Flag::on(file, ReviewReason::Unmatched { why })
    }

    pub(super) fn for_exercise(self, exercise: usize) -> Flag {
        Flag { exercise: Some(exercise), ..self }
    }
}

impl ReviewReason {
    /// Whether it belongs in the student's own note, or is for the instructor alone.
    pub fn is_for_student(&self) -> bool {
        !matches!(
            self,
            ReviewReason::SharedName { .. }
                | ReviewReason::Merged { .. }
                | ReviewReason::GuessedStudent
                | ReviewReason::OtherVariant { .. }
                | ReviewReason::Late
        )
    }
}
