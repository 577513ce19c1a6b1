//! `--marks`: the instructor's own points and comments.

use super::{CONTAINS_AB, Desk, RIGHT, desk};
use serde_json::json;

fn class() -> Desk {
    let desk = desk();
    desk.write("class/Student 1_41_assignsubmission_file/q1.fa", CONTAINS_AB);
    desk.write("class/Student 1_41_assignsubmission_file/q2.re", "(b");
    desk.write("class/=x_42_assignsubmission_file/q1.fa", "junk");
    desk
}

#[test]
fn a_given_mark_and_its_comment_show_everywhere() {
    let desk = class();
    desk.write(
        "m.csv",
        "student,exercise,points,comment\nstudent 1,Q1,1.75,\"<b>Close, but\"\n41,q5,,See me\n",
    );
    let book = desk.ok("grade week class --marks m.csv --feedback notes --report r.html");
    assert!(book.contains("\nStudent 1,1.75,0,0,0,0,1.75\n"), "{book}");
    let note = desk.read("notes/Student-1.txt");
    for part in [
        "Student 1: 1.75 of 7",
        "instructor: 1.75, in place of the automatic 1.",
        "comment: <b>Close, but",
        "See me",
    ] {
        assert!(note.contains(part), "{note}");
    }
    assert!(desk.read("r.html").contains("comment: &lt;b&gt;Close, but"));
    let result = &desk.json("grade week class --marks m.csv")["results"][0];
    let values = ["verdict", "points", "automatic_points", "given_points", "comment"]
        .map(|key| &result[key]);
    assert_eq!(json!(values), json!(["wrong", 1.75, 1.0, 1.75, "<b>Close, but"]));
}

#[test]
fn the_file_is_written_ready_to_fill_in_and_only_ever_grows() {
    let desk = class();
    desk.ok("grade week class --marks m.csv --lang pt");
    let blank = desk.read("m.csv");
    let starts = Vec::from_iter(
        blank.lines().map(|line| line.split(';').take(7).collect::<Vec<_>>().join(";")),
    );
    let header = "\u{feff}estudante;exercício;pontos;comentário;máximo;automático;id";
    assert_eq!(starts, [header, "Student 1;q2;;;1;0;41", "'=x;q1;;;2;0;42"]);

    let filled = blank.replace("q2;;", "q2;0,5;Falta um parêntesis").replace("q1;;", "q1;2;");
    desk.write("m.csv", &filled);
    let book = desk.ok("grade week class --marks m.csv");
    assert!(book.ends_with("Student 1,1,0.5,0,0,0,1.5\n'=x,2,0,0,0,0,2\n"), "{book}");
    assert_eq!(desk.read("m.csv"), filled);

    desk.write("class/Student 1_43_assignsubmission_file/q2.re", "(a");
    let book = desk.ok("grade week class --marks m.csv");
    assert!(book.contains("(41),1,0.5,0,0,0,1.5\nStudent 1 (43),0,0,"), "{book}");
    let added = desk.read("m.csv").strip_prefix(&filled).unwrap().to_owned();
    assert!(
        added.starts_with("Student 1 (43);q2;;;1;0;43;") && added.lines().count() == 1,
        "{added}"
    );
}

#[test]
fn every_mark_that_cannot_be_placed_is_an_error_and_nothing_is_written() {
    let desk = class();
    desk.write("class/Other_44_assignsubmission_file/q1.fa", RIGHT);
    desk.write("class/Other_45_assignsubmission_file/q1.fa", RIGHT);
    let rows = [
        ("Studnet 1,q1,1,", "Did you mean Student 1?"),
        ("Other,q1,1,", "fits Other (44) and Other (45)"),
        ("Student 1,q9,1,", "no exercise \"q9\""),
        ("Student 1,q1,15,", "from 0 to 2"),
        ("Student 1,q2,-1,", "from 0 to 1"),
        ("Student 1,q3,1,5", "quotation marks"),
        ("Student 1,q4,1,good, but", "quotation marks"),
        ("Student 1;q5;1;", "does not separate its cells with \",\""),
        ("Student 1,q1,1,", "same answer as line 5"),
    ];
    desk.write(
        "m.csv",
        format!("student,exercise,points,comment\n{}\nGone,q1,,", rows.map(|it| it.0).join("\n")),
    );
    let run = desk.ateq("grade week class --marks m.csv -o out.csv");
    assert_eq!((run.status, run.err.lines().count()), (2, rows.len()), "{}", run.err);
    for ((line, (_, wanted)), number) in run.err.lines().zip(rows).zip(2..) {
        assert!(line.contains(wanted) && line.contains(&format!("m.csv: Line {number}")), "{line}");
    }
    assert!(!desk.path("out.csv").exists());
    desk.write("m.csv", "something,else\n");
    desk.refuses("grade week class --marks m.csv", "begins with the header");
}
