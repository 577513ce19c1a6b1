//! The tutor as a student meets it: the real binary, on a pseudo-terminal.
#![allow(clippy::unwrap_used)]

mod desk;
mod solving;
mod terminal;
