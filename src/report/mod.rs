//! Results and errors as text, JSON, CSV and HTML, the same for the tutor and the command line.

mod charset;
mod check_json;
mod console_font;
mod crash;
mod errors;
mod exercise;
mod grade_sheets;
mod grades;
mod grades_json;
mod html;
mod layout;
mod steps;
mod variant_json;
mod verdict;
mod wrap;

pub use charset::Charset;
pub use check_json::check_json;
pub use crash::Crash;
pub use errors::{
    Severity, io_error, located, located_problem, pack_error, problem_line, read_error,
};
pub use exercise::{
    given_text, instructions, kind_name, pick_list, reference, starter, task, task_on,
};
pub use grade_sheets::{gradebook, gradebook_summary, marks_cell, marks_header};
pub use grades::{class_summary, flag_lines, gradescope, student_note};
pub use grades_json::grades_json;
pub use html::{class_report, worksheet};
pub use layout::Layout;
pub use steps::{grid_cells, worked_solution, worked_solution_on};
pub use variant_json::variant_json;
pub use verdict::{feedback, remarks, stop_reason, verdict};
pub use wrap::wrap;
