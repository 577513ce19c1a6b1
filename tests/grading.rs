//! `submit` and `grade`, through the real binary, on made-up classes.
#![allow(clippy::unwrap_used)]

mod classroom;
#[path = "classroom/intake.rs"]
mod intake;
#[path = "classroom/lost_work.rs"]
mod lost_work;
#[path = "classroom/marks.rs"]
mod marks;
#[path = "classroom/math.rs"]
mod math;
#[path = "classroom/owners.rs"]
mod owners;
#[path = "classroom/platform_sheets.rs"]
mod platform_sheets;
#[path = "classroom/variants.rs"]
mod variants;
#[path = "classroom/written.rs"]
mod written;

use classroom::{Desk, items, text};
use serde_json::{Value, json};

/// Answers to `q1` of a new pack: the words that end in ab.
const RIGHT: &str = "a b\n-> q0 q1 q0\nq1 q1 q2\n* q2 q1 q0\n";
const CONTAINS_AB: &str = "a b\n-> q0 q1 q0\nq1 q1 q2\n* q2 q2 q2\n";
const ENDS_IN_B: &str = "a b\n-> q0 q0 q1\n* q1 q0 q1\n";

/// A desk with the pack `week`, whose exercises are `q1` to `q5`.
fn desk() -> Desk {
    let desk = Desk::new();
    desk.ok("pack new week");
    desk
}

fn hand_in(student: &str, answer: &str) -> String {
    toml::toml! { format = 1  pack = "week"  student = student  answers = { q1 = answer } }
        .to_string()
}

#[test]
fn a_hand_in_holds_the_answers_and_names_what_is_unanswered() {
    let desk = desk();
    desk.save("week/q1", RIGHT);
    desk.save("week/q4", "in:\nout:\n");
    let said = desk.ok("submit week --name student-1");
    assert!(said.contains("Still unanswered: q2, q3, q4 and q5."), "{said}");
    assert_eq!(desk.read("week-student-1.toml"), hand_in("student-1", RIGHT));
}

#[test]
fn a_given_name_is_remembered_and_a_login_name_is_pointed_out() {
    let desk = desk();
    assert!(desk.ateq("submit week").err.contains("login name, login-1"));
    assert_eq!(desk.json("submit week --name ../student/2")["file"], "week-student-2.toml");
    assert_eq!(desk.json("submit week")["student"], "../student/2");
}

#[test]
fn saved_work_that_cannot_be_read_is_told_to_the_student_and_the_grader() {
    let desk = desk();
    desk.write("home/work/week/q2.toml", "format = 1\nanswer = \"");
    let run = desk.ateq("submit week --name student-1 -o hand-in.toml");
    assert!(run.status == 1 && run.err.contains("work on q2 could not be read"), "{}", run.err);
    assert_eq!(desk.json("grade week hand-in.toml")["results"][1]["verdict"], "unreadable");
}

#[test]
fn a_pack_and_a_hand_in_of_format_1_still_open() {
    let graded = Desk::new().json("grade @/pack @/hand-ins");
    let verdicts: Vec<_> =
        items(&graded["results"]).map(|result| text(&result["verdict"])).collect();
    assert_eq!(
        verdicts,
        [["correct"; 10].as_slice(), &["unreadable", "correct", "wrong"]].concat()
    );
}

#[test]
fn a_result_is_what_check_gives_and_no_stored_verdict_is_believed() {
    let desk = desk();
    desk.write("q1.fa", CONTAINS_AB);
    desk.write(
        "class/a.toml",
        format!("verdict = \"correct\"\n{}", hand_in("student-1", CONTAINS_AB)),
    );
    let checked: Value =
        serde_json::from_str(&desk.ateq("--pack week check week/q1 q1.fa --json").out).unwrap();
    let graded = desk.json("grade week class");
    for (key, value) in checked.as_object().unwrap() {
        assert_eq!(&graded["results"][0][key], value, "{key}");
        assert!(graded["results"][1].get(key).is_some(), "a missing answer has no {key}");
    }
    assert_eq!(graded["results"][0]["points"], 2.0 * checked["score"].as_f64().unwrap());
    assert_eq!(graded, desk.json("grade week class --lang pt"));
}

#[test]
fn the_gradebook_opens_rightly_in_a_spreadsheet_of_either_language() {
    let desk = desk();
    desk.write(
        "week/pack.toml",
        desk.read("week/pack.toml").replacen("points = 2", "points = 2.5", 1),
    );
    for (file, name) in ["student-10", "=1+1", "student-2; \"ç\"", "-x\u{1b}[2J"].iter().enumerate()
    {
        desk.write(&format!("class/{file}.toml"), hand_in(name, RIGHT));
    }
    let names = ["'=1+1", "\"student-2; \"\"ç\"\"\"", "student-10", "'-x [2J"];
    let book = |header: &str, row: &str| {
        names
            .iter()
            .fold(format!("\u{feff}{header}\n"), |book, name| format!("{book}{name}{row}\n"))
    };
    assert_eq!(
        desk.ok("grade week class"),
        book("student,q1,q2,q3,q4,q5,total", ",2.5,0,0,0,0,2.5")
    );
    desk.ok("grade week class --lang pt -o book.csv");
    assert_eq!(desk.read("book.csv"), book("estudante;q1;q2;q3;q4;q5;total", ";2,5;0;0;0;0;2,5"));
}

#[test]
fn each_student_gets_a_note_of_their_own_inside_the_folder() {
    let desk = desk();
    for (file, name) in ["../student-1", "Student 1", "/"].iter().enumerate() {
        desk.write(&format!("class/{file}.toml"), hand_in(name, ENDS_IN_B));
    }
    desk.ok("grade week class --feedback out/notes");
    let names = desk.path("out/notes").read_dir().unwrap().map(|entry| entry.unwrap().file_name());
    let mut names: Vec<_> = names.collect();
    names.sort();
    assert_eq!(names, ["Student-1.2.txt", "_.txt", "student-1.txt"]);
    let note = desk.read("out/notes/student-1.txt");
    for part in
        ["accepts b, bb", "Score: ", "q2  An even number of a: 0 of 1\n  No answer was found."]
    {
        assert!(note.contains(part), "{note}");
    }
}

#[test]
fn the_report_groups_wrong_answers_by_language_and_keeps_text_as_text() {
    let desk = desk();
    let renamed = "b a\n-> <img> <img> y\ny z y\n* z w z\n* w w w\n";
    let answers = [ENDS_IN_B, CONTAINS_AB, renamed, RIGHT, "a b\n->* <script> <script> <script>\n"];
    for (number, answer) in answers.iter().enumerate() {
        desk.write(
            &format!("class/{number}.toml"),
            hand_in(&format!("<i>student-{number}"), answer),
        );
    }
    desk.write("class/<u>.pdf", "");
    desk.ok("grade week class --report report.html");
    let page = desk.read("report.html");
    let groups: Vec<&str> = page.split("<div class=\"group\">").skip(1).collect();
    assert_eq!(groups.len(), 3);
    assert!(groups[0].contains("2 students") && groups[0].contains("accepts aba"), "{}", groups[0]);
    assert!(groups.iter().all(|group| group.contains("<svg")));
    assert_eq!(["<img", "<script", "<i>", "<u>"].iter().find(|tag| page.contains(**tag)), None);
}

#[test]
fn gradescope_gets_one_students_results_however_the_files_lie() {
    let desk = desk();
    desk.write("submission/a/q1.fa", RIGHT);
    desk.write("submission/b/q2.re", "b*");
    desk.write("submission/photo.png", "");
    let results: Value =
        serde_json::from_str(&desk.ok("grade week submission --gradescope")).unwrap();
    let tests = || items(&results["tests"]);
    assert_eq!(results["score"], tests().map(|test| test["score"].as_f64().unwrap()).sum::<f64>());
    assert_eq!(json!([tests().count(), results["tests"][0]["max_score"]]), json!([5, 2.0]));
    assert_eq!(tests().filter(|test| test["status"] == "passed").count(), 1);
    assert!(text(&results["tests"][1]["output"]).contains("misses aa"));
    assert!(text(&results["output"]).contains("photo.png"));
}

#[test]
fn the_instructors_guide_leads_to_the_gradebook_that_it_shows() {
    let (desk, guide) = (Desk::new(), include_str!("../docs/instructors.md"));
    let blocks = |language: &str| -> String {
        guide.split("```").filter_map(|block| block.strip_prefix(language)).collect()
    };
    let run = desk.shell("-ec", &blocks("sh\n"));
    assert_eq!(run.status, 0, "{}", run.err);
    assert_eq!(desk.read("grades.csv"), format!("\u{feff}{}", blocks("csv\n")));
    assert!(desk.read("upload.csv").contains("Participant 42,student-2,4.29,20.00"));
    let printed = [run.out, run.err, desk.read("notes/student-2.txt")].concat();
    assert_eq!(blocks("text\n").lines().find(|line| !printed.contains(line)), None, "{printed}");
}
