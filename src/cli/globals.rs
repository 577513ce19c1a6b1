//! The options that every command takes.

use super::failure::Failure;
use super::output::Output;
use super::usage::text;
use crate::automata::{Alphabet, Limit};
use crate::i18n::Lang;
use crate::notation::Context;
use crate::notation::expression::Plus;
use crate::notation::symbols::read_alphabet;
use crate::platform::user;
use crate::progress::Store;
use clap::ArgMatches;
use std::ffi::OsString;
use std::path::PathBuf;

pub struct Globals {
    pub lang: Lang,
    pub output: Output,
    pub json: bool,
    pub alphabet: Alphabet,
    pub plus: Plus,
    pub limit: Limit,
    pub pack_paths: Vec<PathBuf>,
    /// From `--student`.
    pub student: Option<String>,
}

pub fn non_blank(name: &str) -> Option<String> {
    let name = name.trim();
    (!name.is_empty()).then(|| name.to_owned())
}

impl Globals {
    /// Help and complaints about the arguments need the language before the arguments are parsed.
    pub fn before_parsing(arguments: &[OsString]) -> Globals {
        let arguments: Vec<_> = arguments
            .iter()
            .filter_map(|argument| argument.to_str())
            .take_while(|&argument| argument != "--")
            .collect();
        let asked = arguments.windows(2).find_map(|pair| {
            if pair[0] == "--lang" { Some(pair[1]) } else { pair[1].strip_prefix("--lang=") }
        });
        let lang = asked.and_then(Lang::of_tag).or_else(|| Lang::of_tag(&user::language_tag()?));
        let (json, alphabet, plus, limit, pack_paths) = Default::default();
        Globals {
            lang: lang.unwrap_or_default(),
            json,
            alphabet,
            plus,
            limit,
            pack_paths,
            student: None,
            output: Output { asked_for_ascii: arguments.contains(&"--ascii") },
        }
    }

    pub fn configure(&mut self, matches: &ArgMatches) -> Result<(), Failure> {
        self.json = matches.get_flag("json");
        self.alphabet = read_alphabet(text(matches, "alphabet"))
            .map_err(|problem| Failure::input("--alphabet", problem))?;
        self.plus = match text(matches, "plus") {
            "repeat" => Plus::Repeat,
            "union" => Plus::Union,
            _ => Plus::Unstated,
        };
        self.limit = matches
            .get_one::<u32>("max-states")
            .map_or_else(Limit::default, |&states| Limit::states(states as usize));
        self.pack_paths =
            matches.get_many::<PathBuf>("pack").into_iter().flatten().cloned().collect();
        self.student = non_blank(text(matches, "student"));
        Ok(())
    }

    /// The name that chooses the variants: that of `--student`, or else the one that is remembered.
    pub fn student_or_remembered(&self) -> Option<String> {
        self.student.clone().or_else(|| non_blank(&Store::of_user().preferences().student?))
    }

    pub fn context(&self) -> Context<'_> {
        Context { alphabet: &self.alphabet, plus: self.plus, limit: &self.limit }
    }
}
