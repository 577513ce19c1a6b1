//! The terminal itself: its modes, the keys that come from it, and the bytes that go to it.
//! Nothing here asks the terminal a question, so one that answers none works as well.

mod connection;
mod decoder;
mod events;
mod lines;
mod modes;
mod patch;
mod screen;

pub use crate::platform::Key;
pub use crate::platform::terminal::has_job_control;
pub use connection::Connection;
pub use events::{Event, Events};
pub use lines::Lines;
pub use modes::Modes;
pub use screen::Screen;
