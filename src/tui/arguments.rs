//! Splits a line typed in `--plain` into a command and its arguments.

use crate::notation::quoting::split_outside;

/// The first word of a line, and the rest. A space in quotes or brackets does not end the word.
pub fn split_first_word(line: &str) -> (&str, &str) {
    let line = line.trim();
    let word = split_outside(line, true, |byte| byte == b' ').next().unwrap_or(line);
    (word, line[word.len()..].trim())
}
