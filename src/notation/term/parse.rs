//! Builds a term from tokens, by precedence climbing. The levels are those of [`Level`].

use super::token::{Content, Token, tokens};
use super::tree::Level;
use super::{Loop, Node, Operator, Relation, Syntax, Term, TermError};
use crate::automata::regex::MOST_DEPTH;
use crate::notation::bounds::excerpt;
use crate::notation::{Cause, Problem};
use std::ops::Range;

const MOST_BYTES: usize = 1_000_000;
/// Brackets inside brackets. Each takes a dozen calls, so this is lower than the depth of a tree.
const MOST_NESTED: usize = 100;

/// What a `|` after a term means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bar {
    /// It opens a factor, as in `2|w|`.
    Opens,
    /// It closes `|w|`, or ends the pattern of `{ w | … }`.
    Ends,
}

pub(super) struct Parser<'a> {
    pub source: &'a str,
    pub syntax: Syntax<'a>,
    pub tokens: Vec<Token>,
    pub at: usize,
    pub bar: Bar,
    /// The operands and operators that are open.
    nesting: usize,
}

pub(super) type Parsed = Result<Term, Problem>;

impl Parser<'_> {
    pub fn ahead(&self, distance: usize) -> &Token {
        &self.tokens[(self.at + distance).min(self.tokens.len() - 1)]
    }

    pub fn start(&self) -> usize {
        self.ahead(0).span.start
    }

    /// The sign that comes next. `e` is "and" only between spaces and before a term.
    pub fn sign(&self) -> Option<&'static str> {
        let token = self.ahead(0);
        let is_name = matches!(token.content, Content::Name(_));
        if is_name && !(token.follows_space && self.ahead(1).follows_space && self.opens_term(1)) {
            return None;
        }
        let is_double_bar = token.sign == Some("|")
            && self.bar == Bar::Opens
            && token.follows_space
            && self.ahead(1).sign == Some("|")
            && !self.ahead(1).follows_space
            && self.ahead(2).follows_space;
        if is_double_bar { Some("||") } else { token.sign }
    }

    /// Whether a term may start at the token this far ahead.
    pub fn opens_term(&self, distance: usize) -> bool {
        let token = self.ahead(distance);
        match token.content {
            Content::Number(_) | Content::Name(_) | Content::Quoted(_) => true,
            _ => matches!(token.sign, Some("(" | "{" | "|" | "∅" | "-" | "not" | "!")),
        }
    }

    pub fn eat(&mut self, sign: &str) -> bool {
        let found = self.sign() == Some(sign);
        self.at += usize::from(found);
        found
    }

    pub fn here(&self, cause: impl Into<Cause>) -> Problem {
        Problem::at(self.source, self.ahead(0).span.clone(), cause)
    }

    pub fn written(&self) -> &str {
        &self.source[self.ahead(0).span.clone()]
    }

    /// The next token does not belong where it is.
    pub fn unexpected(&self) -> Problem {
        let text = excerpt(self.written());
        match (&self.ahead(0).content, self.sign()) {
            (Content::Unknown, _) => self.here(TermError::UnknownSign { text }),
            (_, Some(")" | "}")) => self.here(TermError::StrayBracket),
            _ => self.here(TermError::Unexpected { text }),
        }
    }

    /// The term that reaches from `start` to the last token taken.
    pub fn finish(&self, start: usize, node: Node) -> Parsed {
        let end = self.tokens[self.at.saturating_sub(1)].span.end;
        let term = Term::new(node, start..end.max(start));
        if term.depth > MOST_DEPTH {
            return Err(term.problem(self.source, Cause::TooDeep { most: MOST_DEPTH }));
        }
        Ok(term)
    }

    /// Reads a term inside another, and counts the level.
    pub fn nested(&mut self, read: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        if self.nesting > MOST_NESTED {
            return Err(self.here(Cause::TooDeep { most: MOST_NESTED }));
        }
        self.nesting += 1;
        let term = read(self);
        self.nesting -= 1;
        term
    }

    /// The items of a list that is separated by commas.
    pub fn items(&mut self) -> Result<Vec<Term>, Problem> {
        let mut items = vec![self.conditional()?];
        while self.eat(",") {
            items.push(self.conditional()?);
        }
        Ok(items)
    }

    /// One item is itself, and several are joined.
    pub fn joined(
        &self,
        start: usize,
        mut items: Vec<Term>,
        join: fn(Vec<Term>) -> Node,
    ) -> Parsed {
        if items.len() == 1 { Ok(items.remove(0)) } else { self.finish(start, join(items)) }
    }

    fn list(&mut self) -> Parsed {
        let (start, items) = (self.start(), self.items()?);
        self.joined(start, items, Node::Tuple)
    }

    /// A whole term: `p, c -> q for x in S if test`.
    pub fn clause(&mut self) -> Parsed {
        let (start, mut body) = (self.start(), self.list()?);
        if self.eat("->") {
            let target = self.list()?;
            body = self.finish(start, Node::Arrow(body.into(), target.into()))?;
        }
        self.with_loops(body)
    }

    fn each(&mut self) -> Result<Loop, Problem> {
        let is_filler = matches!(self.written(), "each" | "every" | "all" | "cada" | "todo");
        self.at += usize::from(is_filler && self.ahead(1).sign != Some("∈"));
        let (start, mut names) = (self.start(), vec![self.term(Level::Union)?]);
        while self.eat(",") {
            names.push(self.term(Level::Union)?);
        }
        let pattern = self.joined(start, names, Node::Tuple)?;
        if !self.eat("∈") {
            return Err(self.here(Cause::Expected { what: "in".to_owned() }));
        }
        Ok(Loop { pattern, set: self.term(Level::Union)? })
    }

    /// The body with any `for` and `if` that follow it.
    pub fn with_loops(&mut self, body: Term) -> Parsed {
        let mut loops = Vec::new();
        while self.eat("for") || (!loops.is_empty() && self.eat(",")) {
            loops.push(self.each()?);
        }
        let filter = if self.eat("if") { Some(self.term(Level::Or)?.into()) } else { None };
        if loops.is_empty() && filter.is_none() {
            return Ok(body);
        }
        self.finish(body.span.start, Node::For { body: body.into(), loops, filter })
    }

    /// Whether the `if` that comes next has an `else`. Without one it is a filter.
    fn has_else(&self) -> bool {
        let mut open = 0;
        for token in &self.tokens[self.at + 1..] {
            match token.sign {
                Some("(" | "{") => open += 1,
                Some(")" | "}" | "," | "if") if open == 0 => return false,
                Some(")" | "}") => open -= 1,
                Some("else") if open == 0 => return true,
                _ => {}
            }
        }
        false
    }

    fn conditional(&mut self) -> Parsed {
        let (start, then) = (self.start(), self.term(Level::Or)?);
        if self.sign() != Some("if") || !self.has_else() {
            return Ok(then);
        }
        self.at += 1;
        let test = self.term(Level::Or)?.into();
        if !self.eat("else") {
            return Err(self.unexpected());
        }
        let otherwise = self.nested(Self::conditional)?.into();
        self.finish(start, Node::Conditional { then: then.into(), test, otherwise })
    }

    fn eat_or(&mut self) -> bool {
        if self.eat("||") {
            self.at += 1;
            return true;
        }
        self.eat("or")
    }

    fn eat_relation(&mut self) -> Option<Relation> {
        if self.sign() == Some("not") && self.ahead(1).sign == Some("∈") {
            self.at += 2;
            return Some(Relation::NotIn);
        }
        Relation::ALL.into_iter().find(|relation| self.eat(relation.sign()))
    }

    fn prefixed(&mut self, level: Level) -> Parsed {
        let start = self.start();
        let is_operator = !self.is_lone_symbol();
        if is_operator && level <= Level::Not && (self.eat("not") || self.eat("!")) {
            let inner = self.nested(|parser| parser.term(Level::Not))?;
            self.finish(start, Node::Not(inner.into()))
        } else if is_operator && self.eat("-") {
            let inner = self.nested(|parser| parser.term(Level::Negative))?;
            self.finish(start, Node::Negative(inner.into()))
        } else {
            self.row()
        }
    }

    /// A term whose operators are all of this level or tighter.
    pub fn term(&mut self, level: Level) -> Parsed {
        let (start, mut left) = (self.start(), self.prefixed(level)?);
        while let Some(operator) =
            Operator::ALL.into_iter().find(|it| it.level() >= level && self.eat(it.sign()))
        {
            let right = self.term(operator.level().tighter())?;
            left = self.finish(start, Node::Binary(left.into(), operator, right.into()))?;
        }
        if level <= Level::Compare {
            let mut links = Vec::new();
            while let Some(relation) = self.eat_relation() {
                links.push((relation, self.term(Level::Union)?));
            }
            if !links.is_empty() {
                left = self.finish(start, Node::Compare(left.into(), links))?;
            }
        }
        let mut parts = vec![left];
        while level <= Level::And && self.eat("and") {
            parts.push(self.term(Level::Not)?);
        }
        let mut options = vec![self.joined(start, parts, Node::And)?];
        while level <= Level::Or && self.eat_or() {
            options.push(self.term(Level::And)?);
        }
        self.joined(start, options, Node::Or)
    }
}

/// Reads the whole text as one term.
pub fn read_term(text: &str, syntax: Syntax) -> Result<Term, Problem> {
    read_term_at(text, 0..text.len(), syntax)
}

/// Reads these bytes of the text as one term. Places are those of the whole text.
pub fn read_term_at(text: &str, part: Range<usize>, syntax: Syntax) -> Result<Term, Problem> {
    if part.len() > MOST_BYTES {
        return Err(Cause::from(TermError::TooLong { most: MOST_BYTES }).into());
    }
    let tokens = tokens(text, part, syntax)?;
    let mut parser = Parser { source: text, syntax, tokens, at: 0, bar: Bar::Opens, nesting: 0 };
    if parser.ahead(0).content == Content::End {
        return Err(parser.here(Cause::Blank));
    }
    let term = parser.clause()?;
    // The full stop of a sentence.
    parser.at += usize::from(matches!(parser.written(), "." | ";"));
    if parser.ahead(0).content == Content::End { Ok(term) } else { Err(parser.unexpected()) }
}
