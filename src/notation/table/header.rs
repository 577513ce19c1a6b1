//! A table's header, and the separator that it sets for the file.

use crate::notation::Cause;
use crate::notation::quoting::{Open, find_outside, split_outside, unquote, unquoted};
use crate::notation::symbols::is_corner;
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Spaces,
    /// `closed`: every line ends with one, as in Markdown.
    Pipe {
        closed: bool,
    },
    /// A spreadsheet's tab, semicolon or comma: a field may be in the spreadsheet's own quotes.
    Sheet(u8),
}

pub struct Header<'a> {
    pub separator: Separator,
    /// How many fields of a row hold its marks and name.
    pub lead: usize,
    pub columns: Vec<&'a str>,
    /// It is indented, or has a corner, which a title hardly is or has.
    pub set_off: bool,
    /// A label or an empty field stands above the names of the states.
    pub has_corner: bool,
}

impl<'a> Header<'a> {
    pub fn read(line: &'a str) -> Header<'a> {
        let holds =
            |byte| matches!(find_outside(line.trim_end(), false, |b| b == byte), Ok(Some(_)));
        let first = || split_outside(line, false, |byte| byte == b',').next().map(unquote);
        let separator = if holds(b'|') {
            Separator::Pipe { closed: line.trim_end().ends_with('|') }
        } else if let Some(byte) = [b'\t', b';'].into_iter().find(|&byte| holds(byte)) {
            Separator::Sheet(byte)
        } else if holds(b',') && first().is_some_and(|field| field.is_empty() || is_corner(&field))
        {
            Separator::Sheet(b',')
        } else {
            Separator::Spaces
        };
        let mut columns: Vec<&str> = match separator {
            Separator::Spaces => {
                split_outside(line, false, |b| b == b' ').filter(|f| !f.is_empty()).collect()
            }
            Separator::Pipe { .. } => split_outside(line, false, |byte| byte == b'|').collect(),
            Separator::Sheet(byte) => split_outside(line, false, |b| b == byte).collect(),
        };
        let blank = |field: &&&str| separator.content(field).is_empty();
        columns.truncate(columns.len() - columns.iter().rev().take_while(blank).count());
        let mut lead = columns.iter().take_while(blank).count();
        lead += usize::from(
            columns.get(lead).is_some_and(|field| is_corner(&separator.content(field))),
        );
        lead += columns[lead..].iter().take_while(blank).count();
        columns.drain(..lead);
        let opens = matches!(separator, Separator::Pipe { closed: true })
            && line.trim_start().starts_with('|');
        let (set_off, has_corner) = (lead > 0 || line.starts_with(' '), lead > usize::from(opens));
        Header { separator, lead: lead.max(1), columns, set_off, has_corner }
    }
}

impl Separator {
    /// Appends the fields of a row, or of what is left of it.
    pub fn split<'a>(self, line: &'a str, fields: &mut Vec<&'a str>) -> Result<(), Cause> {
        match self {
            Separator::Spaces => {
                let mut rest = line;
                while let Some((field, after)) = next_spaced(rest)? {
                    fields.push(field);
                    rest = after;
                }
            }
            Separator::Pipe { closed } => {
                let line = match line.trim_end().strip_suffix('|') {
                    Some(open) if closed => open,
                    _ => line,
                };
                fields.extend(split_outside(line, false, |byte| byte == b'|'));
            }
            Separator::Sheet(byte) => {
                fields.extend(split_outside(line, byte == b',', |b| b == byte))
            }
        }
        Ok(())
    }

    /// A field without the spreadsheet's quotes, or Markdown's bold, backticks and backslashes.
    pub fn content(self, field: &str) -> Cow<'_, str> {
        match self {
            Separator::Sheet(_) => {
                unquoted(field).map_or(field.into(), |inner| inner.trim().to_owned().into())
            }
            Separator::Pipe { closed: true } if field.contains(['\\', '*', '`']) => {
                let inside = |mark| {
                    field.strip_prefix(mark)?.strip_suffix(mark).filter(|s: &&str| !s.is_empty())
                };
                let field = inside("**").or_else(|| inside("`")).unwrap_or(field);
                let mut chars = field.chars().peekable();
                let unescaped = std::iter::from_fn(|| match chars.next()? {
                    '\\' => chars.next_if(char::is_ascii_punctuation).or(Some('\\')),
                    c => Some(c),
                });
                unescaped.collect()
            }
            _ => field.into(),
        }
    }
}

/// The first field of a row separated by spaces, and the rest. Spaces in brackets or after a comma do not end a field.
pub fn next_spaced(line: &str) -> Result<Option<(&str, &str)>, Cause> {
    let line = line.trim_ascii_start();
    let mut end = 0;
    while end < line.len() && (end == 0 || line[..end].ends_with(',')) {
        let rest = line[end..].trim_ascii_start();
        end = line.len() - rest.len();
        end += match find_outside(rest, true, |byte| byte.is_ascii_whitespace()) {
            Ok(length) => length.unwrap_or(rest.len()),
            Err(Open::Quote) => return Err(Cause::UnclosedQuote),
            Err(Open::Bracket) => return Err(Cause::UnclosedBracket),
        };
    }
    Ok((end > 0).then(|| line.split_at(end)))
}
