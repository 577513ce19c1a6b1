//! Answers that can be read, but are not the sort of thing that the task asks for.

use super::Language;
use crate::automata::minimise::minimal_dfa;
use crate::automata::regex::Regex;
use crate::exercise::{Report, Score, Verdict, Violation};
use crate::notation::expression::{Plus, read_expression};
use crate::notation::{Context, Document, Form, Problem};
use serde::Serialize;

/// In percent, as for any right language that breaks a requirement.
const CREDIT: usize = 50;

#[derive(Serialize)]
#[serde(tag = "language", rename_all = "kebab-case")]
enum Finding {
    ExpressionScore,
}

/// `a+b` on an arrow is only a list of symbols.
fn is_list(regex: &Regex) -> bool {
    matches!(regex, Regex::Union(parts) if parts.iter().all(|it| matches!(it, Regex::Symbol(_) | Regex::Epsilon)))
}

impl Language {
    /// A grammar that is not regular is a wrong answer, and the reader's complaint says why.
    pub(super) fn if_not_regular(
        &self,
        problem: Problem,
        verdict: Verdict,
    ) -> Result<Report, Problem> {
        if !problem.cause.is_irregular_grammar() {
            return Err(problem);
        }
        let violations = vec![Violation::NotRegular { why: problem.cause }];
        Ok(Report::new(verdict).with_violations(violations))
    }

    /// Whether this label does the task's work: the task is to convert an expression, or the label alone
    /// describes the language.
    fn does_the_work(&self, label: &str, context: Context) -> bool {
        let Ok(expression) = read_expression(label, &self.alphabet, Plus::Union) else {
            return false;
        };
        if is_list(&expression.regex) {
            return false;
        }
        if self.gives_expression {
            return true;
        }
        let automaton = Document::Expression(expression).automaton(&self.alphabet, context.limit);
        let language = automaton.ok().and_then(|it| minimal_dfa(&it.nfa, context.limit).ok());
        self.reference.as_ref().is_some_and(|it| Some(&it.dfa) == language.as_ref())
    }

    /// A drawing's arrow may bear an expression, which is read as it was meant. It may not stand in for
    /// the automaton that is asked for.
    pub(super) fn check_arrows(&self, mut report: Report, context: Context) -> Report {
        let mut labels = report.warnings.iter().filter_map(|it| it.cause.expression_on_arrow());
        if self.form() != Form::Table || !labels.any(|label| self.does_the_work(label, context)) {
            return report;
        }
        if report.verdict == Verdict::Correct {
            report.remarks.clear();
            report.verdict = Verdict::Wrong;
            report.score = Score::percent(
                if self.gives_expression { 0 } else { CREDIT },
                Finding::ExpressionScore,
            );
        }
        let violation = Violation::WrongForm { given: Form::Expression, wanted: Form::Table };
        report.violations.push(violation.clone());
        report.saying(violation)
    }
}
