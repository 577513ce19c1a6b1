//! Reads the objects of an answer.

use super::Say;
use super::evaluate::Value;
use crate::automata::{Alphabet, Automaton, Nfa};
use crate::exercise::require::Requirements;
use crate::exercise::{Answer, Message, Object, ObjectForm, Violation, split_objects};
use crate::notation::bounds::{check_foreign_symbols, excerpt};
use crate::notation::expression::write_expression;
use crate::notation::word::read_word;
use crate::notation::{Cause, Context, Document, Form, Problem};

/// One way to read an object.
pub struct Candidate {
    pub value: Value,
    pub violations: Vec<Violation>,
    pub warnings: Vec<Problem>,
    /// How an expression with several readings was taken.
    pub read_as: Option<Message>,
}

fn word(text: &str, context: Context) -> Candidate {
    let (word, violations) = match read_word(text, context.alphabet) {
        Ok(word) => (word, Vec::new()),
        Err(symbol) => (Vec::new(), vec![Violation::ForeignSymbol { symbol: excerpt(&symbol) }]),
    };
    Candidate { value: Value::Word(word), violations, warnings: Vec::new(), read_as: None }
}

/// A table may have further columns, as long as they are empty.
fn without_other_symbols(automaton: Automaton, alphabet: &Alphabet) -> Automaton {
    let Automaton { names, nfa, .. } = automaton;
    let own =
        Nfa::from_cells(alphabet.len(), nfa.initial, nfa.marks().to_vec(), |from, label, cell| {
            cell.extend(nfa.targets(from, label));
        });
    Automaton { alphabet: alphabet.clone(), names, nfa: own }
}

fn languages(
    object: &Object,
    wanted: Form,
    answer: Answer,
    context: Context,
) -> Result<Vec<Candidate>, Problem> {
    let (mut candidates, symbols) = (Vec::new(), context.alphabet.len());
    let require =
        Requirements { deterministic: object.form == ObjectForm::Dfa, ..Requirements::default() };
    for reading in
        Document::readings(answer.text, answer.format.or(Some(wanted.format())), context)?
    {
        let read_as = match &reading.value {
            Document::Expression(it) if !reading.doubts.is_empty() => {
                let text = excerpt(&write_expression(&it.regex, &it.alphabet, context.plus));
                Some(Message::of(Say::ReadAs { name: object.name.clone(), text }))
            }
            _ => None,
        };
        let given = reading.value.form();
        let automaton = match reading.value.automaton(context.alphabet, context.limit) {
            Ok(automaton) => automaton,
            Err(problem) if candidates.is_empty() => return Err(problem),
            Err(_) => continue,
        };
        check_foreign_symbols(&automaton, symbols)?;
        let mut violations = require.violations(&automaton, symbols, 0);
        if given != wanted {
            violations = vec![Violation::WrongForm { given, wanted }];
        }
        let value = Value::Language(without_other_symbols(automaton, context.alphabet));
        candidates.push(Candidate { value, violations, warnings: reading.warnings, read_as });
    }
    Ok(candidates)
}

/// For each object, its readings: at least one, and the usual one first.
pub fn read_objects(
    objects: &[Object],
    answer: Answer,
    context: Context,
) -> Result<Vec<Vec<Candidate>>, Problem> {
    let texts = split_objects(answer.text, objects, context.alphabet)?;
    // A file's ending tells the format of a lone object only.
    let format = if objects.len() == 1 { answer.format } else { None };
    let read = |(object, text): (&Object, &String)| {
        let name = object.name.clone();
        if text.trim().is_empty() {
            let is_word = object.form == ObjectForm::Word;
            return Err(Cause::of_format(Say::Missing { name, is_word }).into());
        }
        let Some(form) = object.form.language_form() else { return Ok(vec![word(text, context)]) };
        languages(object, form, Answer { text, format }, context).map_err(|problem| {
            match problem.cause {
                Cause::TooLarge { .. } => problem,
                cause => Problem {
                    cause: Cause::of_format(Say::About { name, remark: Message::of(cause) }),
                    ..problem
                },
            }
        })
    };
    objects.iter().zip(&texts).map(read).collect()
}
