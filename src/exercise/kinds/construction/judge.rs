//! The verdict on a construction, and the smallest case in which it fails.

use super::Construction;
use super::cases::Case;
use super::credit::{Source, WrongConstruction};
use super::language::{compile, type_check};
use super::say::Say;
use super::trial::{Attempt, Coverage, Outcome, Trial};
use crate::automata::{Automaton, delta};
use crate::exercise::{Message, Report, Verdict};
use crate::notation::formats::json::as_json;
use crate::notation::word::{word_text, write_word};
use crate::notation::{Context, Problem};
use serde_json::json;

impl Construction {
    fn passed(&self, Coverage { every, others, largest }: Coverage) -> Report {
        let tried = Say::Tried { automata: self.signature.takes.len(), every, others, largest };
        Report { proved: Some(false), ..Report::new(Verdict::Correct).saying(tried) }
    }

    /// Adds the requirements that the automaton breaks.
    fn with_broken_requirements(
        &self,
        report: Report,
        attempt: &Attempt,
        built: &Automaton,
    ) -> Report {
        let (symbols, count) = (built.alphabet.len(), attempt.built.initial_count);
        if attempt.meets_requirements {
            return report;
        } else if count == 1 {
            return report.with_violations(self.require.violations(built, symbols, 0));
        } else if self.require.deterministic {
            // The ε-moves that stand for the initial states are not the student's, so they are not spoken of.
            let violations = self.require.violations(built, symbols, 0);
            return Report { violations, ..report.saying(Say::InitialStates { count }) };
        }
        let own =
            Automaton { nfa: built.nfa.with_cell(built.nfa.initial, None, &[]), ..built.clone() };
        report.with_violations(self.require.violations(&own, symbols, 0))
    }

    fn failed(
        &self,
        case: &Case,
        attempt: &Attempt,
        built: &Automaton,
        context: Context,
    ) -> Report {
        let (sample, alphabet) = (self.sample(case), &self.signature.alphabet);
        let automata = sample.iter().map(|given| given.name.clone()).collect();
        let report = Report::wrong(match &attempt.difference {
            Some(word) => Say::WrongWord {
                automata,
                word: write_word(word, alphabet),
                accepted: delta::run_word(&built.nfa, word).accepted(),
            },
            None => Say::BreaksRequirement { automata },
        });
        let mut report = self.with_broken_requirements(report, attempt, built);
        report
            .remarks
            .extend(sample.iter().filter_map(|it| Say::language_of(it, context)).map(Message::of));
        report.remarks.extend(sample.iter().map(|it| Message::of(Say::parts_of(it))));
        let word = attempt.difference.as_ref().map(|word| word_text(word, alphabet));
        let given: Vec<_> = sample.iter().map(|given| json!(as_json(&given.automaton))).collect();
        let refutation = Some(json!({ "given": given, "word": word }));
        Report { refutation, word, failing_sample: sample, ..report }
    }

    /// A part that can never apply is the error of an answer that fails, and only a warning on one that passes.
    pub(super) fn judge(
        &self,
        text: &str,
        model: &Source,
        context: Context,
    ) -> Result<Report, Problem> {
        let answer = Source { text: text.to_owned(), program: compile(text, &self.signature)? };
        let mistyped = type_check(&answer.program, text).problem;
        let program =
            if text.trim() == model.text.trim() { &model.program } else { &answer.program };
        let mut trial = Trial::new(program, &model.program, self.require, context.limit);
        let (case, attempt) = match (trial.run(), mistyped) {
            (Ok(Outcome::Passed(coverage)), warning) => {
                return Ok(Report { warnings: Vec::from_iter(warning), ..self.passed(coverage) });
            }
            (_, Some(problem)) | (Err(problem), None) => return Err(problem),
            (Ok(Outcome::Failed(case, attempt)), None) => (case, attempt),
        };
        let built = trial.answer.named(&attempt.built, &self.signature.alphabet);
        let mut report = self.failed(&case, &attempt, &built, context);
        if let Some(name) = answer.program.symbol_as_variable.clone() {
            report.remarks.insert(1, Message::of(Say::SymbolAsVariable { name }));
        }
        let (signature, require, limit) = (&self.signature, self.require, context.limit);
        report.score =
            WrongConstruction { signature, require, answer: &answer, model, limit }.score(&case);
        limit.check_cancelled()?;
        Ok(report)
    }
}
