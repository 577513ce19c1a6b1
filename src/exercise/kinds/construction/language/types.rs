//! A type says which values a term may have, on any automata. It may allow too many, and never too few.

use super::error::Sort;
use super::value::{Store, Value};
use crate::exercise::kinds::construction::given::subscript;
use std::collections::{BTreeMap, BTreeSet};

/// A type with more parts than this becomes "anything", which ends the search for a recursive one.
const LARGEST: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Atom {
    /// Any state of this automaton.
    State(usize),
    Symbol,
    Epsilon,
    Test,
    /// The result of arithmetic.
    Number,
    Tag(Value),
}

/// The default has no value at all.
#[derive(Clone, Default, PartialEq)]
pub struct Type {
    is_anything: bool,
    atoms: BTreeSet<Atom>,
    /// The items of its tuples, by their number.
    tuples: BTreeMap<usize, Vec<Type>>,
    /// The members of its sets, if it has any.
    members: Option<Box<Type>>,
}

impl From<Atom> for Type {
    fn from(atom: Atom) -> Type {
        Type { atoms: [atom].into(), ..Type::default() }
    }
}

impl Type {
    pub fn anything() -> Type {
        Type { is_anything: true, ..Type::default() }
    }

    pub fn of_value(value: Value, store: &Store) -> Type {
        if let Some(members) = store.members(value) {
            return Type::set(Type::union(members.iter().map(|&it| Type::of_value(it, store))));
        }
        Type::from(match (value.as_state(), store.column(value)) {
            (Some((side, _)), _) => Atom::State(side),
            (_, Some(0)) => Atom::Epsilon,
            (_, Some(_)) => Atom::Symbol,
            _ if value == Value::TRUE || value == Value::FALSE => Atom::Test,
            _ => Atom::Tag(value),
        })
    }

    pub fn set(members: Type) -> Type {
        Type { members: Some(members.into()), ..Type::default() }.bounded()
    }

    pub fn tuple(items: Vec<Type>) -> Type {
        if items.iter().any(Type::is_empty) {
            return Type::default();
        }
        Type { tuples: [(items.len(), items)].into(), ..Type::default() }.bounded()
    }

    pub fn union(types: impl IntoIterator<Item = Type>) -> Type {
        types.into_iter().fold(Type::default(), Type::or)
    }

    pub fn or(mut self, other: Type) -> Type {
        if self.is_anything || other.is_anything {
            return Type::anything();
        }
        self.atoms.extend(other.atoms);
        for (length, items) in other.tuples {
            let own = self.tuples.remove(&length).unwrap_or_else(|| vec![Type::default(); length]);
            self.tuples.insert(length, own.into_iter().zip(items).map(|(a, b)| a.or(b)).collect());
        }
        if let Some(members) = other.members {
            self.members = Some(self.members.unwrap_or_default().or(*members).into());
        }
        self.bounded()
    }

    fn size(&self) -> usize {
        let inner = self.tuples.values().flatten().chain(self.members.as_deref());
        1 + self.atoms.len() + inner.map(Type::size).sum::<usize>()
    }

    fn bounded(self) -> Type {
        if self.size() > LARGEST { Type::anything() } else { self }
    }

    pub fn is_empty(&self) -> bool {
        *self == Type::default()
    }

    pub fn may_be(&self, atom: Atom) -> bool {
        self.is_anything || self.atoms.contains(&atom)
    }

    /// Symbols may be digits.
    pub fn may_be_number(&self, store: &Store) -> bool {
        let is_number = |value| store.number(value).is_some();
        self.may_be(Atom::Number)
            || self.atoms.iter().any(|atom| match *atom {
                Atom::Tag(value) => is_number(value),
                Atom::Symbol => (1..=store.symbols()).map(Value::of_column).any(is_number),
                _ => false,
            })
    }

    /// Whether it has sets, and is not just unknown.
    pub fn has_sets(&self) -> bool {
        self.members.is_some()
    }

    /// `None` if it is never a set.
    pub fn members(&self) -> Option<Type> {
        if self.is_anything { Some(Type::anything()) } else { self.members.as_deref().cloned() }
    }

    /// `None` if it is never a tuple of this length.
    pub fn items(&self, length: usize) -> Option<Vec<Type>> {
        if self.is_anything {
            Some(vec![Type::anything(); length])
        } else {
            self.tuples.get(&length).cloned()
        }
    }

    /// Whether a value may be of both types. Any two types of set share ∅.
    pub fn overlaps(&self, other: &Type, store: &Store) -> bool {
        let shares_tuple = |(length, items): (&usize, &Vec<Type>)| {
            let others = other.tuples.get(length);
            others.is_some_and(|others| items.iter().zip(others).all(|(a, b)| a.overlaps(b, store)))
        };
        self.is_anything
            || other.is_anything
            || !self.atoms.is_disjoint(&other.atoms)
            || (self.may_be(Atom::Number) && other.may_be_number(store))
            || (other.may_be(Atom::Number) && self.may_be_number(store))
            || (self.has_sets() && other.has_sets())
            || self.tuples.iter().any(shares_tuple)
    }

    /// One of the things that it may be, where `automata` automata are given.
    pub fn sort(&self, automata: usize) -> Sort {
        match self.atoms.first() {
            _ if self.has_sets() => Sort::Set,
            Some(&Atom::State(side)) => {
                Sort::State { automaton: format!("A{}", subscript(side, automata)) }
            }
            Some(Atom::Symbol) => Sort::Symbol,
            Some(Atom::Test) => Sort::Test,
            Some(Atom::Number) => Sort::Number,
            Some(Atom::Epsilon | Atom::Tag(_)) => Sort::Constant,
            None => Sort::Tuple,
        }
    }

    /// The sets whose union it is, each as the course writes it: `Q`, `{0, 1}`, `Q × Q`, `2^Q`.
    fn alternatives(&self, store: &Store, automata: usize) -> Vec<String> {
        let (mut sets, mut constants) = (Vec::new(), Vec::new());
        for atom in &self.atoms {
            match *atom {
                Atom::State(side) => sets.push(format!("Q{}", subscript(side, automata))),
                Atom::Symbol => sets.push("Σ".to_owned()),
                Atom::Number => sets.push("Z".to_owned()),
                Atom::Epsilon => constants.push("ε".to_owned()),
                Atom::Test => constants.push("false, true".to_owned()),
                Atom::Tag(value) => {
                    let name = store.name(value, automata).unwrap_or_default();
                    constants.push(if store.number(value).is_some() {
                        name
                    } else {
                        format!("\"{name}\"")
                    });
                }
            }
        }
        let factor = |inner: &Type| match &inner.alternatives(store, automata)[..] {
            [only] if inner.tuples.is_empty() => only.clone(),
            several => format!("({})", several.join(" ∪ ")),
        };
        sets.extend(
            self.tuples
                .values()
                .map(|items| items.iter().map(factor).collect::<Vec<_>>().join(" × ")),
        );
        match self.members.as_deref() {
            Some(members) if members.is_empty() => constants.push("∅".to_owned()),
            Some(members) => sets.push(format!("2^{}", factor(members))),
            None => {}
        }
        if !constants.is_empty() {
            sets.push(format!("{{{}}}", constants.join(", ")));
        }
        if self.is_anything {
            sets.push("…".to_owned());
        }
        sets
    }

    pub fn written(&self, store: &Store, automata: usize) -> String {
        self.alternatives(store, automata).join(" ∪ ")
    }
}
