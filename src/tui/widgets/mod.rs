//! The parts from which the editors, the overlays and the view are built. They know nothing of the app.

mod canvas;
mod prose_field;
mod scroll;
mod size;
mod text_field;
mod text_field_view;

pub use canvas::{Canvas, Overflow, Region, StyledLine, styles};
pub use prose_field::ProseField;
pub use scroll::{Scroll, scroll_to_show};
pub use size::Size;
pub use text_field::TextField;
