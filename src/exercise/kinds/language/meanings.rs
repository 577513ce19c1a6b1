//! Adds to the report on a DFA what the meanings of its states show. Only where they are required can
//! they change the verdict.

use super::{Language, Wanted};
use crate::automata::Automaton;
use crate::exercise::meanings::{MeaningFault, Meanings};
use crate::exercise::{Answer, Message, Report, Score, Spot, Verdict, Violation};
use crate::notation::meanings::{meanings_by_state, split_meanings};
use crate::notation::{Context, Document, Form, Problem};
use serde::Serialize;

/// In percent: for a right DFA whose required meanings are missing or fail.
const CREDIT_FOR_THE_TABLE: usize = 50;

#[derive(Serialize)]
#[serde(tag = "meaning", rename_all = "kebab-case")]
enum Finding {
    Proved,
    NotProved,
    HalfScore,
}

impl Language {
    /// The answer's table, if it is one over the exercise's symbols.
    fn table(&self, answer: Answer, context: Context) -> Option<Automaton> {
        let expected = answer.format.unwrap_or(Form::Table.format());
        let document =
            Document::read(answer.text, Some(expected), context, &mut Vec::new()).ok()?;
        if document.form() != Form::Table {
            return None;
        }
        let table = document.automaton(&self.alphabet, context.limit).ok()?;
        (table.alphabet.len() == self.alphabet.len()).then_some(table)
    }

    /// A report on a right table, once its required meanings have fallen short.
    fn without_proof(&self, report: Report) -> Report {
        if !self.require.meanings || report.verdict != Verdict::Correct {
            return report;
        }
        let score = Score::percent(CREDIT_FOR_THE_TABLE, Finding::HalfScore);
        let remarks = vec![Message::of(Finding::NotProved)];
        Report { verdict: Verdict::Wrong, score, remarks, ..report }
    }

    fn with_fault(&self, report: Report, fault: MeaningFault) -> Report {
        let mut report = self.without_proof(report);
        if fault.refutation.is_none() && self.require.meanings {
            (report.remarks, report.has_unreadable_part) = (Vec::new(), true);
        }
        report.remarks.push(fault.remark);
        // A word on which the table itself is wrong keeps the tape.
        let word = report.word.take().or(fault.word);
        Report { word, spot: Some(fault.spot), refutation: fault.refutation, ..report }
    }

    pub(super) fn check_meanings(
        &self,
        report: Report,
        answer: Answer,
        context: Context,
    ) -> Result<Report, Problem> {
        let has_meanings = !split_meanings(answer.text).1.is_empty();
        let is_table = matches!(self.wanted, Wanted::Dfa | Wanted::Nfa);
        if !is_table || !(has_meanings || self.require.meanings) {
            return Ok(report);
        }
        let table = self.table(answer, context);
        let dfa = table.as_ref().and_then(|table| table.nfa.as_dfa());
        let (Some(table), Some(dfa)) = (table, dfa) else { return Ok(self.without_proof(report)) };
        let texts = match meanings_by_state(answer.text, &table.names) {
            Ok(texts) => texts,
            Err(problem) if self.require.meanings => return Err(problem),
            Err(problem) => {
                return Ok(Report {
                    warnings: [report.warnings, vec![problem]].concat(),
                    ..report
                });
            }
        };
        let meanings = match Meanings::read(&table, dfa, &texts, context) {
            Ok(meanings) => meanings,
            Err(fault) => return Ok(self.with_fault(report, *fault)),
        };
        let language = match &self.reference {
            Some(reference) if report.verdict != Verdict::Withheld => Some(&reference.dfa),
            _ => None,
        };
        let mut report = match meanings.failed_step(language, context.limit) {
            Ok(Some(fault)) => self.with_fault(report, fault),
            Ok(None) if meanings.is_complete() && report.verdict == Verdict::Correct => {
                Report { proved: Some(true), ..report.saying(Finding::Proved) }
            }
            Err(too_large) if self.require.meanings => return Err(too_large.into()),
            Ok(None) | Err(_) => report,
        };
        if self.require.meanings
            && let Some(row) = texts.iter().position(|text| text.is_empty())
        {
            let state = table.names.iter().nth(row).unwrap_or_default().to_owned();
            report = self.without_proof(report);
            report.spot.get_or_insert(Spot::Meaning(state.clone()));
            let violation = Violation::NoMeaning { state };
            report.remarks.push(Message::of(&violation));
            report.violations.push(violation);
        }
        Ok(report)
    }

    pub(super) fn induction_proof(&self, answer: Answer, context: Context) -> Option<Vec<Message>> {
        let table = self.table(answer, context)?;
        let texts = meanings_by_state(answer.text, &table.names).ok()?;
        let meanings = Meanings::read(&table, table.nfa.as_dfa()?, &texts, context).ok()?;
        let language = &self.reference.as_ref()?.dfa;
        match meanings.failed_step(Some(language), context.limit) {
            Ok(None) => meanings.proof(),
            _ => None,
        }
    }
}
