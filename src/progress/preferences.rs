//! What is kept beside the answers: where the student left off, and what they need to practise.

use super::Store;
use super::work_file::{FORMAT, LoadError, read_versioned};
use crate::exercise::Topic;
use crate::platform::disk;
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    /// The full name of the exercise that was open last.
    pub last: Option<String>,
    /// The name or number that goes on hand-ins, and chooses the student's variants.
    pub student: Option<String>,
    pub practice_level: Option<usize>,
    /// The topics of the latest wrong answers.
    pub mistakes: Vec<Topic>,
}

impl Store {
    pub fn preferences_path(&self) -> PathBuf {
        self.root().join("preferences.toml")
    }

    pub fn preferences(&self) -> Preferences {
        read_versioned(&self.preferences_path()).ok().flatten().unwrap_or_default()
    }

    /// No answer depends on these, so a failure to keep them is not worth a warning of its own.
    pub fn change_preferences(&self, change: impl FnOnce(&mut Preferences)) {
        let path = self.preferences_path();
        let before: Preferences = match read_versioned(&path) {
            Ok(preferences) => preferences.unwrap_or_default(),
            Err(LoadError::Damaged) if disk::set_aside(&path).is_ok() => Preferences::default(),
            Err(_) => return,
        };
        let mut after = before.clone();
        change(&mut after);
        if after != before
            && let Ok(text) = toml::to_string(&after)
        {
            let seen = disk::read(&path).ok().flatten();
            disk::write_private(&path, &format!("format = {FORMAT}\n{text}"), seen.as_deref()).ok();
        }
    }
}
