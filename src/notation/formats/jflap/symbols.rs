//! Finds the symbols that JFLAP cannot run as they are meant.
//!
//! JFLAP takes any label with `[` for a range. It also keeps a word as plain text, and follows a
//! transition if the rest of the text begins with its label, so it cannot tell `ab` from `a`, `b`.

use super::cause::JflapCause;
use crate::automata::Automaton;
use crate::notation::{Cause, Problem};
use std::collections::{HashSet, VecDeque};

/// In symbols compared, which only an alphabet of thousands of long symbols can reach.
const MOST_STEPS: usize = 5_000_000;

pub fn unfit_symbols(automaton: &Automaton) -> Vec<Problem> {
    let (nfa, alphabet) = (&automaton.nfa, &automaton.alphabet);
    let is_used = |symbol| nfa.states().any(|state| !nfa.targets(state, Some(symbol)).is_empty());
    let bracket =
        nfa.symbols().find(|&symbol| alphabet.name(symbol).contains('[') && is_used(symbol));
    let bracket =
        bracket.map(|symbol| JflapCause::Bracket { symbol: alphabet.name(symbol).to_owned() });
    let names: Vec<&str> = nfa.symbols().map(|symbol| alphabet.name(symbol)).collect();
    let overlap = two_readings(&names).map(|[first, second]| JflapCause::Overlap {
        text: first.concat(),
        first: first.join(" "),
        second: second.join(" "),
    });
    bracket.into_iter().chain(overlap).map(|cause| Cause::from(cause).into()).collect()
}

/// Two different words that are written alike, if there are any, by Sardinas and Patterson's test.
fn two_readings<'a>(symbols: &[&'a str]) -> Option<[Vec<&'a str>; 2]> {
    // A word that is ahead, one that is behind, and the text by which it is behind.
    let long = symbols.iter().filter(|symbol| symbol.chars().nth(1).is_some());
    let mut queue: VecDeque<_> = long.map(|&symbol| (vec![symbol], Vec::new(), symbol)).collect();
    let mut seen = HashSet::new();
    for _ in 0..MOST_STEPS / symbols.len().max(1) {
        let (ahead, behind, gap) = queue.pop_front()?;
        for &symbol in symbols.iter().filter(|symbol| !symbol.is_empty()) {
            let longer = || [&behind[..], &[symbol]].concat();
            if symbol == gap {
                if !behind.is_empty() {
                    return Some([ahead, longer()]);
                }
            } else if let Some(rest) = gap.strip_prefix(symbol) {
                if seen.insert(rest) {
                    queue.push_back((ahead.clone(), longer(), rest));
                }
            } else if let Some(rest) = symbol.strip_prefix(gap)
                && seen.insert(rest)
            {
                queue.push_back((longer(), ahead.clone(), rest));
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::two_readings;
    use std::collections::HashSet;

    /// Whether two of the words of up to five symbols are written alike.
    fn is_ambiguous(symbols: &[&str]) -> bool {
        let mut texts = vec![String::new()];
        let mut seen = HashSet::new();
        (0..5).any(|_| {
            texts = texts
                .iter()
                .flat_map(|text| symbols.iter().map(move |s| text.clone() + s))
                .collect();
            !texts.iter().all(|text| seen.insert(text.clone()))
        })
    }

    #[test]
    fn symbols_overlap_just_when_some_text_has_two_readings() {
        let all = ["a", "b", "aa", "ab", "ba", "bb", "aab", "aba", "bab"];
        for set in (1..1u32 << all.len()).filter(|set| set.count_ones() <= 3) {
            let symbols: Vec<&str> =
                (0..all.len()).filter(|i| set >> i & 1 == 1).map(|i| all[i]).collect();
            let readings = two_readings(&symbols);
            assert_eq!(readings.is_some(), is_ambiguous(&symbols), "{symbols:?}");
            assert!(readings.is_none_or(|[a, b]| a != b && a.concat() == b.concat()));
        }
    }
}
