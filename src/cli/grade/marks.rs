//! `--marks`: reads the instructor's marks, and adds a row for each answer that needs one.

use super::{file_error, read_sheet};
use crate::classroom::{Grades, MarksFile};
use crate::cli::failure::Failure;
use crate::cli::globals::Globals;
use crate::exercise::Pack;
use crate::i18n::t;
use crate::platform::disk::write_file;
use crate::report;
use std::io;
use std::path::Path;

pub struct Marks<'a> {
    path: &'a Path,
    /// What the file held when it was read. Empty for one that is yet to be made.
    original: Vec<u8>,
    file: MarksFile,
}

impl<'a> Marks<'a> {
    pub fn open(globals: &Globals, path: &'a Path, pack: &Pack) -> Result<Marks<'a>, Failure> {
        let original = if path.exists() { read_sheet(globals, path)? } else { Vec::new() };
        let header = report::marks_header(globals.lang);
        let bytes = if original.is_empty() { header.as_bytes() } else { &original };
        let file = MarksFile::read(bytes, pack).map_err(|it| file_error(globals, path, &[it]))?;
        Ok(Marks { path, original, file })
    }

    pub fn apply(&mut self, globals: &Globals, grades: &mut Grades) -> Result<(), Failure> {
        self.file.apply(grades).map_err(|errors| file_error(globals, self.path, &errors))
    }

    /// The instructor may have saved the file while the class was being graded.
    fn is_unchanged(&self) -> io::Result<bool> {
        Ok(crate::platform::disk::read(self.path)?.unwrap_or_default() == self.original)
    }

    /// The grades are right without the new rows, so it is only a warning if they cannot be added.
    pub fn add_rows(mut self, globals: &Globals, grades: &Grades) {
        let (lang, path) = (globals.lang, self.path.display().to_string());
        let count = self.file.add_rows(grades, |column, student, index| {
            report::marks_cell(lang, column, student, index)
        });
        let is_new = self.original.is_empty();
        if count == 0 && !is_new {
            return;
        }
        let written = self.is_unchanged().and_then(|is_unchanged| {
            is_unchanged.then(|| write_file(self.path, &self.file.bytes())).transpose()
        });
        globals.output.warn(&match written {
            Ok(Some(())) => t!(lang, "class-marks-added", path = path, count = count, new = is_new),
            Ok(None) => t!(lang, "class-marks-changed", path = path),
            Err(error) => {
                t!(
                    lang,
                    "class-marks-not-added",
                    path = path,
                    cause = report::io_error(lang, &error)
                )
            }
        });
    }
}
