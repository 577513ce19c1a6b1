//! Text to automata and back. A [`Document`] is what a text holds, and a [`Format`] is how a file
//! writes it.

pub mod bounds;
mod code_page;
pub mod condition;
pub mod decode;
pub mod dialect;
mod document;
mod draft;
pub mod expression;
pub mod file;
pub mod formats;
pub mod grammar;
mod graph;
pub mod markup;
pub mod math;
pub mod meanings;
mod problem;
pub mod quoting;
mod readings;
mod scanner;
pub mod set_builder;
mod signs;
pub mod symbols;
pub mod table;
pub mod tape;
pub mod term;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod word;

pub use document::{Context, Document, Form};
pub use formats::Format;
pub use problem::{Cause, Problem, SourceSpan, nearest};
