//! The file of `ateq edit FILE`. A table is saved in place, with its comments above it. Any other file
//! is never overwritten, and nor is one that something else has changed: the table goes beside it.

use super::SaveEvent;
use crate::automata::Limit;
use crate::notation::file::{ReadError, read_file};
use crate::notation::quoting::without_comment;
use crate::notation::table::{read_table, write_draft};
use crate::notation::{Context, Document, Format, Problem, formats};
use crate::platform::disk;
use crate::progress::{SaveError, Store, Work, WorkFile};
use crate::tui::editor::{MOST_MEGABYTES, MOST_STATES};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

pub struct OwnFile {
    pub path: PathBuf,
    /// What the file held, or what was last saved to it.
    table: String,
    comments: String,
    /// The file's bytes as we last saw them. If they are others, saving goes beside it.
    seen: Option<Vec<u8>>,
    /// Where the rest of the work goes.
    notes: Option<(Store, Box<WorkFile>)>,
    /// The table has yet to be written at this path.
    moved: bool,
}

impl OwnFile {
    /// A file that does not exist yet is an empty table.
    pub fn open(
        path: &Path,
        context: Context,
        warnings: &mut Vec<Problem>,
    ) -> Result<OwnFile, ReadError> {
        let mut file = OwnFile {
            path: path.to_owned(),
            table: String::new(),
            comments: String::new(),
            seen: None,
            notes: None,
            moved: false,
        };
        disk::remove_abandoned_files(disk::folder_of(path));
        let text = match read_file(path, MOST_MEGABYTES) {
            Err(ReadError::Io(error)) if error.kind() == ErrorKind::NotFound => return Ok(file),
            read => read?,
        };
        let limit = Limit::states(MOST_STATES);
        let blank = text.lines().all(|line| without_comment(line).trim().is_empty());
        if !blank {
            let document = Document::read(
                &text,
                Format::of_name(&path.to_string_lossy()),
                Context { limit: &limit, ..context },
                warnings,
            );
            let sketch = document.and_then(|document| match document {
                Document::Table(sketch) => Ok(sketch),
                other => other.automaton(context.alphabet, &limit).map(Into::into),
            });
            let mut sketch = sketch.map_err(ReadError::Text)?;
            sketch.automaton = sketch.automaton.over(context.alphabet);
            file.table = write_draft(&sketch);
        }
        if blank || (warnings.is_empty() && read_table(&text, &limit, &mut Vec::new()).is_ok()) {
            let comments = text
                .lines()
                .map(|line| &line[without_comment(line).len()..])
                .filter(|comment| !comment.is_empty());
            file.comments = comments.map(|comment| format!("{comment}\n")).collect();
            file.seen = std::fs::read(path).ok();
        }
        Ok(file)
    }

    pub fn with_notes_in(self, store: &Store) -> OwnFile {
        OwnFile { notes: Some((store.clone(), Box::new(store.file_slot(&self.path)))), ..self }
    }

    pub(super) fn load(&mut self) -> Work {
        let notes = self.notes.as_mut().and_then(|(_, slot)| slot.load().ok());
        let mut work = notes.unwrap_or_default();
        work.answer = Some(self.table.clone());
        work
    }

    /// The notes are filed under the table's path, so they follow it.
    fn set_path(&mut self, path: PathBuf) {
        if let Some((store, slot)) = self.notes.as_mut().filter(|_| path != self.path) {
            slot.move_to(store.file_slot(&path));
        }
        self.path = path;
    }

    pub(super) fn move_to(&mut self, store: &Store) {
        self.notes.iter_mut().for_each(|(old, _)| old.clone_from(store));
        self.set_path(store.root().join(self.path.file_name().unwrap_or_default()));
        (self.seen, self.moved) = (None, true);
    }

    pub(super) fn save(
        &mut self,
        table: &str,
        work: &mut Work,
    ) -> Result<Option<SaveEvent>, SaveError> {
        let edited = work.answer.as_ref() != Some(&self.table);
        let event = if edited || self.moved { self.save_table(table)? } else { None };
        work.answer = None;
        let noted = self.notes.as_mut().filter(|(_, slot)| !slot.holds(work));
        let noted = noted.map(|(_, slot)| slot.save(work)).transpose();
        work.answer = Some(self.table.clone());
        noted.map(|_| event)
    }

    fn save_table(&mut self, table: &str) -> io::Result<Option<SaveEvent>> {
        let format = Format::of_ending(&self.path.to_string_lossy());
        let promises_other = format.is_some_and(|format| *format != formats::TABLE);
        let beside =
            promises_other || (self.path.exists() && std::fs::read(&self.path).ok() != self.seen);
        let numbered = |number| {
            self.path.with_extension(if number == 1 {
                "fa".to_owned()
            } else {
                format!("{number}.fa")
            })
        };
        let path = if beside { disk::first_unused(numbered) } else { self.path.clone() };
        let bytes = format!("{}{table}", self.comments).into_bytes();
        disk::write_file(&path, &bytes)?;
        self.set_path(path);
        (self.table, self.seen, self.moved) = (table.to_owned(), Some(bytes), false);
        Ok(beside.then(|| SaveEvent::Beside { path: self.path.display().to_string() }))
    }
}
