//! Cuts a term's text into tokens.

use super::plain::{Plain, plain};
use super::vocabulary::{english_keyword, known_name, leading_sign, portuguese_keyword};
use super::{NameStyle, Syntax, TermError, is_symbol};
use crate::notation::Problem;
use crate::notation::quoting::take_quoted;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Number(String),
    Name(String),
    Quoted(String),
    /// An operator, a bracket, or a keyword that is never a name.
    Sign,
    Unknown,
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub content: Content,
    /// What it is between two terms. A name may have one: `e` is "and", and `union` is a function too.
    pub sign: Option<&'static str>,
    /// Bytes of the source.
    pub span: Range<usize>,
    pub follows_space: bool,
}

struct Cutter<'a> {
    source: &'a str,
    plain: &'a Plain,
    syntax: Syntax<'a>,
    at: usize,
    tokens: Vec<Token>,
}

fn is_letter(c: char) -> bool {
    (c.is_alphabetic() || c == '∑') && !matches!(c, 'Ø' | 'ø' | 'ˆ')
}

fn leading(text: &str, wanted: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !wanted(c)).unwrap_or(text.len())]
}

impl<'a> Cutter<'a> {
    fn rest(&self) -> &'a str {
        &self.plain.text[self.at..]
    }

    fn push(&mut self, length: usize, content: Content, sign: Option<&'static str>) {
        let follows_space = self.plain.text[..self.at].ends_with(char::is_whitespace);
        let span = self.plain.origin(self.at..self.at + length);
        self.tokens.push(Token { content, sign, span, follows_space });
        self.at += length;
    }

    fn is_word_of_alphabet(&self, text: &str) -> bool {
        text.chars().all(|c| is_symbol(self.syntax.alphabet, c))
    }

    /// The function or constant that a word spells, with any number after it: `delta_1` is `δ1`.
    fn known(&self, word: &str) -> Option<String> {
        if self.syntax.is_function(word) {
            return Some(word.to_owned());
        }
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        let name = known_name(stem.trim_end_matches('_'))?.to_owned() + &word[stem.len()..];
        let is_constant = name.starts_with(['δ', 'Σ', 'ε']) || name == "true" || name == "false";
        let is_meant =
            self.syntax.is_function(&name) || (is_constant && !self.is_word_of_alphabet(word));
        is_meant.then_some(name)
    }

    /// Takes a word that is a keyword, a function or a constant. Returns whether it was one.
    fn special_word(&mut self, word: &str) -> bool {
        let known = self.known(word);
        // A capital alone is a name, as in a set called E.
        let may_be_portuguese = word != "E" && !self.is_word_of_alphabet(word);
        let portuguese = if may_be_portuguese { portuguese_keyword(word) } else { None };
        let sign = english_keyword(word).or(portuguese);
        let content = match known {
            Some(name) => Content::Name(name),
            None if word == "e" && sign.is_some() => Content::Name(word.to_owned()),
            None if sign.is_some() => Content::Sign,
            None => return false,
        };
        self.push(word.len(), content, sign);
        true
    }

    /// Takes the name that starts with `stem`, with its subscript and its primes.
    fn name(&mut self, stem: &str) {
        let after = &self.rest()[stem.len()..];
        let underscore = usize::from(after.starts_with('_'));
        let is_subscript = |c: char| {
            c.is_ascii_digit() && (underscore == 1 || !is_symbol(self.syntax.alphabet, c))
        };
        // In `a^n2` and in `a2` over an alphabet with `a`, the digit is no part of the name.
        let takes_digits = underscore == 1 || !self.is_word_of_alphabet(stem);
        let digits = if takes_digits { leading(&after[underscore..], is_subscript) } else { "" };
        let length = if digits.is_empty() { 0 } else { underscore + digits.len() };
        let is_prime = |c| c == '\'' && !is_symbol(self.syntax.alphabet, c);
        let primes = leading(&after[length..], is_prime);
        let name = match stem.rsplit_once('_') {
            Some((head, tail)) if tail.starts_with(|c: char| c.is_ascii_digit()) => {
                format!("{head}{tail}{primes}")
            }
            _ => format!("{stem}{digits}{primes}"),
        };
        self.push(stem.len() + length + primes.len(), Content::Name(name), None);
    }

    fn word(&mut self) -> Result<(), Problem> {
        let rest = self.rest();
        let word = match self.syntax.names {
            NameStyle::Whole => leading(rest, |c| is_letter(c) || c.is_ascii_digit() || c == '_'),
            NameStyle::Letters => leading(rest, |c| is_letter(c) || c == '_').trim_end_matches('_'),
        };
        if self.special_word(word) {
            return Ok(());
        }
        let mut others: Vec<char> =
            word.chars().filter(|&c| !is_symbol(self.syntax.alphabet, c)).collect();
        others.sort_unstable();
        others.dedup();
        if others.len() > 2 && rest[word.len()..].starts_with('(') {
            let error = TermError::unknown_function(word, self.syntax.all_functions());
            return Err(Problem::at(
                self.source,
                self.plain.origin(self.at..self.at + word.len()),
                error,
            ));
        }
        if self.syntax.names == NameStyle::Whole {
            self.name(word);
            return Ok(());
        }
        let end = self.at + word.len();
        while let Some(c) = self.rest().chars().next().filter(|_| self.at < end) {
            let letter = &self.rest()[..c.len_utf8()];
            match c {
                '_' => self.push(1, Content::Sign, Some("_")),
                'λ' if !is_symbol(self.syntax.alphabet, c) => {
                    self.push(letter.len(), Content::Name("ε".to_owned()), None)
                }
                _ => self.name(letter),
            }
        }
        Ok(())
    }

    fn token(&mut self, c: char) -> Result<(), Problem> {
        let rest = self.rest();
        if c.is_whitespace() {
            self.at += c.len_utf8();
        } else if let Some((content, after)) = take_quoted(rest) {
            self.push(rest.len() - after.len(), Content::Quoted(content), None);
        } else if c.is_ascii_digit() {
            let digits = leading(rest, |c| c.is_ascii_digit());
            self.push(digits.len(), Content::Number(digits.to_owned()), None);
        } else if is_letter(c) {
            self.word()?;
        } else if let Some((sign, length)) = leading_sign(rest) {
            self.push(length, Content::Sign, Some(sign));
        } else if is_symbol(self.syntax.alphabet, c) {
            self.push(c.len_utf8(), Content::Quoted(c.to_string()), None);
        } else {
            self.push(c.len_utf8(), Content::Unknown, None);
        }
        Ok(())
    }
}

/// The tokens of these bytes of the source. The last is [`Content::End`].
pub fn tokens(source: &str, part: Range<usize>, syntax: Syntax) -> Result<Vec<Token>, Problem> {
    let plain = plain(source, part.clone(), syntax.alphabet)?;
    let mut cutter = Cutter { source, plain: &plain, syntax, at: 0, tokens: Vec::new() };
    while let Some(c) = cutter.rest().chars().next() {
        cutter.token(c)?;
    }
    let mut tokens = cutter.tokens;
    let end = tokens.last().map_or(part.start, |last| last.span.end);
    tokens.push(Token { content: Content::End, sign: None, span: end..end, follows_space: true });
    Ok(tokens)
}
