//! `equiv`: ATEQ on two inputs.

use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::input::automata;
use super::usage::{operand, texts};
use crate::automata::ateq::counterexample;
use crate::automata::delta::run_word;
use crate::i18n::{Lang, t};
use crate::notation::word::{visible, word_text};
use clap::{ArgMatches, Command};
use serde_json::json;

pub fn command(lang: Lang) -> Command {
    Command::new("equiv")
        .about(t!(lang, "help-equiv"))
        .arg(operand("INPUT", t!(lang, "help-input")).num_args(2))
}

pub fn run(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let automata = automata(globals, &texts(matches, "INPUT"))?;
    let word = counterexample(&automata[0].nfa, &automata[1].nfa, &globals.limit)
        .map_err(Failure::TooLarge)?;
    let accepted_by =
        word.as_ref().map(|word| if run_word(&automata[0].nfa, word).accepted() { 1 } else { 2 });
    let word = word.map(|word| word_text(&word, &automata[0].alphabet));
    let (lang, output) = (globals.lang, &globals.output);
    match &word {
        _ if globals.json => output.print_json(&json!({
            "equivalent": word.is_none(),
            "counterexample": word,
            "accepted_by": accepted_by,
        })),
        Some(word) => {
            let word = visible(word);
            output.print_wrapped(&t!(lang, "cli-different", word = word, accepted_by = accepted_by))
        }
        None => output.print_wrapped(&t!(lang, "cli-equivalent")),
    }?;
    Ok(word.is_none())
}
