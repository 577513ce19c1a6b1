//! Answers that are a fixed list of fields. Their text form is a line `key: value` for each.

pub use super::field::Field;

use super::field::FieldKeys;
use crate::notation::bounds::{LIST_MEGABYTES, check_text_size};
use crate::notation::decode::tidy;
use crate::notation::{Cause, Problem};

/// What key_parts a value from a comment. A single space may stand between two symbols of a word.
pub const COMMENT: &str = "  # ";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet {
    pub fields: Vec<Field>,
    /// If not empty, the first fields are the pairs of these states, as a triangle's rows hold them.
    pub triangle: Vec<String>,
}

impl Sheet {
    /// How many of the fields are the triangle's.
    pub fn pairs(&self) -> usize {
        self.triangle.len() * self.triangle.len().saturating_sub(1) / 2
    }

    /// How a further line may start: with a key that has no line yet, or else as a comment.
    fn expected_line_starts(&self, values: &[Option<String>]) -> String {
        let free = self.fields.iter().zip(values).filter(|(_, value)| value.is_none());
        let mut keys: Vec<String> =
            free.map(|(field, _)| format!("{}:", field.key)).take(5).collect();
        if let Some(last) = keys.get_mut(4) {
            "…".clone_into(last);
        }
        if keys.is_empty() { "#".to_owned() } else { keys.join("  ") }
    }

    /// A value for each field; one without a line is blank. A sheet of one field needs no key, and a list
    /// of words may go on over further lines.
    pub fn read(&self, text: &str) -> Result<Vec<String>, Problem> {
        check_text_size(text, LIST_MEGABYTES)?;
        let text = &*tidy(text);
        let keys = FieldKeys::new(&self.fields);
        let mut values: Vec<Option<String>> = vec![None; self.fields.len()];
        let mut last: Option<usize> = None;
        let lines = text.lines().map(|line| line.split(COMMENT).next().unwrap_or(line).trim());
        for line in lines.filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let keyed = keys.split(line);
            if let (None, Some(index)) = (keyed, last)
                && self.fields[index].is_word_list()
                && !line.contains(':')
                && let Some(list) = &mut values[index]
            {
                list.extend([if list.is_empty() { "" } else { ", " }, line]);
                continue;
            }
            match keyed.or((values.len() == 1).then_some((0, line))) {
                Some((index, value)) if values[index].is_none() => {
                    (values[index], last) = (Some(value.to_owned()), Some(index));
                }
                _ => {
                    let what = self.expected_line_starts(&values);
                    return Err(Problem::of(text, line, Cause::Expected { what }));
                }
            }
        }
        Ok(values.into_iter().map(Option::unwrap_or_default).collect())
    }

    pub fn write<S: AsRef<str>>(&self, values: &[S]) -> String {
        let value = |index: usize| values.get(index).map_or("", AsRef::as_ref);
        let line = |(index, field): (usize, &Field)| {
            format!("{}: {}", field.key, value(index)).trim_end().to_owned() + "\n"
        };
        self.fields.iter().enumerate().map(line).collect()
    }
}
