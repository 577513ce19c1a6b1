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
    ClassSubmissions,
    /// They are all one student's, however they are laid out.
    One,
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
    /// A zip or a hand-in that could not be read to its end, and so may hold what seems to be missing.
    pub sealed: Option<(String, UnreadableReason)>,
    pub flags: Vec<Flag>,
}

pub struct ClassSubmissions {
    /// In the order of their names.
    pub(super) submissions: Vec<Submission>,
    /// Those that concern no student.
    pub(super) flags: Vec<Flag>,
}

/// What a file is, before it is known whose.
enum Item {
    Folder,
    Answer(Content),
    HandIn(Box<ReceivedHandIn>),
    Sealed(UnreadableReason),
    Unmatched(UnmatchedReason),
}

struct Found {
    path: String,
    item: Item,
}

fn identify(Entry { path, content }: Entry) -> Found {
    let item = match (ending(&path), content) {
        (_, Content::Folder) => Item::Folder,
        (Ending::Zip, Content::Blocked(cause)) => Item::Sealed(cause),
        (Ending::HandIn, content) => match content.read(&path) {
            Ok(text) => ReceivedHandIn::read(&text)
                .map_or(Item::Unmatched(UnmatchedReason::OtherType), |hand_in| {
                    Item::HandIn(Box::new(hand_in))
                }),
            Err(cause) => Item::Sealed(cause),
        },
        // A folder that cannot be listed.
        (_, Content::Blocked(cause @ UnreadableReason::Disk { .. })) => Item::Sealed(cause),
        (Ending::Answer, content) => Item::Answer(content),
        (_, Content::Blocked(cause)) => Item::Unmatched(UnmatchedReason::Blocked { cause }),
        _ => Item::Unmatched(UnmatchedReason::OtherType),
    };
    Found { path, item }
}

impl ClassSubmissions {
    pub fn gather(
        pack: &Pack,
        root: &Path,
        owners: Owners,
    ) -> Result<ClassSubmissions, ReadFailure> {
        let mut delivery = FileTree::open(root)?;
        let found = std::mem::take(&mut delivery.entries).into_par_iter().map(identify).collect();
        Ok(roster::assign_files(pack, &delivery, found, owners))
    }

    pub fn student_count(&self) -> usize {
        self.submissions.len()
    }
}
