//! `vary`: a variant for each student, from the author's check to the grades.

use super::{Desk, items, text};
use serde_json::{Value, json};

const PACK: &str = r#"format = 1
id = "v"
title = "Varied"

[[exercise]]
id = "q1"
kind = "regex"
title = "Ends in ${u}"
prompt = "The words that end in ${u} and then ${c}."
vary = { u = ["ab", "ba"], c = ["a", "b"] }
alphabet = ["a", "b"]
reference.condition = "ends_with(${u}${c})"
hints = ["Secret ${u}"]

[[exercise]]
id = "q2"
kind = "words"
ask = "members"
title = "Members"
prompt = "Give ${k} words of G."
vary = { k = [1, 2], rule = ["starts_with(a)", "starts_with(b)"] }
alphabet = ["a", "b"]
inside = "${k}"
given = [{ name = "G", condition = "${rule}" }]
reference.given = "G"
"#;

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("v.toml", PACK);
    desk
}

/// The ending that `q1` asks of this student.
fn ending(desk: &Desk, pack: &str, student: &str) -> String {
    let shown = desk.json(&format!("--pack {pack} show q1 --student {student}"));
    text(&shown["prompt"])[22..].replace(" and then ", "").replace('.', "")
}

/// Works in the tutor under one name, and hands in under another.
fn hand_in(desk: &Desk, pack: &str, shown_to: &str, typed: &str, file: &str) -> String {
    let answer = format!("(a+b)*{}", ending(desk, pack, shown_to));
    desk.write(file, "");
    let script = format!(
        "rm -rf home; printf '{shown_to}\\nanswer {answer}\\n' | ateq --plain --pack {pack} open q1
         ateq submit {pack} --name {typed} -o {file}"
    );
    desk.shell("-ec", &script).out
}

fn of_q1<'a>(graded: &'a Value, student: &str) -> (&'a str, Vec<&'a str>) {
    let is_own = |it: &&Value| it["student"] == student;
    let result = items(&graded["results"]).find(is_own).unwrap();
    let flags = items(&graded["review"]).filter(is_own).map(|flag| text(&flag["reason"]));
    (text(&result["verdict"]), flags.collect())
}

/// The values were worked out by another program, with its own FNV-1a and SplitMix64.
#[test]
fn a_name_always_chooses_the_same_variant_however_it_is_spelt() {
    let desk = desk();
    let endings = (1..=8).map(|number| ending(&desk, "v.toml", &format!("student-{number}")));
    assert_eq!(endings.collect::<Vec<_>>().join(" "), "baa abb abb aba aba baa bab aba");
    for number in 1..=8 {
        let plain = ending(&desk, "v.toml", &format!("student-{number}"));
        assert_eq!(ending(&desk, "v.toml", &format!("STÚDE\u{301}NT\u{a0}{number}")), plain);
    }
    desk.write(
        "turned.toml",
        PACK.replace(r#"u = ["ab", "ba"], c = ["a", "b"]"#, r#"c = ["b", "a"], u = ["ba", "ab"]"#),
    );
    assert_eq!(ending(&desk, "turned.toml", "student-1"), ending(&desk, "v.toml", "student-1"));
}

#[test]
fn nothing_is_shown_or_checked_until_there_is_a_name() {
    let desk = desk();
    for command in ["--pack v.toml show q1", "--pack v.toml check q1 re:a", "pack sheet v.toml"] {
        desk.refuses(command, "--student NAME");
    }
    assert!(desk.ok("--pack v.toml list").contains("Ends in ‹u›"));
    let own = ending(&desk, "v.toml", "student-1");
    let said = desk.shell("-ec", "printf 'student-1\\n' | ateq --plain --pack v.toml").out;
    assert!(said.contains("This is the variant for student-1."), "{said}");
    desk.ok(&format!("--pack v.toml check q1 re:(a+b)*{own}"));
    assert!(desk.ok("pack sheet v.toml").contains(&format!("end in {} and", &own[..2])));
}

#[test]
fn an_answer_is_graded_as_it_was_shown_and_another_name_is_flagged() {
    let desk = desk();
    desk.ok("pack publish v.toml --exam -o exam.toml");
    assert_ne!(ending(&desk, "v.toml", "student-1"), ending(&desk, "v.toml", "other-1"));
    for pack in ["v.toml", "exam.toml"] {
        for (shown_to, typed, flags) in [
            ("STUDENT_1", "Student.1", vec![]),
            ("other-1", "other-1", vec!["other-variant"]),
            ("other-1", "student-1", vec!["other-variant"]),
        ] {
            let said = hand_in(&desk, pack, shown_to, typed, "class/student-1/work.toml");
            assert_eq!(
                said.contains("for another variant"),
                shown_to == "other-1" && typed != "other-1"
            );
            let graded = desk.json("grade v.toml class");
            assert_eq!(
                of_q1(&graded, "student-1"),
                ("correct", flags),
                "{pack} {shown_to} {typed}"
            );
        }
    }
    desk.write("changed.toml", PACK.replace("c = [", "d = [").replace("${c}", "${d}"));
    assert_eq!(of_q1(&desk.json("grade changed.toml class"), "student-1").1, ["unknown-variant"]);
}

#[test]
fn a_justification_without_an_answer_comes_with_the_variant_that_was_shown() {
    let desk = desk();
    desk.write("v.toml", PACK.replace("hints =", "justify = true\nhints ="));
    let script = "mkdir -p class/student-1
        printf 'student-2\\njustify Because.\\n' | ateq --plain --pack v.toml open q1
        ateq submit v.toml --name student-1 -o class/student-1/work.toml";
    desk.shell("-ec", script);
    let graded = desk.json("grade v.toml class");
    assert_eq!(of_q1(&graded, "student-1"), ("missing", vec!["other-variant"]));
    let shown = desk.json("--pack v.toml show q1 --student student-2");
    assert_eq!(graded["results"][0]["variant"], shown["variant"]);
}

#[test]
fn a_loose_file_is_flagged_unless_it_is_right_for_the_gradebooks_name() {
    let desk = desk();
    for (student, answered_for) in [("student-1", "other-1"), ("student-2", "student-2")] {
        let answer = format!("(a+b)*{}", ending(&desk, "v.toml", answered_for));
        desk.write(&format!("class/{student}/q1.re"), answer);
    }
    let graded = desk.json("grade v.toml class --report r.html");
    assert_eq!(of_q1(&graded, "student-1"), ("wrong", vec!["guessed-variant"]));
    assert_eq!(of_q1(&graded, "student-2"), ("correct", vec![]));
    assert!(text(&graded["review"][0]["message"]).contains("It is right for the variant u = "));
    assert!(desk.read("r.html").contains("Variant: u = "));
}

#[test]
fn a_published_pack_shows_each_student_the_same_task_and_an_exam_nothing_more() {
    let desk = desk();
    for rule in ["a", "b"] {
        desk.write(&format!("g-{rule}.re"), format!("{rule}(a+b)*"));
    }
    let from_files = PACK.replace(r#"condition = "${rule}""#, r#"file = "g-${rule}.re""#);
    desk.write(
        "files.toml",
        from_files.replace("starts_with(a)", "a").replace("starts_with(b)", "b"),
    );
    desk.refuses("pack publish files.toml -o g-b.re", "would replace a file of the pack");
    for pack in ["v.toml", "files.toml"] {
        desk.write("out/whole.toml", desk.ok(&format!("pack publish {pack}")));
        let exam = desk.ok("pack publish out/whole.toml --exam");
        assert_eq!(exam, desk.ok(&format!("pack publish {pack} --exam")), "{pack}");
        assert!(
            ["_with", "Secret", "reference"].iter().all(|hidden| !exam.contains(hidden)),
            "{exam}"
        );
        desk.write("out/exam.toml", exam);
        for (student, id) in (1..=4).flat_map(|student| [(student, "q1"), (student, "q2")]) {
            let show = |pack| desk.ok(&format!("--pack {pack} show {id} --student {student}"));
            assert_eq!([show("out/whole.toml"), show("out/exam.toml")], [show(pack), show(pack)]);
        }
    }
}

#[test]
fn every_variant_is_checked() {
    let desk = desk();
    assert_eq!(items(&desk.json("pack check v.toml")["exercises"][0]["variants"]).count(), 4);
    let many = format!("c = {:?}", (0..129).collect::<Vec<_>>());
    for (from, to, fault, variant) in [
        (r#"["a", "b"] }"#, r#"["a", "x"] }"#, "foreign-symbol", json!("u = ab, c = x")),
        (" and then ${c}", "", "unseen-variable", json!(null)),
        ("${u}${c})", "${u}${x})", "unknown-variable", json!(null)),
        (r#"c = ["a", "b"]"#, r#"c = ["a", "a"]"#, "repeated-variant", json!(null)),
        (r#"c = ["a", "b"]"#, "c = []", "bad-values", json!(null)),
        (r#"c = ["a", "b"]"#, &many, "variant-count", json!(null)),
    ] {
        desk.write("bad.toml", PACK.replacen(from, to, 1));
        let checked: Value =
            serde_json::from_str(&desk.ateq("pack check bad.toml --json").out).unwrap();
        let first = &checked["faults"][0];
        assert_eq!((text(&first["fault"]), &first["variant"]), (fault, &variant));
    }
}

#[test]
fn an_exercise_without_vary_keeps_its_dollars_and_braces() {
    let desk = desk();
    let plain = PACK.replace("vary = { u", "# ").replace("${u}${c}", "a");
    desk.write("plain.toml", plain);
    assert_eq!(desk.json("--pack plain.toml show q1")["title"], "Ends in ${u}");
}
