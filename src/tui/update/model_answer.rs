//! The model answer in a workspace of its own, which can be looked at and run but is never edited or saved.

use crate::progress::Work;
use crate::tui::Key;
use crate::tui::action::Action;
use crate::tui::app::App;
use crate::tui::commands::tape_action;
use crate::tui::editor::Cursor;
use crate::tui::pane::Pane;
use crate::tui::screen_map::ScreenMap;
use crate::tui::widgets::Scroll;
use crate::tui::workspace::{Direction, SaveTarget, Workspace};
use ratatui::layout::Position;

impl App {
    /// It starts with the student's words. `None` if the answer is not a language, and so is only read.
    pub fn model_workspace(&self, solution: &str) -> Option<Box<Workspace>> {
        let own = &self.workspace;
        own.editor.as_document()?;
        let mut work = Work::default();
        (work.answer, work.words) = (Some(solution.to_owned()), own.work.words.clone());
        let target = SaveTarget::of(&own.subject, &self.store);
        let mut model = Workspace::with_work(own.subject.clone(), target, work);
        // The editor could not hold it.
        model.work.answer.as_ref()?;
        (model.is_model_answer, model.side_pane) = (true, Some(Pane::Diagram));
        if let Some(word) = &own.player.word {
            model.put_on_tape(word.clone());
        }
        Some(Box::new(model))
    }
}

/// Typing goes to the tape, and so do the left and right arrows while it has a word.
pub(super) fn handle_model_key(model: &mut Workspace, key: &Key, screen: &ScreenMap) {
    let focus = model.focus;
    match (key, tape_action(key)) {
        (_, Some(action)) if focus == Pane::Tape => model.act_on_tape(&action),
        (Key::Tab, _) => model.change_pane(Direction::Next, screen),
        (Key::BackTab, _) => model.change_pane(Direction::Previous, screen),
        (Key::Ctrl('f'), _) => model.zoomed = !model.zoomed,
        (Key::Ctrl('g'), _) => {
            if let Some(name) = model.next_part_command() {
                model.edit(|editor| editor.run_command(name)).ok();
            }
        }
        (&Key::Click(x, y), _) => model.click(screen, Position { x, y }),
        (Key::Char(_) | Key::Paste(_) | Key::Backspace, _) => {
            model.focus_on(Pane::Tape);
            model.type_on_tape(key);
        }
        (_, Some(action @ (Action::Back | Action::Forward)))
            if focus == Pane::Editor && model.player.tape.is_some() =>
        {
            model.focus_on(Pane::Tape);
            model.act_on_tape(&action);
        }
        _ if focus == Pane::Editor => move_cursor(model, key),
        _ => model.scroll_mut(focus).handle_key(key, focus.column_step()),
    }
}

/// The cursor is not shown, but the editor scrolls to it.
fn move_cursor(model: &mut Workspace, key: &Key) {
    let Cursor { part, row, column } = model.editor.cursor();
    let mut position = Scroll { top: row, left: column };
    position.handle_key(key, 1);
    model.editor.set_cursor(Cursor { part, row: position.top, column: position.left });
}
