//! Draws the page on which a justification is typed: the task, and the field under it.

use super::frames::heading;
use crate::i18n::t;
use crate::tui::overlay::Justification;
use crate::tui::widgets::styles::PLAIN;
use crate::tui::widgets::{Canvas, Region, Scroll, StyledLine};

/// The task's lines, and how many of them are shown.
fn task(region: &Region, justification: &Justification) -> (Vec<StyledLine>, usize) {
    let prompt = region.lang.say(&justification.prompt);
    let lines = region.wrap(&prompt, region.width().saturating_sub(2), PLAIN);
    let shown = lines.len().min(region.height() / 3);
    (lines, shown)
}

pub fn scroll(region: &Region, justification: &mut Justification) {
    let (_, shown) = task(region, justification);
    justification.field.scroll_to_cursor(&region.below(shown + 1));
}

pub fn draw(canvas: &mut Canvas, justification: &Justification) {
    let (lang, (lines, shown)) = (canvas.lang, task(canvas, justification));
    canvas.part(0, 0, usize::MAX, shown).put_lines(&lines, Scroll::default());
    heading(&mut canvas.within(canvas.below(shown)), &t!(lang, "justification-title"), true);
    let placeholder = t!(lang, "editor-prose-placeholder");
    justification.field.draw(&mut canvas.within(canvas.below(shown + 1)), true, &placeholder);
}
