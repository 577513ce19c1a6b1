//! `pack new`, `check`, `publish`, `sheet` and `schema`, through the real binary.
#![allow(clippy::unwrap_used)]

mod classroom;

use classroom::{Desk, items, text};
use serde_json::{Value, json};
use toml::Table;

const BUILT_IN: [&str; 9] = [
    "start",
    "words",
    "examples",
    "chapter",
    "algorithms",
    "expressions",
    "claims",
    "constructions",
    "regularity",
];

/// Each line that ends in a comment has the faults that the comment names.
const FAULTY: &str = r#"format = 1
id = "faulty"
title = { en = "Faulty" } # untranslated
colour = 1 # unknown-key

[[exercise]] # missing-key
id = "many"
kind = "dfa"
titel = "" # unknown-key
prompt = ""
alphabet = ["a", "b"]
accept = [
  "ab",
  "ba", # contradiction
  "c", # foreign-symbol
]
require.max_states = 1 # unmeetable
reference.regex = "(a+b)*ab"
reference.condition = "ends_with(b)" # disagree
reference.grammar = "S -> cS | a" # foreign-symbol

[[exercise]] # missing-key
id = "Many" # repeated-id
kind = "regex"
prompt = ""
alphabet = ["a"]
given = [{ name = "N", file = "absent.jff" }] # unreadable
reference = { regex = "a*", given = "N" }
starter = "a*a*" # starter-passes

[[exercise]]
id = "cycle"
kind = "proof"
title = ""
prompt = ""
pionts = 2 # unknown-key
step = [{ id = "a", text = "", after = ["b"] }, { id = "b", text = "", after = ["a"] }] # cycle

[[exercise]]
id = "algorithm"
kind = "steps"
title = ""
prompt = ""
algorithm = "delt" # unknown-value
word = "a"

[[exercise]]
id = "kind"
kind = "dfaa" # unknown-value
title = ""
prompt = ""
accept = []
rejct = [] # unknown-key

[[exercise]]
id = "small"
kind = "nfa"
title = ""
prompt = ""
alphabet = ["a"]
reference.regex = "aaa"
require.max_states = 2 # no-model-answer
"#;

#[test]
fn a_new_pack_is_sound_in_every_language_and_never_replaces_one() {
    let desk = Desk::new();
    for lang in ["en", "pt", "pt-BR"] {
        desk.ok(&format!("pack new {lang}/week(3) --lang {lang}"));
        let checked = desk.json(&format!("pack check {lang}/week(3)"));
        assert_eq!(checked["faults"], json!([]));
        assert_eq!(checked["exercises"][0]["id"], "week-3/q1");
    }
    assert!(desk.read("pt-BR/week(3)/pack.toml").contains("Autômatos"));
    assert_eq!(desk.read("en/week(3)/pack.schema.json"), desk.ok("pack schema"));
    desk.refuses("pack new en/week(3)", "already holds");
}

#[test]
fn check_lists_the_minimal_size_and_the_first_words() {
    let desk = Desk::new();
    assert_eq!(
        desk.json("pack check @/pack")["exercises"][3]["language"],
        json!({
            "states": 1,
            "complete_states": 2,
            "accepted": ["", "a", "aa", "aaa", "aaaa"],
            "rejected": ["b", "ab", "ba", "bb", "aab"],
        })
    );
    assert!(desk.ok("pack check @/pack").contains("first words in:  ε, a, aa, aaa, aaaa"));
}

#[test]
fn check_reports_every_fault_at_once_on_its_line_and_nothing_else() {
    let desk = Desk::new();
    desk.write("faulty/pack.toml", FAULTY);
    desk.write("faulty/more.toml", "[[exercise]\n");
    let run = desk.ateq("pack check faulty --json");
    let checked: Value = serde_json::from_str(&run.out).unwrap();
    let found = items(&checked["faults"]).map(|f| (f["line"].as_u64().unwrap(), text(&f["fault"])));
    let marked =
        (1..).zip(FAULTY.lines()).filter_map(|(n, line)| Some((n, line.split_once(" # ")?.1)));
    assert_eq!(found.collect::<Vec<_>>(), marked.chain([(1, "syntax")]).collect::<Vec<_>>());
    assert_eq!(run.status, 1);
    assert!(run.err.contains("disagree on the word b") && run.err.contains("Did you mean points?"));
    assert!(run.err.contains("\"ba\", # contradiction\n   |   ^^^^\n"), "{}", run.err);
    desk.refuses("pack publish faulty", "disagree");
}

#[test]
fn a_missing_translation_alone_leaves_a_pack_sound() {
    let desk = Desk::new();
    desk.ok("pack new week");
    let pack = desk.read("week/pack.toml");
    desk.write("week/pack.toml", pack.replace("title = \"Finite", "title.en = \"Finite"));
    assert_eq!(desk.json("pack check week")["faults"][0]["severity"], "warning");
}

#[test]
fn a_pack_is_named_by_its_path_or_its_id() {
    let desk = Desk::new();
    desk.write("start/student-1/notes.txt", "");
    assert_eq!(desk.json("pack check start")["sound"], true);
    assert_eq!(desk.json("pack check format-1 --pack @/pack")["sound"], true);
    desk.refuses("pack check chaptr", "Did you mean chapter?");
    desk.refuses("pack check ./start", "pack.toml");
}

#[test]
fn a_published_pack_stands_alone_and_asks_the_same() {
    let desk = Desk::new();
    for pack in BUILT_IN.into_iter().chain(["@/pack"]) {
        desk.ok(&format!("pack publish {pack} -o one.toml"));
        let [before, after] =
            [pack, "one.toml"].map(|pack| desk.json(&format!("pack check {pack}")));
        assert_eq!(before, after, "{pack}");
    }
    assert!(!desk.read("one.toml").contains("file ="));
    assert_eq!(
        desk.ok("pack sheet one.toml --solutions"),
        desk.ok("pack sheet @/pack --solutions")
    );
}

fn keys(value: &toml::Value) -> Vec<String> {
    match value {
        toml::Value::Table(table) => table
            .iter()
            .flat_map(|(key, value)| [vec![key.clone()], keys(value)].concat())
            .collect(),
        toml::Value::Array(items) => items.iter().flat_map(keys).collect(),
        _ => Vec::new(),
    }
}

#[test]
fn an_exam_holds_no_answers_and_gives_no_verdicts() {
    let desk = Desk::new();
    let hidden =
        "reference solution hints lesson explanation correct after wrong needless condition";
    for pack in BUILT_IN.into_iter().chain(["@/pack"]) {
        desk.ok(&format!("pack publish {pack} --exam -o exam.toml"));
        let keys = keys(&desk.read("exam.toml").parse::<Table>().unwrap().into());
        assert_eq!(hidden.split(' ').find(|key| keys.iter().any(|k| k == key)), None, "{pack}");
        assert_eq!(desk.json("pack check exam.toml")["faults"], json!([]), "{pack}");
    }
    assert!(!desk.read("exam.toml").contains("SECRET"));
    assert_eq!(desk.ok("pack publish exam.toml --exam"), desk.read("exam.toml"));
    assert!(desk.ok("--pack exam.toml show format-1/even").contains("Yes: ε, aba. No: a."));
    assert!(desk.ateq("--pack exam.toml check format-1/same re:a --json").out.contains("withheld"));
    desk.refuses("pack sheet exam.toml --solutions", "holds no answers");
    desk.refuses("grade exam.toml .", "holds no answers");
}

/// A model answer as a student of the exam gives it: a proof's steps are known only by their texts.
fn exam_answer(desk: &Desk, whole: &toml::Value, exam: &toml::Value, name: &str) -> String {
    let shown = desk.json(&format!("--pack @/pack show {name} --solution"));
    let solution = text(&shown["solution"]);
    let Some(steps) = whole.get("step") else { return solution.to_owned() };
    let step = |steps: &toml::Value, key: &str, value: &toml::Value| {
        steps.as_array().unwrap().iter().find(|step| step[key] == *value).unwrap().clone()
    };
    let number = |id: &str| step(&exam["step"], "text", &step(steps, "id", &id.into())["text"]);
    solution.lines().map(|id| format!("{}\n", number(id)["id"].as_str().unwrap())).collect()
}

#[test]
fn an_exam_answered_rightly_earns_full_marks_against_the_full_pack() {
    let sit = |pack: &str| {
        let desk = Desk::new();
        desk.ok(&format!("pack publish {pack} -o whole.toml"));
        desk.ok(&format!("pack publish {pack} --exam -o exam.toml"));
        let [whole, exam] =
            ["whole.toml", "exam.toml"].map(|f| desk.read(f).parse::<Table>().unwrap());
        let exercises = whole["exercise"].as_array().unwrap();
        for (written, set) in exercises.iter().zip(exam["exercise"].as_array().unwrap()) {
            let [pack, id] = [&whole["id"], &written["id"]].map(|id| id.as_str().unwrap());
            let name = format!("{pack}/{id}");
            desk.save(&name, &exam_answer(&desk, written, set, &name));
        }
        desk.ok("submit exam.toml --name student-1 -o hand-in.toml");
        let graded = desk.json(&format!("grade {pack} hand-in.toml"));
        assert_eq!(items(&graded["results"]).count(), exercises.len());
        assert_eq!(items(&graded["results"]).find(|result| result["verdict"] != "correct"), None);
        assert_eq!(graded["review"], json!([]));
    };
    std::thread::scope(|scope| {
        for pack in BUILT_IN.into_iter().chain(["@/pack"]) {
            scope.spawn(move || sit(pack));
        }
    });
}

#[test]
fn nothing_is_written_over_a_pack_or_into_it() {
    let desk = Desk::new();
    desk.ok("pack new week");
    desk.ok("pack publish week -o one.toml");
    desk.refuses("pack publish one.toml --exam -o ./one.toml", "would replace");
    desk.refuses("pack publish week -o week/exam.toml", "would replace");
    desk.ok("pack sheet week -o week/sheet.html");
    assert!(desk.read("one.toml").contains("reference"));
}

#[test]
fn a_worksheet_has_diagrams_and_shows_answers_only_when_asked() {
    let desk = Desk::new();
    let sheet = desk.ok("pack sheet @/pack");
    assert!(sheet.contains("<svg") && !sheet.contains("SECRET"));
    assert!(desk.ok("pack sheet @/pack --solutions").contains("SECRET: take a zero times."));
    for pack in BUILT_IN {
        let sheet = desk.ok(&format!("pack sheet {pack} --solutions --lang pt"));
        let exercises = items(&desk.json(&format!("pack check {pack}"))["exercises"]).count();
        assert_eq!(sheet.matches("<h3>Resposta modelo").count(), exercises, "{pack}");
    }
}

#[test]
fn an_authors_text_stays_text_in_a_worksheet() {
    let desk = Desk::new();
    desk.ok("pack new week");
    desk.write("week/pack.toml", desk.read("week/pack.toml").replace("Finite", "<b>|w| < 3 &"));
    assert!(desk.ok("pack sheet week").contains("<h1>&lt;b&gt;|w| &lt; 3 &amp; automata</h1>"));
}
