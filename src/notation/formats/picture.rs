//! Pictures, which ateq writes but does not read. They are recognised so that a message can say so.

use super::Format;
use super::embedded::{has_marked_table, head};
use crate::automata::Limit;
use crate::notation::grammar::is_grammar;
use crate::notation::table::read_table;

pub static SVG: Format = Format {
    name: "svg",
    endings: &["svg"],
    shares_endings: false,
    recognises: |text| text.trim_start().starts_with('<') && head(text).contains("<svg"),
    read: None,
    write: Some(crate::diagram::svg),
};

/// What `--format diagram` prints. It has no writer here, since it depends on the terminal.
pub static DIAGRAM: Format = Format {
    name: "diagram",
    endings: &[],
    shares_endings: false,
    recognises: is_diagram,
    read: None,
    write: None,
};

/// It has an arrow that ends at the side of a state, in Unicode or in ASCII, and no table beside it.
fn is_diagram(text: &str) -> bool {
    let start = &text[..text.floor_char_boundary(1 << 16)];
    let has = |signs: &[&str]| signs.iter().any(|sign| start.contains(sign));
    let has_arrow =
        has(&["▶│", "▶║", "▶(", "->("]) || (has(&["->|", "->#"]) && has(&["--.", "==#"]));
    let has_table = || {
        has(&["|---|", "| --- |", "|:--"])
            || read_table(start, &Limit::default(), &mut Vec::new()).is_ok()
    };
    has_arrow && !has_marked_table(text) && !has_table() && !is_grammar(text)
}
