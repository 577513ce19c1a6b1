//! An INPUT: a file, `-` for standard input, `re:EXPRESSION` or `cond:CONDITION`.

use super::shell::{Failure, Shell};
use crate::automata::{Alphabet, Automaton};
use crate::exercise::Answer;
use crate::notation::file::{MOST_MEGABYTES, ReadError, read_file, read_stream};
use crate::notation::{Document, Format};
use std::path::Path;

pub struct Input<'a> {
    /// What an error calls it.
    pub origin: &'a str,
    text: String,
    format: Option<&'static Format>,
    /// Its format is stated, and not just suggested by an ending.
    inline: bool,
}

/// What an error calls an input: a file's name, or only the prefix of a text that may be long.
fn origin(name: &str) -> &str {
    Format::of_prefix(name).map_or(name, |(_, text)| &name[..name.len() - text.len() - 1])
}

impl<'a> Input<'a> {
    pub fn open(shell: &Shell, name: &'a str) -> Result<Input<'a>, Failure> {
        if let Some((format, text)) = Format::of_prefix(name) {
            let origin = origin(name);
            return Ok(Input { origin, text: text.to_owned(), format: Some(format), inline: true });
        }
        let read = if name == "-" {
            read_stream(std::io::stdin(), 0, MOST_MEGABYTES)
        } else {
            read_file(Path::new(name), MOST_MEGABYTES)
        };
        match read {
            Ok(text) => {
                Ok(Input { origin: name, text, format: Format::of_name(name), inline: false })
            }
            Err(ReadError::Io(error)) => Err(shell.io_failure(Path::new(name), &error)),
            Err(ReadError::Text(problem)) => Err(shell.problem(name, &problem)),
        }
    }

    pub fn answer(&self) -> Answer<'_> {
        Answer { text: &self.text, format: self.format }
    }

    pub fn document(self, shell: &Shell) -> Result<Document, Failure> {
        let mut warnings = Vec::new();
        let document = match self.format.filter(|_| self.inline) {
            Some(format) => format.read(&self.text, shell.context(), &mut warnings),
            None => Document::read(&self.text, self.format, shell.context(), &mut warnings),
        };
        shell.warn_of(self.origin, &warnings);
        match document {
            Ok(Document::Table(sketch)) => {
                sketch.finished().map(|automaton| Document::Table(automaton.into()))
            }
            other => other,
        }
        .map_err(|problem| shell.problem(self.origin, &problem))
    }
}

/// Reads the inputs side by side, since each may be large.
pub fn documents(shell: &Shell, names: &[&str]) -> Result<Vec<Document>, Failure> {
    let read = |name: &&str| Input::open(shell, name)?.document(shell);
    match names {
        [first, second] => {
            let (first, second) = rayon::join(|| read(first), || read(second));
            Ok(vec![first?, second?])
        }
        _ => names.iter().map(read).collect(),
    }
}

/// The automata of the inputs, all over the union of their alphabets.
pub fn automata(shell: &Shell, names: &[&str]) -> Result<Vec<Automaton>, Failure> {
    let documents = documents(shell, names)?;
    let alphabet: Alphabet = documents
        .iter()
        .fold(shell.alphabet.clone(), |all, document| all.union(document.alphabet()));
    let automaton = |(document, name): (Document, &&str)| {
        document
            .automaton(&alphabet, &shell.limit)
            .map_err(|problem| shell.problem(origin(name), &problem))
    };
    documents.into_iter().zip(names).map(automaton).collect()
}

pub fn automaton(shell: &Shell, name: &str) -> Result<Automaton, Failure> {
    Ok(automata(shell, &[name])?.remove(0))
}
