//! Folders in the temporary directory, for work that the usual folder will not take.
//!
//! After a dropped line nobody reads where the work went, so the folder names the one that it stands
//! in for, and the next tutor finds it.

use super::Store;
use crate::platform::{disk, user};
use std::path::PathBuf;

const NOTE: &str = "rescued-from";

fn prefix() -> String {
    format!("ateq-{}-", user::id())
}

/// A new name, which another user cannot foresee, on a disk that is seldom the home's.
pub fn spare_folder() -> PathBuf {
    disk::first_unused(|_| std::env::temp_dir().join(prefix() + &disk::random_id()))
}

impl Store {
    fn name(&self) -> Vec<u8> {
        std::path::absolute(self.root()).unwrap_or_default().into_os_string().into_encoded_bytes()
    }

    /// Notes that this folder has work which `usual` lacks.
    pub fn stand_in_for(&self, usual: &Store) {
        disk::write_file(&self.root().join(NOTE), &usual.name()).ok();
    }

    /// The student has found this folder, and needs no more telling.
    pub fn mark_found(&self) {
        std::fs::remove_file(self.root().join(NOTE)).ok();
    }

    /// This user's folders that stand in for this one, the latest first.
    pub fn stand_ins(&self) -> Vec<PathBuf> {
        let (prefix, name) = (prefix(), self.name());
        let found = |entry: std::fs::DirEntry| {
            entry.file_name().as_encoded_bytes().strip_prefix(prefix.as_bytes())?;
            let folder = entry.metadata().ok().filter(|it| it.is_dir() && user::owns(it))?;
            let note = std::fs::read(entry.path().join(NOTE)).ok()?;
            (note == name).then(|| (folder.modified().ok(), entry.path()))
        };
        let entries = std::fs::read_dir(std::env::temp_dir()).into_iter().flatten().flatten();
        let mut folders: Vec<_> = entries.filter_map(found).collect();
        folders.sort();
        folders.into_iter().rev().map(|(_, path)| path).collect()
    }
}
