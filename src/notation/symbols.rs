//! Lists of symbols: a table's column (`+,-`, `0-9`), and an alphabet as it is typed (`a, b`).

use super::decode::tidy;
use super::quoting::{find_outside, is_empty_set, is_epsilon, quote, split_outside, unquoted};
use super::{Cause, Problem};
use crate::automata::Alphabet;

/// The most symbols in a table or in a typed alphabet.
pub const MOST_SYMBOLS: usize = 100_000;

/// The characters of the ruled lines in a table.
pub const RULING: &str = "-+=:|─│┼";

/// Whether a heading is a usual one for the column of states, and so is no symbol.
pub fn is_corner(text: &str) -> bool {
    matches!(text, "δ" | "Δ" | "Q" | "Q\\Σ" | "Q/Σ")
        || ["delta", "state", "states", "estado", "estados"]
            .iter()
            .any(|c| c.eq_ignore_ascii_case(text))
}

/// The characters from one digit or letter to a later one of its kind.
pub fn range(first: char, last: char) -> Option<impl Iterator<Item = char>> {
    let kinds = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
    (first < last && kinds.iter().any(|kind| kind(&first) && kind(&last))).then_some(first..=last)
}

pub fn written_range(text: &str) -> Option<impl Iterator<Item = char>> {
    let (first, last) = text.split_once('-')?;
    range(first.parse().ok()?, last.parse().ok()?)
}

/// The symbols that a column stands for; `None` is ε. A lone comma is a symbol.
pub fn column(text: &str) -> Result<Vec<Option<String>>, Cause> {
    // `(0,1)` is one symbol, but `(,)` is two.
    let brackets = find_outside(text, true, |_| false).is_ok()
        && !split_outside(text, false, |byte| byte == b',').any(|part| matches!(part, "(" | "{"));
    let parts = split_outside(text, brackets, |byte| byte == b',' && text != ",");
    let mut labels = Vec::new();
    for part in parts {
        if labels.len() > MOST_SYMBOLS {
            return Err(Cause::TooManySymbols { most: MOST_SYMBOLS });
        } else if let Some(symbol) = unquoted(part) {
            labels.push(Some(symbol).filter(|symbol| !symbol.is_empty()));
        } else if let Some(range) = written_range(part) {
            labels.extend(range.map(|c| Some(c.to_string())));
        } else if part.contains('"') {
            return Err(Cause::UnclosedQuote);
        } else if part.is_empty() {
            return Err(Cause::EmptyColumn);
        } else {
            labels.push((!is_epsilon(part)).then(|| part.to_owned()));
        }
    }
    Ok(labels)
}

/// Symbols separated by commas or spaces, perhaps in braces.
pub fn read_alphabet(text: &str) -> Result<Alphabet, Problem> {
    let text = &*tidy(text);
    let inside = text.trim().strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let is_set = |inside: &&str| !inside.trim_start().starts_with(',') && *inside != " ";
    let mut alphabet = Alphabet::default();
    for part in
        split_outside(inside.filter(is_set).unwrap_or(text), false, |b| b.is_ascii_whitespace())
    {
        let problem = |cause| Problem::of(text, part, cause);
        let list = part.trim_matches(',');
        if !list.is_empty() {
            for symbol in column(list).map_err(problem)?.iter().flatten() {
                alphabet.add(symbol);
            }
        }
        if alphabet.len() > MOST_SYMBOLS {
            return Err(problem(Cause::TooManySymbols { most: MOST_SYMBOLS }));
        }
    }
    Ok(alphabet)
}

/// Signs that some courses write for ε.
pub fn may_be_epsilon(symbol: &str) -> bool {
    matches!(symbol, "&" | "$" | "!" | "Λ" | "∈" | "є" | "Є" | "ℇ" | "null")
}

/// Whether a heading may stand for something else, as `&`, `$a$`, `'a'`, `\epsilon` and `[0-9]` do.
pub fn may_be_markup(heading: &str) -> bool {
    let is_between =
        |open, close| heading.len() > 2 && heading.starts_with(open) && heading.ends_with(close);
    let is_command = heading.len() > 2 && heading.starts_with('\\');
    let is_range = is_between('[', ']') && heading.contains('-');
    may_be_epsilon(heading)
        || is_between('$', '$')
        || is_between('\'', '\'')
        || is_command
        || is_range
}

/// A symbol as a table's header or a list must have it.
pub fn write_symbol(name: &str) -> String {
    let special = name.contains(|c: char| c.is_whitespace() || "\",;|#*(){}>→⇒`".contains(c))
        || is_epsilon(name)
        || is_empty_set(name)
        || may_be_markup(name)
        || is_corner(name)
        || written_range(name).is_some()
        || name.chars().all(|c| RULING.contains(c));
    if special { quote(name) } else { name.to_owned() }
}

pub fn write_alphabet(alphabet: &Alphabet) -> String {
    alphabet.names().iter().map(|name| write_symbol(name)).collect::<Vec<_>>().join(", ")
}
