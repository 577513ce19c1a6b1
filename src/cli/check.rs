//! `check`: judges an answer.

use super::input::Input;
use super::shell::{CommandResult, Failure, Shell};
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

pub fn run(shell: &Shell, matches: &ArgMatches) -> CommandResult {
    let exercise = shell.exercise(&shell.library()?, text(matches, "EXERCISE"))?;
    let input = Input::open(shell, text(matches, "INPUT"))?;
    let report = if matches.contains_id("max-states") {
        exercise.check_within(input.answer(), &shell.limit)
    } else {
        exercise.check(input.answer(), &shell.limit)
    };
    let report = report.map_err(|problem| shell.problem(input.origin, &problem))?;
    shell.warn_of(input.origin, &report.warnings);
    if shell.json {
        shell.emit_json(&check_json(&exercise.name(), &report))?;
    } else if report.verdict != Verdict::Withheld {
        shell.tell(&report::feedback(shell.lang, &report).join("\n"))?;
    }
    match report.verdict {
        Verdict::Withheld => Err(Failure(report::verdict(shell.lang, &report))),
        verdict => Ok(verdict == Verdict::Correct),
    }
}
