//! Answers that are a fixed list of fields. Their text form is a line `key: value` for each.

use super::Label;
use crate::notation::bounds::{LIST_MEGABYTES, check_text_size};
use crate::notation::decode::tidy;
use crate::notation::quoting::{canonical, find_outside, split_outside, unquote};
use crate::notation::{Cause, Problem};
use rustc_hash::FxHashMap;

/// What key_parts a value from a comment. A single space may stand between two symbols of a word.
pub const COMMENT: &str = "  # ";

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// The same in every language.
    pub key: String,
    pub label: Label,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet {
    pub fields: Vec<Field>,
    /// If not empty, the first fields are the pairs of these states, as a triangle's rows hold them.
    pub triangle: Vec<String>,
}

/// The key_parts of a key, whose order is free.
fn key_parts(key: &str) -> Vec<String> {
    let key_parts = split_outside(key, true, |byte| byte == b' ' || byte == b',')
        .filter(|part| !part.is_empty());
    let mut key_parts: Vec<String> =
        key_parts.map(|part| canonical(&unquote(part)).into_owned()).collect();
    key_parts.sort();
    key_parts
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

    /// A value for each field; one without a line is blank. A sheet of one field needs no key.
    pub fn read(&self, text: &str) -> Result<Vec<String>, Problem> {
        check_text_size(text, LIST_MEGABYTES)?;
        let text = &*tidy(text);
        let keys: FxHashMap<_, usize> =
            self.fields.iter().map(|field| key_parts(&field.key)).zip(0..).collect();
        // Two states may be called `{p,q}` and `{q,p}`, so a key's own spelling comes first.
        let exact: FxHashMap<&str, usize> =
            self.fields.iter().map(|field| &*field.key).zip(0..).collect();
        let mut values: Vec<Option<String>> = vec![None; self.fields.len()];
        let lines = text.lines().map(|line| line.split(COMMENT).next().unwrap_or(line).trim());
        for line in lines.filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let colon = find_outside(line, false, |byte| byte == b':').ok().flatten();
            let keyed = colon.and_then(|colon| {
                let key = &line[..colon];
                Some((
                    *exact.get(key).or_else(|| keys.get(&key_parts(key)))?,
                    line[colon + 1..].trim(),
                ))
            });
            let known = keyed.or((values.len() == 1).then_some((0, line)));
            let Some((index, value)) = known.filter(|&(index, _)| values[index].is_none()) else {
                return Err(Problem::of(
                    text,
                    line,
                    Cause::Expected { what: self.expected_line_starts(&values) },
                ));
            };
            values[index] = Some(value.to_owned());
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
