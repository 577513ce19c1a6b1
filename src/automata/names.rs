//! The names of an automaton's states, packed into one string.

use super::StateId;
use super::index::BATCH;
use rustc_hash::FxHashSet;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Names {
    text: String,
    ends: Vec<usize>,
}

impl Names {
    /// `q0`, `q1`, …
    pub fn numbered(count: usize) -> Names {
        let mut names = Names::default();
        let mut digits = vec![b'0'];
        for _ in 0..count {
            names.text.push('q');
            names.text.extend(digits.iter().map(|&d| char::from(d)));
            names.ends.push(names.text.len());
            let carried = digits.iter().rev().take_while(|&&d| d == b'9').count();
            let kept = digits.len() - carried;
            digits[kept..].fill(b'0');
            match kept.checked_sub(1) {
                Some(last) => digits[last] += 1,
                None => digits.insert(0, b'1'),
            }
        }
        names
    }

    /// The given names, with primes added to any that repeats an earlier one.
    pub fn distinct<S: Into<String>>(wanted: impl IntoIterator<Item = S>) -> Names {
        let wanted: Vec<String> = wanted.into_iter().map(Into::into).collect();
        let reserved: FxHashSet<&str> = wanted.iter().map(String::as_str).collect();
        let mut taken = FxHashSet::default();
        let mut names = Names::default();
        for name in &wanted {
            let mut free = name.clone();
            while taken.contains(&free) || (free != *name && reserved.contains(free.as_str())) {
                free.push('\'');
            }
            names.push(&free);
            taken.insert(free);
        }
        names
    }

    /// The names of these states, in this order.
    pub fn selected(&self, states: &[StateId]) -> Names {
        let mut names = Names::default();
        // Finding a batch of names before copying any lets the waits for memory overlap.
        for batch in states.chunks(BATCH) {
            let found: Vec<&str> = batch.iter().map(|&state| self.get(state)).collect();
            found.into_iter().for_each(|name| names.push(name));
        }
        names
    }

    pub fn push(&mut self, name: &str) {
        self.text.push_str(name);
        self.ends.push(self.text.len());
    }

    #[inline]
    pub fn get(&self, state: StateId) -> &str {
        let index = state.index();
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start..self.ends[index]]
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        StateId::all(self.len()).map(|state| self.get(state))
    }

    /// A linear search: for the odd look-up, not for parsing.
    pub fn find(&self, name: &str) -> Option<StateId> {
        self.iter().position(|n| n == name).map(StateId::new)
    }

    /// `wanted`, with as many primes as make it new.
    pub fn fresh(&self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while self.find(&name).is_some() {
            name.push('\'');
        }
        name
    }

    /// `{p,q}`, or `∅`.
    pub fn set(&self, states: &[StateId]) -> String {
        if states.is_empty() {
            return "∅".to_owned();
        }
        let members: Vec<&str> = states.iter().map(|&state| self.get(state)).collect();
        format!("{{{}}}", members.join(","))
    }
}

impl<S: AsRef<str>> FromIterator<S> for Names {
    fn from_iter<I: IntoIterator<Item = S>>(given: I) -> Self {
        let mut names = Names::default();
        for name in given {
            names.push(name.as_ref());
        }
        names
    }
}
