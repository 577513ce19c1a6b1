//! `check`: judges an answer.

use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::input::Input;
use super::library::own_exercise;
use super::usage::{flag, operand, text};
use crate::exercise::Verdict;
use crate::i18n::{Lang, t};
use crate::report;
use crate::report::check_json;
use clap::{ArgMatches, Command};

pub fn command(lang: Lang) -> Command {
    Command::new("check").about(t!(lang, "help-check")).args([
        operand("EXERCISE", t!(lang, "help-exercise")),
        operand("INPUT", t!(lang, "help-input")),
        flag("proof", t!(lang, "help-proof")),
    ])
}

pub fn run(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let exercise = own_exercise(globals, text(matches, "EXERCISE"))?;
    let input = Input::open(text(matches, "INPUT"))?;
    let report = if matches.contains_id("max-states") {
        exercise.check_within(input.answer(), &globals.limit)
    } else {
        exercise.check(input.answer(), &globals.limit)
    };
    let report = report.map_err(|problem| Failure::input(input.label, problem))?;
    globals.output.warn_about_input(globals.lang, input.label, &report.warnings);
    let wants_proof = matches.get_flag("proof");
    let proof = if wants_proof {
        exercise.proof(input.answer(), &report, &globals.limit)
    } else {
        Vec::new()
    };
    if globals.json {
        let mut json = check_json(&exercise.name(), &report);
        if let Some(variant) = report::variant_json(&exercise) {
            json["variant"] = variant;
        }
        if wants_proof {
            json["proof"] = proof.iter().map(|paragraph| Lang::En.say(paragraph)).collect();
        }
        globals.output.print_json(&json)?;
    } else if report.verdict.is_decided() {
        let mut paragraphs = vec![report::feedback(globals.lang, &report).join("\n")];
        paragraphs.extend(proof.iter().map(|paragraph| globals.lang.say(paragraph)));
        if wants_proof && proof.is_empty() && report.verdict == Verdict::Correct {
            paragraphs.push(t!(globals.lang, "check-no-proof"));
        }
        globals.output.print_wrapped(&paragraphs.join("\n\n"))?;
    }
    match report.verdict {
        Verdict::Withheld | Verdict::Pending => {
            Err(Failure::Message(report::verdict(globals.lang, &report)))
        }
        verdict => Ok(verdict == Verdict::Correct),
    }
}
