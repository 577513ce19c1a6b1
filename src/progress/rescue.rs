//! Folders in the temporary directory, for work that the usual folder will not take.
//!
//! After a dropped line nobody reads where the work went, so a mark in the folder names the usual one,
//! and the next tutor finds it.

use super::Store;
use crate::platform::{disk, user};
use std::path::PathBuf;

const MARK: &str = "rescued-from";

fn prefix() -> String {
    format!("ateq-{}-", user::id())
}

/// A new name, which another user cannot foresee, on a disk that is seldom the home's.
pub fn new_rescue_folder() -> PathBuf {
    disk::first_unused(|_| std::env::temp_dir().join(prefix() + &disk::random_id()))
}

impl Store {
    fn absolute_path_bytes(&self) -> Vec<u8> {
        std::path::absolute(self.root()).unwrap_or_default().into_os_string().into_encoded_bytes()
    }

    /// Notes that this folder has work which `usual` lacks.
    pub fn mark_rescued_from(&self, usual: &Store) {
        disk::write_file(&self.root().join(MARK), &usual.absolute_path_bytes()).ok();
    }

    /// The student has found this folder, and need not be told of it again.
    pub fn remove_rescue_mark(&self) {
        std::fs::remove_file(self.root().join(MARK)).ok();
    }

    /// This user's folders with work rescued from this one, the latest first.
    pub fn rescue_folders(&self) -> Vec<PathBuf> {
        let (prefix, name) = (prefix(), self.absolute_path_bytes());
        let found = |entry: std::fs::DirEntry| {
            entry.file_name().as_encoded_bytes().strip_prefix(prefix.as_bytes())?;
            let folder = entry.metadata().ok().filter(|it| it.is_dir() && user::owns(it))?;
            let mark = std::fs::read(entry.path().join(MARK)).ok()?;
            (mark == name).then(|| (folder.modified().ok(), entry.path()))
        };
        let entries = std::fs::read_dir(std::env::temp_dir()).into_iter().flatten().flatten();
        let mut folders: Vec<_> = entries.filter_map(found).collect();
        folders.sort();
        folders.into_iter().rev().map(|(_, path)| path).collect()
    }
}
