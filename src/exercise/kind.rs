//! What a kind of exercise declares about itself.

use super::fields::Fields;
use super::task::Task;
use super::{Given, Message, Shape};
use crate::automata::Alphabet;
use crate::notation::Context;
use toml::Value;

pub struct Kind {
    /// What packs and JSON call it.
    pub name: &'static str,
    /// What the tutor's list calls it.
    pub label: fn() -> Message,
    /// Its keys, beyond those that every exercise has.
    pub keys: &'static [Key],
    /// What is said of a right answer explains why it is right, so a sheet prints it with the solution.
    pub explains_solution: bool,
    /// Reads the keys. With `None`, an error has been logged.
    pub(super) read: fn(&Fields, &KindContext) -> Option<Box<dyn Task>>,
}

/// A key of an exercise, and what an exam may show of it.
#[derive(Clone, Copy)]
pub enum Key {
    Shown(&'static str),
    Hidden(&'static str),
    /// The function is given the key's value, and returns the part that gives nothing away.
    Filtered(&'static str, fn(&Value, &Shape) -> Value),
}

impl Key {
    pub fn name(self) -> &'static str {
        match self {
            Key::Shown(name) | Key::Hidden(name) | Key::Filtered(name, _) => name,
        }
    }
}

/// Whether an answer must agree with the reference on the empty word.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum EmptyWord {
    #[default]
    Exact,
    Either,
}

impl EmptyWord {
    pub const ALL: [(&str, EmptyWord); 2] =
        [("exact", EmptyWord::Exact), ("either", EmptyWord::Either)];
}

/// What is already known of the exercise whose task is being read.
pub(super) struct KindContext<'a> {
    pub id: &'a str,
    /// Hidden keys may be absent.
    pub exam: bool,
    /// The pack's default.
    pub empty_word: EmptyWord,
    pub notation: Context<'a>,
    pub givens: &'a [Given],
}

impl KindContext<'_> {
    /// The exercise's own symbols, then any others that its givens have.
    pub fn alphabet_with_givens(&self) -> Alphabet {
        let own = self.notation.alphabet.clone();
        self.givens.iter().fold(own, |all, given| all.union(&given.automaton.alphabet))
    }
}
