//! One row of a table: its marks, its name and its cells.

use super::header::{Header, Separator, next_spaced};
use crate::notation::Cause;
use crate::notation::quoting::unquoted;
use std::borrow::Cow;

#[derive(Clone, Copy, Default)]
pub struct Marks {
    pub initial: bool,
    pub accepting: bool,
}

impl Marks {
    /// Notes the marks with which a text starts, and returns what follows them.
    fn strip<'a>(&mut self, mut text: &'a str) -> &'a str {
        loop {
            text = text.trim_ascii_start();
            if let Some(rest) = text.strip_prefix('*') {
                (self.accepting, text) = (true, rest);
            } else if let Some(rest) =
                text.trim_start_matches(['-', '=']).strip_prefix(['>', '→', '⇒'])
            {
                (self.initial, text) = (true, rest);
            } else {
                return text;
            }
        }
    }
}

/// Whether the line starts with the mark of the initial state, whatever its separator.
pub fn starts_with_arrow(line: &str) -> bool {
    line.trim_start_matches([' ', '|', '"', '*', '\\', '`', '-', '=', '\t', ',', ';'])
        .starts_with(['>', '→', '⇒'])
}

/// A row's marks, its name as written, and where the name stands.
pub struct Head<'a> {
    pub marks: Marks,
    pub name: Cow<'a, str>,
    pub place: &'a str,
}

/// Reads a row's head and, if `cells` is given, leaves the row's cells in it.
pub fn split_row<'a>(
    line: &'a str,
    header: &Header,
    cells: Option<&mut Vec<&'a str>>,
) -> Result<Head<'a>, Cause> {
    let mut marks = Marks::default();
    if header.separator == Separator::Spaces {
        let (name, rest) = next_spaced(marks.strip(line))?.ok_or(Cause::NoName)?;
        if let Some(cells) = cells {
            cells.clear();
            header.separator.split(rest, cells)?;
        }
        return Ok(Head { marks, name: name.into(), place: name });
    }
    let mut own = Vec::new();
    let fields = cells.unwrap_or(&mut own);
    fields.clear();
    header.separator.split(line, fields)?;
    // Markdown's rows open with a pipe even where its header has no corner.
    let opened = matches!(header.separator, Separator::Pipe { .. })
        && header.lead == 1
        && fields[0].is_empty();
    let lead: Vec<&str> =
        fields.drain(..fields.len().min(header.lead + usize::from(opened))).collect();
    while fields.len() > header.columns.len()
        && fields.pop_if(|f| header.separator.content(f).is_empty()).is_some()
    {}
    let joined =
        lead.iter().map(|field| header.separator.content(field)).collect::<Vec<_>>().join(" ");
    let name = marks.strip(&joined).trim().to_owned();
    Ok(Head {
        marks,
        name: name.into(),
        place: lead.iter().rfind(|f| !f.is_empty()).unwrap_or(&line),
    })
}

pub fn row_name(written: &str) -> Result<Cow<'_, str>, Cause> {
    let name = || written.to_owned();
    match unquoted(written) {
        Some(name) if name.is_empty() => Err(Cause::NoName),
        Some(name) => Ok(name.into()),
        None if written.is_empty() => Err(Cause::NoName),
        None if written == "-" || written.contains('"') => Err(Cause::BadName { name: name() }),
        None if written.ends_with('*') || written.ends_with("<-") => {
            Err(Cause::MarkAfterName { name: name() })
        }
        None if written.starts_with(['{', '(']) && written.contains(' ') => {
            Ok(written.replace(' ', "").into())
        }
        None => Ok(written.into()),
    }
}
