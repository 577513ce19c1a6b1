//! A field of a sheet, and the ways in which a line may name it.

use super::{Label, Term};
use crate::notation::quoting::{canonical, find_outside, split_outside, unquote};
use rustc_hash::FxHashMap;
use std::cell::OnceCell;
use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// The same in every language.
    pub key: String,
    pub label: Label,
}

impl Field {
    pub(super) fn is_word_list(&self) -> bool {
        matches!(
            self.label,
            Label::Term(
                Term::Inside { .. } | Term::Outside { .. } | Term::AllWords | Term::Words { .. }
            )
        )
    }

    /// What else people call it.
    fn other_names(&self) -> Vec<String> {
        let words: &[&str] = match &self.label {
            Label::Formula(formula) => &[formula],
            Label::Term(Term::Accessible) => &["reachable", "acessíveis", "alcançáveis"],
            Label::Term(Term::Productive) => &["produtivos"],
            Label::Term(Term::Useful) => &["úteis"],
            Label::Term(Term::Useless) => &["inúteis"],
            Label::Term(Term::Accepted) => &["aceite", "aceita"],
            Label::Term(Term::Equivalent) => &["equivalentes"],
            Label::Term(Term::Inside { .. }) => &["inside", "dentro"],
            Label::Term(Term::Outside { .. }) => &["outside", "fora"],
            Label::Term(Term::AllWords | Term::Words { .. }) => {
                &["word", "words", "palavra", "palavras"]
            }
            Label::Term(_) => &[],
        };
        let backwards: String = key_parts(&self.key).into_iter().rev().collect();
        let own = [key_parts(&self.key).concat(), backwards];
        own.into_iter().chain(words.iter().map(|&word| word.to_owned())).collect()
    }
}

/// The parts of a key, whose order is free.
fn key_parts(key: &str) -> Vec<String> {
    let parts = split_outside(key, true, |byte| byte == b' ' || byte == b',');
    let parts = parts.filter(|part| !part.is_empty());
    let mut parts: Vec<String> = parts.map(|part| canonical(&unquote(part)).into_owned()).collect();
    parts.sort();
    parts
}

/// One spelling for `{p, q}`, `(P,Q)` and `pq`, or for `X_1` and `x1`.
fn loose(key: &str) -> String {
    key.nfd().filter(|&c| c.is_alphanumeric() || c == '\'').flat_map(char::to_lowercase).collect()
}

pub(super) struct FieldKeys<'a> {
    fields: &'a [Field],
    exact: FxHashMap<&'a str, usize>,
    by_parts: OnceCell<FxHashMap<Vec<String>, usize>>,
    /// `None` where two fields share the spelling.
    loose: OnceCell<FxHashMap<String, Option<usize>>>,
}

impl FieldKeys<'_> {
    pub fn new(fields: &[Field]) -> FieldKeys<'_> {
        let exact = fields.iter().map(|field| &*field.key).zip(0..).collect();
        FieldKeys { fields, exact, by_parts: OnceCell::new(), loose: OnceCell::new() }
    }

    fn find_loosely(&self, key: &str) -> Option<usize> {
        let known = self.loose.get_or_init(|| {
            let mut known = FxHashMap::default();
            for (index, field) in self.fields.iter().enumerate() {
                for name in field.other_names() {
                    let entry = known.entry(loose(&name)).or_insert(Some(index));
                    if *entry != Some(index) {
                        *entry = None;
                    }
                }
            }
            known.remove("");
            known
        });
        *known.get(&loose(key))?
    }

    /// Two states may be called `{p,q}` and `{q,p}`, so a key's own spelling comes first.
    fn find(&self, key: &str) -> Option<usize> {
        let by_parts = || {
            let all = || self.fields.iter().map(|field| key_parts(&field.key)).zip(0..).collect();
            self.by_parts.get_or_init(all).get(&key_parts(key)).copied()
        };
        // `closure(q0)`, `E(q0)` and `fecho(q0)` are the field of q0.
        let argument = || {
            let state = key.strip_suffix(')')?.split_once('(')?.1;
            let index = self.exact.get(state).copied().or_else(|| self.find_loosely(state))?;
            matches!(self.fields[index].label, Label::Term(Term::ClosureOf { .. })).then_some(index)
        };
        let exact = self.exact.get(key).copied();
        exact.or_else(by_parts).or_else(|| self.find_loosely(key)).or_else(argument)
    }

    /// The field that a line `key: value` or `key = value` names, and its value.
    pub fn split<'t>(&self, line: &'t str) -> Option<(usize, &'t str)> {
        [b':', b'='].into_iter().find_map(|mark| {
            let at = find_outside(line, false, |byte| byte == mark).ok()??;
            Some((self.find(line[..at].trim())?, line[at + 1..].trim()))
        })
    }
}
