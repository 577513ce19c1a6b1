//! Prose and tables fitted to the width of a page.

use super::Charset;
use super::wrap;
use unicode_width::UnicodeWidthStr;

const INDENT: &str = "  ";
const GAP: &str = "   ";

#[derive(Clone, Copy, Debug, Default)]
pub struct Layout {
    /// The terminal's. Without one, prose is not wrapped, and tables are fitted to 80 columns.
    pub width: Option<usize>,
    pub charset: Charset,
}

impl Layout {
    /// The later parts of a line that is too long start `hang` columns in.
    pub fn prose(self, text: &str, hang: usize) -> String {
        let fitted = |line: &str| match self.width {
            Some(width) if line.width() > width => {
                let lines = wrap(line, width.saturating_sub(hang));
                lines.trim_end().replace('\n', &format!("\n{:hang$}", ""))
            }
            _ => line.to_owned(),
        };
        self.charset.safe(text).lines().map(fitted).collect::<Vec<_>>().join("\n")
    }

    /// Rows of padded cells, the header first. Columns that do not fit go on in a further block, under
    /// the rows' names again.
    pub fn table(self, rows: &[Vec<String>]) -> String {
        let (Some(header), width) = (rows.first(), self.width.unwrap_or(80)) else {
            return String::new();
        };
        let names = INDENT.len() + header.first().map_or(0, |cell| cell.width());
        let (mut blocks, mut start, mut used) = (Vec::new(), 1, names);
        for (column, cell) in header.iter().enumerate().skip(1) {
            let more = GAP.len() + cell.width();
            // A block of its own is no help to a column that is too wide for any.
            if column > start && used + more > width && used > width / 3 {
                blocks.push(start..column);
                (start, used) = (column, names);
            }
            used += more;
        }
        blocks.push(start..header.len());
        let block = |columns: &std::ops::Range<usize>| {
            let is_blank =
                |row: &[String]| row[columns.clone()].iter().all(|it| it.trim().is_empty());
            let shown = rows.iter().filter(|row| columns.start == 1 || !is_blank(row));
            let line = |row: &Vec<String>| {
                let line = format!("{INDENT}{}{GAP}{}", row[0], row[columns.clone()].join(GAP));
                line.trim_end().to_owned()
            };
            shown.map(line).collect::<Vec<_>>().join("\n")
        };
        blocks.iter().map(block).collect::<Vec<_>>().join("\n\n")
    }
}
