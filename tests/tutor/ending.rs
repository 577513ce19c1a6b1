//! However the tutor ends or stops, the work is saved and the terminal is left as it was found.

use crate::desk::{ATEQ, Desk};
use crate::terminal::{Signal, Terminal, bracketed, command, ctrl};

const HALF_TYPED: &str = "a b / -> q0 q1 half / q1 - - / half - -";

fn in_mid_cell(desk: &Desk) -> Terminal {
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.send("q1\rhalf").wait_for("half");
    tutor
}

#[test]
fn quitting_and_every_signal_save_the_cell_and_restore_the_terminal() {
    for signal in
        [None, Some(Signal::TERM), Some(Signal::HUP), Some(Signal::INT), Some(Signal::QUIT)]
    {
        let desk = Desk::new();
        let mut tutor = in_mid_cell(&desk);
        assert!(!tutor.is_restored());
        match signal {
            Some(signal) => tutor.signal(signal),
            None => tutor.send(ctrl('c')),
        };
        tutor.wait_for_exit();
        assert_eq!(desk.answer("chapter/2f"), HALF_TYPED);
        assert!(tutor.is_restored(), "{signal:?}");
    }
}

#[test]
fn a_closed_terminal_saves_the_cell_even_if_no_signal_comes() {
    // Here the shell gets the hang-up in the tutor's place, and outlives it.
    for script in ["exec \"$0\" open chapter/2f", "trap : HUP; \"$0\" open chapter/2f; exit"] {
        let desk = Desk::new();
        let mut tutor = Terminal::ready(desk.script(script));
        tutor.send("q1\rhalf").wait_for("half").close().wait_for_exit();
        assert_eq!(desk.answer("chapter/2f"), HALF_TYPED);
    }
}

#[test]
fn a_stalled_line_stops_neither_the_saving_nor_the_ending() {
    for close in [false, true] {
        let desk = Desk::new();
        let mut tutor = desk.tutor("open chapter/2f");
        tutor.stall(true);
        for (keys, saved) in [("*", "* q0"), ("*q1\rhalf", "q0 q1")] {
            tutor.send(keys).wait_until(saved, |_| desk.answer("chapter/2f").contains(saved));
        }
        if close { tutor.close() } else { tutor.signal(Signal::TERM) }.wait_for_exit();
        assert_eq!(desk.answer("chapter/2f"), HALF_TYPED);
        assert!(close || tutor.is_cooked());
    }
}

#[test]
fn a_stalled_line_catches_up_when_it_moves_again() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.stall(true).send("one\rtwo\r");
    tutor.wait_until("the save", |_| desk.answer("chapter/2f").contains("two"));
    tutor.stall(false).wait_for("one").wait_for("two").quit();
    assert!(tutor.is_restored());
}

#[test]
fn a_cell_that_would_be_refused_is_saved_as_nearly_as_it_can_be() {
    let desk = Desk::new();
    desk.tutor("open start/sets").send("{q0,q7").wait_for("{q0,q7").close().wait_for_exit();
    assert!(desk.answer("start/sets").contains("{q0,q7}"));
}

#[test]
fn text_being_edited_survives_a_hang_up_and_even_a_kill() {
    for signal in [Signal::HUP, Signal::KILL] {
        let desk = Desk::new();
        let mut tutor = desk.tutor("open chapter/2f");
        tutor.send(ctrl('o')).send(bracketed("\nq1 unfinished")).wait_for("unfinished");
        tutor.signal(signal).wait_for_exit();
        assert_eq!(desk.kept("chapter/2f"), ["a b / -> q0 - - / q1 unfinished"]);
        let mut tutor = desk.tutor("open chapter/2f");
        tutor.wait_for("kept aside").menu("swap").wait_for("q1 unfinished");
        tutor.send("\x7f".repeat(10)).send("q0 q0").quit();
        assert_eq!(desk.answer("chapter/2f"), "a b / -> q0 - - / q1 q0 q0");
        assert_eq!(desk.kept("chapter/2f"), [""; 0]);
    }
}

#[test]
fn the_dialogue_keeps_an_answer_that_is_cut_short_beside_the_last_one() {
    let endings: [fn(&mut Terminal) -> &mut Terminal; 4] = [
        Terminal::close,
        |tutor| tutor.signal(Signal::TERM),
        |tutor| tutor.stall(true).signal(Signal::HUP),
        |tutor| tutor.signal(Signal::KILL),
    ];
    for end in endings {
        let desk = Desk::new();
        let mut tutor = Terminal::start(desk.command("open chapter/2f --plain"));
        tutor.wait_for("set STATE").send("set q0 a q0\nanswer\na b\n-> p p p\n");
        tutor.wait_until("the lines", |_| desk.kept("chapter/2f") == ["a b / -> p p p"]);
        end(&mut tutor).wait_for_exit();
        assert_eq!(desk.answer("chapter/2f"), "a b / -> q0 q0 -");
        assert_eq!(desk.kept("chapter/2f"), ["a b / -> p p p"]);
    }
}

#[test]
fn the_dialogue_ends_on_a_signal_while_its_output_is_stalled() {
    let desk = Desk::new();
    let mut tutor = Terminal::start(desk.command("open chapter/2f --plain"));
    tutor.wait_for("help. >").stall(true).send("set q0 a q0\n");
    tutor.wait_until("the save", |_| desk.answer("chapter/2f") == "a b / -> q0 q0 -");
    assert!(tutor.signal(Signal::TERM).wait_for_exit().success());
}

/// An interactive shell, with the tutor suspended in it in the middle of a cell.
fn suspended(desk: &Desk, how: &str) -> Terminal {
    let mut shell = command("sh", &desk.path(""));
    shell.arg("-i");
    shell.env("ATEQ", ATEQ);
    let mut shell = Terminal::start(shell);
    shell.send(format!("{how}\n")).wait_for("Ends in a").send("q1\rhalf").wait_for("half");
    shell.menu("suspend").wait_for("Stopped");
    assert_eq!(desk.answer("chapter/2f"), HALF_TYPED);
    assert!(!shell.screen().alternate_screen() && !shell.screen().hide_cursor());
    shell
}

#[test]
fn suspending_gives_the_shell_its_terminal_and_fg_takes_it_back() {
    for how in ["\"$ATEQ\" open chapter/2f", "sh -c '\"$ATEQ\" open chapter/2f; exit'"] {
        let desk = Desk::new();
        let mut shell = suspended(&desk, how);
        shell.send("echo $((6 * 7))x\n").wait_for("42x").wait_for("6 * 7");
        shell
            .send("fg; echo $((7 * 7))x\n")
            .wait_for("Ends in a")
            .send("again\r")
            .wait_for("again");
        shell.send(ctrl('c')).wait_for("49x");
        assert!(!shell.screen().alternate_screen());
    }
}

#[test]
fn a_suspended_tutor_can_be_killed_from_its_shell() {
    let desk = Desk::new();
    let mut shell = suspended(&desk, "sh -c 'echo $$ > pid; exec \"$ATEQ\" open chapter/2f'");
    shell.send("p=$(cat pid); kill $p; kill -s CONT $p; while kill -0 $p; do sleep 1; jobs; done");
    shell.send("; echo $((6 * 7))x\n").wait_for("42x");
    assert!(!shell.screen().alternate_screen());
}

#[test]
fn with_no_shell_to_return_to_it_does_not_suspend() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.menu("suspend").wait_for("no shell").send("q1\r").wait_for_no("no shell");
    tutor.signal(Signal::TSTP).wait_for("no shell").quit();
    assert!(tutor.is_restored());
}

#[test]
fn a_fault_gets_a_report_in_any_command_and_a_mistake_only_a_line() {
    let desk = Desk::new();
    // No thread can have such a stack. The tutor meets that as an error, and `equiv` as a panic.
    let run = |arguments| {
        let output = desk.piped(arguments).env("RUST_MIN_STACK", (1u64 << 60).to_string()).output();
        let output = output.unwrap();
        (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
    };
    for (arguments, expected_status) in [("--plain", 2), ("equiv re:a re:b", 101)] {
        let (status, report) = run(arguments);
        assert_eq!(status, expected_status, "{report}");
        assert!(report.starts_with("ateq stopped") && report.contains("Location:"), "{report}");
        assert!(!report.contains('\x1b'), "{report}");
    }
    let (status, message) = run("convert missing.fa");
    assert!(status == 2 && !message.contains("Location:") && message.contains("missing.fa"));
}
