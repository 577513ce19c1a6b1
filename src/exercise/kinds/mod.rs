//! The kinds of exercise. Each is a folder that declares a [`Kind`], and a line in [`KINDS`]. Its
//! messages are in the catalogues' `kind-NAME.ftl`.

mod choice;
mod construction;
mod counterexample;
mod example;
mod language;
mod proof;
mod regularity;
pub(super) mod steps;
mod text;
mod words;

use super::Kind;

pub const KINDS: &[&Kind] = &[
    &language::DFA,
    &language::NFA,
    &language::REGEX,
    &language::GRAMMAR,
    &steps::KIND,
    &words::KIND,
    &choice::KIND,
    &counterexample::KIND,
    &proof::KIND,
    &regularity::KIND,
    &text::KIND,
    &construction::KIND,
    &example::KIND,
];
