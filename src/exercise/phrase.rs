//! A condition as the end of the sentence "the words that …".

use crate::automata::Alphabet;
use crate::automata::condition::{Comparison, Condition, Measure, Relation};
use crate::notation::expression::{Plus, write_expression};
use crate::notation::word::write_word;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "phrase", rename_all = "kebab-case")]
pub enum Phrase {
    And {
        first: Box<Phrase>,
        second: Box<Phrase>,
    },
    Or {
        first: Box<Phrase>,
        second: Box<Phrase>,
    },
    /// A connective inside another.
    Bracketed {
        inner: Box<Phrase>,
    },
    Starts {
        word: String,
        not: bool,
    },
    Ends {
        word: String,
        not: bool,
    },
    Contains {
        word: String,
        not: bool,
    },
    Subsequence {
        word: String,
        not: bool,
    },
    /// `true`, or with `not`, `false`.
    Anything {
        not: bool,
    },
    Matches {
        expression: String,
        not: bool,
    },
    At {
        position: u64,
        from_end: bool,
        symbol: String,
        equal: bool,
        not: bool,
    },
    Length {
        amount: Amount,
        count: u64,
        not: bool,
    },
    LengthParity {
        even: bool,
    },
    CountParity {
        word: String,
        even: bool,
    },
    Count {
        amount: Amount,
        count: u64,
        word: String,
        not: bool,
    },
    Value {
        base: u32,
        relation: Relation,
        number: u64,
        not: bool,
    },
    Remainder {
        measure: Quantity,
        remainder: Remainder,
        not: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "amount", rename_all = "kebab-case")]
pub enum Amount {
    Compared { relation: Relation, number: u64 },
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "quantity", rename_all = "kebab-case")]
pub enum Quantity {
    Length,
    Count { word: String },
    Value { base: u32 },
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "remainder", rename_all = "kebab-case")]
pub enum Remainder {
    Even,
    Odd,
    Multiple { modulus: u64, not: bool },
    Leaves { modulus: u64, relation: Relation, number: u64 },
}

impl Phrase {
    pub fn of(condition: &Condition, alphabet: &Alphabet) -> Phrase {
        Phrase::signed(condition, false, alphabet)
    }

    /// Negation is pushed down to the clauses, where a language can say it plainly.
    fn signed(condition: &Condition, not: bool, alphabet: &Alphabet) -> Phrase {
        let written = |word| write_word(word, alphabet);
        match condition {
            Condition::Not(inner) => Phrase::signed(inner, !not, alphabet),
            Condition::And(parts) | Condition::Or(parts) => {
                let both = matches!(condition, Condition::And(_)) != not;
                let bracketed = |part| match Phrase::signed(part, not, alphabet) {
                    inner @ (Phrase::And { .. } | Phrase::Or { .. }) => {
                        Phrase::Bracketed { inner: Box::new(inner) }
                    }
                    clause => clause,
                };
                // A "not" would seem to reach over the clauses after it, so it goes last.
                let mut clauses: Vec<Phrase> = parts.iter().map(bracketed).collect();
                clauses.sort_by_key(Phrase::is_negative);
                Phrase::joined(&clauses, both)
            }
            Condition::StartsWith(word) => Phrase::Starts { word: written(word), not },
            Condition::EndsWith(word) => Phrase::Ends { word: written(word), not },
            Condition::Contains(word) => Phrase::Contains { word: written(word), not },
            Condition::Subsequence(word) => Phrase::Subsequence { word: written(word), not },
            Condition::Matches(regex) => {
                Phrase::Matches { expression: write_expression(regex, alphabet, Plus::Union), not }
            }
            &Condition::At { position, equal, symbol } => {
                let symbol = alphabet.name(symbol).to_owned();
                Phrase::At {
                    position: position.unsigned_abs(),
                    from_end: position < 0,
                    symbol,
                    equal,
                    not,
                }
            }
            Condition::Compare(comparison) => Phrase::compared(comparison, not, alphabet),
        }
    }

    fn is_negative(&self) -> bool {
        match *self {
            Phrase::Starts { not, .. }
            | Phrase::Ends { not, .. }
            | Phrase::Contains { not, .. }
            | Phrase::Subsequence { not, .. }
            | Phrase::Matches { not, .. }
            | Phrase::At { not, .. }
            | Phrase::Length { not, .. }
            | Phrase::Count { not, .. }
            | Phrase::Value { not, .. }
            | Phrase::Remainder { not, .. } => not,
            _ => false,
        }
    }

    /// Halved each time, so that a long list does not nest deeply.
    fn joined(clauses: &[Phrase], both: bool) -> Phrase {
        if clauses.len() < 2 {
            return clauses.first().cloned().unwrap_or(Phrase::Anything { not: !both });
        }
        let (first, second) = clauses.split_at(clauses.len() / 2);
        let [first, second] = [first, second].map(|half| Box::new(Phrase::joined(half, both)));
        if both { Phrase::And { first, second } } else { Phrase::Or { first, second } }
    }

    fn compared(comparison: &Comparison, not: bool, alphabet: &Alphabet) -> Phrase {
        let Comparison { ref measure, modulus, mut relation, number } = *comparison;
        // The empty word has no value, so there "not equal" is not the negation of "equal".
        let numeral = matches!(measure, Measure::Value(_));
        if not && !numeral {
            relation = relation.negated();
        }
        let not = not && numeral;
        let measure = match measure {
            Measure::Length => Quantity::Length,
            Measure::Count(word) => Quantity::Count { word: write_word(word, alphabet) },
            &Measure::Value(base) => Quantity::Value { base },
        };
        let Some(modulus) = modulus else {
            let unequal = relation == Relation::NotEqual;
            let plain = if unequal { Relation::Equal } else { relation };
            let (amount, count) = (Amount::Compared { relation: plain, number }, number);
            return match measure {
                Quantity::Length => Phrase::Length { amount, count, not: unequal },
                Quantity::Count { word } => Phrase::Count { amount, count, word, not: unequal },
                Quantity::Value { base } => Phrase::Value { base, relation, number, not },
            };
        };
        let remainder = match (modulus, relation, number) {
            (2, Relation::Equal, 0) | (2, Relation::NotEqual, 1) => Remainder::Even,
            (2, Relation::Equal, 1) | (2, Relation::NotEqual, 0) => Remainder::Odd,
            (_, Relation::Equal | Relation::NotEqual, 0) => {
                Remainder::Multiple { modulus, not: relation != Relation::Equal }
            }
            _ => Remainder::Leaves { modulus, relation, number },
        };
        let even = remainder == Remainder::Even;
        match (measure, even || remainder == Remainder::Odd) {
            (Quantity::Length, true) => Phrase::LengthParity { even },
            (Quantity::Count { word }, true) => Phrase::CountParity { word, even },
            (measure, _) => Phrase::Remainder { measure, remainder, not },
        }
    }
}
