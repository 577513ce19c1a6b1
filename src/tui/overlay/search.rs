//! The search that the menu and the list of exercises share.

use crate::report::Charset;
use crate::tui::Key;
use crate::tui::widgets::TextField;

/// A search over some lines, and a cursor among the matches.
pub struct SearchList {
    pub query: TextField,
    /// Each line's words, without case or accents.
    lines: Vec<String>,
    /// Indices into the lines, the best first.
    pub matches: Vec<usize>,
    /// An index into `matches`.
    pub cursor: usize,
    /// The first match that is visible.
    pub top: usize,
}

fn without_case_or_accents(text: &str) -> String {
    Charset::Ascii.safe(text).to_lowercase()
}

/// Lower is better: the query opens the line, then it has whole words, then it has starts of words.
fn rank(line: &str, query: &str) -> (bool, bool, bool) {
    let words = || query.split_whitespace();
    let parts = || line.split([' ', '/', ',', ':']);
    let whole = words()
        .all(|word| parts().any(|part| part == word) || line.starts_with(&format!("{word} ")));
    let starts = words().all(|word| parts().any(|part| part.starts_with(word)));
    let opens = whole && line.starts_with(query.trim());
    (!opens, !whole, !starts)
}

impl SearchList {
    pub fn new(lines: impl IntoIterator<Item = String>, cursor: usize) -> SearchList {
        let lines: Vec<String> =
            lines.into_iter().map(|line| without_case_or_accents(&line)).collect();
        SearchList {
            query: TextField::single_line(""),
            matches: (0..lines.len()).collect(),
            lines,
            cursor,
            top: cursor.saturating_sub(5),
        }
    }

    /// The line at the cursor.
    pub fn current(&self) -> Option<usize> {
        self.matches.get(self.cursor).copied()
    }

    /// Finds the lines that have every word of the query.
    fn find_matches(&mut self) {
        let query = without_case_or_accents(&self.query.text());
        let is_match = |line: &str| query.split_whitespace().all(|word| line.contains(word));
        self.matches = (0..self.lines.len()).filter(|&line| is_match(&self.lines[line])).collect();
        self.matches.sort_by_key(|&line| rank(&self.lines[line], &query));
        self.cursor = 0;
    }

    /// `clicked` is the index into `matches` that a click was on.
    pub fn handle_key(&mut self, key: &Key, clicked: Option<usize>) {
        const PAGE: usize = 15;
        let last = self.matches.len().saturating_sub(1);
        self.cursor = last.min(match key {
            Key::Up | Key::BackTab => self.cursor.saturating_sub(1),
            Key::Down | Key::Tab => self.cursor + 1,
            Key::PageUp => self.cursor.saturating_sub(PAGE),
            Key::PageDown => self.cursor + PAGE,
            Key::Home => 0,
            Key::End => last,
            Key::Char(_) | Key::Paste(_) | Key::Backspace | Key::Delete => {
                self.query.handle_key(key);
                return self.find_matches();
            }
            _ => clicked.unwrap_or(self.cursor),
        });
    }
}
