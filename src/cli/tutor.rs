//! The commands that start the tutor: `ateq` alone, `open`, `edit` and `practice`.

use super::shell::{CommandResult, Failure, Shell};
use super::usage::{flag, operand, option, text};
use crate::course::Library;
use crate::course::practice_toml;
use crate::exercise::practice::{LEVELS, PACK, Practice};
use crate::i18n::{Lang, t};
use crate::notation::file::ReadError;
use crate::progress::Store;
use crate::report;
use crate::tui::{self, OwnFile, Setup, Start, TutorError};
use clap::{ArgMatches, Command, value_parser};
use std::io::{IsTerminal, stdin, stdout};

fn start(
    shell: &Shell,
    matches: &ArgMatches,
    choose: impl FnOnce(&Library, &mut Vec<String>) -> Result<Start, Failure>,
) -> CommandResult {
    let (library, mut warnings) = shell.library_and_warnings()?;
    let start = choose(&library, &mut warnings)?;
    let on_terminal = stdin().is_terminal() && stdout().is_terminal();
    let plain = matches.get_flag("plain")
        || (on_terminal && std::env::var_os("TERM").is_some_and(|term| term == "dumb"));
    if !plain && !on_terminal {
        return Err(shell.failure(&t!(shell.lang, "cli-no-terminal")));
    }
    let setup = Setup {
        lang: shell.lang,
        charset: shell.charset(&stdout()),
        library,
        store: Store::of_user(),
        warnings,
    };
    setup.store.remove_abandoned_files();
    let ending = if plain { tui::plain::run(setup, start) } else { tui::run(setup, start) };
    if let Some(notice) = &ending.rescue_notice {
        shell.warn(notice);
    }
    ending.result.map(|()| true).map_err(|error| match error {
        TutorError::Output(error) => shell.failure(&report::io_error(shell.lang, &error)),
        TutorError::Crash(crash) => {
            shell.report_crash(&crash);
            Failure(t!(shell.lang, "lab-work-kept"))
        }
    })
}

/// An author who names a pack wants to see that pack.
pub fn resume(shell: &Shell, matches: &ArgMatches) -> CommandResult {
    start(shell, matches, |library, _| {
        let named = library.added().next().filter(|_| !shell.pack_paths.is_empty());
        Ok(Start::Resume { within: named.map(|pack| pack.id.clone()) })
    })
}

pub fn open_command(lang: Lang) -> Command {
    Command::new("open")
        .about(t!(lang, "help-open"))
        .arg(operand("EXERCISE", t!(lang, "help-exercise")))
}

pub fn open(shell: &Shell, matches: &ArgMatches) -> CommandResult {
    start(shell, matches, |library, _| {
        shell.exercise(library, text(matches, "EXERCISE")).map(Start::Exercise)
    })
}

pub fn edit_command(lang: Lang) -> Command {
    Command::new("edit")
        .about(t!(lang, "help-edit"))
        .arg(operand("FILE", t!(lang, "help-file")).required(false))
}

pub fn edit(shell: &Shell, matches: &ArgMatches) -> CommandResult {
    start(shell, matches, |_, warnings| {
        let (name, mut doubts) = (text(matches, "FILE"), Vec::new());
        let file = (!name.is_empty())
            .then(|| OwnFile::open(name.as_ref(), shell.context(), &mut doubts))
            .transpose();
        let file = file.map_err(|error| match error {
            ReadError::Io(error) => shell.io_failure(name.as_ref(), &error),
            ReadError::Text(problem) => shell.problem(name, &problem),
        })?;
        warnings.extend(doubts.iter().map(|doubt| report::problem_line(shell.lang, doubt)));
        Ok(Start::Free(shell.alphabet.clone(), file))
    })
}

pub fn practice_command(lang: Lang) -> Command {
    Command::new("practice").about(t!(lang, "help-practice")).args([
        option("seed", "N", t!(lang, "help-seed")).value_parser(value_parser!(u64)),
        option("level", "1-5", t!(lang, "help-level"))
            .value_parser(value_parser!(u8).range(*LEVELS.start() as i64..=*LEVELS.end() as i64)),
        flag("print", t!(lang, "help-print")),
    ])
}

pub fn practice(shell: &Shell, matches: &ArgMatches) -> CommandResult {
    let level = matches.get_one::<u8>("level").map(|&level| usize::from(level));
    let practice = match matches.get_one::<u64>("seed") {
        Some(&seed) => Practice::generate(level.unwrap_or(1), seed),
        None => {
            let preferences = Store::of_user().preferences();
            preferences.next_practice(level.or(preferences.practice_level).unwrap_or(1))
        }
    };
    if matches.get_flag("print") {
        return shell.emit(&practice_toml(&practice)).map(|()| true);
    }
    let name = format!("{PACK}/{}", practice.id());
    start(shell, matches, |library, _| shell.exercise(library, &name).map(Start::Exercise))
}
