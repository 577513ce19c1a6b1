//! What a text that describes a language holds, whichever format it came in.

use super::Problem;
use super::condition::Predicate;
use super::draft::DraftAutomaton;
use super::expression::{Expression, Plus};
use crate::automata::grammar::Grammar;
use crate::automata::thompson::thompson;
use crate::automata::{Alphabet, Automaton, Limit, Nfa};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    Table,
    Expression,
    Grammar,
    Condition,
}

/// What a reader knows before it starts.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The symbols that are expected, in their order. Others may follow them.
    pub alphabet: &'a Alphabet,
    pub plus: Plus,
    pub limit: &'a Limit,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Document {
    Table(DraftAutomaton),
    Expression(Expression),
    Grammar(Grammar),
    Condition(Predicate),
}

impl Document {
    pub fn form(&self) -> Form {
        match self {
            Document::Table(_) => Form::Table,
            Document::Expression(_) => Form::Expression,
            Document::Grammar(_) => Form::Grammar,
            Document::Condition(_) => Form::Condition,
        }
    }

    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Document::Table(draft) => &draft.automaton.alphabet,
            Document::Expression(expression) => &expression.alphabet,
            Document::Grammar(grammar) => &grammar.alphabet,
            Document::Condition(predicate) => &predicate.alphabet,
        }
    }

    /// Its automaton over `alphabet`, followed by its own other symbols. Σ and `not` range over all of them.
    pub fn automaton(self, alphabet: &Alphabet, limit: &Limit) -> Result<Automaton, Problem> {
        let own = self.alphabet().union(alphabet);
        let automaton = match self {
            Document::Table(draft) => draft.finished()?,
            Document::Grammar(grammar) => grammar.automaton(limit)?,
            Document::Expression(expression) => {
                let nfa = thompson(&expression.regex, own.len(), limit)?;
                Automaton::numbered(own.clone(), nfa)
            }
            Document::Condition(predicate) => {
                let dfa = predicate.condition.compile(&own, limit)?;
                Automaton::numbered(own.clone(), Nfa::from(&dfa))
            }
        };
        limit.check_states(automaton.nfa.state_count(), own.len())?;
        Ok(automaton.over(alphabet))
    }
}
