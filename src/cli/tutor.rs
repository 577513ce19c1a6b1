//! The commands that start the tutor: `ateq` alone, `open`, `edit` and `practice`.

use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::library::{exercise_named, library_and_warnings};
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
    globals: &Globals,
    matches: &ArgMatches,
    choose: impl FnOnce(&Library, &mut Vec<String>) -> Result<Start, Failure>,
) -> CommandResult {
    let (library, mut warnings) = library_and_warnings(globals)?;
    let start = choose(&library, &mut warnings)?;
    let on_terminal = stdin().is_terminal() && stdout().is_terminal();
    let plain = matches.get_flag("plain")
        || (on_terminal && std::env::var_os("TERM").is_some_and(|term| term == "dumb"));
    if !plain && !on_terminal {
        return Err(Failure::Error(t!(globals.lang, "cli-no-terminal")));
    }
    let setup = Setup {
        lang: globals.lang,
        charset: globals.output.charset(&stdout()),
        library,
        store: Store::of_user(),
        warnings,
    };
    setup.store.remove_abandoned_files();
    if let Some(student) = &globals.student {
        setup.store.change_preferences(|preferences| preferences.student = Some(student.clone()));
    }
    let ending = if plain { tui::plain::run(setup, start) } else { tui::run(setup, start) };
    if let Some(notice) = &ending.rescue_notice {
        globals.output.warn(notice);
    }
    ending.result.map(|()| true).map_err(|error| match error {
        TutorError::Output(error) => Failure::Error(report::io_error(globals.lang, &error)),
        TutorError::Crash(crash) => Failure::Crash(crash),
    })
}

/// An author who names a pack wants to see that pack.
pub fn resume(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    start(globals, matches, |library, _| {
        let named = if globals.pack_paths.is_empty() { None } else { library.added().next() };
        Ok(Start::Resume { within: named.map(|pack| pack.id.clone()) })
    })
}

pub fn open_command(lang: Lang) -> Command {
    Command::new("open")
        .about(t!(lang, "help-open"))
        .arg(operand("EXERCISE", t!(lang, "help-exercise")))
}

pub fn open(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    start(globals, matches, |library, _| {
        exercise_named(globals.lang, library, text(matches, "EXERCISE")).map(Start::Exercise)
    })
}

pub fn edit_command(lang: Lang) -> Command {
    Command::new("edit")
        .about(t!(lang, "help-edit"))
        .arg(operand("FILE", t!(lang, "help-file")).required(false))
}

pub fn edit(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    start(globals, matches, |_, warnings| {
        let (name, mut problems) = (text(matches, "FILE"), Vec::new());
        let file = (!name.is_empty())
            .then(|| OwnFile::open(name.as_ref(), globals.context(), &mut problems))
            .transpose();
        let file = file.map_err(|error| match error {
            ReadError::Io(error) => Failure::file(name, error),
            ReadError::Text(problem) => Failure::input(name, problem),
        })?;
        warnings.extend(problems.iter().map(|problem| report::problem_line(globals.lang, problem)));
        Ok(Start::Free(globals.alphabet.clone(), file))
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

pub fn practice(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let level = matches.get_one::<u8>("level").map(|&level| usize::from(level));
    let practice = match matches.get_one::<u64>("seed") {
        Some(&seed) => Practice::generate(level.unwrap_or(1), seed),
        None => {
            let preferences = Store::of_user().preferences();
            preferences.next_practice(level.or(preferences.practice_level).unwrap_or(1))
        }
    };
    if matches.get_flag("print") {
        return globals.output.print_content(&practice_toml(&practice)).map(|()| true);
    }
    let name = format!("{PACK}/{}", practice.id());
    start(globals, matches, |library, _| {
        exercise_named(globals.lang, library, &name).map(Start::Exercise)
    })
}
