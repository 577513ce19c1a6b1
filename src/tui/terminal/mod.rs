//! The terminal itself: its modes, the bytes that come from it, and the bytes that go to it.
//! Nothing here asks the terminal a question, so one that answers none works as well.

mod events;
mod keys;
mod lines;
mod link;
mod modes;
mod patch;
mod screen;

pub use events::{Event, Events};
pub use keys::Key;
pub use lines::Lines;
pub use link::Link;
pub use modes::{Modes, has_job_control};
pub use screen::Screen;
