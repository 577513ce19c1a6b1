//! A goal in words, and what an answer makes of it. Languages and words keep the course's notation.

use super::evaluate::{Decision, Evidence};
use super::goal::{Function, Goal, LanguageTerm, NumberTerm, Property, WordTerm};
use super::read_goal::Named;
use crate::automata::product::Operation;
use crate::notation::Context;
use crate::notation::bounds::excerpt;
use crate::notation::expression::write_expression;
use crate::notation::term::{Operator, Relation};
use crate::notation::word::write_word;
use crate::steps::Algorithm;
use serde::Serialize;
use std::cell::RefCell;

#[derive(Serialize)]
#[serde(tag = "goal", rename_all = "kebab-case")]
pub enum Phrase {
    And { first: Box<Phrase>, second: Box<Phrase> },
    Or { first: Box<Phrase>, second: Box<Phrase> },
    Bracketed { inner: Box<Phrase> },
    SameLanguage { left: String, right: String, holds: bool },
    SameWord { left: String, right: String, holds: bool },
    Subset { left: String, right: String, holds: bool },
    Member { word: String, language: String, holds: bool },
    Has { property: Property, of: String, holds: bool },
    Compare { left: Box<Phrase>, relation: &'static str, right: Box<Phrase> },

    Number { digits: String },
    States { of: String },
    Accepting { of: String },
    Length { of: String },
    Arithmetic { left: Box<Phrase>, operator: &'static str, right: Box<Phrase> },

    InOne { word: String, inside: String, outside: String },
    Is { quantity: Box<Phrase>, digits: String },
    Cell { property: Property, of: String, state: String, label: String, epsilon: bool },
}

pub struct Wording<'a> {
    names: &'a [Named],
    context: Context<'a>,
    /// The functions that were written by their names, and so need explaining.
    pub explained: RefCell<Vec<&'static str>>,
}

/// The word for a relation between numbers, or for its opposite.
fn relation_name(relation: Relation, holds: bool) -> &'static str {
    let [own, opposite] = match relation {
        Relation::Less => ["less", "at-least"],
        Relation::AtMost => ["at-most", "greater"],
        Relation::Greater => ["greater", "at-most"],
        Relation::AtLeast => ["at-least", "less"],
        Relation::NotEqual => ["not-equal", "equal"],
        _ => ["equal", "not-equal"],
    };
    if holds { own } else { opposite }
}

impl<'a> Wording<'a> {
    pub fn new(names: &'a [Named], context: Context<'a>) -> Wording<'a> {
        Wording { names, context, explained: RefCell::default() }
    }

    fn word(&self, term: &WordTerm) -> String {
        match term {
            WordTerm::Named(place) => self.names[*place].name.clone(),
            WordTerm::Literal(word) => write_word(word, self.context.alphabet),
            WordTerm::Concat(parts) => {
                parts.iter().map(|it| self.word(it)).collect::<Vec<_>>().join("·")
            }
            WordTerm::Reverse(inner) => format!("reverse({})", self.word(inner)),
        }
    }

    /// In brackets, unless it holds together without them.
    fn operand(&self, term: &LanguageTerm) -> String {
        let (text, is_tight) = self.language_and_tightness(term);
        if is_tight { text } else { format!("({text})") }
    }

    fn language(&self, term: &LanguageTerm) -> String {
        self.language_and_tightness(term).0
    }

    fn language_and_tightness(&self, term: &LanguageTerm) -> (String, bool) {
        let (function, operands) = match term {
            LanguageTerm::Named(place) => return (self.names[*place].name.clone(), true),
            LanguageTerm::Words(words) if words.is_empty() => return ("∅".to_owned(), true),
            LanguageTerm::Words(words) => {
                let words: Vec<String> = words.iter().map(|word| self.word(word)).collect();
                return (format!("{{{}}}", words.join(", ")), true);
            }
            LanguageTerm::Expression(it) => {
                let text = write_expression(&it.regex, &it.alphabet, self.context.plus);
                let is_tight = text.chars().count() == 1;
                return (text, is_tight);
            }
            LanguageTerm::Apply(function, operands) => (*function, operands),
        };
        let joined =
            |sign| operands.iter().map(|it| self.operand(it)).collect::<Vec<_>>().join(sign);
        match function {
            Function::Construct(Algorithm::Union) => (joined(" ∪ "), false),
            Function::Product(Operation::Intersection) => (joined(" ∩ "), false),
            Function::Product(Operation::Difference) => (joined(" \\ "), false),
            Function::Construct(Algorithm::Concat) => (joined("·"), false),
            Function::Construct(Algorithm::Complement) => (format!("Σ* \\ {}", joined("")), false),
            Function::Construct(Algorithm::Star) => (joined("") + "*", true),
            _ => {
                let mut explained = self.explained.borrow_mut();
                if !explained.contains(&function.name()) {
                    explained.push(function.name());
                }
                drop(explained);
                let operands: Vec<String> = operands.iter().map(|it| self.language(it)).collect();
                (format!("{}({})", function.name(), operands.join(", ")), true)
            }
        }
    }

    fn number(&self, term: &NumberTerm) -> Box<Phrase> {
        let side = |term: &NumberTerm| match term {
            NumberTerm::Binary(..) => Phrase::Bracketed { inner: self.number(term) }.into(),
            _ => self.number(term),
        };
        Box::new(match term {
            NumberTerm::Literal(number) => Phrase::Number { digits: number.to_string() },
            NumberTerm::States(of) => Phrase::States { of: self.language(of) },
            NumberTerm::Accepting(of) => Phrase::Accepting { of: self.language(of) },
            NumberTerm::Length(of) => Phrase::Length { of: self.word(of) },
            NumberTerm::Binary(left, operator, right) => {
                let operator = match operator {
                    Operator::Add => "plus",
                    Operator::Subtract => "minus",
                    Operator::Multiply => "times",
                    _ => "modulo",
                };
                Phrase::Arithmetic { left: side(left), operator, right: side(right) }
            }
        })
    }

    /// Halved each time, so that a long list does not nest deeply.
    fn connective(&self, whole: &Goal, parts: &[Goal], holds: bool) -> Phrase {
        if let [only] = parts {
            return match self.statement(only, holds) {
                inner @ (Phrase::And { .. } | Phrase::Or { .. }) => {
                    Phrase::Bracketed { inner: inner.into() }
                }
                simple => simple,
            };
        }
        let (first, second) = parts.split_at(parts.len() / 2);
        let [first, second] =
            [first, second].map(|half| self.connective(whole, half, holds).into());
        if matches!(whole, Goal::All(_)) == holds {
            Phrase::And { first, second }
        } else {
            Phrase::Or { first, second }
        }
    }

    /// That the goal holds, or that it does not.
    pub fn statement(&self, goal: &Goal, holds: bool) -> Phrase {
        match goal {
            Goal::Not(inner) => self.statement(inner, !holds),
            Goal::All(parts) | Goal::Any(parts) => self.connective(goal, parts, holds),
            Goal::SameLanguage(left, right) => Phrase::SameLanguage {
                left: self.language(left),
                right: self.language(right),
                holds,
            },
            Goal::SameWord(left, right) => {
                Phrase::SameWord { left: self.word(left), right: self.word(right), holds }
            }
            Goal::Subset(left, right) => {
                Phrase::Subset { left: self.language(left), right: self.language(right), holds }
            }
            Goal::Member(word, language) => {
                Phrase::Member { word: self.word(word), language: self.language(language), holds }
            }
            &Goal::Has(property, ref of) => Phrase::Has { property, of: self.language(of), holds },
            Goal::Compare(left, relation, right) => Phrase::Compare {
                left: self.number(left),
                relation: relation_name(*relation, holds),
                right: self.number(right),
            },
        }
    }

    /// What is so of the answer, as concretely as it can be said.
    pub fn fact(&self, decision: &Decision) -> Phrase {
        let written = |word| excerpt(&write_word(word, self.context.alphabet));
        match (decision.test, &decision.evidence) {
            (
                Goal::SameLanguage(left, right) | Goal::Subset(left, right),
                Evidence::InOne { word, is_in_first },
            ) => {
                let sides = if *is_in_first { [left, right] } else { [right, left] };
                let [inside, outside] = sides.map(|side| self.language(side));
                Phrase::InOne { word: written(word), inside, outside }
            }
            (Goal::Member(_, of), Evidence::Word(word)) => Phrase::Member {
                word: written(word),
                language: self.language(of),
                holds: decision.test_holds,
            },
            (Goal::Has(_, of), Evidence::Word(word)) => {
                Phrase::Member { word: written(word), language: self.language(of), holds: true }
            }
            (&Goal::Has(property, ref of), Evidence::Cell { state, label }) => Phrase::Cell {
                property,
                of: self.language(of),
                state: excerpt(state),
                label: label.clone(),
                epsilon: label == "ε",
            },
            (Goal::Compare(left, _, right), Evidence::Numbers(first, second)) => {
                let is = |term, value: &i64| Phrase::Is {
                    quantity: self.number(term),
                    digits: value.to_string(),
                };
                match (left, right) {
                    (_, NumberTerm::Literal(_)) => is(left, first),
                    (NumberTerm::Literal(_), _) => is(right, second),
                    _ => Phrase::And {
                        first: is(left, first).into(),
                        second: is(right, second).into(),
                    },
                }
            }
            (test, _) => self.statement(test, decision.test_holds),
        }
    }
}
