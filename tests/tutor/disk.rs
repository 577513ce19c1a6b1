//! A disk that will not take the work. These ways of failing hold for root too.

use crate::desk::Desk;
use crate::terminal::{Signal, Terminal, ctrl};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

const FILE: &str = "home/work/chapter/2f.toml";

/// No file may grow past nothing, as under a quota that is used up.
fn over_quota(desk: &Desk, flags: &str) -> Terminal {
    Terminal::start(desk.script(&format!("ulimit -f 0; exec \"$0\" open chapter/2f {flags}")))
}

/// The pack's folder cannot be made.
fn blocked(desk: &Desk) -> Terminal {
    desk.write("home/work/chapter", "");
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.send("precious\r").wait_for("NOT SAVED");
    tutor
}

#[test]
fn over_quota_the_warning_stays_the_old_file_is_whole_and_the_work_is_printed() {
    let desk = Desk::new();
    desk.tutor("open chapter/2f").send("old\r").quit();
    let good = desk.read(FILE);
    let mut tutor = over_quota(&desk, "");
    tutor.wait_for("Ends in a").send("precious\r").wait_for("NOT SAVED").wait_for("quota");
    tutor.send(ctrl('n')).wait_for_no("Ends in a").send(ctrl('l')).wait_for("Search");
    assert!(tutor.shows("NOT SAVED"));
    tutor.send(ctrl('c')).wait_for("Quit").send("y").wait_for_exit();
    assert!(tutor.is_restored() && tutor.shows("q0 precious"), "{}", tutor.text());
    assert_eq!(desk.read(FILE), good);
    assert_eq!(desk.path("home/work/chapter").read_dir().unwrap().count(), 2, "it and the lock");
}

#[test]
fn over_quota_the_dialogue_warns_too() {
    let desk = Desk::new();
    let mut tutor = over_quota(&desk, "--plain");
    tutor.wait_for("set STATE").send("add precious\n").wait_for("NOT SAVED");
    tutor.signal(Signal::TERM).wait_for_exit();
    assert!(tutor.text().rsplit_once("Copy it").unwrap().1.contains("precious"));
}

#[test]
fn once_the_disk_recovers_even_work_that_was_left_is_saved() {
    let desk = Desk::new();
    let mut tutor = blocked(&desk);
    tutor.send(ctrl('n')).wait_for_no("Ends in a");
    tutor.menu("submit").send("Ana\r").wait_for("would be missing");
    std::fs::remove_file(desk.path("home/work/chapter")).unwrap();
    tutor.send("\t").wait_for_no("NOT SAVED");
    assert!(desk.answer("chapter/2f").contains("precious"));
}

#[test]
fn saving_elsewhere_takes_all_the_work_along() {
    let desk = Desk::new();
    desk.tutor("open words/prefixes").send("earlier").quit();
    desk.tutor("open chapter/2f").send("old\r").quit();
    let mut tutor = desk.tutor("open chapter/2f");
    std::fs::rename(desk.path("home/work/chapter"), desk.path("away")).unwrap();
    desk.write("home/work/chapter", "");
    desk.write("home/other/Cargo.toml", "");
    tutor.send("precious\r").wait_for("NOT SAVED");
    tutor.menu("elsewhere").send("home/work/chapter/x\r").wait_for("not a folder");
    tutor.send("\x7f".repeat(19)).send("usb\r").wait_for_no("NOT SAVED").send("more\r").quit();
    assert!(!desk.path("usb/other").exists());
    std::fs::remove_dir_all(desk.path("home")).unwrap();
    std::fs::rename(desk.path("usb"), desk.path("home")).unwrap();
    assert!(desk.answer("chapter/2f").contains("q0 precious more"));
    assert!(
        desk.kept("chapter/2f").is_empty() && desk.answer("words/prefixes").contains("earlier")
    );
}

#[test]
fn work_rescued_from_a_dropped_line_is_found_by_the_next_tutor() {
    let desk = Desk::new();
    blocked(&desk).send("half").wait_for("half").close().wait_for_exit();
    let entries = desk.path("").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let spare = entries.filter(|path| !path.ends_with("home")).last().unwrap();
    assert_private(&spare.join("work"));
    assert_eq!(spare.metadata().unwrap().permissions().mode() & 0o777, 0o700);
    let told = format!("ATEQ_HOME={}", spare.display());
    assert!(desk.output("--plain", "").contains(&told));
    let mut command = desk.command("open chapter/2f");
    command.env("ATEQ_HOME", &spare);
    Terminal::ready(command).wait_for("precious").wait_for("half").quit();
    assert!(!desk.output("--plain", "").contains(&told));
}

fn assert_private(path: &Path) {
    let mode = path.metadata().unwrap().permissions().mode() & 0o777;
    assert_eq!(mode, if path.is_dir() { 0o700 } else { 0o600 }, "{path:?}");
    path.read_dir().into_iter().flatten().for_each(|entry| assert_private(&entry.unwrap().path()));
}

#[test]
fn saved_work_is_private_whatever_the_umask() {
    let desk = Desk::new();
    let script =
        "umask 0; unset ATEQ_HOME; export HOME=\"$HOME/user\"; exec \"$0\" open chapter/2f";
    Terminal::ready(desk.script(script)).send("q1\r").menu("workbench").send("q1\r").quit();
    assert_private(&desk.path("user"));
}

#[test]
fn what_killed_tutors_leave_half_written_is_cleared_at_the_next_start() {
    let desk = Desk::new();
    let temporary_files = || {
        let entries = desk.path("home/work/chapter").read_dir().into_iter().flatten().flatten();
        entries
            .filter(|entry| entry.file_name().to_string_lossy().starts_with(".ateq-tmp-"))
            .count()
    };
    desk.tutor("open chapter/2f").send("old\r").quit();
    // Each `*` is a save. The tutor is killed when one is seen under way, until one is caught in time.
    while temporary_files() == 0 {
        let mut tutor = desk.tutor("open chapter/2f");
        tutor.wait_until("a save", |tutor| {
            tutor.send("*");
            (0..200).any(|_| temporary_files() > 0)
        });
        tutor.signal(Signal::KILL).wait_for_exit();
    }
    desk.tutor("open words/prefixes").quit();
    assert_eq!(temporary_files(), 0);
    assert!(desk.answer("chapter/2f").contains("old"));
}
