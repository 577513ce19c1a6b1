//! Words: symbols in a row (`abba`), with spaces between them where symbols are longer.

use super::decode::tidy;
use super::markup::without_markup;
use super::quoting::{is_epsilon, quote, take_quoted};
use super::signs::{Constant, constant};
use crate::automata::{Alphabet, Symbol, Word};
use unicode_normalization::char::is_combining_mark;

/// In bytes. A longer symbol is recognised only between spaces.
const LONGEST_CUT: usize = 32;

fn names_epsilon(text: &str) -> bool {
    is_epsilon(text)
        || matches!(text, "()" | "''")
        || constant(text).is_some_and(|(sign, meant)| sign == text && meant != Constant::Empty)
}

/// The names in the cells of a tape. Any text is a tape, though some cells may be outside the alphabet.
pub fn read_tape(text: &str, alphabet: &Alphabet) -> Vec<String> {
    let text = tidy(text);
    let text = without_markup(&text, alphabet);
    let mut rest = text.trim();
    if rest == "ε" || (names_epsilon(rest) && cut(rest, alphabet).is_none()) {
        return Vec::new();
    }
    let mut cells = Vec::new();
    while let Some(first) = rest.chars().next() {
        if let Some((symbol, after)) = take_quoted(rest) {
            if !symbol.is_empty() {
                cells.extend(symbols_of(&symbol, alphabet));
            }
            rest = after.trim_start();
            continue;
        }
        let stop = |c: char| c.is_whitespace() || c == '"';
        let length = first.len_utf8();
        let (run, after) =
            rest.split_at(rest[length..].find(stop).map_or(rest.len(), |end| end + length));
        cells.extend(symbols_of(run, alphabet));
        rest = after.trim_start();
    }
    cells
}

pub fn has_long_symbols(alphabet: &Alphabet) -> bool {
    alphabet.names().iter().any(|name| name.chars().nth(1).is_some())
}

fn symbols_of(run: &str, alphabet: &Alphabet) -> Vec<String> {
    if !has_long_symbols(alphabet) {
        return run.chars().map(String::from).collect();
    }
    let whole = || vec![run.to_owned()];
    if alphabet.find(run).is_some() { whole() } else { cut(run, alphabet).unwrap_or_else(whole) }
}

/// The one way to cut a text into symbols, unless there are none or several.
pub fn cut(run: &str, alphabet: &Alphabet) -> Option<Vec<String>> {
    // For each place: in how many ways the rest can be cut, and the first symbol of one of them.
    let mut ways = vec![(0u8, ""); run.len() + 1];
    ways[run.len()].0 = 1;
    for (start, _) in run.char_indices().rev() {
        let ends = start + 1..=run.len().min(start + LONGEST_CUT);
        for name in
            ends.filter_map(|end| run.get(start..end)).filter(|name| alphabet.find(name).is_some())
        {
            let more = ways[start + name.len()].0;
            if more > 0 {
                ways[start] = (ways[start].0.saturating_add(more), name);
            }
        }
    }
    let mut symbols = Vec::new();
    let mut at = 0;
    while at < run.len() {
        let (1, name) = ways[at] else { return None };
        symbols.push(name.to_owned());
        at += name.len();
    }
    Some(symbols)
}

/// `Err` holds the first symbol that is outside the alphabet.
pub fn read_word(text: &str, alphabet: &Alphabet) -> Result<Word, String> {
    read_tape(text, alphabet).into_iter().map(|cell| alphabet.find(&cell).ok_or(cell)).collect()
}

/// The names of cells as one text; the empty word is the empty text, as in JSON.
pub fn join_tape<S: AsRef<str>>(cells: &[S], alphabet: &Alphabet) -> String {
    let written = |cell: &S| match cell.as_ref() {
        name if name == "ε"
            || name.contains([' ', '"', ','])
            || name.starts_with(is_combining_mark) =>
        {
            quote(name)
        }
        name => name.to_owned(),
    };
    let cells: Vec<String> = cells.iter().map(written).collect();
    let spaced = has_long_symbols(alphabet) || cells.iter().any(|cell| cell.starts_with('"'));
    cells.join(if spaced { " " } else { "" })
}

/// The word as JSON has it: the empty word is the empty text.
pub fn word_text(word: &[Symbol], alphabet: &Alphabet) -> String {
    join_tape(&word.iter().map(|&symbol| alphabet.name(symbol)).collect::<Vec<_>>(), alphabet)
}

/// A word's text as people read it: the empty word is `ε`.
pub fn visible(text: &str) -> &str {
    if text.is_empty() { "ε" } else { text }
}

/// The word as people read it.
pub fn write_word(word: &[Symbol], alphabet: &Alphabet) -> String {
    visible(&word_text(word, alphabet)).to_owned()
}
