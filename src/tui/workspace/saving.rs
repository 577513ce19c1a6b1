//! Where a workspace's answer goes after every edit.

use super::save_event::SaveEvent;
use super::{OwnFile, Subject, Workspace};
use crate::progress::{SaveError, Store, Work, WorkFile};
use std::path::Path;

pub enum SaveTarget {
    WorkFile(WorkFile),
    File(OwnFile),
}

fn work_file_of(subject: &Subject, store: &Store) -> WorkFile {
    match subject {
        Subject::Exercise(exercise) => store.work_file(exercise),
        Subject::Lesson(lesson, exercise) => store.lesson_work_file(&exercise.pack, lesson),
        Subject::Free(_) => store.scratch_work_file(),
    }
}

impl SaveTarget {
    pub fn of(subject: &Subject, store: &Store) -> SaveTarget {
        SaveTarget::WorkFile(work_file_of(subject, store))
    }

    pub fn path(&self) -> &Path {
        match self {
            SaveTarget::WorkFile(file) => file.path(),
            SaveTarget::File(file) => &file.path,
        }
    }

    pub(super) fn load(&mut self) -> Result<Work, SaveError> {
        match self {
            SaveTarget::WorkFile(file) => file.load(),
            SaveTarget::File(file) => Ok(file.load()),
        }
    }
}

impl Workspace {
    /// Saves, if there is anything to save. A failure stays in `save_error` until a save succeeds.
    pub fn save(&mut self) -> Option<SaveEvent> {
        let mut event = None;
        if self.unsaved {
            let words = self.work.words.clone();
            let saved = match &mut self.save_target {
                SaveTarget::WorkFile(file) => file
                    .save(&mut self.work)
                    .map(|contested| contested.then_some(SaveEvent::Contested)),
                SaveTarget::File(file) => file.save(&self.answer, &mut self.work),
            };
            (event, self.save_error) = match saved {
                Ok(event) => (event, None),
                Err(error) => (None, Some(error)),
            };
            self.unsaved = self.save_error.is_some();
            // Another tutor's test words have come in.
            if self.work.words != words {
                self.run_words();
            }
        }
        let SaveTarget::WorkFile(file) = &mut self.save_target else { return event };
        file.take_set_aside()
            .map(|path| SaveEvent::SetAside { path: path.display().to_string() })
            .or(event)
    }

    /// Text that is open for editing is saved with the answer. `None` means that there is none now.
    pub fn set_unfinished_text(&mut self, text: Option<String>) {
        let draft = text.filter(|text| text.trim_end() != self.answer.trim_end());
        self.unsaved |= draft != self.work.draft;
        self.work.draft = draft;
    }

    pub fn justification(&self) -> &str {
        self.work.justification.as_deref().unwrap_or_default()
    }

    pub fn set_justification(&mut self, text: String) {
        if text != self.justification() {
            self.work.justification = Some(text);
            if self.work.answer.is_none()
                && let Some(exercise) = self.exercise().cloned()
            {
                self.work.set_variant(&exercise);
            }
            self.unsaved = true;
        }
    }

    /// Keeps a text that is not the answer, for the student to swap in later.
    pub fn keep_aside(&mut self, text: String) {
        self.work.keep(text);
        self.unsaved = true;
    }

    /// From now on, saves under another folder.
    pub fn move_to(&mut self, store: &Store) {
        match &mut self.save_target {
            SaveTarget::File(file) => file.move_to(store),
            SaveTarget::WorkFile(file) => file.move_to(work_file_of(&self.subject, store)),
        }
        self.unsaved = true;
    }
}
