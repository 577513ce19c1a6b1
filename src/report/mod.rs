//! Results and errors as text, JSON, CSV and HTML, the same for the tutor and the command line.

mod charset;
mod errors;
mod exercise;
mod grades;
mod grades_json;
mod html;
mod layout;
mod wrap;

pub use charset::Charset;
pub use errors::{
    Severity, io_error, located, located_problem, pack_error, problem_line, read_error,
};
pub use exercise::{
    feedback, given_text, grid_cells, instructions, kind_name, pick_list, remarks, starter,
    stop_reason, task, task_on, verdict, worked_solution, worked_solution_on,
};
pub use grades::{class_summary, flag_lines, gradebook, gradescope, student_note};
pub use grades_json::grades_json;
pub use html::{class_report, worksheet};
pub use layout::Layout;
pub use wrap::wrap;
