//! A language as a pack states it: a table, an expression, a grammar, a condition or a file.

use super::{Fields, PackErrorKind, ValidationLevel};
use crate::automata::Automaton;
use crate::notation::{Context, Document, Form, Format, Problem};

/// The keys that hold a language, each with its form. A file has any form.
pub const SOURCE_KEYS: [(&str, Option<Form>); 5] = [
    ("table", Some(Form::Table)),
    ("regex", Some(Form::Expression)),
    ("grammar", Some(Form::Grammar)),
    ("condition", Some(Form::Condition)),
    ("file", None),
];

fn compile(
    fields: &Fields,
    key: &'static str,
    context: Context,
    read: impl FnOnce(&mut Vec<Problem>) -> Result<Document, Problem>,
) -> Option<(Document, Automaton)> {
    let mut warnings = Vec::new();
    let compiled = read(&mut warnings).and_then(|document| {
        Ok((document.clone(), document.automaton(context.alphabet, context.limit)?))
    });
    for warning in warnings.into_iter().filter(|_| fields.scrutiny() == ValidationLevel::Audit) {
        fields.problem(key, warning, |cause| PackErrorKind::Doubtful { cause });
    }
    let (document, automaton) = compiled
        .map_err(|problem| fields.problem(key, problem, |cause| PackErrorKind::Notation { cause }))
        .ok()?;
    let foreign = automaton
        .alphabet
        .names()
        .get(context.alphabet.len())
        .filter(|_| !context.alphabet.is_empty());
    if let Some(symbol) = foreign {
        fields.flaw(key, PackErrorKind::ForeignSymbol { symbol: symbol.clone() });
        return None;
    }
    Some((document, automaton))
}

pub fn read_inline(
    fields: &Fields,
    key: &'static str,
    form: Form,
    context: Context,
) -> Option<(Document, Automaton)> {
    let text = fields.string(key)?;
    compile(fields, key, context, |warnings| Document::read_as(form, text, context, warnings))
}

/// What one of [`SOURCE_KEYS`] holds, and its automaton over the context's alphabet.
pub fn read_source(
    fields: &Fields,
    (key, form): (&'static str, Option<Form>),
    context: Context,
) -> Option<(Document, Automaton)> {
    if let Some(form) = form {
        return read_inline(fields, key, form, context);
    }
    let name = fields.string(key)?;
    let text =
        fields.origin().attachment(name).map_err(|error| fields.flaw(key, error.into())).ok()?;
    fields.note(&text);
    compile(fields, key, context, |warnings| {
        Document::read(&text, Format::of_name(name), context, warnings)
    })
}
