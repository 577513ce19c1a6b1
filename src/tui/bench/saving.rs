//! Where a workbench's answer goes after every edit.

use super::{Bench, OwnFile, Subject};
use crate::progress::{SaveError, Slot, Store, Work};
use serde::Serialize;
use std::path::Path;

pub enum Sink {
    Slot(Slot),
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

fn slot_of(subject: &Subject, store: &Store) -> Slot {
    match subject {
        Subject::Exercise(exercise) => store.slot(exercise),
        Subject::Lesson(lesson, exercise) => store.lesson_slot(&exercise.pack, lesson),
        Subject::Free(_) => store.scratch_slot(),
    }
}

impl Sink {
    pub fn of(subject: &Subject, store: &Store) -> Sink {
        Sink::Slot(slot_of(subject, store))
    }

    pub fn path(&self) -> &Path {
        match self {
            Sink::Slot(slot) => slot.path(),
            Sink::File(file) => &file.path,
        }
    }

    pub(super) fn load(&mut self) -> Result<Work, SaveError> {
        match self {
            Sink::Slot(slot) => slot.load(),
            Sink::File(file) => Ok(file.load()),
        }
    }
}

impl Bench {
    /// Saves, if there is anything to save. A failure stays in `save_error` until a save succeeds.
    pub fn save(&mut self) -> Option<Event> {
        let mut event = None;
        if self.unsaved {
            let words = self.work.words.clone();
            let saved = match &mut self.sink {
                Sink::Slot(slot) => {
                    slot.save(&mut self.work).map(|contested| contested.then_some(Event::Contested))
                }
                Sink::File(file) => file.save(&self.answer, &mut self.work),
            };
            (event, self.save_error) =
                saved.map_or_else(|error| (None, Some(error)), |event| (event, None));
            self.unsaved = self.save_error.is_some();
            // Another tutor's test words have come in.
            if self.work.words != words {
                self.rerun();
            }
        }
        let Sink::Slot(slot) = &mut self.sink else { return event };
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
            Sink::File(file) => file.move_to(store),
            Sink::Slot(slot) => slot.move_to(slot_of(&self.subject, store)),
        }
        self.unsaved = true;
    }
}
