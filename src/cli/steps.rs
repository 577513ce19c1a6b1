//! `steps`: an algorithm's worked solution.

use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::input::documents;
use super::usage::{operand, option, text, texts};
use crate::automata::product::Operation;
use crate::i18n::{Lang, t};
use crate::report;
use crate::steps::{Algorithm, Peel, Request, work};
use clap::{ArgMatches, Command};

pub fn command(lang: Lang) -> Command {
    Command::new("steps").about(t!(lang, "help-steps")).args([
        operand("ALGORITHM", t!(lang, "help-algorithm"))
            .value_parser(Algorithm::ALL.map(|(_, name)| name)),
        operand("INPUT", t!(lang, "help-steps-input")).num_args(1..).allow_negative_numbers(true),
        option("operation", "OPERATION", t!(lang, "help-product"))
            .value_parser(Operation::ALL.map(|(name, _)| name)),
        option("peel", "END", t!(lang, "help-peel")).value_parser(Peel::ALL.map(|(name, _)| name)),
    ])
}

pub fn run(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let (name, mut inputs) = (text(matches, "ALGORITHM"), texts(matches, "INPUT"));
    let algorithm = Algorithm::named(name).unwrap_or(Algorithm::Delta);
    let word = inputs.pop_if(|_| algorithm.takes_word());
    if inputs.len() != algorithm.operands() {
        let wanted = if algorithm.takes_word() { 0 } else { algorithm.operands() };
        return Err(Failure::Error(t!(globals.lang, "cli-operands", name = name, wanted = wanted)));
    }
    let request = Request {
        alphabet: globals.alphabet.clone(),
        plus: globals.plus,
        word: word.unwrap_or_default().to_owned(),
        operation: Operation::named(text(matches, "operation")).unwrap_or(Operation::Intersection),
        peel: Peel::ALL
            .into_iter()
            .find(|(name, _)| *name == text(matches, "peel"))
            .map(|(_, peel)| peel)
            .unwrap_or_default(),
        ..Request::new(algorithm, documents(globals, &inputs)?)
    };
    let working = work(request, &globals.limit)
        .map_err(|problem| Failure::input(&inputs.join(", "), problem))?;
    if globals.json {
        globals.output.print_json(&working.summary)
    } else {
        globals.output.print_line(
            report::worked_solution_on(globals.lang, globals.output.layout(), &working).trim_end(),
        )
    }?;
    Ok(!working.answers_no)
}
