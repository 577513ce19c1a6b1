//! A student's saved work: one readable file for each exercise, written whole or not at all.

mod merge;
mod preferences;
mod rescue;
#[cfg(test)]
mod tests;
mod work;
mod work_file;

pub use preferences::Preferences;
pub use rescue::new_rescue_folder;
pub use work::{Status, Work};
pub use work_file::{LoadError, SaveError, WorkFile};

use crate::exercise::practice;
use crate::exercise::{Exercise, Lesson};
use crate::platform::file_names::{path_for_id, stable_hash};
use crate::platform::{disk, user};
use std::path::{Path, PathBuf};

/// The folder of all saved work.
#[derive(Clone, Debug)]
pub struct Store {
    root: PathBuf,
}

impl Store {
    pub fn at(root: impl Into<PathBuf>) -> Store {
        Store { root: root.into() }
    }

    /// `ATEQ_HOME`, else the user's data folder.
    pub fn of_user() -> Store {
        let named =
            std::env::var_os("ATEQ_HOME").filter(|home| !home.is_empty()).map(PathBuf::from);
        let default = || user::data_folder().map(|folder| folder.join("ateq"));
        Store::at(named.or_else(default).unwrap_or_else(|| PathBuf::from(".ateq")))
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// What to type in a shell to start the tutor on this folder.
    pub fn start_command(&self) -> String {
        user::command_with_variable("ATEQ_HOME", &self.root.to_string_lossy(), "ateq")
    }

    fn file_in(&self, folder: &str, pack: &str, id: &str) -> WorkFile {
        let pack_folder = path_for_id(&self.root.join(folder), pack, "");
        WorkFile::new(path_for_id(&pack_folder, id, ".toml"))
    }

    pub fn work_file(&self, exercise: &Exercise) -> WorkFile {
        self.file_in("work", &exercise.pack, &exercise.id)
    }

    /// For the automaton that comes with a lesson.
    pub fn lesson_work_file(&self, pack: &str, lesson: &Lesson) -> WorkFile {
        self.file_in("lessons", pack, &lesson.id)
    }

    /// For the automaton of `ateq edit` with no file.
    pub fn scratch_work_file(&self) -> WorkFile {
        WorkFile::new(self.root.join("scratch.toml"))
    }

    /// For what a table's own file has no place for: test words, and text that is not yet a table.
    pub fn work_file_for_path(&self, file: &Path) -> WorkFile {
        let path = std::path::absolute(file).unwrap_or_default();
        let hash = stable_hash(path.as_os_str().as_encoded_bytes());
        WorkFile::new(self.root.join("files").join(format!("{hash:016x}.toml")))
    }

    /// The work on an exercise, without touching anything. Work that was never begun is empty.
    pub fn read_work(&self, exercise: &Exercise) -> Result<Work, LoadError> {
        self.work_file(exercise).read_work()
    }

    pub fn status(&self, exercise: &Exercise) -> Status {
        self.read_work(exercise).map_or(Status::Started, |work| work.status(exercise))
    }

    /// Removes the temporary files that killed tutors left anywhere among the saved work.
    pub fn remove_abandoned_files(&self) {
        let entries = |name| self.root.join(name).read_dir().into_iter().flatten().flatten();
        let packs = entries("work").chain(entries("lessons")).map(|entry| entry.path());
        for folder in packs.chain([self.root.join("files"), self.root.clone()]) {
            disk::remove_abandoned_files(&folder);
        }
    }

    /// Copies all saved work into another folder, leaving alone whatever that one already has. A file
    /// of a newer format stays behind, or it would stop the saving there too.
    pub fn copy_to(&self, other: &Store) -> std::io::Result<()> {
        let wanted = |path: &Path, bytes: &[u8]| {
            path.extension().is_some_and(|ending| ending == "toml") && !work_file::is_newer(bytes)
        };
        disk::make_private_folder(&other.root)?;
        ["work", "lessons", "files", "scratch.toml", "preferences.toml"].iter().try_for_each(
            |name| disk::copy_missing(&self.root.join(name), &other.root.join(name), wanted),
        )
    }
}

impl Preferences {
    /// Remembers the topics of an exercise that was answered wrongly, for practice to lean towards.
    pub fn remember_mistake(&mut self, exercise: &Exercise) {
        const REMEMBERED: usize = 40;
        self.mistakes.extend(exercise.topics());
        self.mistakes.drain(..self.mistakes.len().saturating_sub(REMEMBERED));
    }

    /// A new exercise that leans towards this student's mistakes.
    pub fn next_practice(&self, level: usize) -> practice::Practice {
        let seed = std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), level);
        practice::Practice::biased_towards(level, seed, &self.mistakes)
    }
}
