//! Regular expressions (`.re`), as courses, books and Unix write them.
//!
//! `wrapping` takes off what stands around the expression, `lexer` and `brackets` cut it into tokens,
//! `resolve` settles the tokens whose meaning depends on the others, and `parser` builds the tree.

mod brackets;
mod cause;
mod lexer;
mod parser;
mod resolve;
mod spans;
mod token;
mod wrapping;
mod write;

pub use cause::ExpressionCause;
pub use spans::{LocatedExpression, locate_parts};
pub use write::{is_special, push_operand, write_expression, write_operand};

use super::dialect::{Dialect, Doubt, Reading, source};
use super::scanner::Scanner;
use super::{Cause, Problem};
use crate::automata::regex::Regex;
use crate::automata::{Alphabet, TooLarge};

/// What `+` between two operands means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Plus {
    #[default]
    Union,
    Repeat,
    /// Nobody has said: union, unless the expression is clearly in Unix's notation.
    Unstated,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expression {
    pub regex: Regex,
    pub alphabet: Alphabet,
}

/// Symbols and constants in one expression, with its classes and counts written out.
pub const MOST_ATOMS: usize = 1_000_000;
/// Room for that many with operators, spaces and comments.
const MOST_BYTES: usize = 16 * MOST_ATOMS;

fn too_long() -> Problem {
    TooLarge::Expression { most: MOST_ATOMS }.into()
}

/// `symbols` holds the known ones, and perhaps others after them.
fn parse<'a>(
    part: &'a str,
    dialect: &mut Dialect<'a>,
    symbols: &Alphabet,
    plus: Plus,
) -> Result<LocatedExpression, Problem> {
    let mut alphabet = symbols.clone();
    let mut tokens = lexer::tokens(Scanner::new(dialect.text, part), dialect, &mut alphabet)?;
    resolve::resolve(&mut tokens, dialect, plus)?;
    let (regex, spans) = parser::parse(tokens, dialect, &part[part.len()..])?;
    Ok(LocatedExpression {
        expression: Expression { regex, alphabet },
        text: dialect.text.to_owned(),
        spans,
    })
}

/// Reads an expression that is part of something else, and so has no comments and no name. Its
/// alphabet is `symbols`, which starts with the `known` ones, and then any others that it uses.
pub fn read_pattern(
    text: &str,
    known: &Alphabet,
    symbols: &Alphabet,
    plus: Plus,
) -> Result<Reading<Expression>, Problem> {
    let text = super::markup::without_markup(text, known);
    Dialect::read(&text, known, &[], |dialect| {
        parse(dialect.text.trim(), dialect, symbols, plus).map(|it| it.expression)
    })
}

/// The reading that settles the `reversed` doubts against the usual choice. Its alphabet is
/// `alphabet` and then any other symbols that it uses.
pub fn expression_reading(
    text: &str,
    alphabet: &Alphabet,
    plus: Plus,
    reversed: &[Doubt],
) -> Result<Reading<Expression>, Problem> {
    Ok(read_located(text, alphabet, plus, reversed)?.map(|located| located.expression))
}

fn read_located(
    text: &str,
    alphabet: &Alphabet,
    plus: Plus,
    reversed: &[Doubt],
) -> Result<Reading<LocatedExpression>, Problem> {
    if text.len() > MOST_BYTES {
        return Err(too_long());
    }
    // A displayed formula is one expression, however many lines it takes.
    let is_displayed = ["$$", "\\["].iter().any(|opener| text.trim_start().starts_with(opener));
    let text = source(text, alphabet);
    if text.trim().is_empty() {
        return Err(Cause::Blank.into());
    }
    Dialect::read(&text, alphabet, reversed, |dialect| {
        let part = wrapping::unwrapped(dialect);
        if !is_displayed {
            wrapping::check_lines(part, dialect)?;
        }
        parse(part, dialect, alphabet, plus)
    })
}

/// The usual reading, for a text that ateq made and that has no other.
pub fn read_expression(text: &str, alphabet: &Alphabet, plus: Plus) -> Result<Expression, Problem> {
    expression_reading(text, alphabet, plus, &[]).map(|reading| reading.value)
}
