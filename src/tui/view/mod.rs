//! Makes a frame in two steps. [`prepare`] places the panes, scrolls them and settles their
//! pictures. [`draw`] then changes nothing: it draws from the state alone.

mod bars;
mod diagram;
mod frames;
mod game;
mod givens;
mod justification;
mod layout;
mod middle;
mod overlays;
mod panes;
mod picture;
mod places;
mod prose;
mod sample;
mod steps;
mod tape;
mod tiling;
mod trace;
mod tree;

use super::app::App;
use super::overlay::Overlay;
use super::pane::Pane;
use super::screen_map::ScreenMap;
use super::widgets::styles::BAD;
use super::widgets::{Canvas, Region, Scroll, StyledLine};
use middle::PlacedPane;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

/// Where everything goes. From the top: the header, a warning, the body, a notice and the footer.
struct Layout {
    screen: Region,
    warning: Vec<StyledLine>,
    body: Region,
    /// Empty behind an overlay that hides them.
    panes: Vec<PlacedPane>,
    steps: Option<steps::StepsLayout>,
    notice: Vec<StyledLine>,
    notice_region: Region,
}

/// The next frame. The app remembers where things are in it, for the mouse and for Tab.
pub fn render(app: &mut App, area: Rect) -> Buffer {
    let layout = prepare(app, area);
    let (frame, map) = draw(app, &layout);
    app.screen_map = map;
    frame
}

fn prepare(app: &mut App, area: Rect) -> Layout {
    let screen = Region { area, charset: app.charset, lang: app.lang };
    let (width, height) = (screen.width(), screen.height());
    let mut warning = match app.save_warning() {
        Some(text) => screen.wrap(&text, width.saturating_sub(2), BAD.reversed()),
        None => Vec::new(),
    };
    warning.truncate(height / 4);
    let hides_panes = app.overlay.as_ref().is_some_and(Overlay::hides_panes);
    let one_pane = layout::shows_one_pane(&screen, app);
    // A notice goes in the check pane, or has lines of its own if that pane is not shown.
    let in_check_pane = !hides_panes && !one_pane && app.shown().has(Pane::Check);
    let notice = if in_check_pane { Vec::new() } else { prose::notice(&screen, app, width) };
    let top = 1 + warning.len();
    let bottom = height.saturating_sub(1 + notice.len().min(height / 3));
    let body = screen.subregion(0, top, width, bottom.saturating_sub(top));
    let notice_region = screen.subregion(0, bottom, width, height.saturating_sub(bottom + 1));

    let panes = if hides_panes {
        Vec::new()
    } else if one_pane {
        let pane = app.shown().focus;
        diagram::show(&body, app.shown_mut(), pane);
        vec![(pane, body)]
    } else {
        layout::arrange(&body, app)
    };
    panes::prepare(app, &panes);
    let mut steps = None;
    match &mut app.overlay {
        Some(Overlay::Steps(viewer)) => steps = Some(steps::prepare(&body, viewer)),
        Some(overlay) => overlays::scroll(&body, overlay),
        None => {}
    }
    Layout { screen, warning, body, panes, steps, notice, notice_region }
}

fn draw(app: &App, layout: &Layout) -> (Buffer, ScreenMap) {
    let (mut frame, mut map) = (Buffer::empty(layout.screen.area), ScreenMap::default());
    let canvas = &mut Canvas::new(&mut frame, app.charset, app.lang);
    let (width, height) = (canvas.width(), canvas.height());
    for (y, (line, style)) in layout.warning.iter().enumerate() {
        canvas.put(0, 1 + y, &format!(" {line:width$}"), *style);
    }
    canvas.within(layout.notice_region).put_lines(&layout.notice, Scroll::default());
    let body = &mut canvas.within(layout.body);
    panes::draw(body, app, &layout.panes, &mut map);
    match (&app.overlay, &layout.steps) {
        (Some(Overlay::Steps(viewer)), Some(layout)) => steps::draw(body, viewer, layout, &mut map),
        (Some(overlay), _) => overlays::draw(body, overlay, &mut map),
        (None, _) => {}
    }
    bars::header(&mut canvas.part(0, 0, width, 1), app);
    bars::footer(&mut canvas.part(0, height.saturating_sub(1).max(1), width, 1), app);
    (frame, map)
}
