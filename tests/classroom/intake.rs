//! Whose each file is and what it answers: layouts, downloads, zips, and files that cannot be used.

use super::{CONTAINS_AB, Desk, RIGHT, desk, hand_in, items, text};
use serde_json::{Value, json};
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

pub fn zipped<B: AsRef<[u8]>>(files: &[(&str, B)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Each student, with the first letter of each verdict.
pub fn verdicts(graded: &Value) -> Vec<String> {
    let row = |results: &[Value]| {
        let letters: String = results.iter().map(|result| &text(&result["verdict"])[..1]).collect();
        format!("{} {letters}", text(&results[0]["student"]))
    };
    graded["results"].as_array().unwrap().chunks(5).map(row).collect()
}

pub fn review(graded: &Value) -> Vec<String> {
    let line = |flag: &Value| ["student", "reason", "file"].map(|key| text(&flag[key])).join(" ");
    items(&graded["review"]).map(line).collect()
}

/// Grades the same files as a folder and as a zip, which must agree.
pub fn graded<B: AsRef<[u8]>>(files: &[(&str, B)]) -> Value {
    let desk = desk();
    files.iter().for_each(|(name, content)| desk.write(&format!("class/{name}"), content));
    desk.write("class.zip", zipped(files));
    let graded = desk.json("grade week class");
    assert_eq!(graded, desk.json("grade week class.zip"));
    graded
}

#[test]
fn a_folder_per_student_is_graded_and_nothing_but_litter_is_dropped() {
    let jflap = desk().ok("convert cond:ends_with(ab) --alphabet a,b --to min --format jff");
    let graded = graded(&[
        ("student-1/x_L01_q01.JFF", &*jflap),
        ("student-1/more/Q2 (1).re", "(b+ab*a)*"),
        ("student-1/q5.txt", "b"),
        ("student-1/q1.png", ""),
        ("student-2/q11.jff", &jflap),
        ("student-2/q2.re", "(b"),
        ("student-2/._q1.jff", ""),
        ("student-2/Thumbs.db", ""),
        ("__MACOSX/student-1/q1.jff", ""),
        ("q1.jff", &jflap),
    ]);
    assert_eq!(verdicts(&graded), ["student-1 ccmmc", "student-2 mummm"]);
    assert_eq!(graded["unmatched"], json!(["q1.jff", "student-1/q1.png", "student-2/q11.jff"]));
    assert!(text(&graded["results"][6]["cause"]).starts_with("Line 1: "));
}

#[test]
fn folders_around_a_class_are_seen_through() {
    let graded = graded(&[
        ("README.txt", ""),
        ("a/b/student-1/q1.fa", RIGHT),
        ("a/b/student-2/q1.fa", CONTAINS_AB),
    ]);
    assert_eq!(verdicts(&graded), ["student-1 cmmmm", "student-2 wmmmm"]);
    assert_eq!(review(&graded), ["- unmatched README.txt"]);
}

#[test]
fn an_only_student_is_not_taken_for_a_folder_around_the_class() {
    assert_eq!(verdicts(&graded(&[("student-1/q1.fa", RIGHT)])), ["student-1 cmmmm"]);
    let desk = desk();
    desk.write("class/student-1/week/q1.fa", RIGHT);
    assert_eq!(verdicts(&desk.json("grade week class")), ["student-1 cmmmm"]);
    desk.write("class.zip", zipped(&[("class/student-1/q1.fa", RIGHT)]));
    assert_eq!(verdicts(&desk.json("grade week class.zip")), ["student-1 cmmmm"]);
}

#[test]
fn loose_answers_go_to_a_guessed_student() {
    let one = graded(&[("q1.fa", RIGHT), ("my_q5.txt", "b")]);
    assert_eq!(verdicts(&one), ["class cmmmc"]);
    assert_eq!(review(&one), ["class guessed-student my_q5.txt"]);
    let two = graded(&[("student-a_q1.fa", RIGHT), ("student-b_q1.fa", CONTAINS_AB)]);
    assert_eq!(verdicts(&two), ["student-a cmmmm", "student-b wmmmm"]);
}

#[test]
fn a_moodle_download_is_graded_with_its_zips_and_namesakes() {
    let inner = zipped(&[("work\\q1.fa", RIGHT.as_bytes()), ("x.zip", &zipped(&[("q5", "b")]))]);
    let files = [
        ("Student 1_41_assignsubmission_file_/work.zip", &*inner),
        ("Student 1_41_assignsubmission_onlinetext/onlinetext.html", b""),
        ("Student 2_42_assignsubmission_file_q1.fa", CONTAINS_AB.as_bytes()),
        ("Student 2_43_assignsubmission_file/week.toml", &hand_in("43", RIGHT).into_bytes()),
    ];
    let wanted = ["Student 1 cmmmc", "Student 2 (42) wmmmm", "Student 2 (43) cmmmm"];
    let whole = graded(&files);
    assert_eq!(verdicts(&whole), wanted);
    assert_eq!(review(&whole), [format!("Student 1 unmatched {}", files[1].0)]);
    let halves = graded(&[("a.zip", zipped(&files[..2])), ("b.zip", zipped(&files[2..]))]);
    assert_eq!(verdicts(&halves), wanted);
}

#[test]
fn a_canvas_download_is_graded_and_late_work_is_pointed_out() {
    let graded = graded(&[
        ("studenta_41_900_q1-1.fa", RIGHT.as_bytes()),
        ("studenta_41_901_q5.txt", b"a"),
        ("studentb_LATE_42_902_all.zip", &zipped(&[("q1.fa", RIGHT)])),
        ("studentc_43_text.html", b""),
    ]);
    assert_eq!(verdicts(&graded), ["studenta cmmmw", "studentb cmmmm", "studentc mmmmm"]);
    assert_eq!(
        review(&graded),
        ["studentb late studentb_LATE_42_902_all.zip", "studentc unmatched studentc_43_text.html"]
    );
}

#[test]
fn the_best_of_rival_answers_counts_and_all_are_listed() {
    let graded = graded(&[
        ("student-1/q1 (1).fa", "junk"),
        ("student-1/q1.fa", RIGHT),
        ("student-1/week.toml", &hand_in("student-1", CONTAINS_AB)),
    ]);
    assert_eq!(verdicts(&graded), ["student-1 cmmmm"]);
    assert_eq!(review(&graded), ["student-1 rivals student-1/q1.fa"]);
    assert_eq!(
        graded["review"][0]["rivals"],
        json!(["student-1/q1 (1).fa", "student-1/week.toml"])
    );
}

#[test]
fn every_guess_is_flagged() {
    let listed = "<structure><type>fa</type><state id=\"0\"><initial/><final/></state>\
        <transition><from>0</from><to>0</to><read>a,b</read></transition></structure>";
    let copied = hand_in("student-1", RIGHT);
    let graded = graded(&[
        ("student-1/q1.jff", listed),
        ("student-1/ex2.re", "a"),
        ("student-2/w.toml", &copied),
    ]);
    let wanted = [
        "student-1 guessed-meaning student-1/q1.jff",
        "student-1 guessed-exercise student-1/ex2.re",
        "student-2 shared-name student-2/w.toml",
    ];
    assert_eq!(review(&graded), wanted);
}

#[test]
fn a_damaged_or_foreign_hand_in_costs_only_what_cannot_be_read() {
    let sound = |student| hand_in(student, RIGHT);
    let graded = graded(&[
        ("1.toml", sound("student-1") + "q2 = \"\"\"\n(b+ab*a)*"),
        ("2.toml", sound("student-2").replace("format = 1", "format = 2")),
        ("3.toml", sound("student-3").replace("\"week\"", "\"other\"")),
        ("4.toml", sound("student-4") + "q2 = 7\nq9 = \"a\"\n"),
        ("week-student-5.toml", "\0\0\0".to_owned()),
        ("other.toml", "key = 1".to_owned()),
    ]);
    let wanted = ["1 cuuuu", "2 uuuuu", "3 mmmmm", "4 cummm", "5 uuuuu"];
    assert_eq!(verdicts(&graded), wanted.map(|row| format!("student-{row}")));
    assert_eq!(graded["unmatched"], json!(["3.toml", "4.toml", "other.toml"]));
}

#[test]
fn a_hand_in_means_the_same_however_it_was_saved() {
    let plain = hand_in("estudante-ç", RIGHT);
    let wide: Vec<u8> =
        format!("\u{feff}{plain}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let legacy: Vec<u8> = plain.chars().map(|c| c as u8).collect();
    let windows = format!("\u{feff}{}", plain.replace('\n', "\r\n").replace('ç', "c\u{327}"));
    for (name, bytes) in
        [("a.toml", wide), ("a.TOML", legacy), ("a.toml.txt", windows.into_bytes())]
    {
        assert_eq!(verdicts(&graded(&[(name, bytes)])), ["estudante-ç cmmmm"]);
    }
}

#[test]
fn a_huge_exploding_or_broken_file_costs_only_itself() {
    let huge = " ".repeat(3 << 20);
    let nested = (0..4).fold(zipped(&[("q2.re", "a")]), |inner, _| zipped(&[("z.zip", inner)]));
    let desk = desk();
    let files = [
        ("student-1/q1.fa", huge.as_bytes()),
        ("student-1/q2.re", b"(a+b)*a(a+b)^40"),
        ("student-1/q3.fa", b"\x00\x01\x02"),
        ("student-1/q5.txt", b"b"),
        ("student-2.zip", &zipped(&[("q2.re", &*huge), ("q1.fa", RIGHT)])),
        ("student-3.zip", b"PK\x03\x04 cut short"),
        ("student-4/q1.fa", RIGHT.as_bytes()),
        ("student-4/z.zip", &nested),
        (
            "student-5.toml",
            &(hand_in("student-5", RIGHT) + &format!("q2 = '{huge}a'")).into_bytes(),
        ),
    ];
    desk.write("class.zip", zipped(&files));
    let graded = desk.json("grade week class.zip --max-states 2000");
    let wanted = ["1 uuumc", "2 cummm", "3 uuuuu", "4 cuuuu", "5 cummm"];
    assert_eq!(verdicts(&graded), wanted.map(|row| format!("student-{row}")));
    assert_eq!(items(&graded["review"]).filter(|flag| flag["reason"] == "unreadable").count(), 7);
}

#[test]
fn a_zip_inside_has_an_allowance_of_its_own() {
    let desk = desk();
    desk.write("class/student-1/q1.fa", RIGHT);
    std::fs::File::create(desk.path("class/student-2.zip")).unwrap().set_len(65 << 20).unwrap();
    let graded = desk.json("grade week class");
    assert_eq!(verdicts(&graded), ["student-1 cmmmm", "student-2 uuuuu"]);
    assert!(text(&graded["results"][5]["cause"]).contains("64 MB"));
}

#[cfg(unix)]
#[test]
fn links_are_not_followed_and_an_empty_folder_is_still_a_student() {
    let desk = desk();
    desk.write("class/student-1/q1.fa", RIGHT);
    for folder in ["class/student-2", "class/student-3"] {
        std::fs::create_dir(desk.path(folder)).unwrap();
    }
    std::os::unix::fs::symlink("../student-1/q1.fa", desk.path("class/student-2/q1.fa")).unwrap();
    std::os::unix::fs::symlink("student-1", desk.path("class/student-4")).unwrap();
    let graded = desk.json("grade week class");
    assert_eq!(verdicts(&graded), ["student-1 cmmmm", "student-2 ummmm", "student-3 mmmmm"]);
    assert_eq!(graded["unmatched"], json!(["student-4"]));

    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.add_symlink("student-1/q5.txt", "b", SimpleFileOptions::default()).unwrap();
    desk.write("class.zip", zip.finish().unwrap().into_inner());
    assert_eq!(verdicts(&desk.json("grade week class.zip")), ["student-1 mmmmu"]);
}

#[test]
fn no_name_in_a_zip_leads_out_of_its_students_folder_or_of_the_notes() {
    let desk = desk();
    let inner = zipped(&[("../../student-1/q5.txt", "b")]);
    let files = [("../../student-1/q1.fa", RIGHT.as_bytes()), ("/student-2/a.zip", &inner)];
    desk.write("class.zip", zipped(&files));
    let graded = desk.json("grade week class.zip --feedback a/b/notes");
    assert_eq!(verdicts(&graded), ["student-1 cmmmm", "student-2 mmmmc"]);
    let count = |folder| desk.path(folder).read_dir().unwrap().count();
    assert_eq!(["a", "a/b", "a/b/notes"].map(count), [1, 1, 2]);
}

#[test]
fn what_holds_no_class_is_refused_with_the_cause() {
    let desk: Desk = desk();
    desk.write("class/photo.png", "");
    desk.write("class.zip", "not a zip");
    desk.refuses("grade week class", "photo.png: Not counted.");
    desk.refuses("grade week class.zip", "The zip is damaged");
    desk.refuses("grade week absent", "no such file or folder");
}

#[test]
fn a_drawing_is_an_answer_and_a_report_is_no_rival() {
    let written = |condition: &str, format: &str| {
        desk()
            .ok(&format!("convert cond:{condition}(ab) --alphabet a,b --to min --format {format}"))
    };
    let graded = graded(&[
        ("student-1/q1.dot", written("ends_with", "dot")),
        ("student-2/q1.tex", written("ends_with", "tikz")),
        ("student-3/q1.json", written("ends_with", "json")),
        ("student-4/q1/answer.fa", CONTAINS_AB.to_owned()),
        ("student-4/q1/report.tex", written("ends_with", "tikz")),
        ("student-5/q1/package.json", r#"{"name": "site"}"#.to_owned()),
        ("student-5/q1.tex", "\\section{Answer}\nSee the picture.".to_owned()),
    ]);
    assert_eq!(
        verdicts(&graded),
        [
            "student-1 cmmmm",
            "student-2 cmmmm",
            "student-3 cmmmm",
            "student-4 wmmmm",
            "student-5 mmmmm"
        ]
    );
    assert_eq!(
        graded["unmatched"],
        json!(["student-4/q1/report.tex", "student-5/q1.tex", "student-5/q1/package.json"])
    );
}
