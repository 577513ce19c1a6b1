//! Compiles a term, with its loops and sets.

use super::error::ConstructionError;
use super::names::{Compiled, Compiler};
use super::program::{Clause, Expr, Form, Moves, Pattern, PatternForm};
use super::value::Value;
use crate::notation::term::{Loop, Node, Operator, Relation, Term, TermError};

/// In one line or one set. Running them takes a call each.
const MOST_LOOPS: usize = 50;
/// The middle of `a < b < c` is compiled twice, so chains inside chains double at each level.
const MOST_TERMS: usize = 20_000;

fn at(term: &Term, form: Form) -> Expr {
    Expr { form, span: term.span.clone() }
}

/// The two sides of `left ∈ right`.
pub fn membership(term: &Term) -> Option<(&Term, &Term)> {
    match &term.node {
        Node::Compare(left, links) => match &links[..] {
            [(Relation::In, right)] => Some((left, right)),
            _ => None,
        },
        _ => None,
    }
}

impl Compiler<'_> {
    /// The pattern of a loop. The variables from `own` on in the scope keep their values, and others of the
    /// same name are hidden.
    fn loop_pattern(&mut self, term: &Term, own: usize) -> Compiled<Pattern> {
        let form = match &term.node {
            Node::Tuple(items) => {
                let items = items.iter().map(|item| self.loop_pattern(item, own));
                PatternForm::Tuple(items.collect::<Compiled<_>>()?)
            }
            Node::Name(name)
                if self.reserved(name).is_none()
                    && self.scope[own..].iter().all(|(it, _)| it != name) =>
            {
                self.bind(name)
            }
            _ => PatternForm::Equal(self.expr(term)?),
        };
        Ok(Pattern { form, span: term.span.clone() })
    }

    /// As [`Compiler::loop_pattern`] says of `own`.
    pub fn clauses(
        &mut self,
        loops: &[Loop],
        filter: Option<&Term>,
        own: usize,
    ) -> Compiled<Vec<Clause>> {
        if let Some(extra) = loops.get(MOST_LOOPS) {
            return Err(
                self.error(&extra.pattern, ConstructionError::TooManyLoops { most: MOST_LOOPS })
            );
        }
        let mut clauses = Vec::new();
        for each in loops {
            if let Some(name) = each.pattern.name()
                && self.reserved(name).is_some()
            {
                let error = ConstructionError::NotAVariable { name: name.to_owned() };
                return Err(self.error(&each.pattern, error));
            }
            let set = self.expr(&each.set)?;
            clauses.push(Clause::For(self.loop_pattern(&each.pattern, own)?, set));
        }
        clauses.extend(filter.map(|test| self.expr(test)).transpose()?.map(Clause::If));
        Ok(clauses)
    }

    /// `{ q ∈ Q : test }` or `{ δ(p, c) : p ∈ S }`. A membership that brings a new variable is a loop.
    fn such_that(&mut self, body: &Term, condition: &Term) -> Compiled<Form> {
        let outer = self.scope.len();
        let mut waiting: Vec<&Term> = match &condition.node {
            Node::And(parts) => parts.iter().collect(),
            _ => vec![condition],
        };
        if let Some(extra) = waiting.get(MOST_LOOPS) {
            return Err(self.error(extra, ConstructionError::TooManyLoops { most: MOST_LOOPS }));
        }
        let (mut clauses, mut member) = (Vec::new(), body);
        if let Some((pattern, set)) = membership(body) {
            let set = self.expr(set)?;
            clauses.push(Clause::For(self.loop_pattern(pattern, outer)?, set));
            member = pattern;
        }
        while !waiting.is_empty() {
            let is_ready = |part: &&Term| {
                !self.has_new_variable(membership(part).map_or(part, |(_, set)| set))
            };
            let part = waiting.remove(waiting.iter().position(is_ready).unwrap_or(0));
            clauses.push(match membership(part) {
                Some((pattern, set)) if self.has_new_variable(pattern) => {
                    let set = self.expr(set)?;
                    Clause::For(self.loop_pattern(pattern, 0)?, set)
                }
                _ => Clause::If(self.expr(part)?),
            });
        }
        self.comprehension(clauses, member, outer)
    }

    fn set(&mut self, members: &[Term]) -> Compiled<Form> {
        let [Term { node: Node::For { body, loops, filter }, .. }] = members else {
            return Ok(Form::Set(self.exprs(members)?));
        };
        let outer = self.scope.len();
        // In `{q in Q if test}`, the member is the loop.
        if loops.is_empty()
            && let Some((pattern, set)) = membership(body)
        {
            let each = Loop { pattern: pattern.clone(), set: set.clone() };
            let clauses = self.clauses(&[each], filter.as_deref(), outer)?;
            return self.comprehension(clauses, pattern, outer);
        }
        let clauses = self.clauses(loops, filter.as_deref(), outer)?;
        self.comprehension(clauses, body, outer)
    }

    /// Ends the scope of the variables from `outer` on.
    fn comprehension(
        &mut self,
        clauses: Vec<Clause>,
        member: &Term,
        outer: usize,
    ) -> Compiled<Form> {
        let member = self.boxed(member)?;
        self.scope.truncate(outer);
        Ok(Form::Comprehension(clauses, member))
    }

    fn call(&mut self, term: &Term, name: &str, arguments: &[Term]) -> Compiled<Form> {
        let operator = match name {
            "union" => Some(Operator::Union),
            "intersection" => Some(Operator::Intersection),
            "difference" => Some(Operator::Difference),
            _ => None,
        };
        let side = self.side_of(name, "δ");
        Ok(match (name, arguments, side, operator) {
            (_, [state, label], Some(side), _) => {
                Form::Delta(side, self.boxed(state)?, self.boxed(label)?)
            }
            (_, [left, right], _, Some(operator)) => {
                Form::Binary(self.boxed(left)?, operator, self.boxed(right)?)
            }
            ("union", [sets], ..) => Form::Flatten(self.boxed(sets)?),
            ("reach", [from], ..) => Form::Reached(Moves::All, self.boxed(from)?),
            ("closure", [from], ..) => Form::Reached(Moves::Epsilon, self.boxed(from)?),
            ("defined", [inner], ..) => Form::Defined(self.boxed(inner)?),
            ("undefined", [inner], ..) => self.undefined(term, inner)?,
            _ => {
                let wanted = if side.is_some() || operator.is_some() { 2 } else { 1 };
                let error = TermError::ArgumentCount { name: name.to_owned(), wanted };
                return Err(term.problem(self.text, error));
            }
        })
    }

    fn undefined(&mut self, whole: &Term, inner: &Term) -> Compiled<Form> {
        Ok(Form::Not(at(whole, Form::Defined(self.boxed(inner)?)).into()))
    }

    /// Of a DFA's δ, `== undefined`, `== ∅` and `not in Q` all ask whether the move is missing.
    fn comparison(&mut self, left: &Term, relation: Relation, right: &Term) -> Compiled<Expr> {
        let delta = match &left.node {
            Node::Call(name, _) => self.side_of(name, "δ"),
            _ => None,
        };
        let is_dfa = delta.is_some_and(|side| self.takes[side].is_deterministic());
        let is_nothing =
            is_dfa && (right.name() == Some("undefined") || right.node == Node::Set(Vec::new()));
        let is_all = is_dfa && right.name().and_then(|name| self.side_of(name, "Q")) == delta;
        let form = match relation {
            Relation::Equal if is_nothing => self.undefined(left, left)?,
            Relation::NotIn if is_all => self.undefined(left, left)?,
            Relation::NotEqual if is_nothing => Form::Defined(self.boxed(left)?),
            Relation::In if is_all => Form::Defined(self.boxed(left)?),
            _ => Form::Compare(self.boxed(left)?, relation, self.boxed(right)?),
        };
        Ok(Expr { form, span: left.span.start..right.span.end })
    }

    /// `δ(p, c) is undefined`, with or without its verb.
    fn row(&mut self, term: &Term, factors: &[Term]) -> Compiled<Form> {
        let is_verb = |word: &Term| matches!(word.name(), Some("is" | "é" | "está" | "esta"));
        match factors {
            [inner, verbs @ .., last]
                if verbs.iter().all(is_verb) && last.name() == Some("defined") =>
            {
                Ok(Form::Defined(self.boxed(inner)?))
            }
            [inner, verbs @ .., last]
                if verbs.iter().all(is_verb) && last.name() == Some("undefined") =>
            {
                self.undefined(term, inner)
            }
            _ => Err(self.error(term, ConstructionError::NotUnderstood)),
        }
    }

    fn exprs(&mut self, terms: &[Term]) -> Compiled<Vec<Expr>> {
        terms.iter().map(|term| self.expr(term)).collect()
    }

    fn boxed(&mut self, term: &Term) -> Compiled<Box<Expr>> {
        self.expr(term).map(Box::new)
    }

    pub fn expr(&mut self, term: &Term) -> Compiled<Expr> {
        self.size += 1;
        if self.size > MOST_TERMS {
            return Err(self.error(term, ConstructionError::TooMuchWork));
        }
        let form = match &term.node {
            Node::Quoted(name) if name.is_empty() || name == "ε" => Form::Constant(Value::EPSILON),
            Node::Number(name) | Node::Quoted(name) => Form::Constant(self.store.constant(name)),
            Node::Name(name) => self.name(term, name)?,
            Node::Call(name, arguments) => self.call(term, name, arguments)?,
            Node::Tuple(items) => Form::Tuple(self.exprs(items)?),
            Node::Set(members) => self.set(members)?,
            Node::SuchThat(body, condition) => self.such_that(body, condition)?,
            Node::Conditional { then, test, otherwise } => Form::Conditional {
                then: self.boxed(then)?,
                test: self.boxed(test)?,
                otherwise: self.boxed(otherwise)?,
            },
            Node::Or(options) => Form::Or(self.exprs(options)?),
            Node::And(parts) => Form::And(self.exprs(parts)?),
            Node::Not(inner) => Form::Not(self.boxed(inner)?),
            Node::Compare(first, links) => {
                let lefts = [&**first].into_iter().chain(links.iter().map(|(_, right)| right));
                let each = lefts
                    .zip(links)
                    .map(|(left, (relation, right))| self.comparison(left, *relation, right));
                let mut tests = each.collect::<Compiled<Vec<_>>>()?;
                if tests.len() == 1 { tests.remove(0).form } else { Form::And(tests) }
            }
            Node::Binary(left, operator, right) => {
                Form::Binary(self.boxed(left)?, *operator, self.boxed(right)?)
            }
            Node::Bars(set, None) => Form::Size(self.boxed(set)?),
            Node::Row(factors) => self.row(term, factors)?,
            _ => return Err(self.error(term, ConstructionError::NotUnderstood)),
        };
        Ok(at(term, form))
    }
}
