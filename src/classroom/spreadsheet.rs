//! A CSV or TSV file in which cells can be changed and rows added while every other byte stays as it
//! was. CSV libraries do not tell where a cell lies, and rewrite quotes and line ends.

use crate::notation::decode::plain;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use serde::Serialize;
use std::collections::BTreeMap;
use std::ops::Range;

/// A title, or Excel's `sep=;`, may stand above the header.
const MOST_ROWS_ABOVE_HEADER: usize = 10;

#[derive(Debug, PartialEq, Serialize)]
#[serde(tag = "spreadsheet", rename_all = "kebab-case")]
pub enum SpreadsheetError {
    Workbook,
    NotText,
    OpenQuote { line: usize },
}

#[derive(Clone)]
struct Cell {
    /// In the decoded text, with its quotes.
    span: Range<usize>,
    value: String,
}

#[derive(Clone)]
pub struct Row {
    pub line: usize,
    cells: Vec<Cell>,
}

impl Row {
    /// Trimmed, and empty past the row's end.
    pub fn get(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.value)
    }

    pub fn values(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.value.as_str())
    }

    pub fn width(&self) -> usize {
        self.cells.len()
    }
}

pub struct Spreadsheet {
    text: String,
    encoding: &'static Encoding,
    byte_order_mark: Vec<u8>,
    pub separator: char,
    /// From the header on, without blank rows.
    pub rows: Vec<Row>,
    changes: BTreeMap<(usize, usize), String>,
    added_rows: Vec<String>,
}

/// A leading `'` keeps a spreadsheet from taking the text for a formula.
pub fn as_text(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    format!("{}{text}", if is_formula { "'" } else { "" })
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// Every separator is quoted, since some programs split on all of them.
pub fn quoted_if_needed(text: &str) -> String {
    if text.contains([',', ';', '\t', '"', '\n', '\r']) { quoted(text) } else { text.to_owned() }
}

/// Digits with at most one decimal mark, which may be a point or a comma.
pub fn read_number(text: &str) -> Option<f64> {
    let is_plain = text.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte));
    if is_plain { text.replace(',', ".").parse().ok() } else { None }
}

/// Windows-1252 has a character for every byte, so a file in another code page comes back unchanged.
fn decode(bytes: &[u8]) -> Result<(String, &'static Encoding, usize), SpreadsheetError> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(SpreadsheetError::Workbook);
        }
        [0, ..] => (UTF_16BE, 0),
        [_, 0, ..] => (UTF_16LE, 0),
        _ if str::from_utf8(bytes).is_ok() => (UTF_8, 0),
        _ => (WINDOWS_1252, 0),
    });
    match encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]) {
        Some(text) if !text.contains('\0') => Ok((text.into_owned(), encoding, mark)),
        _ => Err(SpreadsheetError::NotText),
    }
}

/// The cell that begins at `start`. `None` if its quote is never closed.
fn read_cell(text: &str, start: usize, separator: char) -> Option<Cell> {
    let (mut value, mut rest) = (String::new(), &text[start..]);
    if let Some(inside) = rest.trim_start_matches(' ').strip_prefix('"') {
        rest = inside;
        loop {
            let (part, after) = rest.split_once('"')?;
            value.push_str(part);
            rest = after;
            let Some(after_doubled) = rest.strip_prefix('"') else { break };
            value.push('"');
            rest = after_doubled;
        }
    }
    let length = rest.find([separator, '\n', '\r']).unwrap_or(rest.len());
    value.push_str(&rest[..length]);
    let value = plain(&value).trim_matches(|c: char| c.is_whitespace() || c.is_control()).into();
    Some(Cell { span: start..text.len() - rest.len() + length, value })
}

/// The rows that are not blank, up to any error.
fn read_rows(text: &str, separator: char) -> (Vec<Row>, Option<SpreadsheetError>) {
    let (mut rows, mut row) = (Vec::new(), Row { line: 1, cells: Vec::new() });
    let (mut at, mut line) = (0, 1);
    while at <= text.len() {
        let Some(cell) = read_cell(text, at, separator) else {
            return (rows, Some(SpreadsheetError::OpenQuote { line }));
        };
        line += text[cell.span.clone()].matches('\n').count();
        let after = &text[cell.span.end..];
        at = cell.span.end + if after.starts_with("\r\n") { 2 } else { 1 };
        row.cells.push(cell);
        if !after.starts_with(separator) {
            line += 1;
            let whole = std::mem::replace(&mut row, Row { line, cells: Vec::new() });
            if whole.values().any(|value| !value.is_empty()) {
                rows.push(whole);
            }
        }
    }
    (rows, None)
}

impl Spreadsheet {
    /// Finds the separator and the header with which `recognise` accepts the rows from the header on.
    pub fn read<T>(
        bytes: &[u8],
        recognise: impl Fn(&[Row]) -> Option<T>,
    ) -> Result<Option<(Spreadsheet, T)>, SpreadsheetError> {
        let (text, encoding, mark) = decode(bytes)?;
        let mut open_quote = None;
        for separator in [',', ';', '\t', '|'] {
            let (mut rows, error) = read_rows(&text, separator);
            let mut headers = 0..rows.len().min(MOST_ROWS_ABOVE_HEADER);
            match (headers.find_map(|at| Some((at, recognise(&rows[at..])?))), error) {
                (Some(_), Some(error)) => return Err(error),
                (Some((header, found)), None) => {
                    let (rows, byte_order_mark) = (rows.split_off(header), bytes[..mark].to_vec());
                    let (changes, added_rows) = Default::default();
                    let sheet = Spreadsheet {
                        text,
                        encoding,
                        byte_order_mark,
                        separator,
                        rows,
                        changes,
                        added_rows,
                    };
                    return Ok(Some((sheet, found)));
                }
                (None, error) if rows.is_empty() => open_quote = open_quote.or(error),
                (None, _) => {}
            }
        }
        open_quote.map_or(Ok(None), Err)
    }

    /// A file that is all ASCII may be read in any code page by whoever gets it.
    pub fn is_surely_unicode(&self) -> bool {
        self.encoding != WINDOWS_1252 && !(self.byte_order_mark.is_empty() && self.text.is_ascii())
    }

    /// A cell that had quotes keeps them.
    pub fn set(&mut self, row: usize, column: usize, value: &str) {
        let old = self.rows[row].cells.get(column).map_or("", |cell| &self.text[cell.span.clone()]);
        let is_plain_number = read_number(value).is_some() && !value.contains(self.separator);
        let written = if old.starts_with('"') {
            quoted(value)
        } else if is_plain_number {
            value.to_owned()
        } else {
            quoted_if_needed(value)
        };
        self.changes.insert((row, column), written);
    }

    pub fn add_row(&mut self, values: impl Iterator<Item = String>) {
        let cells: Vec<String> = values.map(|value| quoted_if_needed(&value)).collect();
        self.added_rows.push(cells.join(&self.separator.to_string()));
    }

    pub fn changed_text(&self) -> String {
        let (mut text, mut copied) = (String::new(), 0);
        let mut last_added = (usize::MAX, 0);
        for (&(row, column), written) in &self.changes {
            let cells = &self.rows[row].cells;
            let Range { start, end } = cells[column.min(cells.len() - 1)].span;
            if column < cells.len() {
                text.push_str(&self.text[copied..start]);
            } else {
                // Spreadsheets leave out the empty cells at a row's end.
                let last = if last_added.0 == row { last_added.1 } else { cells.len() - 1 };
                text.push_str(&self.text[copied..end]);
                text.extend(std::iter::repeat_n(self.separator, column - last));
                last_added = (row, column);
            }
            text.push_str(written);
            copied = end;
        }
        text.push_str(&self.text[copied..]);
        let header_end = self.rows[0].cells.last().map_or(0, |cell| cell.span.end);
        let line_end =
            ["\r\n", "\r"].into_iter().find(|end| self.text[header_end..].starts_with(end));
        let line_end = line_end.unwrap_or("\n");
        for row in &self.added_rows {
            if !text.ends_with(['\n', '\r']) {
                text.push_str(line_end);
            }
            text.extend([row, line_end]);
        }
        text
    }

    /// In the file's own encoding. If that lacks a character that was added, in UTF-8.
    pub fn changed_bytes(&self) -> Vec<u8> {
        let (text, mut bytes) = (self.changed_text(), self.byte_order_mark.clone());
        if self.encoding == UTF_16LE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
        } else if self.encoding == UTF_16BE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
        } else if let (encoded, _, false) = self.encoding.encode(&text) {
            bytes.extend_from_slice(&encoded);
        } else {
            bytes = format!("\u{feff}{text}").into_bytes();
        }
        bytes
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Spreadsheet, SpreadsheetError> {
        let has_header = |rows: &[Row]| (rows[0].get(1) == "b").then_some(());
        Ok(Spreadsheet::read(text.as_bytes(), has_header)?.unwrap().0)
    }

    #[test]
    fn only_the_changed_cells_change() {
        let mut sheet =
            read("title\r\n\r\na;b;c\r\n \"x;\"\"\ny\" ;\"\";3\r\n;;\r\nshort").unwrap();
        assert_eq!(sheet.rows[1].get(0), "x;\"\ny");
        assert_eq!(sheet.rows.iter().map(|row| row.line).collect::<Vec<_>>(), [3, 4, 7]);
        for (row, column, value) in [(1, 1, "1,5"), (2, 1, "2,5"), (2, 3, "p;q")] {
            sheet.set(row, column, value);
        }
        sheet.add_row(["new".to_owned(), String::new()].into_iter());
        assert_eq!(
            sheet.changed_text(),
            "title\r\n\r\na;b;c\r\n \"x;\"\"\ny\" ;\"1,5\";3\r\n;;\r\nshort;2,5;;\"p;q\"\r\nnew;\r\n"
        );
    }

    #[test]
    fn a_quote_that_is_never_closed_is_an_error() {
        assert_eq!(
            read("a,b\n1,2\n3,\"4\n5,6").err(),
            Some(SpreadsheetError::OpenQuote { line: 3 })
        );
    }
}
