//! Graphviz DOT.

use super::Format;

pub static DOT: Format = Format {
    name: "dot",
    endings: &["dot", "gv"],
    recognises: |_| false,
    read: None,
    write: Some(crate::diagram::dot),
};
