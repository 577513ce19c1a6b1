//! The editor of a choice's options and of a proof's steps.

use super::command::{self, EditorCommand, Run};
use super::{
    ClickTarget, Cursor, DocumentEditor, EditError, Editor, EditorContext, SolutionText,
    UnconfirmedInput, WantedWidth,
};
use crate::exercise::Picks;
use crate::i18n::{Lang, t};
use crate::notation::{Cause, Problem};
use crate::report;
use crate::tui::Key::{self, Char, Ctrl};
use crate::tui::action::EditMode::KeepFocus;
use crate::tui::action::{Command, edit_command};
use crate::tui::pane::Pane;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Region, Scroll, StyledLine, scroll_to_show};
use std::ops::Range;

pub struct PicksEditor {
    picks: Picks,
    picked: Vec<usize>,
    /// An index into [`PicksEditor::display_order`].
    cursor: usize,
    scroll: Scroll,
}

static COMMANDS: &[EditorCommand<PicksEditor>] = &[
    EditorCommand {
        command: edit_command("pick", &[Key::Enter, Char(' ')], KeepFocus, |lang| {
            t!(lang, "action-pick")
        })
        .within(Pane::Editor)
        .footer(8),
        available: |_| true,
        run: Run::Always(PicksEditor::toggle_at_cursor),
    },
    EditorCommand {
        command: edit_command("up", &[Ctrl('u')], KeepFocus, |lang| t!(lang, "action-move-up"))
            .within(Pane::Editor)
            .footer(6),
        available: |editor| editor.picks.ordered,
        run: Run::Always(|editor| editor.move_step(-1)),
    },
    EditorCommand {
        command: edit_command("down", &[Ctrl('d')], KeepFocus, |lang| t!(lang, "action-move-down"))
            .within(Pane::Editor)
            .footer(6),
        available: |editor| editor.picks.ordered,
        run: Run::Always(|editor| editor.move_step(1)),
    },
];

impl PicksEditor {
    pub fn new(picks: Picks) -> PicksEditor {
        PicksEditor { picks, picked: Vec::new(), cursor: 0, scroll: Scroll::default() }
    }

    /// The items as they are listed: a proof's picked steps come first, in their order.
    fn display_order(&self) -> Vec<usize> {
        let first = if self.picks.ordered { &self.picked[..] } else { &[] };
        let others = (0..self.picks.items.len()).filter(|item| !first.contains(item));
        first.iter().copied().chain(others).collect()
    }

    fn last_row(&self) -> usize {
        self.picks.items.len().saturating_sub(1)
    }

    fn toggle(&mut self, item: usize) {
        if self.picked.contains(&item) {
            self.picked.retain(|&picked| picked != item);
        } else if self.picks.single {
            self.picked = vec![item];
        } else {
            self.picked.push(item);
        }
        if !self.picks.ordered {
            self.picked.sort_unstable();
        }
        self.cursor = self.display_order().iter().position(|&listed| listed == item).unwrap_or(0);
    }

    fn toggle_at_cursor(&mut self) {
        if let Some(&item) = self.display_order().get(self.cursor) {
            self.toggle(item);
        }
    }

    /// Swaps the cursor's step with the picked one `offset` places below it.
    fn move_step(&mut self, offset: isize) {
        let other = self.cursor.wrapping_add_signed(offset);
        if self.cursor.max(other) < self.picked.len() {
            self.picked.swap(self.cursor, other);
            self.cursor = other;
        }
    }

    /// The lines of the list, and which of them each item takes.
    fn lines(&self, region: &Region, width: usize) -> (Vec<StyledLine>, Vec<Range<usize>>) {
        const INDENT: usize = 8;
        let (mut lines, mut spans) = (Vec::new(), Vec::new());
        for (row, index) in self.display_order().into_iter().enumerate() {
            if self.picks.ordered && row == self.picked.len() && row > 0 {
                lines.push((t!(region.lang, "picks-left-out"), DIM));
            }
            let item = &self.picks.items[index];
            let (tick, style) =
                if self.picked.contains(&index) { ('x', BOLD) } else { (' ', PLAIN) };
            let (start, mut prefix) = (lines.len(), format!("[{tick}] {:>2}) ", item.mark));
            for (line, style) in
                region.wrap(&region.lang.say(&item.text), width.saturating_sub(INDENT + 2), style)
            {
                lines.push((prefix + &line, style));
                prefix = " ".repeat(INDENT);
            }
            spans.push(start..lines.len());
        }
        (lines, spans)
    }
}

impl Editor for PicksEditor {
    fn text(&self) -> String {
        self.picks.write(&self.picked)
    }

    fn load(&mut self, text: &str) -> Result<Vec<Problem>, Problem> {
        let Ok(picked) = self.picks.read_each(text).collect::<Result<_, _>>() else {
            let marks: Vec<&str> = self.picks.items.iter().map(|item| item.mark.as_str()).collect();
            return Err(Cause::Expected { what: marks.join(", ") }.into());
        };
        self.picked = picked;
        Ok(Vec::new())
    }

    fn solution_text(&self, lang: Lang, solution: &str) -> SolutionText {
        SolutionText::Prose(report::pick_list(
            lang,
            &self.picks,
            self.picks.read_each(solution).flatten(),
        ))
    }

    fn handle_key(&mut self, key: &Key) -> Result<(), EditError> {
        match key {
            Key::Up => self.cursor = self.cursor.saturating_sub(1),
            Key::Down => self.cursor = self.last_row().min(self.cursor + 1),
            Key::Home | Key::PageUp => self.cursor = 0,
            Key::End | Key::PageDown => self.cursor = self.last_row(),
            Char(c) => {
                let mark = if *c == '0' { "10".to_owned() } else { c.to_lowercase().collect() };
                if let Some(item) = self.picks.items.iter().position(|item| item.mark == mark) {
                    self.toggle(item);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn takes_text(&self) -> bool {
        false
    }

    fn unconfirmed_input(&mut self) -> Option<&mut dyn UnconfirmedInput> {
        None
    }

    fn commands(&self) -> Vec<Command> {
        command::available(COMMANDS, self)
    }

    fn run_command(&mut self, name: &str) -> Result<(), EditError> {
        command::run(COMMANDS, self, name)
    }

    fn cursor(&self) -> Cursor {
        Cursor::at_row(self.cursor)
    }

    fn set_cursor(&mut self, cursor: Cursor) {
        self.cursor = cursor.row.min(self.last_row());
    }

    fn answer_from_paste(&self, text: &str) -> Option<String> {
        Some(text.to_owned())
    }

    fn pasted_character(&self, _: &Key) -> Option<char> {
        None
    }

    fn file_ending(&self) -> &'static str {
        "txt"
    }

    fn as_document(&self) -> Option<&dyn DocumentEditor> {
        None
    }

    fn as_document_mut(&mut self) -> Option<&mut dyn DocumentEditor> {
        None
    }

    fn title(&self, lang: Lang) -> String {
        if self.picks.ordered {
            t!(lang, "editor-proof-title")
        } else {
            t!(lang, "editor-choice-title")
        }
    }

    fn guide(&self, lang: Lang) -> String {
        if self.picks.ordered {
            t!(lang, "editor-proof-guide")
        } else {
            t!(lang, "editor-choice-guide")
        }
    }

    fn wanted_width(&self, _: &Region) -> WantedWidth {
        WantedWidth { columns: usize::MAX, yields_to_diagram: true }
    }

    fn wanted_height(&self, region: &Region, width: usize) -> usize {
        self.lines(region, width).0.len()
    }

    fn scroll_into_view(&mut self, region: &Region, _: &EditorContext) {
        let (lines, spans) = self.lines(region, region.width());
        let wanted = spans.get(self.cursor).cloned().unwrap_or(0..1);
        self.scroll.top = scroll_to_show(self.scroll.top, wanted, region.height(), lines.len());
    }

    fn draw(
        &self,
        canvas: &mut Canvas,
        context: &EditorContext,
        targets: &mut Vec<ClickTarget>,
    ) -> bool {
        let (lines, spans) = self.lines(canvas, canvas.width());
        let all_visible = canvas.put_lines(&lines, self.scroll);
        for (row, span) in spans.iter().enumerate() {
            let Some(y) = span.start.checked_sub(self.scroll.top) else { continue };
            targets.push((canvas.rect(0, y, usize::MAX, span.len()), Cursor::at_row(row)));
            if row == self.cursor
                && context.is_focused()
                && let Some((line, _)) = lines.get(span.start)
            {
                canvas.put(0, y, "›", ACCENT);
                canvas.put(1, y, line.get(.."[x]".len()).unwrap_or_default(), CURSOR);
            }
        }
        all_visible
    }

    fn plain_answer(&self, lang: Lang) -> String {
        report::pick_list(lang, &self.picks, self.picked.iter().copied())
    }

    fn plain_instructions(&self, lang: Lang) -> String {
        if self.picks.ordered {
            t!(lang, "editor-proof-plain")
        } else {
            t!(lang, "editor-choice-plain")
        }
    }

    fn plain_command(&mut self, _: &str, _: &str) -> Option<Result<(), EditError>> {
        None
    }
}
