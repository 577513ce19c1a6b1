//! The label in a column's heading: `Input a`, `on 'a'`, `δ(q, a)`, `x = 0`, `Next state (a)`.

use crate::automata::Alphabet;
use crate::notation::graph::vocabulary::introduces_symbol;

/// Without the words around it. Empty if the heading has nothing else, as `Next state` has.
pub fn label_in<'h>(heading: &'h str, known: &Alphabet) -> &'h str {
    let mut label = heading.trim();
    // Each round takes off a word or a bracket.
    for _ in 0..12 {
        if known.find(label).is_some() || label.chars().nth(1).is_none() || label.starts_with('"') {
            break;
        }
        let Some(shorter) = shortened(label, label.len() < heading.len()) else { break };
        label = shorter.trim();
    }
    label
}

fn shortened(label: &str, was_shortened: bool) -> Option<&str> {
    let is_filler = |word: &str| introduces_symbol(word) || matches!(word, "δ" | "it" | "can");
    let letters = label.find(|c: char| !c.is_alphabetic()).unwrap_or(label.len());
    let (first, rest) = label.split_at(letters);
    let in_brackets = label.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    if matches!(first, "δ" | "delta")
        && let Some((_, symbol)) = rest.strip_suffix(')').and_then(|call| call.split_once(','))
    {
        Some(symbol)
    } else if is_filler(first) {
        let rest = rest.trim_start();
        Some(rest.strip_prefix([':', '=', '_']).filter(|rest| !rest.is_empty()).unwrap_or(rest))
    } else if in_brackets.is_some() && was_shortened {
        in_brackets
    } else if let Some(symbol) =
        rest.trim_start().strip_prefix('=').filter(|symbol| !first.is_empty() && !symbol.is_empty())
    {
        Some(symbol)
    } else if let Some((before, _)) =
        label.rsplit_once([' ', '-']).filter(|(_, last)| is_filler(last) || *last == "move")
    {
        Some(before)
    } else {
        // A word of another language before one character.
        let is_word = first.chars().count() > 2 && !matches!(first, "not" | "Not");
        (is_word && rest.starts_with([' ', ':']) && rest[1..].trim().chars().count() == 1)
            .then(|| &rest[1..])
    }
}
