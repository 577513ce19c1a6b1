//! The help page, made from the commands.

use crate::i18n::t;
use crate::tui::Key;
use crate::tui::action::{Command, Scope, key_name};
use crate::tui::app::App;
use crate::tui::overlay::{Overlay, Page};
use crate::tui::pane::Pane;

fn keys_text(command: &Command) -> String {
    let keys = command.keys.iter().filter(|&key| *key != Key::Char(' '));
    keys.map(key_name).collect::<Vec<_>>().join("  ").replace('^', "Ctrl-")
}

impl App {
    /// The introduction, and then a line for each command whose keys work in this scope.
    fn help_section(&self, introduction: String, scope: Scope) -> String {
        const MIN_KEYS_WIDTH: usize = 9;
        let mut section = introduction + "\n";
        let mut commands = self.commands();
        commands.retain(|command| command.scope == scope && !command.keys.is_empty());
        let widths = commands.iter().map(|command| keys_text(command).chars().count());
        let width = widths.fold(MIN_KEYS_WIDTH, usize::max);
        for command in commands {
            section += &format!("  {:width$}  {}\n", keys_text(&command), command.title(self.lang));
        }
        section
    }

    pub(super) fn show_reference(&mut self) {
        let Some(guide) = self.workspace.lines_guide() else { return };
        let page = Page::new(t!(self.lang, "title-reference"), self.lang.say(&guide.reference));
        self.overlay = Some(Overlay::Page(page));
    }

    pub(super) fn show_help(&mut self) {
        let (lang, workspace) = (self.lang, &self.workspace);
        let mut sections = vec![
            self.help_section(workspace.editor.guide(lang), Scope::In(Pane::Editor)),
            self.help_section(t!(lang, "guide-everywhere"), Scope::Everywhere),
        ];
        if workspace.has(Pane::Tape) {
            sections.push(self.help_section(t!(lang, "guide-tape"), Scope::In(Pane::Tape)));
        }
        let path = workspace.save_target.path().display().to_string();
        sections.push(t!(lang, "guide-rest", path = path));
        self.overlay = Some(Overlay::Page(Page::new(t!(lang, "title-help"), sections.join("\n"))));
    }
}
