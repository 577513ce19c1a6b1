//! Which states a cell or a list names, however a set is spelled.

use super::marks::split_marks;
use super::vocabulary::means_nothing;
use crate::automata::StateId;
use crate::notation::quoting::{is_list, split_outside, unquote};
use rustc_hash::FxHashMap;

const BRACKETS: [(char, char); 5] = [('{', '}'), ('[', ']'), ('(', ')'), ('<', '>'), ('⟨', '⟩')];

/// What is inside the brackets that enclose the whole text.
pub fn inside_brackets(text: &str) -> Option<&str> {
    BRACKETS.iter().find_map(|&(open, close)| {
        let inside = text.strip_prefix(open)?.strip_suffix(close)?;
        // In `{p},{q}`, the first bracket closes early.
        let closes_early = inside.find(close).is_some_and(|at| !inside[..at].contains(open));
        (!closes_early).then_some(inside.trim())
    })
}

/// The members of `{p, q}`, `p q`, `p/q` or `p and q`.
pub fn listed_names(text: &str) -> Vec<&str> {
    let text = inside_brackets(text).unwrap_or(text);
    let mut names = Vec::new();
    for part in split_outside(text, true, |byte| matches!(byte, b',' | b';' | b'/' | b'|' | b'\n'))
    {
        if part.ends_with(')') || part.starts_with('[') {
            names.push(part);
        } else {
            names.extend(split_outside(part, true, |byte| byte == b' '));
        }
    }
    let count = names.len();
    let joins = |index: usize, name: &str| {
        index > 0 && index + 2 == count && matches!(name, "and" | "or" | "ou" | "&")
            || (index > 0
                && index + 2 == count
                && matches!(name, "e" | "y" | "o")
                && names[0].len() > 1)
    };
    let kept =
        names.iter().enumerate().filter(|(index, name)| !name.is_empty() && !joins(*index, name));
    kept.map(|(_, name)| *name).collect()
}

/// One spelling for `q_0` and `q0`, and for `{p, q}` and `[q,p]`.
fn spelling(name: &str) -> String {
    let mut members = if inside_brackets(name).is_some() { listed_names(name) } else { vec![name] };
    if !name.starts_with(['(', '<', '⟨']) {
        members.sort_unstable();
    }
    members.join(",").replace(['_', ' '], "")
}

#[derive(Default)]
pub struct StateNames {
    exact: FxHashMap<String, StateId>,
    by_spelling: FxHashMap<String, StateId>,
}

impl StateNames {
    /// `false` if the name is taken.
    pub fn add(&mut self, name: &str, state: StateId) -> bool {
        self.by_spelling.entry(spelling(name)).or_insert(state);
        self.exact.insert(name.to_owned(), state).is_none()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.exact.keys().map(String::as_str)
    }

    pub fn find_exactly(&self, name: &str) -> Option<StateId> {
        self.exact.get(name).copied()
    }

    /// The state of that name, which may have marks.
    pub fn find(&self, name: &str) -> Option<StateId> {
        let exact = |name: &str| self.exact.get(unquote(name).as_ref()).copied();
        let spelled = |name: &str| self.by_spelling.get(&spelling(name)).copied();
        exact(name).or_else(|| {
            let bare = split_marks(name).1;
            exact(bare).or_else(|| spelled(bare))
        })
    }

    /// The states that a text names. `Err` holds a name that is unknown.
    pub fn resolve<'t>(&self, text: &'t str) -> Result<Vec<StateId>, &'t str> {
        let members = || {
            let bare = if text.starts_with(['{', '(']) || is_list(text) {
                text
            } else {
                split_marks(text).1
            };
            let found = |name: &'t str| match self.find(name) {
                None if means_nothing(name) => None,
                found => Some(found.ok_or(name)),
            };
            listed_names(bare).into_iter().filter_map(found).collect::<Result<Vec<_>, _>>()
        };
        if text.starts_with(',') {
            return Err(text);
        } else if is_list(text) {
            // A bare list is a set first, and the name of a state only if its members have none.
            return members()
                .or_else(|name| self.find(&format!("{{{text}}}")).map(|s| vec![s]).ok_or(name));
        }
        match self.find(text) {
            Some(state) => Ok(vec![state]),
            None if means_nothing(text) => Ok(Vec::new()),
            None if split_marks(text).1.is_empty() => Err(text),
            None => members(),
        }
    }
}
