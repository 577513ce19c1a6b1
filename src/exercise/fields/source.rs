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

impl Fields<'_> {
    fn compile(
        &self,
        key: &'static str,
        context: Context,
        read: impl FnOnce(&mut Vec<Problem>) -> Result<Document, Problem>,
    ) -> Option<(Document, Automaton)> {
        let mut warnings = Vec::new();
        let compiled = read(&mut warnings).and_then(|document| {
            Ok((document.clone(), document.automaton(context.alphabet, context.limit)?))
        });
        if let Ok((_, automaton)) = &compiled
            && !context.alphabet.is_empty()
            && automaton.alphabet.len() > context.alphabet.len()
        {
            const MOST_LISTED: usize = 20;
            let foreign = &automaton.alphabet.names()[context.alphabet.len()..];
            for symbol in foreign.iter().take(MOST_LISTED) {
                self.error(key, PackErrorKind::ForeignSymbol { symbol: symbol.clone() });
            }
            return None;
        }
        if self.level() == ValidationLevel::Audit {
            for warning in warnings {
                self.notation_error(key, warning, |cause| PackErrorKind::Doubtful { cause });
            }
        }
        let failed =
            |problem| self.notation_error(key, problem, |cause| PackErrorKind::Notation { cause });
        compiled.map_err(failed).ok()
    }

    /// What one of [`SOURCE_KEYS`] holds, and its automaton over the context's alphabet.
    pub fn source(
        &self,
        (key, form): (&'static str, Option<Form>),
        context: Context,
    ) -> Option<(Document, Automaton)> {
        let value = self.string(key)?;
        if let Some(form) = form {
            return self.compile(key, context, |warnings| {
                Document::read_as(form, value, context, warnings)
            });
        }
        let text = self.files().attachment(value).map_err(|error| self.error(key, error)).ok()?;
        self.fingerprint().add(&text);
        self.compile(key, context, |warnings| {
            Document::read(&text, Format::of_name(value), context, warnings)
        })
    }
}
