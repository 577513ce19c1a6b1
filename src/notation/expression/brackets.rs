//! Square brackets, braces and dots: classes (`[a-z]`, `\d`, `0+…+9`), counts (`{2,5}`) and sets.

use super::cause::ExpressionCause;
use super::lexer::{Lexer, ends_alternative};
use super::token::{Kind, Token};
use super::{MOST_ATOMS, too_long};
use crate::automata::Symbol;
use crate::notation::dialect::{Doubt, Meaning};
use crate::notation::symbols::{MOST_SYMBOLS, range};
use crate::notation::{Cause, Problem};
use std::ops::RangeInclusive;

/// The most characters in one range.
const WIDEST_RANGE: u32 = 256;
/// Unix's short names for classes.
const SHORT_CLASSES: [(&str, &[RangeInclusive<char>]); 2] =
    [("\\d", &['0'..='9']), ("\\w", &['a'..='z', 'A'..='Z', '0'..='9', '_'..='_'])];
/// In bytes: the longest count, with its braces.
const LONGEST_COUNT: usize = 50;

/// The numbers of the `{2}`, `{2,}`, `{,5}` or `{2,5}` with which the text starts, and its length.
fn written_count(text: &str) -> Option<(Vec<&str>, usize)> {
    let end = text.bytes().take(LONGEST_COUNT).position(|byte| byte == b'}')?;
    let numbers: Vec<&str> = text[1..end].split(',').map(str::trim).collect();
    let is_number = |number: &&str| {
        number.bytes().all(|byte| byte.is_ascii_digit())
            && (number.len() < 2 || !number.starts_with('0'))
    };
    let is_count =
        numbers.len() <= 2 && numbers.iter().all(is_number) && !numbers.concat().is_empty();
    is_count.then_some((numbers, end + 1))
}

impl Lexer<'_, '_> {
    fn charge(&mut self, steps: usize) -> Result<(), Problem> {
        self.class_steps += steps;
        if self.class_steps > MOST_ATOMS || self.symbols.len() > MOST_SYMBOLS {
            Err(too_long())
        } else {
            Ok(())
        }
    }

    /// The symbols in the ranges: those that the alphabet has, if it is known and has any.
    fn members(
        &mut self,
        ranges: &[RangeInclusive<char>],
        written: &str,
    ) -> Result<Vec<Symbol>, Problem> {
        let all: Vec<char> = ranges.iter().cloned().flatten().collect();
        self.charge(all.len())?;
        let known: Vec<char> = all.iter().copied().filter(|&c| self.dialect.is_symbol(c)).collect();
        if !known.is_empty() && known.len() < all.len() && !written.starts_with('\\') {
            self.dialect.warn(written, ExpressionCause::RangeNarrowed);
        }
        let members = if known.is_empty() { all } else { known };
        let symbol =
            |c: char| self.dialect.symbol(self.symbols, c.encode_utf8(&mut [0; 4]), written);
        Ok(members.into_iter().map(symbol).collect())
    }

    fn short_class(&mut self) -> Result<Option<Vec<Symbol>>, Problem> {
        let rest = self.scanner.rest;
        let name = crate::notation::markup::command_name(rest.get(1..).unwrap_or(""));
        // `\div` is a command that is not known, unless `i` and `v` are symbols.
        let is_alone =
            name.len() < 2 || !self.dialect.knows_alphabet() || self.dialect.is_word(&name[1..]);
        let Some((short, ranges)) =
            SHORT_CLASSES.iter().find(|class| is_alone && rest.starts_with(class.0))
        else {
            return Ok(None);
        };
        let written = self.scanner.take(short.len());
        self.members(ranges, written).map(Some)
    }

    /// `a-z`, if it comes next in a class.
    fn class_range(&mut self) -> Result<Option<Vec<Symbol>>, Problem> {
        let start = self.scanner.clone();
        let Some(first) = self.scanner.peek() else { return Ok(None) };
        self.scanner.take(first.len_utf8());
        let has_dash = self.scanner.eat(&["-", "...", "..", "…"]);
        let Some(last) = self.scanner.peek().filter(|&last| has_dash && !"]\"".contains(last))
        else {
            self.scanner = start;
            return Ok(None);
        };
        self.scanner.take(last.len_utf8());
        let written = self.scanner.since(start.rest);
        let is_known = self.dialect.is_symbol(first) && self.dialect.is_symbol(last);
        let is_narrow =
            (last as u32).checked_sub(first as u32).is_some_and(|width| width < WIDEST_RANGE);
        if !is_narrow || !(is_known || range(first, last).is_some()) {
            return Err(start.about(written, ExpressionCause::BadRange { most: WIDEST_RANGE }));
        }
        self.members(&[first..=last], written).map(Some)
    }

    /// Whether the square brackets that come next hold an expression, as round ones do.
    fn is_group(&self) -> bool {
        let (mut is_quoted, mut previous) = (false, '[');
        let operators =
            if self.dialect.knows_alphabet() { "+|*?∪·∘^U./&$Λ" } else { "+|*∪·∘^" };
        for c in self.scanner.rest[1..].chars().filter(|c| !c.is_whitespace()) {
            let follows_operand = previous.is_alphanumeric() || previous == '"';
            match c {
                '"' => is_quoted = !is_quoted,
                _ if is_quoted => {}
                ']' => return previous == '[',
                '-' if follows_operand => return false,
                '.' if self.scanner.rest.get(2..4) == Some("..") => return false,
                _ if self.dialect.is_symbol(c) => {}
                '(' | '[' | '{' | 'ε' | 'λ' | '∅' | 'Σ' => return true,
                _ if follows_operand && operators.contains(c) => return true,
                _ => {}
            }
            previous = c;
        }
        true
    }

    fn class(&mut self) -> Result<Kind, Problem> {
        let start = self.scanner.clone();
        self.scanner.take(1);
        let is_negated = self.scanner.eat(&["^"]);
        let (mut members, mut is_plain) = (Vec::new(), !is_negated);
        while !self.scanner.eat(&["]"]) {
            let before = self.scanner.rest;
            let Some(c) = self.scanner.peek() else {
                return Err(start.here(Cause::UnclosedBracket));
            };
            self.charge(1)?;
            if let Some(name) = self.scanner.quoted()? {
                let written = self.scanner.since(before);
                members.extend(
                    (!name.is_empty()).then(|| self.dialect.symbol(self.symbols, &name, written)),
                );
            } else if let Some(more) = self.short_class()? {
                is_plain = false;
                members.extend(more);
            } else if let Some(more) = self.class_range()? {
                is_plain = false;
                members.extend(more);
            } else if c == ',' && !members.is_empty() && !self.dialect.is_symbol(c) {
                is_plain = false;
                self.scanner.take(1);
            } else if c == '\\' && !self.dialect.is_symbol(c) {
                return Err(self.dialect.meaningless(before));
            } else {
                let name = self.scanner.take(c.len_utf8());
                members.push(self.dialect.symbol(self.symbols, name, name));
            }
        }
        if is_negated {
            if !self.dialect.knows_alphabet() {
                let written = self.scanner.since(start.rest);
                return Err(start.about(written, ExpressionCause::NegationNeedsAlphabet));
            }
            let count = self.dialect.known().len();
            self.charge(count)?;
            members.sort_unstable();
            members = Symbol::all(count)
                .filter(|symbol| members.binary_search(symbol).is_err())
                .collect();
        }
        Ok(Kind::Class { is_plain: is_plain && members.len() > 1, members })
    }

    /// A count, if the braces that come next are one. Braces that hold digits may also be a set of words.
    fn count(&mut self) -> Result<Option<Kind>, Problem> {
        let rest = self.scanner.rest;
        let follows_operand =
            self.last().is_some_and(|last| last.ends_operand() || *last == Kind::Dot);
        let Some((numbers, length)) = written_count(rest).filter(|_| follows_operand) else {
            return Ok(None);
        };
        let written = &rest[..length];
        let value = |number: &str| match number {
            "" => Ok(None),
            _ => number
                .parse()
                .map(Some)
                .map_err(|_| self.scanner.about(written, Cause::NumberTooLarge)),
        };
        let (least, most) = (value(numbers[0])?.unwrap_or(0), value(numbers[numbers.len() - 1])?);
        let is_word = |number: &&str| {
            let is_binary = !self.dialect.knows_alphabet()
                && number.bytes().all(|digit| digit <= b'1')
                && (number.len() < 2 || self.has_sets);
            !number.is_empty() && (is_binary || self.dialect.is_word(number))
        };
        let may_be_set =
            numbers.iter().all(is_word) && !matches!(self.last(), Some(Kind::Class { .. }));
        let is_backwards = most.is_some_and(|most| most < least);
        let is_beside_star = self.last() == Some(&Kind::Star)
            || rest[length..].trim_start().starts_with(['*', '^', '⁺']);
        let is_set = may_be_set
            && (self.has_sets
                || is_backwards
                || is_beside_star
                || (numbers.len() == 2 && !self.dialect.choose(Doubt::Braces, true, written)));
        if is_set {
            return Ok(None);
        } else if is_backwards {
            return Err(self.scanner.about(written, ExpressionCause::CountBackwards));
        }
        Ok(self.taking(length, Kind::Count { least, most }))
    }

    /// What starts with a reserved character that is no symbol.
    pub fn bracket(&mut self, c: char) -> Result<Kind, Problem> {
        let kind = match c {
            '[' if !self.is_group() => return self.class(),
            '[' => Kind::Open(']'),
            '{' => {
                if let Some(count) = self.count()? {
                    return Ok(count);
                }
                self.has_sets = true;
                Kind::Open('}')
            }
            ']' | '}' => Kind::Close(c),
            _ => {
                let members = self
                    .short_class()?
                    .ok_or_else(|| self.dialect.meaningless(self.scanner.rest))?;
                return Ok(Kind::Class { members, is_plain: false });
            }
        };
        self.scanner.take(1);
        Ok(kind)
    }

    /// The `-9` of an alternative `0-9`, with its `0` taken back. `a-b` may be a difference.
    pub fn bare_range(&mut self) -> Result<Option<Kind>, Problem> {
        let rest = self.scanner.rest;
        let (Some(after), [earlier @ .., first]) = (rest.strip_prefix('-'), &self.tokens[..])
        else {
            return Ok(None);
        };
        let (Ok(first), Some(last)) = (first.text.parse(), after.chars().next()) else {
            return Ok(None);
        };
        let is_range = range(first, last).is_some_and(|range| range.count() > 2)
            && earlier.last().is_some_and(|token| token.kind.opens_alternative())
            && ends_alternative(&after[1..]);
        if !is_range || !self.dialect.means(&rest[..1], Meaning::Range) {
            return Ok(None);
        }
        self.tokens.pop();
        let members = self.members(&[first..=last], &rest[..2])?;
        Ok(self.taking(2, Kind::Range(members)))
    }

    /// The dots of `0+1+…+9`, as the symbols that they leave out.
    pub fn ellipsis(&mut self) -> Result<Option<Kind>, Problem> {
        let rest = self.scanner.rest;
        let [.., first, union @ Token { kind: Kind::Plus | Kind::Bar | Kind::Union, .. }] =
            &self.tokens[..]
        else {
            return Ok(None);
        };
        let after = rest.trim_start_matches(['.', '…']);
        let dots = &rest[..rest.len() - after.len()];
        if dots.len() < 2 || !ends_alternative(after) {
            return Ok(None);
        }
        let opener = self.tokens.len().checked_sub(3).map(|at| &self.tokens[at].kind);
        let ends = || {
            let next = after.trim_start().strip_prefix(union.text)?.trim_start();
            let last = next.chars().next()?;
            let is_alone = opener.is_none_or(Kind::opens_alternative)
                && ends_alternative(&next[last.len_utf8()..]);
            let first: char = first.text.parse().ok()?;
            (is_alone && range(first, last).is_some()).then_some(first..=last)
        };
        let ends = ends();
        // In Unix, `a|..` is `a` or any two symbols.
        let is_unix = ends.is_none() && dots != "…" && (dots == ".." || union.kind == Kind::Bar);
        if is_unix || !self.dialect.means(dots, Meaning::Range) {
            return Ok(None);
        }
        let ends = ends.ok_or_else(|| self.dialect.problem(dots, ExpressionCause::Ellipsis))?;
        let members = self.members(&[ends], dots)?;
        Ok(self.taking(dots.len(), Kind::Range(members)))
    }
}
