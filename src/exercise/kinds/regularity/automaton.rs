//! The answer "it is regular": a table, an expression or a grammar.

use super::{Regularity, too_large};
use crate::automata::nonregular::{disagreements, refute_dfa};
use crate::automata::set_builder::Runs;
use crate::automata::subsets::determinise;
use crate::automata::{Automaton, Nfa, TooLarge};
use crate::exercise::diagnosis::Diagnosis;
use crate::exercise::kinds::language::{counterexample_remarks, judge_in_form};
use crate::exercise::{Answer, Message, Reference, Report, Verdict, Violation};
use crate::notation::bounds::{check_foreign_symbols, excerpt};
use crate::notation::set_builder::{runs_text, write_runs};
use crate::notation::table::write_table;
use crate::notation::{Cause, Context, Document, Form, Problem};
use serde::Serialize;
use serde_json::json;

const WORDS_OF_EACH_SORT: usize = 3;

#[derive(Serialize)]
#[serde(tag = "regularity", rename_all = "kebab-case")]
enum Finding {
    IsRegular,
}

pub fn read(
    answer: Answer,
    context: Context,
    warnings: &mut Vec<Problem>,
) -> Result<(Form, Automaton), Problem> {
    let document = Document::read(answer.text, answer.format, context, warnings)?;
    let form = document.form();
    let automaton = document.automaton(context.alphabet, context.limit)?;
    check_foreign_symbols(&automaton, context.alphabet.len())?;
    // It is most likely a proof without its key, and words made of its letters would teach nothing.
    if let Some(symbol) = automaton.alphabet.names().get(context.alphabet.len())
        && form != Form::Table
    {
        return Err(Cause::of_format(Violation::ForeignSymbol { symbol: excerpt(symbol) }).into());
    }
    Ok((form, automaton))
}

pub fn model_answer(reference: &Reference) -> String {
    write_table(&Automaton::numbered(reference.alphabet.clone(), Nfa::from(&reference.dfa)))
}

impl Regularity {
    /// Short counterexamples if there are any, and otherwise the one that the model's proof finds.
    fn refute(
        &self,
        form: Form,
        automaton: &Automaton,
        context: Context,
    ) -> Result<Report, Problem> {
        let dfa = determinise(&automaton.nfa, context.limit)?;
        let mut found: Vec<(Runs, bool)> = Vec::new();
        for (word, is_accepted) in
            disagreements(&dfa, &self.language, &self.constants, context.limit).take(50)
        {
            let alike = found.iter().filter(|other| other.1 == is_accepted);
            if alike.clone().count() < WORDS_OF_EACH_SORT
                && alike.clone().all(|other| other.0 != word)
            {
                found.push((word, is_accepted));
            }
        }
        if found.is_empty() {
            let model = self.model_argument(context).ok_or_else(|| too_large(TooLarge::Work))?;
            found.push(
                refute_dfa(&dfa, &self.language, &model.proof, context.limit).map_err(too_large)?,
            );
        }
        let diagnosis = |write: fn(&Runs, &_) -> String| {
            let words = |sort| {
                found
                    .iter()
                    .filter(|it| it.1 == sort)
                    .map(|it| write(&it.0, &self.alphabet))
                    .collect()
            };
            Diagnosis::of_words(words(true), words(false), write(&found[0].0, &self.alphabet))
        };
        let remarks = counterexample_remarks(&diagnosis(write_runs), form);
        Ok(Report { remarks, diagnosis: Some(diagnosis(runs_text)), ..Report::new(Verdict::Wrong) })
    }

    pub(super) fn judge_regular(
        &self,
        answer: Answer,
        context: Context,
    ) -> Result<Report, Problem> {
        let mut warnings = Vec::new();
        let (form, automaton) = read(answer, context, &mut warnings)?;
        let mut report = match &self.reference {
            Some(reference) => judge_in_form(form, answer, context, reference)?,
            None => Report { warnings, ..self.refute(form, &automaton, context)? },
        };
        if report.verdict == Verdict::Correct {
            report.remarks.insert(0, Message::of(Finding::IsRegular));
            report.proved = Some(true);
        }
        let first = report.diagnosis.as_ref().and_then(|diagnosis| diagnosis.first.as_ref());
        report.refutation = first.map(|word| json!({ "word": word }));
        Ok(report)
    }
}
