//! Words whose exponents are sums of variables, and the Presburger formula that says that such a word is
//! in a language. Everything here gives `None` for what is beyond that arithmetic.

use super::{Binary, Number, Piece, Position, SetLanguage, Test, Unary, Values};
use crate::automata::presburger::{Formula, Linear, Variable};
use crate::automata::{Budget, Symbol, Word};
use std::cmp::Ordering;

const MOST_BLOCKS: usize = 40;
const MOST_DEFINITIONS: usize = 30;
/// Writing a formula costs about this many steps for each pair of a block and a piece.
const STEPS_PER_PAIR: usize = 50;
const LARGEST_MODULUS: i128 = 1 << 60;
const LONGEST_BASE: i128 = 40;

/// A short word, repeated.
#[derive(Clone, Debug)]
pub struct Block {
    pub base: Word,
    pub times: Linear,
}

impl Block {
    pub fn run(symbol: Symbol, times: Linear) -> Block {
        Block { base: vec![symbol], times }
    }
}

/// The symbols for which `counts` holds.
fn counted(blocks: &[Block], counts: impl Fn(Symbol) -> bool) -> Linear {
    blocks.iter().fold(Linear::default(), |sum, block| {
        sum + &block.times * block.base.iter().filter(|&&symbol| counts(symbol)).count() as i128
    })
}

pub fn total_length(blocks: &[Block]) -> Linear {
    counted(blocks, |_| true)
}

fn product(left: &Linear, right: &Linear) -> Option<Linear> {
    left.as_constant().map(|it| right * it).or_else(|| right.as_constant().map(|it| left * it))
}

/// Each run's symbol, start and end, with neighbours of one symbol joined.
fn placed(blocks: &[Block]) -> Option<Vec<(Symbol, Linear, Linear)>> {
    let mut runs: Vec<(Symbol, Linear, Linear)> = Vec::new();
    for block in blocks {
        let [symbol] = block.base[..] else { return None };
        let start = runs.last().map(|last| last.2.clone()).unwrap_or_default();
        match runs.last_mut() {
            Some(last) if last.0 == symbol => last.2 = start + &block.times,
            _ => runs.push((symbol, start.clone(), start + &block.times)),
        }
    }
    (runs.len() <= MOST_BLOCKS).then_some(runs)
}

/// Two words are equal if each symbol is as frequent in both, and runs of different symbols never overlap.
fn same_word(first: &[Block], second: &[Block]) -> Option<Formula> {
    let (first_runs, second_runs) = (placed(first)?, placed(second)?);
    let mut symbols: Word = first_runs.iter().chain(&second_runs).map(|run| run.0).collect();
    symbols.sort_unstable();
    symbols.dedup();
    let as_frequent = |symbol| {
        Formula::equal(counted(first, |it| it == symbol), counted(second, |it| it == symbol))
    };
    let mut parts: Vec<Formula> = symbols.into_iter().map(as_frequent).collect();
    for (symbol, start, end) in &first_runs {
        for (_, from, to) in second_runs.iter().filter(|run| run.0 != *symbol) {
            let apart = [(end, from), (to, start), (end, start), (to, from)];
            parts.push(Formula::any(apart.map(|(left, right)| Formula::at_most(left, right))));
        }
    }
    Some(Formula::all(parts))
}

/// What the variables of a pattern or a condition stand for.
#[derive(Clone, Copy)]
struct Scope<'a> {
    numbers: &'a [Linear],
    /// The language's one word variable. Only its symbols can be counted.
    word: Option<&'a [Block]>,
}

pub struct Translator<'a> {
    variables: usize,
    /// What the helping variables are. Whatever values the others have, these can be met.
    definitions: Vec<Formula>,
    budget: &'a Budget<'a>,
}

impl<'a> Translator<'a> {
    /// The caller keeps the first `taken` variables for itself.
    pub fn new(taken: usize, budget: &'a Budget<'a>) -> Translator<'a> {
        Translator { variables: taken, definitions: Vec::new(), budget }
    }

    pub fn new_variable(&mut self) -> Linear {
        self.variables += 1;
        Variable(self.variables - 1).into()
    }

    /// What must be said of the variables that [`Translator::word`] has brought in.
    pub fn definitions(&self) -> Formula {
        Formula::all(self.definitions.clone())
    }

    /// The sum, or 0 if it is negative.
    fn positive_part(&mut self, sum: Linear) -> Linear {
        let part = self.new_variable();
        let (is_sum, is_zero) = (Formula::equal(&part, &sum), Formula::equal(&part, 0));
        self.definitions.push(Formula::choice(Formula::at_most(0, sum), is_sum, is_zero));
        part
    }

    fn new_integer(&mut self) -> Linear {
        let (above, below) = (self.new_variable(), self.new_variable());
        self.definitions.push(Formula::any([Formula::equal(&above, 0), Formula::equal(&below, 0)]));
        above - below
    }

    fn quotient(&mut self, sum: &Linear, divisor: &Linear) -> Option<Linear> {
        let divisor = divisor.as_constant().filter(|&it| it > 0)?;
        let quotient = if sum.is_natural() { self.new_variable() } else { self.new_integer() };
        let left = sum.clone() - &quotient * divisor;
        self.definitions.extend([Formula::at_most(0, &left), Formula::less(left, divisor)]);
        Some(quotient)
    }

    fn binary(&mut self, operation: Binary, left: Linear, right: Linear) -> Option<Linear> {
        Some(match operation {
            Binary::Add => left + right,
            Binary::Subtract => left - right,
            Binary::Multiply => product(&left, &right)?,
            Binary::Divide => self.quotient(&left, &right)?,
            Binary::Remainder => left.clone() - product(&self.quotient(&left, &right)?, &right)?,
            Binary::Min => left.clone() - self.positive_part(left - right),
            Binary::Max => right.clone() + self.positive_part(left - right),
            Binary::Power if right.as_constant() == Some(1) => left,
            Binary::Power | Binary::Gcd => return None,
        })
    }

    fn number(&mut self, number: &Number, scope: Scope) -> Option<Linear> {
        if let Ok(value) = Values::new(&[], self.budget).number(number) {
            return Some(value.into());
        }
        self.budget.spend(1).ok()?;
        if self.definitions.len() > MOST_DEFINITIONS {
            return None;
        }
        let count = |pattern: &[Piece], counts: &dyn Fn(Symbol) -> bool| {
            pattern.iter().try_fold(Linear::default(), |sum, piece| match piece {
                Piece::Symbol(symbol) => Some(sum + i128::from(counts(*symbol))),
                Piece::Power(..) => None,
                _ => Some(sum + counted(scope.word?, counts)),
            })
        };
        match number {
            Number::Variable(index) => scope.numbers.get(*index).cloned(),
            Number::Unary(Unary::Abs, inner) => {
                let inner = self.number(inner, scope)?;
                Some(&self.positive_part(inner.clone()) * 2 - inner)
            }
            Number::Binary(operation, left, right) => {
                let (left, right) = (self.number(left, scope)?, self.number(right, scope)?);
                self.binary(*operation, left, right)
            }
            Number::Length(pattern) => count(pattern, &|_| true),
            Number::Count(part, whole) => match part[..] {
                [Piece::Symbol(symbol)] => count(whole, &|it| it == symbol),
                _ => None,
            },
            Number::Choice(test, then, otherwise) => {
                let (test, value) = (self.test(test, scope)?, self.new_integer());
                let then = Formula::equal(&value, self.number(then, scope)?);
                let otherwise = Formula::equal(&value, self.number(otherwise, scope)?);
                self.definitions.push(Formula::choice(test, then, otherwise));
                Some(value)
            }
            Number::Constant(_) | Number::Unary(..) => None,
        }
    }

    fn test(&mut self, test: &Test, scope: Scope) -> Option<Formula> {
        let mut each = |parts: &[Test]| {
            parts.iter().map(|it| self.test(it, scope)).collect::<Option<Vec<_>>>()
        };
        match test {
            Test::All(parts) => each(parts).map(Formula::all),
            Test::Any(parts) => each(parts).map(Formula::any),
            Test::Not(inner) => self.test(inner, scope).map(Formula::negated),
            Test::Occurs(Position::Anywhere, part, whole) => {
                let count = self.number(&Number::Count(part.clone(), whole.clone()), scope)?;
                Some(Formula::less(0, count))
            }
            Test::Compare(
                Number::Binary(Binary::Remainder, sum, divisor),
                [Ordering::Equal],
                Number::Constant(left),
            ) if let Number::Constant(divisor @ 1..=LARGEST_MODULUS) = **divisor
                && (0..divisor).contains(left) =>
            {
                Some(Formula::Multiple(self.number(sum, scope)? - *left, divisor))
            }
            Test::Compare(left, orders, right) => {
                let (left, right) = (self.number(left, scope)?, self.number(right, scope)?);
                let holds = |order: &Ordering| match order {
                    Ordering::Less => Formula::less(&left, &right),
                    Ordering::Equal => Formula::equal(&left, &right),
                    Ordering::Greater => Formula::less(&right, &left),
                };
                // One atom is cheaper than two.
                let all = [Ordering::Less, Ordering::Equal, Ordering::Greater];
                Some(match orders {
                    [only] => holds(only),
                    _ => Formula::all(
                        all.iter().filter(|it| !orders.contains(it)).map(|it| holds(it).negated()),
                    ),
                })
            }
            _ => Values::new(&[], self.budget).test(test).ok().map(Formula::Constant),
        }
    }

    fn power(base: Vec<Block>, times: Linear) -> Option<Vec<Block>> {
        let Some(symbol) = base.first().map(|first| first.base[0]) else { return Some(base) };
        if base.iter().all(|block| block.base == [symbol]) {
            return Some(vec![Block::run(symbol, product(&total_length(&base), &times)?)]);
        }
        let few = 0..=(MOST_BLOCKS / 2 / base.len()) as i128;
        if let Some(times) = times.as_constant().filter(|times| few.contains(times)) {
            return Some((0..times).flat_map(|_| base.clone()).collect());
        }
        let mut word = Word::new();
        for block in &base {
            let times = block.times.as_constant().filter(|it| (0..=LONGEST_BASE).contains(it))?;
            word.extend(block.base.repeat(times as usize));
        }
        (1..=LONGEST_BASE)
            .contains(&(word.len() as i128))
            .then(|| vec![Block { base: word, times }])
    }

    /// The pattern's word, and when it has a value.
    pub fn word(&mut self, pattern: &[Piece], numbers: &[Linear]) -> Option<(Vec<Block>, Formula)> {
        if pattern.len() > MOST_BLOCKS {
            return None;
        }
        let (mut blocks, mut needs) = (Vec::new(), Vec::new());
        for piece in pattern {
            match piece {
                Piece::Symbol(symbol) => blocks.push(Block::run(*symbol, 1.into())),
                Piece::Power(base, exponent) => {
                    let times = self.number(exponent, Scope { numbers, word: None })?;
                    let (base, is_defined) = self.word(base, numbers)?;
                    needs.push(Formula::at_most(0, &times));
                    needs.push(Formula::any([Formula::equal(&times, 0), is_defined]));
                    blocks.extend(Translator::power(base, times)?);
                }
                Piece::Variable(_) | Piece::ReversedVariable(_) => return None,
            }
        }
        (blocks.len() <= MOST_BLOCKS).then(|| (blocks, Formula::all(needs)))
    }

    /// The most runs that a word of the language can have.
    pub fn pattern_runs(&self, language: &SetLanguage) -> Option<usize> {
        let mut apart = Translator::new(0, self.budget);
        let numbers: Vec<Linear> =
            (0..language.number_variables).map(|_| apart.new_variable()).collect();
        Some(placed(&apart.word(&language.pattern, &numbers)?.0)?.len())
    }

    /// "The word is in the language."
    pub fn member(&mut self, language: &SetLanguage, word: &[Block]) -> Option<Formula> {
        self.budget.spend(STEPS_PER_PAIR * word.len() * language.pattern.len()).ok()?;
        let (first, outer) = (self.variables, std::mem::take(&mut self.definitions));
        let numbers: Vec<Linear> =
            (0..language.number_variables).map(|_| self.new_variable()).collect();
        let mut parts = Vec::new();
        let scope = Scope { numbers: &numbers, word: language.is_any_word().then_some(word) };
        if scope.word.is_none() {
            let (pattern, is_defined) = self.word(&language.pattern, &numbers)?;
            parts.extend([is_defined, same_word(&pattern, word)?]);
        }
        parts.push(self.test(&language.condition, scope)?);
        parts.extend(std::mem::replace(&mut self.definitions, outer));
        Some((first..self.variables).map(Variable).fold(Formula::all(parts), Formula::for_some))
    }
}

impl SetLanguage {
    /// Whether the pattern is just a word variable, so that the condition says everything.
    pub fn is_any_word(&self) -> bool {
        matches!(self.pattern[..], [Piece::Variable(_) | Piece::ReversedVariable(_)])
    }
}
