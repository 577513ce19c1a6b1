//! The exercises at hand: the packs of `--pack` and `ATEQ_PACKS`, and then the built-in ones.

use super::failure::Failure;
use super::globals::Globals;
use crate::course::{Library, find_exercise};
use crate::exercise::Exercise;
use crate::exercise::pack::load;
use crate::i18n::{Lang, t};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The packs in one entry of `ATEQ_PACKS`: itself, or those that it holds.
fn packs_under(path: PathBuf) -> Vec<PathBuf> {
    let is_pack = |path: &PathBuf| path.join("pack.toml").is_file() || is_toml(path);
    if is_pack(&path) || !path.is_dir() {
        return vec![path];
    }
    let entries = path.read_dir().into_iter().flatten().flatten();
    let mut inside: Vec<PathBuf> = entries.map(|entry| entry.path()).filter(is_pack).collect();
    inside.sort();
    inside
}

pub fn is_toml(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml"))
}

/// A broken pack in `ATEQ_PACKS` is skipped, and comes back as a warning.
pub fn library_and_warnings(globals: &Globals) -> Result<(Library, Vec<String>), Failure> {
    let mut library = Library::default();
    for path in &globals.pack_paths {
        library.add(load(path).map_err(Failure::Pack)?);
    }
    let search_path = std::env::var_os("ATEQ_PACKS").unwrap_or_default();
    // They are separated as in `PATH`: by `;` on Windows, and elsewhere by `:`.
    let entries = std::env::split_paths(&search_path).filter(|path| !path.as_os_str().is_empty());
    let mut warnings = Vec::new();
    for path in entries.flat_map(packs_under) {
        match load(&path) {
            Ok(pack) if library.has_added(&pack.id) => {}
            Ok(pack) => library.add(pack),
            Err(errors) => {
                let (path, cause) = (path.display().to_string(), &errors[0].kind);
                warnings.push(t!(globals.lang, "cli-pack-skipped", path = path, cause = cause));
            }
        }
    }
    if let Some(student) = globals.student_or_remembered() {
        library.set_student(&student);
    }
    Ok((library, warnings))
}

/// Prints the warnings.
pub fn load_library(globals: &Globals) -> Result<Library, Failure> {
    let (library, warnings) = library_and_warnings(globals)?;
    warnings.iter().for_each(|warning| globals.output.warn(warning));
    Ok(library)
}

pub fn exercise_named(lang: Lang, library: &Library, name: &str) -> Result<Arc<Exercise>, Failure> {
    find_exercise(library, name).ok_or_else(|| {
        Failure::Error(t!(lang, "cli-no-exercise", name = name, nearest = library.suggest(name)))
    })
}

/// The student's own, if it varies.
pub fn own_exercise(globals: &Globals, name: &str) -> Result<Arc<Exercise>, Failure> {
    let library = load_library(globals)?;
    let exercise = exercise_named(globals.lang, &library, name)?;
    if library.needs_student(&exercise) {
        return Err(Failure::Error(t!(globals.lang, "variant-needs-name", id = exercise.name())));
    }
    Ok(exercise)
}
