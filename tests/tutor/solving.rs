//! Exercises are solved by keys, and in the plain dialogue.

use crate::desk::Desk;
use crate::terminal::{Signal, ctrl};

#[test]
fn a_solved_table_is_there_after_a_kill() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.send("q1\rq0\rq1\rq0\r*").send(ctrl('r')).wait_for("Correct");
    tutor.signal(Signal::KILL).wait_for_exit();
    desk.tutor("").wait_for("chapter/2f").wait_for("✓ solved").wait_for("q1 q1 q0");
    assert_eq!(desk.answer("chapter/2f"), "a b / -> q0 q1 q0 / * q1 q1 q0");
}
