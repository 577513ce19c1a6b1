//! `convert` and `op`: make an automaton, an expression or a grammar, and write it in some format.

use super::diagram;
use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::input::{automata, automaton};
use super::usage::{operand, option, text, texts};
use crate::automata::eliminate::expression;
use crate::automata::grammar::Grammar;
use crate::automata::product::Operation;
use crate::automata::remove_epsilon::remove_epsilon;
use crate::automata::{Automaton, Limit, TooLarge};
use crate::i18n::{Lang, t};
use crate::notation::expression::write_expression;
use crate::notation::formats::json::as_json;
use crate::notation::formats::{FORMATS, Format};
use crate::notation::grammar::write_grammar;
use crate::notation::table::write_table;
use crate::steps::Algorithm;
use clap::{Arg, ArgMatches, Command};
use serde_json::json;

const OPERATIONS: [&str; 10] = [
    "union",
    "intersection",
    "difference",
    "concat",
    "complement",
    "star",
    "reverse",
    "left-quotient",
    "right-quotient",
    "half",
];

fn output_options(lang: Lang) -> [Arg; 4] {
    let written = FORMATS.iter().filter(|format| format.write.is_some());
    let formats: Vec<&str> = written.map(|format| format.name).chain(["diagram"]).collect();
    let [hide_trap, size] = diagram::options(lang);
    [
        option("to", "KIND", t!(lang, "help-to"))
            .value_parser(["dfa", "complete", "nfa", "min", "regex", "grammar"]),
        option("format", "FORMAT", t!(lang, "help-format")).value_parser(formats),
        hide_trap,
        size,
    ]
}

fn converted(automaton: Automaton, to: &str, limit: &Limit) -> Result<Automaton, TooLarge> {
    Ok(match to {
        "dfa" => automaton.determinised(limit)?,
        "complete" => automaton.determinised(limit)?.completed(),
        "min" => automaton.minimised(limit)?,
        "nfa" => Automaton { nfa: remove_epsilon(&automaton.nfa, limit)?, ..automaton },
        _ => automaton,
    })
}

fn print_result(
    globals: &Globals,
    matches: &ArgMatches,
    automaton: Automaton,
) -> Result<(), Failure> {
    let (to, format) =
        (text(matches, "to"), if globals.json { "json" } else { text(matches, "format") });
    let size = diagram::asked_size(globals.lang, matches, text(matches, "format"))?;
    let automaton = converted(automaton, to, &globals.limit).map_err(Failure::TooLarge)?;
    let (key, written) = match (to, format) {
        ("regex" | "grammar", _) if !matches!(format, "" | "table" | "json") => {
            return Err(Failure::Error(t!(
                globals.lang,
                "cli-text-only",
                to = to,
                format = format
            )));
        }
        ("regex", _) => {
            let regex = expression(&automaton.nfa, &globals.limit).map_err(Failure::TooLarge)?;
            ("expression", write_expression(&regex, &automaton.alphabet, globals.plus) + "\n")
        }
        ("grammar", _) => ("grammar", write_grammar(&Grammar::of(&automaton))),
        (_, "json") => return globals.output.print_json(&as_json(&automaton)),
        (_, "diagram") => return diagram::print(globals, matches, &automaton, size),
        _ => {
            let named = Format::named(format);
            let warnings = named.map(|format| format.warnings_for(&automaton)).unwrap_or_default();
            globals.output.warn_about_input(globals.lang, &format!("--format {format}"), &warnings);
            let write = named.and_then(|format| format.write);
            return globals.output.print_content(&write.unwrap_or(write_table)(&automaton));
        }
    };
    if format == "json" {
        globals.output.print_json(&json!({ key: written.trim_end() }))
    } else {
        globals.output.print_content(&written)
    }
}

pub fn convert_command(lang: Lang) -> Command {
    Command::new("convert")
        .about(t!(lang, "help-convert"))
        .arg(operand("INPUT", t!(lang, "help-input")))
        .args(output_options(lang))
}

pub fn convert(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    print_result(globals, matches, automaton(globals, text(matches, "INPUT"))?).map(|()| true)
}

pub fn op_command(lang: Lang) -> Command {
    Command::new("op")
        .about(t!(lang, "help-op"))
        .arg(operand("OPERATION", t!(lang, "help-operation")).value_parser(OPERATIONS))
        .arg(operand("INPUT", t!(lang, "help-input")).num_args(1..))
        .args(output_options(lang))
}

pub fn op(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let (name, inputs) = (text(matches, "OPERATION"), texts(matches, "INPUT"));
    let algorithm = Algorithm::named(name).unwrap_or(Algorithm::Product);
    // An operation on two takes any more from left to right.
    if inputs.len().min(2) != algorithm.operands() {
        return Err(Failure::Error(t!(
            globals.lang,
            "cli-operands",
            name = name,
            wanted = algorithm.operands()
        )));
    }
    let mut operands = automata(globals, &inputs)?;
    let first = operands.remove(0);
    let result = match (algorithm, Operation::named(name)) {
        _ if operands.is_empty() => algorithm.apply(first, None, &globals.limit),
        (Algorithm::Product, Some(operation)) => operands
            .into_iter()
            .try_fold(first, |all, next| all.product(next, operation, &globals.limit)),
        _ => operands
            .into_iter()
            .try_fold(first, |all, next| algorithm.apply(all, Some(next), &globals.limit)),
    };
    print_result(globals, matches, result.map_err(Failure::TooLarge)?).map(|()| true)
}
