//! From a folder or a zip to each student's answers. Every file ends up as an answer or in a flag.

mod files;
mod layout;
mod matching;
mod platform;
mod roster;

pub use files::ReadFailure;
pub(super) use files::{ANSWER_MEGABYTES, Content};

use super::flag::UnmatchedReason;
use super::hand_in::ReceivedHandIn;
use super::{Flag, UnreadableReason};
use crate::exercise::Pack;
use crate::notation::Format;
use files::{Entry, FileTree};
use matching::{Ending, ending};
use rayon::prelude::*;
use std::path::Path;

/// Whose files are being graded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owners {
    Class,
    /// They are all one student's, however they are laid out.
    OneStudent,
}

/// Something that may be a student's answer to an exercise.
pub(super) struct Candidate {
    pub file: String,
    pub format: Option<&'static Format>,
    pub content: Content,
}

pub(super) struct Submission {
    pub student: String,
    /// For each exercise of the pack.
    pub candidates: Vec<Vec<Candidate>>,
    /// A zip, folder or hand-in that could not be read in full. Missing answers may be inside it.
    pub unreadable_container: Option<(String, UnreadableReason)>,
    pub flags: Vec<Flag>,
}

pub struct ClassSubmissions {
    /// In the order of their names.
    pub(super) submissions: Vec<Submission>,
    /// The flags that concern no student.
    pub(super) flags: Vec<Flag>,
}

/// What a file is, before it is known whose.
enum FileKind {
    Folder,
    Answer(Content),
    HandIn(Box<ReceivedHandIn>),
    /// A zip, folder or hand-in that could not be opened.
    UnreadableContainer(UnreadableReason),
    Unmatched(UnmatchedReason),
}

struct ReceivedFile {
    path: String,
    kind: FileKind,
}

fn identify(Entry { path, content }: Entry) -> ReceivedFile {
    let kind = match (ending(&path), content) {
        (_, Content::Folder) => FileKind::Folder,
        (Ending::Zip, Content::Unreadable(cause)) => FileKind::UnreadableContainer(cause),
        (Ending::HandIn, content) => match content.read(&path) {
            Ok(text) => ReceivedHandIn::read(&text)
                .map_or(FileKind::Unmatched(UnmatchedReason::OtherType), |hand_in| {
                    FileKind::HandIn(Box::new(hand_in))
                }),
            Err(cause) => FileKind::UnreadableContainer(cause),
        },
        // A folder that cannot be listed.
        (_, Content::Unreadable(cause @ UnreadableReason::Disk { .. })) => {
            FileKind::UnreadableContainer(cause)
        }
        (Ending::Answer, content) => FileKind::Answer(content),
        (_, Content::Unreadable(cause)) => {
            FileKind::Unmatched(UnmatchedReason::Unreadable { cause })
        }
        _ => FileKind::Unmatched(UnmatchedReason::OtherType),
    };
    ReceivedFile { path, kind }
}

impl ClassSubmissions {
    pub fn gather(
        pack: &Pack,
        root: &Path,
        owners: Owners,
    ) -> Result<ClassSubmissions, ReadFailure> {
        let mut tree = FileTree::open(root)?;
        let files = std::mem::take(&mut tree.entries).into_par_iter().map(identify).collect();
        Ok(roster::assign_files(pack, &tree, files, owners))
    }

    pub fn student_count(&self) -> usize {
        self.submissions.len()
    }
}
