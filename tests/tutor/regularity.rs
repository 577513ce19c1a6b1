//! An answer in one of the little languages, written from the screen alone, and the pumping game.

use crate::desk::Desk;
use crate::terminal::{DOWN, RIGHT, ctrl};

#[test]
fn a_pumping_argument_is_read_back_as_it_is_typed_and_shown_as_a_proof() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open regularity/pump-down");
    tutor.wait_for("a word that depends on p").send("a^(p+1").wait_for("A bracket is not closed.");
    tutor.send(") b^p").wait_for("For p = 3 your word is aaaabbb.");
    tutor.send("\r0").wait_for("x y^0 z is aabbb");
    tutor.send(ctrl('g')).wait_for("WORDS AND NUMBERS").send("q").wait_for_no("WORDS AND NUMBERS");
    tutor.send(ctrl('r')).wait_for("Correct").send(ctrl('d')).wait_for("Take k = 0.").quit();
    assert!(desk.work("regularity/pump-down").contains_key("solved"));
}

#[test]
fn an_exam_reads_the_answer_back_and_has_no_game() {
    let desk = Desk::new();
    desk.output("pack publish regularity --exam -o exam.toml", "");
    let mut tutor = desk.tutor("open regularity/close --pack exam.toml");
    tutor.send(format!("{DOWN}a^n")).wait_for("your prefixes are a, aa, aaa");
    assert!(!tutor.shows("pumping game"));
    tutor.quit();
}

#[test]
fn the_game_marks_the_split_on_the_tape_and_is_played_in_the_dialogue_too() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open regularity/pump-anbn");
    tutor.send(ctrl('k')).send("2\r2\r").wait_for("The machine picks w = aabb.");
    tutor.send(RIGHT).wait_for("└x┘ └y┘ └──z──┘").send("\r").wait_for("The machine wins").quit();
    let said = desk.output("open regularity/pump-anbn --plain", "game\n1\na^p b^p\n0\n\n");
    assert!(said.contains("You win this round."), "{said}");
}
