//! `equiv`: ATEQ on two inputs.

use super::input::automata;
use super::shell::{CommandResult, Shell};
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

pub fn run(shell: &Shell, matches: &ArgMatches) -> CommandResult {
    let automata = automata(shell, &texts(matches, "INPUT"))?;
    let word = counterexample(&automata[0].nfa, &automata[1].nfa, &shell.limit)
        .map_err(|reason| shell.too_large(&reason))?;
    let accepted_by =
        word.as_ref().map(|word| if run_word(&automata[0].nfa, word).accepted() { 1 } else { 2 });
    let word = word.map(|word| word_text(&word, &automata[0].alphabet));
    match &word {
        _ if shell.json => shell.emit_json(&json!({ "equivalent": word.is_none(), "counterexample": word, "accepted_by": accepted_by })),
        Some(word) => shell.tell(&t!(shell.lang, "cli-different", word = visible(word), accepted_by = accepted_by)),
        None => shell.tell(&t!(shell.lang, "cli-equivalent")),
    }?;
    Ok(word.is_none())
}
