//! One file of saved work, which several tutors may have open.
//!
//! Before each save the file is read again. An answer that another tutor has put there meanwhile is
//! kept beside ours, a damaged file is set aside, and one from a newer format is left alone.

use super::{Work, disk};
use crate::notation::decode::decode;
use serde::{Deserialize, Serialize};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

pub const FORMAT: i64 = 1;

/// Why a file of saved work cannot be read.
#[derive(Debug)]
pub enum Trouble {
    Io(io::Error),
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

#[derive(Default, Serialize, Deserialize)]
struct Stored {
    format: i64,
    /// Required, so that a file cut short after its first line counts as damaged.
    writer: String,
    #[serde(flatten)]
    work: Work,
}

/// The contents of a versioned TOML file, or the default if there is none.
pub(super) fn read_versioned<T: serde::de::DeserializeOwned + Default>(
    path: &Path,
) -> Result<T, Trouble> {
    let bytes = match std::fs::read(path) {
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            return Ok(T::default());
        }
        read => read.map_err(Trouble::Io)?,
    };
    let table: toml::Table =
        decode(bytes).ok().and_then(|text| text.parse().ok()).ok_or(Trouble::Damaged)?;
    match table.get("format").and_then(toml::Value::as_integer) {
        Some(FORMAT) => table.try_into().map_err(|_| Trouble::Damaged),
        Some(format) if format > FORMAT => Err(Trouble::Newer),
        _ => Err(Trouble::Damaged),
    }
}

pub struct Slot {
    path: PathBuf,
    /// Tells this opening of the file from every other.
    writer: String,
    /// The answer that was in the file when we last read or wrote it.
    seen: Option<String>,
    /// Where a damaged file was put, until somebody asks.
    set_aside: Option<PathBuf>,
}

impl Slot {
    pub(super) fn new(path: PathBuf) -> Slot {
        let chance =
            std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), std::process::id());
        Slot { path, writer: format!("{:08x}", chance as u32), seen: None, set_aside: None }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn peek(&self) -> Result<Work, Trouble> {
        read_versioned::<Stored>(&self.path).map(|stored| stored.work)
    }

    fn read(&mut self) -> Result<Stored, SaveError> {
        match read_versioned(&self.path) {
            Ok(stored) => Ok(stored),
            Err(Trouble::Io(error)) => Err(error.into()),
            Err(Trouble::Newer) => Err(SaveError::Newer),
            Err(Trouble::Damaged) => {
                self.set_aside = Some(disk::set_aside(&self.path)?);
                Ok(Stored::default())
            }
        }
    }

    /// An error means that saving will fail too.
    pub fn load(&mut self) -> Result<Work, SaveError> {
        disk::sweep(&self.path);
        let work = self.read()?.work;
        self.seen.clone_from(&work.answer);
        Ok(work)
    }

    pub fn take_set_aside(&mut self) -> Option<PathBuf> {
        self.set_aside.take()
    }

    /// Adds to `work` what other tutors have saved, and writes it. Tells whether one had another answer.
    pub fn save(&mut self, work: &mut Work) -> Result<bool, SaveError> {
        let _lock = disk::lock_folder_of(&self.path)?;
        let Stored { writer, work: theirs, .. } = self.read()?;
        for kept in theirs.kept.into_iter().filter(|kept| kept.writer != self.writer) {
            work.keep(&kept.writer, kept.answer);
        }
        let rival = theirs.answer.filter(|answer| {
            self.seen.as_ref() != Some(answer) && work.answer.as_ref() != Some(answer)
        });
        let contested = rival.is_some();
        rival.into_iter().for_each(|answer| work.keep(&writer, answer));
        work.kept.retain(|kept| work.answer.as_ref() != Some(&kept.answer));
        work.solved = work.solved.take().or(theirs.solved);
        work.saw_solution |= theirs.saw_solution;
        let stored = Stored { format: FORMAT, writer: self.writer.clone(), work: work.clone() };
        disk::write_private(&self.path, &toml::to_string(&stored).map_err(io::Error::other)?)?;
        self.seen.clone_from(&work.answer);
        Ok(contested)
    }
}
