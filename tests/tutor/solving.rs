//! Exercises are solved by keys, and in the plain dialogue.

use crate::desk::Desk;
use crate::terminal::{DOWN, ESC, RIGHT, Signal, Terminal, ctrl};

#[test]
fn a_solved_table_is_there_after_a_kill() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.send("q1\rq0\rq1\rq0\r*").send(ctrl('r')).wait_for("Correct");
    tutor.signal(Signal::KILL).wait_for_exit();
    desk.tutor("").wait_for("chapter/2f").wait_for("✓ solved").wait_for("q1 q1 q0");
    assert_eq!(desk.answer("chapter/2f"), "a b / -> q0 q1 q0 / * q1 q1 q0");
}

/// An exercise of each kind.
pub const KINDS: [&str; 10] = [
    "chapter/2f",
    "start/sets",
    "examples/contains-aa",
    "expressions/automaton-to-grammar",
    "examples/even-even-run",
    "examples/a-aa-subsets",
    "words/prefixes",
    "words/length",
    "chapter/13b",
    "chapter/8a",
];

#[track_caller]
fn solve(exercise: &str, keys: &str) {
    let desk = Desk::new();
    let mut tutor = desk.tutor(&format!("open {exercise}"));
    tutor.send(keys).send(ctrl('r')).wait_for("Correct").quit();
    assert!(desk.work(exercise).contains_key("solved"));
}

/// The marks under which the task lists the options or steps of the model answer.
fn marks(exercise: &str) -> Vec<String> {
    let desk = Desk::new();
    let task = desk.output(&format!("show {exercise}"), "");
    let mark = |line: &str| {
        let start: String = line.split_once("  # ").unwrap().1.chars().take(30).collect();
        let listed = task.lines().find(|line| line.contains(&format!(") {start}"))).unwrap();
        listed.split(')').next().unwrap().trim().to_owned()
    };
    desk.output(&format!("show {exercise} --solution"), "").lines().map(mark).collect()
}

#[test]
fn tables_are_solved_by_keys() {
    solve("start/sets", &format!("{RIGHT}q0,q1"));
    solve("chapter/13b", &format!("*q1\r{DOWN}*"));
}

#[test]
fn texts_are_solved_by_keys_that_need_no_greek() {
    solve("examples/contains-aa", "(a+b)*aa(a+b)*+{}");
    solve("expressions/automaton-to-grammar", "S -> aA | bS | eps\rA -> bB\rB -> aA | eps");
    solve("words/prefixes", "eps, b, bc, bca, bcab");
}

#[test]
fn steps_are_solved_by_keys() {
    solve("examples/even-even-run", "q0\rq1\rq0\rq2\rq3\rq1\rq0\ryes");
    solve("examples/a-aa-subsets", "{q0}\rq1,q2\r*{q2}\r*");
}

#[test]
fn choices_and_proofs_are_solved_by_keys() {
    for exercise in ["words/length", "chapter/8a"] {
        solve(exercise, &marks(exercise).concat());
    }
}

#[test]
fn every_kind_is_solved_in_the_plain_dialogue() {
    let desk = Desk::new();
    for exercise in KINDS {
        let solution = desk.output(&format!("show {exercise} --solution"), "");
        let answer = match solution.contains("  # ") {
            true => format!("answer {}", marks(exercise).join(" ")),
            false => format!("answer\n{solution}\n."),
        };
        let said =
            desk.output(&format!("open {exercise} --plain"), &format!("check\n{answer}\ncheck\n"));
        assert_eq!(said.matches("Correct").count(), 1, "{said}");
        assert!(desk.work(exercise).contains_key("solved"));
    }
}

#[test]
fn the_dialogue_says_in_words_what_the_screen_draws() {
    let desk = Desk::new();
    let said = desk.output("open examples/contains-aa --plain", "answer aa+b\nrun ab\ncheck\n");
    assert!(said.contains("a can be read by a at character 1."), "{said}");
    assert!(said.contains("none of them reads b. Marked: a at character 2."), "{said}");
    assert!(
        said.contains("going into b leads to wrong words only. Marked: b at character 4."),
        "{said}"
    );

    let lines =
        "set q0 0 q0,q1\naccepting q1\nrun 0\nrun-solution 0\nsolution\ny\nn\nrun-solution 0\n";
    let said = desk.output("open chapter/10g --plain", lines);
    assert!(said.contains("q0: rejects") && said.contains("q1: accepts"), "{said}");
    assert_eq!(said.matches("Ask for it first").count(), 1, "{said}");
    assert_eq!(desk.answer("chapter/10g"), "0 1 / -> q0 {q0,q1} - / * q1 - -");
}

#[test]
fn a_dumb_terminal_gets_the_dialogue_and_no_escape_sequence() {
    let desk = Desk::new();
    let mut command = desk.command("open chapter/2f");
    command.env("TERM", "dumb");
    let mut tutor = Terminal::start(command);
    tutor.wait_for("set STATE").send("set q0 a q1\nset q0 b q0\nset q1 a q1\nset q1 b q0\n");
    tutor.send("accepting q1\nrun ba\ncheck\n").wait_for("Correct");
    assert!(tutor.send("quit\n").wait_for_exit().success());
    assert!(!tutor.bytes().contains(&0x1b));
}

#[test]
fn the_dialogue_takes_lines_ended_by_ctrl_d_and_keeps_those_it_cannot_read() {
    let desk = Desk::new();
    let mut tutor = Terminal::start(desk.command("open chapter/2f --plain"));
    tutor.wait_for("set STATE").send("answer\na b\n-> p p nowhere\n.\n").wait_for("error");
    tutor.send("answer\na b\n-> p p p\n").send(ctrl('d')).send("quit\n").wait_for_exit();
    assert_eq!(desk.answer("chapter/2f"), "a b / -> p p p");
    assert_eq!(desk.kept("chapter/2f"), ["a b / -> p p nowhere"]);
}

#[test]
fn with_no_terminal_it_says_what_to_run() {
    let output = Desk::new().run("", "");
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    assert!(String::from_utf8_lossy(&output.stderr).contains("--plain"));
}

/// The twenty-eighth symbol from the end is an a: its DFA is far past any limit.
#[test]
fn esc_cancels_long_work_and_what_was_typed_meanwhile_counts() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open examples/contains-aa");
    // Checking this takes seconds, so it is still running when the screen is read.
    tutor.send("((a+b)*)^150a(a+b)^300").send(ctrl('r')).wait_for("Esc cancel");
    tutor.send("b").send(ESC).wait_for("^300b").wait_for_no("Esc cancel");
    tutor.send(ctrl('r')).wait_for("Esc cancel").send("a").quit();
    assert_eq!(desk.answer("examples/contains-aa"), "((a+b)*)^150a(a+b)^300ba");
}
