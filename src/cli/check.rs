//! `check`: judges an answer.

use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::input::Input;
use super::library::{exercise_named, load_library};
use super::usage::{operand, text};
use crate::exercise::Verdict;
use crate::i18n::{Lang, t};
use crate::report;
use crate::report::check_json;
use clap::{ArgMatches, Command};

pub fn command(lang: Lang) -> Command {
    Command::new("check").about(t!(lang, "help-check")).args([
        operand("EXERCISE", t!(lang, "help-exercise")),
        operand("INPUT", t!(lang, "help-input")),
    ])
}

pub fn run(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let exercise =
        exercise_named(globals.lang, &load_library(globals)?, text(matches, "EXERCISE"))?;
    let input = Input::open(text(matches, "INPUT"))?;
    let report = if matches.contains_id("max-states") {
        exercise.check_within(input.answer(), &globals.limit)
    } else {
        exercise.check(input.answer(), &globals.limit)
    };
    let report = report.map_err(|problem| Failure::input(input.label, problem))?;
    globals.output.warn_about_input(globals.lang, input.label, &report.warnings);
    if globals.json {
        globals.output.print_json(&check_json(&exercise.name(), &report))?;
    } else if report.verdict != Verdict::Withheld {
        globals.output.print_wrapped(&report::feedback(globals.lang, &report).join("\n"))?;
    }
    match report.verdict {
        Verdict::Withheld => Err(Failure::Message(report::verdict(globals.lang, &report))),
        verdict => Ok(verdict == Verdict::Correct),
    }
}
