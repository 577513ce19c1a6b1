//! An editor declares its own commands in a table, each with what it does.

use super::EditError;
use crate::tui::Key;
use crate::tui::action::{Action, Command, command};
use crate::tui::pane::Pane;

/// For an editor to offer wherever Enter has no further line or cell to go to.
pub const CHECK_ON_ENTER: Command =
    command(Action::Check, "check", &[Key::Enter]).within(Pane::Editor);

pub enum Run<E> {
    Always(fn(&mut E)),
    OrRefuse(fn(&mut E) -> Result<(), EditError>),
}

pub struct EditorCommand<E> {
    pub command: Command,
    pub available: fn(&E) -> bool,
    pub run: Run<E>,
}

pub fn available<E>(table: &[EditorCommand<E>], editor: &E) -> Vec<Command> {
    table
        .iter()
        .filter(|entry| (entry.available)(editor))
        .map(|entry| entry.command.clone())
        .collect()
}

/// Does nothing if the table has no command of that name.
pub fn run<E>(table: &[EditorCommand<E>], editor: &mut E, name: &str) -> Result<(), EditError> {
    match table.iter().find(|entry| entry.command.name == name).map(|entry| &entry.run) {
        Some(Run::Always(run)) => run(editor),
        Some(Run::OrRefuse(run)) => run(editor)?,
        None => {}
    }
    Ok(())
}
