//! Conditions on words, compiled to a minimal DFA: each atom directly, and the connectives by products.

use super::complete::complete_dfa;
use super::explore::explore;
use super::minimise::{minimal_dfa, minimise};
use super::product::{Operation, product};
use super::regex::Regex;
use super::thompson::thompson;
use super::{Alphabet, Dfa, Limit, StateId, Symbol, TooLarge, Word};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Relation {
    pub const ALL: [Relation; 6] =
        [Self::Equal, Self::AtLeast, Self::AtMost, Self::NotEqual, Self::Greater, Self::Less];

    pub fn holds(self, left: u64, right: u64) -> bool {
        match self {
            Relation::Equal => left == right,
            Relation::NotEqual => left != right,
            Relation::Less => left < right,
            Relation::AtMost => left <= right,
            Relation::Greater => left > right,
            Relation::AtLeast => left >= right,
        }
    }

    pub fn negated(self) -> Relation {
        match self {
            Relation::Equal => Relation::NotEqual,
            Relation::NotEqual => Relation::Equal,
            Relation::Less => Relation::AtLeast,
            Relation::AtMost => Relation::Greater,
            Relation::Greater => Relation::AtMost,
            Relation::AtLeast => Relation::Less,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Measure {
    Length,
    /// Occurrences of a word that is not empty; overlaps count.
    Count(Word),
    /// The word as a numeral in this base. The empty word has no value, nor has one with other symbols.
    Value(u32),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comparison {
    pub measure: Measure,
    /// Never 0.
    pub modulus: Option<u64>,
    pub relation: Relation,
    pub number: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Condition {
    /// Of no parts, it holds for every word.
    And(Vec<Condition>),
    Or(Vec<Condition>),
    Not(Box<Condition>),
    StartsWith(Word),
    EndsWith(Word),
    Contains(Word),
    /// The word's symbols occur in this order, not necessarily side by side.
    Subsequence(Word),
    Matches(Regex),
    /// The symbol at a position, from 1 at the front or from -1 at the end, is or is not this one.
    /// False beyond the word.
    At {
        position: i64,
        equal: bool,
        symbol: Symbol,
    },
    Compare(Comparison),
}

impl Condition {
    pub fn compile(&self, alphabet: &Alphabet, limit: &Limit) -> Result<Dfa, TooLarge> {
        self.compile_part(alphabet, limit, &mut 0)
    }

    /// `work` counts the steps of the whole condition.
    fn compile_part(
        &self,
        alphabet: &Alphabet,
        limit: &Limit,
        work: &mut usize,
    ) -> Result<Dfa, TooLarge> {
        let symbols = alphabet.len();
        let dfa = match self {
            Condition::And(parts) => {
                return join(parts, Operation::Intersection, alphabet, limit, work);
            }
            Condition::Or(parts) => return join(parts, Operation::Union, alphabet, limit, work),
            Condition::Matches(regex) => minimal_dfa(&thompson(regex, symbols, limit)?, limit)?,
            Condition::Not(inner) => {
                complete_dfa(inner.compile_part(alphabet, limit, work)?).swapped()
            }
            Condition::StartsWith(word) => {
                let next = |&read: &usize, symbol| match word.get(read) {
                    Some(&expected) => Ok((symbol == expected).then_some(read + 1)),
                    None => Ok(Some(read)),
                };
                explore(symbols, 0, next, |&read| read == word.len(), limit)?.0
            }
            Condition::EndsWith(word) => suffix_matcher(word, symbols, limit)?,
            Condition::Contains(word) => {
                let mut dfa = suffix_matcher(word, symbols, limit)?;
                let found = StateId::new(word.len());
                dfa.symbols().for_each(|symbol| dfa.set_next(found, symbol, Some(found)));
                dfa
            }
            Condition::Subsequence(word) => {
                let next = |&found: &usize, symbol| {
                    Ok(Some(found + usize::from(word.get(found) == Some(&symbol))))
                };
                explore(symbols, 0, next, |&found| found == word.len(), limit)?.0
            }
            &Condition::At { position, equal, symbol } => {
                at(position, |s| (s == symbol) == equal, symbols, limit)?
            }
            Condition::Compare(comparison) => comparison.compile(alphabet, limit)?,
        };
        minimal(&dfa, limit, work)
    }
}

fn minimal(dfa: &Dfa, limit: &Limit, work: &mut usize) -> Result<Dfa, TooLarge> {
    // Minimising costs some tens of steps for each cell.
    let before =
        std::mem::replace(work, *work + 40 * dfa.state_count() * dfa.symbol_count().max(2));
    // The first test is bounded by its states alone.
    limit.check_steps(if before == 0 { 0 } else { *work })?;
    Ok(minimise(dfa).dfa)
}

fn join(
    parts: &[Condition],
    operation: Operation,
    alphabet: &Alphabet,
    limit: &Limit,
    work: &mut usize,
) -> Result<Dfa, TooLarge> {
    let mut joined = Dfa::new(alphabet.len());
    joined.add_state(false);
    if operation == Operation::Intersection {
        joined = complete_dfa(joined).swapped();
    }
    for (index, part) in parts.iter().enumerate() {
        let part = part.compile_part(alphabet, limit, work)?;
        joined = if index == 0 {
            part
        } else {
            let (both, _) = product(&joined, &part, |p, q| operation.accepts(p, q), limit)?;
            minimal(&both, limit, work)?
        };
    }
    Ok(joined)
}

/// State i: the longest prefix of the word that ends what was read has i symbols. The last accepts.
fn suffix_matcher(word: &[Symbol], symbols: usize, limit: &Limit) -> Result<Dfa, TooLarge> {
    limit.check_states(word.len() + 1, symbols)?;
    let mut dfa = Dfa::new(symbols);
    // Where the matcher would be had it not seen the first symbol.
    let mut fallback = dfa.initial;
    for matched in 0..=word.len() {
        let state = dfa.add_state(matched == word.len());
        for symbol in dfa.symbols() {
            dfa.set_next(state, symbol, dfa.next(fallback, symbol).or(Some(dfa.initial)));
        }
        if let Some(&symbol) = word.get(matched) {
            fallback = dfa.next(state, symbol).unwrap_or(dfa.initial);
            dfa.set_next(state, symbol, Some(StateId::new(matched + 1)));
        }
    }
    Ok(dfa)
}

fn at(
    position: i64,
    fits: impl Fn(Symbol) -> bool,
    symbols: usize,
    limit: &Limit,
) -> Result<Dfa, TooLarge> {
    let distance = position.unsigned_abs();
    if position > 0 {
        let next = |&read: &u64, symbol| {
            Ok((read + 1 != distance || fits(symbol)).then_some(distance.min(read + 1)))
        };
        return Ok(explore(symbols, 0, next, |&read| read == distance, limit)?.0);
    }
    // One bit for each of the last symbols, set where it fits.
    let windows = 1usize << distance.min(48);
    limit.check_states(windows, symbols)?;
    let next =
        |&window: &usize, symbol| Ok(Some((window * 2 + usize::from(fits(symbol))) % windows));
    Ok(explore(symbols, 0, next, |&window| window >= windows / 2, limit)?.0)
}

impl Comparison {
    fn compile(&self, alphabet: &Alphabet, limit: &Limit) -> Result<Dfa, TooLarge> {
        // All values above the number compare alike.
        let kept = |value: u128| match self.modulus {
            Some(modulus) => (value % u128::from(modulus)) as u64,
            None => value.min(u128::from(self.number.saturating_add(1))) as u64,
        };
        let holds = |value| self.relation.holds(value, self.number);
        let symbols = alphabet.len();
        Ok(match &self.measure {
            Measure::Length => {
                explore(
                    symbols,
                    0,
                    |&length, _| Ok(Some(kept(u128::from(length) + 1))),
                    |&n| holds(n),
                    limit,
                )?
                .0
            }
            Measure::Count(word) => {
                let matcher = suffix_matcher(word, symbols, limit)?;
                let next = |&(state, count): &(StateId, u64), symbol| {
                    let counted =
                        |to| (to, kept(u128::from(count) + u128::from(matcher.is_accepting(to))));
                    Ok(matcher.next(state, symbol).map(counted))
                };
                explore(symbols, (matcher.initial, 0), next, |&(_, count)| holds(count), limit)?.0
            }
            &Measure::Value(base) => {
                let digits: Vec<_> =
                    alphabet.names().iter().map(|name| digit(name, base)).collect();
                let next = |value: &Option<u64>, symbol: Symbol| {
                    let shifted = u128::from(value.unwrap_or(0)) * u128::from(base);
                    Ok(digits[symbol.index()].map(|digit| Some(kept(shifted + u128::from(digit)))))
                };
                explore(symbols, None, next, |value| value.is_some_and(holds), limit)?.0
            }
        })
    }
}

/// The value of a symbol as a digit of a base from 2 to 36.
pub fn digit(name: &str, base: u32) -> Option<u32> {
    name.parse::<char>().ok()?.to_digit(base)
}
