//! A PACK, which is a path or the id of a pack at hand, and the files that are made from one.

use super::failure::Failure;
use super::globals::Globals;
use super::library::load_library;
use super::usage::{operand, text};
use crate::course::Library;
use crate::exercise::Pack;
use crate::exercise::pack::{PackFiles, ValidationLevel, read_pack};
use crate::i18n::{Lang, t};
use crate::notation::nearest;
use crate::platform::disk::write_file;
use clap::{Arg, ArgMatches};
use std::path::{Path, is_separator};

pub fn pack_operand(lang: Lang) -> Arg {
    operand("PACK", t!(lang, "help-pack-operand"))
}

/// A pack at that path comes before one with that id. A folder of hand-ins may be named like either.
pub fn pack_files(globals: &Globals, matches: &ArgMatches) -> Result<PackFiles, Failure> {
    let name = text(matches, "PACK");
    let open = |path: &Path| PackFiles::open(path).map_err(|error| Failure::Pack(vec![*error]));
    let at_path = open(name.as_ref());
    if at_path.is_ok() || name.contains(is_separator) || Path::new(name).is_file() {
        return at_path;
    }
    let library = load_library(globals)?;
    match library.pack(name) {
        Some(pack) => match &pack.path {
            Some(path) => open(path),
            None => Library::built_in_files(name).map_or(at_path, Ok),
        },
        None if Path::new(name).exists() => at_path,
        None => {
            let nearest = nearest(name, library.packs().map(|pack| pack.id.as_str()));
            Err(Failure::Error(t!(globals.lang, "author-no-pack", name = name, nearest = nearest)))
        }
    }
}

pub fn valid_pack(files: &PackFiles, level: ValidationLevel) -> Result<Pack, Failure> {
    let reading = read_pack(files, level);
    reading.pack.ok_or(Failure::Pack(reading.errors))
}

/// Refuses a path at which a file would replace or join those of this pack, or of one from `--pack`.
pub fn check_outside_pack(globals: &Globals, path: &Path, pack: &PackFiles) -> Result<(), Failure> {
    let mut others = globals.pack_paths.iter().filter_map(|other| PackFiles::open(other).ok());
    if pack.would_read(path) || others.any(|other| other.would_read(path)) {
        let path = path.display().to_string();
        return Err(Failure::Error(t!(globals.lang, "author-inside-pack", path = path)));
    }
    Ok(())
}

/// Writes to a file, or to standard output for none or `-`, but never over or into the pack itself.
pub fn write_outside_pack(
    globals: &Globals,
    to: Option<&Path>,
    content: &str,
    pack: &PackFiles,
) -> Result<(), Failure> {
    let Some(path) = to.filter(|path| path.as_os_str() != "-") else {
        return globals.output.print_content(content);
    };
    check_outside_pack(globals, path, pack)?;
    write_file(path, content.as_bytes()).map_err(|error| Failure::file(path, error))
}
