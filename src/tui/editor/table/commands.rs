//! The table editor's own commands.

use super::TableEditor;
use super::grid::Grid;
use crate::exercise::MeaningColumn;
use crate::i18n::t;
use crate::notation::table::columns::FEW_SYMBOLS;
use crate::tui::Key::{self, Char, Ctrl};
use crate::tui::action::EditMode::*;
use crate::tui::action::{self, Action, Command, edit_command};
use crate::tui::editor::command::{self, EditorCommand, Run};
use crate::tui::editor::{EditError, UnconfirmedInput};
use crate::tui::pane::Pane;

static ROW_COMMANDS: &[EditorCommand<Grid>] = &[
    EditorCommand {
        command: edit_command("abandon", &[Key::Esc], WhileTyping, |lang| {
            t!(lang, "action-abandon")
        })
        .within(Pane::Editor)
        .footer(9),
        available: |grid| grid.typing.is_some(),
        run: Run::Always(Grid::abandon),
    },
    EditorCommand {
        command: edit_command("complete", &[Key::End], WhileTyping, |lang| {
            t!(lang, "action-complete")
        })
        .within(Pane::Editor)
        .footer(9),
        available: |grid| grid.completion().is_some(),
        run: Run::Always(Grid::complete),
    },
    EditorCommand {
        command: edit_command("accepting", &[Char('*')], FocusEditor, |lang| {
            t!(lang, "action-accepting")
        })
        .within(Pane::Editor)
        .footer(7),
        available: |_| true,
        run: Run::Always(Grid::toggle_accepting),
    },
    EditorCommand {
        command: edit_command("initial", &[Char('>')], FocusEditor, |lang| {
            t!(lang, "action-initial")
        })
        .within(Pane::Editor)
        .footer(4),
        available: |_| true,
        run: Run::Always(Grid::make_initial),
    },
    EditorCommand {
        command: edit_command("add", &[], FocusEditor, |lang| t!(lang, "action-add-state"))
            .screen_only(),
        available: |_| true,
        run: Run::Always(Grid::start_new_row),
    },
    EditorCommand {
        command: edit_command("rename", &[], FocusEditor, |lang| t!(lang, "action-rename-state"))
            .screen_only(),
        available: |_| true,
        run: Run::Always(Grid::start_renaming),
    },
    EditorCommand {
        command: edit_command("meanings", &[], FocusEditor, |lang| t!(lang, "action-meanings"))
            .screen_only(),
        available: |grid| grid.rules.meanings != MeaningColumn::Never,
        run: Run::Always(Grid::start_meanings),
    },
    EditorCommand {
        command: edit_command("delete", &[Ctrl('k')], FocusEditor, |lang| {
            t!(lang, "action-delete-state")
        })
        .within(Pane::Editor),
        available: |_| true,
        run: Run::OrRefuse(Grid::delete_row),
    },
    EditorCommand {
        command: edit_command("up", &[Ctrl('u')], KeepFocus, |lang| t!(lang, "action-move-up"))
            .within(Pane::Editor),
        available: |_| true,
        run: Run::Always(|grid| grid.move_row(-1)),
    },
    EditorCommand {
        command: edit_command("down", &[Ctrl('d')], KeepFocus, |lang| t!(lang, "action-move-down"))
            .within(Pane::Editor),
        available: |_| true,
        run: Run::Always(|grid| grid.move_row(1)),
    },
];

static DISPLAY_COMMANDS: &[EditorCommand<TableEditor>] = &[
    EditorCommand {
        command: edit_command("columns", &[], FocusEditor, |lang| t!(lang, "action-groups"))
            .screen_only(),
        available: |editor| editor.grid().draft.automaton().alphabet.len() > FEW_SYMBOLS,
        run: Run::Always(|editor| editor.grid_mut().toggle_groups()),
    },
    EditorCommand {
        command: edit_command("other", &[Ctrl('g')], KeepFocus, |lang| {
            t!(lang, "action-other-table")
        })
        .footer(7),
        available: |editor| editor.grids.len() > 1,
        run: Run::Always(|editor| editor.current = (editor.current + 1) % editor.grids.len()),
    },
];

pub fn available(editor: &TableEditor) -> Vec<Command> {
    let mut commands = command::available(ROW_COMMANDS, editor.grid());
    if editor.grid().rules.own_alphabet {
        commands.push(action::command(Action::Alphabet, "alphabet", &[]));
    }
    commands.extend(command::available(DISPLAY_COMMANDS, editor));
    commands
}

pub fn run(editor: &mut TableEditor, name: &str) -> Result<(), EditError> {
    command::run(ROW_COMMANDS, editor.grid_mut(), name)?;
    command::run(DISPLAY_COMMANDS, editor, name)
}
