//! A term as a number.

use super::{NewName, PatternError, Reader};
use crate::automata::Budget;
use crate::automata::set_builder::{Binary, Number, Unary, Values};
use crate::notation::term::{Node, Operator, Sort, Term, TermError};
use crate::notation::{Cause, Problem};

type Read = Result<Number, Problem>;

impl Reader<'_> {
    fn named_number(&mut self, term: &Term, name: &str) -> Read {
        if let Some(index) = self.numbers.iter().position(|known| known == name) {
            if self.new_name == NewName::FirstVariable {
                self.new_name = NewName::Unknown;
            }
            return Ok(Number::Variable(index));
        }
        let is_word = self.words.iter().any(|known| known == name);
        let is_letter = !is_word && name != "ε" && self.context.alphabet.find(name).is_none();
        let name = name.to_owned();
        match self.new_name {
            NewName::Variable if is_word => self.fail(term, PatternError::WordAndNumber { name }),
            NewName::Variable => {
                self.numbers.push(name);
                Ok(Number::Variable(self.numbers.len() - 1))
            }
            NewName::FirstVariable if is_letter => {
                (self.numbers[0], self.new_name) = (name, NewName::Unknown);
                Ok(Number::Variable(0))
            }
            NewName::NotInPattern if is_letter => {
                self.fail(term, PatternError::NotInPattern { name })
            }
            NewName::NotInPattern => self.fail(term, TermError::Wanted { sort: Sort::Number }),
            _ => self.unknown(term, &name),
        }
    }

    fn unknown(&self, term: &Term, name: &str) -> Read {
        self.fail(term, TermError::unknown_name(name, self.numbers.iter().map(String::as_str)))
    }

    /// `|w|`, `length(w)`, or `|n|` for a number's absolute value.
    fn length(&mut self, term: &Term, inner: &Term) -> Read {
        if let Some(name) = inner.name().filter(|_| !self.is_word(inner)) {
            let written = format!("|{name}|");
            if let Some(index) = self.numbers.iter().position(|known| *known == written) {
                return Ok(Number::Variable(index));
            }
            if self.new_name == NewName::Unknown && !self.numbers.iter().any(|known| known == name)
            {
                return self.unknown(term, &written);
            }
        }
        let is_new =
            inner.name().is_some_and(|name| !self.numbers.iter().any(|known| known == name));
        if is_new || self.is_word(inner) || matches!(term.node, Node::Call(..)) {
            return self.pattern(inner).map(Number::Length);
        }
        self.unary(Unary::Abs, inner)
    }

    fn unary(&mut self, operation: Unary, inner: &Term) -> Read {
        Ok(Number::Unary(operation, self.number(inner)?.into()))
    }

    /// The operation on all the term's parts, from the left.
    fn folded(&mut self, operation: Binary, term: &Term) -> Read {
        const MOST_PARTS: usize = 10;
        let parts = term.node.children();
        if !(2..=MOST_PARTS).contains(&parts.len()) && matches!(term.node, Node::Call(..)) {
            self.arguments::<2>(term)?;
        }
        let (Some((first, others)), true) = (parts.split_first(), parts.len() <= MOST_PARTS) else {
            return self.fail(term, TermError::Wanted { sort: Sort::Number });
        };
        let first = self.number(first)?;
        others.iter().try_fold(first, |left, right| {
            Ok(Number::Binary(operation, left.into(), self.number(right)?.into()))
        })
    }

    fn call(&mut self, term: &Term, name: &str) -> Read {
        match name {
            "length" => self.length(term, self.arguments::<1>(term)?[0]),
            "abs" => self.unary(Unary::Abs, self.arguments::<1>(term)?[0]),
            "next_prime" => self.unary(Unary::NextPrime, self.arguments::<1>(term)?[0]),
            "min" => self.folded(Binary::Min, term),
            "max" => self.folded(Binary::Max, term),
            "gcd" => self.folded(Binary::Gcd, term),
            "count" => self.part_and_whole(term).map(|(part, whole)| Number::Count(part, whole)),
            _ => self.fail(term, TermError::Wanted { sort: Sort::Number }),
        }
    }

    fn any_number(&mut self, term: &Term) -> Read {
        match &term.node {
            Node::Number(digits) => match digits.parse() {
                Ok(value) if value < i128::MAX => Ok(Number::Constant(value)),
                _ => self.fail(term, Cause::NumberTooLarge),
            },
            Node::Name(name) => self.named_number(term, name),
            Node::Call(name, _) => self.call(term, name),
            Node::Binary(_, Operator::Add, _) => self.folded(Binary::Add, term),
            Node::Binary(_, Operator::Subtract, _) => self.folded(Binary::Subtract, term),
            Node::Binary(_, Operator::Multiply, _) | Node::Row(_) => {
                self.folded(Binary::Multiply, term)
            }
            Node::Binary(_, Operator::Divide, _) => self.folded(Binary::Divide, term),
            Node::Binary(_, Operator::Remainder, _) => self.folded(Binary::Remainder, term),
            Node::Power(..) => self.folded(Binary::Power, term),
            Node::Negative(inner) => Ok(Number::Binary(
                Binary::Subtract,
                Number::Constant(0).into(),
                self.number(inner)?.into(),
            )),
            Node::Factorial(inner) => self.unary(Unary::Factorial, inner),
            Node::Bars(inner, None) => self.length(term, inner),
            Node::Bars(whole, Some(part)) => {
                Ok(Number::Count(self.pattern(part)?, self.pattern(whole)?))
            }
            Node::Conditional { then, test, otherwise } => {
                let (then, otherwise) = (self.number(then)?, self.number(otherwise)?);
                Ok(Number::Choice(self.test(test)?.into(), then.into(), otherwise.into()))
            }
            _ => self.fail(term, TermError::Wanted { sort: Sort::Number }),
        }
    }

    /// A part without variables is worked out once, here.
    pub fn number(&mut self, term: &Term) -> Read {
        const STEPS: usize = 2000;
        let number = self.any_number(term)?;
        let Ok(value) = Values::new(&[], &Budget::new(STEPS, self.context.limit)).number(&number)
        else {
            return Ok(number);
        };
        self.constants.push(value.abs());
        Ok(Number::Constant(value))
    }
}
