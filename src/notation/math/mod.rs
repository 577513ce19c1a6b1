//! Simple mathematics in an author's prose: LaTeX between dollars, read into [`Piece`]s that a page
//! can set and [`in_characters`] can write on one line.

mod characters;
mod commands;
mod read;
#[cfg(test)]
mod tests;

pub use characters::{LOWERED, RAISED, in_characters};
pub use read::read_prose;

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    /// Prose, a sign or a number.
    Upright(String),
    /// A letter of a formula.
    Letter(char),
    Raised(Vec<Piece>),
    Lowered(Vec<Piece>),
    Overlined(Vec<Piece>),
}

/// What could not be read, and is shown as it was written.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
pub enum MathWarning {
    UnknownCommand {
        command: String,
    },
    /// TOML has made a control character of its backslash and first letter, as in `"\to"`.
    EscapedCommand {
        command: String,
    },
    OpenFormula,
    UnmatchedBrace,
}
