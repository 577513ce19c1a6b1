//! Short ways for tests to write automata.

use super::symbols::read_alphabet;
use super::{Context, Document, Form, Problem};
use crate::automata::{Automaton, Limit};

pub fn read(form: Form, text: &str, alphabet: &str) -> Result<Automaton, Problem> {
    let (alphabet, limit) = (read_alphabet(alphabet).unwrap(), Limit::default());
    let context = Context { alphabet: &alphabet, plus: Default::default(), limit: &limit };
    Document::read_as(form, text, context, &mut Vec::new())?.automaton(&alphabet, &limit)
}

pub fn table(text: &str) -> Automaton {
    read(Form::Table, text, "").unwrap()
}
