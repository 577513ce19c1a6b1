//! Windows 10 and later.

pub mod files;
mod keys;
mod legacy_console;
pub mod terminal;
pub mod user;
