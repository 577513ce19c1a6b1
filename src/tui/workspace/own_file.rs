//! The file of `ateq edit FILE`. A table is saved in place, with its comments above it. Any other file
//! is never overwritten, and nor is one that something else has changed: the table goes beside it.

use super::save_event::SaveEvent;
use crate::automata::Limit;
use crate::notation::file::{ReadError, read_file};
use crate::notation::meanings::{meanings_by_state, split_meanings, write_meanings};
use crate::notation::quoting::without_comment;
use crate::notation::table::{read_table, write_draft};
use crate::notation::{Context, Document, Format, Problem, formats};
use crate::platform::disk;
use crate::progress::{SaveError, Store, Work, WorkFile};
use crate::tui::editor::{MAX_FILE_MEGABYTES, MAX_STATES};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

pub struct OwnFile {
    pub path: PathBuf,
    /// What the file held, or what was last saved to it.
    table: String,
    comments: String,
    /// The file's bytes as we last saw them. If they have changed, the table is saved beside it.
    last_seen: Option<Vec<u8>>,
    /// Where the rest of the work goes, such as the test words.
    work_file: Option<(Store, Box<WorkFile>)>,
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
            last_seen: None,
            work_file: None,
            moved: false,
        };
        disk::remove_abandoned_files(disk::folder_of(path));
        let text = match read_file(path, MAX_FILE_MEGABYTES) {
            Err(ReadError::Io(error)) if error.kind() == ErrorKind::NotFound => return Ok(file),
            read => read?,
        };
        let limit = Limit::states(MAX_STATES);
        let blank = text.lines().all(|line| without_comment(line).trim().is_empty());
        let mut is_own_table = blank;
        if !blank {
            let document = Document::read(
                &text,
                Format::of_name(&path.to_string_lossy()),
                Context { limit: &limit, ..context },
                warnings,
            );
            let draft = document.and_then(|document| match document {
                Document::Table(draft) => Ok(draft),
                other => other.automaton(context.alphabet, &limit).map(Into::into),
            });
            let mut draft = draft.map_err(ReadError::Text)?;
            let in_own_notation = read_table(split_meanings(&text).0, &limit, &mut Vec::new());
            is_own_table = warnings.is_empty() && in_own_notation.as_ref() == Ok(&draft);
            draft.automaton = draft.automaton.over(context.alphabet);
            let names = &draft.automaton.names;
            let meanings = meanings_by_state(&text, names).map_err(ReadError::Text)?;
            file.table = write_draft(&draft) + &write_meanings(names, &meanings);
        }
        if is_own_table {
            let comments = text
                .lines()
                // A meaning keeps its own comment.
                .filter(|line| !without_comment(line).contains(":="))
                .map(|line| &line[without_comment(line).len()..])
                .filter(|comment| !comment.is_empty());
            file.comments = comments.map(|comment| format!("{comment}\n")).collect();
            file.last_seen = std::fs::read(path).ok();
        }
        Ok(file)
    }

    pub fn with_work_file_in(self, store: &Store) -> OwnFile {
        OwnFile {
            work_file: Some((store.clone(), Box::new(store.work_file_for_path(&self.path)))),
            ..self
        }
    }

    pub(super) fn load(&mut self) -> Work {
        let saved = self.work_file.as_mut().and_then(|(_, file)| file.load().ok());
        let mut work = saved.unwrap_or_default();
        work.answer = Some(self.table.clone());
        work
    }

    /// The work file is named after the table's path, so it moves too.
    fn set_path(&mut self, path: PathBuf) {
        if path != self.path
            && let Some((store, file)) = &mut self.work_file
        {
            file.move_to(store.work_file_for_path(&path));
        }
        self.path = path;
    }

    pub(super) fn move_to(&mut self, store: &Store) {
        if let Some((old_store, _)) = &mut self.work_file {
            *old_store = store.clone();
        }
        self.set_path(store.root().join(self.path.file_name().unwrap_or_default()));
        (self.last_seen, self.moved) = (None, true);
    }

    pub(super) fn save(
        &mut self,
        table: &str,
        work: &mut Work,
    ) -> Result<Option<SaveEvent>, SaveError> {
        let edited = work.answer.as_ref() != Some(&self.table);
        let event = if edited || self.moved { self.save_table(table)? } else { None };
        work.answer = None;
        let saved = match &mut self.work_file {
            Some((_, file)) if !file.is_up_to_date(work) => file.save(work).map(drop),
            _ => Ok(()),
        };
        work.answer = Some(self.table.clone());
        saved.map(|()| event)
    }

    fn save_table(&mut self, table: &str) -> io::Result<Option<SaveEvent>> {
        let format = Format::of_ending(&self.path.to_string_lossy());
        let is_other_format = format.is_some_and(|format| *format != formats::TABLE);
        let beside = is_other_format
            || (self.path.exists() && std::fs::read(&self.path).ok() != self.last_seen);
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
        (self.table, self.last_seen, self.moved) = (table.to_owned(), Some(bytes), false);
        Ok(beside.then(|| SaveEvent::Beside { path: self.path.display().to_string() }))
    }
}
