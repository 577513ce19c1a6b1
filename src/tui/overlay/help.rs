//! The help page, made from the table of commands.

use super::{Overlay, Page};
use crate::i18n::t;
use crate::tui::commands::{Command, Scope};
use crate::tui::workspace::Pane;
use crate::tui::{App, Key};

/// As it is printed on a keyboard.
pub fn key_name(key: &Key) -> String {
    match key {
        Key::Char(' ') => "␣".to_owned(),
        Key::Char(c) => c.to_string(),
        Key::Ctrl(c) => format!("^{}", c.to_ascii_uppercase()),
        Key::BackTab => "Shift-Tab".to_owned(),
        Key::Up => "↑".to_owned(),
        Key::Down => "↓".to_owned(),
        Key::Left => "←".to_owned(),
        Key::Right => "→".to_owned(),
        named => format!("{named:?}"),
    }
}

impl Overlay {
    pub fn help(app: &App) -> Overlay {
        let lang = app.lang;
        let line = |command: &Command| {
            let keys: Vec<String> =
                command.keys.iter().filter(|&key| *key != Key::Char(' ')).map(key_name).collect();
            format!("  {:11}{}\n", keys.join("  ").replace('^', "Ctrl-"), lang.say(&command.action))
        };
        let keys = |scope| {
            app.commands()
                .filter(|command| command.scope == scope && !command.keys.is_empty())
                .map(line)
                .collect::<String>()
        };
        let mut sections = vec![
            format!(
                "{}\n{}",
                t!(lang, "guide-editor", editor = app.workspace.editor.name()),
                keys(Scope::In(Pane::Editor))
            ),
            format!("{}\n{}", t!(lang, "guide-everywhere"), keys(Scope::Everywhere)),
        ];
        if app.workspace.has(Pane::Tape) {
            sections.push(format!("{}\n{}", t!(lang, "guide-tape"), keys(Scope::In(Pane::Tape))));
        }
        sections.push(t!(
            lang,
            "guide-rest",
            path = app.workspace.sink.path().display().to_string()
        ));
        Overlay::Page(Page::new(t!(lang, "title-help"), sections.join("\n"), true))
    }
}
