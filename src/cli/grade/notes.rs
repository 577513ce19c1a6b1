//! `--feedback`: a note for each student, in a folder or in the zip that a platform takes.

use crate::classroom::{Grades, Student, distinct_stems};
use crate::cli::failure::Failure;
use crate::cli::globals::Globals;
use crate::i18n::t;
use crate::platform::disk::{remove_abandoned_files, write_file};
use crate::report::student_note;
use rayon::prelude::*;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};
use zip::ZipWriter;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;

const ZIP_COMMENT: &str = "Feedback from ateq";

#[derive(Clone, Copy)]
pub enum Notes<'a> {
    Folder(&'a Path),
    Zip(&'a Path),
}

pub fn is_notes_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK") && bytes.ends_with(ZIP_COMMENT.as_bytes())
}

fn file_names(grades: &Grades) -> impl Iterator<Item = String> {
    let stems = distinct_stems(grades.students.iter().map(|student| student.name.as_str()));
    stems.into_iter().map(|stem| stem + ".txt")
}

/// The file of each student's note.
pub fn paths_in(folder: &Path, grades: &Grades) -> Vec<PathBuf> {
    file_names(grades).map(|name| folder.join(name)).collect()
}

fn path_for_platform(student: &Student) -> Option<String> {
    Some(format!("{}feedback.txt", student.account.as_ref()?.feedback_prefix.as_ref()?))
}

fn zipped(globals: &Globals, grades: &Grades) -> ZipResult<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut paths = rustc_hash::FxHashSet::default();
    for (student, name) in grades.students.iter().zip(file_names(grades)) {
        let path = path_for_platform(student).filter(|path| paths.insert(path.clone()));
        zip.start_file(path.unwrap_or(name), SimpleFileOptions::default())?;
        zip.write_all(student_note(globals.lang, grades, student).as_bytes())?;
    }
    zip.set_comment(ZIP_COMMENT)?;
    Ok(zip.finish()?.into_inner())
}

impl Notes<'_> {
    pub fn at(path: &Path) -> Notes<'_> {
        let is_zip = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("zip"));
        if is_zip && !path.is_dir() { Notes::Zip(path) } else { Notes::Folder(path) }
    }

    pub fn write(self, globals: &Globals, grades: &Grades) -> Result<(), Failure> {
        match self {
            Notes::Folder(folder) => {
                std::fs::create_dir_all(folder).map_err(|error| Failure::file(folder, error))?;
                remove_abandoned_files(folder);
                let notes = grades.students.par_iter().zip(paths_in(folder, grades));
                notes.try_for_each(|(student, file)| {
                    let note = student_note(globals.lang, grades, student);
                    write_file(&file, note.as_bytes()).map_err(|error| Failure::file(file, error))
                })
            }
            Notes::Zip(file) => {
                let bytes = zipped(globals, grades).map_err(Failure::unexpected)?;
                write_file(file, &bytes).map_err(|error| Failure::file(file, error))?;
                let unaddressed =
                    grades.students.iter().filter(|it| path_for_platform(it).is_none());
                let names: Vec<&str> = unaddressed.map(|student| student.name.as_str()).collect();
                let path = file.display().to_string();
                if names.len() == grades.students.len() {
                    globals.output.warn(&t!(
                        globals.lang,
                        "class-notes-for-no-platform",
                        path = path
                    ));
                } else if !names.is_empty() {
                    globals.output.warn(&t!(
                        globals.lang,
                        "class-notes-unaddressed",
                        path = path,
                        names = names
                    ));
                }
                Ok(())
            }
        }
    }
}
