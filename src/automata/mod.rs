//! The theory, one algorithm a file. No I/O, no terminal and no sentences.

mod alphabet;
pub mod apen;
mod automaton;
mod dfa;
mod ids;
mod names;
mod nfa;

pub use alphabet::Alphabet;
pub use automaton::Automaton;
pub use dfa::Dfa;
pub use ids::{Label, StateId, Symbol, Word};
pub use names::Names;
pub use nfa::{Class, Move, Nfa};
