//! The parser's tightest levels: terms side by side, powers, calls, brackets and sets.

use super::parse::{Bar, Parsed, Parser};
use super::token::Content;
use super::tree::Level;
use super::{NameStyle, Node, Term, TermError, is_symbol};
use crate::notation::bounds::excerpt;
use crate::notation::{Cause, Problem};

/// The letters that books use for words, and so never for a factor of an exponent.
const WORD_LETTERS: &str = "uvwxyz";

/// `i, j ≥ 0` says the same of both names.
fn share_comparisons(tests: &mut [Term]) {
    for at in (1..tests.len()).rev() {
        if let Node::Compare(first, links) = &tests[at].node
            && first.name().is_some()
            && tests[at - 1].name().is_some()
            && tests[at].span.len() < 40
        {
            let name = tests[at - 1].clone();
            let span = name.span.clone();
            tests[at - 1] = Term::new(Node::Compare(name.into(), links.clone()), span);
        }
    }
}

impl Parser<'_> {
    /// Whether the next sign is a symbol of the alphabet that no term follows, as in `at(1) == -`.
    pub fn is_lone_symbol(&self) -> bool {
        self.syntax.alphabet.find(self.written()).is_some() && !self.opens_term(1)
    }

    fn opens_factor(&self) -> bool {
        match self.sign() {
            Some("(") => true,
            Some("|") => self.bar == Bar::Opens,
            Some(_) => false,
            None => self.opens_term(0),
        }
    }

    pub fn row(&mut self) -> Parsed {
        let (start, mut factors) = (self.start(), vec![self.factor()?]);
        while self.opens_factor() {
            let factor = self.factor()?;
            if let (Node::Tuple(_), Some(last)) = (&factor.node, factors.last())
                && let Some(name) = last.name()
            {
                let error = TermError::unknown_function(name, self.syntax.all_functions());
                return Err(last.problem(self.source, error));
            }
            factors.push(factor);
        }
        self.joined(start, factors, Node::Row)
    }

    /// Takes a `^` and the one token after it, bare or in brackets, if that token is wanted.
    fn eat_raised(&mut self, wanted: impl Fn(&Content, Option<&str>) -> bool) -> bool {
        let is_wanted = |distance| wanted(&self.ahead(distance).content, self.ahead(distance).sign);
        let brackets = (self.ahead(1).sign, self.ahead(3).sign);
        let is_bracketed = matches!(brackets, (Some("("), Some(")")) | (Some("{"), Some("}")));
        let length = match self.sign() {
            Some("^") if is_wanted(1) => 2,
            Some("^") if is_bracketed && is_wanted(2) => 4,
            _ => 0,
        };
        self.at += length;
        length > 0
    }

    fn eat_reverse(&mut self) -> bool {
        self.eat_raised(|content, _| matches!(content, Content::Name(name) if name == "R"))
    }

    /// Only a set has a bare star after it. Elsewhere `*` multiplies.
    fn eat_star(&mut self, base: &Term) -> bool {
        let is_set = matches!(base.node, Node::Set(_)) || base.name() == Some("Σ");
        self.eat_raised(|_, sign| sign == Some("*")) || (is_set && self.eat("*"))
    }

    fn factor(&mut self) -> Parsed {
        let (start, mut term) = (self.start(), self.nested(Self::atom)?);
        loop {
            let node = if self.eat_reverse() {
                Node::Reverse(term.into())
            } else if self.eat_star(&term) {
                Node::Star(term.into())
            } else if self.eat("!") {
                Node::Factorial(term.into())
            } else if self.eat("^") {
                let exponent = self.nested(|parser| parser.exponent(&term))?;
                Node::Power(term.into(), exponent.into())
            } else {
                return Ok(term);
            };
            term = self.finish(start, node)?;
        }
    }

    /// Whether the letter that touches a number belongs to the exponent, as in `a^2n` but not `n^2m`.
    fn continues_exponent(&self, base: &Term) -> bool {
        let alphabet = self.syntax.alphabet;
        let written = self.source[base.span.clone()].trim_start_matches('(');
        let is_word = written.starts_with(|c| c == '"' || is_symbol(alphabet, c));
        let Content::Name(name) = &self.ahead(0).content else { return false };
        is_word
            && self.syntax.names == NameStyle::Letters
            && !self.ahead(0).follows_space
            && alphabet.find(name).is_none()
            && !name.starts_with(|c| WORD_LETTERS.contains(c))
    }

    fn exponent(&mut self, base: &Term) -> Parsed {
        let start = self.start();
        if !self.opens_term(0) || matches!(self.sign(), Some("-" | "not" | "!")) {
            let caret = self.tokens[self.at - 1].span.clone();
            return Err(Problem::at(self.source, caret, TermError::ExponentMissing));
        }
        let mut term = if self.sign() == Some("{") { self.bracketed("}")? } else { self.atom()? };
        if term.is_bracketed {
            return Ok(term);
        }
        if matches!(term.node, Node::Number(_)) && self.continues_exponent(base) {
            let letter = self.atom()?;
            term = self.finish(start, Node::Row(vec![term, letter]))?;
        }
        if self.eat("!") {
            term = self.finish(start, Node::Factorial(term.into()))?;
        }
        let before = self.at;
        if self.eat_reverse() {
            self.at = before;
        } else if self.eat("^") {
            let exponent = self.nested(|parser| parser.exponent(&term))?;
            term = self.finish(start, Node::Power(term.into(), exponent.into()))?;
        }
        Ok(term)
    }

    /// Reads what the next token opens, and takes the sign that closes it.
    fn enclosed<T>(
        &mut self,
        closing: &str,
        read: impl FnOnce(&mut Self) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let opening = self.ahead(0).span.clone();
        let inside = if closing == ")" { Bar::Opens } else { Bar::Ends };
        let outside = std::mem::replace(&mut self.bar, inside);
        self.at += 1;
        let content = read(self)?;
        if !self.eat(closing) {
            let is_cut =
                self.ahead(0).content == Content::End || matches!(self.sign(), Some(")" | "}"));
            return Err(match closing {
                "|" => Problem::at(self.source, opening, TermError::UnclosedBar),
                _ if is_cut => Problem::at(self.source, opening, Cause::UnclosedBracket),
                _ => self.unexpected(),
            });
        }
        self.bar = outside;
        Ok(content)
    }

    fn bracketed(&mut self, closing: &str) -> Parsed {
        let start = self.start();
        let inner = self.enclosed(closing, |parser| {
            parser.bar = Bar::Opens;
            parser.clause()
        })?;
        Ok(Term { is_bracketed: true, ..self.finish(start, inner.node)? })
    }

    fn set(&mut self) -> Result<Node, Problem> {
        if self.sign() == Some("}") {
            return Ok(Node::Set(Vec::new()));
        }
        let (start, members) = (self.start(), self.items()?);
        if !matches!(self.sign(), Some(":" | "|" | "for" | "if")) {
            return Ok(Node::Set(members));
        }
        let body = self.joined(start, members, Node::Tuple)?;
        let has_condition = self.eat(":") || self.eat("|");
        self.bar = Bar::Opens;
        if !has_condition {
            return Ok(Node::Set(vec![self.with_loops(body)?]));
        }
        let (start, mut tests) = (self.start(), self.items()?);
        share_comparisons(&mut tests);
        Ok(Node::SuchThat(body.into(), self.joined(start, tests, Node::And)?.into()))
    }

    fn bars(&mut self) -> Result<Node, Problem> {
        let inner = self.enclosed("|", |parser| parser.term(Level::Union))?;
        let subscript = if self.eat("_") { Some(self.nested(Self::atom)?.into()) } else { None };
        Ok(Node::Bars(inner.into(), subscript))
    }

    /// All up to the next comma or closing bracket, as it is written.
    fn verbatim(&mut self) -> Term {
        let start = self.tokens[self.at - 1].span.end;
        while !matches!(self.sign(), Some(")" | ",")) && self.ahead(0).content != Content::End {
            self.at += 1;
        }
        let span = start..self.start().max(start);
        Term::new(Node::Verbatim(self.source[span.clone()].to_owned()), span)
    }

    fn arguments(&mut self, function: &str) -> Result<Vec<Term>, Problem> {
        if !self.syntax.verbatim_functions.contains(&function) {
            return if self.sign() == Some(")") { Ok(Vec::new()) } else { self.items() };
        }
        let mut arguments = vec![self.verbatim()];
        if self.eat(",") {
            arguments.extend(self.items()?);
        }
        Ok(arguments)
    }

    fn atom(&mut self) -> Parsed {
        let (start, token) = (self.start(), self.ahead(0).clone());
        let node = match (token.content, token.sign) {
            (Content::Name(name), _)
                if self.syntax.is_function(&name) && self.ahead(1).sign == Some("(") =>
            {
                self.at += 1;
                let arguments = self.enclosed(")", |parser| parser.arguments(&name))?;
                Node::Call(name, arguments)
            }
            (Content::Sign, Some("(")) => return self.bracketed(")"),
            (Content::Sign, Some("{")) => self.enclosed("}", Self::set)?,
            (Content::Sign, Some("|")) => self.bars()?,
            (content, sign) => {
                let node = self.leaf(content, sign)?;
                self.at += 1;
                node
            }
        };
        self.finish(start, node)
    }

    /// A term of one token.
    fn leaf(&self, content: Content, sign: Option<&str>) -> Result<Node, Problem> {
        let is_symbol = self.syntax.alphabet.find(self.written()).is_some();
        match content {
            Content::Number(digits) => Ok(Node::Number(digits)),
            Content::Name(name) => Ok(Node::Name(name)),
            Content::Quoted(text) => Ok(Node::Quoted(text)),
            Content::Sign if sign == Some("∅") => Ok(Node::Set(Vec::new())),
            Content::Sign if is_symbol => Ok(Node::Quoted(self.written().to_owned())),
            Content::Sign => {
                Err(self.here(TermError::MissingBefore { text: excerpt(self.written()) }))
            }
            Content::Unknown => Err(self.unexpected()),
            Content::End => Err(self.here(TermError::EndsEarly)),
        }
    }
}
