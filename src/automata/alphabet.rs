//! An ordered set of symbols, each with a name of any length.

use super::Symbol;
use rustc_hash::FxHashMap;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet {
    names: Vec<String>,
    index: FxHashMap<String, Symbol>,
}

impl Alphabet {
    /// The symbol of that name, added at the end if it is new.
    pub fn add(&mut self, name: &str) -> Symbol {
        self.find(name).unwrap_or_else(|| {
            let symbol = Symbol::new(self.names.len());
            self.names.push(name.to_owned());
            self.index.insert(name.to_owned(), symbol);
            symbol
        })
    }

    pub fn find(&self, name: &str) -> Option<Symbol> {
        self.index.get(name).copied()
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol.index()]
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// These symbols, with their indices kept, and then those that only `other` has.
    pub fn union(&self, other: &Alphabet) -> Alphabet {
        self.names.iter().chain(&other.names).collect()
    }
}

impl<S: AsRef<str>> FromIterator<S> for Alphabet {
    fn from_iter<I: IntoIterator<Item = S>>(names: I) -> Self {
        let mut alphabet = Alphabet::default();
        for name in names {
            alphabet.add(name.as_ref());
        }
        alphabet
    }
}
