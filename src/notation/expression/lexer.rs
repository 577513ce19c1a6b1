//! Cuts an expression into tokens, and tells its symbols from its notation.

use super::cause::ExpressionCause;
use super::token::{Kind, Token};
use super::{MOST_ATOMS, too_long};
use crate::automata::Alphabet;
use crate::notation::dialect::{Dialect, DialectCause, Doubt, Meaning};
use crate::notation::quoting::epsilons;
use crate::notation::scanner::Scanner;
use crate::notation::signs::{CONCATENATION_SIGNS, Constant, UNION_SIGNS, constant};
use crate::notation::{Cause, Problem};

pub const OPERATORS: &str = ")+|∪·*⁺?^⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// These are symbols only where the alphabet is known to have them.
pub const RESERVED: &str = "[]{}\\#∩¬";
/// What keyboards make of ∪, ∨ and ∘, and the words for union. They need spaces around them.
const SPACED_SIGNS: [(&str, Meaning); 7] = [
    ("or", Meaning::Union),
    ("OR", Meaning::Union),
    ("ou", Meaning::Union),
    ("U", Meaning::Union),
    ("u", Meaning::Union),
    ("v", Meaning::Union),
    ("o", Meaning::Concatenation),
];
/// Room for every atom to have operators and brackets.
const MOST_TOKENS: usize = 4 * MOST_ATOMS;

pub struct Lexer<'a, 'b> {
    pub scanner: Scanner<'a>,
    pub dialect: &'b mut Dialect<'a>,
    pub symbols: &'b mut Alphabet,
    pub tokens: Vec<Token<'a>>,
    /// What closes each bracket that is open.
    pub open: Vec<char>,
    /// Braces have been met that can only be a set.
    pub has_sets: bool,
    /// The symbols that were looked at for classes.
    pub class_steps: usize,
    is_anchored: bool,
    follows_space: bool,
    /// With no alphabet known, a `U` among other capitals is one of them.
    has_capitals: bool,
    epsilons: Vec<&'static str>,
}

fn starts_operand(text: &str) -> bool {
    text.trim_start().starts_with(|c| !OPERATORS.contains(c) && !"]},".contains(c))
}

pub fn ends_alternative(text: &str) -> bool {
    text.trim_start().chars().next().is_none_or(|c| "+|∪)]},U/".contains(c))
}

impl Lexer<'_, '_> {
    pub fn last(&self) -> Option<&Kind> {
        self.tokens.last().map(|token| &token.kind)
    }

    /// `+` and `.` may yet turn out to end an operand.
    fn may_follow_operand(&self) -> bool {
        self.last()
            .is_some_and(|last| last.ends_operand() || matches!(last, Kind::Plus | Kind::Dot))
    }

    /// Takes this many bytes as a token.
    pub fn taking(&mut self, length: usize, kind: Kind) -> Option<Kind> {
        self.scanner.take(length);
        Some(kind)
    }

    /// What follows `^`: `*`, `+`, `?` or a number, perhaps in braces or brackets.
    fn exponent(&mut self) -> Result<Option<Kind>, Problem> {
        let close = [("{", "}"), ("(", ")")].into_iter().find(|pair| self.scanner.eat(&[pair.0]));
        let signs = [("*", Kind::Star), ("+", Kind::OneOrMore), ("?", Kind::Optional)];
        let kind = match signs.into_iter().find(|sign| self.scanner.eat(&[sign.0])) {
            Some((_, kind)) => Some(kind),
            None => self.scanner.number()?.map(Kind::Power),
        };
        let is_closed = close.is_none_or(|pair| self.scanner.eat(&[pair.1]));
        Ok(if is_closed { kind } else { None })
    }

    /// With no operand before it, `^` is Unix's anchor, or stands for Λ.
    fn caret(&mut self) -> Result<Kind, Problem> {
        let start = self.scanner.clone();
        self.scanner.take(1);
        let after = self.scanner.clone();
        if self.may_follow_operand() {
            if let Some(kind) = self.exponent()? {
                return Ok(kind);
            } else if self.last() != Some(&Kind::Plus) {
                return Err(start.here(ExpressionCause::BadExponent));
            }
            self.scanner = after;
        }
        if ends_alternative(self.scanner.rest) {
            return Ok(Kind::Epsilon);
        }
        self.is_anchored = true;
        Ok(Kind::Anchor)
    }

    fn superscript(&mut self) -> Result<Kind, Problem> {
        let raised = self.scanner.take_while(|c| SUPERSCRIPTS.contains(c));
        let mut digits =
            raised.chars().filter_map(|c| SUPERSCRIPTS.chars().position(|digit| digit == c));
        let times =
            digits.try_fold(0usize, |value, digit| value.checked_mul(10)?.checked_add(digit));
        times.map(Kind::Power).ok_or_else(|| self.scanner.about(raised, Cause::NumberTooLarge))
    }

    /// What is notation whatever the alphabet.
    fn operator(&mut self, c: char) -> Result<Option<Kind>, Problem> {
        let rest = self.scanner.rest;
        let kind = match c {
            '(' if rest.starts_with("(?:") => return Ok(self.taking(3, Kind::Open(')'))),
            '(' => Kind::Open(')'),
            ')' => Kind::Close(')'),
            '|' if rest.starts_with("||")
                && !self.dialect.choose(Doubt::DoubleBar, false, &rest[..2]) =>
            {
                return Ok(self.taking(2, Kind::Union));
            }
            '|' => Kind::Bar,
            '∪' => Kind::Union,
            '+' => Kind::Plus,
            '·' => Kind::Concatenation,
            '*' => Kind::Star,
            '⁺' => Kind::OneOrMore,
            '?' => Kind::Optional,
            '∅' | 'Ø' | 'ø' => Kind::Empty,
            '{' if rest.starts_with("{}") => return Ok(self.taking(2, Kind::Empty)),
            'Σ' => Kind::Any,
            '^' => return self.caret().map(Some),
            _ if SUPERSCRIPTS.contains(c) => return self.superscript().map(Some),
            _ => return Ok(self.scanner.eat(&self.epsilons).then_some(Kind::Epsilon)),
        };
        Ok(self.taking(c.len_utf8(), kind))
    }

    fn quoted(&mut self) -> Result<Option<Kind>, Problem> {
        let start = self.scanner.rest;
        let Some(content) = self.dialect.quoted(&mut self.scanner)? else { return Ok(None) };
        let (names, written) = (self.dialect.quoted_symbols(content), self.scanner.since(start));
        let word: Vec<_> =
            names.iter().map(|name| self.dialect.symbol(self.symbols, name, written)).collect();
        Ok(Some(match word[..] {
            [] => Kind::Epsilon,
            [symbol] => Kind::Symbol(symbol),
            _ => Kind::Word(word),
        }))
    }

    /// Another sign for ε or ∅.
    fn constant(&mut self) -> Option<Kind> {
        let rest = self.scanner.rest;
        let Some((sign, constant)) = constant(rest) else {
            let after = rest.strip_prefix(['e', 'E'])?;
            let is_alone =
                self.last().is_none_or(Kind::opens_alternative) && ends_alternative(after);
            let is_epsilon = is_alone && self.dialect.is_epsilon_letter(&rest[..1], self.symbols);
            return if is_epsilon { self.taking(1, Kind::Epsilon) } else { None };
        };
        let after = &rest[sign.len()..];
        if sign == "$" && !self.dialect.is_symbol('$') {
            if self.is_anchored && ends_alternative(after) {
                return self.taking(1, Kind::Anchor);
            } else if self.tokens.is_empty() && after.ends_with('$') {
                self.dialect.means(sign, Meaning::Formula);
            }
        }
        if self.dialect.constant(sign, constant)? == Constant::Empty {
            return self.taking(sign.len(), Kind::Empty);
        }
        // Other tools write intersection and complement so.
        let follows_operand = self.last().is_some_and(Kind::ends_operand);
        let may_be_operator = sign == "!" || (matches!(sign, "&" | "∧") && follows_operand);
        if may_be_operator
            && starts_operand(after)
            && !ends_alternative(after)
            && !after.starts_with('.')
        {
            self.dialect.warn(sign, DialectCause::TakenForEpsilon { sign: sign.to_owned() });
        }
        self.taking(sign.len(), Kind::Epsilon)
    }

    /// Another sign for union or concatenation.
    fn infix(&mut self, c: char) -> Option<Kind> {
        let rest = self.scanner.rest;
        let (sign, after) = rest.split_at(c.len_utf8());
        if c == '.' {
            let is_dot = self.dialect.means(sign, Meaning::Dot);
            return if is_dot { self.taking(1, Kind::Dot) } else { None };
        } else if c == ',' && self.open.last() == Some(&'}') {
            return self.taking(1, Kind::Union);
        } else if UNION_SIGNS.contains(c) || CONCATENATION_SIGNS.contains(c) {
            let kind = if UNION_SIGNS.contains(c) { Kind::Union } else { Kind::Concatenation };
            let fits = self.dialect.knows_alphabet()
                || (self.may_follow_operand() && starts_operand(after));
            return if fits && !self.dialect.is_symbol(c) {
                self.taking(sign.len(), kind)
            } else {
                None
            };
        }
        let is_spaced = |(spaced, _): &(&str, Meaning)| {
            self.follows_space
                && rest.strip_prefix(spaced).is_some_and(|after| after.starts_with(' '))
        };
        let knows_alphabet = self.dialect.knows_alphabet();
        let (length, meaning) = match (SPACED_SIGNS.into_iter().find(is_spaced), c) {
            (Some((spaced, meaning)), _) => (spaced.len(), meaning),
            (_, ',' | '/') => (1, Meaning::Union),
            (_, 'U') if knows_alphabet || !self.has_capitals => (1, Meaning::Union),
            (_, 'u') if knows_alphabet => (1, Meaning::Union),
            _ => return None,
        };
        let after = &after[length - 1..];
        let is_between = self.may_follow_operand()
            && (starts_operand(after) || after.trim_start().starts_with('^'));
        if !is_between || !self.dialect.means(&rest[..length], meaning) {
            return None;
        }
        self.taking(
            length,
            if matches!(meaning, Meaning::Union) { Kind::Union } else { Kind::Concatenation },
        )
    }

    fn symbol(&mut self, length: usize) -> Kind {
        let name = self.scanner.take(length);
        Kind::Symbol(self.dialect.symbol(self.symbols, name, name))
    }

    fn next(&mut self, c: char) -> Result<Kind, Problem> {
        if let Some(kind) = self.operator(c)? {
            return Ok(kind);
        } else if let Some(kind) = self.quoted()? {
            return Ok(kind);
        } else if let Some(name) = self.dialect.long_symbol(self.scanner.rest) {
            return Ok(self.symbol(name.len()));
        } else if let Some(kind) = self.bare_range()? {
            return Ok(kind);
        } else if let Some(kind) = self.ellipsis()? {
            return Ok(kind);
        } else if let Some(kind) = self.constant().or_else(|| self.infix(c)) {
            return Ok(kind);
        } else if !RESERVED.contains(c) || self.dialect.is_symbol(c) {
            return Ok(self.symbol(c.len_utf8()));
        }
        self.bracket(c)
    }
}

/// New symbols are added to `symbols`.
pub fn tokens<'a>(
    scanner: Scanner<'a>,
    dialect: &mut Dialect<'a>,
    symbols: &mut Alphabet,
) -> Result<Vec<Token<'a>>, Problem> {
    let mut lexer = Lexer {
        has_capitals: scanner.rest.contains(|c: char| c.is_ascii_uppercase() && c != 'U'),
        epsilons: epsilons(symbols),
        scanner,
        dialect,
        symbols,
        tokens: Vec::new(),
        open: Vec::new(),
        has_sets: false,
        class_steps: 0,
        is_anchored: false,
        follows_space: false,
    };
    while let Some(c) = lexer.scanner.peek() {
        let start = lexer.scanner.rest;
        let kind = lexer.next(c)?;
        let text = lexer.scanner.since(start);
        lexer.follows_space = start[text.len()..].starts_with(char::is_whitespace);
        match kind {
            Kind::Open(close) => lexer.open.push(close),
            Kind::Close(_) => drop(lexer.open.pop()),
            _ => {}
        }
        lexer.tokens.push(Token { kind, text });
        if lexer.tokens.len() > MOST_TOKENS {
            return Err(too_long());
        }
    }
    Ok(lexer.tokens)
}
