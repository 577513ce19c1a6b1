//! Finds a drawing's source, which may fill its file or stand in a Markdown document.

use crate::notation::decode::tidy;
use crate::notation::quoting::first_lines;
use crate::notation::table::starts_with_arrow;

/// The part of a text in which a format's signs are looked for.
pub fn head(text: &str) -> &str {
    &text[..text.floor_char_boundary(1 << 20)]
}

/// Whether the line is a table's row with the mark of the initial state, and not just quoted Markdown.
pub fn is_initial_row(line: &str) -> bool {
    let line = line.trim_start();
    starts_with_arrow(&tidy(line.strip_prefix("> ").unwrap_or(line)))
}

/// A document that shows an automaton both as a drawing and as a Markdown table is read by its table.
pub fn has_marked_table(text: &str) -> bool {
    first_lines(text).any(|line| line.starts_with('|') && is_initial_row(line))
}

/// The text from each line for which `opens` holds.
pub fn starts(text: &str, opens: impl Fn(&str) -> bool) -> impl Iterator<Item = &str> {
    let mut offset = 0;
    text.split_inclusive('\n').filter_map(move |line| {
        let rest = &text[offset..];
        offset += line.len();
        opens(line.trim()).then(|| rest.trim_start())
    })
}

/// Up to the fence that closes a block of Markdown, or the tag that closes one of HTML.
pub fn until_fence(text: &str) -> &str {
    let closes = |line: &str| ["```", "~~~", "</"].iter().any(|fence| line.starts_with(fence));
    starts(text, closes).next().map_or(text, |rest| &text[..text.len() - rest.len()])
}
