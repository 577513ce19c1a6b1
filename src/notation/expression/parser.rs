//! Builds the tree of an expression from its resolved tokens, under limits on its size and depth.

use super::cause::ExpressionCause;
use super::token::{Kind, Token};
use super::{MOST_ATOMS, too_long};
use crate::automata::Symbol;
use crate::automata::regex::{MOST_DEPTH, Regex};
use crate::notation::dialect::Dialect;
use crate::notation::{Cause, Problem};
use std::iter::Peekable;
use std::ops::Range;
use std::vec::IntoIter;

struct Parser<'a, 'b> {
    tokens: Peekable<IntoIter<Token<'a>>>,
    dialect: &'b Dialect<'a>,
    /// The empty slice where the expression ends.
    end: &'a str,
    atoms: usize,
    /// The bytes of the text that each part takes, in the order in which the parts are built.
    spans: Vec<Range<usize>>,
    /// The byte after the last token that was taken.
    taken: usize,
}

/// An expression and its depth.
type Parsed = Result<(Regex, usize), Problem>;

fn node_count(regex: &Regex) -> usize {
    1 + regex.children().iter().map(node_count).sum::<usize>()
}

impl<'a> Parser<'a, '_> {
    fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr().saturating_sub(self.dialect.text.as_ptr().addr())
    }

    fn next_offset(&mut self) -> usize {
        let next = self.tokens.peek().map_or(self.end, |token| token.text);
        self.offset(next)
    }

    fn take_if(&mut self, test: impl FnOnce(&Kind) -> bool) -> Option<Token<'a>> {
        let token = self.tokens.next_if(|token| test(&token.kind))?;
        self.taken = self.offset(token.text) + token.text.len();
        Some(token)
    }

    /// Notes that so many parts were just built of the text from `start` on.
    fn built(&mut self, start: usize, parts: usize) {
        self.spans.extend(std::iter::repeat_n(start..self.taken.max(start), parts));
    }

    fn peek(&mut self) -> Option<&Kind> {
        self.tokens.peek().map(|token| &token.kind)
    }

    fn eat(&mut self, kind: Kind) -> bool {
        self.take_if(|next| *next == kind).is_some()
    }

    /// A problem with the next token.
    fn here(&mut self, cause: impl Into<Cause>) -> Problem {
        self.dialect.problem(self.tokens.peek().map_or(self.end, |token| token.text), cause)
    }

    fn charge(&mut self, atoms: usize) -> Result<(), Problem> {
        self.atoms += atoms;
        if self.atoms > MOST_ATOMS { Err(too_long()) } else { Ok(()) }
    }

    fn deeper(&mut self, depth: usize) -> Result<usize, Problem> {
        if depth < MOST_DEPTH {
            Ok(depth + 1)
        } else {
            Err(self.here(Cause::TooDeep { most: MOST_DEPTH }))
        }
    }

    fn group(
        &mut self,
        start: usize,
        mut parts: Vec<(Regex, usize)>,
        build: fn(Vec<Regex>) -> Regex,
    ) -> Parsed {
        if parts.len() == 1 {
            return Ok(parts.remove(0));
        }
        let depth = self.deeper(parts.iter().map(|part| part.1).max().unwrap_or(0))?;
        self.built(start, 1);
        Ok((build(parts.into_iter().map(|part| part.0).collect()), depth))
    }

    fn union(&mut self, brackets: usize) -> Parsed {
        let (start, mut options) = (self.next_offset(), Vec::new());
        let mut follows_bar = false;
        loop {
            let is_left_out = match self.peek() {
                Some(Kind::Bar) => follows_bar || options.is_empty(),
                None | Some(Kind::Close(_)) => follows_bar,
                _ => false,
            };
            self.built(self.taken, usize::from(is_left_out));
            options.push(if is_left_out { (Regex::Epsilon, 1) } else { self.sequence(brackets)? });
            follows_bar = self.eat(Kind::Bar);
            if !follows_bar && !self.eat(Kind::Union) {
                return self.group(start, options, Regex::Union);
            }
        }
    }

    fn sequence(&mut self, brackets: usize) -> Parsed {
        let start = self.next_offset();
        let mut factors = vec![self.repeated(brackets)?];
        while self.eat(Kind::Concatenation) || self.peek().is_some_and(Kind::starts_operand) {
            factors.push(self.repeated(brackets)?);
        }
        self.group(start, factors, Regex::Concat)
    }

    /// Only a count with two different bounds needs a copy of its operand.
    fn counted(
        &mut self,
        start: usize,
        regex: Regex,
        least: usize,
        most: Option<usize>,
    ) -> Result<Regex, Problem> {
        let power = |regex, times| Regex::Power(Box::new(regex), times);
        let up_to = |regex, times| power(Regex::Optional(Box::new(regex)), times);
        Ok(match (least, most) {
            (0, None) => Regex::Star(Box::new(regex)),
            (_, None) => {
                self.built(start, 1);
                power(Regex::Plus(Box::new(regex)), least)
            }
            (_, Some(most)) if most == least => power(regex, least),
            (0, Some(most)) => {
                self.built(start, 1);
                up_to(regex, most)
            }
            (_, Some(most)) => {
                let parts = node_count(&regex);
                self.charge(parts)?;
                let operand = self.spans.len() - parts..self.spans.len();
                self.built(start, 1);
                self.spans.extend_from_within(operand);
                self.built(start, 2);
                Regex::Concat(vec![power(regex.clone(), least), up_to(regex, most - least)])
            }
        })
    }

    fn repeated(&mut self, brackets: usize) -> Parsed {
        let start = self.next_offset();
        let (mut regex, mut depth) = self.atom(brackets)?;
        while let Some(token) = self.take_if(Kind::is_postfix) {
            regex = match token.kind {
                Kind::OneOrMore => Regex::Plus(Box::new(regex)),
                Kind::Optional => Regex::Optional(Box::new(regex)),
                Kind::Power(times) => Regex::Power(Box::new(regex), times),
                Kind::Count { least, most } => {
                    // A count takes up to three levels.
                    depth += 2;
                    self.counted(start, regex, least, most)?
                }
                _ => Regex::Star(Box::new(regex)),
            };
            self.built(start, 1);
            depth = self.deeper(depth)?;
        }
        Ok((regex, depth))
    }

    fn symbols(
        &mut self,
        start: usize,
        symbols: Vec<Symbol>,
        build: fn(Vec<Regex>) -> Regex,
    ) -> Parsed {
        self.charge(symbols.len())?;
        self.built(start, symbols.len().max(1));
        if symbols.is_empty() {
            return Ok((Regex::Empty, 1));
        }
        self.group(
            start,
            symbols.into_iter().map(|symbol| (Regex::Symbol(symbol), 1)).collect(),
            build,
        )
    }

    fn atom(&mut self, brackets: usize) -> Parsed {
        self.charge(1)?;
        let Some(token) = self.take_if(Kind::starts_operand) else {
            return Err(self.here(ExpressionCause::OperandMissing));
        };
        let start = self.offset(token.text);
        let regex = match token.kind {
            Kind::Open(')') if self.eat(Kind::Close(')')) => Regex::Epsilon,
            Kind::Open('}') if self.eat(Kind::Close('}')) => Regex::Empty,
            Kind::Open(close) => {
                let brackets = self.deeper(brackets)?;
                let inner = self.union(brackets)?;
                if !self.eat(Kind::Close(close)) {
                    return Err(self.dialect.problem(token.text, Cause::UnclosedBracket));
                }
                // A place is lit without its brackets.
                if !inner.0.children().is_empty() {
                    self.spans.pop();
                    self.built(start, 1);
                }
                return Ok(inner);
            }
            Kind::Class { members, .. } | Kind::Range(members) => {
                return self.symbols(start, members, Regex::Union);
            }
            Kind::Word(word) => return self.symbols(start, word, Regex::Concat),
            Kind::Symbol(symbol) => Regex::Symbol(symbol),
            Kind::Empty => Regex::Empty,
            Kind::Any => Regex::Any,
            _ => Regex::Epsilon,
        };
        self.built(start, 1);
        Ok((regex, 1))
    }
}

/// `end` is the empty slice of the text where the expression ends. Also gives each part's bytes.
pub fn parse<'a>(
    tokens: Vec<Token<'a>>,
    dialect: &Dialect<'a>,
    end: &'a str,
) -> Result<(Regex, Vec<Range<usize>>), Problem> {
    let tokens = tokens.into_iter().peekable();
    let mut parser = Parser { tokens, dialect, end, atoms: 0, spans: Vec::new(), taken: 0 };
    let (regex, _) = parser.union(0)?;
    if parser.peek().is_none() {
        Ok((regex, parser.spans))
    } else {
        Err(parser.here(ExpressionCause::StrayBracket))
    }
}
