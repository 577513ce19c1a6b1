//! The little language of constructions.
//!
//! `compile` turns the lines into a [`Program`], in which names have become slots. `type_check` finds
//! the parts of it that can never apply, and a [`Builder`] runs it on given automata.

mod build;
mod compile;
mod compile_term;
mod error;
mod evaluate;
mod names;
mod program;
mod type_check;
mod types;
mod value;

pub use build::{Bounds, Builder, Built};
pub use compile::{Signature, compile, compile_unfinished, split_lines};
pub use error::ConstructionError;
pub use program::{Program, Section};
pub use type_check::type_check;
