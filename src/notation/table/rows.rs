//! The names of a table's rows, and which of them a cell means.

use crate::automata::{Names, StateId};
use crate::notation::quoting::{canonical, is_list, members, unquote};
use crate::notation::{Cause, nearest};
use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::hash::BuildHasher;

pub struct Rows {
    pub names: Names,
    index: HashTable<StateId>,
    /// Rows named as sets or pairs, by their canonical spelling; `None` if two rows share it.
    spellings: std::cell::OnceCell<FxHashMap<String, Option<StateId>>>,
}

impl Rows {
    pub fn with_capacity(rows: usize) -> Rows {
        Rows {
            names: Names::default(),
            index: HashTable::with_capacity(rows),
            spellings: Default::default(),
        }
    }

    pub fn add(&mut self, name: &str) -> Result<StateId, Cause> {
        if self.exact(name).is_some() {
            return Err(Cause::RepeatedState { name: name.to_owned() });
        }
        let state = StateId::new(self.names.len());
        self.names.push(name);
        let hash = |&state: &StateId| FxBuildHasher.hash_one(self.names.get(state));
        self.index.insert_unique(hash(&state), state, hash);
        Ok(state)
    }

    fn exact(&self, name: &str) -> Option<StateId> {
        self.index
            .find(FxBuildHasher.hash_one(name), |&state| self.names.get(state) == name)
            .copied()
    }

    /// The row of that name, however a set or a pair is spelled.
    pub fn find(&self, name: &str) -> Option<StateId> {
        let has_spellings = |name: &str| name.starts_with(['{', '(', '∅', 'Ø', 'ø']);
        self.exact(name).or_else(|| {
            if !has_spellings(name) {
                return None;
            }
            let spellings = self.spellings.get_or_init(|| {
                let mut spellings = FxHashMap::default();
                for (name, state) in self.names.iter().zip(StateId::all(self.names.len())) {
                    if has_spellings(name) {
                        spellings
                            .entry(canonical(name).into_owned())
                            .and_modify(|row| *row = None)
                            .or_insert(Some(state));
                    }
                }
                spellings
            });
            *spellings.get(canonical(name).as_ref())?
        })
    }

    /// Appends the states that a cell names.
    pub fn resolve(&self, cell: &str, targets: &mut Vec<StateId>) -> Result<(), Cause> {
        if cell.is_empty() || cell == "-" {
            return Ok(());
        }
        // A bare list is a set first, and the name of a row only if its members have none.
        let is_list = is_list(cell);
        if !is_list && let Some(state) = self.find(&unquote(cell)) {
            targets.push(state);
            return Ok(());
        }
        let unknown = |name: &str| Cause::UnknownState {
            name: name.to_owned(),
            nearest: nearest(name, self.names.iter()),
        };
        if cell.starts_with(',') || cell.ends_with(',') {
            return Err(unknown(cell));
        }
        let start = targets.len();
        for name in members(cell).into_iter().map(unquote) {
            let Some(state) = self.find(&name) else {
                let whole = || self.exact(cell).or_else(|| self.find(&format!("{{{cell}}}")));
                let row = is_list.then(whole).flatten().ok_or_else(|| unknown(&name))?;
                targets.truncate(start);
                targets.push(row);
                break;
            };
            targets.push(state);
        }
        Ok(())
    }
}
