//! Pages that need no other file.

mod class_report;
mod page;
mod worksheet;

pub use class_report::class_report;
pub use worksheet::worksheet;
