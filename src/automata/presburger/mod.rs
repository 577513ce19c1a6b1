//! Presburger arithmetic: the natural numbers with `+`, `=` and `≤`, decided by automata.
//!
//! Write the values of a formula's variables in binary, one above the other and the lowest bit first.
//! Each column of bits is a symbol, and the words that satisfy the formula are a regular language: an
//! equation needs only its carry, as in binary addition; "and", "or" and "not" are products and
//! complements; and "there is an x" erases a row, followed by the subset construction. Each quantifier
//! may cost an exponential, so all the work is counted.

mod formula;
mod linear;
mod solve;
#[cfg(test)]
mod tests;

pub use formula::Formula;
pub use linear::{Linear, Variable};
pub use solve::smallest_solution;
