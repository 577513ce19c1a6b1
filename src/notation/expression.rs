//! Regular expressions (`.re`), in the course's notation or with the Unix reading of `+`.

use super::decode::tidy;
use super::quoting::{SPELLED_EPSILON, epsilons, quote, without_comment};
use super::scanner::Scanner;
use super::{Cause, Problem};
use crate::automata::regex::{MOST_DEPTH, Regex};
use crate::automata::{Alphabet, TooLarge};
use unicode_normalization::char::is_combining_mark;

/// What `+` between two operands means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Plus {
    #[default]
    Union,
    Repeat,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expression {
    pub regex: Regex,
    pub alphabet: Alphabet,
}

const OPERATORS: &str = ")+|∪·*⁺?^⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// Other tools give these a meaning, so reading them as symbols would be a silent misreading.
const RESERVED: &str = "[]{}\\#∩¬";
/// Symbols and constants in one expression.
pub const MOST_ATOMS: usize = 1_000_000;
/// Room for that many with operators, spaces and comments.
const MOST_BYTES: usize = 16 * MOST_ATOMS;

struct Parser<'a, 'b> {
    scanner: Scanner<'a>,
    alphabet: &'b mut Alphabet,
    plus: Plus,
    atoms: usize,
    epsilons: Vec<&'static str>,
}

/// An expression and its depth.
type Parsed = Result<(Regex, usize), Problem>;

impl Parser<'_, '_> {
    fn at_operand(&self) -> bool {
        self.scanner.peek().is_some_and(|c| !OPERATORS.contains(c))
    }

    fn deeper(&self, depth: usize) -> Result<usize, Problem> {
        if depth < MOST_DEPTH {
            Ok(depth + 1)
        } else {
            Err(self.scanner.here(Cause::TooDeep { most: MOST_DEPTH }))
        }
    }

    fn group(&self, mut parts: Vec<(Regex, usize)>, build: fn(Vec<Regex>) -> Regex) -> Parsed {
        if parts.len() == 1 {
            return Ok(parts.remove(0));
        }
        let depth = self.deeper(parts.iter().map(|part| part.1).max().unwrap_or(0))?;
        Ok((build(parts.into_iter().map(|part| part.0).collect()), depth))
    }

    fn union(&mut self, brackets: usize) -> Parsed {
        let mut options = Vec::new();
        while options.is_empty() || self.scanner.eat(&["+", "|", "∪"]) {
            let mut factors = vec![self.repeated(brackets)?];
            while self.scanner.eat(&["·"]) || self.at_operand() {
                factors.push(self.repeated(brackets)?);
            }
            options.push(self.group(factors, Regex::Concat)?);
        }
        self.group(options, Regex::Union)
    }

    /// Whether the next character is a `+` that means one or more.
    fn at_repeat(&self) -> bool {
        let after =
            self.scanner.rest.strip_prefix('+').map(|rest| rest.trim_start().chars().next());
        after.is_some_and(|next| {
            self.plus == Plus::Repeat || next.is_none_or(|c| OPERATORS.contains(c))
        })
    }

    fn repeated(&mut self, brackets: usize) -> Parsed {
        let (mut regex, mut depth) = self.atom(brackets)?;
        loop {
            // What is left of `a+ε` once it has been saved in an encoding that has no ε.
            if self.plus == Plus::Union
                && self
                    .scanner
                    .rest
                    .strip_prefix('+')
                    .is_some_and(|rest| rest.trim_start().starts_with('?'))
            {
                return Err(self.scanner.here(Cause::LostEpsilon));
            }
            regex = if self.scanner.eat(&["*", "^*", "^{*}"]) {
                Regex::Star(Box::new(regex))
            } else if self.scanner.eat(&["⁺", "^+", "^{+}"])
                || (self.at_repeat() && self.scanner.eat(&["+"]))
            {
                Regex::Plus(Box::new(regex))
            } else if self.scanner.eat(&["?"]) {
                Regex::Optional(Box::new(regex))
            } else if let Some(times) = self.exponent()? {
                Regex::Power(Box::new(regex), times)
            } else {
                return Ok((regex, depth));
            };
            depth = self.deeper(depth)?;
        }
    }

    fn exponent(&mut self) -> Result<Option<usize>, Problem> {
        let start = self.scanner.clone();
        let raised = self.scanner.take_while(|c| SUPERSCRIPTS.contains(c));
        if !raised.is_empty() {
            let mut digits =
                raised.chars().filter_map(|c| SUPERSCRIPTS.chars().position(|digit| digit == c));
            let times =
                digits.try_fold(0usize, |value, digit| value.checked_mul(10)?.checked_add(digit));
            return times.map(Some).ok_or_else(|| start.about(raised, Cause::NumberTooLarge));
        }
        if !self.scanner.eat(&["^"]) {
            return Ok(None);
        }
        let braced = self.scanner.eat(&["{"]);
        let times = self.scanner.number()?.filter(|_| !braced || self.scanner.eat(&["}"]));
        times.map(Some).ok_or_else(|| start.here(Cause::BadExponent))
    }

    fn atom(&mut self, brackets: usize) -> Parsed {
        self.atoms += 1;
        if self.atoms > MOST_ATOMS {
            return Err(TooLarge::Expression { most: MOST_ATOMS }.into());
        }
        let start = self.scanner.clone();
        let regex = if self.scanner.eat(&["("]) {
            let inner = self.union(self.deeper(brackets)?)?;
            return if self.scanner.eat(&[")"]) {
                Ok(inner)
            } else {
                Err(start.here(Cause::UnclosedBracket))
            };
        } else if self.scanner.eat(&self.epsilons) {
            Regex::Epsilon
        } else if self.scanner.eat(&["∅", "Ø", "ø", "{}"]) {
            Regex::Empty
        } else if self.scanner.eat(&["Σ"]) {
            Regex::Any
        } else if let Some(name) = self.scanner.quoted()? {
            if name.is_empty() { Regex::Epsilon } else { Regex::Symbol(self.alphabet.add(&name)) }
        } else {
            match self.scanner.peek().filter(|_| self.at_operand()) {
                Some(c) if RESERVED.contains(c) => {
                    return Err(start.here(Cause::MustQuote { symbol: c.to_string() }));
                }
                Some(c) => Regex::Symbol(self.alphabet.add(self.scanner.take(c.len_utf8()))),
                None => return Err(start.here(Cause::OperandMissing)),
            }
        };
        Ok((regex, 1))
    }
}

/// Reads all that is left to the scanner. New symbols are added to the alphabet.
pub fn scan_regex(scanner: Scanner, alphabet: &mut Alphabet, plus: Plus) -> Result<Regex, Problem> {
    let mut parser = Parser { scanner, epsilons: epsilons(alphabet), alphabet, plus, atoms: 0 };
    let (regex, _) = parser.union(0)?;
    if parser.scanner.rest.is_empty() {
        Ok(regex)
    } else {
        Err(parser.scanner.here(Cause::StrayBracket))
    }
}

/// The text with its comments blanked out, and its lines where they were. A line may go on only after
/// or before a union or inside brackets, since a title would otherwise be read as symbols.
fn without_comments(text: &str) -> Result<String, Problem> {
    let mut kept = String::new();
    let (mut open, mut last) = (0usize, None);
    for line in text.lines() {
        let before = without_comment(line);
        // `a + #` must not pass for `a+`.
        let line = if before.trim_end().ends_with('+') && line[before.len()..].trim() == "#" {
            line
        } else {
            before
        };
        let goes_on = open > 0
            || last.is_none_or(|c| "+|∪".contains(c))
            || line.trim_start().starts_with(['+', '|', '∪']);
        if !line.trim().is_empty() && !goes_on {
            return Err(Problem::of(text, line.trim(), Cause::SecondExpression));
        }
        last = line.trim_end().chars().next_back().or(last);
        let count =
            |bracket| line.split('"').step_by(2).flat_map(|part| part.matches(bracket)).count();
        open = (open + count('(')).saturating_sub(count(')'));
        kept.push_str(line);
        kept.push('\n');
    }
    Ok(kept)
}

/// The expression's alphabet is `alphabet` and then any other symbols that it uses.
pub fn read_expression(text: &str, alphabet: &Alphabet, plus: Plus) -> Result<Expression, Problem> {
    if text.len() > MOST_BYTES {
        return Err(TooLarge::Expression { most: MOST_ATOMS }.into());
    }
    let text = without_comments(&tidy(text))?;
    if text.trim().is_empty() {
        return Err(Cause::Blank.into());
    }
    let mut alphabet = alphabet.clone();
    let regex = scan_regex(Scanner::new(&text, &text), &mut alphabet, plus)?;
    Ok(Expression { regex, alphabet })
}

/// Whether the character is an operator or a constant here, or in other tools.
pub fn is_special(c: char) -> bool {
    OPERATORS.contains(c) || RESERVED.contains(c) || "(\"ελ∅ØøΣ".contains(c)
}

/// A symbol as expressions, grammars and conditions must have it.
pub fn write_operand(name: &str) -> String {
    let is_plain = |c: char| {
        !(is_special(c) || "<→⇒".contains(c) || c.is_whitespace() || is_combining_mark(c))
    };
    if name.parse().is_ok_and(is_plain) { name.to_owned() } else { quote(name) }
}

/// Appends an operand, kept apart from what it would otherwise run into.
pub fn push_operand(out: &mut String, operand: &str) {
    let is_formed = |token: &&str| {
        (1..token.len()).any(|at| out.ends_with(&token[..at]) && operand.starts_with(&token[at..]))
    };
    if SPELLED_EPSILON.iter().chain(&["\"\"", "->", "::="]).any(is_formed) {
        out.push(' ');
    }
    out.push_str(operand);
}

pub fn write_expression(regex: &Regex, alphabet: &Alphabet, plus: Plus) -> String {
    let binding = |regex: &Regex| match regex {
        Regex::Union(_) => 0,
        Regex::Concat(_) => 1,
        _ => 2,
    };
    let part = |inner: &Regex| {
        let text = write_expression(inner, alphabet, plus);
        if binding(inner) < binding(regex) { format!("({text})") } else { text }
    };
    match regex {
        Regex::Empty => "∅".to_owned(),
        Regex::Epsilon => "ε".to_owned(),
        Regex::Any => "Σ".to_owned(),
        Regex::Symbol(symbol) => write_operand(alphabet.name(*symbol)),
        Regex::Union(options) => options
            .iter()
            .map(part)
            .collect::<Vec<_>>()
            .join(if plus == Plus::Union { "+" } else { "|" }),
        Regex::Concat(factors) => factors.iter().fold(String::new(), |mut out, factor| {
            push_operand(&mut out, &part(factor));
            out
        }),
        Regex::Star(inner) => part(inner) + "*",
        Regex::Plus(inner) => part(inner) + "^+",
        Regex::Optional(inner) => part(inner) + "?",
        Regex::Power(inner, times) => format!("{}^{{{times}}}", part(inner)),
    }
}
