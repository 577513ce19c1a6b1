//! The student's own files, and what the menu reads and writes.

use crate::desk::{Desk, squeezed};
use crate::terminal::{Signal, Terminal, bracketed, command, ctrl};
use std::os::unix::fs::PermissionsExt;

const ENDS_IN_A: &str = "a b\n-> p r p\n* r r p\n";

#[test]
fn a_new_file_is_made_by_the_first_edit_and_not_before() {
    let desk = Desk::new();
    desk.tutor("edit new.fa").send("\tab\r").quit();
    assert!(!desk.path("new.fa").exists());
    desk.tutor("edit new.fa --alphabet 0,1").send("q0\r*").wait_for("* q0").signal(Signal::KILL);
    assert_eq!(squeezed(&desk.read("new.fa")), "0 1 / ->* q0 q0 -");
}

#[test]
fn a_table_keeps_its_comments_its_mode_and_its_link() {
    let desk = Desk::new();
    let text = "# ends in a\r\na b\r\n-> p r p # so far, no\r\n* r r p\r\n";
    desk.write("real.fa", text);
    std::fs::set_permissions(desk.path("real.fa"), PermissionsExt::from_mode(0o666)).unwrap();
    std::os::unix::fs::symlink("real.fa", desk.path("link.fa")).unwrap();
    desk.tutor("edit link.fa").send("\tab\r").quit();
    assert_eq!(desk.read("real.fa"), text);
    desk.tutor("edit link.fa").wait_for("ab").send("p\r").quit();
    assert_eq!(
        squeezed(&desk.read("real.fa")),
        "# ends in a / # so far, no / a b / -> p p p / * r r p"
    );
    assert_eq!(desk.path("real.fa").metadata().unwrap().permissions().mode() & 0o777, 0o666);
    assert!(desk.path("link.fa").is_symlink());
}

#[test]
fn a_jflap_file_is_never_overwritten_and_nor_is_the_table_beside_it() {
    let desk = Desk::new();
    let jflap = desk.output("convert - --format jff", ENDS_IN_A);
    desk.write("m.jff", &jflap);
    desk.write("m.fa", "mine");
    desk.tutor("edit m.jff").send("\tab\r").quit();
    assert!(!desk.path("m.2.fa").exists());
    desk.tutor("edit m.jff").send("p\r").wait_for("m.2.fa").send("r\r").quit();
    assert_eq!([desk.read("m.jff"), desk.read("m.fa")], [jflap, "mine".to_owned()]);
    assert_eq!(squeezed(&desk.read("m.2.fa")), "a b / -> p p r / * r r p");
}

#[test]
fn a_file_that_something_else_has_changed_is_left_alone() {
    let desk = Desk::new();
    desk.write("m.fa", ENDS_IN_A);
    let mut tutor = desk.tutor("edit m.fa");
    desk.write("m.fa", "changed");
    tutor.send("p\r").wait_for("m.2.fa").quit();
    assert_eq!(desk.read("m.fa"), "changed");
}

#[test]
fn text_that_is_not_yet_a_table_is_kept_for_the_file() {
    let desk = Desk::new();
    desk.write("m.fa", ENDS_IN_A);
    let mut tutor = desk.tutor("edit m.fa");
    tutor.send(ctrl('o')).send("\runfinished").wait_for("unfinished").close().wait_for_exit();
    assert_eq!(desk.read("m.fa"), ENDS_IN_A);
    desk.tutor("edit m.fa").wait_for("kept aside").menu("swap").wait_for("unfinished");
}

#[test]
fn a_file_that_cannot_be_read_is_refused_and_untouched() {
    let desk = Desk::new();
    desk.write("bad.fa", "a b\n-> p nowhere p\n");
    let output = desk.run("edit bad.fa --plain", "add q\n");
    assert_eq!(output.status.code(), Some(2));
    assert_eq!(desk.read("bad.fa"), "a b\n-> p nowhere p\n");
}

#[test]
fn an_import_can_be_checked_and_undone() {
    let desk = Desk::new();
    desk.write("m.jff", desk.output("convert - --format jff", ENDS_IN_A));
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.send("mine\r").menu("import").send("m.jf\r").wait_for("no such file");
    tutor.send("f\r").send(ctrl('r')).wait_for("Correct").send(ctrl('z')).wait_for("mine").quit();
    assert!(desk.answer("chapter/2f").contains("mine"));
}

#[test]
fn an_export_means_the_same_and_asks_before_it_replaces() {
    let desk = Desk::new();
    desk.write("taken.fa", "mine");
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.send(bracketed(ENDS_IN_A)).menu("export").send("\r").wait_for("Written to 2f.jff");
    assert!(desk.output("check chapter/2f 2f.jff", "").contains("Correct"));
    tutor.menu("export").send("taken.fa\r").wait_for("Replace").send("n").wait_for_no("Replace");
    assert_eq!(desk.read("taken.fa"), "mine");
    tutor.menu("export").send("taken.fa\ry").wait_for("Written to taken.fa");
    assert_eq!(squeezed(&desk.read("taken.fa")), squeezed(ENDS_IN_A));
    tutor.menu("export").send("nowhere/m.svg\r").wait_for("no such file");
}

#[test]
fn an_export_warns_of_symbols_that_jflap_cannot_run() {
    let desk = Desk::new();
    desk.write("m.fa", "0 1 10\n->* p p p p\n");
    let mut tutor = desk.tutor("edit m.fa");
    tutor.menu("export").send("m.jff\r").wait_for("Written to m.jff").wait_for("overlap");
    assert!(desk.read("m.jff").contains("<read>10</read>"));
}

#[test]
fn a_printed_diagram_fits_the_terminal() {
    let desk = Desk::new();
    let mut command = command(env!("CARGO_BIN_EXE_ateq"), &desk.path(""));
    command.args(["convert", "re:a^9", "--to", "min", "--format", "diagram"]);
    let mut terminal = Terminal::sized(command, 40, 6);
    terminal.wait_for("──▶(q0)").wait_for("((q9))");
    assert!(terminal.wait_for_exit().success() && terminal.shows("──▶(q0)"));
}

fn write_pack(desk: &Desk, reference: &str) {
    let exercise = |id: &str| {
        let rest = "kind = 'dfa'\ntitle = 'T'\nprompt = 'P'\nalphabet = ['a', 'b']";
        format!("[[exercise]]\nid = '{id}'\n{rest}\nreference.regex = '{reference}'\n")
    };
    desk.write(
        "p.toml",
        format!("format = 1\nid = 'p'\ntitle = 'P'\n{}{}", exercise("one"), exercise("two")),
    );
}

#[test]
fn a_hand_in_holds_the_right_answer_even_after_a_later_slip() {
    let desk = Desk::new();
    write_pack(&desk, "(a+b)*a");
    let mut tutor = desk.tutor("open p/one --pack p.toml");
    tutor.send(bracketed(ENDS_IN_A)).send(ctrl('r')).wait_for("Correct").send("slip");
    tutor.menu("submit").send("Conceição\rmine.toml\r").wait_for("unanswered: two");
    let hand_in: toml::Table = desk.read("mine.toml").parse().unwrap();
    assert_eq!(hand_in["student"].as_str(), Some("Conceição"));
    assert_eq!(squeezed(hand_in["answers"]["one"].as_str().unwrap()), squeezed(ENDS_IN_A));
}

#[test]
fn a_reload_checks_the_solved_mark_again_and_keeps_the_work() {
    let desk = Desk::new();
    write_pack(&desk, "(a+b)*a");
    let mut tutor = desk.tutor("open p/one --pack p.toml");
    tutor.send(bracketed(ENDS_IN_A)).send(ctrl('r')).wait_for("✓ solved");
    write_pack(&desk, "(a+b)*b");
    tutor.menu("reload").wait_for_no("✓ solved");
    write_pack(&desk, "(a*b)*a*a");
    tutor.menu("reload").wait_for("✓ solved");
    write_pack(&desk, "((");
    tutor.menu("reload").wait_for("not reloaded").quit();
    assert_eq!(desk.answer("p/one"), squeezed(ENDS_IN_A));
}

#[test]
fn an_answer_that_no_longer_fits_its_exercise_is_kept() {
    let desk = Desk::new();
    write_pack(&desk, "a");
    let as_table = desk.read("p.toml");
    desk.write("p.toml", as_table.replace("'dfa'", "'regex'"));
    let mut tutor = desk.tutor("open p/one --pack p.toml");
    tutor.send("(ab)*b").wait_for("(ab)*b");
    desk.write("p.toml", as_table);
    tutor.menu("reload").send("q0\r").quit();
    assert_eq!(desk.kept("p/one"), ["(ab)*b"]);
}
