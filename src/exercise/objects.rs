//! An answer that is several named objects, each in its own notation.

use crate::automata::Alphabet;
use crate::notation::{Cause, Form, Problem};
use serde::Serialize;

/// The line between two tables, or other objects, of one answer.
pub const TABLE_BREAK: &str = "===";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ObjectForm {
    Regex,
    Dfa,
    Nfa,
    Grammar,
    Word,
}

impl ObjectForm {
    /// `None` for a word.
    pub fn language_form(self) -> Option<Form> {
        match self {
            ObjectForm::Regex => Some(Form::Expression),
            ObjectForm::Dfa | ObjectForm::Nfa => Some(Form::Table),
            ObjectForm::Grammar => Some(Form::Grammar),
            ObjectForm::Word => None,
        }
    }

    pub fn is_one_line(self) -> bool {
        matches!(self, ObjectForm::Regex | ObjectForm::Word)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Object {
    pub name: String,
    pub form: ObjectForm,
}

#[derive(Serialize)]
#[serde(tag = "example", rename_all = "kebab-case")]
enum SplitError {
    TooManyParts { names: Vec<String> },
}

impl Object {
    /// What follows its name and a `:` or `=` on this line. A table or a grammar starts on the next line.
    fn after_label<'a>(&self, line: &'a str, alphabet: &Alphabet) -> Option<&'a str> {
        let after = line.trim_start().strip_prefix(&self.name)?.trim_start();
        let mark = [":=", ":", "="].into_iter().find(|mark| after.starts_with(mark))?;
        let rest = &after[mark.len()..];
        let may_be_text =
            alphabet.find(&self.name).is_some() && alphabet.find(&mark[..1]).is_some();
        let is_label = !may_be_text && (self.form.is_one_line() || rest.trim().is_empty());
        is_label.then_some(rest)
    }
}

/// The text of each object, which may be empty. A line `===` or an object's label starts the next, and
/// objects of one line need neither. Each is padded with the line breaks above it, so that its lines keep
/// their numbers.
pub fn split_objects(
    text: &str,
    objects: &[Object],
    alphabet: &Alphabet,
) -> Result<Vec<String>, Problem> {
    let is_break = |line: &str| line.trim() == TABLE_BREAK;
    let is_line_each = !text.lines().any(is_break)
        && objects.iter().all(|object| object.form.is_one_line())
        && text.lines().filter(|line| !line.trim().is_empty()).count() == objects.len();
    let mut parts = vec![String::new(); objects.len()];
    let mut line_counts = vec![0; objects.len()];
    let mut current = 0;
    for (above, mut line) in text.lines().enumerate() {
        let label = |(index, object): (usize, &Object)| {
            let rest = object.after_label(line, alphabet)?;
            parts[index].trim().is_empty().then_some((index, rest))
        };
        if is_break(line) {
            current += 1;
            continue;
        } else if let Some(found) = objects.iter().enumerate().find_map(label) {
            (current, line) = (found.0, found.1.trim_start());
        } else if line.trim().is_empty() && (is_line_each || current >= objects.len()) {
            continue;
        } else if is_line_each && !parts[current].trim().is_empty() {
            current += 1;
        }
        let Some(part) = parts.get_mut(current) else {
            let names = objects.iter().map(|object| object.name.clone()).collect();
            return Err(Problem::of(
                text,
                line,
                Cause::of_format(SplitError::TooManyParts { names }),
            ));
        };
        part.extend([&"\n".repeat(above - line_counts[current]), line, "\n"]);
        line_counts[current] = above + 1;
    }
    Ok(parts)
}
