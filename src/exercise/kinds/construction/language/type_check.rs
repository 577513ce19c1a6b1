//! Finds the terms and patterns of a construction that can never apply, and so would silently give nothing.
//!
//! The type of the states grows from the `start` lines through the `move` lines until it is steady.
//! A term is at fault only if none of the values that it may have will do, since a line may rightly
//! be meant for only some of the states.

use super::error::{ConstructionError, Sort};
use super::program::{Clause, Expr, Form, Pattern, PatternForm, Program};
use super::types::{Atom, Type};
use crate::exercise::kinds::construction::given::subscript;
use crate::notation::Problem;
use crate::notation::term::{Operator, Relation};
use std::ops::Range;

/// If the type of the states still grows after this many passes, it is taken to be anything.
const MOST_PASSES: usize = 12;

pub struct Typing {
    /// A set that holds the states, as the course writes it. `None` if that is not known.
    pub states_in: Option<String>,
    pub problem: Option<Problem>,
}

struct Checker<'a> {
    program: &'a Program,
    text: &'a str,
    slots: Vec<Type>,
    faults: Vec<(Range<usize>, ConstructionError)>,
}

impl Checker<'_> {
    fn written(&self, values: &Type) -> String {
        values.written(&self.program.store, self.program.takes.len())
    }

    fn overlap(&self, left: &Type, right: &Type) -> bool {
        left.is_empty() || right.is_empty() || left.overlaps(right, &self.program.store)
    }

    /// A term with no value at all is in a line that never applies, which is told elsewhere.
    fn mistyped(&mut self, expr: &Expr, found: &Type, wanted: Sort) {
        if !found.is_empty() {
            let found = found.sort(self.program.takes.len());
            self.faults.push((expr.span.clone(), ConstructionError::Mistyped { wanted, found }));
        }
    }

    /// The members of a term that must be a set.
    fn members(&mut self, expr: &Expr) -> Type {
        let found = self.type_of(expr);
        self.members_of(expr, &found)
    }

    fn members_of(&mut self, expr: &Expr, found: &Type) -> Type {
        found.members().unwrap_or_else(|| {
            self.mistyped(expr, found, Sort::Set);
            Type::default()
        })
    }

    fn test(&mut self, expr: &Expr) -> Type {
        let found = self.type_of(expr);
        if !found.may_be(Atom::Test) {
            self.mistyped(expr, &found, Sort::Test);
        }
        Atom::Test.into()
    }

    fn number(&mut self, expr: &Expr, found: &Type) {
        if !found.may_be_number(&self.program.store) {
            self.mistyped(expr, found, Sort::Number);
        }
    }

    fn label(&mut self, expr: &Expr) {
        let found = self.type_of(expr);
        let may_be_digit = found.may_be(Atom::Number);
        if !found.may_be(Atom::Symbol) && !found.may_be(Atom::Epsilon) && !may_be_digit {
            self.mistyped(expr, &found, Sort::Symbol);
        }
    }

    /// Gives the pattern's variables their types, and tells whether it may fit.
    fn may_fit(&mut self, pattern: &Pattern, values: &Type) -> bool {
        match &pattern.form {
            PatternForm::Bind(slot) => {
                self.slots[*slot] = values.clone();
                true
            }
            PatternForm::Equal(expr) => {
                let wanted = self.type_of(expr);
                self.overlap(&wanted, values)
            }
            PatternForm::Tuple(patterns) => values.items(patterns.len()).is_some_and(|items| {
                patterns.iter().zip(&items).all(|(pattern, item)| self.may_fit(pattern, item))
            }),
        }
    }

    /// As [`Checker::may_fit`], and a pattern that cannot fit is a fault.
    fn bind(&mut self, pattern: &Pattern, values: &Type) -> bool {
        let fits = self.may_fit(pattern, values);
        if !fits && !values.is_empty() {
            let error = match &pattern.form {
                PatternForm::Equal(Expr { form: Form::States(_) | Form::Accepting(_), span }) => {
                    ConstructionError::SetAsPattern { set: self.text[span.clone()].to_owned() }
                }
                _ => ConstructionError::NeverFits { values_in: self.written(values) },
            };
            self.faults.push((pattern.span.clone(), error));
        }
        fits && !values.is_empty()
    }

    /// Tells whether they may allow any choice of values.
    fn clauses(&mut self, clauses: &[Clause]) -> bool {
        clauses.iter().all(|clause| match clause {
            Clause::For(pattern, set) => {
                let members = self.members(set);
                self.bind(pattern, &members)
            }
            Clause::If(test) => self.may_hold(test),
        })
    }

    /// A line whose test never holds makes no states, not even those that would let its test hold.
    fn may_hold(&mut self, test: &Expr) -> bool {
        if let Form::And(parts) = &test.form {
            return parts.iter().all(|part| self.may_hold(part));
        }
        let earlier = self.faults.len();
        self.test(test);
        let is_never = |(span, error): &(Range<usize>, ConstructionError)| {
            *span == test.span
                && matches!(
                    error,
                    ConstructionError::NeverEqual { .. } | ConstructionError::NeverMember { .. }
                )
        };
        !matches!(test.form, Form::Compare(_, Relation::Equal | Relation::In, _))
            || !self.faults[earlier..].iter().any(is_never)
    }

    /// After `if p in Q`, p is in Q.
    fn narrow(&mut self, clauses: &[Clause]) {
        for clause in clauses {
            if let Clause::If(Expr { form: Form::Compare(member, Relation::In, set), .. }) = clause
                && let Form::Variable(slot) = member.form
            {
                self.slots[slot] = self.members(set);
            }
        }
    }

    fn delta(&mut self, side: usize, state: &Expr, label: &Expr) -> Type {
        let (found, count) = (self.type_of(state), self.program.takes.len());
        let deterministic = self.program.takes[side].is_deterministic();
        let (own, is_state) = (Type::from(Atom::State(side)), found.may_be(Atom::State(side)));
        // An NFA's δ gives a set. If it may be handed one too, its result was taken for a state.
        if found.has_sets() && !(deterministic && is_state) {
            let delta = format!("δ{}", subscript(side, count));
            self.faults
                .push((state.span.clone(), ConstructionError::DeltaOfSet { delta, deterministic }));
        } else if !is_state {
            self.mistyped(state, &found, own.sort(count));
        }
        self.label(label);
        if deterministic { own } else { Type::set(own) }
    }

    fn reached(&mut self, from: &Expr) -> Type {
        let (found, count) = (self.type_of(from), self.program.takes.len());
        let starts = found.members().unwrap_or_default().or(found.clone());
        let sides = (0..count).map(Atom::State).filter(|&state| starts.may_be(state));
        let states = Type::union(sides.map(Type::from));
        if states.is_empty() && !found.has_sets() {
            self.mistyped(from, &found, Type::from(Atom::State(0)).sort(count));
        }
        Type::set(states)
    }

    fn binary(&mut self, left: &Expr, operator: Operator, right: &Expr) -> Type {
        let (first, second) = (self.type_of(left), self.type_of(right));
        let is_of_sets = match operator {
            Operator::Union | Operator::Intersection | Operator::Difference => true,
            Operator::Add | Operator::Divide | Operator::Remainder => false,
            Operator::Subtract | Operator::Multiply => {
                match (first.members(), first.may_be_number(&self.program.store)) {
                    (Some(_), true) => return Type::anything(),
                    (members, _) => members.is_some(),
                }
            }
        };
        if first.is_empty() {
            return first;
        } else if !is_of_sets {
            self.number(left, &first);
            self.number(right, &second);
            return Atom::Number.into();
        }
        let (first, second) = (self.members_of(left, &first), self.members_of(right, &second));
        Type::set(match operator {
            Operator::Union => first.or(second),
            Operator::Multiply => Type::tuple(vec![first, second]),
            _ => {
                self.share_members(left.span.start..right.span.end, &first, &second);
                first
            }
        })
    }

    fn share_members(&mut self, span: Range<usize>, left: &Type, right: &Type) {
        if !self.overlap(left, right) {
            let (left_in, right_in) = (self.written(left), self.written(right));
            self.faults.push((span, ConstructionError::NeverMember { left_in, right_in }));
        }
    }

    fn compare(&mut self, span: Range<usize>, left: &Expr, relation: Relation, right: &Expr) {
        let (first, second) = (self.type_of(left), self.type_of(right));
        match relation {
            Relation::Equal | Relation::NotEqual => {
                if !self.overlap(&first, &second) {
                    let (left_in, right_in) = (self.written(&first), self.written(&second));
                    let has_set = first.has_sets() || second.has_sets();
                    self.faults
                        .push((span, ConstructionError::NeverEqual { left_in, right_in, has_set }));
                }
            }
            Relation::In | Relation::NotIn => {
                let members = self.members_of(right, &second);
                self.share_members(span, &first, &members);
            }
            Relation::Subset => {
                let (first, second) =
                    (self.members_of(left, &first), self.members_of(right, &second));
                self.share_members(span, &first, &second);
            }
            Relation::Less | Relation::AtMost | Relation::Greater | Relation::AtLeast => {
                self.number(left, &first);
                self.number(right, &second);
            }
        }
    }

    fn type_of(&mut self, expr: &Expr) -> Type {
        match &expr.form {
            Form::Constant(value) => Type::of_value(*value, &self.program.store),
            Form::Variable(slot) => self.slots[*slot].clone(),
            Form::States(side) | Form::Accepting(side) => Type::set(Atom::State(*side).into()),
            Form::Delta(side, state, label) => self.delta(*side, state, label),
            Form::Reached(_, from) => self.reached(from),
            Form::Tuple(items) => {
                Type::tuple(items.iter().map(|item| self.type_of(item)).collect())
            }
            Form::Set(members) => Type::set(Type::union(members.iter().map(|it| self.type_of(it)))),
            Form::Comprehension(clauses, member) => Type::set(if self.clauses(clauses) {
                self.type_of(member)
            } else {
                Type::default()
            }),
            Form::Flatten(sets) => {
                let members = self.members(sets);
                Type::set(self.members_of(sets, &members))
            }
            Form::Size(set) => {
                self.members(set);
                Atom::Number.into()
            }
            Form::Binary(left, operator, right) => self.binary(left, *operator, right),
            Form::Compare(left, relation, right) => {
                self.compare(expr.span.clone(), left, *relation, right);
                Atom::Test.into()
            }
            Form::Defined(inner) => {
                self.type_of(inner);
                Atom::Test.into()
            }
            Form::Not(test) => self.test(test),
            Form::And(tests) | Form::Or(tests) => Type::union(tests.iter().map(|it| self.test(it))),
            Form::Conditional { test, then, otherwise } => {
                self.test(test);
                self.type_of(then).or(self.type_of(otherwise))
            }
        }
    }

    /// Goes through every line, and returns the states that they may give from these.
    fn pass(&mut self, states: &Type) -> Type {
        let (program, mut found) = (self.program, states.clone());
        self.faults.clear();
        for rule in &program.starts {
            if self.clauses(&rule.clauses) {
                found = found.or(self.type_of(&rule.state));
            }
        }
        for rule in &program.moves {
            if self.bind(&rule.from, states) && self.clauses(&rule.clauses) {
                self.label(&rule.label);
                self.narrow(&rule.clauses);
                found = found.or(self.type_of(&rule.to));
            }
        }
        for rule in &program.accepts {
            if self.bind(&rule.state, states) {
                self.clauses(&rule.clauses);
            }
        }
        found
    }
}

/// `text` is what the program was compiled from.
pub fn type_check(program: &Program, text: &str) -> Typing {
    let slots = vec![Type::default(); program.slots];
    let mut checker = Checker { program, text, slots, faults: Vec::new() };
    let mut states = Type::default();
    for passes in 1.. {
        let found = checker.pass(&states);
        if found == states {
            break;
        }
        states = if passes < MOST_PASSES { found } else { Type::anything() };
    }
    let is_known = !states.is_empty() && states != Type::anything();
    let states_in = if is_known { Some(checker.written(&states)) } else { None };
    // A pattern may fail to fit only because the line that should make such states is at fault.
    let follows = |error: &ConstructionError| matches!(error, ConstructionError::NeverFits { .. });
    let first = checker.faults.into_iter().min_by_key(|(_, error)| follows(error));
    Typing { states_in, problem: first.map(|(span, error)| Problem::at(text, span, error)) }
}
