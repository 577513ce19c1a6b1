//! The way back to a platform: its own sheet filled in, and the zip of feedback that it takes.

use super::{CONTAINS_AB, Desk, RIGHT, desk, hand_in};
use serde_json::json;
use std::io::Read;

/// Of the pack's 7 points, the first student earns 2 and the second 1. The third is in no sheet.
fn class(names: [&str; 3]) -> Desk {
    let desk = desk();
    for (name, answer) in names.into_iter().zip([RIGHT, CONTAINS_AB, RIGHT]) {
        desk.write(&format!("class/{name}q1.fa"), answer);
    }
    desk
}

fn moodle_class() -> Desk {
    class([
        "Student_1_41_assignsubmission_file/",
        "João_42_assignsubmission_file_/",
        "Gone_49_assignsubmission_file/",
    ])
}

/// The filled sheet, and what was said.
fn fill(desk: &Desk, sheet: &[u8], options: &str) -> (Vec<u8>, String) {
    desk.write("sheet.csv", sheet);
    let run =
        desk.ateq(format!("grade week class --gradebook sheet.csv -o out.csv {options}").trim());
    assert_eq!(run.status, 0, "{}", run.err);
    assert_eq!(std::fs::read(desk.path("sheet.csv")).unwrap(), sheet);
    (std::fs::read(desk.path("out.csv")).unwrap(), run.err)
}

/// A sheet in which `<1>` and `<2>` stand for the two grades, without them and with them.
fn blank_and_filled(sheet: &str, grades: [&str; 2]) -> [String; 2] {
    [["", ""], grades].map(|[first, second]| sheet.replace("<1>", first).replace("<2>", second))
}

fn zip_names(desk: &Desk, file: &str) -> Vec<String> {
    let mut zip = zip::ZipArchive::new(std::fs::File::open(desk.path(file)).unwrap()).unwrap();
    let name = |index| {
        let (mut member, mut note) = (zip.by_index(index).unwrap(), String::new());
        member.read_to_string(&mut note).unwrap();
        assert!(note.contains(" of 7\n"), "{note}");
        member.name().unwrap().into_owned()
    };
    (0..3).map(name).collect()
}

#[test]
fn a_moodle_worksheet_is_filled_in_its_own_language_and_encoding() {
    let desk = moodle_class();
    let english = "\u{feff}Identifier,\"Full name\",Status,Grade,\"Maximum Grade\",\"Last modified (grade)\"\n\
        \"Participant 42\",João,Submitted,<2>,100.00,-\n\"Participant 43\",\"=Absent, A\",,5.00,100.00,-\n\
        \"Participant 41\",Student_1,Submitted,<1>,100.00,\"Monday, 5 October\"";
    let portuguese = "Identificador,Nome completo,Nota,Nota máxima\r\n\
        Participante 41,Student_1,<1>,\"20,00\"\r\nParticipante 42,João,<2>,\"20,00\"\r\n";
    let german = "ID;Vollständiger Name;Matrikel;Bewertung;Bestwertung;Änderbar\n\
        Teilnehmer/in41;Student_1;7;<1>;14,00;Ja\nTeilnehmer/in42;João;8;<2>;14,00;Ja\n";
    let [blank, filled] = blank_and_filled(english, ["28.57", "14.29"]);
    let (sheet, said) = fill(&desk, blank.as_bytes(), "");
    assert_eq!(String::from_utf8(sheet).unwrap(), filled);
    assert!(
        said.contains("not in the sheet: Gone\n") && said.contains("they were: =Absent, A\n"),
        "{said}"
    );
    let legacy = |text: String| Vec::from_iter(text.chars().map(|c| c as u8));
    for (sheet, grades) in [(portuguese, ["\"5,71\"", "\"2,86\""]), (german, ["4,00", "2,00"])] {
        let [blank, filled] = blank_and_filled(sheet, grades).map(legacy);
        assert_eq!(fill(&desk, &blank, "").0, filled, "{sheet}");
    }
}

#[test]
fn moodle_feedback_is_text_and_spares_the_instructors_own() {
    let desk = moodle_class();
    desk.write("class/Student_1_41_assignsubmission_file/<img src=x>.png", "");
    let sheet = "Identifier,Full name,Grade,Maximum grade,Feedback comments\n\
        Participant 41,Student_1,7.00,7.00,See me\nParticipant 42,João,,7.00,\n";
    let (once, said) = fill(&desk, sheet.as_bytes(), "");
    let text = String::from_utf8(once.clone()).unwrap();
    assert!(
        text.contains("2.00,7.00,\"See me<p>Finite automata<br>Student_1: 2 of 7<br>"),
        "{text}"
    );
    assert!(
        text.contains("&#60;img src=x&#62;") && text.contains("7.00,\"<p>Finite automata<br>João")
    );
    assert!(said.contains("now replaced: Student_1\n"), "{said}");
    assert_eq!(fill(&desk, &once, "").0, once);
}

const CANVAS: &str = "Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (501),Week 10 (502),Current Score\n\
    ,,,,,Manual Posting,,\n    Points Possible,,,,,14.00,\"1,400.00\",(read only)\n\
    \"One, Student 1\",41,007,s1@example.edu,A,<1>,3.00,9.5\n\"Two, Student\",42,8,s2,A,<2>,EX,\n\
    \"Other, Student\",141,9,s3,A,,,\n";

#[test]
fn a_canvas_gradebook_is_filled_in_the_chosen_column_alone() {
    let [blank, filled] = blank_and_filled(CANVAS, ["4.00", "2.00"]);
    let assignment = class(["onestudent1_41_900_", "twostudent_LATE_42_901_", "gone_49_902_"]);
    let quiz = class([
        "one_student_141_question_5_900_",
        "two_student42_question_5_901_",
        "gone49_question_5_902_",
    ]);
    for desk in [&assignment, &quiz] {
        assert_eq!(
            String::from_utf8(fill(desk, blank.as_bytes(), "--column 501").0).unwrap(),
            filled
        );
    }
    let desk = assignment;
    let (sheet, said) = fill(&desk, blank.as_bytes(), "--column week-10");
    assert_eq!(String::from_utf8(sheet).unwrap(), blank.replace("3.00", "400.00"));
    assert!(said.contains("Excused, and left so: twostudent"), "{said}");
    let command = "grade week class --gradebook sheet.csv";
    assert_eq!(desk.ok(&format!("{command} --column 501")), filled);
    desk.refuses(command, "There are Week 1 (501) and Week 10 (502).");
    desk.refuses(&format!("{command} --column Week"), "There is no column Week.");
    desk.refuses(&format!("{command} --column 501 -o ./sheet.csv"), "also read or written");
    let graded = desk.json(&format!("{command} --column 501"));
    assert_eq!(
        json!([graded["results"][5]["platform"], graded["results"][5]["platform_id"]]),
        json!(["canvas", "41"])
    );
    assert_eq!(graded["gradebook"]["not_in_sheet"], json!(["gone"]));
    assert_eq!(graded["gradebook"]["not_handed_in"], json!(["Other, Student"]));
}

#[test]
fn students_without_an_id_are_found_by_name_or_number_but_never_by_a_guess() {
    let desk = class(["7/", "Student Two/", "141/"]);
    let [blank, filled] = blank_and_filled(CANVAS, ["4.00", "2.00"]);
    let (sheet, said) = fill(&desk, blank.as_bytes(), "--column 501");
    assert_eq!(String::from_utf8(sheet).unwrap(), filled);
    assert!(
        said.contains("address: 7; Student Two\n") && said.contains("not in the sheet: 141\n"),
        "{said}"
    );
    desk.write("class/a.toml", hand_in("s1", RIGHT));
    let (sheet, said) = fill(&desk, blank.as_bytes(), "--column 501");
    assert_eq!(String::from_utf8(sheet).unwrap(), blank_and_filled(CANVAS, ["", "2.00"])[1]);
    assert!(said.contains("theirs alone: 7; s1\n"), "{said}");
}

#[test]
fn a_blackboard_sheet_stays_utf_16_with_tabs() {
    let names =
        ["0123", "a_b", "gone"].map(|user| format!("Lab_3_{user}_attempt_2026-10-01-12-30-05_"));
    let desk = class([&names[0], &names[1], &names[2]]);
    let sheet = "\u{feff}\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Total [Total Pts: up to 10 Score] |1\"\t\
        \"Lab_3 [Total Pts: 10 Score] |12345\"\r\n\"Um\"\t\"Ç\"\t\"0123\"\t\"\"\t\"<1>\"\r\n\
        \"Two\"\t\"S\"\t\"A_B\"\t\"\"\t\"<2>\"\r\n";
    let wide = |text: String| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let [blank, filled] = blank_and_filled(sheet, ["2.86", "1.43"]).map(wide);
    assert_eq!(fill(&desk, &blank, "").0, filled);
}

#[test]
fn a_sheet_that_cannot_be_filled_is_refused_with_the_cause() {
    let desk = moodle_class();
    for (sheet, cause) in [
        (
            "student,q1,total\nStudent 1,2,2\nStudent 2,2,2\n",
            "is not an assignment's grading worksheet",
        ),
        ("PK\x03\x04", "save it as CSV"),
        (
            "Identifier,Full name,Grade,Scale\nParticipant 41,A,,\"Fail\nPass\"\n",
            "no maximum in points",
        ),
        (
            "Identifier,Full name,Grade,Maximum grade\nParticipant 7,Gone,,10.00\n",
            "another assignment",
        ),
        (
            "Identifier,Full name,Grade,Maximum grade\nParticipant 41,A,,10\n\"Participant 42,",
            "Line 3",
        ),
    ] {
        desk.write("sheet.csv", sheet);
        desk.refuses("grade week class --gradebook sheet.csv -o out.csv", cause);
    }
    assert!(!desk.path("out.csv").exists());
}

#[test]
fn the_zip_of_feedback_has_the_names_that_each_platform_reads() {
    let moodle = moodle_class();
    moodle.ok("grade week class --feedback notes.zip");
    let folders = [
        "Gone_49_assignsubmission_file",
        "João_42_assignsubmission_file_",
        "Student 1_41_assignsubmission_file",
    ];
    assert_eq!(
        zip_names(&moodle, "notes.zip"),
        folders.map(|folder| format!("{folder}/feedback.txt"))
    );

    let canvas = class(["a_LATE_41_900_", "b_x42_question_5_901_", "c/"]);
    let said = canvas.ateq("grade week class --feedback notes.zip").err;
    assert_eq!(
        zip_names(&canvas, "notes.zip"),
        ["a_41_900_feedback.txt", "bx_42_901_feedback.txt", "c.txt"]
    );
    assert!(said.contains("notes.zip for c. Send them yourself."), "{said}");
}
