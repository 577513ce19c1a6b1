//! Linux, macOS and the other Unix systems.

pub mod files;
pub mod terminal;
pub mod user;
