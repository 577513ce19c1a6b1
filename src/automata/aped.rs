//! APED: marks the distinguishable pairs of states of a possibly partial DFA, round by round.
//! It fills the whole triangle in each round, so it is for automata of class size.

use super::apen::productive;
use super::words::first_words_to;
use super::{Dfa, Nfa, StateId, Symbol, Word};

/// Why a pair is marked: the course's four rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// (1) Just one accepts.
    Accepts,
    /// (2) Just one is productive.
    Productive,
    /// (3) On this symbol one goes to a productive state and the other has no move.
    Missing(Symbol),
    /// (4) On this symbol they go to a pair marked in the round before.
    Leads(Symbol),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub round: usize,
    pub rule: Rule,
}

pub struct Triangle {
    marks: Vec<Option<Mark>>,
    /// The pairs that each round marks, the smaller state first. The last round marks nothing.
    pub rounds: Vec<Vec<(StateId, StateId)>>,
}

fn slot(p: StateId, q: StateId) -> usize {
    let (low, high) = (p.min(q).index(), p.max(q).index());
    high * (high - 1) / 2 + low
}

/// Every pair of different states, the smaller first.
pub fn pairs(count: usize) -> impl Iterator<Item = (StateId, StateId)> {
    StateId::all(count)
        .flat_map(move |p| StateId::all(count).skip(p.index() + 1).map(move |q| (p, q)))
}

impl Triangle {
    pub fn mark(&self, p: StateId, q: StateId) -> Option<Mark> {
        if p == q { None } else { self.marks[slot(p, q)] }
    }

    /// A word accepted from just one of the two, as the rules that marked them give it.
    pub fn word(&self, dfa: &Dfa, mut p: StateId, mut q: StateId) -> Option<Word> {
        let onward = |state| first_words_to(dfa, state, |end| dfa.is_accepting(end), 1).pop();
        let mut word = Vec::new();
        loop {
            match self.mark(p, q)?.rule {
                Rule::Accepts => return Some(word),
                Rule::Productive => return Some([word, onward(p).or_else(|| onward(q))?].concat()),
                Rule::Missing(symbol) => {
                    let rest = onward(dfa.next(p, symbol).or(dfa.next(q, symbol))?)?;
                    return Some([word, vec![symbol], rest].concat());
                }
                Rule::Leads(symbol) => {
                    word.push(symbol);
                    (p, q) = (dfa.next(p, symbol)?, dfa.next(q, symbol)?);
                }
            }
        }
    }
}

pub fn aped(dfa: &Dfa) -> Triangle {
    let count = dfa.state_count();
    let productive = productive(&Nfa::from(dfa));
    let at_once = |p, q| {
        if dfa.is_accepting(p) != dfa.is_accepting(q) {
            return Some(Rule::Accepts);
        }
        if productive.contains(p) != productive.contains(q) {
            return Some(Rule::Productive);
        }
        let lacking = |&symbol: &Symbol| match (dfa.next(p, symbol), dfa.next(q, symbol)) {
            (Some(to), None) | (None, Some(to)) => productive.contains(to),
            _ => false,
        };
        dfa.symbols().find(lacking).map(Rule::Missing)
    };
    let mut triangle =
        Triangle { marks: vec![None; count * count.saturating_sub(1) / 2], rounds: Vec::new() };
    let mut unmarked: Vec<_> = pairs(count).collect();
    loop {
        let round = triangle.rounds.len();
        let mut marked = Vec::new();
        unmarked.retain(|&(p, q)| {
            let leads = |&symbol: &Symbol| {
                let next = dfa.next(p, symbol).zip(dfa.next(q, symbol));
                next.and_then(|(p, q)| triangle.mark(p, q))
                    .is_some_and(|mark| mark.round + 1 == round)
            };
            let rule =
                if round == 0 { at_once(p, q) } else { dfa.symbols().find(leads).map(Rule::Leads) };
            let Some(rule) = rule else { return true };
            triangle.marks[slot(p, q)] = Some(Mark { round, rule });
            marked.push((p, q));
            false
        });
        let done = marked.is_empty();
        triangle.rounds.push(marked);
        if done {
            return triangle;
        }
    }
}
