//! What expressions and grammars share in reading the many ways that people write them.
//!
//! A sign that may be a symbol or notation is a symbol if the known alphabet has it, and notation if
//! not. With no known alphabet it is a symbol, and a warning names its other meaning. Where two
//! readings remain, a [`Doubt`] is noted, and [`readings`] gives each of them.

mod cause;
mod doubt;
mod signs;
mod source;

pub use cause::{DialectCause, Meaning};
pub use doubt::{Doubt, Reading, readings};
pub use source::{source, split_item_mark};

use super::word::cut;
use super::{Cause, Problem};
use crate::automata::{Alphabet, Symbol};
use std::borrow::Cow;

/// In bytes. A longer symbol is recognised only in quotes.
const LONGEST_BARE_SYMBOL: usize = 32;
/// Each warning costs a pass over the text, to find its line.
pub const MOST_WARNINGS: usize = 8;

/// What an unknown alphabet is supposed to hold.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Guess {
    AllSigns,
    NoSigns,
}

/// The state of one attempt to read a text. Every `part` and `sign` is a slice of that text.
pub struct Dialect<'a> {
    pub text: &'a str,
    known: Cow<'a, Alphabet>,
    has_long_symbols: bool,
    guess: Guess,
    /// The signs whose meaning was guessed, as far as they are told.
    guessed: Vec<String>,
    has_foreign_symbol: bool,
    /// The doubts that are settled against the usual choice.
    reversed: &'a [Doubt],
    doubts: Vec<Doubt>,
    warnings: Vec<Problem>,
}

impl<'a> Dialect<'a> {
    /// Runs a parser. Where the alphabet is not known and the text makes no sense with its signs as
    /// symbols, the parser runs again with them as notation.
    pub fn read<T>(
        text: &'a str,
        known: &'a Alphabet,
        reversed: &'a [Doubt],
        parse: impl Fn(&mut Dialect<'a>) -> Result<T, Problem>,
    ) -> Result<Reading<T>, Problem> {
        let attempt = |guess| {
            let mut dialect = Dialect {
                text,
                known: Cow::Borrowed(known),
                has_long_symbols: super::word::has_long_symbols(known),
                guess,
                guessed: Vec::new(),
                has_foreign_symbol: false,
                reversed,
                doubts: Vec::new(),
                warnings: Vec::new(),
            };
            (parse(&mut dialect), dialect)
        };
        let (value, dialect) = match attempt(Guess::AllSigns) {
            (Err(_), dialect) if !dialect.guessed.is_empty() => attempt(Guess::NoSigns),
            first => first,
        };
        Ok(Reading { value: value?, warnings: dialect.warnings, doubts: dialect.doubts })
    }

    /// Empty if the alphabet is not known.
    pub fn known(&self) -> &Alphabet {
        &self.known
    }

    pub fn knows_alphabet(&self) -> bool {
        !self.known.is_empty()
    }

    /// The text itself states its alphabet. One that was given stays.
    pub fn declare(&mut self, alphabet: Alphabet) {
        if !self.knows_alphabet() {
            self.has_long_symbols = super::word::has_long_symbols(&alphabet);
            self.known = Cow::Owned(alphabet);
        }
    }

    pub fn is_symbol(&self, c: char) -> bool {
        self.known.find(c.encode_utf8(&mut [0; 4])).is_some()
    }

    /// Whether the text is a known symbol, or known symbols in a row.
    pub fn is_word(&self, text: &str) -> bool {
        self.known.find(text).is_some() || text.chars().all(|c| self.is_symbol(c))
    }

    /// Whether a sign that may also be made of symbols has this meaning.
    pub fn means(&mut self, sign: &str, meaning: Meaning) -> bool {
        if self.knows_alphabet() {
            return !self.is_word(sign);
        }
        let is_notation = self.guess == Guess::NoSigns;
        if self.guessed.len() < MOST_WARNINGS && self.guessed.iter().all(|told| told != sign) {
            let text = sign.to_owned();
            self.guessed.push(text.clone());
            let cause = if is_notation {
                DialectCause::TakenForNotation { sign: text, meaning }
            } else {
                DialectCause::TakenForSymbol { sign: text, meaning }
            };
            self.warn(sign, cause);
        }
        is_notation
    }

    /// Settles a doubt: `true` for the reading that its variant describes.
    pub fn choose(&mut self, doubt: Doubt, usual: bool, part: &str) -> bool {
        let is_reversed = self.reversed.contains(&doubt);
        let chosen = usual != is_reversed;
        if !self.doubts.contains(&doubt) {
            self.doubts.push(doubt);
            self.warnings.push(self.problem(part, doubt.cause(chosen)));
        }
        chosen
    }

    /// Says each thing once.
    pub fn warn(&mut self, part: &str, cause: impl Into<Cause>) {
        let cause = cause.into();
        let is_new = self.warnings.iter().all(|warning| warning.cause != cause);
        if is_new && self.warnings.len() < MOST_WARNINGS {
            self.warnings.push(self.problem(part, cause));
        }
    }

    pub fn problem(&self, part: &str, cause: impl Into<Cause>) -> Problem {
        Problem::of(self.text, part, cause)
    }

    /// Adds a symbol to those of the text. The first that the known alphabet lacks is told first.
    pub fn symbol(&mut self, symbols: &mut Alphabet, name: &str, part: &str) -> Symbol {
        let symbol = symbols.add(name);
        if self.knows_alphabet() && symbol.index() >= self.known.len() && !self.has_foreign_symbol {
            self.has_foreign_symbol = true;
            let cause = DialectCause::ForeignSymbol { symbol: name.to_owned() };
            self.warnings.insert(0, self.problem(part, cause));
        }
        symbol
    }

    /// The symbols in a pair of quotes: one, unless it is not known and spells some that are.
    pub fn quoted_symbols(&self, content: String) -> Vec<String> {
        if content.is_empty() {
            Vec::new()
        } else if !self.knows_alphabet() || self.known.find(&content).is_some() {
            vec![content]
        } else {
            cut(&content, &self.known).unwrap_or_else(|| vec![content])
        }
    }

    /// The longest known symbol of several letters or digits with which the text starts, unless
    /// those are symbols too.
    pub fn long_symbol<'t>(&self, text: &'t str) -> Option<&'t str> {
        if !self.has_long_symbols {
            return None;
        }
        let run = text.bytes().take(LONGEST_BARE_SYMBOL).take_while(u8::is_ascii_alphanumeric);
        let mut names = (2..=run.count()).rev().map(|end| &text[..end]);
        names.find(|name| {
            self.known.find(name).is_some() && name.chars().any(|c| !self.is_symbol(c))
        })
    }
}
