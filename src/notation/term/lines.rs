//! An answer made of `key: term` lines, with comments and blank lines between them.

use super::plain::starts_comment;
use super::vocabulary::folded;
use super::{Syntax, Term, TermError, read_term_at};
use crate::automata::Alphabet;
use crate::notation::bounds::excerpt;
use crate::notation::{Cause, Problem, nearest};
use std::ops::Range;

const MOST_BYTES: usize = 20_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Line<K> {
    pub key: K,
    /// Bytes of the whole text: the key as it is written.
    pub key_span: Range<usize>,
    /// What follows the colon, with any lines that continue it.
    pub value: Range<usize>,
    /// Only spaces and comments follow the colon, as in a starter.
    pub is_blank: bool,
}

impl<K> Line<K> {
    /// `text` is the whole text that was read.
    pub fn term(&self, text: &str, syntax: Syntax) -> Result<Term, Problem> {
        if self.is_blank {
            return Err(self.problem(text, |key| TermError::BlankLine { key }));
        }
        read_term_at(text, self.value.clone(), syntax)
    }

    /// A problem at the key. `error` is given the key as it is written.
    pub fn problem(&self, text: &str, error: impl FnOnce(String) -> TermError) -> Problem {
        Problem::at(text, self.key_span.clone(), error(text[self.key_span.clone()].to_owned()))
    }
}

/// The word that opens a line, and the length of the line up to the end of its `:`, `:=` or `=`.
fn split_key(line: &str) -> Option<(&str, usize)> {
    let key = &line[..line.find(|c: char| !c.is_alphabetic() && c != '_')?];
    let after = line[key.len()..].trim_start();
    let mark = [":=", ":", "="].into_iter().find(|mark| after.starts_with(mark))?;
    (!key.is_empty()).then_some((key, line.len() - after.len() + mark.len()))
}

/// `keys` gives each key's spellings, separated by spaces: the English one, and then the others in small
/// letters without accents. A line without a key continues the one above, if it is indented further.
pub fn read_lines<K: Copy>(
    text: &str,
    keys: &[(K, &str)],
    alphabet: &Alphabet,
) -> Result<Vec<Line<K>>, Problem> {
    if text.len() > MOST_BYTES {
        return Err(Cause::from(TermError::TooLong { most: MOST_BYTES }).into());
    }
    let spellings = || keys.iter().flat_map(|&(key, all)| all.split(' ').map(move |it| (key, it)));
    let known =
        || keys.iter().filter_map(|(_, all)| all.split(' ').next()).map(str::to_owned).collect();
    let is_blank = |part: Range<usize>| {
        let rest = text[part.clone()].trim_start();
        rest.is_empty() || starts_comment(text, part.end - rest.len(), alphabet)
    };
    let mut lines: Vec<Line<K>> = Vec::new();
    let (mut end, mut key_indent) = (0, 0);
    for whole in text.split_inclusive('\n') {
        end += whole.len();
        let content = whole.trim_start();
        let (start, indent) = (end - content.len(), whole.len() - content.len());
        if is_blank(start..end) {
            continue;
        }
        let opening = split_key(content);
        let found = opening.and_then(|(word, _)| spellings().find(|(_, it)| *it == folded(word)));
        match (opening, found, lines.last_mut()) {
            (Some((word, length)), Some((key, _)), _) => {
                let value = start + length..end;
                let is_blank = is_blank(value.clone());
                lines.push(Line { key, key_span: start..start + word.len(), value, is_blank });
                key_indent = indent;
            }
            (_, _, Some(above)) if indent > key_indent => {
                (above.value.end, above.is_blank) = (end, false);
            }
            (Some((word, _)), _, _) => {
                let nearest = nearest(word, spellings().map(|(_, spelling)| spelling));
                let error = TermError::UnknownKey { key: excerpt(word), nearest, known: known() };
                return Err(Problem::of(text, word, error));
            }
            _ => {
                return Err(Problem::of(
                    text,
                    content.trim_end(),
                    TermError::NoKey { known: known() },
                ));
            }
        }
    }
    Ok(lines)
}
