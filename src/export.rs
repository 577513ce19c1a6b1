//! The formats in which both faces write an automaton to a file.

use crate::automata::Automaton;
use crate::diagram;
use crate::notation::jflap::write_jflap;
use crate::notation::table::{write_markdown, write_table};

pub struct Format {
    /// What `--format` calls it.
    pub name: &'static str,
    /// The endings of its files.
    pub endings: &'static [&'static str],
    pub write: fn(&Automaton) -> String,
}

/// The first is the default.
pub const FORMATS: [Format; 6] = [
    Format { name: "table", endings: &["fa"], write: write_table },
    Format { name: "jff", endings: &["jff"], write: write_jflap },
    Format { name: "dot", endings: &["dot", "gv"], write: diagram::dot },
    Format { name: "tikz", endings: &["tex", "tikz"], write: diagram::tikz },
    Format { name: "svg", endings: &["svg"], write: diagram::svg },
    Format { name: "markdown", endings: &["md"], write: write_markdown },
];
