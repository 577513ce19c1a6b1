//! An INPUT: a file, `-` for standard input, `re:EXPRESSION` or `cond:CONDITION`.

use super::failure::Failure;
use super::globals::Globals;
use crate::automata::{Alphabet, Automaton};
use crate::exercise::Answer;
use crate::notation::file::{MOST_MEGABYTES, ReadError, read_file, read_stream};
use crate::notation::{Document, Format};
use std::path::Path;

pub struct Input<'a> {
    /// What an error calls it.
    pub label: &'a str,
    text: String,
    format: Option<&'static Format>,
    /// Its format is stated, and not just suggested by an ending.
    inline: bool,
}

/// What an error calls an input: a file's name, or only the prefix of a text that may be long.
fn label(name: &str) -> &str {
    Format::of_prefix(name).map_or(name, |(_, text)| &name[..name.len() - text.len() - 1])
}

impl<'a> Input<'a> {
    pub fn open(name: &'a str) -> Result<Input<'a>, Failure> {
        if let Some((format, text)) = Format::of_prefix(name) {
            let label = label(name);
            return Ok(Input { label, text: text.to_owned(), format: Some(format), inline: true });
        }
        let read = if name == "-" {
            read_stream(std::io::stdin(), 0, MOST_MEGABYTES)
        } else {
            read_file(Path::new(name), MOST_MEGABYTES)
        };
        match read {
            Ok(text) => {
                Ok(Input { label: name, text, format: Format::of_name(name), inline: false })
            }
            Err(ReadError::Io(error)) => Err(Failure::file(name, error)),
            Err(ReadError::Text(problem)) => Err(Failure::input(name, problem)),
        }
    }

    pub fn answer(&self) -> Answer<'_> {
        Answer { text: &self.text, format: self.format }
    }

    pub fn document(self, globals: &Globals) -> Result<Document, Failure> {
        let mut warnings = Vec::new();
        let document = match self.format {
            Some(format) if self.inline => {
                format.read(&self.text, globals.context(), &mut warnings)
            }
            _ => Document::read_input(&self.text, self.format, globals.context(), &mut warnings),
        };
        globals.output.warn_about_input(globals.lang, self.label, &warnings);
        match document {
            Ok(Document::Table(sketch)) => {
                sketch.finished().map(|automaton| Document::Table(automaton.into()))
            }
            other => other,
        }
        .map_err(|problem| Failure::input(self.label, problem))
    }
}

/// Reads the inputs side by side, since each may be large.
pub fn documents(globals: &Globals, names: &[&str]) -> Result<Vec<Document>, Failure> {
    let read = |name: &&str| Input::open(name)?.document(globals);
    match names {
        [first, second] => {
            let (first, second) = rayon::join(|| read(first), || read(second));
            Ok(vec![first?, second?])
        }
        _ => names.iter().map(read).collect(),
    }
}

/// The automata of the inputs, all over the union of their alphabets.
pub fn automata(globals: &Globals, names: &[&str]) -> Result<Vec<Automaton>, Failure> {
    let documents = documents(globals, names)?;
    let alphabet: Alphabet = documents
        .iter()
        .fold(globals.alphabet.clone(), |all, document| all.union(document.alphabet()));
    let automaton = |(document, name): (Document, &&str)| {
        document
            .automaton(&alphabet, &globals.limit)
            .map_err(|problem| Failure::input(label(name), problem))
    };
    documents.into_iter().zip(names).map(automaton).collect()
}

pub fn automaton(globals: &Globals, name: &str) -> Result<Automaton, Failure> {
    Ok(automata(globals, &[name])?.remove(0))
}
