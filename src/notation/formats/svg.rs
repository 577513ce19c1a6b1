//! SVG, which is only written.

use super::Format;

pub static SVG: Format = Format {
    name: "svg",
    endings: &["svg"],
    recognises: |_| false,
    read: None,
    write: Some(crate::diagram::svg),
};
