//! A picture in a pane, with some of its states and arrows lit. A lit state is `›q1‹` and a lit arrow
//! has heavy lines, so neither rests on colour.

use super::tiling::Fit;
use crate::automata::StateId;
use crate::diagram::{Options, Part, Picture};
use crate::i18n::t;
use crate::report::Charset;
use crate::steps::Highlight;
use crate::tui::pictures::{Freshness, Pictures};
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Overflow, Region, Scroll, Size, scroll_to_show};
use ratatui::layout::Rect;
use ratatui::style::Style;
use rustc_hash::FxHashSet;

/// What a pane takes beside its picture: a column on each side, and its heading.
pub const MARGINS: Size = Size { width: 2, height: 1 };

/// No pane with a picture is smaller.
pub const LEAST: Size = Size { width: 16, height: 4 };

pub fn style(region: &Region) -> Options {
    Options { ascii: region.charset == Charset::Ascii, ..Options::default() }
}

/// `room` is the whole pane's.
pub fn fit(pictures: &mut Pictures, room: Size, style: Options) -> Option<Fit> {
    let size = pictures.size_within(room - MARGINS, style)?;
    let pane = size + MARGINS;
    Some(Fit { size: Size { width: pane.width.max(LEAST.width), ..pane }, comfort: size.area() })
}

/// Keeps a state in view, or else only stays within the picture.
pub fn scroll(region: &Region, picture: &Picture, from: Scroll, state: Option<StateId>) -> Scroll {
    let (width, height) = (region.width().saturating_sub(1), region.height());
    let Scroll { mut top, mut left } = from;
    if let Some((x, y, box_width, box_height)) = state.and_then(|state| picture.state_box(state)) {
        // It jumps by half a pane, so that most moves of the cursor leave it still.
        if x < left || x + box_width > left + width {
            left = (x + box_width / 2).saturating_sub(width / 2);
        }
        if y < top || y + box_height > top + height {
            top = (y + box_height / 2).saturating_sub(height / 2);
        }
        top = scroll_to_show(top, y..y + box_height, height, picture.height());
        left = scroll_to_show(left, x..x + box_width, width, picture.width());
    }
    Scroll {
        top: top.min(picture.height().saturating_sub(height)),
        left: left.min(picture.width().saturating_sub(width)),
    }
}

fn heavy(line: &str) -> &str {
    match line {
        "─" => "━",
        "│" => "┃",
        "┌" => "┏",
        "┐" => "┓",
        "└" => "┗",
        "┘" => "┛",
        "-" => "=",
        "|" | "+" => "#",
        other => other,
    }
}

/// A picture as a pane shows it.
pub struct Shown<'a> {
    pub picture: &'a Picture,
    pub highlight: &'a Highlight,
    pub scroll: Scroll,
    /// Of all that is not lit.
    pub style: Style,
    pub has_initial: bool,
}

impl Shown<'_> {
    /// Where some cells of the picture are in the pane, as far as they are in view.
    fn rect(&self, pane: &Region, (x, y, width, height): (usize, usize, usize, usize)) -> Rect {
        let Scroll { top, left } = self.scroll;
        let (right, bottom) = ((x + width).saturating_sub(left), (y + height).saturating_sub(top));
        let (x, y) = (x.saturating_sub(left), y.saturating_sub(top));
        pane.rect(1 + x, y, right - x, bottom - y)
    }

    /// The states in view, for the mouse.
    pub fn state_areas(&self, pane: &Region, count: usize) -> Vec<(Rect, StateId)> {
        let area = |state| Some((self.rect(pane, self.picture.state_box(state)?), state));
        StateId::all(count).filter_map(area).filter(|(area, _)| !area.is_empty()).collect()
    }

    fn put(&self, canvas: &mut Canvas, x: usize, y: usize, text: &str, style: Style) {
        if x >= self.scroll.left && y >= self.scroll.top {
            canvas.put(1 + x - self.scroll.left, y - self.scroll.top, text, style);
        }
    }

    /// Only the name's line, which costs few bytes. Returns its first and last columns, and its line.
    fn light_name(
        &self,
        canvas: &mut Canvas,
        state: StateId,
        style: Style,
    ) -> Option<(usize, usize, usize)> {
        let (left, y, width, _) = self.picture.name_box(state)?;
        let mut columns = (left..left + width).filter(|&x| self.picture.cell(x, y).0 != " ");
        let first = columns.next()?;
        let last = columns.next_back().unwrap_or(first);
        (first..=last).for_each(|x| self.put(canvas, x, y, self.picture.cell(x, y).0, style));
        Some((first, last, y))
    }

    /// Tells whether all of it is visible.
    pub fn draw(&self, canvas: &mut Canvas) -> bool {
        let (picture, Scroll { top, left }) = (self.picture, self.scroll);
        let (width, height) = (canvas.width().saturating_sub(1), canvas.height());
        let lit: FxHashSet<_> = self.highlight.arrows.iter().copied().collect();
        for y in top..picture.height().min(top + height) {
            for x in left..picture.width().min(left + width) {
                let (text, style) = match picture.cell(x, y) {
                    (_, Part::Blank) => continue,
                    (_, Part::Initial) if !self.has_initial => continue,
                    (text, Part::Arrow { from, to }) if lit.contains(&(from, to)) => {
                        (if picture.is_text(x, y) { text } else { heavy(text) }, ACTIVE)
                    }
                    (text, _) => (text, self.style),
                };
                self.put(canvas, x, y, text, style);
            }
        }
        for &state in &self.highlight.sources {
            self.light_name(canvas, state, ACTIVE.underlined());
        }
        for &state in &self.highlight.states {
            if let Some((first, last, y)) = self.light_name(canvas, state, ACTIVE.reversed()) {
                let sides = [first.saturating_sub(1), last + 1];
                // In a tight frame the marks take the place of its sides, and so face as brackets do.
                let has_room = sides.iter().all(|&x| picture.cell(x, y).0 == " ");
                for (x, mark) in
                    sides.into_iter().zip(if has_room { ["›", "‹"] } else { ["‹", "›"] })
                {
                    self.put(canvas, x, y, mark, ACTIVE.reversed());
                }
            }
        }
        canvas.mark_overflow(Overflow {
            above: top > 0,
            below: top + height < picture.height(),
            left: left > 0,
            right: left + width < picture.width(),
        })
    }
}

/// Says why a pane has no picture.
pub fn draw_absence(canvas: &mut Canvas, freshness: Freshness) -> bool {
    let text = match freshness {
        Freshness::Current => t!(canvas.lang, "diagram-too-large"),
        Freshness::Awaited => t!(canvas.lang, "diagram-awaited"),
        Freshness::Outdated => String::new(),
    };
    let lines = canvas.wrap(&text, canvas.width().saturating_sub(2), DIM);
    canvas.put_lines(&lines, Scroll::default())
}
