//! The right side of a rule: its alternatives, and the terminals and variables in each.

use super::MOST_ITEMS;
use super::cause::GrammarCause;
use super::outline::ARROWS;
use super::productions::{Item, Productions};
use super::variables::Variables;
use crate::automata::grammar::Grammar;
use crate::automata::{Alphabet, StateId};
use crate::notation::dialect::{Dialect, Doubt, Meaning};
use crate::notation::expression::is_special;
use crate::notation::quoting::{epsilons, split_outside};
use crate::notation::scanner::Scanner;
use crate::notation::signs::{CONCATENATION_SIGNS, Constant, constant};
use crate::notation::symbols::MOST_SYMBOLS;
use crate::notation::{Cause, Problem};

/// Besides `|`, what may end an alternative.
const SEPARATORS: [char; 6] = ['/', ',', ';', '.', '+', '∪'];
const EMPTY_SETS: [&str; 4] = ["∅", "Ø", "ø", "{}"];
/// Alone in an alternative these stand for ε: operators elsewhere, and then possible terminals.
const EPSILON_OPERATORS: [&str; 2] = ["()", "^"];
const EPSILON_MARKS: [&str; 4] = ["#", "@", "~", "_"];
/// In bytes: the most punctuation after the sign that closes a rule.
const LONGEST_CLOSING: usize = 8;

/// What comes next in a right side.
enum Piece {
    /// Items were added to the body, or none were needed.
    Read,
    /// The alternative generates nothing.
    EmptySet,
    Separator,
}

pub struct BodyReader<'a, 'b> {
    dialect: &'b mut Dialect<'a>,
    variables: &'b Variables<'a>,
    alphabet: Alphabet,
    epsilons: Vec<&'static str>,
    /// Markdown's `**` stands around something.
    has_bold: bool,
    productions: Productions,
    scanner: Scanner<'a>,
    body: Vec<Item>,
}

fn ends_alternative(text: &str) -> bool {
    text.trim_start().chars().next().is_none_or(|c| SEPARATORS.contains(&c))
}

impl<'a, 'b> BodyReader<'a, 'b> {
    pub fn new(dialect: &'b mut Dialect<'a>, variables: &'b Variables<'a>) -> Self {
        BodyReader {
            alphabet: dialect.known().clone(),
            epsilons: epsilons(dialect.known()),
            scanner: Scanner::new(dialect.text, &dialect.text[..0]),
            has_bold: dialect.text.matches("**").nth(1).is_some(),
            productions: Productions::default(),
            body: Vec::new(),
            dialect,
            variables,
        }
    }

    pub fn finish(self) -> Grammar {
        self.productions.finish(self.alphabet, self.variables.names())
    }

    fn taking(&mut self, length: usize, piece: Piece) -> Option<Piece> {
        self.scanner.take(length);
        Some(piece)
    }

    fn terminal(&mut self, name: &str, written: &str) {
        self.body.push(Item::Terminal(self.dialect.symbol(&mut self.alphabet, name, written)));
    }

    fn quoted(&mut self) -> Result<Option<Piece>, Problem> {
        let start = self.scanner.rest;
        let Some(content) = self.dialect.quoted(&mut self.scanner)? else { return Ok(None) };
        for name in self.dialect.quoted_symbols(content) {
            self.terminal(&name, self.scanner.since(start));
        }
        Ok(Some(Piece::Read))
    }

    /// A variable, or one of the usual names of ε, whichever is longer.
    fn variable(&mut self) -> Option<Piece> {
        let rest = self.scanner.rest;
        let epsilon =
            self.epsilons.iter().find(|name| rest.starts_with(**name)).map(|name| name.len());
        match self.variables.starting(rest) {
            Some((length, variable)) if epsilon.is_none_or(|epsilon| epsilon <= length) => {
                self.body.push(Item::Variable(variable));
                self.taking(length, Piece::Read)
            }
            _ => self.taking(epsilon?, Piece::Read),
        }
    }

    /// Another sign for ε or ∅. Most of them count only as a whole alternative.
    fn constant(&mut self) -> Option<Piece> {
        let rest = self.scanner.rest;
        let is_first = self.body.is_empty();
        let alone = |signs: &[&str]| {
            let is_alone =
                |sign: &&&str| is_first && rest.strip_prefix(**sign).is_some_and(ends_alternative);
            signs.iter().find(is_alone).map(|sign| &rest[..sign.len()])
        };
        let (sign, constant) = if let Some((sign, constant)) = constant(rest) {
            let is_anywhere = constant == Constant::Epsilon && sign.chars().count() == 1;
            let sign = if is_anywhere { sign } else { alone(&[sign])? };
            (sign, self.dialect.constant(sign, constant)?)
        } else if let Some(sign) = alone(&EMPTY_SETS) {
            (sign, Constant::Empty)
        } else if let Some(sign) =
            alone(&EPSILON_OPERATORS).filter(|sign| !self.dialect.is_word(sign))
        {
            (sign, Constant::Epsilon)
        } else if let Some(sign) = alone(&EPSILON_MARKS) {
            (sign, self.dialect.constant(sign, Constant::Epsilon)?)
        } else {
            let letter = alone(&["e", "E"])?;
            // With no alphabet known, `E` is sooner a variable whose rules are missing.
            let may_be_epsilon = letter == "e" || self.dialect.knows_alphabet();
            let is_epsilon =
                may_be_epsilon && self.dialect.is_epsilon_letter(letter, &self.alphabet);
            (letter, is_epsilon.then_some(Constant::Epsilon)?)
        };
        self.taking(
            sign.len(),
            if constant == Constant::Empty { Piece::EmptySet } else { Piece::Read },
        )
    }

    /// A sign that joins items, separates alternatives or closes the rule.
    fn punctuation(&mut self, c: char, is_first: bool) -> Option<Piece> {
        let rest = self.scanner.rest;
        let (sign, after) = rest.split_at(c.len_utf8());
        let is_last = after.len() <= LONGEST_CLOSING && after.chars().all(|c| " .,;".contains(c));
        let piece = match c {
            _ if self.dialect.is_symbol(c) => return None,
            '*' if after.starts_with('*') && self.has_bold => return self.taking(2, Piece::Read),
            _ if !is_first && !is_last && (c == '·' || CONCATENATION_SIGNS.contains(c)) => {
                Piece::Read
            }
            '.' | ',' | ';' if is_last && (!is_first || c == ';') => {
                self.dialect.means(sign, Meaning::Punctuation).then_some(Piece::Read)?
            }
            _ if is_first || is_last => return None,
            '.' => self.dialect.means(sign, Meaning::Concatenation).then_some(Piece::Read)?,
            ',' | '/' | ';' if !self.dialect.means(sign, Meaning::Union) => return None,
            ',' if self.joins(sign, after) => Piece::Read,
            ',' | '/' | ';' | '∪' => Piece::Separator,
            '+' if after.starts_with(' ') && self.dialect.knows_alphabet() => Piece::Separator,
            _ => return None,
        };
        self.taking(sign.len(), piece)
    }

    /// Whether the comma of `a, B` joins the two, as in EBNF, rather than separating alternatives.
    fn joins(&mut self, comma: &str, after: &str) -> bool {
        let is_in_doubt = matches!(self.body.last(), Some(Item::Terminal(_)))
            && self.variables.starting(after.trim_start()).is_some();
        is_in_doubt && self.dialect.choose(Doubt::Comma, true, comma)
    }

    fn bare_terminal(&mut self, c: char) -> Result<Piece, Problem> {
        let rest = self.scanner.rest;
        let long = self.dialect.long_symbol(rest);
        if long.is_none() && !self.dialect.is_symbol(c) {
            if let Some(name) = self.variables.lookalike(rest) {
                return Err(self
                    .dialect
                    .problem(name, GrammarCause::UnknownVariable { name: name.to_owned() }));
            } else if c == '?' && self.body.is_empty() && ends_alternative(&rest[1..]) {
                return Err(self.scanner.here(GrammarCause::LostEpsilon));
            } else if "*+?()[]{}^⁺".contains(c) {
                return Err(self.scanner.here(GrammarCause::Operator { sign: c.to_string() }));
            } else if is_special(c) && c != '#' {
                return Err(self.dialect.meaningless(rest));
            }
        }
        if ARROWS.iter().any(|arrow| rest.starts_with(arrow)) {
            return Err(self.dialect.meaningless(rest));
        }
        let name = self.scanner.take(long.map_or(c.len_utf8(), str::len));
        self.terminal(name, name);
        Ok(Piece::Read)
    }

    fn piece(&mut self, c: char, is_first: bool) -> Result<Piece, Problem> {
        let piece = (self.quoted()?)
            .or_else(|| self.variable())
            .or_else(|| self.constant())
            .or_else(|| self.punctuation(c, is_first));
        let piece = piece.map_or_else(|| self.bare_terminal(c), Ok)?;
        if self.alphabet.len() > MOST_SYMBOLS {
            return Err(self.scanner.here(Cause::TooManySymbols { most: MOST_SYMBOLS }));
        }
        Ok(piece)
    }

    /// Reads up to a separator or to the end of the scanner's text.
    fn alternative(&mut self, head: StateId) -> Result<(), Problem> {
        let start = self.scanner.rest;
        let (mut written, mut is_empty_set) = (&start[..0], false);
        self.body.clear();
        while let Some(c) = self.scanner.peek().filter(|_| self.body.len() <= MOST_ITEMS) {
            match self.piece(c, written.is_empty())? {
                Piece::Separator => break,
                Piece::EmptySet => is_empty_set = true,
                Piece::Read => {}
            }
            written = self.scanner.since(start);
        }
        if is_empty_set {
            return Ok(());
        }
        let production = || format!("{} → {written}", self.variables.name(head));
        self.productions
            .add(head, &self.body, production)
            .map_err(|cause| self.dialect.problem(written, cause))
    }

    /// An alternative with nothing in it is ε.
    pub fn read(&mut self, head: StateId, bodies: &'a str) -> Result<(), Problem> {
        let has_double_bar = bodies.contains("||");
        let mut parts = split_outside(bodies, false, |byte| byte == b'|').enumerate().peekable();
        while let Some((place, part)) = parts.next() {
            let is_between_bars = part.is_empty() && place > 0 && parts.peek().is_some();
            if is_between_bars && !self.dialect.choose(Doubt::DoubleBar, !has_double_bar, part) {
                continue;
            }
            self.scanner = Scanner::new(self.dialect.text, part);
            self.alternative(head)?;
            while self.scanner.peek().is_some() {
                self.alternative(head)?;
            }
        }
        Ok(())
    }
}
