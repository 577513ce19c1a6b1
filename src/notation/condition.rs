//! Conditions: `count(01) >= 2 and ends_with(11)`.

use super::decode::tidy;
use super::dialect::MOST_WARNINGS;
use super::expression::{MOST_ATOMS, Plus, is_special, read_pattern};
use super::markup::without_markup;
use super::quoting::epsilons;
use super::scanner::Scanner;
use super::signs::EPSILON_SIGNS;
use super::term::vocabulary::{
    english_keyword, folded, known_name, leading_sign, portuguese_keyword,
};
use super::{Cause, Problem, nearest};
use crate::automata::condition::{Comparison, Condition, Measure, Relation};
use crate::automata::regex::MOST_DEPTH;
use crate::automata::{Alphabet, Symbol, TooLarge, Word};

const TESTS: [&str; 9] = [
    "starts_with",
    "ends_with",
    "contains",
    "subsequence",
    "matches",
    "at",
    "length",
    "count",
    "value",
];
const MEASURES: [&str; 3] = ["length", "count", "value"];
const RELATIONS: [(&[&str], Relation); 6] = [
    (&["==", "="], Relation::Equal),
    (&["!=", "≠"], Relation::NotEqual),
    (&["<=", "≤"], Relation::AtMost),
    (&[">=", "≥"], Relation::AtLeast),
    (&["<"], Relation::Less),
    (&[">"], Relation::Greater),
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Predicate {
    pub condition: Condition,
    pub alphabet: Alphabet,
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    alphabet: Alphabet,
    /// Empty if no alphabet was given. Then `value` brings its digits.
    known: &'a Alphabet,
    warnings: &'a mut Vec<Problem>,
    /// Classes and counts make a pattern larger than its text, and each copies the alphabet.
    pattern_atoms: usize,
    plus: Plus,
    epsilons: Vec<&'static str>,
}

impl<'a> Parser<'a> {
    fn name(&mut self) -> &'a str {
        self.scanner.take_while(|c| c.is_alphabetic() || c == '_')
    }

    /// Takes a connective or an operator, in any of its spellings.
    fn keyword(&mut self, keyword: &str) -> bool {
        if let Some((sign, length)) = leading_sign(self.scanner.rest)
            && sign == keyword
        {
            self.scanner.take(length);
            return true;
        }
        self.name_if(|name| {
            english_keyword(name).or_else(|| portuguese_keyword(name)) == Some(keyword)
        })
    }

    fn name_if(&mut self, is_wanted: impl Fn(&str) -> bool) -> bool {
        let before = self.scanner.clone();
        let name = self.name();
        let found = !name.is_empty() && is_wanted(name);
        if !found {
            self.scanner = before;
        }
        found
    }

    /// Takes `w`, the word of which the condition speaks, with what stands around it.
    fn subject(&mut self, before: &str, after: &str) -> bool {
        let start = self.scanner.clone();
        let found = [before, "w", after].into_iter().all(|part| self.scanner.eat(&[part]));
        if !found {
            self.scanner = start;
        }
        found
    }

    /// After `w`: `in "EXPRESSION"`, or `= WORD`.
    fn about_subject(&mut self) -> Result<Condition, Problem> {
        if self.keyword("∈") {
            return self.pattern();
        }
        let is_equal = self.scanner.eat(RELATIONS[0].0);
        if !is_equal && !self.scanner.eat(RELATIONS[1].0) {
            return Err(self.expected("in, ==, !="));
        }
        let mut word = Vec::new();
        loop {
            let start = self.scanner.rest;
            word.extend(self.symbol()?);
            if self.has_passed_a_gap(start) {
                break;
            }
        }
        let (measure, number) = (Measure::Length, word.len() as u64);
        let length = Comparison { measure, modulus: None, relation: Relation::Equal, number };
        let equal = Condition::And(vec![Condition::StartsWith(word), Condition::Compare(length)]);
        Ok(if is_equal { equal } else { Condition::Not(Box::new(equal)) })
    }

    /// Whether what was taken since `start` is followed by a space, a closing bracket or the end.
    fn has_passed_a_gap(&self, start: &str) -> bool {
        let taken = &start[..start.len() - self.scanner.rest.len()];
        taken.ends_with(char::is_whitespace) || self.scanner.peek().is_none_or(|c| c == ')')
    }

    fn require(&mut self, token: &str) -> Result<(), Problem> {
        if self.scanner.eat(&[token]) { Ok(()) } else { Err(self.expected(token)) }
    }

    fn expected(&self, what: &str) -> Problem {
        self.scanner.here(Cause::Expected { what: what.to_owned() })
    }

    fn disjunction(&mut self, depth: usize) -> Result<Condition, Problem> {
        let one_or = |mut parts: Vec<_>, join: fn(_) -> _| {
            if parts.len() == 1 { parts.remove(0) } else { join(parts) }
        };
        let mut options = Vec::new();
        while options.is_empty() || self.keyword("or") {
            let mut parts = vec![self.operand(depth)?];
            while self.keyword("and") {
                parts.push(self.operand(depth)?);
            }
            options.push(one_or(parts, Condition::And));
        }
        Ok(one_or(options, Condition::Or))
    }

    fn operand(&mut self, depth: usize) -> Result<Condition, Problem> {
        if depth >= MOST_DEPTH {
            return Err(self.scanner.here(Cause::TooDeep { most: MOST_DEPTH }));
        }
        if self.keyword("not") {
            return Ok(Condition::Not(Box::new(self.operand(depth + 1)?)));
        }
        if self.scanner.eat(&["("]) {
            let inner = self.disjunction(depth + 1)?;
            return self.require(")").map(|()| inner);
        }
        if self.subject("|", "|") {
            let counted = if self.scanner.eat(&["_"]) { self.symbol()? } else { None };
            return self.comparison(counted.map_or(Measure::Length, |it| Measure::Count(vec![it])));
        }
        let name = self.name();
        match known_name(name).unwrap_or(name) {
            "true" => Ok(Condition::And(Vec::new())),
            "false" => Ok(Condition::Or(Vec::new())),
            "w" => self.about_subject(),
            "subsequence" => self.argument(Self::word).map(Condition::Subsequence),
            "starts_with" => self.argument(Self::word).map(Condition::StartsWith),
            "ends_with" => self.argument(Self::word).map(Condition::EndsWith),
            "contains" => self.argument(Self::word).map(Condition::Contains),
            "matches" => self.argument(Self::pattern),
            "at" => self.at(),
            "length" => {
                self.subject("(", ")");
                self.comparison(Measure::Length)
            }
            "count" => self.argument(Self::counted).and_then(|measure| self.comparison(measure)),
            "value" => self.argument(Self::base).and_then(|measure| self.comparison(measure)),
            "" => Err(self.expected(&TESTS.join(", "))),
            _ => Err(self.scanner.about(
                name,
                Cause::UnknownTest { name: name.to_owned(), nearest: nearest(name, TESTS) },
            )),
        }
    }

    fn argument<T>(&mut self, read: fn(&mut Self) -> Result<T, Problem>) -> Result<T, Problem> {
        self.require("(")?;
        let value = read(self)?;
        if self.subject(",", ")") { Ok(value) } else { self.require(")").map(|()| value) }
    }

    fn is_foreign(&self, c: char) -> bool {
        !self.known.is_empty() && self.known.find(&c.to_string()).is_none()
    }

    /// The next symbol, or none for ε.
    fn symbol(&mut self) -> Result<Option<Symbol>, Problem> {
        match (self.scanner.quoted()?, self.scanner.peek()) {
            (Some(name), _) => Ok((!name.is_empty()).then(|| self.alphabet.add(&name))),
            _ if self.scanner.eat(&self.epsilons) => Ok(None),
            (_, Some(c)) if EPSILON_SIGNS.contains(c) && self.is_foreign(c) => {
                self.scanner.take(c.len_utf8());
                Ok(None)
            }
            (_, Some(c)) if c == ',' || (is_special(c) && !")#".contains(c)) => {
                Err(self.scanner.here(Cause::MustQuote { symbol: c.to_string() }))
            }
            (_, Some(c)) if c != ')' => {
                Ok(Some(self.alphabet.add(self.scanner.take(c.len_utf8()))))
            }
            _ => Err(self.scanner.here(Cause::OneSymbolWanted)),
        }
    }

    fn word(&mut self) -> Result<Word, Problem> {
        let mut word = Vec::new();
        while self.scanner.peek().is_some_and(|c| c != ')') {
            let after_comma = self.scanner.rest.strip_prefix(',').map(str::trim_start);
            if after_comma.is_some_and(|rest| rest.starts_with("w)"))
                && self.alphabet.find("w").is_none()
            {
                break;
            }
            let before = self.scanner.rest;
            word.extend(self.symbol()?);
            let taken = &before[..before.len() - self.scanner.rest.len()];
            let rest = self.scanner.rest;
            if taken.ends_with(' ')
                && let Some(word) = ["or ", "and "].into_iter().find(|word| rest.starts_with(word))
            {
                let word = &rest[..word.len() - 1];
                return Err(self
                    .scanner
                    .about(word, Cause::ConnectiveInWord { word: word.to_owned() }));
            }
        }
        Ok(word)
    }

    fn counted(&mut self) -> Result<Measure, Problem> {
        let word = self.word()?;
        if word.is_empty() {
            Err(self.scanner.here(Cause::EmptyCount))
        } else {
            Ok(Measure::Count(word))
        }
    }

    fn pattern(&mut self) -> Result<Condition, Problem> {
        let start = self.scanner.clone();
        let pattern = self.scanner.quoted()?.ok_or_else(|| self.expected("\""))?;
        let written = self.scanner.since(start.rest);
        let placed = |problem: Problem| start.about(written, problem.cause);
        let reading =
            read_pattern(&pattern, self.known, &self.alphabet, self.plus).map_err(placed)?;
        let room = MOST_WARNINGS.saturating_sub(self.warnings.len());
        self.warnings.extend(reading.warnings.into_iter().take(room).map(placed));
        self.alphabet = reading.value.alphabet;
        self.pattern_atoms += reading.value.regex.size() + self.alphabet.len();
        if self.pattern_atoms > MOST_ATOMS {
            return Err(TooLarge::Expression { most: MOST_ATOMS }.into());
        }
        Ok(Condition::Matches(reading.value.regex))
    }

    fn base(&mut self) -> Result<Measure, Problem> {
        let start = self.scanner.clone();
        let base = self
            .scanner
            .number()?
            .filter(|base| (2..=36).contains(base))
            .ok_or_else(|| start.here(Cause::BadBase))?;
        for digit in (0..base)
            .filter_map(|digit| char::from_digit(digit, base))
            .filter(|_| self.known.is_empty())
        {
            self.alphabet.add(&digit.to_string());
        }
        Ok(Measure::Value(base))
    }

    fn number(&mut self) -> Result<u64, Problem> {
        let compared = MEASURES.iter().any(|measure| self.scanner.rest.starts_with(measure));
        let missing = if compared { Cause::NotRegular } else { Cause::NumberMissing };
        self.scanner.number()?.ok_or_else(|| self.scanner.here(missing))
    }

    fn positive(&mut self) -> Result<u64, Problem> {
        let start = self.scanner.clone();
        Some(self.number()?)
            .filter(|&number| number > 0)
            .ok_or_else(|| start.here(Cause::ZeroNotAllowed))
    }

    fn at(&mut self) -> Result<Condition, Problem> {
        let position = self.argument(|parser| {
            let sign = if parser.scanner.eat(&["-"]) { -1 } else { 1 };
            Ok(sign * i64::try_from(parser.positive()?).unwrap_or(i64::MAX))
        })?;
        let equal = self.scanner.eat(RELATIONS[0].0);
        if !equal && !self.scanner.eat(RELATIONS[1].0) {
            return Err(self.expected("==, !="));
        }
        let start = self.scanner.clone();
        let symbol = self.symbol()?;
        // A letter that touches the symbol would otherwise pass for the start of `and` or `or`.
        let (Some(symbol), true) = (symbol, self.has_passed_a_gap(start.rest)) else {
            return Err(start.here(Cause::OneSymbolWanted));
        };
        Ok(Condition::At { position, equal, symbol })
    }

    fn comparison(&mut self, measure: Measure) -> Result<Condition, Problem> {
        let start = self.scanner.clone();
        self.name_if(|name| matches!(name, "is" | "é" | "e"));
        for (number, spellings) in [(0, ["even", "par"]), (1, ["odd", "impar"])] {
            if self.name_if(|name| spellings.contains(&folded(name).as_str())) {
                let (modulus, relation) = (Some(2), Relation::Equal);
                return Ok(Condition::Compare(Comparison { measure, modulus, relation, number }));
            }
        }
        self.scanner = start;
        let modulus = if self.keyword("%") { Some(self.positive()?) } else { None };
        let relation = RELATIONS
            .iter()
            .find(|(tokens, _)| self.scanner.eat(tokens))
            .map(|&(_, relation)| relation);
        let relation = relation.ok_or_else(|| self.expected("==, !=, <, <=, >, >="))?;
        Ok(Condition::Compare(Comparison { measure, modulus, relation, number: self.number()? }))
    }
}

/// The condition's alphabet is `alphabet` and then any other symbols that it names.
pub fn read_condition(
    text: &str,
    alphabet: &Alphabet,
    plus: Plus,
    warnings: &mut Vec<Problem>,
) -> Result<Predicate, Problem> {
    if text.len() > MOST_ATOMS {
        return Err(TooLarge::Expression { most: MOST_ATOMS }.into());
    }
    let text = tidy(text);
    let text = &*without_markup(&text, alphabet);
    let scanner = Scanner::new(text, text);
    let mut parser = Parser {
        scanner,
        alphabet: alphabet.clone(),
        known: alphabet,
        warnings,
        pattern_atoms: 0,
        plus,
        epsilons: epsilons(alphabet),
    };
    let condition = parser.disjunction(0)?;
    if !parser.scanner.rest.is_empty() {
        return Err(parser.expected("and, or"));
    }
    Ok(Predicate { condition, alphabet: parser.alphabet })
}
