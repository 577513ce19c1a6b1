//! What the tutor sends down a slow line.

use crate::desk::Desk;
use crate::terminal::{DOWN, ESC, LEFT, RIGHT, Terminal, UP, ctrl};
use std::time::Duration;

/// The bytes of each key's frame. Every key must change the screen. A frame is one write, so the
/// rest of one that is read in parts can only count against the next key.
fn assert_cheap(tutor: &mut Terminal, keys: &[(&str, usize)]) {
    const MOST: usize = 400;
    for (place, key) in keys.iter().flat_map(|&(key, count)| vec![key; count]).enumerate() {
        let before = tutor.bytes().len();
        tutor.send(key).wait_until("a frame", |tutor| tutor.bytes().len() > before);
        let frame = &tutor.bytes()[before..];
        let sent = String::from_utf8_lossy(frame);
        assert!(
            frame.len() <= MOST,
            "key {place}: {} bytes, {sent:?}\n{}",
            frame.len(),
            tutor.text()
        );
    }
}

#[test]
fn idle_it_writes_nothing() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.send("q0\rq0\r*\taa\r").wait_for("ACCEPT").send(ESC).send(ctrl('r')).wait_for("Not yet");
    let before = tutor.wait_for("quit").bytes().len();
    std::thread::sleep(Duration::from_secs(1));
    tutor.quit();
    assert!(
        tutor.bytes()[before..].starts_with(b"\x1b[0m\x1b[?"),
        "more than the restoring of modes"
    );
}

#[test]
fn arrows_are_cheap_in_a_table_and_on_the_tape() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.send("q1\rq2\rq2\rq0\rq0\rq1\r*").wait_for("complete DFA").wait_for("║");
    assert_cheap(&mut tutor, &[(UP, 2), (LEFT, 2), (DOWN, 3), (UP, 1), (RIGHT, 2)]);
    tutor.send("\t").send("aab".repeat(15)).send("\x1b[F").wait_for("REJECT");
    assert_cheap(&mut tutor, &[(LEFT, 45), (RIGHT, 45)]);
}

#[test]
fn arrows_are_cheap_in_an_expressions_places() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open examples/contains-aa");
    tutor.send("(a+b)*aa(a+b)*\t").send("aab".repeat(6)).send("\x1b[F").wait_for("has the word");
    assert_cheap(&mut tutor, &[(LEFT, 18), (RIGHT, 18)]);
}

#[test]
fn arrows_are_cheap_in_an_nfas_tree() {
    let desk = Desk::new();
    desk.write("ends.fa", "a b\n-> p p,q p\nq - r\n* r - -\n");
    let mut tutor = desk.tutor("edit ends.fa");
    tutor.send("\tabaabab\x1b[F").wait_for("ACCEPT").wait_for("r✓");
    assert_cheap(&mut tutor, &[(LEFT, 7), (RIGHT, 7)]);
}

#[test]
fn arrows_are_cheap_in_the_list() {
    let desk = Desk::new();
    assert_cheap(desk.tutor("").wait_for("quit"), &[(DOWN, 70), (UP, 70)]);
}

#[test]
fn arrows_are_cheap_in_the_menu() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open chapter/2f");
    assert_cheap(tutor.send(":").wait_for("Esc close"), &[(DOWN, 40), (UP, 40)]);
}

#[test]
fn arrows_are_cheap_in_a_zoomed_table_of_200_states() {
    let desk = Desk::new();
    let row = |n: usize| format!("q{n} q{} q{}\n", (n + 1) % 200, n * 37 % 200);
    desk.write("long.fa", format!("a b\n->* {}", (0..200).map(row).collect::<String>()));
    let mut tutor = desk.tutor("edit long.fa");
    tutor.send(ctrl('f')).wait_for_no("Tape").wait_for("Esc");
    assert_cheap(&mut tutor, &[(DOWN, 110), (RIGHT, 1), (UP, 40)]);
}
