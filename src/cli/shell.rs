//! What every command shares: the global options, the packs, and the two output streams.

use super::usage::text;
use crate::automata::{Alphabet, Limit, TooLarge};
use crate::course::Library;
use crate::course::find_exercise;
use crate::exercise::Exercise;
use crate::exercise::pack::{PackError, load};
use crate::i18n::{Lang, t};
use crate::notation::expression::Plus;
use crate::notation::symbols::read_alphabet;
use crate::notation::{Context, Problem};
use crate::platform::user;
use crate::report::Charset;
use crate::report::Layout;
use crate::report::Severity;
use crate::report::{self, Crash};
use clap::ArgMatches;
use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Why a command could not tell, ready for standard error.
pub struct Failure(pub String);

/// Yes or no.
pub type CommandResult = Result<bool, Failure>;

pub struct Shell {
    pub lang: Lang,
    pub json: bool,
    pub alphabet: Alphabet,
    pub plus: Plus,
    pub limit: Limit,
    pub pack_paths: Vec<PathBuf>,
    asked_for_ascii: bool,
}

/// The packs in one entry of `ATEQ_PACKS`: itself, or those that it holds.
fn packs_under(path: PathBuf) -> Vec<PathBuf> {
    let is_pack = |path: &Path| {
        path.join("pack.toml").is_file()
            || path.extension().is_some_and(|e| e.eq_ignore_ascii_case("toml"))
    };
    if is_pack(&path) || !path.is_dir() {
        return vec![path];
    }
    let mut inside: Vec<PathBuf> = path
        .read_dir()
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
        .filter(|p| is_pack(p))
        .collect();
    inside.sort();
    inside
}

impl Shell {
    /// Help and complaints about the arguments need the language before the arguments are parsed.
    pub fn before_parsing(arguments: &[OsString]) -> Shell {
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
        Shell {
            lang: lang.unwrap_or_default(),
            json,
            alphabet,
            plus,
            limit,
            pack_paths,
            asked_for_ascii: arguments.contains(&"--ascii"),
        }
    }

    pub fn configure(&mut self, matches: &ArgMatches) -> Result<(), Failure> {
        self.json = matches.get_flag("json");
        self.alphabet = read_alphabet(text(matches, "alphabet"))
            .map_err(|problem| self.problem("--alphabet", &problem))?;
        self.plus = if text(matches, "plus") == "repeat" { Plus::Repeat } else { Plus::Union };
        self.limit = matches
            .get_one::<u32>("max-states")
            .map_or_else(Limit::default, |&states| Limit::states(states as usize));
        self.pack_paths =
            matches.get_many::<PathBuf>("pack").into_iter().flatten().cloned().collect();
        Ok(())
    }

    pub fn context(&self) -> Context<'_> {
        Context { alphabet: &self.alphabet, plus: self.plus, limit: &self.limit }
    }

    /// What a terminal can show.
    pub fn terminal_charset(&self) -> Charset {
        if self.asked_for_ascii || !user::terminal_shows_unicode() {
            Charset::Ascii
        } else if user::is_on_linux_console() {
            Charset::Console
        } else {
            Charset::Unicode
        }
    }

    /// For prose and pictures: a pipe gets UTF-8 whatever the locale, unless ASCII was asked for.
    pub fn charset(&self, stream: &impl IsTerminal) -> Charset {
        if self.asked_for_ascii || stream.is_terminal() {
            self.terminal_charset()
        } else {
            Charset::Unicode
        }
    }

    /// How to lay out what goes to standard output.
    pub fn layout(&self) -> Layout {
        let size = || crossterm::terminal::size().ok().filter(|&(columns, _)| columns >= 20);
        let width =
            io::stdout().is_terminal().then(size).flatten().map(|(columns, _)| columns.into());
        Layout { width, charset: self.charset(&io::stdout()) }
    }

    /// Prints sentences, wrapped if they go to a terminal.
    pub fn tell(&self, text: &str) -> Result<(), Failure> {
        self.say(&self.layout().prose(text, 2))
    }

    fn write(&self, parts: &[&str]) -> Result<(), Failure> {
        let mut out = io::stdout().lock();
        match parts
            .iter()
            .try_for_each(|part| out.write_all(part.as_bytes()))
            .and_then(|()| out.flush())
        {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(self.io_failure(Path::new("-"), &error))
            }
            _ => Ok(()),
        }
    }

    /// Prints text that is already laid out, and ends the line.
    pub fn say(&self, text: &str) -> Result<(), Failure> {
        self.write(&[&self.charset(&io::stdout()).safe(text), "\n"])
    }

    /// Prints a file's content as it is, unless it goes to a terminal.
    pub fn emit(&self, content: &str) -> Result<(), Failure> {
        if io::stdout().is_terminal() {
            self.write(&[&self.terminal_charset().safe(content)])
        } else {
            self.write(&[content])
        }
    }

    pub fn emit_json(&self, value: &impl serde::Serialize) -> Result<(), Failure> {
        let json = serde_json::to_string(value).unwrap_or_default();
        if !io::stdout().is_terminal() && !self.asked_for_ascii {
            return self.write(&[&json, "\n"]);
        }
        let charset = self.terminal_charset();
        let escaped = |c: char| match c.to_string() {
            text if charset.safe(&text) == text => text,
            text => text.encode_utf16().map(|unit| format!("\\u{unit:04x}")).collect(),
        };
        self.write(&[&json.chars().map(escaped).collect::<String>(), "\n"])
    }

    pub fn warn(&self, text: &str) {
        writeln!(io::stderr(), "{}", self.charset(&io::stderr()).safe(text.trim_end())).ok();
    }

    pub fn report_crash(&self, crash: &Crash) {
        self.warn(&t!(self.lang, "lab-crashed"));
        writeln!(io::stderr(), "{}", crash.text(self.charset(&io::stderr()))).ok();
    }

    pub fn warn_of(&self, origin: &str, warnings: &[Problem]) {
        warnings.iter().for_each(|warning| {
            self.warn(&report::located_problem(self.lang, Severity::Warning, origin, warning))
        });
    }

    pub fn failure(&self, sentence: &str) -> Failure {
        Failure(format!("{}: {sentence}", t!(self.lang, "report-error")))
    }

    pub fn problem(&self, origin: &str, problem: &Problem) -> Failure {
        Failure(report::located_problem(self.lang, Severity::Error, origin, problem))
    }

    pub fn too_large(&self, reason: &TooLarge) -> Failure {
        self.failure(&self.lang.say(reason))
    }

    pub fn io_failure(&self, path: &Path, error: &io::Error) -> Failure {
        Failure(report::located(
            self.lang,
            Severity::Error,
            &path.display().to_string(),
            &report::io_error(self.lang, error),
            None,
        ))
    }

    pub fn faults(&self, faults: &[PackError]) -> Failure {
        Failure(
            faults
                .iter()
                .map(|fault| report::pack_error(self.lang, fault))
                .collect::<Vec<_>>()
                .join("\n\n"),
        )
    }

    /// The packs of `--pack` and `ATEQ_PACKS`, then the built-in ones. A broken pack in the lab's path
    /// costs only itself, and comes back as a warning.
    pub fn library_and_warnings(&self) -> Result<(Library, Vec<String>), Failure> {
        let mut library = Library::default();
        for path in &self.pack_paths {
            library.add(load(path).map_err(|faults| self.faults(&faults))?);
        }
        let lab = std::env::var_os("ATEQ_PACKS").unwrap_or_default();
        let mut warnings = Vec::new();
        for path in std::env::split_paths(&lab)
            .filter(|path| !path.as_os_str().is_empty())
            .flat_map(packs_under)
        {
            match load(&path) {
                Ok(pack) if library.has_added(&pack.id) => {}
                Ok(pack) => library.add(pack),
                Err(faults) => warnings.push(t!(
                    self.lang,
                    "cli-pack-skipped",
                    path = path.display().to_string(),
                    cause = faults[0].kind
                )),
            }
        }
        Ok((library, warnings))
    }

    pub fn library(&self) -> Result<Library, Failure> {
        let (library, warnings) = self.library_and_warnings()?;
        warnings.iter().for_each(|warning| self.warn(warning));
        Ok(library)
    }

    pub fn exercise(&self, library: &Library, name: &str) -> Result<Arc<Exercise>, Failure> {
        find_exercise(library, name).ok_or_else(|| {
            self.failure(&t!(
                self.lang,
                "cli-no-exercise",
                name = name,
                nearest = library.suggest(name)
            ))
        })
    }
}
