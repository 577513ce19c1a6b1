//! Writes a word that may be far too long to spell out.

use crate::automata::set_builder::Runs;
use crate::automata::{Alphabet, Symbol, Word};
use crate::notation::word::{word_text, write_word};

/// Long runs get exponents: `a^40 bab^3`.
fn with_exponents(runs: impl Iterator<Item = (Symbol, i128)>, alphabet: &Alphabet) -> String {
    const LONGEST_SPELLED: i128 = 3;
    let (mut parts, mut spelled) = (Vec::new(), Word::new());
    for (symbol, length) in runs {
        if length <= LONGEST_SPELLED {
            spelled.extend((0..length).map(|_| symbol));
        } else {
            parts.push(word_text(&std::mem::take(&mut spelled), alphabet));
            parts.push(format!("{}^{length}", word_text(&[symbol], alphabet)));
        }
    }
    parts.push(word_text(&spelled, alphabet));
    parts.retain(|part| !part.is_empty());
    parts.join(" ")
}

/// The word as people read it. The middle of one with very many runs is left out.
pub fn write_runs(word: &Runs, alphabet: &Alphabet) -> String {
    const LONGEST_SPELLED: i128 = 20;
    const RUNS_AT_EACH_END: usize = 14;
    if word.len() <= LONGEST_SPELLED {
        return write_word(&word.symbols().collect::<Word>(), alphabet);
    }
    if word.run_count() <= 2 * RUNS_AT_EACH_END {
        return with_exponents(word.runs(), alphabet);
    }
    let start = with_exponents(word.runs().take(RUNS_AT_EACH_END), alphabet);
    let end = with_exponents(word.runs().skip(word.run_count() - RUNS_AT_EACH_END), alphabet);
    format!("{start}…{end}")
}

/// The whole word as JSON has it. Only one of more than a million symbols has exponents.
pub fn runs_text(word: &Runs, alphabet: &Alphabet) -> String {
    if word.len() > 1_000_000 {
        return with_exponents(word.runs(), alphabet);
    }
    word_text(&word.symbols().collect::<Word>(), alphabet)
}
