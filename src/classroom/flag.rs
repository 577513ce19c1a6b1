//! What grading leaves for a person to look at: every guess, and all that it could not use.

use crate::notation::file::ReadError;
use crate::notation::{Cause, Problem};
use serde::Serialize;
use std::io::ErrorKind;

/// Why an answer, or the file or zip around it, could not be judged.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "obstacle", rename_all = "kebab-case")]
pub enum Obstacle {
    Text { cause: Cause, line: Option<usize> },
    Disk { denied: bool, detail: String },
    Link,
    NotAFile,
    ZipDamaged,
    ZipUnsupported,
    ZipTooLarge { megabytes: u64, files: usize },
    ZipTooDeep { most: usize },
    HandInDamaged { line: usize },
    HandInFormat,
    AnswerNotText,
    SavedWork,
    Crashed,
}

impl From<Problem> for Obstacle {
    fn from(problem: Problem) -> Obstacle {
        Obstacle::Text { cause: problem.cause, line: problem.place.map(|place| place.line) }
    }
}

impl From<std::io::Error> for Obstacle {
    fn from(error: std::io::Error) -> Obstacle {
        let denied = error.kind() == ErrorKind::PermissionDenied;
        Obstacle::Disk { denied, detail: error.to_string() }
    }
}

impl From<ReadError> for Obstacle {
    fn from(error: ReadError) -> Obstacle {
        match error {
            ReadError::Io(error) => error.into(),
            ReadError::Text(problem) => problem.into(),
        }
    }
}

/// Why a file counts for no exercise.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "stray", rename_all = "kebab-case")]
pub enum Stray {
    NoExercise,
    SeveralExercises { ids: Vec<String> },
    NoStudent,
    OtherType,
    OtherPack { pack: String },
    UnknownId { id: String },
    Blocked { cause: Obstacle },
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "doubt", rename_all = "kebab-case")]
pub enum Doubt {
    Unmatched {
        why: Stray,
    },
    Unreadable {
        cause: Obstacle,
    },
    /// The flag's file is the one that counted.
    Rivals {
        others: Vec<String>,
    },
    GuessedMeaning {
        warning: Obstacle,
    },
    GuessedExercise,
    GuessedStudent,
    GuessedClassFolder,
    /// A hand-in in one student's folder bears a name that another student goes by.
    SharedName {
        name: String,
    },
    RepeatedFiles,
    Late,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Flag {
    /// An index into the pack's exercises.
    pub exercise: Option<usize>,
    /// From the top of the hand-ins. A zip is a folder in it.
    pub file: String,
    pub doubt: Doubt,
}

impl Flag {
    pub(super) fn on(file: &str, doubt: Doubt) -> Flag {
        Flag { exercise: None, file: file.to_owned(), doubt }
    }

    pub(super) fn unmatched(file: &str, why: Stray) -> Flag {
        Flag::on(file, Doubt::Unmatched { why })
    }

    pub(super) fn about(self, exercise: usize) -> Flag {
        Flag { exercise: Some(exercise), ..self }
    }
}

impl Doubt {
    /// Whether it belongs in the student's own note, rather than only before the grader.
    pub fn is_for_student(&self) -> bool {
        !matches!(self, Doubt::SharedName { .. } | Doubt::GuessedStudent | Doubt::Late)
    }
}
