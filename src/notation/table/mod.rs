//! Transition tables (`.fa`), as the course writes them and as spreadsheets save them.

pub mod columns;
mod header;
mod lines;
mod numbered;
mod plainness;
mod read;
mod row;
mod rows;
mod short;
#[cfg(test)]
mod tests;
mod write;

pub use header::next_spaced;
pub use plainness::has_informal_parts;
pub use row::starts_with_arrow;
pub use write::{write_cell, write_draft, write_grouped, write_markdown, write_name, write_table};

use super::Problem;
use super::decode::tidy;
pub use super::draft::DraftAutomaton;
use crate::automata::Limit;

pub fn read_table(
    text: &str,
    limit: &Limit,
    warnings: &mut Vec<Problem>,
) -> Result<DraftAutomaton, Problem> {
    let text = &*tidy(text);
    match numbered::read_numbered(text, limit) {
        Some(draft) => Ok(draft),
        None => read::read_any(text, limit, warnings),
    }
}
