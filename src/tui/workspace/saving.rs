//! Where a workbench's answer goes after every edit.

use super::{OwnFile, Subject, Workspace};
use crate::progress::{SaveError, Store, Work, WorkFile};
use serde::Serialize;
use std::path::Path;

pub enum SaveTarget {
    WorkFile(WorkFile),
    File(OwnFile),
}

/// What the student should hear of, though nothing failed.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "saving", rename_all = "kebab-case")]
pub enum Event {
    SetAside { path: String },
    Contested,
    Beside { path: String },
}

fn slot_of(subject: &Subject, store: &Store) -> WorkFile {
    match subject {
        Subject::Exercise(exercise) => store.slot(exercise),
        Subject::Lesson(lesson, exercise) => store.lesson_slot(&exercise.pack, lesson),
        Subject::Free(_) => store.scratch_slot(),
    }
}

impl SaveTarget {
    pub fn of(subject: &Subject, store: &Store) -> SaveTarget {
        SaveTarget::WorkFile(slot_of(subject, store))
    }

    pub fn path(&self) -> &Path {
        match self {
            SaveTarget::WorkFile(slot) => slot.path(),
            SaveTarget::File(file) => &file.path,
        }
    }

    pub(super) fn load(&mut self) -> Result<Work, SaveError> {
        match self {
            SaveTarget::WorkFile(slot) => slot.load(),
            SaveTarget::File(file) => Ok(file.load()),
        }
    }
}

impl Workspace {
    /// Saves, if there is anything to save. A failure stays in `save_error` until a save succeeds.
    pub fn save(&mut self) -> Option<Event> {
        let mut event = None;
        if self.unsaved {
            let words = self.work.words.clone();
            let saved = match &mut self.sink {
                SaveTarget::WorkFile(slot) => {
                    slot.save(&mut self.work).map(|contested| contested.then_some(Event::Contested))
                }
                SaveTarget::File(file) => file.save(&self.answer, &mut self.work),
            };
            (event, self.save_error) =
                saved.map_or_else(|error| (None, Some(error)), |event| (event, None));
            self.unsaved = self.save_error.is_some();
            // Another tutor's test words have come in.
            if self.work.words != words {
                self.rerun();
            }
        }
        let SaveTarget::WorkFile(slot) = &mut self.sink else { return event };
        slot.take_set_aside()
            .map(|path| Event::SetAside { path: path.display().to_string() })
            .or(event)
    }

    /// Has the text that is being edited saved beside the answer, or no longer.
    pub fn set_draft(&mut self, text: Option<String>) {
        let draft = text.filter(|text| text.trim_end() != self.answer.trim_end());
        self.unsaved |= draft != self.work.draft;
        self.work.draft = draft;
    }

    /// From now on, saves under another folder.
    pub fn move_to(&mut self, store: &Store) {
        match &mut self.sink {
            SaveTarget::File(file) => file.move_to(store),
            SaveTarget::WorkFile(slot) => slot.move_to(slot_of(&self.subject, store)),
        }
        self.unsaved = true;
    }
}
