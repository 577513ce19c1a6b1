//! What an exercise offers an algorithm to work on, and whether a working gives its solution away.

use super::{Exercise, Given, Shape, Verdict};
use crate::automata::Limit;
use crate::notation::Document;
use crate::notation::expression::write_expression;
use crate::notation::grammar::write_grammar;
use crate::notation::table::write_table;
use crate::notation::word::read_tape;
use crate::steps::{Algorithm, Figure, Request, Say, Step, Working};
use std::collections::BTreeSet;

/// An expression as one word, whatever spaces and signs of union it was written with.
fn squeezed(text: &str) -> String {
    text.replace(['|', '∪'], "+").split('+').map(str::trim).collect::<Vec<_>>().join("+")
}

/// Whether working through one algorithm works through the other on the way.
fn includes(whole: Algorithm, part: Algorithm) -> bool {
    use Algorithm::*;
    whole == part
        || matches!(
            (whole, part),
            (RemoveEpsilon, Closure) | (Minimise, Aped) | (Complement, Complete)
        )
}

fn distinguishing_word(step: &Step) -> Option<String> {
    match &step.says {
        Say::Marked { word, .. } | Say::Different { word, .. } => Some(word.clone()),
        _ => None,
    }
}

impl Exercise {
    /// The reference's expression as it is written, if the prompt spells it out. It is then as good as a given.
    pub fn stated_expression(&self) -> Option<(String, &Document)> {
        let prompt = squeezed(self.prompt.first());
        let is_stated = |text: &str| {
            let mut words = prompt.split_whitespace();
            words.any(|word| word.trim_end_matches(['.', ',', ';', ':']) == text)
        };
        self.reference()?.documents.iter().find_map(|document| {
            let Document::Expression(expression) = document else { return None };
            let text = write_expression(&expression.regex, &expression.alphabet, self.plus);
            // Without an operator, it may be any word of the prompt.
            let has_operator = !text.chars().all(char::is_alphanumeric);
            (has_operator && is_stated(&squeezed(&text))).then_some((text, document))
        })
    }

    fn is_right(&self, answer: &str, limit: &Limit) -> bool {
        self.check(answer, limit).is_ok_and(|report| report.verdict == Verdict::Correct)
    }

    /// Whether the request is the very working that the student is asked for, or holds it.
    fn is_asked_for(&self, request: &Request) -> bool {
        let Some(algorithm) = self.algorithm() else { return false };
        let is_operand = |given: &Given| request.operands.contains(&given.document);
        let [word, asked] =
            [request.word.as_str(), self.word()].map(|word| read_tape(word, &self.alphabet));
        includes(request.algorithm, algorithm)
            && self.givens.iter().all(is_operand)
            && word.starts_with(&asked)
    }

    /// The text form of all that a working makes and that could be an answer here.
    fn answers_in(&self, working: &Working, operands: &[Document]) -> BTreeSet<String> {
        let shape = self.shape();
        if matches!(shape, Shape::Sheet(_)) && self.algorithm().is_none() {
            return working.steps.iter().filter_map(distinguishing_word).collect();
        }
        let Some(form) = shape.language_form() else { return BTreeSet::new() };
        let automata = working.figures.iter().filter_map(Figure::automaton);
        let tables = automata.map(|automaton| Document::Table(automaton.clone().into()));
        let made = tables.chain(working.by_products.iter().chain(&working.result).cloned());
        let text = |document: Document| match document {
            Document::Table(draft) => Some(write_table(&draft.automaton)),
            Document::Expression(it) => Some(write_expression(&it.regex, &it.alphabet, self.plus)),
            Document::Grammar(grammar) => Some(write_grammar(&grammar)),
            Document::Condition(_) => None,
        };
        made.filter(|it| it.form() == form && !operands.contains(it)).filter_map(text).collect()
    }

    /// Whether the working of this request shows a right answer to a student who has none yet.
    pub fn is_given_away(
        &self,
        request: &Request,
        working: &Working,
        own_answer: &str,
        limit: &Limit,
    ) -> bool {
        let answers = self.answers_in(working, &request.operands);
        (self.is_asked_for(request) || answers.iter().any(|answer| self.is_right(answer, limit)))
            && !self.is_right(own_answer, limit)
    }
}
