//! Judges an answer that describes a language. The verdict is ATEQ's.

use super::{Language, Wanted};
use crate::automata::ateq::equivalent;
use crate::automata::minimise::{minimal_dfa, minimise};
use crate::automata::subsets::determinise;
use crate::automata::{Automaton, Dfa};
use crate::exercise::diagnosis::{Diagnosis, Misreadings, WrongAnswer, diagnose};
use crate::exercise::require::foreign_move;
use crate::exercise::{Answer, Reference, Report, Verdict, Violation};
use crate::notation::bounds::check_foreign_symbols;
use crate::notation::expression::Plus;
use crate::notation::word::visible;
use crate::notation::{Context, Document, Form, Problem};
use serde::Serialize;
use std::borrow::Cow;

/// Words are written as people read them.
#[derive(Serialize)]
#[serde(tag = "language", rename_all = "kebab-case")]
enum Finding {
    Accepts { form: Form, words: Vec<String> },
    Rejects { form: Form, words: Vec<String> },
    RightLanguage,
    OtherPlus { repeat: bool },
    FewerStates { states: usize, fewest: usize },
    FewestStates,
}

/// An answer as it was read.
struct Candidate {
    form: Form,
    automaton: Automaton,
    warnings: Vec<Problem>,
}

/// The first counterexample of all opens the sentence, since it is the one on the tape.
fn counterexamples(diagnosis: &Diagnosis, form: Form) -> Vec<Finding> {
    let shown = |words: &[String]| {
        let words: Vec<String> = words.iter().map(|word| visible(word).to_owned()).collect();
        (!words.is_empty()).then_some(words)
    };
    let mut findings = [
        shown(&diagnosis.wrongly_accepted).map(|words| Finding::Accepts { form, words }),
        shown(&diagnosis.wrongly_rejected).map(|words| Finding::Rejects { form, words }),
    ];
    if diagnosis.first.as_ref() != diagnosis.wrongly_accepted.first() {
        findings.reverse();
    }
    findings.into_iter().flatten().collect()
}

impl Language {
    fn candidate(&self, answer: Answer, context: Context) -> Result<Candidate, Problem> {
        let mut warnings = Vec::new();
        let expected = answer.format.unwrap_or(self.form().format());
        let document = Document::read(answer.text, Some(expected), context, &mut warnings)?;
        let form = document.form();
        let automaton = document.automaton(&self.alphabet, context.limit)?;
        check_foreign_symbols(&automaton, self.alphabet.len())?;
        Ok(Candidate { form, automaton, warnings })
    }

    /// `fewest` is the size of the smallest DFA for the answer's language.
    fn violations(&self, candidate: &Candidate, fewest: usize) -> Vec<Violation> {
        let (automaton, symbols) = (&candidate.automaton, self.alphabet.len());
        if candidate.form == self.form() {
            return self.require.violations(automaton, symbols, fewest);
        }
        let foreign = foreign_move(&automaton.nfa, symbols).map(|step| Violation::ForeignSymbol {
            symbol: automaton.label(step.label).to_owned(),
        });
        let wrong_form = Violation::WrongForm { given: candidate.form, wanted: self.form() };
        [wrong_form].into_iter().chain(foreign).collect()
    }

    /// Whether an expression that is wrong would be right under the other reading of `+`.
    fn right_with_other_plus(&self, answer: Answer, context: Context, wanted: &Dfa) -> bool {
        let plus = if self.plus == Plus::Union { Plus::Repeat } else { Plus::Union };
        let other = || {
            let candidate = self.candidate(answer, Context { plus, ..context }).ok()?;
            minimal_dfa(&candidate.automaton.nfa, context.limit).ok()
        };
        answer.text.contains('+') && other().as_ref() == Some(wanted)
    }

    /// After a right answer: whether fewer states would do.
    fn remark_on_size(&self, states: usize, reference: &Reference) -> Option<Finding> {
        if self.form() != Form::Table {
            return None;
        }
        let smallest = || self.right_tables(reference).map(|table| table.nfa.state_count()).min();
        let fewest = (*self.smallest_known.get_or_init(smallest))?;
        if fewest < states {
            Some(Finding::FewerStates { states, fewest })
        } else {
            (self.wanted == Wanted::Dfa).then_some(Finding::FewestStates)
        }
    }

    /// In an exam: the broken requirements. Finding out whether it is minimal is the exercise.
    pub(super) fn check_requirements(
        &self,
        answer: Answer,
        context: Context,
    ) -> Result<Report, Problem> {
        let candidate = self.candidate(answer, context)?;
        let report =
            Report::new(Verdict::Withheld).with_violations(self.violations(&candidate, usize::MAX));
        Ok(Report { warnings: candidate.warnings, ..report })
    }

    pub(super) fn judge(
        &self,
        answer: Answer,
        context: Context,
        reference: &Reference,
    ) -> Result<Report, Problem> {
        let candidate = self.candidate(answer, context)?;
        let Candidate { form, ref automaton, .. } = candidate;
        let dfa = determinise(&automaton.nfa, context.limit)?;
        let minimal = minimise(&dfa).dfa;
        let fewest = if self.require.minimal { self.fewest_states(&minimal) } else { 0 };
        let violations = self.violations(&candidate, fewest);
        let wanted = if dfa.symbol_count() == self.alphabet.len() {
            Cow::Borrowed(&reference.dfa)
        } else {
            context.limit.check_cells(reference.dfa.state_count() * dfa.symbol_count())?;
            Cow::Owned(reference.dfa.resized(dfa.symbol_count()))
        };
        let right_language = equivalent(&dfa, &wanted);
        if right_language && violations.is_empty() {
            let remark = self.remark_on_size(automaton.nfa.state_count(), reference);
            let report = remark.into_iter().fold(Report::new(Verdict::Correct), Report::saying);
            return Ok(Report { warnings: candidate.warnings, ..report });
        }
        let other_plus = !right_language
            && form == Form::Expression
            && self.right_with_other_plus(answer, context, &reference.dfa);
        let (diagnosis, score) = diagnose(&WrongAnswer {
            answer: automaton,
            dfa: &dfa,
            minimal: &minimal,
            editable: form == Form::Table && self.form() == Form::Table,
            violated: !violations.is_empty(),
            wanted: &wanted,
            symbols: self.alphabet.len(),
            require: &self.require,
            fewest: self.fewest_states(&reference.dfa),
            misreadings: self.misreadings.get_or_init(|| Misreadings::of(reference)),
            limit: context.limit,
        })?;
        let mut findings = counterexamples(&diagnosis, form);
        findings.extend(right_language.then_some(Finding::RightLanguage));
        findings
            .extend(other_plus.then_some(Finding::OtherPlus { repeat: self.plus == Plus::Repeat }));
        let report = findings.into_iter().fold(Report::new(Verdict::Wrong), Report::saying);
        Ok(Report {
            score,
            word: diagnosis.first.clone(),
            diagnosis: Some(diagnosis),
            warnings: candidate.warnings,
            ..report.with_violations(violations)
        })
    }
}
