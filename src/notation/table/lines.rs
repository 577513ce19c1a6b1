//! Which lines of a table say something, and which of those is its header.

use super::header::Header;
use super::row::{row_name, split_row, starts_with_arrow};
use crate::automata::Limit;
use crate::notation::quoting::{members, unquote, without_comment};
use crate::notation::symbols::{RULING, is_corner};
use crate::notation::{Cause, Problem};
use rustc_hash::FxHashSet;

/// How many lines of title may stand above the header.
const TITLE_LINES: usize = 4;
/// How many rows are consulted to tell a header from a row.
const SAMPLE_ROWS: usize = 1000;
pub const LONGEST_LINE_MEGABYTES: usize = 16;
/// What a line costs against the limit on work, even a blank one.
const STEPS_PER_LINE: usize = 40;

/// Blank lines, a spreadsheet's empty rows, ruled lines and Markdown's fences say nothing.
fn is_filler(line: &str) -> bool {
    let line = line.trim();
    // `| + | - |` is a header.
    let is_ruled = || {
        ["--", ":-", "-:", "==", "─"].iter().any(|rule| line.contains(rule))
            || (line.contains('|') && !line.contains(['+', '=', ':']))
    };
    let mut fields = line.as_bytes().split(|byte| matches!(byte, b',' | b';' | b'\t'));
    let may_be_empty = line.starts_with([',', ';', '"']);
    line.is_empty()
        || (may_be_empty && fields.all(|field| matches!(field.trim_ascii(), b"" | b"\"\"")))
        || (line.chars().all(|c| c == ' ' || RULING.contains(c)) && is_ruled())
        || line.starts_with("```")
}

/// The title, the header and the rows, without their comments.
pub fn content_lines<'a>(text: &'a str, limit: &Limit) -> Result<Vec<&'a str>, Problem> {
    let mut lines = Vec::new();
    for (index, line) in text.lines().enumerate() {
        if line.len() > LONGEST_LINE_MEGABYTES << 20 {
            let cause = Cause::LineTooLong { megabytes: LONGEST_LINE_MEGABYTES };
            return Err(Problem::of(text, line, cause));
        }
        limit.check_states(lines.len().saturating_sub(TITLE_LINES + 1), 0)?;
        limit.check_steps(index.saturating_mul(STEPS_PER_LINE))?;
        let line = without_comment(line);
        let is_excel_hint = index == 0 && matches!(line, "sep=," | "sep=;" | "sep=\t");
        if !is_filler(line) && !is_excel_hint {
            lines.push(line);
        }
    }
    Ok(lines)
}

/// The name of the row that the line is, if it has a cell for each column.
fn fitting_name(header: &Header, line: &str) -> Option<String> {
    let mut cells = Vec::new();
    let head = split_row(line, header, Some(&mut cells)).ok()?;
    let name = row_name(&head.name).ok()?;
    (cells.len() == header.columns.len()).then(|| name.into_owned())
}

/// Whether a line that could head the rows below it may rather be one of them, short of a cell or not.
fn may_be_row(line: &str, header: &Header, below: &[&str]) -> bool {
    let name_of = |line: &str| {
        let head = split_row(line, header, None).ok()?;
        Some(row_name(&head.name).ok()?.into_owned())
    };
    let (Some(own), Some(last)) = (name_of(line), header.columns.last()) else { return false };
    let names: FxHashSet<String> =
        below.iter().take(SAMPLE_ROWS).filter_map(|row| name_of(row)).collect();
    let last = header.separator.content(last);
    let is_state = |name: &&str| own == unquote(name) || names.contains(unquote(name).as_ref());
    let is_cell = last.starts_with('{') || members(&last).first().is_none_or(is_state);
    let is_corner = own != "Q" && is_corner(&own);
    is_cell && !is_corner && !names.contains(&own)
}

/// The index of the header: what stands above it is a title. A line that may be a row is never taken
/// for the header in place of an earlier one, since the fault in it would then go untold.
pub fn find_header(lines: &[&str]) -> usize {
    let marked = lines.iter().position(|line| starts_with_arrow(line));
    let sample = marked.unwrap_or(lines.len().saturating_sub(1));
    let mut found = None;
    let mut set_off = None;
    for (index, line) in lines.iter().enumerate().take(sample.min(TITLE_LINES + 1)) {
        let header = Header::read(line);
        let heads = fitting_name(&header, lines[sample]).is_some();
        let has_rival = found.or(set_off).is_some();
        if heads && !(has_rival && may_be_row(line, &header, &lines[index + 1..])) {
            let next = fitting_name(&header, lines[index + 1]);
            if next.is_some_and(|name| header.has_corner || !is_corner(&name)) {
                return index;
            }
            found = Some(index);
        }
        set_off = set_off.or(header.set_off.then_some(index));
    }
    found.or(set_off).unwrap_or(0)
}
