//! What the label of a transition means. JFLAP reads its characters in a row; people also write lists,
//! ranges and expressions there, and those are read as they were meant, with a warning.

use super::cause::JflapCause;
use super::expression::translate;
use crate::automata::Alphabet;
use crate::notation::expression::read_expression;
use crate::notation::graph::assemble::Meaning;
use crate::notation::graph::ranges::{bare_range, class};
use crate::notation::word::cut;

/// Longer labels are not looked into for lists, ranges or expressions.
const LONGEST_GUESSED: usize = 500;

/// Symbols in a row: the known ones if they fit in just one way, and else characters.
fn word(text: &str, known: &Alphabet) -> Vec<String> {
    if known.find(text).is_some() {
        return vec![text.to_owned()];
    }
    let is_filler = |name: &str| matches!(name, " " | "ε" | "λ") && known.find(name).is_none();
    let part = |part: &str| {
        cut(part, known).unwrap_or_else(|| part.chars().map(String::from).collect::<Vec<_>>())
    };
    let mut symbols = match known.find(" ") {
        Some(_) => part(text),
        None => text.split(' ').flat_map(part).collect(),
    };
    symbols.retain(|name| !is_filler(name));
    symbols
}

/// `a,b` or `0-9`, or both together.
fn list(text: &str, known: &Alphabet) -> Option<Vec<Vec<String>>> {
    if !text.contains(',') {
        return bare_range(text);
    }
    let item = |item: &str| match item.trim() {
        "" => None,
        item if known.find(item).is_some() => Some(vec![vec![item.to_owned()]]),
        item => bare_range(item).or_else(|| class(item)).or_else(|| Some(vec![word(item, known)])),
    };
    Some(text.split(',').map(item).collect::<Option<Vec<_>>>()?.concat())
}

/// `aa*b` or `a|b`, but not `/*` or `++`, which a lexer reads as they stand.
fn expression(text: &str, known: &Alphabet) -> Option<Meaning> {
    let is_operator = |c: char| "+*|()".contains(c) && known.find(&c.to_string()).is_none();
    let fits = text.contains(|c| is_operator(c) && !"()".contains(c))
        && text.chars().all(|c| c.is_alphanumeric() || c == ' ' || is_operator(c));
    if !fits {
        return None;
    }
    let (text, _) = translate(&text.replace(' ', "").replace('|', "+"), known);
    read_expression(&text, &Alphabet::default(), Default::default()).ok().map(Meaning::Expression)
}

/// The meaning of a tidy label, with a warning where JFLAP or its author may see it otherwise.
pub fn read_label(written: &str, known: &Alphabet) -> (Meaning, Option<JflapCause>) {
    let label = || written.to_owned();
    let one = |symbol: &str| Meaning::Words(vec![vec![symbol.to_owned()]]);
    let epsilon = || Meaning::Words(vec![Vec::new()]);
    let text = written.trim();
    let trimmed = (text != written).then(|| JflapCause::Trimmed { label: text.to_owned() });
    match text {
        _ if written.is_empty() => return (epsilon(), None),
        _ if known.find(written).is_some() => return (one(written), None),
        "" if known.is_empty() || known.find(" ").is_some() => {
            return (one(" "), Some(JflapCause::Space));
        }
        _ if known.find(text).is_some() => return (one(text), trimmed),
        "" | "λ" | "ε" => {
            return (epsilon(), Some(JflapCause::Epsilon { label: format!("\"{written}\"") }));
        }
        _ if text.chars().nth(1).is_none() => return (one(text), trimmed),
        _ => {}
    }
    if text.len() <= LONGEST_GUESSED && !text.chars().all(char::is_alphanumeric) {
        if let Some(words) = class(text).or_else(|| list(text, known)) {
            let as_jflap = matches!(text.chars().collect::<Vec<_>>()[..], ['[', _, '-', _, ']']);
            let warning =
                if as_jflap { trimmed } else { Some(JflapCause::List { label: label() }) };
            return (Meaning::Words(words), warning);
        } else if let Some(meaning) = expression(text, known) {
            return (meaning, Some(JflapCause::Expression { label: label() }));
        }
    }
    let word = word(text, known);
    let is_plain =
        |name: &String| known.find(name).is_some() || name.chars().all(char::is_alphanumeric);
    let doubtful = !word.iter().all(is_plain) || word.concat() != text;
    let warning = doubtful.then(|| JflapCause::Row { label: label(), length: word.len() });
    (Meaning::Words(vec![word]), warning.or(trimmed))
}
