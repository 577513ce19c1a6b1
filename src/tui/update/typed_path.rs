//! Files that the student names at a prompt.

use crate::notation::file::{ReadError, read_file};
use crate::notation::{Context, Document, Format, Problem};
use crate::tui::editor::MAX_FILE_MEGABYTES;
use std::path::PathBuf;

/// There is no shell here to expand `~`.
pub fn expand_path(typed: &str) -> PathBuf {
    match (
        typed.trim().strip_prefix('~').and_then(|rest| rest.strip_prefix(std::path::is_separator)),
        std::env::home_dir(),
    ) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => typed.trim().into(),
    }
}

pub fn read_text(typed: &str) -> Result<String, ReadError> {
    read_file(&expand_path(typed), MAX_FILE_MEGABYTES)
}

/// A file, `re:EXPRESSION` or `cond:CONDITION`.
pub fn read_document(
    typed: &str,
    context: Context,
    warnings: &mut Vec<Problem>,
) -> Result<Document, ReadError> {
    let document = match Format::of_prefix(typed.trim()) {
        Some((format, text)) => format.read(text, context, warnings),
        None => Document::read_input(
            &read_text(typed)?,
            Format::of_name(typed.trim()),
            context,
            warnings,
        ),
    };
    document.map_err(ReadError::Text)
}
