//! Keeps `grade` from writing over anything that it reads, and from reading what it wrote before.

use super::notes::is_notes_zip;
use crate::classroom::Gradebook;
use crate::cli::failure::Failure;
use crate::cli::globals::Globals;
use crate::cli::pack_operand::check_outside_pack;
use crate::exercise::Pack;
use crate::exercise::pack::PackFiles;
use crate::i18n::{Lang, t};
use crate::platform::disk::folder_of;
use rustc_hash::FxHashSet;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

pub struct OverwriteGuard<'a> {
    globals: &'a Globals,
    pack_files: &'a PackFiles,
    /// The first line of a note, in each language.
    titles: Vec<String>,
    hand_ins: PathBuf,
    /// The other files that are read, and the outputs so far.
    taken: FxHashSet<PathBuf>,
}

/// The canonical path of a file that need not exist yet.
fn real_path(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| {
        match (folder_of(path).canonicalize(), path.file_name()) {
            (Ok(folder), Some(name)) => folder.join(name),
            _ => path.to_owned(),
        }
    })
}

impl<'a> OverwriteGuard<'a> {
    pub fn new(
        globals: &'a Globals,
        pack_files: &'a PackFiles,
        pack: &Pack,
        hand_ins: &Path,
    ) -> Self {
        let titles = Lang::ALL.iter().map(|lang| lang.say(&pack.title) + "\n").collect();
        let (hand_ins, taken) = (real_path(hand_ins), FxHashSet::default());
        OverwriteGuard { globals, pack_files, titles, hand_ins, taken }
    }

    /// Whether a file is one that `grade` writes. Among the hand-ins, only such a file may be replaced.
    fn is_earlier_output(&self, path: &Path) -> bool {
        const ENOUGH_BYTES: u64 = 1 << 24;
        let mut bytes = Vec::new();
        if File::open(path).and_then(|it| it.take(ENOUGH_BYTES).read_to_end(&mut bytes)).is_err() {
            return false;
        }
        let text = String::from_utf8_lossy(&bytes);
        let first_line = text.lines().next().unwrap_or_default();
        text.is_empty()
            || (first_line.starts_with('\u{feff}') && first_line.ends_with("total"))
            || ["{\"results\":", "{\"score\":"].iter().any(|start| text.starts_with(start))
            || (first_line == "<!DOCTYPE html>" && text.contains("default-src 'none'; style-src"))
            || self.titles.iter().any(|title| text.starts_with(title))
            || is_notes_zip(&bytes)
            || Gradebook::is_one(&bytes)
    }

    /// For a file that an option names, and that no other output may then replace.
    pub fn reserve(&mut self, path: &Path) -> Result<(), Failure> {
        let real = real_path(path);
        if real == self.hand_ins || !self.taken.insert(real) {
            let path = path.display().to_string();
            return Err(Failure::Error(t!(self.globals.lang, "class-file-in-use", path = path)));
        }
        Ok(())
    }

    pub fn check_output(&mut self, path: &Path) -> Result<(), Failure> {
        let real = real_path(path);
        // Such as `/dev/null`, which may be named twice.
        if real.exists() && !real.is_file() && !real.is_dir() {
            return Ok(());
        }
        check_outside_pack(self.globals, path, self.pack_files)?;
        if real.starts_with(&self.hand_ins) && real.is_file() && !self.is_earlier_output(&real) {
            let path = path.display().to_string();
            return Err(Failure::Error(t!(self.globals.lang, "class-over-hand-in", path = path)));
        }
        self.reserve(path)
    }

    /// What is nobody's work, should it lie among the hand-ins: the files so far, and earlier notes.
    pub fn not_hand_ins(&self, notes_folder: Option<&Path>) -> Vec<PathBuf> {
        let mut paths = Vec::from_iter(self.taken.iter().cloned());
        let folder = notes_folder.map(real_path).filter(|it| it.starts_with(&self.hand_ins));
        if let Some(folder) = folder {
            let files = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
            let is_note = |file: &PathBuf| {
                file.extension().is_some_and(|it| it == "txt")
                    && file.is_file()
                    && self.is_earlier_output(file)
            };
            let (notes, others): (Vec<_>, Vec<_>) = files.partition(is_note);
            paths.extend(notes);
            paths.extend(others.is_empty().then_some(folder));
        }
        paths
    }
}
