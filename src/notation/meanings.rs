//! The lines below a table that say what its states mean: `q := count(a) % 2 == 1`.

use super::quoting::{canonical, unquote, without_comment};
use super::table::write_name;
use super::{Cause, Problem, nearest};
use crate::automata::{Names, StateId};
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "meaning", rename_all = "kebab-case")]
enum MeaningError<'a> {
    UnknownState { name: &'a str, nearest: Option<String> },
    Repeated { name: &'a str },
}

/// Both parts are slices of the text that was split.
pub struct MeaningLine<'a> {
    name: &'a str,
    pub condition: &'a str,
}

fn meaning_line(line: &str) -> Option<MeaningLine<'_>> {
    let (name, _) = without_comment(line).split_once(":=")?;
    let is_name =
        !name.trim().is_empty() && !name.ends_with(':') && name.matches('"').count() % 2 == 0;
    is_name.then(|| MeaningLine { name: name.trim(), condition: line[name.len() + 2..].trim() })
}

impl MeaningLine<'_> {
    pub fn state(&self, names: &Names) -> Option<StateId> {
        let name = unquote(self.name);
        let spelled = || names.iter().position(|known| canonical(known) == canonical(&name));
        names.find(&name).or_else(|| spelled().map(StateId::new))
    }
}

/// The text above the meanings with which a text ends, and those meanings.
pub fn split_meanings(text: &str) -> (&str, Vec<MeaningLine<'_>>) {
    /// More than the states of any table that a person explains.
    const MOST_MEANINGS: usize = 2000;
    let (mut end, mut start, mut lines) = (text.len(), text.len(), Vec::new());
    for line in text.split_inclusive('\n').rev() {
        start -= line.len();
        if let Some(meaning) = meaning_line(line)
            && lines.len() < MOST_MEANINGS
        {
            lines.push(meaning);
            end = start;
        } else if !without_comment(line).trim().is_empty() {
            break;
        }
    }
    lines.reverse();
    (&text[..end], lines)
}

/// For each state of the table in `text`, its meaning as it is written, or the empty text.
pub fn meanings_by_state<'a>(text: &'a str, names: &Names) -> Result<Vec<&'a str>, Problem> {
    let mut meanings = vec![""; names.len()];
    let (_, lines) = split_meanings(text);
    // Such lines may also be a format's own, as in `F := {q1}`.
    if lines.iter().all(|line| line.state(names).is_none()) {
        return Ok(meanings);
    }
    for line in lines {
        let name = line.name;
        let error = match line.state(names) {
            None => MeaningError::UnknownState { name, nearest: nearest(name, names.iter()) },
            Some(state) if !meanings[state.index()].is_empty() => MeaningError::Repeated { name },
            Some(state) => {
                meanings[state.index()] = line.condition;
                continue;
            }
        };
        return Err(Problem::of(text, name, Cause::of_format(error)));
    }
    Ok(meanings)
}

/// A line for each state that has a meaning.
pub fn write_meanings<S: AsRef<str>>(names: &Names, meanings: &[S]) -> String {
    let meant = names.iter().zip(meanings).filter(|(_, meaning)| !meaning.as_ref().is_empty());
    meant.map(|(name, meaning)| format!("{} := {}\n", write_name(name), meaning.as_ref())).collect()
}
