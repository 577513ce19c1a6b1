//! From a folder or a zip to each student's answers. Every file ends up as an answer or in a flag.
//!
//! There are two passes. [`roster`] gives each file to a student, and keeps nothing but its name.
//! [`answers`] then opens one student's files one by one, so that each answer can be judged and dropped
//! before the next is read.

mod answers;
mod blackboard;
mod file_names;
mod files;
mod findings;
mod layout;
mod matching;
mod node;
mod platform;
mod roster;
mod zips;

pub(super) use answers::AnswerFinder;
pub(super) use files::ANSWER_MEGABYTES;
pub use files::ReadFailure;
pub(super) use findings::Candidate;
pub use platform::{Account, Platform};

use super::Flag;
use crate::exercise::Pack;
use files::{Entry, FileTree};
use std::path::{Path, PathBuf};

/// Whose files are being graded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owners {
    Class,
    /// They are all one student's, however they are laid out.
    OneStudent,
}

struct StudentFile {
    entry: Entry,
    /// The part of its path that the student chose.
    own_path: String,
    /// Higher for a file that was sent later. 0 unless the platform tells.
    sent: u64,
}

#[derive(Default)]
pub(super) struct Submission {
    pub student: String,
    /// `student` without what is added to tell namesakes apart. It chooses the variants.
    pub own_name: String,
    pub account: Option<Account>,
    pub flags: Vec<Flag>,
    files: Vec<StudentFile>,
}

pub struct ClassSubmissions {
    /// In the order of their names.
    pub(super) submissions: Vec<Submission>,
    /// The flags that concern no student.
    pub(super) flags: Vec<Flag>,
    /// The files that the pack refers to: each one's path from the pack's folder, and its text.
    pub(super) attachments: Vec<(String, String)>,
}

impl ClassSubmissions {
    /// `ignored` has the canonical paths of files and folders under `root` that are nobody's work.
    pub fn gather(
        pack: &Pack,
        root: &Path,
        owners: Owners,
        ignored: &[PathBuf],
    ) -> Result<ClassSubmissions, ReadFailure> {
        let tree = FileTree::open(root, ignored)?;
        let (submissions, flags) = roster::assign_files(pack, &tree, owners);
        Ok(ClassSubmissions { submissions, flags, attachments: answers::attachments(pack) })
    }

    /// For one student's files, in a folder whose name is not theirs.
    pub fn set_name(&mut self, name: &str) {
        for submission in &mut self.submissions {
            (submission.student, submission.own_name) = (name.to_owned(), name.to_owned());
        }
    }

    pub fn student_count(&self) -> usize {
        self.submissions.len()
    }
}
