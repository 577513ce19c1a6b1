//! One file of saved work, which several tutors may have open.
//!
//! Before each save the file is read again. What another tutor has put there meanwhile is merged with
//! ours, a damaged file is set aside, and one from a newer format is left alone.

use super::Work;
use super::merge::{Authored, merge};
use super::work::Kept;
use crate::platform::disk;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::io;
use std::path::{Path, PathBuf};

pub const FORMAT: i64 = 1;

/// Why a file of saved work cannot be read.
#[derive(Debug)]
pub enum LoadError {
    Io,
    Damaged,
    Newer,
}

#[derive(Debug)]
pub enum SaveError {
    Io(io::Error),
    Newer,
}

impl From<io::Error> for SaveError {
    fn from(error: io::Error) -> SaveError {
        SaveError::Io(error)
    }
}

#[derive(Serialize, Deserialize)]
struct Stored {
    format: i64,
    /// The tutor whose answer this is.
    tutor: String,
    #[serde(flatten)]
    work: Work,
    /// Last and required, so that a file cut short anywhere counts as damaged.
    end: toml::Table,
}

/// Of a newer format we know only its first line.
pub(super) fn is_newer(bytes: &[u8]) -> bool {
    let first = bytes.split(|&byte| byte == b'\n').next().unwrap_or_default();
    let format = || String::from_utf8_lossy(first).parse::<toml::Table>().ok()?.remove("format");
    format().and_then(|format| format.as_integer()).is_some_and(|format| format > FORMAT)
}

/// Nothing is normalised: an answer must come back exactly as it was saved.
fn parse<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, LoadError> {
    let table = str::from_utf8(bytes).ok().and_then(|text| text.parse::<toml::Table>().ok());
    match (table.as_ref().and_then(|table| table.get("format")?.as_integer()), table) {
        (Some(FORMAT), Some(table)) => table.try_into().map_err(|_| LoadError::Damaged),
        (format, _) if format > Some(FORMAT) || is_newer(bytes) => Err(LoadError::Newer),
        _ => Err(LoadError::Damaged),
    }
}

/// The contents of a versioned TOML file, if there is one.
pub(super) fn read_versioned<T: DeserializeOwned>(path: &Path) -> Result<Option<T>, LoadError> {
    disk::read(path).map_err(|_| LoadError::Io)?.as_deref().map(parse).transpose()
}

pub struct WorkFile {
    path: PathBuf,
    /// An id for this opening of the file.
    tutor: String,
    /// Our work as we last read or saved it.
    base: Work,
    /// Our answer has yet to be written at this path.
    moved: bool,
    /// Where a damaged file was put, until the student is told.
    set_aside: Option<PathBuf>,
}

impl WorkFile {
    pub(super) fn new(path: PathBuf) -> WorkFile {
        WorkFile {
            path,
            tutor: disk::random_id(),
            base: Work::default(),
            moved: false,
            set_aside: None,
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn read_work(&self) -> Result<Work, LoadError> {
        Ok(read_versioned::<Stored>(&self.path)?.map(|stored| stored.work).unwrap_or_default())
    }

    /// The file's bytes and what they say, unless there is no file.
    fn read(&mut self) -> Result<Option<(Vec<u8>, Stored)>, SaveError> {
        let Some(bytes) = disk::read(&self.path)? else { return Ok(None) };
        match parse(&bytes) {
            Ok(stored) => Ok(Some((bytes, stored))),
            Err(LoadError::Newer) => Err(SaveError::Newer),
            Err(_) => {
                self.set_aside = Some(disk::set_aside(&self.path)?);
                Ok(None)
            }
        }
    }

    /// An error means that saving will fail too.
    pub fn load(&mut self) -> Result<Work, SaveError> {
        self.base = self.read()?.map(|(_, stored)| stored.work).unwrap_or_default();
        Ok(self.base.clone())
    }

    pub fn take_set_aside(&mut self) -> Option<PathBuf> {
        self.set_aside.take()
    }

    /// Whether this is the work as it was last read or saved.
    pub fn is_up_to_date(&self, work: &Work) -> bool {
        self.base == *work
    }

    /// From now on, saves where the other does.
    pub fn move_to(&mut self, other: WorkFile) {
        let Work { answer, justification, .. } = std::mem::take(&mut self.base);
        self.base = Work { answer, justification, ..Work::default() };
        (self.path, self.moved) = (other.path, true);
    }

    /// Adds to `work` what other tutors have saved, and writes it. Tells whether one had another answer.
    pub fn save(&mut self, work: &mut Work) -> Result<bool, SaveError> {
        let _lock = disk::lock_folder_of(&self.path)?;
        let draft_author = Some(format!("{}-text", self.tutor));
        // Where locks do not work, another tutor may get in while we write. Then we start again.
        loop {
            let (bytes, mut theirs) = match self.read()? {
                Some((bytes, Stored { tutor, work, .. })) => {
                    (Some(bytes), Authored { tutor, work })
                }
                None => (None, Authored { tutor: self.tutor.clone(), work: self.base.clone() }),
            };
            theirs.work.kept.retain(|kept| kept.tutor != draft_author);
            let ours = Authored { tutor: self.tutor.clone(), work: work.clone() };
            let is_edited = self.moved || work.answer != self.base.answer;
            let (merged, had_conflict) = merge(&self.base, ours, theirs, is_edited);
            let mut stored = Stored {
                format: FORMAT,
                tutor: merged.tutor,
                work: merged.work.clone(),
                end: toml::Table::new(),
            };
            let draft =
                work.draft.clone().map(|answer| Kept { tutor: draft_author.clone(), answer });
            stored.work.kept.extend(draft);
            let text = toml::to_string(&stored).map_err(io::Error::other)?;
            if disk::write_private(&self.path, &text, bytes.as_deref())? {
                *work = Work {
                    answer: work.answer.take(),
                    variant: work.variant.take(),
                    ..merged.work
                };
                (self.base, self.moved) = (work.clone(), false);
                return Ok(had_conflict);
            }
        }
    }
}
