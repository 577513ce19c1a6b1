//! TikZ figures that use its `automata` library.

use super::Format;

pub static TIKZ: Format = Format {
    name: "tikz",
    endings: &["tex", "tikz"],
    recognises: |_| false,
    read: None,
    write: Some(crate::diagram::tikz),
};
