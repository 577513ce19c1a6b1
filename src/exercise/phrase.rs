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
    },
    Count {
        amount: Amount,
        count: u64,
        word: String,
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
    Leaves { modulus: u64, amount: Amount },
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
                Phrase::joined(parts, both, &|part| match Phrase::signed(part, not, alphabet) {
                    inner @ (Phrase::And { .. } | Phrase::Or { .. }) => {
                        Phrase::Bracketed { inner: Box::new(inner) }
                    }
                    clause => clause,
                })
            }
            Condition::StartsWith(word) => Phrase::Starts { word: written(word), not },
            Condition::EndsWith(word) => Phrase::Ends { word: written(word), not },
            Condition::Contains(word) => Phrase::Contains { word: written(word), not },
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

    /// Halved each time, so that a long list does not nest deeply.
    fn joined(parts: &[Condition], both: bool, clause: &dyn Fn(&Condition) -> Phrase) -> Phrase {
        if parts.len() < 2 {
            return clause(&parts[0]);
        }
        let (first, second) = parts.split_at(parts.len() / 2);
        let [first, second] =
            [first, second].map(|half| Box::new(Phrase::joined(half, both, clause)));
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
        let amount = Amount::Compared { relation, number };
        let measure = match measure {
            Measure::Length => Quantity::Length,
            Measure::Count(word) => Quantity::Count { word: write_word(word, alphabet) },
            &Measure::Value(base) => Quantity::Value { base },
        };
        let remainder = match (modulus, relation, number, measure.clone()) {
            (None, .., Quantity::Length) => return Phrase::Length { amount, count: number },
            (None, .., Quantity::Count { word }) => {
                return Phrase::Count { amount, count: number, word };
            }
            (None, .., Quantity::Value { base }) => {
                return Phrase::Value { base, relation, number, not };
            }
            (Some(2), Relation::Equal, 0, _) | (Some(2), Relation::NotEqual, 1, _) => {
                Remainder::Even
            }
            (Some(2), Relation::Equal, 1, _) | (Some(2), Relation::NotEqual, 0, _) => {
                Remainder::Odd
            }
            (Some(modulus), Relation::Equal | Relation::NotEqual, 0, _) => {
                Remainder::Multiple { modulus, not: relation != Relation::Equal }
            }
            (Some(modulus), ..) => Remainder::Leaves { modulus, amount },
        };
        Phrase::Remainder { measure, remainder, not }
    }
}
