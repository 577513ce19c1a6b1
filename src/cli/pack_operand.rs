//! A PACK, which is a path or the id of a pack at hand, and the files that are made from one.

use super::shell::{Failure, Shell};
use super::usage::{operand, option, text};
use crate::course::Library;
use crate::exercise::Pack;
use crate::exercise::pack::{PackFiles, ValidationLevel, read_pack};
use crate::i18n::{Lang, t};
use crate::notation::nearest;
use crate::platform::disk::write_file;
use clap::{Arg, ArgMatches, value_parser};
use std::path::{Path, PathBuf};

pub fn pack_operand(lang: Lang) -> Arg {
    operand("PACK", t!(lang, "help-pack-operand"))
}

pub fn path_option(name: &'static str, value: &'static str, help: String) -> Arg {
    option(name, value, help).value_parser(value_parser!(PathBuf))
}

pub fn output_option(help: String) -> Arg {
    path_option("output", "FILE", help).short('o')
}

pub fn path<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a Path> {
    matches.get_one::<PathBuf>(name).map(PathBuf::as_path)
}

impl Shell {
    /// A pack at that path comes before one with that id. A folder of hand-ins may be named like either.
    pub fn origin(&self, matches: &ArgMatches) -> Result<PackFiles, Failure> {
        let name = text(matches, "PACK");
        let open = |path: &Path| PackFiles::open(path).map_err(|fault| self.faults(&[*fault]));
        let at_path = open(name.as_ref());
        if at_path.is_ok() || name.contains('/') || Path::new(name).is_file() {
            return at_path;
        }
        let library = self.library()?;
        match library.pack(name).map(|pack| &pack.path) {
            Some(Some(path)) => open(path),
            Some(None) => Library::built_in_files(name).map_or(at_path, Ok),
            None if Path::new(name).exists() => at_path,
            None => {
                let nearest = nearest(name, library.packs().map(|pack| pack.id.as_str()));
                Err(self.failure(&t!(self.lang, "author-no-pack", name = name, nearest = nearest)))
            }
        }
    }

    pub fn pack(&self, origin: &PackFiles, scrutiny: ValidationLevel) -> Result<Pack, Failure> {
        let reading = read_pack(origin, scrutiny);
        reading.pack.ok_or_else(|| self.faults(&reading.errors))
    }

    /// Writes to a file, or to standard output for none or `-`, but never over or into the pack itself.
    pub fn deliver(
        &self,
        to: Option<&Path>,
        content: &str,
        pack: &PackFiles,
    ) -> Result<(), Failure> {
        let Some(path) = to.filter(|path| path.as_os_str() != "-") else {
            return self.emit(content);
        };
        if pack.would_read(path) {
            let path = path.display().to_string();
            return Err(self.failure(&t!(self.lang, "author-inside-pack", path = path)));
        }
        write_file(path, content.as_bytes()).map_err(|error| self.io_failure(path, &error))
    }
}
