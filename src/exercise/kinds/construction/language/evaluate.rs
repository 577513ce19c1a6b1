//! Works out the value of a compiled term on given automata, in counted steps.

use super::program::{Clause, Expr, Form, Moves, Pattern, PatternForm};
use super::value::{Store, Value};
use crate::exercise::kinds::construction::given::{Class, Mask, SmallAutomaton};
use crate::notation::term::{Operator, Relation};

/// Why a term has no value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NoValue {
    /// δ has no move there. A set that is being gathered only goes without that member.
    Undefined,
    /// The term is about another sort of state, as `p in S` is where S is a tag. A set has no value then.
    Misfit,
}

use NoValue::{Misfit, Undefined};

pub type Evaluated = Result<Value, NoValue>;

pub struct Evaluator<'a> {
    pub store: &'a mut Store,
    pub takes: &'a [Class],
    pub given: &'a [SmallAutomaton],
    pub slots: Vec<Value>,
    /// The items of the tuples that are being made.
    pub stack: Vec<Value>,
    pub steps: usize,
    /// Beyond this, loops end early and values mean nothing.
    pub most_steps: usize,
}

/// Called with each choice of values that some clauses allow.
type Visit<'v, 'a> = &'v mut dyn FnMut(&mut Evaluator<'a>) -> Result<(), NoValue>;

impl<'a> Evaluator<'a> {
    /// Gives the pattern's variables their values, if it fits.
    pub fn fits(&mut self, pattern: &Pattern, value: Value) -> bool {
        self.steps += 1;
        match &pattern.form {
            PatternForm::Bind(slot) => {
                self.slots[*slot] = value;
                true
            }
            PatternForm::Equal(expr) => self.value(expr) == Ok(value),
            PatternForm::Tuple(items) => self.store.tuple_places(value).is_some_and(|places| {
                places.len() == items.len()
                    && items
                        .iter()
                        .zip(places)
                        .all(|(item, at)| self.fits(item, self.store.item(at)))
            }),
        }
    }

    /// A choice that needs an undefined δ is skipped. So is a misfit, unless no other choice fits.
    pub fn for_each(&mut self, clauses: &[Clause], visit: Visit<'_, 'a>) -> Result<(), NoValue> {
        match clauses {
            [] => visit(self),
            [Clause::If(test), rest @ ..] => {
                if self.holds(test)? {
                    self.for_each(rest, visit)
                } else {
                    Ok(())
                }
            }
            [Clause::For(pattern, set), rest @ ..] => {
                let set = self.value(set)?;
                let places = self.store.set_places(set).ok_or(Misfit)?;
                let (count, mut misfits) = (places.len(), 0);
                for place in places {
                    if self.steps > self.most_steps {
                        break;
                    }
                    if self.fits(pattern, self.store.item(place))
                        && self.for_each(rest, visit) == Err(Misfit)
                    {
                        misfits += 1;
                    }
                }
                if count > 0 && misfits == count { Err(Misfit) } else { Ok(()) }
            }
        }
    }

    fn holds(&mut self, test: &Expr) -> Result<bool, NoValue> {
        match self.value(test)? {
            Value::TRUE => Ok(true),
            Value::FALSE => Ok(false),
            _ => Err(Misfit),
        }
    }

    /// `and` or `or`: one test with the deciding value decides, even if another has no value.
    fn connective(&mut self, tests: &[Expr], deciding: Value) -> Evaluated {
        let mut result = Ok(Value::truth(deciding == Value::FALSE));
        for test in tests {
            match self.holds(test).map(Value::truth) {
                Ok(value) if value == deciding => return Ok(deciding),
                Ok(_) => {}
                Err(reason) => result = Err(reason),
            }
        }
        result
    }

    fn delta(&mut self, side: usize, state: Value, label: Value) -> Evaluated {
        let (Some((owner, state)), Some(column)) = (state.as_state(), self.store.column(label))
        else {
            return Err(Undefined);
        };
        if owner != side {
            return Err(Undefined);
        }
        match self.given[side].cell(state, column) {
            cell if !self.takes[side].is_deterministic() => {
                Ok(self.store.set_of_states(side, cell))
            }
            0 => Err(Undefined),
            cell => Ok(Value::state(side, cell.trailing_zeros() as usize)),
        }
    }

    fn reached(&mut self, moves: Moves, from: Value) -> Evaluated {
        let mut masks: [Mask; 2] = [0; 2];
        for member in self.store.members(from).unwrap_or(&[from]) {
            let (side, state) = member.as_state().ok_or(Undefined)?;
            masks[side] |= 1 << state;
        }
        let mut reached = self.store.set_of_states(0, 0);
        for (side, automaton) in self.given.iter().enumerate() {
            let columns = if moves == Moves::All { automaton.columns() } else { 1 };
            self.steps += automaton.states * columns;
            let own = self.store.set_of_states(side, automaton.reached(masks[side], columns));
            reached = if side == 0 { own } else { self.binary(reached, Operator::Union, own)? };
        }
        Ok(reached)
    }

    fn set(&mut self, members: Vec<Value>) -> Evaluated {
        self.steps += 5 + 2 * members.len();
        if self.steps > self.most_steps { Err(Misfit) } else { Ok(self.store.set(members)) }
    }

    fn number(&mut self, number: Option<i64>) -> Evaluated {
        self.steps += 10;
        Ok(self.store.constant(&number.ok_or(Undefined)?.to_string()))
    }

    fn arithmetic(&mut self, left: i64, operator: Operator, right: i64) -> Evaluated {
        self.number(match operator {
            Operator::Add => left.checked_add(right),
            Operator::Subtract => left.checked_sub(right),
            Operator::Multiply => left.checked_mul(right),
            Operator::Divide => left.checked_div_euclid(right),
            Operator::Remainder => left.checked_rem_euclid(right),
            Operator::Union | Operator::Intersection | Operator::Difference => return Err(Misfit),
        })
    }

    /// Of sets, `-` is the difference and `*` the Cartesian product.
    fn binary(&mut self, left: Value, operator: Operator, right: Value) -> Evaluated {
        if let (Some(left), Some(right)) = (self.store.number(left), self.store.number(right)) {
            return self.arithmetic(left, operator, right);
        }
        let (left, right) =
            self.store.members(left).zip(self.store.members(right)).ok_or(Misfit)?;
        self.steps += if operator == Operator::Multiply {
            left.len().saturating_mul(right.len()).saturating_mul(5)
        } else {
            left.len()
        };
        let is_shared = |member: &Value| right.binary_search(member).is_ok();
        let members = match operator {
            _ if self.steps > self.most_steps => return Err(Misfit),
            Operator::Union => [left, right].concat(),
            Operator::Intersection => left.iter().copied().filter(is_shared).collect(),
            Operator::Difference | Operator::Subtract => {
                left.iter().copied().filter(|member| !is_shared(member)).collect()
            }
            Operator::Multiply => {
                let pairs: Vec<_> =
                    left.iter().flat_map(|&p| right.iter().map(move |&q| [p, q])).collect();
                pairs.iter().map(|pair| self.store.tuple(pair)).collect()
            }
            Operator::Add | Operator::Divide | Operator::Remainder => return Err(Misfit),
        };
        self.set(members)
    }

    fn compare(&mut self, left: Value, relation: Relation, right: Value) -> Option<bool> {
        let store = &*self.store;
        let order = || Some(store.number(left)?.cmp(&store.number(right)?));
        Some(match relation {
            Relation::Equal => left == right,
            Relation::NotEqual => left != right,
            Relation::In => store.members(right)?.binary_search(&left).is_ok(),
            Relation::NotIn => store.members(right)?.binary_search(&left).is_err(),
            Relation::Subset => {
                let (left, right) = (store.members(left)?, store.members(right)?);
                self.steps += left.len();
                left.iter().all(|member| right.binary_search(member).is_ok())
            }
            Relation::Less => order()?.is_lt(),
            Relation::AtMost => order()?.is_le(),
            Relation::Greater => order()?.is_gt(),
            Relation::AtLeast => order()?.is_ge(),
        })
    }

    fn tuple(&mut self, items: &[Expr]) -> Evaluated {
        let base = self.stack.len();
        let pushed = items.iter().try_for_each(|item| {
            let value = self.value(item)?;
            self.stack.push(value);
            Ok(())
        });
        self.steps += 3;
        let tuple = pushed.map(|()| self.store.tuple(&self.stack[base..]));
        self.stack.truncate(base);
        tuple
    }

    fn comprehension(&mut self, clauses: &[Clause], member: &Expr) -> Evaluated {
        let mut members = Vec::new();
        self.for_each(clauses, &mut |evaluator| {
            members.push(evaluator.value(member)?);
            Ok(())
        })?;
        self.set(members)
    }

    fn flatten(&mut self, sets: Value) -> Evaluated {
        let mut members = Vec::new();
        for &set in self.store.members(sets).ok_or(Misfit)? {
            members.extend(self.store.members(set).ok_or(Misfit)?);
            if members.len() > self.most_steps {
                break;
            }
        }
        self.set(members)
    }

    pub fn value(&mut self, expr: &Expr) -> Evaluated {
        self.steps += 1;
        match &expr.form {
            Form::Constant(value) => Ok(*value),
            Form::Variable(slot) => Ok(self.slots[*slot]),
            Form::States(side) => {
                Ok(self.store.set_of_states(*side, self.given[*side].all_states()))
            }
            Form::Accepting(side) => {
                Ok(self.store.set_of_states(*side, self.given[*side].accepting))
            }
            Form::Delta(side, state, label) => {
                let (state, label) = (self.value(state)?, self.value(label)?);
                self.delta(*side, state, label)
            }
            Form::Reached(moves, from) => {
                self.value(from).and_then(|from| self.reached(*moves, from))
            }
            Form::Tuple(items) => self.tuple(items),
            Form::Set(members) => {
                let members =
                    members.iter().map(|member| self.value(member)).collect::<Result<_, _>>()?;
                self.set(members)
            }
            Form::Comprehension(clauses, member) => self.comprehension(clauses, member),
            Form::Flatten(sets) => self.value(sets).and_then(|sets| self.flatten(sets)),
            Form::Size(set) => {
                let set = self.value(set)?;
                let size = self.store.members(set).ok_or(Misfit)?.len();
                self.number(i64::try_from(size).ok())
            }
            Form::Binary(left, operator, right) => {
                let (left, right) = (self.value(left)?, self.value(right)?);
                self.binary(left, *operator, right)
            }
            Form::Compare(left, relation, right) => {
                let (left, right) = (self.value(left)?, self.value(right)?);
                self.compare(left, *relation, right).map(Value::truth).ok_or(Misfit)
            }
            Form::Defined(inner) => Ok(Value::truth(self.value(inner).is_ok())),
            Form::Not(test) => Ok(Value::truth(!self.holds(test)?)),
            Form::And(tests) => self.connective(tests, Value::FALSE),
            Form::Or(tests) => self.connective(tests, Value::TRUE),
            Form::Conditional { test, then, otherwise } => {
                let branch = if self.holds(test)? { then } else { otherwise };
                self.value(branch)
            }
        }
    }
}
