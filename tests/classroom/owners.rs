//! Work that could go to the wrong student, and guesses that could earn marks.

use super::intake::{graded, review, verdicts, zipped};
use super::{CONTAINS_AB, RIGHT, desk, hand_in, items, text};
use serde_json::{Value, json};

fn platform_ids(graded: &Value) -> Vec<&str> {
    items(&graded["results"]).step_by(5).map(|result| text(&result["platform_id"])).collect()
}

fn receipt(user: &str, typed: &str) -> String {
    format!(
        "Name: A Student ({user})\nAssignment: Lab_3\n\nSubmission Field:\n{typed}\n\n\
         Comments:\nThere are no student comments for this assignment.\n\nFiles:\n"
    )
}

#[test]
fn blackboard_names_its_students_whatever_the_assignment_is_called() {
    for (assignment, word) in
        [("Lab_3", "attempt"), ("Homework 1", "attempt"), ("T_1_2", "tentativa")]
    {
        let name = |user, end| format!("{assignment}_{user}_{word}_2026-10-01-12-30-05{end}");
        let names = [name("1234", "_q1.fa"), name("a_b", "_q5.txt"), name("cd", "_all.zip")];
        let inner = zipped(&[("q1.fa", CONTAINS_AB)]);
        let graded =
            graded(&[(&*names[0], RIGHT.as_bytes()), (&names[1], b"b"), (&names[2], &inner)]);
        assert_eq!(verdicts(&graded), ["1234 cmmmm", "a_b mmmmc", "cd wmmmm"], "{assignment}");
        assert_eq!(platform_ids(&graded), ["1234", "a_b", "cd"]);
        assert_eq!(graded["review"], json!([]));
    }
}

#[test]
fn a_receipt_tells_the_user_and_is_listed_only_if_it_may_hold_an_answer() {
    let nothing = "There is no student submission text data for this assignment.";
    let graded = graded(&[
        ("Lab_3_s_1_attempt_2026-10-01-12-30-05.txt", &*receipt("s_1", nothing)),
        ("Lab_3_s_1_attempt_2026-10-01-12-30-05_q1.fa", RIGHT),
        ("Lab_3_s_2_attempt_2026-10-01-12-30-06.txt", &receipt("s_2", "q5 is b")),
        ("Lab_3_s_2_attempt_2026-10-01-12-30-06_q1.fa", RIGHT),
        ("Lab_3_s_3_attempt_2026-10-01-12-30-07.txt", "Nome: Um Estudante (s_3)\n"),
    ]);
    assert_eq!(verdicts(&graded), ["s_1 cmmmm", "s_2 cmmmm", "s_3 mmmmm"]);
    assert_eq!(
        Vec::from_iter(items(&graded["review"]).map(|it| text(&it["student"]))),
        ["s_2", "s_3"]
    );
}

#[test]
fn a_canvas_quiz_neither_splits_a_student_nor_merges_namesakes() {
    let graded = graded(&[
        ("one_student41_question_555_900_q1.fa", RIGHT),
        ("one_student41_question_556_901_q5.txt", "b"),
        ("one_student42_question_555_902_q1.fa", CONTAINS_AB),
        ("onestudent_42_903_q5.txt", "b"),
    ]);
    assert_eq!(verdicts(&graded), ["one_student (41) cmmmc", "one_student (42) wmmmc"]);
    assert_eq!(platform_ids(&graded), ["41", "42"]);
}

#[test]
fn the_name_of_a_file_cannot_put_it_in_another_students_hands() {
    let graded = graded(&[
        ("a_41_900_q1.fa", RIGHT),
        ("b_42_901_x_a_attempt_2026-10-01-12-30-05_q1.fa", RIGHT),
        ("c_43_902_a_41_assignsubmission_file_q1.fa", RIGHT),
    ]);
    assert_eq!(verdicts(&graded), ["a cmmmm", "b cmmmm", "c cmmmm"]);
}

#[test]
fn work_that_is_merged_or_split_by_a_name_alone_is_flagged() {
    let other = hand_in("Student 1", "b").replace("q1", "q5");
    let graded = graded(&[
        ("a.toml", hand_in("Student 1", RIGHT)),
        ("b.toml", other),
        ("c.toml", hand_in("Student 2", RIGHT)),
        ("student-2/q5.txt", "b".to_owned()),
    ]);
    assert_eq!(verdicts(&graded), ["Student 1 cmmmc", "Student 2 cmmmm", "student-2 mmmmc"]);
    let wanted = [
        "Student 1 merged a.toml",
        "Student 2 shared-name c.toml",
        "student-2 shared-name student-2",
    ];
    assert_eq!(review(&graded), wanted);
}

#[test]
fn a_shared_drive_has_a_student_for_each_name() {
    for folder in ["", "Week 3/"] {
        let (inner, typed) = (zipped(&[("q1.fa", RIGHT)]), hand_in("s4", RIGHT));
        let files: [(&str, &[u8]); 6] = [
            ("q1 - Student One.fa", RIGHT.as_bytes()),
            ("q5 - Student One(1).txt", b"b"),
            ("q1 - Student Two.fa", CONTAINS_AB.as_bytes()),
            ("photo - Student Two.png", b""),
            ("all - Student Three.zip", &inner),
            ("week-s4 - Student Four.toml", typed.as_bytes()),
        ];
        let names = files.map(|(name, _)| format!("{folder}{name}"));
        let graded =
            graded(&Vec::from_iter(names.iter().zip(files).map(|(name, it)| (&**name, it.1))));
        let wanted = ["Four cmmmm", "One cmmmc", "Three cmmmm", "Two wmmmm"];
        assert_eq!(verdicts(&graded), wanted.map(|row| format!("Student {row}")));
        assert_eq!(graded["unmatched"], json!([names[3]]));
    }
    let after_id = graded(&[("q1_first-student.fa", RIGHT), ("q1_other-student.fa", CONTAINS_AB)]);
    assert_eq!(verdicts(&after_id), ["first-student cmmmm", "other-student wmmmm"]);
}

#[test]
fn versions_of_one_students_work_are_not_students() {
    let files =
        [("q1 - Copy.fa", CONTAINS_AB), ("q1 - final.fa", RIGHT), ("q5 - the empty word.txt", "b")];
    assert_eq!(verdicts(&graded(&files)), ["class cmmmc"]);
    let in_folders = graded(&[
        ("s1/v1/q1.fa", CONTAINS_AB),
        ("s1/v2/q1.fa", RIGHT),
        ("s2/monday/q1.fa", CONTAINS_AB),
        ("s2/friday/q1.fa", RIGHT),
        ("s3/q1 - by hand.fa", CONTAINS_AB),
        ("s3/q1 - from class.fa", RIGHT),
    ]);
    assert_eq!(verdicts(&in_folders), ["s1 cmmmm", "s2 cmmmm", "s3 cmmmm"]);
    let zip = zipped(&[("q1.fa", RIGHT)]);
    let mut files = Vec::from_iter(
        ["s1/x.zip", "s1/y.zip", "s1/z.zip", "s2/a.zip", "s2/b.zip"].map(|it| (it, &zip[..])),
    );
    assert_eq!(verdicts(&graded(&files)), ["s1 cmmmm", "s2 cmmmm"]);
    files.splice(3.., [("s2/q1.fa", RIGHT.as_bytes())]);
    assert_eq!(verdicts(&graded(&files)), ["s1 cmmmm", "s2 cmmmm"]);
    let guesses = [("s1/a_q5.txt", "a"), ("s1/b_q5.txt", "b"), ("s1/q5 - option c.txt", "c")];
    assert_eq!(verdicts(&graded(&guesses)), ["s1 mmmmu"]);
}

#[test]
fn the_instructors_folders_are_not_students_and_hide_none() {
    for (class, other) in [("students", "tests"), ("hw", "tests"), ("alunos", "scripts and notes")]
    {
        let names =
            [format!("{class}/s1/q1.fa"), format!("{class}/s2/q1.fa"), format!("{other}/q1.fa")];
        let graded = graded(&[(&*names[0], RIGHT), (&names[1], CONTAINS_AB), (&names[2], RIGHT)]);
        assert_eq!(verdicts(&graded)[..2], ["s1 cmmmm", "s2 wmmmm"], "{class}");
        if other == "tests" {
            assert_eq!(review(&graded), ["- unmatched tests/q1.fa"]);
        }
    }
}

#[test]
fn sections_are_graded_together_and_their_namesakes_kept_apart() {
    let files = ["A/s1/q1.fa", "A/s2/q1.fa", "B/s2/q1.fa", "B/s3/q1.fa"].map(|name| (name, RIGHT));
    let by_folder = graded(&files);
    assert_eq!(verdicts(&by_folder), ["s1 cmmmm", "s2 (A) cmmmm", "s2 (B) cmmmm", "s3 cmmmm"]);
    assert_eq!(review(&by_folder)[..2], ["- guessed-class-folder A/", "- guessed-class-folder B/"]);
    let first = zipped(&[("a_41_900_q1.fa", RIGHT), ("b_42_901_q1.fa", RIGHT)]);
    let second = zipped(&[("c_43_902_q1.fa", RIGHT), ("a_41_903_q5.txt", "b")]);
    let downloads = graded(&[("1.zip", first), ("2.zip", second)]);
    assert_eq!(verdicts(&downloads), ["a cmmmc", "b cmmmm", "c cmmmm"]);
}

#[test]
fn a_class_in_a_zip_is_seen_with_one_student_or_with_all_its_work_in_zips() {
    let canvas = zipped(&[("a_41_900_q1.fa", RIGHT)]);
    assert_eq!(verdicts(&graded(&[("download.zip", canvas)])), ["a cmmmm"]);
    let own = zipped(&[("q1.fa", RIGHT)]);
    let folders = zipped(&[("s1/all.zip", &*own), ("s2/q1.fa", RIGHT.as_bytes())]);
    assert_eq!(verdicts(&graded(&[("download.zip", folders)])), ["s1 cmmmm", "s2 cmmmm"]);
    let by_chance = graded(&[("s1/hw_1_2_q1.fa", RIGHT), ("s2/hw_3_4_q1.fa", RIGHT)]);
    assert_eq!(verdicts(&by_chance), ["s1 cmmmm", "s2 cmmmm"]);
}

#[test]
fn a_repository_holds_no_answers_but_the_students() {
    let desk = desk();
    let pack = desk
        .read("week/pack.toml")
        .replace("reference.regex = \"(b + ab*a)*\"", "reference.file = \"q2.re\"");
    for folder in ["week", "repos/hw-s1/week", "repos/hw-s2"] {
        desk.write(&format!("{folder}/pack.toml"), &pack);
        desk.write(&format!("{folder}/q2.re"), "(b+ab*a)*");
    }
    for file in ["README.md", ".gitignore", ".github/workflows/q1.txt", ".git/q5"] {
        desk.write(&format!("repos/hw-s1/{file}"), "b");
        desk.write(&format!("repos/hw-s3/{file}"), "b");
    }
    desk.write("repos/hw-s1/q1.fa", RIGHT);
    desk.write("repos/hw-s2/q2.re", "(ab*a+b)*");
    let graded = desk.json("grade week repos");
    assert_eq!(verdicts(&graded), ["hw-s1 cmmmm", "hw-s2 mcmmm", "hw-s3 mmmmm"]);
    assert_eq!(review(&graded), ["hw-s1 unmatched hw-s1/week/q2.re"]);
}

#[test]
fn guesses_at_an_option_or_a_word_earn_nothing() {
    let graded = graded(&[
        ("s1/q5.txt", "a"),
        ("s1/q5 (1).txt", "b"),
        ("s2/q4.txt", "in: a aba\nout: b bb"),
        ("s2/q4 (1).txt", "in: b bb\nout: a aba"),
        ("s3/q5.txt", "b"),
        ("s3/q5 (1).txt", "(B)"),
        ("s3/q5 notes.txt", "Since nothing is read, it stays."),
        ("s3/q5 (2).txt", ""),
    ]);
    assert_eq!(verdicts(&graded), ["s1 mmmmu", "s2 mmmum", "s3 mmmmc"]);
    assert_eq!(
        json!([graded["results"][4]["points"], graded["results"][8]["points"]]),
        json!([0.0, 0.0])
    );
    assert_eq!(review(&graded)[0], "s1 rivals s1/q5 (1).txt");
    assert!(text(&graded["review"][0]["message"]).contains("none counted"));
}

#[test]
fn the_latest_guess_counts_where_the_platform_tells_which_it_is() {
    let canvas = [
        ("a_41_99_q5.txt", "b"),
        ("a_41_100_q5-1.txt", "a"),
        ("b_42_7_q5.txt", "a"),
        ("b_42_8_q5-1.txt", "b"),
    ];
    assert_eq!(verdicts(&graded(&canvas)), ["a mmmmw", "b mmmmc"]);
    let blackboard = graded(&[
        ("T_a_attempt_2026-10-01-09-00-00_q5.txt", "b"),
        ("T_a_attempt_2026-10-02-08-00-00_q5.txt", "a"),
        ("T_b_attempt_2026-10-01-09-00-00_q5.txt", "b"),
        ("T_b_attempt_2026-10-01-09-00-00_q5 (1).txt", "a"),
    ]);
    assert_eq!(verdicts(&blackboard), ["a mmmmw", "b mmmmu"]);
    assert!(text(&blackboard["review"][0]["message"]).contains("the latest of several"));
}
