//! What the name of a student's row says about which row of the worked solution it is.

use super::spelling::{Spellings, inside_brackets, pair};
use crate::automata::product::pair_name;
use crate::automata::{Names, StateId};
use crate::notation::quoting::{canonical, is_list};
use crate::steps::key::{RowMeaning, TableKey, Trap};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

#[derive(Clone, Default)]
pub struct RowName {
    /// The key's row that it names.
    pub row: Option<StateId>,
    /// The given states that it lists, where rows are sets.
    pub set: Option<Vec<StateId>>,
    pub claim: Claim,
}

/// How surely a name speaks of the given's states.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Claim {
    /// `A`, `C0`, `dead`: the student's own name.
    #[default]
    None,
    /// `q1` or `q12`: a set, unless the student has numbered the rows afresh.
    Perhaps,
    /// `{p,q}`, `pq`, `[p]`: part of the working, so it must be right.
    Sure,
}

struct KeyRows<'a> {
    key: &'a TableKey,
    by_name: FxHashMap<Cow<'a, str>, StateId>,
}

impl KeyRows<'_> {
    fn find(&self, name: &str) -> Option<StateId> {
        self.by_name.get(name).or_else(|| self.by_name.get(&*canonical(name))).copied()
    }

    fn as_set(&self, name: &str, given: &Names, spellings: &Spellings) -> RowName {
        let is_bracketed = inside_brackets(name).is_some();
        // A given state may itself be named like a set, and alone it is then a set of one.
        let alone = if self.find(name).is_none() { spellings.state(name) } else { None };
        let (set, claim) = match alone.map_or_else(|| spellings.set(name), |state| Ok(vec![state]))
        {
            Ok(set) if set.len() > 1 || (is_bracketed && !set.is_empty()) => {
                (Some(set), Claim::Sure)
            }
            Ok(set) => (Some(set), Claim::Perhaps),
            Err(unknown) => match spellings.set_by_digits(name) {
                Some(set) if is_list(name) || is_bracketed => (Some(set), Claim::Sure),
                Some(set) => (Some(set), Claim::Perhaps),
                None if unknown.among_states => (None, Claim::Sure),
                None => (None, Claim::None),
            },
        };
        let row = self.find(name).or_else(|| self.find(&given.set(set.as_ref()?)));
        RowName { row, set, claim }
    }

    fn as_pair(&self, name: &str, givens: &[Names; 2], spellings: &[Spellings; 2]) -> RowName {
        let row = self.find(name).or_else(|| {
            let [first, second] = pair(name, spellings)?;
            self.find(&pair_name(givens[0].get(first), givens[1].get(second)))
        });
        // A pair in the wrong order, or with a state that there is not, is still meant as a pair.
        let is_listed = is_list(inside_brackets(name).unwrap_or(name));
        let claim = if row.is_some() || is_listed { Claim::Sure } else { Claim::None };
        RowName { row, set: None, claim }
    }

    fn as_same_state(&self, name: &str, spellings: &Spellings) -> RowName {
        let row = self.find(name).or(self.key.last_row_as(Trap::AnyName));
        let row = row.or_else(|| spellings.state(inside_brackets(name).unwrap_or(name)));
        RowName { row, set: None, claim: Claim::Sure }
    }
}

/// `[p]`, or just `p`, is the class of p, unless another row is in that class too. `{p}` is p alone.
fn name_classes_by_a_member(read: &mut [RowName], names: &Names, classes: &[Vec<StateId>]) {
    for (class, row) in classes.iter().zip(StateId::all(classes.len())) {
        let is_in_class = |name: &RowName| name.set.iter().flatten().any(|it| class.contains(it));
        let mut inside = read.iter_mut().zip(names.iter()).filter(|(name, _)| is_in_class(name));
        if let (Some((only, written)), None) = (inside.next(), inside.next())
            && only.set.as_ref().is_some_and(|set| set.len() == 1)
            && !written.starts_with('{')
        {
            only.row = Some(row);
        }
    }
}

pub fn read_row_names(key: &TableKey, names: &Names) -> Vec<RowName> {
    let named = |spell: fn(&str) -> Cow<str>| {
        key.automaton.names.iter().map(spell).zip(key.automaton.nfa.states())
    };
    let rows = KeyRows { key, by_name: named(canonical).chain(named(|it| it.into())).collect() };
    match &key.rows {
        RowMeaning::SameStates => {
            let spellings = Spellings::new(&key.automaton.names);
            names.iter().map(|name| rows.as_same_state(name, &spellings)).collect()
        }
        RowMeaning::Subsets(given) => {
            let spellings = Spellings::new(&given.names);
            names.iter().map(|name| rows.as_set(name, &given.names, &spellings)).collect()
        }
        RowMeaning::Classes { given, classes } => {
            let spellings = Spellings::new(given);
            let mut read: Vec<_> =
                names.iter().map(|it| rows.as_set(it, given, &spellings)).collect();
            name_classes_by_a_member(&mut read, names, classes);
            read
        }
        RowMeaning::Pairs(givens) => {
            let spellings = givens.each_ref().map(Spellings::new);
            names.iter().map(|name| rows.as_pair(name, givens, &spellings)).collect()
        }
    }
}
