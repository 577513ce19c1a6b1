//! Judges an answer that describes a language. The verdict is ATEQ's.

use super::candidate::Candidate;
use super::{Language, Wanted};
use crate::automata::Dfa;
use crate::automata::ateq::equivalent;
use crate::automata::minimise::minimise;
use crate::automata::subsets::determinise;
use crate::exercise::diagnosis::{Diagnosis, Misreadings, WrongAnswer, diagnose};
use crate::exercise::require::foreign_move;
use crate::exercise::{Answer, Message, Reference, Report, Verdict, Violation};
use crate::notation::expression::{Expression, Plus, write_expression};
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
    ReadAs { text: String },
    ForeignScore,
    RightLanguage,
    OtherPlus { repeat: bool },
    FewerStates { states: usize, fewest: usize },
    FewestStates,
}

/// In bytes: the longest reading that is written out for the student.
const LONGEST_READING: usize = 200;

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

/// What is said of a diagnosis's counterexamples.
pub fn counterexample_remarks(diagnosis: &Diagnosis, form: Form) -> Vec<Message> {
    counterexamples(diagnosis, form).iter().map(Message::of).collect()
}

/// Judges an answer as if the exercise asked for its form, and for nothing more.
pub fn judge_in_form(
    form: Form,
    answer: Answer,
    context: Context,
    reference: &Reference,
) -> Result<Report, Problem> {
    let wanted = match form {
        Form::Expression => Wanted::Regex,
        Form::Grammar => Wanted::Grammar,
        Form::Table | Form::Condition => Wanted::Nfa,
    };
    Language::plain(wanted, context).judge(answer, context, reference)
}

impl Language {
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
        answer.text.contains('+') && self.is_right_in(answer, Context { plus, ..context }, wanted)
    }

    /// Adds what was doubtful in reading the answer. A character of an expression or a grammar that
    /// is neither a symbol nor notation is told alone: words made of it would teach nothing.
    fn with_reading(&self, mut report: Report, candidate: Candidate) -> Report {
        report.warnings = candidate.warnings;
        let is_foreign =
            |violation: &&Violation| matches!(violation, Violation::ForeignSymbol { .. });
        if let Some(foreign) = report.violations.iter().find(is_foreign)
            && candidate.form != Form::Table
        {
            report.warnings.truncate(1);
            if report.diagnosis.is_some() {
                report.score.reason = Message::of(Finding::ForeignScore);
            }
            return Report {
                remarks: vec![Message::of(foreign)],
                diagnosis: None,
                word: None,
                ..report
            };
        }
        if let Some(Document::Expression(Expression { regex, alphabet })) = &candidate.chosen {
            let text = write_expression(regex, alphabet, self.plus);
            if text.len() <= LONGEST_READING {
                report.remarks.insert(0, Message::of(Finding::ReadAs { text }));
            }
        }
        Report { reading: candidate.chosen, ..report }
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
        Ok(self.with_reading(report, candidate))
    }

    pub(super) fn judge(
        &self,
        answer: Answer,
        context: Context,
        reference: &Reference,
    ) -> Result<Report, Problem> {
        let candidate = self.best_candidate(answer, context, &reference.dfa)?;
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
            return Ok(self.with_reading(report, candidate));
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
        let report = Report {
            score,
            word: diagnosis.first.clone(),
            diagnosis: Some(diagnosis),
            ..report.with_violations(violations)
        };
        Ok(self.with_reading(report, candidate))
    }
}
