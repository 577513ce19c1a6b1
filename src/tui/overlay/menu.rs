//! The menu of commands, and the search that it shares with the list of exercises.

use super::key_name;
use crate::i18n::Lang;
use crate::report::Charset;
use crate::tui::Key;
use crate::tui::commands::{Action, Command};
use crate::tui::editor::Field;
use std::cell::Cell;

/// A search over some lines, and a cursor among those found.
pub struct Finder {
    pub query: Field,
    /// Each line's words, folded.
    lines: Vec<String>,
    pub found: Vec<usize>,
    /// A place in `found`.
    pub cursor: usize,
    pub scroll: Cell<usize>,
}

/// Without case or accents.
fn fold(text: &str) -> String {
    Charset::Ascii.safe(text).to_lowercase()
}

impl Finder {
    pub fn new(lines: impl IntoIterator<Item = String>, cursor: usize) -> Finder {
        let lines: Vec<String> = lines.into_iter().map(|line| fold(&line)).collect();
        Finder {
            query: Field::new("", false),
            found: (0..lines.len()).collect(),
            lines,
            cursor,
            scroll: Cell::new(cursor.saturating_sub(5)),
        }
    }

    pub fn current(&self) -> Option<usize> {
        self.found.get(self.cursor).copied()
    }

    /// Finds the lines that have every word of the query. Those that have them whole, or early, come first.
    pub fn search(&mut self) {
        let query = fold(&self.query.text());
        let words = || query.split_whitespace();
        self.found = (0..self.lines.len())
            .filter(|&line| words().all(|word| self.lines[line].contains(word)))
            .collect();
        self.found.sort_by_key(|&line| {
            let parts = || self.lines[line].split([' ', '/', ',', ':']);
            let whole = words().all(|word| {
                parts().any(|part| part == word)
                    || self.lines[line].starts_with(&format!("{word} "))
            });
            let starts = words().all(|word| parts().any(|part| part.starts_with(word)));
            (!(whole && self.lines[line].starts_with(query.trim())), !whole, !starts)
        });
        self.cursor = 0;
    }

    /// `clicked` is the place in `found` that a click was on.
    pub fn key(&mut self, key: &Key, clicked: Option<usize>) {
        const PAGE: usize = 15;
        let last = self.found.len().saturating_sub(1);
        self.cursor = last.min(match key {
            Key::Up | Key::BackTab => self.cursor.saturating_sub(1),
            Key::Down | Key::Tab => self.cursor + 1,
            Key::PageUp => self.cursor.saturating_sub(PAGE),
            Key::PageDown => self.cursor + PAGE,
            Key::Home => 0,
            Key::End => last,
            Key::Char(_) | Key::Paste(_) | Key::Backspace | Key::Delete => {
                self.query.key(key);
                return self.search();
            }
            _ => clicked.unwrap_or(self.cursor),
        });
    }
}

pub struct Menu {
    /// Each command's title, key and action.
    pub items: Vec<(String, String, Action)>,
    pub finder: Finder,
}

impl Menu {
    pub fn new(mut commands: Vec<Command>, lang: Lang) -> Menu {
        commands.retain(|command| {
            !matches!(
                command.action,
                Action::Menu | Action::Leave | Action::Abandon | Action::Complete
            )
        });
        commands.dedup_by(|later, earlier| later.action == earlier.action);
        let item = |command: &Command| {
            (
                lang.say(&command.action),
                command.keys.first().map(key_name).unwrap_or_default(),
                command.action.clone(),
            )
        };
        let items: Vec<_> = commands.iter().map(item).collect();
        let finder = Finder::new(
            commands
                .iter()
                .zip(&items)
                .map(|(command, (title, ..))| format!("{} {title}", command.name)),
            0,
        );
        Menu { items, finder }
    }

    pub fn chosen(&self) -> Option<Action> {
        Some(self.items[self.finder.current()?].2.clone())
    }
}
