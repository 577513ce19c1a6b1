//! Terms: the one reader behind conditions, languages in set notation, constructions and goals.
//!
//! [`read_term`] turns text into a [`Term`], which says only what was written. Each little language
//! gives the tree its meaning, and reports what it cannot use with a [`TermError`] at the term's place.
//! [`read_lines`] finds the `key: term` lines of an answer, and [`write_term`] prints a term.
//!
//! Reading has three passes: `plain` takes off LaTeX, superscripts and comments, `token` cuts the text
//! and gives each word and sign its one spelling, and `parse` and `operand` build the tree.

mod error;
mod lines;
mod operand;
mod parse;
mod plain;
#[cfg(test)]
mod tests;
mod token;
mod tree;
pub(super) mod vocabulary;
mod write;

pub use error::{Sort, TermError};
pub use lines::{Line, read_lines};
pub use parse::{read_term, read_term_at};
pub use tree::{Loop, Node, Operator, Relation, Term};
pub use vocabulary::folded;
pub use write::write_term;

use crate::automata::Alphabet;

/// How a run of letters that is no keyword or function is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameStyle {
    /// `seen` and `q1` are one name each.
    Whole,
    /// As in a formula, each letter is a name: `ww^R` is `w w^R`. A subscript stays with its letter.
    Letters,
}

/// What a little language tells the reader.
#[derive(Clone, Copy)]
pub struct Syntax<'a> {
    /// A sign that is one of these symbols is read as that symbol where it can be.
    pub alphabet: &'a Alphabet,
    pub names: NameStyle,
    /// By their English names. Only these are calls, so `n(n+1)` is a product.
    pub functions: &'a [&'a str],
    /// Further functions, whose first argument is kept as it is written, as a [`Node::Verbatim`].
    pub verbatim_functions: &'a [&'a str],
}

impl Syntax<'_> {
    fn all_functions(&self) -> impl Iterator<Item = &str> + Clone {
        self.functions.iter().chain(self.verbatim_functions).copied()
    }

    fn is_function(&self, name: &str) -> bool {
        self.all_functions().any(|function| function == name)
    }
}

fn is_symbol(alphabet: &Alphabet, c: char) -> bool {
    alphabet.find(c.encode_utf8(&mut [0; 4])).is_some()
}
