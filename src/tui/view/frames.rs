//! The lines around things: a pane's heading, and a pop-up's box.

use crate::report::Charset;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Region};

/// A rule with a title in it; a heavy one marks the focus.
pub fn heading(canvas: &mut Canvas, title: &str, focused: bool) {
    let piece = match (focused, canvas.charset) {
        (false, _) => "─",
        (true, Charset::Ascii) => "=",
        (true, _) => "━",
    };
    canvas.rule(0, piece, if focused { ACCENT } else { DIM });
    let title = canvas.shorten(title, canvas.width().saturating_sub(4));
    canvas.put(1, 0, &format!(" {title} "), if focused { ACCENT.reversed() } else { BOLD });
}

/// The line at the left of each pane that has another beside it. It joins the headings that meet it.
pub fn draw_dividers(canvas: &mut Canvas, panes: &[Region]) {
    for pane in panes.iter().map(|pane| pane.area) {
        let Some(x) = pane.x.checked_sub(1).filter(|&x| x >= canvas.area.x) else { continue };
        for y in pane.top()..pane.bottom() {
            let meets_left = panes.iter().any(|it| it.area.right() == x && it.area.y == y);
            let comes_down =
                y > pane.y || panes.iter().any(|it| it.area.x == pane.x && it.area.bottom() == y);
            let piece = match (meets_left, y == pane.y, comes_down) {
                (_, _, false) => "┬",
                (true, true, _) => "┼",
                (true, false, _) => "┤",
                (false, true, _) => "├",
                (false, false, _) => "│",
            };
            canvas.put((x - canvas.area.x).into(), (y - canvas.area.y).into(), piece, DIM);
        }
    }
}

/// A box in the middle of the screen.
pub struct PopUp {
    border: Region,
    pub inside: Region,
}

impl PopUp {
    pub fn inner_width(screen: &Region) -> usize {
        screen.width().saturating_sub(2).min(68)
    }

    pub fn new(screen: &Region, inner_height: usize) -> PopUp {
        let (width, height) =
            (PopUp::inner_width(screen) + 2, (inner_height + 2).min(screen.height()));
        let (x, y) = (screen.width().saturating_sub(width) / 2, (screen.height() - height) / 3);
        PopUp {
            border: screen.subregion(x, y, width, height),
            inside: screen.subregion(x + 1, y + 1, width - 2, height.saturating_sub(2)),
        }
    }

    /// Draws it empty, over whatever was there.
    pub fn draw(&self, canvas: &mut Canvas, title: &str) {
        let (width, height) = (self.inside.width() + 2, self.border.height());
        let frame = &mut canvas.within(self.border);
        frame.clear();
        for y in 0..height {
            let [left, fill, right] = if y == 0 {
                ["┌", "─", "┐"]
            } else if y + 1 == height {
                ["└", "─", "┘"]
            } else {
                ["│", " ", "│"]
            };
            frame.put(0, y, left, ACCENT);
            frame.put(1, y, &fill.repeat(width - 2), if fill == " " { PLAIN } else { ACCENT });
            frame.put(width - 1, y, right, ACCENT);
        }
        if !title.is_empty() {
            frame.put(2, 0, &format!(" {title} "), BOLD);
        }
    }
}
