//! Saved files that are damaged, newer or older, and tutors that are killed.

use crate::desk::{Desk, squeezed};
use crate::solving::KINDS;
use std::io::{BufRead, BufReader, Write};
use std::time::Duration;

const FILE: &str = "home/work/chapter/2f.toml";

#[test]
fn a_damaged_file_is_set_aside_and_costs_only_its_exercise() {
    let desk = Desk::new();
    desk.tutor("open chapter/2g").send("other\r").quit();
    let damages = ["", "\0\0\0\0", "format = 1\n", "format = 1\nanswer = 7\n[end]"];
    for damage in damages {
        desk.write(FILE, damage);
        desk.write("home/preferences.toml", damage);
        desk.output("list", "");
        assert_eq!(desk.read(FILE), damage);
        desk.tutor("open chapter/2f").wait_for("damaged").send("new\r").quit();
        assert!(desk.answer("chapter/2f").contains("new"));
    }
    for (number, damage) in (1..).zip(damages) {
        assert_eq!(
            std::fs::read(desk.path(&format!("{FILE}.damaged-{number}"))).unwrap(),
            damage.as_bytes()
        );
    }
    desk.tutor("open chapter/2g").wait_for("other");
}

#[test]
fn a_newer_file_is_left_alone_and_the_work_can_go_elsewhere() {
    for newer in ["format = 2\nanswer = 7\n", "format = 3\n<not even TOML>"] {
        let desk = Desk::new();
        desk.write(FILE, newer);
        desk.write("home/preferences.toml", newer);
        let mut tutor = desk.tutor("open chapter/2f");
        tutor.wait_for("newer").send("precious\r").menu("elsewhere").send("usb\r");
        tutor.wait_for_no("NOT SAVED").quit();
        assert_eq!([desk.read(FILE), desk.read("home/preferences.toml")], [newer; 2]);
        assert!(desk.read("usb/work/chapter/2f.toml").contains("precious"));
    }
}

#[test]
fn files_of_format_1_open_for_every_kind() {
    let desk = Desk::new();
    for exercise in KINDS {
        let path =
            format!("{}/tests/fixtures/format-1/work/{exercise}.toml", env!("CARGO_MANIFEST_DIR"));
        desk.write(&format!("home/work/{exercise}.toml"), std::fs::read(path).unwrap());
        let before = (desk.answer(exercise), desk.kept(exercise));
        let said = desk.output(&format!("open {exercise} --plain"), "check\n");
        assert!(said.contains("Correct"), "{said}");
        assert_eq!((desk.answer(exercise), desk.kept(exercise)), before);
    }
    assert_eq!(desk.work("chapter/2f")["words"], vec!["aba", ""].into());
    assert_eq!(desk.work("chapter/2f")["saw_solution"], true.into());
}

/// Each tutor is sent more edits than it has time for, and is killed a random moment after it has
/// confirmed the first. An edit renames the one state to the next number.
#[test]
fn five_hundred_kills_leave_the_file_whole_and_lose_no_confirmed_edit() {
    const EDITS: usize = 60;
    let desk = Desk::new();
    let exercise = "id = 'x'\nkind = 'dfa'\ntitle = 'T'\nprompt = 'P'\nalphabet = ['a']\nreference.regex = 'a'";
    desk.write("p.toml", format!("format = 1\nid = 'p'\ntitle = 'P'\n[[exercise]]\n{exercise}"));
    let number = |text: &str| squeezed(text).split_once("-> q")?.1.split_once(" -")?.0.parse().ok();
    let (mut chance, mut saved) = (1u64, 0usize);
    for _ in 0..500 {
        chance = chance.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        let mut tutor = desk.piped("open p/x --pack p.toml --plain").spawn().unwrap();
        let edits: String =
            (saved..saved + EDITS).map(|n| format!("rename q{n} q{}\n", n + 1)).collect();
        tutor.stdin.as_mut().unwrap().write_all(edits.as_bytes()).unwrap();
        let lines = BufReader::new(tutor.stdout.take().unwrap()).lines().map(Result::unwrap);
        let mut confirmed = lines.filter_map(|line| number(&line));
        assert_eq!([confirmed.next(), confirmed.next()], [Some(saved), Some(saved + 1)]);
        std::thread::sleep(Duration::from_micros((chance >> 33) % 3000));
        tutor.kill().and_then(|()| tutor.wait()).unwrap();
        let last = confirmed.last().unwrap_or(saved + 1);
        saved = number(&desk.answer("p/x")).unwrap();
        assert!(saved >= last && desk.work("p/x").contains_key("end"));
    }
    assert!(desk.kept("p/x").is_empty() && !desk.path("home/work/p/x.toml.damaged-1").exists());
}
