//! A term as a word.

use super::{NewName, PatternError, Reader};
use crate::automata::set_builder::{Pattern, Piece, reversed};
use crate::notation::Problem;
use crate::notation::bounds::excerpt;
use crate::notation::term::{Node, Operator, Sort, Term, TermError};
use crate::notation::word::read_word;

impl Reader<'_> {
    /// Whether a term in a comparison is plainly a word. Digits alone are a number.
    pub(super) fn is_word(&self, term: &Term) -> bool {
        match &term.node {
            Node::Name(name) if self.numbers.contains(name) => false,
            Node::Name(name) => {
                name == "ε"
                    || self.words.contains(name)
                    || self.context.alphabet.find(name).is_some()
            }
            Node::Quoted(_) | Node::Reverse(_) => true,
            Node::Call(name, _) => name == "reverse",
            Node::Row(factors) => factors.iter().any(|factor| self.is_word(factor)),
            Node::Power(base, _) => self.is_word(base),
            _ => false,
        }
    }

    pub(super) fn foreign<T>(&self, term: &Term, symbol: &str) -> Result<T, Problem> {
        let alphabet = self.context.alphabet.names().to_vec();
        self.fail(term, PatternError::ForeignSymbol { symbol: excerpt(symbol), alphabet })
    }

    fn symbols(&self, term: &Term, text: &str) -> Result<Pattern, Problem> {
        let alphabet = self.context.alphabet;
        match alphabet.find(text).map_or_else(|| read_word(text, alphabet), |it| Ok(vec![it])) {
            Ok(word) => Ok(word.into_iter().map(Piece::Symbol).collect()),
            Err(symbol) => self.foreign(term, &symbol),
        }
    }

    fn named_word(&mut self, term: &Term, name: &str) -> Result<Pattern, Problem> {
        if name == "ε" || self.context.alphabet.find(name).is_some() {
            return self.symbols(term, name);
        }
        if let Some(index) = self.words.iter().position(|known| known == name) {
            return Ok(vec![Piece::Variable(index)]);
        }
        let is_number = self.numbers.iter().any(|known| known == name);
        let name = name.to_owned();
        match self.new_name {
            NewName::Variable if is_number => self.fail(term, PatternError::WordAndNumber { name }),
            _ if is_number => self.fail(term, TermError::Wanted { sort: Sort::Word }),
            NewName::Variable if name != "Σ" => {
                self.words.push(name);
                Ok(vec![Piece::Variable(self.words.len() - 1)])
            }
            NewName::NotInPattern => self.fail(term, PatternError::NotInPattern { name }),
            _ => self.foreign(term, &name),
        }
    }

    fn power(&mut self, base: &Term, exponent: &Term) -> Result<Pattern, Problem> {
        let mut pieces = self.pattern(base)?;
        // The exponent of `01^n` is the 1's, as that of `ab^n` is the b's.
        let is_digits = matches!(base.node, Node::Number(_)) && !base.is_bracketed;
        let raised = pieces.split_off(if is_digits { pieces.len().saturating_sub(1) } else { 0 });
        pieces.push(Piece::Power(raised, self.number(exponent)?));
        Ok(pieces)
    }

    pub fn pattern(&mut self, term: &Term) -> Result<Pattern, Problem> {
        match &term.node {
            Node::Number(text) | Node::Quoted(text) => self.symbols(term, text),
            Node::Name(name) => self.named_word(term, name),
            Node::Power(base, exponent) => self.power(base, exponent),
            Node::Reverse(inner) => self.pattern(inner).map(reversed),
            Node::Call(name, _) if name == "reverse" => {
                let [inner] = self.arguments(term)?;
                self.pattern(inner).map(reversed)
            }
            // `a^n * b^n` and `a·b` are concatenations, but `a*b` has a star.
            Node::Binary(left, Operator::Multiply, _)
                if !matches!(left.node, Node::Power(..))
                    && self.text[left.span.end..].starts_with('*') =>
            {
                self.fail(term, PatternError::NoStar)
            }
            Node::Row(_) | Node::Binary(_, Operator::Multiply, _) => {
                let parts = term.node.children().into_iter().map(|part| self.pattern(part));
                Ok(parts.collect::<Result<Vec<_>, _>>()?.concat())
            }
            Node::Binary(..) => self.fail(term, PatternError::BracketExponent),
            Node::Star(_) => self.fail(term, PatternError::NoStar),
            _ => self.fail(term, TermError::Wanted { sort: Sort::Word }),
        }
    }
}
