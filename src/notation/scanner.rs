//! A cursor over a text, for the parsers of expressions, grammars and conditions.

use super::quoting::take_quoted;
use super::{Cause, Problem};

#[derive(Clone)]
pub struct Scanner<'a> {
    /// The whole text, for the places of problems.
    text: &'a str,
    /// What is still to be read, always without leading space.
    pub rest: &'a str,
}

impl<'a> Scanner<'a> {
    /// `part` is a slice of `text`.
    pub fn new(text: &'a str, part: &'a str) -> Scanner<'a> {
        Scanner { text, rest: part.trim() }
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    /// Takes this many bytes.
    pub fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest.trim_start();
        taken
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()))
    }

    /// What has been taken since the rest was `start`.
    pub fn since(&self, start: &'a str) -> &'a str {
        start[..start.len() - self.rest.len()].trim_end()
    }

    /// Takes the first of the tokens with which the rest starts, if any.
    pub fn eat(&mut self, tokens: &[&str]) -> bool {
        let token = tokens.iter().find(|token| self.rest.starts_with(**token));
        token.map(|token| self.take(token.len())).is_some()
    }

    /// The content of the quoted string that comes next, if one does.
    pub fn quoted(&mut self) -> Result<Option<String>, Problem> {
        if self.peek() != Some('"') {
            return Ok(None);
        }
        let (content, after) =
            take_quoted(self.rest).ok_or_else(|| self.here(Cause::UnclosedQuote))?;
        self.rest = after.trim_start();
        Ok(Some(content))
    }

    /// The number that comes next, if one does.
    pub fn number<N: std::str::FromStr>(&mut self) -> Result<Option<N>, Problem> {
        match self.take_while(|c| c.is_ascii_digit()) {
            "" => Ok(None),
            digits => {
                digits.parse().map(Some).map_err(|_| self.about(digits, Cause::NumberTooLarge))
            }
        }
    }

    /// A problem with the next character.
    pub fn here(&self, cause: impl Into<Cause>) -> Problem {
        self.about(&self.rest[..self.peek().map_or(0, char::len_utf8)], cause)
    }

    /// A problem with a slice of the text.
    pub fn about(&self, part: &str, cause: impl Into<Cause>) -> Problem {
        Problem::of(self.text, part, cause)
    }
}
