//! The tape's word in the places of a typed expression: where it can be after each symbol, where it
//! dies, and which part lets it in if it is wrong.

use crate::automata::delta::Stop;
use crate::automata::matching::{Choice, Matcher, PartIndex, Places, WrongTurn};
use crate::automata::{Alphabet, Automaton, Limit, Nfa};
use crate::exercise::Reference;
use crate::notation::Context;
use crate::notation::expression::{Expression, locate_parts};
use crate::notation::tape::Tape;
use crate::notation::word::{join_tape, visible};
use serde::Serialize;
use std::ops::Range;

/// The most pairs of states that are searched for a wrong turn after a key.
const MOST_PAIRS: usize = 20_000;

/// What is said about the marked places. Words are written as people read them.
#[derive(Debug, PartialEq, Serialize)]
#[serde(tag = "places", rename_all = "kebab-case")]
pub enum Remark {
    Start { any: bool },
    Reading { symbol: String, any: bool },
    Matched,
    NoWords,
    Foreign { symbol: String },
    Dies { at_start: bool, prefix: String, symbol: String },
    UsedUp { prefix: String, symbol: String },
    EndsEarly { word: String },
    AllWrong,
    WrongTurn { choice: Choice, at_start: bool, prefix: String, part: String },
}

/// Bytes of [`ExpressionRun::text`].
pub type Spans = Vec<Range<usize>>;

pub struct Marks {
    /// The places that can have read the last symbol.
    pub last: Spans,
    /// The places that can read another.
    pub next: Spans,
    /// What the remark blames.
    pub blamed: Spans,
    pub remark: Remark,
}

pub struct ExpressionRun {
    /// As it was typed, but for any comments and markup.
    pub text: String,
    /// Where each part is in it.
    spans: Spans,
    alphabet: Alphabet,
    places: Vec<Places>,
    wrong_turn: Option<WrongTurn>,
}

impl ExpressionRun {
    /// With a reference, the word is a counterexample. `None` if there is too much to follow.
    pub fn new(
        expression: &Expression,
        text: &str,
        context: Context,
        tape: &Tape,
        reference: Option<&Reference>,
    ) -> Option<ExpressionRun> {
        let located = locate_parts(expression, text, context.alphabet, context.plus)?;
        let alphabet = located.expression.alphabet;
        let matcher =
            Matcher::new(&located.expression.regex, alphabet.len(), context.limit).ok()?;
        let cells: Vec<_> = tape.cells.iter().map(|cell| alphabet.find(cell)).collect();
        let wrong_turn = |reference: &Reference| {
            let limit = Limit::states(MOST_PAIRS);
            limit.check_states(reference.dfa.state_count(), alphabet.len()).ok()?;
            let right = Automaton::numbered(reference.alphabet.clone(), Nfa::from(&reference.dfa));
            let word: Vec<_> = cells.iter().copied().collect::<Option<_>>()?;
            matcher.wrong_turn(&word, &right.over(&alphabet).nfa, &limit).ok()?
        };
        Some(ExpressionRun {
            places: matcher.places(&cells, context.limit).ok()?,
            wrong_turn: reference.and_then(wrong_turn),
            text: located.text,
            spans: located.spans,
            alphabet,
        })
    }

    fn spans(&self, parts: &[PartIndex]) -> Spans {
        let mut spans: Spans = parts.iter().map(|&part| self.spans[part].clone()).collect();
        spans.sort_by_key(|span| span.start);
        spans.dedup();
        spans
    }

    fn prefix(&self, tape: &Tape, read: usize) -> String {
        visible(&join_tape(&tape.cells[..read], &self.alphabet)).to_owned()
    }

    /// While the head is on its way.
    pub fn marks(&self, tape: &Tape, read: usize) -> Marks {
        let Places { last, next } = self.places.get(read).cloned().unwrap_or_default();
        let any = !next.is_empty();
        let remark = match read.checked_sub(1) {
            Some(index) => Remark::Reading { symbol: tape.cells[index].clone(), any },
            None => Remark::Start { any },
        };
        Marks { last: self.spans(&last), next: self.spans(&next), blamed: Vec::new(), remark }
    }

    /// Once the machine has stopped.
    pub fn final_marks(&self, tape: &Tape) -> Marks {
        let read = self.places.len() - 1;
        let Marks { last, next, .. } = self.marks(tape, read);
        let (prefix, at_start) = (self.prefix(tape, read), read == 0);
        let (blamed, remark) = match (self.wrong_turn, tape.cells.get(read).cloned()) {
            (Some(turn), _) => return self.blame(turn, tape),
            (_, None) if tape.run.stop == Stop::Accepted => (Vec::new(), Remark::Matched),
            (_, None) if next.is_empty() => (next, Remark::NoWords),
            (_, None) => (next, Remark::EndsEarly { word: prefix }),
            (_, Some(symbol)) if self.alphabet.find(&symbol).is_none() => {
                (Vec::new(), Remark::Foreign { symbol })
            }
            (_, Some(symbol)) if next.is_empty() => (next, Remark::UsedUp { prefix, symbol }),
            (_, Some(symbol)) => (next, Remark::Dies { at_start, prefix, symbol }),
        };
        Marks { last, next: Vec::new(), blamed, remark }
    }

    fn blame(&self, WrongTurn { part, choice, read }: WrongTurn, tape: &Tape) -> Marks {
        let remark = if part + 1 == self.spans.len() && choice == Choice::Enter {
            Remark::AllWrong
        } else {
            let part = self.text[self.spans[part].clone()].trim().to_owned();
            // What Σ stands for is part of the turn.
            let read = read + usize::from(choice == Choice::Read);
            Remark::WrongTurn { choice, at_start: read == 0, prefix: self.prefix(tape, read), part }
        };
        Marks { last: Vec::new(), next: Vec::new(), blamed: self.spans(&[part]), remark }
    }
}
