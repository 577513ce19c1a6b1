//! Reads the signs that expressions and grammars have in common: constants and quotes.

use super::{Dialect, DialectCause, Doubt, Meaning};
use crate::automata::Alphabet;
use crate::notation::markup::command_name;
use crate::notation::scanner::Scanner;
use crate::notation::signs::Constant;
use crate::notation::{Cause, Problem};

/// In bytes: the longest text between single quotes.
const LONGEST_QUOTED: usize = 64;

impl Dialect<'_> {
    /// What a constant's sign stands for, if it is notation: never [`Constant::Either`].
    pub fn constant(&mut self, sign: &str, constant: Constant) -> Option<Constant> {
        let is_empty = constant == Constant::Empty;
        if !self.means(sign, if is_empty { Meaning::EmptyLanguage } else { Meaning::EmptyWord }) {
            None
        } else if constant != Constant::Either {
            Some(constant)
        } else if self.choose(Doubt::Empty, true, sign) {
            Some(Constant::Epsilon)
        } else {
            Some(Constant::Empty)
        }
    }

    /// Whether an `e` that is a whole alternative is ε, as in some books. It may as well be a slip,
    /// so it is told. Among the letters around it, with no alphabet known, it is just one of them.
    pub fn is_epsilon_letter(&mut self, letter: &str, symbols: &Alphabet) -> bool {
        let is_letter =
            !self.knows_alphabet() && ["d", "D"].iter().any(|d| symbols.find(d).is_some());
        let is_epsilon = !is_letter && self.means(letter, Meaning::EmptyWord);
        if is_epsilon && self.knows_alphabet() {
            self.warn(letter, DialectCause::TakenForEpsilon { sign: letter.to_owned() });
        }
        is_epsilon
    }

    /// Takes what stands in the double quotes that come next, or in single ones if they are quotes.
    pub fn quoted(&mut self, scanner: &mut Scanner) -> Result<Option<String>, Problem> {
        let Some(inside) = scanner.rest.strip_prefix('\'') else { return scanner.quoted() };
        let line = inside[..inside.floor_char_boundary(LONGEST_QUOTED)].lines().next();
        match line.and_then(|line| line.split_once('\'')) {
            Some((content, _)) if self.means(&scanner.rest[..1], Meaning::Quote) => {
                scanner.take(content.len() + 2);
                Ok(Some(content.to_owned()))
            }
            _ => Ok(None),
        }
    }

    /// The error for the character with which the text starts, which is neither symbol nor notation.
    pub fn meaningless(&self, text: &str) -> Problem {
        let name = text.strip_prefix('\\').map_or("", command_name);
        if name.is_empty() {
            let symbol = &text[..text.ceil_char_boundary(1)];
            return self.problem(symbol, Cause::MustQuote { symbol: symbol.to_owned() });
        }
        let command = &text[..=name.len()];
        self.problem(command, DialectCause::UnknownCommand { name: command.to_owned() })
    }
}
