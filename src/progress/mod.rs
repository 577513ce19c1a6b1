//! A student's saved work: one readable file for each exercise, written whole or not at all.

pub mod disk;
mod preferences;
mod slot;
#[cfg(test)]
mod tests;
mod work;

pub use preferences::Preferences;
pub use slot::{SaveError, Slot, Trouble};
pub use work::{Status, Work};

use crate::exercise::practice;
use crate::exercise::{Exercise, Lesson};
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
        let usual = || directories::BaseDirs::new().map(|folders| folders.data_dir().join("ateq"));
        Store::at(named.or_else(usual).unwrap_or_else(|| PathBuf::from(".ateq")))
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    fn work_path(&self, pack: &str, id: &str) -> PathBuf {
        self.root.join("work").join(pack).join(format!("{id}.toml"))
    }

    pub fn slot(&self, exercise: &Exercise) -> Slot {
        Slot::new(self.work_path(&exercise.pack, &exercise.id))
    }

    /// For the automaton that comes with a lesson.
    pub fn lesson_slot(&self, pack: &str, lesson: &Lesson) -> Slot {
        Slot::new(self.root.join("lessons").join(pack).join(format!("{}.toml", lesson.id)))
    }

    /// For the automaton of `ateq edit` with no file.
    pub fn scratch_slot(&self) -> Slot {
        Slot::new(self.root.join("scratch.toml"))
    }

    /// The work on an exercise, without touching anything. Work that was never begun is empty.
    pub fn peek(&self, exercise: &Exercise) -> Result<Work, Trouble> {
        self.slot(exercise).peek()
    }

    pub fn status(&self, exercise: &Exercise) -> Status {
        self.peek(exercise).map_or(Status::Started, |work| work.status(exercise))
    }

    /// Copies all saved work into another folder, leaving alone whatever that one already has.
    pub fn copy_to(&self, other: &Store) -> std::io::Result<()> {
        disk::copy_missing(&self.root, &other.root)
    }
}

impl Preferences {
    /// Remembers the topics of an exercise that was answered wrongly, for practice to lean towards.
    pub fn note_mistake(&mut self, exercise: &Exercise) {
        const REMEMBERED: usize = 40;
        self.mistakes.extend(exercise.topics());
        self.mistakes.drain(..self.mistakes.len().saturating_sub(REMEMBERED));
    }

    /// A new exercise that leans towards this student's mistakes.
    pub fn next_practice(&self, level: usize) -> practice::Practice {
        let chance = std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), level);
        practice::Practice::leaning(level, chance, &self.mistakes)
    }
}
