//! What the readers of drawings, lists and informal tables share: states, labelled arrows, and the
//! ways in which people write names, marks and labels.

pub mod assemble;
mod builder;
mod cause;
mod completion;
pub mod figure;
mod items;
pub mod label;
pub mod marking;
pub mod marks;
pub mod notes;
pub mod ranges;
pub mod sentences;
pub mod state_names;
pub mod typeset;
pub mod vocabulary;

pub use builder::{Conventions, Graph};
pub use cause::GraphCause;
