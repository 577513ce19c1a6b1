//! `run`: reads words on the machine.

use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::input::automaton;
use super::usage::{flag, operand, text, texts};
use crate::automata::StateId;
use crate::i18n::{Lang, t};
use crate::notation::tape::Tape;
use crate::notation::word::visible;
use crate::report;
use clap::{ArgMatches, Command};
use serde_json::json;

pub fn command(lang: Lang) -> Command {
    Command::new("run").about(t!(lang, "help-run")).args([
        operand("INPUT", t!(lang, "help-input")),
        operand("WORD", t!(lang, "help-word")).num_args(1..).allow_negative_numbers(true),
        flag("trace", t!(lang, "help-trace")),
    ])
}

pub fn run(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let automaton = automaton(globals, text(matches, "INPUT"))?;
    let load = |word| Tape::load(word, &automaton, &globals.limit).map_err(Failure::TooLarge);
    let tapes: Vec<Tape> =
        texts(matches, "WORD").into_iter().map(load).collect::<Result<_, _>>()?;
    if globals.json {
        let names =
            |set: &Vec<StateId>| set.iter().map(|&state| automaton.name(state)).collect::<Vec<_>>();
        let entry = |tape: &Tape| {
            let trace: Vec<_> = tape.run.sets.iter().map(names).collect();
            json!({ "word": tape.text(&automaton), "accepted": tape.run.accepted(), "trace": trace })
        };
        globals
            .output
            .print_json(&json!({ "words": tapes.iter().map(entry).collect::<Vec<_>>() }))?;
    } else {
        for tape in &tapes {
            let (word, why) =
                (tape.text(&automaton), report::stop_reason(globals.lang, &automaton, tape));
            globals.output.print_wrapped(&t!(
                globals.lang,
                "cli-run",
                word = visible(&word),
                accepted = tape.run.accepted(),
                why = why
            ))?;
            if matches.get_flag("trace") {
                globals
                    .output
                    .print_wrapped(&format!("  {}", tape.trace(&automaton, tape.run.read())))?;
            }
        }
    }
    Ok(tapes.iter().all(|tape| tape.run.accepted()))
}
