//! The ways in which people write a state, a set of states and a pair: `{p,q}`, `p q`, `pq`, `<q0q1>`, `[p]`.

use crate::automata::{Alphabet, Names, StateId};
use crate::notation::markup::without_markup;
use crate::notation::quoting::{canonical, is_empty_set, members, split_outside, unquote};
use rustc_hash::FxHashMap;

/// In bytes. A longer text is not searched for ways to cut it into names.
const LONGEST_CUT: usize = 200;
const BRACKETS: [(char, char); 5] = [('{', '}'), ('(', ')'), ('[', ']'), ('<', '>'), ('⟨', '⟩')];
/// Beside commas, semicolons and spaces, what may stand between two names that are run together.
const JOINERS: [char; 8] = ['_', '-', '/', '+', '|', '.', '×', '∪'];

/// The states of one automaton, by all their spellings.
pub struct Spellings {
    exact: FxHashMap<String, StateId>,
    /// By [`loose`] name. `None` where two states share it.
    loose: FxHashMap<String, Option<StateId>>,
    /// The letters with which every name starts, if only digits follow them: the `q` of `q0`, `q1`.
    prefix: Option<String>,
}

/// Why a text names no set of states.
#[derive(Debug, PartialEq)]
pub struct UnknownName {
    pub name: String,
    /// Other parts of the text are states, so it was meant as a set of them.
    pub among_states: bool,
}

/// One spelling for `Q1`, `q_1` and `q1`.
fn loose(name: &str) -> String {
    name.to_lowercase().replace('_', "")
}

fn is_separator(byte: u8) -> bool {
    matches!(byte, b',' | b';' | b' ' | b'\t')
}

/// What stands inside the brackets around a text, if they are around all of it.
pub fn inside_brackets(text: &str) -> Option<&str> {
    BRACKETS.into_iter().find_map(|(open, close)| {
        let inner = text.strip_prefix(open)?.strip_suffix(close)?;
        let mut depth = 0usize;
        for c in inner.chars() {
            if c == open {
                depth += 1;
            } else if c == close {
                depth = depth.checked_sub(1)?;
            }
        }
        Some(inner.trim())
    })
}

/// The text as it reads on a page, without any brackets around it.
fn bare(text: &str) -> String {
    let text =
        without_markup(text, &Alphabet::default()).replace("\"{\"", "{").replace("\"}\"", "}");
    let mut text = text.trim();
    // The editor puts braces around whatever has a comma, so there may be two layers.
    for _ in 0..2 {
        text = inside_brackets(text).unwrap_or(text);
    }
    text.to_owned()
}

impl Spellings {
    pub fn new(names: &Names) -> Spellings {
        let named = || names.iter().zip(StateId::all(names.len()));
        let spelled = named().map(|(name, state)| (canonical(name).into_owned(), state));
        let exact = spelled.chain(named().map(|(name, state)| (name.to_owned(), state))).collect();
        let mut by_loose = FxHashMap::default();
        for (name, state) in named() {
            by_loose.entry(loose(name)).and_modify(|known| *known = None).or_insert(Some(state));
        }
        let letters = |name: &str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
        let prefix = names.iter().next().map(letters).filter(|prefix| {
            names.iter().all(|name| name.len() == prefix.len() + 1 && letters(name) == *prefix)
        });
        Spellings { exact, loose: by_loose, prefix }
    }

    pub fn state(&self, written: &str) -> Option<StateId> {
        let name = unquote(written);
        let exact = self.exact.get(&*name).or_else(|| self.exact.get(&*canonical(&name)));
        exact.copied().or_else(|| *self.loose.get(&loose(&name))?)
    }

    /// The one way to cut `q0q1` or `p-q` into different states, unless there are none or several.
    fn cut(&self, run: &str) -> Option<Vec<StateId>> {
        if run.len() > LONGEST_CUT {
            return None;
        }
        // For each place: in how many ways the rest can be cut, and how one of them starts.
        let mut ways = vec![(0u8, None, run.len()); run.len() + 1];
        ways[run.len()].0 = 1;
        for (start, _) in run.char_indices().rev() {
            for end in (start + 1..=run.len()).filter(|&end| run.is_char_boundary(end)) {
                let name = &run[start..end];
                let is_padded = name.starts_with('_') || name.ends_with('_');
                let state =
                    if is_padded { self.exact.get(name).copied() } else { self.state(name) };
                let next = run.len() - run[end..].trim_start_matches(JOINERS).len();
                if state.is_some() && ways[next].0 > 0 {
                    ways[start] = (ways[start].0.saturating_add(ways[next].0), state, next);
                }
            }
        }
        let (mut states, mut at) = (Vec::new(), 0);
        while at < run.len() {
            let (1, Some(state), next) = ways[at] else { return None };
            if states.contains(&state) {
                return None;
            }
            states.push(state);
            at = next;
        }
        Some(states)
    }

    /// The set that a text lists, sorted.
    pub fn set(&self, text: &str) -> Result<Vec<StateId>, UnknownName> {
        // As ateq writes it, first: a state's own name may have brackets or look like markup.
        let usual: Option<Vec<_>> =
            members(text).into_iter().map(|name| self.state(name)).collect();
        let mut set = usual.map_or_else(|| self.freely_listed(text), Ok)?;
        set.sort_unstable();
        set.dedup();
        Ok(set)
    }

    fn freely_listed(&self, text: &str) -> Result<Vec<StateId>, UnknownName> {
        let text = bare(text);
        let is_empty = is_empty_set(&text) || matches!(&*text, "-" | "φ" | "Φ" | "ϕ");
        if is_empty && self.state(&text).is_none() {
            return Ok(Vec::new());
        }
        let (mut set, mut unknown) = (Vec::new(), None);
        for listed in split_outside(&text, true, |byte| byte == b',') {
            if let Some(state) = self.state(listed) {
                set.push(state);
                continue;
            }
            for part in split_outside(listed, true, is_separator).filter(|part| !part.is_empty()) {
                match self.state(part).map(|state| vec![state]).or_else(|| self.cut(part)) {
                    Some(states) => set.extend(states),
                    None => unknown = unknown.or(Some(part)),
                }
            }
        }
        if let Some(name) = unknown {
            return Err(UnknownName { name: name.to_owned(), among_states: !set.is_empty() });
        }
        Ok(set)
    }

    /// `q012` or `0,1,2` as the set of `q0`, `q1` and `q2`. It may just as well be a name of its own.
    pub fn set_by_digits(&self, text: &str) -> Option<Vec<StateId>> {
        let (prefix, text) = (self.prefix.as_ref()?, bare(text));
        let digits = text.strip_prefix(prefix.as_str()).unwrap_or(&text);
        let digits = bare(digits.trim_start_matches('_')).replace([',', ' '], "");
        let states =
            digits.chars().map(|digit| self.exact.get(&format!("{prefix}{digit}")).copied());
        let set: Vec<StateId> = states.collect::<Option<_>>()?;
        (!set.is_empty() && set.is_sorted_by(|a, b| a < b)).then_some(set)
    }
}

/// The one way to read a text as a state of the first automaton and then one of the second.
pub fn pair(text: &str, [first, second]: &[Spellings; 2]) -> Option<[StateId; 2]> {
    let text = bare(text);
    if text.len() > LONGEST_CUT {
        return None;
    }
    let is_between = |c: char| JOINERS.contains(&c) || matches!(c, ',' | ';' | ' ');
    let mut pairs: Vec<[StateId; 2]> = Vec::new();
    for (at, _) in text.char_indices().skip(1) {
        let (left, right) = text.split_at(at);
        let (left, right) =
            (left.trim_end_matches(is_between), right.trim_start_matches(is_between));
        if let (Some(left), Some(right)) = (first.state(left), second.state(right)) {
            pairs.push([left, right]);
        }
    }
    pairs.dedup();
    match pairs[..] {
        [only] => Some(only),
        _ => None,
    }
}
