//! No command writes over what it reads, and no student's files stop the others from being graded.

use super::intake::{verdicts, zipped};
use super::{RIGHT, desk, hand_in, items, text};

#[test]
fn submit_keeps_a_hand_in_that_has_more_answers() {
    let desk = desk();
    let full = hand_in("s1", RIGHT);
    desk.write("week-s1.toml", &full);
    desk.save("week/q5", "b");
    desk.refuses("submit week --name s1", "has answers to q1, which");
    assert_eq!(desk.read("week-s1.toml"), full);
    desk.ok("submit week --force");
    desk.save("week/q5", "a");
    desk.ok("submit week");
    assert!(desk.read("week-s1.toml").ends_with("[answers]\nq5 = \"a\"\n"));
    desk.refuses("submit week --force -o home/work/week/q5.toml", "saved work");
}

#[test]
fn no_output_replaces_a_file_that_the_pack_refers_to() {
    let desk = desk();
    let pack = desk.read("week/pack.toml");
    desk.write(
        "week/pack.toml",
        pack.replace("reference.regex = \"a(ba)*\"", "reference.file = \"../q.re\""),
    );
    desk.write("q.re", "a(ba)*");
    desk.write("class/s1/q1.fa", RIGHT);
    for command in [
        "pack publish week -o",
        "pack sheet week -o",
        "submit week --name s1 -o",
        "grade week class -o",
        "grade week class --report",
        "grade week class --marks",
        "--pack week pack sheet start -o",
    ] {
        desk.refuses(&format!("{command} class/../q.re"), "a file of the pack");
    }
    assert_eq!(desk.read("q.re"), "a(ba)*");
}

#[test]
fn no_output_replaces_a_hand_in_or_another_output() {
    let desk = desk();
    desk.write("class/s1/q1.fa", RIGHT);
    desk.write("class/s1/s1.txt", "mine");
    desk.write("class.zip", zipped(&[("s1/q1.fa", RIGHT)]));
    for options in ["-o class/s1/q1.fa", "--report ./class/s1/q1.fa", "-o out --feedback class/s1"]
    {
        desk.refuses(&format!("grade week class {options}"), "among the hand-ins");
    }
    desk.refuses("grade week class.zip --feedback class.zip", "among the hand-ins");
    desk.refuses("grade week class -o out --report out", "also read or written");
    desk.refuses("grade week class -o out --marks out", "also read or written");
    assert_eq!([desk.read("class/s1/q1.fa"), desk.read("class/s1/s1.txt")], [RIGHT, "mine"]);
    assert!(!desk.path("out").exists());
}

#[test]
fn earlier_outputs_among_the_hand_ins_are_replaced_and_not_graded() {
    let desk = desk();
    desk.write("class/s1/q1.fa", RIGHT);
    for notes in ["class/notes.zip", "class/notes"] {
        let command = format!(
            "grade week class -o class/q2.csv --report class/r.html --marks class/m.csv --feedback {notes}"
        );
        for _ in 0..2 {
            let run = desk.ateq(&command);
            assert!(run.status == 0 && !run.err.contains("to look at"), "{}", run.err);
            assert!(desk.read("class/q2.csv").ends_with("total\ns1,2,0,0,0,0,2\n"));
        }
        std::fs::remove_file(desk.path("class/notes.zip")).ok();
    }
}

#[test]
fn what_is_listed_of_one_student_is_capped() {
    let desk = desk();
    let ids: String = (0..20_000).map(|number| format!("x{number} = ''\n")).collect();
    desk.write("class/s1/a.toml", hand_in("s1", RIGHT) + &ids);
    desk.write("class/s2.zip", zipped(&[(&*"x".repeat(60_000), ""), ("q1.fa", RIGHT)]));
    let graded = desk.json("grade week class");
    assert_eq!(verdicts(&graded), ["s1 cuuuu", "s2 cmmmm"]);
    let reasons = Vec::from_iter(items(&graded["review"]).map(|flag| text(&flag["reason"])));
    assert_eq!((reasons.len(), reasons[1000]), (1002, "more-files"));
    assert!(text(&graded["review"][1001]["file"]).len() < 300);
}

/// Unpacked, the student's files come to 480 MB, and parsing all of the hand-in would take more.
#[cfg(target_os = "linux")]
#[test]
fn a_class_is_graded_in_less_memory_than_one_student_sent() {
    let desk = desk();
    let text = "#".repeat(2_000_000);
    let names = Vec::from_iter((0..12).map(|copy| format!("q1 ({copy}).fa")));
    let zip = zipped(&Vec::from_iter(names.iter().map(|name| (&**name, &text))));
    (0..20).for_each(|copy| desk.write(&format!("class/s1/{copy}.zip"), &zip));
    desk.write("class/s1/a.toml", format!("x = [{}]", "1,".repeat(2_000_000)));
    desk.write("class/s2/q1.fa", RIGHT);
    let run = desk.shell("-ec", "ulimit -d 150000; RAYON_NUM_THREADS=2 ateq grade week class");
    assert!(
        run.status == 0 && run.out.ends_with("total\ns1,0,0,0,0,0,0\ns2,2,0,0,0,0,2\n"),
        "{}",
        run.err
    );
}
