//! A term as a test.

use super::{PatternError, Reader};
use crate::automata::Symbol;
use crate::automata::minimise::minimal_dfa;
use crate::automata::set_builder::{Number, Pattern, Piece, Position, Test};
use crate::notation::term::{Node, Relation, Sort, Term, TermError};
use crate::notation::{Cause, Document, Form, Problem};
use std::cmp::Ordering::{self, Equal, Greater, Less};

type Read = Result<Test, Problem>;

fn is_zero(number: Number) -> Test {
    Test::Compare(number, &[Equal], Number::Constant(0))
}

impl Reader<'_> {
    fn matches(&mut self, word: Pattern, set: &Term, expression: &str) -> Read {
        let context = self.context;
        let automaton = Document::read_as(Form::Expression, expression, context, &mut Vec::new())
            .and_then(|document| document.automaton(context.alphabet, context.limit))
            .map_err(|problem| set.problem(self.text, problem.cause))?;
        if let Some(symbol) = automaton.alphabet.names().get(context.alphabet.len()) {
            return self.foreign(set, symbol);
        }
        Ok(Test::Matches(word, minimal_dfa(&automaton.nfa, context.limit)?))
    }

    /// `w ∈ {a,b}*` says that no other symbol occurs.
    fn is_made_of(&mut self, word: Pattern, members: &[Term]) -> Read {
        let mut others: Vec<Symbol> = Symbol::all(self.context.alphabet.len()).collect();
        for member in members {
            let [Piece::Symbol(symbol)] = self.pattern(member)?[..] else {
                return self.fail(member, Cause::OneSymbolWanted);
            };
            others.retain(|&other| other != symbol);
        }
        let is_absent = |symbol| is_zero(Number::Count(vec![Piece::Symbol(symbol)], word.clone()));
        Ok(Test::All(others.into_iter().map(is_absent).collect()))
    }

    fn membership(&mut self, member: &Term, set: &Term) -> Read {
        match &set.node {
            Node::Quoted(expression) => {
                let word = self.pattern(member)?;
                self.matches(word, set, expression)
            }
            Node::Name(name) if name == "N" => {
                Ok(Test::Compare(self.number(member)?, &[Equal, Greater], Number::Constant(0)))
            }
            Node::Set(options) => {
                let tests = options.iter().map(|option| self.link(member, Relation::Equal, option));
                Ok(Test::Any(tests.collect::<Result<_, _>>()?))
            }
            Node::Star(inner) => match (self.pattern(member)?, &inner.node) {
                (word, Node::Set(members)) => self.is_made_of(word, members),
                _ if inner.name() == Some("Σ") => Ok(Test::All(Vec::new())),
                _ => self.fail(set, PatternError::SetWanted),
            },
            _ => self.fail(set, PatternError::SetWanted),
        }
    }

    fn link(&mut self, left: &Term, relation: Relation, right: &Term) -> Read {
        let orders: &'static [Ordering] = match relation {
            Relation::Equal if self.is_word(left) || self.is_word(right) => {
                return Ok(match (self.pattern(left)?, self.pattern(right)?) {
                    (word, empty) | (empty, word) if empty.is_empty() => {
                        is_zero(Number::Length(word))
                    }
                    (left, right) => Test::Occurs(Position::Whole, left, right),
                });
            }
            Relation::NotEqual => {
                return Ok(Test::Not(self.link(left, Relation::Equal, right)?.into()));
            }
            Relation::In => return self.membership(left, right),
            Relation::NotIn => return Ok(Test::Not(self.membership(left, right)?.into())),
            Relation::Subset => return self.fail(left, TermError::Wanted { sort: Sort::Set }),
            Relation::Equal => &[Equal],
            Relation::Less => &[Less],
            Relation::AtMost => &[Less, Equal],
            Relation::Greater => &[Greater],
            Relation::AtLeast => &[Equal, Greater],
        };
        Ok(Test::Compare(self.number(left)?, orders, self.number(right)?))
    }

    fn occurs(&mut self, position: Position, call: &Term) -> Read {
        self.part_and_whole(call).map(|(part, whole)| Test::Occurs(position, part, whole))
    }

    pub(super) fn test(&mut self, term: &Term) -> Read {
        let mut each =
            |parts: &[Term]| parts.iter().map(|it| self.test(it)).collect::<Result<_, _>>();
        match &term.node {
            Node::And(parts) => each(parts).map(Test::All),
            Node::Or(parts) => each(parts).map(Test::Any),
            Node::Not(inner) => Ok(Test::Not(self.test(inner)?.into())),
            Node::Compare(_, links) => {
                let pairs = term.node.children().into_iter().zip(links);
                let tests =
                    pairs.map(|(left, (relation, right))| self.link(left, *relation, right));
                Ok(Test::All(tests.collect::<Result<_, _>>()?))
            }
            Node::Call(name, _) => match name.as_str() {
                "prime" => self.number(self.arguments::<1>(term)?[0]).map(Test::Prime),
                "contains" => self.occurs(Position::Anywhere, term),
                "starts_with" => self.occurs(Position::Start, term),
                "ends_with" => self.occurs(Position::End, term),
                _ => self.fail(term, TermError::Wanted { sort: Sort::Test }),
            },
            _ => self.fail(term, TermError::Wanted { sort: Sort::Test }),
        }
    }
}
