//! Kind `text` and `justify`: from the tutor to a person's points.

use super::Desk;
use serde_json::json;

const PACK: &str = r##"format = 1
id = "w"
title = "In words"

[[exercise]]
id = "why"
kind = "text"
title = "Why"
prompt = "Why?"
points = 3
solution = "A model answer."
starter = "# of states: "

[[exercise]]
id = "star"
kind = "regex"
title = "Star"
prompt = "Any number of a."
justify = true
alphabet = ["a"]
reference.regex = "a*"
"##;

/// One student has answered the exam in the tutor, and handed in.
fn class() -> Desk {
    let desk = Desk::new();
    desk.write("w.toml", PACK);
    desk.ok("pack publish w.toml --exam -o exam.toml");
    let exam = desk.read("exam.toml");
    assert!(!exam.contains("model") && exam.contains("# of states"), "{exam}");
    desk.write("first", "answer\n=1+1 <script>\n# \"so\"\x1b[2J\n.\nopen w/star\nanswer a*\n");
    desk.shell("-ec", "mkdir class; ateq --plain --pack exam.toml open why < first");
    let submit = "submit exam.toml --name student-1 -o class/1.toml";
    assert_eq!(desk.json(submit)["unjustified"], json!(["star"]));
    desk.write("second", "justify\nIt repeats a,\nzero or more times.\n.\n");
    desk.shell("-ec", "ateq --plain --pack exam.toml open w/star < second");
    assert_eq!(desk.json(submit)["unjustified"], json!([]));
    desk
}

#[test]
fn what_a_student_wrote_waits_for_a_person_and_stays_text() {
    let desk = class();
    let run = desk.ateq("grade w.toml class --marks m.csv --feedback notes --report r.html");
    assert!(
        run.out.ends_with("student-1,0,1,1\n") && run.err.contains("2 answers wait"),
        "{}",
        run.err
    );
    let [marks, note, report] = ["m.csv", "notes/student-1.txt", "r.html"].map(|it| desk.read(it));
    assert!(
        marks.contains("student-1,why,,,3,0,,\"1.toml\nAnswer: =1+1 <script>\n# \"\"so\"\""),
        "{marks}"
    );
    assert!(note.contains("  > It repeats a,\n  > zero or more times."), "{note}");
    assert!(report.contains("=1+1 &lt;script&gt;") && report.contains("zero or more times."));
    assert!([&marks, &note, &report].iter().all(|text| !text.contains('\x1b')));

    desk.write("m.csv", marks.replace("why,,,", "why,2.5,Good,").replace("star,,,", "star,0.5,,"));
    let results = &desk.json("grade w.toml class --marks m.csv")["results"];
    let values = |at: usize| json!(["verdict", "points", "waiting"].map(|key| &results[at][key]));
    assert_eq!(
        [values(0), values(1)],
        [json!(["pending", 2.5, false]), json!(["correct", 0.5, false])]
    );
    assert_eq!(results[1]["justification"], "It repeats a,\nzero or more times.");
}

#[test]
fn a_justification_is_not_lost_to_a_dropped_line_or_a_poorer_hand_in() {
    let desk = class();
    desk.shell("-ec", "printf 'justify\\nA second thought\\n' | ateq --plain --pack exam.toml");
    let hand_in = desk.ok("submit exam.toml -o -");
    assert!(hand_in.contains("more times.\n\nA second thought"), "{hand_in}");
    desk.save("w/star", "a*");
    desk.refuses("submit exam.toml -o class/1.toml", "has answers to star");
}

#[test]
fn a_text_file_is_an_answer_and_check_cannot_tell() {
    let desk = Desk::new();
    desk.write("w.toml", PACK);
    desk.write("class/student-1/why.md", "long ".repeat(10_000));
    desk.write("class/student-2/why.txt", " \n");
    desk.refuses("--pack w.toml check why class/student-1/why.md", "marked by a person");
    let results = &desk.json("grade w.toml class")["results"];
    assert!(results[0]["text"].as_str().unwrap().ends_with("long  […]"));
    assert_eq!([&results[0]["waiting"], &results[2]["waiting"]], [true, false]);
}
