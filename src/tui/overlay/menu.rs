//! The menu of commands.

use super::SearchList;
use crate::i18n::Lang;
use crate::tui::action::{Action, Command};

pub struct MenuItem {
    pub title: String,
    pub command: Command,
}

pub struct Menu {
    pub items: Vec<MenuItem>,
    pub search: SearchList,
}

impl Menu {
    /// A command that is given twice, with other keys, is listed once.
    pub fn new(commands: Vec<Command>, lang: Lang) -> Menu {
        let mut items: Vec<MenuItem> = Vec::new();
        for command in commands {
            let title = command.title(lang);
            let is_listed = items.iter().any(|item| item.title == title);
            if !is_listed && !matches!(command.action(), Some(Action::Menu | Action::Leave)) {
                items.push(MenuItem { title, command });
            }
        }
        let lines = items.iter().map(|item| format!("{} {}", item.command.name, item.title));
        Menu { search: SearchList::new(lines, 0), items }
    }

    pub fn chosen(&self) -> Option<&Command> {
        Some(&self.items[self.search.current()?].command)
    }
}
