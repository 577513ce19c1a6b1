//! Finds the tables in a text, as rows of cells in plain text.

use crate::notation::formats::tex::{after_options, bracketed, find_unbraced};
use crate::notation::graph::marks::split_marks;
use crate::notation::graph::notes::is_note;
use crate::notation::graph::typeset::{from_markdown, from_tex};
use crate::notation::graph::vocabulary::mentions_state;
use crate::notation::quoting::{find_outside, split_outside, unquoted, without_comment};
use crate::notation::table::next_spaced;

pub const LATEX_TABLES: [&str; 4] =
    ["\\begin{tabular", "\\begin{array", "\\begin{longtable", "\\begin{tblr"];
const BARS: [char; 4] = ['|', '│', '┃', '║'];

#[derive(Clone)]
pub struct Cell<'a> {
    pub text: String,
    pub place: &'a str,
}

#[derive(Clone)]
pub struct Row<'a> {
    pub cells: Vec<Cell<'a>>,
    pub line: &'a str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// Markdown, Org, LaTeX, or lines drawn with characters.
    Ruled,
    Separated(u8),
    Spaced,
}

pub struct Grid<'a> {
    pub rows: Vec<Row<'a>>,
    pub layout: Layout,
}

/// A cell in double quotes is left as it is.
fn cell(place: &str) -> Cell<'_> {
    let place = place.trim();
    let text = if unquoted(place).is_some() { place.to_owned() } else { from_markdown(place) };
    Cell { text, place }
}

impl<'a> Grid<'a> {
    /// Without the rows and the columns that are blank.
    fn new(mut rows: Vec<Row<'a>>, layout: Layout) -> Grid<'a> {
        rows.retain(|row| row.cells.iter().any(|cell| !cell.text.is_empty()));
        let blanks = |row: &Row| row.cells.iter().take_while(|cell| cell.text.is_empty()).count();
        let margin = rows.iter().map(blanks).min().unwrap_or(0);
        rows.iter_mut().for_each(|row| drop(row.cells.drain(..margin)));
        Grid { rows, layout }
    }

    /// `None` unless all its rows have one length.
    pub fn transposed(&self) -> Option<Grid<'a>> {
        let width = self.rows.first()?.cells.len();
        if self.rows.iter().any(|row| row.cells.len() != width) {
            return None;
        }
        let column = |index: usize| Row {
            cells: self.rows.iter().map(|row| row.cells[index].clone()).collect(),
            line: self.rows[0].line,
        };
        Some(Grid { rows: (0..width).map(column).collect(), layout: self.layout })
    }
}

fn is_rule(line: &str) -> bool {
    let is_ruling = |c: char| " |+:-=_\t".contains(c) || ('─'..='╿').contains(&c);
    line.chars().all(is_ruling)
        && (["--", ":-", "-:", "==", "|-|"].iter().any(|rule| line.contains(rule))
            || line.contains(['─', '━', '═']))
}

/// Whether a line rules off the header of a table of Markdown or Org.
pub fn is_header_rule(line: &str) -> bool {
    line.contains('|') && is_rule(line.trim_start_matches('>'))
}

fn barred_row(line: &str) -> Row<'_> {
    let is_bar = |&(at, _): &(usize, &str)| {
        let is_quoted = line[..at].ends_with('"')
            && line[at..].starts_with("|\"")
            && line[..at - 1].trim_end().ends_with('|');
        !line[..at].ends_with('\\') && !is_quoted
    };
    let (mut cells, mut start) = (Vec::new(), 0);
    for (at, bar) in line.match_indices(BARS).filter(is_bar) {
        cells.push(cell(&line[start..at]));
        start = at + bar.len();
    }
    if start < line.len() {
        cells.push(cell(&line[start..]));
    }
    Row { cells, line }
}

fn barred(text: &str) -> Vec<Grid<'_>> {
    let unquote = |line| {
        let bare = str::trim(line).trim_start_matches(['>', ' ']);
        if bare.starts_with('|') { bare } else { without_comment(line).trim() }
    };
    let lines: Vec<&str> =
        text.lines().filter(|line| !line.trim_start().starts_with('#')).map(unquote).collect();
    let (mut blocks, mut rows) = (Vec::new(), Vec::new());
    for (index, &line) in lines.iter().enumerate() {
        let is_rule_at =
            |offset: usize| lines.get(index + offset).is_some_and(|line| is_rule(line));
        // A blank line ends a table only if a ruled line shows that another starts.
        let ends = if line.is_empty() {
            is_rule_at(2) && rows.len() > 1
        } else {
            !line.contains(BARS) && !is_rule(line)
        };
        if ends {
            blocks.push(std::mem::take(&mut rows));
        } else if line.contains(BARS) && !is_rule(line) {
            rows.push(barred_row(line));
        }
    }
    blocks
        .into_iter()
        .chain([rows])
        .filter(|rows| rows.len() > 1)
        .map(|rows| Grid::new(rows, Layout::Ruled))
        .collect()
}

fn latex_row(line: &str) -> Row<'_> {
    // The space that `\\[2pt]` adds.
    let line = after_options(line).trim();
    let (mut cells, mut rest) = (Vec::new(), Some(line));
    while let Some(text) = rest {
        let end = find_unbraced(text, |byte| byte == b'&');
        let place = text[..end.unwrap_or(text.len())].trim();
        cells.push(Cell { text: from_tex(place), place });
        rest = end.map(|end| &text[end + 1..]);
    }
    Row { cells, line }
}

/// `text` has no comments.
fn latex(text: &str) -> Vec<Grid<'_>> {
    let table = |source: &'_ str| -> Option<std::ops::Range<usize>> {
        let (name, mut rest) = bracketed(source)?;
        if !LATEX_TABLES.iter().any(|known| name.starts_with(&known["\\begin{".len()..])) {
            return None;
        }
        // A width may come before the columns.
        let mut arguments = if name.ends_with(['x', '*']) { 2 } else { 1 };
        while arguments > 0 {
            rest = rest.trim_start();
            arguments -= usize::from(rest.starts_with('{'));
            rest = bracketed(rest)?.1;
        }
        let start = source.len() - rest.len();
        Some(start..start + rest.find("\\end{").unwrap_or(rest.len()))
    };
    let bodies = text.split("\\begin").skip(1).filter_map(|source| Some(&source[table(source)?]));
    bodies
        .map(|body| Grid::new(body.split("\\\\").map(latex_row).collect(), Layout::Ruled))
        .collect()
}

/// The marks that stand apart from a name belong to its cell, as do the words of `Current state`.
fn spaced_row(line: &str) -> Row<'_> {
    let (mut ends, mut rest) = (Vec::new(), line);
    while let Ok(Some((_, after))) = next_spaced(rest) {
        ends.push(line.len() - after.len());
        rest = after;
    }
    let field = |index: usize| {
        line[index.checked_sub(1).map_or(0, |before| ends[before])..ends[index]].trim()
    };
    let is_mark = |index: usize| {
        let text = from_markdown(field(index));
        split_marks(&format!("{text} x")).1 == "x" && !text.starts_with(char::is_alphanumeric)
    };
    let name = (0..ends.len().min(3)).take_while(|&index| is_mark(index)).count();
    let goes_on = name + 1 < ends.len()
        && (is_mark(name + 1) && field(name + 1) != "+"
            || mentions_state(field(name + 1)) && !field(name + 1).contains(char::is_numeric));
    let first = (name + usize::from(goes_on)).min(ends.len().saturating_sub(1));
    // What is left has a bracket or a quote that is not closed.
    let unclosed = rest.trim();
    let others =
        (first + 1..ends.len()).map(field).chain((!unclosed.is_empty()).then_some(unclosed));
    Row {
        cells: ends
            .get(first)
            .map(|&end| &line[..end])
            .into_iter()
            .chain(others)
            .map(cell)
            .collect(),
        line,
    }
}

/// Cells with two or more spaces between them.
fn aligned_row(line: &str) -> Row<'_> {
    Row {
        cells: line.split("  ").filter(|field| !field.trim().is_empty()).map(cell).collect(),
        line,
    }
}

fn sheet_row(line: &str, separator: u8) -> Row<'_> {
    let in_sheet = |place| match unquoted(place) {
        Some(inner) => Cell { text: cell(&inner).text, place },
        None => cell(place),
    };
    Row {
        cells: split_outside(line, separator == b',', |byte| byte == separator)
            .map(in_sheet)
            .collect(),
        line,
    }
}

/// The ways to cut a block of lines that has no rules between its columns.
fn unruled<'a>(lines: &[&'a str]) -> Vec<Grid<'a>> {
    let grid = |row: &dyn Fn(&'a str) -> Row<'a>, layout| {
        Grid::new(lines.iter().map(|line| row(line)).collect(), layout)
    };
    let separates = |&separator: &u8| {
        let has = |line: &&&str| {
            matches!(find_outside(line, true, |byte| byte == separator), Ok(Some(_)))
        };
        lines.iter().filter(has).count() * 3 >= lines.len() * 2
    };
    let sheets = [b'\t', b';', b',']
        .into_iter()
        .filter(separates)
        .map(|s| grid(&|line| sheet_row(line, s), Layout::Separated(s)));
    sheets.chain([grid(&spaced_row, Layout::Spaced), grid(&aligned_row, Layout::Spaced)]).collect()
}

/// Each table, with the ways in which it may be cut into cells.
pub fn find_grids(text: &str) -> Vec<Vec<Grid<'_>>> {
    let ruled = if LATEX_TABLES.iter().any(|start| text.contains(start)) {
        latex(text)
    } else {
        barred(text)
    };
    if !ruled.is_empty() {
        return ruled.into_iter().map(|grid| vec![grid]).collect();
    }
    let says_something = |line: &&str| {
        !line.trim().is_empty() && !is_rule(line) && !is_note(line) && !line.starts_with("sep=")
    };
    let lines: Vec<&str> = text.lines().map(without_comment).filter(says_something).collect();
    lines
        .split(|line| line.trim_start().starts_with("```"))
        .filter(|block| block.len() > 1)
        .map(unruled)
        .collect()
}
