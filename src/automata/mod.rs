//! The theory, one algorithm a file. No I/O, no terminal and no sentences.
//!
//! [`Dfa`] and [`Nfa`] are bare tables of indices; an [`Automaton`] adds the names.

mod alphabet;
pub mod aped;
pub mod apen;
pub mod ateq;
mod automaton;
mod budget;
mod classes;
pub mod closure;
mod combine;
pub mod complete;
pub mod condition;
mod congruence;
pub mod delta;
mod dfa;
pub mod eliminate;
mod explore;
mod fingerprint;
mod gcd;
pub mod grammar;
mod hopcroft;
mod ids;
mod index;
pub mod induction;
mod limit;
pub mod matching;
pub mod minimise;
mod names;
mod nfa;
pub mod nonregular;
mod partition;
mod presburger;
pub mod product;
mod quotient;
pub mod regex;
pub mod remove_epsilon;
pub mod set_builder;
pub mod subsets;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod thompson;
pub mod union_find;
pub mod words;

pub use alphabet::Alphabet;
pub use automaton::Automaton;
pub use budget::Budget;
pub use dfa::Dfa;
pub use ids::{Label, StateId, Symbol, Word};
pub use limit::{Limit, TooLarge};
pub use names::Names;
pub use nfa::{AutomatonKind, Move, Nfa};
