//! Tells a file in the Greek code page from one in the Western. Neither is marked, and the byte of ε
//! in one is `å` in the other. A Western letter stands in a word of Latin letters; a Greek one stands
//! alone as a sign, or in a word of its own kind.

use super::{Cause, Problem};
use encoding_rs::{Encoding, WINDOWS_1252, WINDOWS_1253};

/// ε and λ, which are `å` and `ë`.
const EPSILONS: [u8; 2] = [0xe5, 0xeb];
/// δ and Σ, which are `ä` and `Ó`, and Λ and φ, which are `Ë` and `ö`.
const OTHER_SIGNS: [u8; 4] = [0xe4, 0xd3, 0xcb, 0xf6];
/// `ö`, `æ`, `ø` and `Å`: beside a lone `å`, these may be the rest of a Nordic alphabet.
const NORDIC: [u8; 4] = [0xf6, 0xe6, 0xf8, 0xc5];
/// No Western word has so many accented letters and no others.
const SHORTEST_GREEK_WORD: usize = 4;

fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || (byte >= 0xc0 && byte != 0xd7 && byte != 0xf7)
}

/// What the words of a file that have bytes outside ASCII show.
#[derive(Default)]
struct Evidence {
    has_western_word: bool,
    has_greek_word: bool,
    has_nordic_letter: bool,
    /// The place of the first byte that stands where a Greek sign would.
    first_sign: Option<usize>,
}

impl Evidence {
    fn add(&mut self, bytes: &[u8], start: usize, word: &[u8]) {
        let high = || word.iter().copied().filter(|byte| !byte.is_ascii());
        let latin = word.len() - high().count();
        let neighbours = [start.checked_sub(1), Some(start + word.len())];
        let mut neighbours = neighbours.into_iter().flatten().filter_map(|at| bytes.get(at));
        let is_operand = neighbours.any(|byte| b"*+|".contains(byte));
        let is_epsilon = high().all(|byte| EPSILONS.contains(&byte));
        let is_sign = high().all(|byte| EPSILONS.contains(&byte) || OTHER_SIGNS.contains(&byte));
        // A lone `Ó` is Portuguese, and `på` is Swedish, but `åS` and `abå*` are neither.
        let stands_as_sign = (is_sign && is_operand)
            || (is_epsilon && (latin == 0 || (latin == 1 && word != b"p\xe5" && word != b"s\xe5")))
            || word == b"\xe4";
        if latin == 0 && word.len() >= SHORTEST_GREEK_WORD {
            self.has_greek_word = true;
        } else if stands_as_sign {
            self.first_sign = self
                .first_sign
                .or(word.iter().position(|byte| !byte.is_ascii()).map(|at| start + at));
        } else if latin > 0 {
            self.has_western_word |= !is_sign || latin > 1;
        }
        self.has_nordic_letter |= word.len() == 1 && NORDIC.contains(&word[0]);
    }
}

/// The code page of a file that is not Unicode. One that could be in either is refused.
pub fn code_page(bytes: &[u8]) -> Result<&'static Encoding, Problem> {
    let (mut evidence, mut start) = (Evidence::default(), 0);
    for word in bytes.split(|&byte| !is_letter(byte)) {
        if !word.is_ascii() {
            evidence.add(bytes, start, word);
        }
        start += word.len() + 1;
    }
    match evidence.first_sign {
        _ if evidence.has_greek_word && !evidence.has_western_word => Ok(WINDOWS_1253),
        Some(at) if evidence.has_greek_word || evidence.has_nordic_letter => {
            Err(ambiguous(bytes, at))
        }
        Some(_) if !evidence.has_western_word => Ok(WINDOWS_1253),
        _ => Ok(WINDOWS_1252),
    }
}

fn ambiguous(bytes: &[u8], at: usize) -> Problem {
    let decoded = |encoding: &'static Encoding, part| {
        encoding.decode_without_bom_handling(part).0.into_owned()
    };
    let (western, greek) =
        (decoded(WINDOWS_1252, &bytes[at..=at]), decoded(WINDOWS_1253, &bytes[at..=at]));
    let start = decoded(WINDOWS_1252, &bytes[..at]).len();
    let span = start..start + western.len();
    Problem::at(&decoded(WINDOWS_1252, bytes), span, Cause::AmbiguousCodePage { western, greek })
}
