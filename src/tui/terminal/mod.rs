//! The terminal itself: its modes, the bytes that come from it, and the bytes that go to it.
//! Nothing here asks the terminal a question, so one that answers none works as well.

mod events;
mod keys;
mod modes;
mod screen;

pub use events::{Event, Events};
pub use keys::Key;
pub use modes::Modes;
pub use screen::Screen;
