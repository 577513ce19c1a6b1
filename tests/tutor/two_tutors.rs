//! Two tutors open at once never overwrite each other's answers.

use crate::desk::Desk;
use crate::terminal::{ESC, Terminal, ctrl};

const EXERCISE: &str = "examples/contains-aa";

fn both(desk: &Desk) -> [Terminal; 2] {
    [(); 2].map(|()| desk.tutor(&format!("open {EXERCISE}")))
}

#[track_caller]
fn expect(desk: &Desk, tutor: &mut Terminal, answer: &str, kept: &[&str]) {
    tutor.wait_until(&format!("{answer} saved beside {kept:?}"), |_| {
        desk.answer(EXERCISE) == answer && desk.kept(EXERCISE) == kept
    });
}

#[test]
fn on_different_exercises_both_are_saved() {
    let desk = Desk::new();
    let mut tutors = ["2f", "2g"].map(|id| desk.tutor(&format!("open chapter/{id}")));
    tutors[0].send("one\r");
    tutors[1].send("two\r");
    tutors.iter_mut().for_each(Terminal::quit);
    assert!(desk.answer("chapter/2f").contains("one") && desk.answer("chapter/2g").contains("two"));
}

fn take_turns(desk: &Desk) {
    let [mut first, mut second] = both(desk);
    expect(desk, first.send("a"), "a", &[]);
    expect(desk, second.send("b").wait_for("Another tutor"), "b", &["a"]);
    expect(desk, first.send("a"), "aa", &["b"]);
    expect(desk, second.send("b"), "bb", &["aa"]);
    first.quit();
    second.quit();
    assert_eq!((desk.answer(EXERCISE), desk.kept(EXERCISE)), ("bb".into(), vec!["aa".into()]));
}

#[test]
fn taking_turns_on_one_exercise_keeps_the_latest_of_each() {
    take_turns(&Desk::new());
}

#[test]
fn it_works_where_there_are_no_locks_and_where_one_is_never_released() {
    let desk = Desk::new();
    std::fs::create_dir_all(desk.path("home/work/examples/.lock")).unwrap();
    take_turns(&desk);

    let desk = Desk::new();
    desk.write("home/work/examples/.lock", "");
    let lock = std::fs::File::open(desk.path("home/work/examples/.lock")).unwrap();
    lock.lock().unwrap();
    take_turns(&desk);
}

#[test]
fn typing_at_the_same_moment_loses_neither_answer() {
    let desk = Desk::new();
    let mut tutors = both(&desk);
    for count in 1..=25 {
        tutors[0].send("a");
        tutors[1].send("b");
        for (tutor, symbol) in tutors.iter_mut().zip(["a", "b"]) {
            tutor.wait_for(&symbol.repeat(count));
        }
    }
    tutors.iter_mut().for_each(Terminal::quit);
    let mut saved = [desk.kept(EXERCISE), vec![desk.answer(EXERCISE)]].concat();
    saved.sort();
    assert_eq!(saved, ["a".repeat(25), "b".repeat(25)]);
}

#[test]
fn test_words_are_joined_and_displace_no_answer() {
    let desk = Desk::new();
    let [mut first, mut second] = both(&desk);
    first.send("a*\taaa\r").send(ESC).send("b");
    expect(&desk, &mut first, "a*b", &[]);
    second.send("\tbbb\r").quit();
    first.send("b").quit();
    assert_eq!((desk.answer(EXERCISE), desk.kept(EXERCISE).len()), ("a*bb".into(), 0));
    assert_eq!(desk.work(EXERCISE)["words"], vec!["aaa", "bbb"].into());
}

#[test]
fn a_swap_keeps_both_answers_through_undo_later_saves_and_the_other_tutor() {
    let desk = Desk::new();
    let [mut first, mut second] = both(&desk);
    expect(&desk, first.send("a"), "a", &[]);
    expect(&desk, second.send("b"), "b", &["a"]);
    expect(&desk, second.menu("swap"), "a", &["b"]);
    expect(&desk, second.send(ctrl('z')), "b", &["a"]);
    expect(&desk, second.send(ctrl('y')), "a", &["b"]);
    expect(&desk, second.send("\x1b[F*"), "a*", &["b"]);
    expect(&desk, first.send("a"), "aa", &["b", "a*"]);
    drop((first, second));
    let mut third = desk.tutor(&format!("open {EXERCISE}"));
    expect(&desk, third.wait_for("kept aside").menu("swap"), "b", &["a*", "aa"]);
    expect(&desk, third.menu("swap"), "a*", &["aa", "b"]);
}

#[test]
fn a_solved_mark_survives_the_other_tutor() {
    let desk = Desk::new();
    let [mut first, mut second] = both(&desk);
    first.send("(a+b)*aa(a+b)*").send(ctrl('r')).wait_for("Correct");
    second.send("b").quit();
    desk.tutor(&format!("open {EXERCISE}")).wait_for("✓ solved");
}
