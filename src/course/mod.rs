//! The exercises that a user can open: the built-in packs, an instructor's, and generated practice.

mod library;
mod practice;
mod template;

pub use library::Library;
pub use practice::{find_exercise, practice_pack, practice_toml};
pub use template::pack_template;
