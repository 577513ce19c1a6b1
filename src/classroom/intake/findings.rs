//! What is found in a student's files: answers, which are passed on one by one, and all the rest.

use super::files::Entry;
use crate::classroom::{Flag, UnreadableReason};
use crate::notation::Format;

pub(super) enum Source<'a> {
    File(&'a Entry),
    Text(Result<String, UnreadableReason>),
}

/// Something that may be a student's answer to an exercise.
pub struct Candidate<'a> {
    /// An index into the pack's exercises.
    pub exercise: usize,
    pub file: &'a str,
    pub format: Option<&'static Format>,
    /// Higher for a file that was sent later. Candidates come in falling order of it.
    pub sent: u64,
    /// The name in the hand-in that holds it.
    pub typed_name: Option<&'a str>,
    /// The code of the variant that the hand-in says it is for.
    pub variant: Option<&'a str>,
    pub(super) source: Source<'a>,
}

impl Candidate<'_> {
    pub fn read(self) -> Result<String, UnreadableReason> {
        match self.source {
            Source::File(entry) => entry.read_text(),
            Source::Text(answer) => answer,
        }
    }
}

/// What a student's files have besides answers.
#[derive(Default)]
pub struct Findings {
    pub flags: Vec<Flag>,
    /// How many more flags there would have been.
    pub unlisted: usize,
    /// A zip, folder or hand-in that could not be read in full. Missing answers may be inside it.
    pub unreadable_container: Option<(String, UnreadableReason)>,
    /// The names in the hand-ins, each with its file.
    pub typed_names: Vec<(String, String)>,
    /// The latest first.
    pub justifications: Vec<Justification>,
}

pub struct Justification {
    /// An index into the pack's exercises.
    pub exercise: usize,
    pub file: String,
    pub text: String,
    /// The code of the variant that the hand-in says it is for.
    pub variant: Option<String>,
}
