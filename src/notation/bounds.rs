//! How large an answer may be. The limit on states bounds the searches; these bound what is read, and
//! what is written back in words and sentences.

use crate::automata::{Automaton, TooLarge};
use crate::notation::{Cause, Problem};

/// The most states that judging one answer may build, unless the caller's limit is lower.
pub const ANSWER_STATES: usize = 100_000;
/// For a table, an expression or a grammar.
pub const DOCUMENT_MEGABYTES: usize = 16;
/// For a sheet or a list of picks.
pub const LIST_MEGABYTES: usize = 1;

const FOREIGN_SYMBOLS: usize = 1000;
const SYMBOL_BYTES: usize = 200;

pub fn check_text_size(text: &str, megabytes: usize) -> Result<(), Problem> {
    if text.len() > megabytes << 20 {
        return Err(Cause::FileTooLarge { megabytes: megabytes as u64 }.into());
    }
    Ok(())
}

/// The first `own` symbols are the exercise's. The others widen every table, and may fill every word.
pub fn check_foreign_symbols(answer: &Automaton, own: usize) -> Result<(), Problem> {
    let foreign = &answer.alphabet.names()[own..];
    if foreign.len() > FOREIGN_SYMBOLS {
        Err(Cause::TooManySymbols { most: own + FOREIGN_SYMBOLS }.into())
    } else if foreign.iter().any(|name| name.len() > SYMBOL_BYTES) {
        Err(TooLarge::Work.into())
    } else {
        Ok(())
    }
}

/// The length of the set of all the states, written out: no set and no path without a repeat is longer.
pub fn name_bytes(automaton: &Automaton) -> usize {
    automaton.names.iter().map(|name| name.len() + 1).sum()
}

/// As much of a student's text as a sentence should quote.
pub fn excerpt(text: &str) -> String {
    const BYTES: usize = 200;
    if text.len() <= BYTES {
        return text.to_owned();
    }
    format!("{}…", &text[..text.floor_char_boundary(BYTES)])
}
