//! The commands' flags, JSON and exit statuses, through the real binary.
#![allow(clippy::unwrap_used)]

#[path = "common/folder.rs"]
mod folder;

use folder::{ATEQ, Folder, Run};
use serde_json::{Value, json};
use std::process::Command;

const FILES: [(&str, &str); 6] = [
    ("ends01.fa", "0 1\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - -\n"),
    ("right.fa", "a b\n-> q0 q1 q0\n* q1 q1 q0\n"),
    ("wrong.fa", "a b\n-> q0 q1 q0\n* q1 q1 q1\n"),
    ("broken.fa", "a b\n-> q0 q1 q0\n* q1 q1 q11\n"),
    ("ab.gr", "S -> aS | bA\nA -> eps\n"),
    (
        "exam.toml",
        "format = 1\nid = 'exam'\ntitle = 'Exam'\nexam = true\n[[exercise]]\nid = 'one'\n\
         kind = 'dfa'\ntitle = 'One'\nprompt = 'End in a.'\nalphabet = ['a', 'b']\n",
    ),
];

/// A folder with the sample files, in which commands are run.
struct Desk(Folder);

impl std::ops::Deref for Desk {
    type Target = Folder;

    fn deref(&self) -> &Folder {
        &self.0
    }
}

impl Desk {
    fn new() -> Desk {
        let desk = Desk(Folder::new());
        FILES.iter().for_each(|(name, text)| desk.write(name, text));
        desk
    }

    /// The arguments are separated by single spaces, so two in a row give an empty one.
    fn run(&self, line: &str) -> Run {
        self.finish(Command::new(ATEQ).args(line.split(' ')))
    }

    fn script(&self, script: &str) -> Run {
        self.shell("-c", script)
    }

    #[track_caller]
    fn out(&self, line: &str, status: i32) -> String {
        let outcome = self.run(line);
        assert_eq!((outcome.status, &*outcome.err), (status, ""), "{line}");
        outcome.out
    }

    /// The one JSON value, which is the same in Portuguese.
    #[track_caller]
    fn json(&self, line: &str, status: i32) -> Value {
        let out = self.out(&format!("{line} --json"), status);
        assert_eq!(self.out(&format!("{line} --json --lang pt"), status), out);
        serde_json::from_str(&out).unwrap()
    }

    /// Asserts that what a command writes has the language of an input.
    #[track_caller]
    fn assert_gives(&self, line: &str, language: &str) -> String {
        let out = self.out(line, 0);
        self.write("result", &out);
        self.out(&format!("equiv result {language}"), 0);
        out
    }
}

#[test]
fn list_has_every_exercise_with_its_status() {
    let desk = Desk::new();
    let list = desk.json("list --pack exam.toml", 0);
    assert_eq!(
        list[0],
        json!({ "id": "exam/one", "kind": "dfa", "title": "One", "status": "new" })
    );
    assert!(list.as_array().unwrap().len() > 150);
    assert!(desk.script("ATEQ_PACKS=$PWD ateq list").out.contains("exam/one"));
}

#[test]
fn show_gives_the_task_or_an_answer_that_check_reads() {
    let desk = Desk::new();
    assert!(desk.out("show chapter/2f", 0).contains("A complete DFA over {a, b}."));
    assert!(desk.out("show chapter/7", 0).contains("\nX1:        # δ*(q0, 0)\n"));
    for id in ["2f", "4", "7", "8a", "8b", "9c", "12", "21"] {
        let checked =
            desk.script(&format!("ateq show chapter/{id} --solution | ateq check chapter/{id} -"));
        assert!(checked.status == 0 && checked.out.contains("Correct"), "{id}: {}", checked.err);
    }
}

#[test]
fn check_gives_the_verdict_and_the_diagnosis() {
    let desk = Desk::new();
    let wrong = json!({
        "exercise": "chapter/2f", "verdict": "wrong", "score": 0.75,
        "wrongly_accepted": ["ab", "aab", "abb"], "wrongly_rejected": [], "violations": [],
        "confusion": { "state": "q1", "words": ["a", "ab"], "suffix": "" }, "fault": null,
        "repair": [{ "state": "q1", "symbol": "b", "to": ["q0"] }],
        "proved": null, "refutation": null,
    });
    assert_eq!(desk.json("check chapter/2f wrong.fa", 1), wrong);
    let right = json!({
        "exercise": "chapter/2f", "verdict": "correct", "score": 1.0,
        "wrongly_accepted": [], "wrongly_rejected": [], "violations": [],
        "confusion": null, "fault": null, "repair": null, "proved": null, "refutation": null,
    });
    assert_eq!(desk.json("check chapter/2f right.fa", 0), right);
    let text = desk.out("check chapter/2f wrong.fa", 1);
    assert!(text.contains("they need different states") && text.contains("Score: 75%."));
}

#[test]
fn a_fault_and_each_sort_of_edit_have_their_own_fields() {
    let desk = Desk::new();
    let report = |table: &str| {
        desk.write("answer.fa", table);
        desk.json("check chapter/2f answer.fa", 1)
    };
    let marked = report("a b\n->* p q p\n* q q p");
    assert_eq!(marked["fault"], json!({ "state": "p", "word": "" }));
    assert_eq!(marked["repair"], json!([{ "state": "p", "final": false }]));
    assert_eq!(report("a b\np q p\n->* q q p")["repair"], json!([{ "initial": "p" }]));
    let partial = report("a b\n-> p q p\n* q q -");
    assert_eq!(partial["violations"], json!(["not-complete"]));
    assert_eq!(
        partial["confusion"],
        json!({ "state": null, "words": ["ab", "aba"], "suffix": "" })
    );
}

#[test]
fn an_exam_withholds_the_verdict_and_the_solution() {
    let desk = Desk::new();
    let [right, wrong] = ["right", "wrong"]
        .map(|it| desk.run(&format!("check exam/one {it}.fa --pack exam.toml --json")));
    assert_eq!((right.status, wrong.status, &right.out), (2, 2, &wrong.out));
    assert_eq!(serde_json::from_str::<Value>(&right.out).unwrap()["verdict"], "withheld");
    assert_eq!(desk.run("show exam/one --solution --pack exam.toml").status, 2);
}

#[test]
fn max_states_also_raises_the_limit_on_an_answer() {
    let desk = Desk::new();
    let line = "check chapter/4 re:a^{50001}";
    assert!(desk.run(line).err.contains("--max-states raises it"));
    assert_eq!(desk.run(&format!("{line} --max-states 200000 --json")).status, 1);
}

#[test]
fn run_traces_each_word_as_far_as_it_is_read() {
    let desk = Desk::new();
    let words = json!({ "words": [
        { "word": "01", "accepted": true, "trace": [["q0"], ["q0", "q1"], ["q0", "q2"]] },
        { "word": "", "accepted": false, "trace": [["q0"]] },
        { "word": "", "accepted": false, "trace": [["q0"]] },
        { "word": "1x0", "accepted": false, "trace": [["q0"], ["q0"]] },
    ] });
    assert_eq!(desk.json("run ends01.fa 01  ε 1x0", 1), words);
    assert!(desk.out("run right.fa ba --trace", 0).contains("q0 ─b→ q0 ─a→ q1"));
    for (word, status, index) in [("01", 0, 0), ("1x0", 1, 3)] {
        assert_eq!(
            desk.json(&format!("steps delta ends01.fa {word}"), status),
            words["words"][index]
        );
    }
}

#[test]
fn equiv_compares_over_the_union_of_the_alphabets() {
    let desk = Desk::new();
    let same = json!({ "equivalent": true, "counterexample": null, "accepted_by": null });
    assert_eq!(desk.json("equiv right.fa cond:ends_with(a)", 0), same);
    let differ =
        |word, by| json!({ "equivalent": false, "counterexample": word, "accepted_by": by });
    assert_eq!(desk.json("equiv right.fa wrong.fa", 1), differ("ab", 2));
    assert_eq!(desk.json("equiv re:a* re:aa*", 1), differ("", 1));
    assert_eq!(desk.json("equiv right.fa cond:ends_with(a) --alphabet c", 1), differ("ca", 2));
    desk.out("equiv re:a+b re:aa*b --plus repeat", 0);
}

#[test]
fn convert_keeps_the_language_in_every_kind_and_format() {
    let desk = Desk::new();
    for to in ["dfa", "complete", "nfa", "min", "regex", "grammar"] {
        let out = desk.assert_gives(&format!("convert re:(ab)*a --to {to}"), "re:a(ba)*");
        assert!(to == "grammar" || !out.contains('ε'), "{out}");
    }
    for format in ["table", "jff"] {
        desk.assert_gives(&format!("convert ends01.fa --format {format}"), "re:(0+1)*01");
    }
    for (format, sign) in [
        ("dot", "digraph"),
        ("tikz", "tikzpicture"),
        ("svg", "<svg"),
        ("markdown", "|---|"),
        ("diagram", "╔"),
    ] {
        assert!(desk.out(&format!("convert ends01.fa --format {format}"), 0).contains(sign));
    }
    let automaton = json!({
        "alphabet": ["a"], "states": ["q0", "q1"], "initial": "q0", "final": ["q1"],
        "transitions": [{ "from": "q0", "symbol": "", "to": "q1" }],
    });
    let out = desk.out("convert re:ε --alphabet a --format json", 0);
    assert_eq!(serde_json::from_str::<Value>(&out).unwrap(), automaton);
    assert_eq!(desk.json("convert ab.gr --to regex", 0), json!({ "expression": "a*b" }));
}

#[test]
fn op_is_right_for_partial_and_nondeterministic_inputs() {
    let desk = Desk::new();
    let cases = [
        ("union re:a re:b re:ab", "re:a+b+ab"),
        ("intersection right.fa re:a(a+b)", "re:aa"),
        ("difference re:a* re:aa*", "re:ε"),
        ("concat ab.gr re:c", "re:a*bc"),
        ("complement ab.gr", "re:a*+a*b(a+b)(a+b)*"),
        ("complement ends01.fa", "cond:not(ends_with(01))"),
        ("star ab.gr", "re:(a*b)*"),
        ("reverse ab.gr --to min", "re:ba*"),
        ("left-quotient re:abb re:a", "re:bb"),
        ("right-quotient re:abb re:b", "re:ab"),
        ("half re:abba+b", "re:ab"),
    ];
    for (line, language) in cases {
        desk.assert_gives(&format!("op {line}"), language);
    }
}

#[test]
fn steps_gives_each_algorithms_summary_and_its_yes_or_no() {
    let desk = Desk::new();
    desk.write("chain.fa", "a\n-> p q\nq r\n* r -\nu u");
    let notable = json!({ "accessible": ["p", "q", "r"], "productive": ["p", "q", "r"], "useful": ["p", "q", "r"], "useless": ["u"] });
    assert_eq!(desk.json("steps apen chain.fa", 0), notable);
    let first = json!([["p", "r"], ["p", "u"], ["q", "r"], ["q", "u"], ["r", "u"]]);
    assert_eq!(desk.json("steps aped chain.fa", 0), json!({ "rounds": [first, [["p", "q"]], []] }));
    assert_eq!(desk.json("steps ateq right.fa wrong.fa", 1)["counterexample"], "ab");
    assert_eq!(
        desk.json("steps derive ab.gr ab", 0),
        json!({ "derivation": ["S", "aS", "abA", "ab"] })
    );
    assert_eq!(desk.json("steps derive ab.gr ba", 1), json!({ "derivation": null }));
    assert_eq!(
        desk.json("steps eliminate re:a|b --plus repeat", 0),
        json!({ "expression": "b|a" })
    );
    let product = desk.json("steps product right.fa wrong.fa --operation difference", 0);
    assert_eq!(product["final"], json!([]));
    for algorithm in ["closure", "remove-epsilon", "subsets", "complete", "minimise", "thompson"] {
        assert!(desk.out(&format!("steps {algorithm} ab.gr --ascii --lang pt"), 0).is_ascii());
    }
}

#[test]
fn practice_prints_the_pack_of_the_exercise_of_that_name() {
    let desk = Desk::new();
    desk.write("practice.toml", desk.out("practice --print --seed 4 --level 3", 0));
    assert_eq!(desk.run("pack check practice.toml").status, 0);
    assert_eq!(desk.out("show 3-4 --pack practice.toml", 0), desk.out("show practice/3-4", 0));
}

#[test]
fn a_mistake_gives_status_two_and_its_reason_on_standard_error_alone() {
    let desk = Desk::new();
    let cases = [
        ("check chapter/2f broken.fa --json", "broken.fa:3"),
        ("check chapter/2f missing.fa", "missing.fa"),
        ("show chaptre/2f", "Did you mean chapter/2f?"),
        ("list --pack right.fa", "right.fa"),
        ("run right.fa", "<WORD>"),
        ("equiv right.fa", "2 values are needed"),
        ("list --json --json", "--json is given twice"),
        ("equiv right.fa re:(a", "bracket"),
        ("convert cond:count(a)==count(b)", "regular"),
        ("convert right.fa --to regex --format svg", "Leave --format out"),
        ("convert right.fa --to minimal", "dfa, complete, nfa, min"),
        ("op star right.fa wrong.fa", "star takes one input"),
        ("steps delta right.fa", "an input and then a word"),
        ("practice --print --level 6", "--level"),
        ("chekc", "Did you mean check?"),
    ];
    for (line, reason) in cases {
        let Run { status, out, err: errors } = desk.run(line);
        assert!(status == 2 && out.is_empty() && errors.contains(reason), "{line}: {errors}");
    }
}

#[test]
fn the_language_comes_from_the_option_or_else_the_locale() {
    let desk = Desk::new();
    let check = "ateq check chapter/2f wrong.fa";
    assert!(desk.script(&format!("LC_ALL=pt_BR.UTF-8 {check}")).out.contains("autômato"));
    assert!(desk.script(&format!("LC_ALL=pt_BR.UTF-8 {check} --lang=pt")).out.contains("autómato"));
    assert!(desk.run("--lang pt chekc").err.starts_with("erro:"));
}

#[test]
fn ascii_covers_prose_pictures_and_json() {
    let desk = Desk::new();
    for line in [
        "list",
        "show chapter/7",
        "convert ends01.fa --format diagram",
        "show chapter/7 --json",
        "--help",
    ] {
        assert!(desk.out(&format!("{line} --ascii --lang pt"), 0).is_ascii(), "{line}");
    }
}

#[test]
fn the_help_fits_eighty_columns_and_the_manual_has_every_command() {
    let desk = Desk::new();
    let commands = [
        "open", "edit", "practice", "list", "show", "check", "run", "equiv", "convert", "op",
        "steps",
    ];
    for lang in ["en", "pt", "pt-BR"] {
        let page = desk.out(&format!("man --lang {lang}"), 0);
        for command in commands {
            let help = desk.out(&format!("{command} --help --lang {lang}"), 0);
            assert!(help.lines().all(|line| line.chars().count() <= 80), "{help}");
            assert!(page.is_ascii() && page.contains(&format!(".SS \\&ateq {command} ")));
        }
    }
    assert!(desk.out("completions bash", 0).contains("--max-states"));
}

#[test]
fn the_examples_of_the_readme_and_the_reference_run() {
    let reference = concat!(include_str!("../README.md"), include_str!("../docs/command-line.md"));
    let desk = Desk::new();
    let blocks: Vec<&str> =
        reference.split("```sh\n").skip(1).flat_map(|rest| rest.split("```").next()).collect();
    assert!(blocks.len() > 5);
    for block in blocks {
        assert_eq!(desk.script(block).err, "", "{block}");
    }
}
