//! Text to automata and back. [`Document`] reads any form; each form has its own file.

pub mod bounds;
pub mod condition;
pub mod decode;
mod document;
pub mod expression;
pub mod file;
pub mod grammar;
pub mod jflap;
pub mod json;
mod problem;
pub mod quoting;
mod scanner;
pub mod symbols;
pub mod table;
pub mod tape;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod word;

pub use document::{Context, Document, Form};
pub use problem::{Cause, Place, Problem, nearest};
