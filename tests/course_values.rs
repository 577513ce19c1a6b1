//! The values that the course works out come out of the command line, and out of the model answers of pack `examples`.

#![allow(clippy::unwrap_used)]

use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Output};

use serde_json::{Value, json};
use tempfile::{NamedTempFile, TempDir};

const N: &str = "ε 0 1
    -> q0  -   q1  -
       q1  q2  -   q1
       q2  -   q3  -
       q3  q4  -   q3
     * q4  q1  -   -";

/// The automata of exercise 11, each with the number of subsets that it reaches, ∅ aside.
const ELEVEN: [(&str, &str, usize); 6] = [
    ("11a", "0 1 \n -> p {p,q} p \n q {r,s} t \n r {p,r} t \n * s - - \n * t - -", 4),
    ("11b", "0 1 \n -> p {p,q} {p,r} \n q {r,s} - \n r {p,r} - \n * s p q", 5),
    ("11c", "a b \n -> p q p \n q s {r,s} \n r {p,r} s \n * s - -", 9),
    ("11d", "ε a \n -> p - q \n * q r - \n r p -", 2),
    ("11e", "ε 0 1 \n ->* p r - q \n q - {p,r} r \n r - - -", 3),
    ("11f", "ε 0 1 \n -> p q q - \n * q r {p,r} {q,r} \n r - r q", 2),
];

const TWELVE: &str = "ε a b
    -> p  q  r  -
       q  -  -  {q,s}
       r  s  r  -
     * s  -  p  -";

const EVEN_EVEN: &str = "0 1
    ->* q0  q2  q1
        q1  q3  q0
        q2  q0  q3
        q3  q1  q2";

const ENDS_IN_01: &str = "0 1
    -> q0  {q0,q1}  q0
       q1  -        q2
     * q2  -        -";

const DECIMAL: &str = "ε +,- . 0-9
    -> q0  q1  q1  -   -
       q1  -   -   q2  {q1,q4}
       q2  -   -   -   q3
       q3  q5  -   -   q3
       q4  -   -   q3  -
     * q5  -   -   -   -";

const TWO_BRANCHES: &str = "ε a b c
    -> qin  {q1,q3}  -   -   -
       q1   -        q2  q1  q1
       q2   q5       q1  q2  q2
       q3   q4       q3  q3  {q3,q4}
       q4   -        -   -   q5
     * q5   -        -   -   -";

const THREE_ENDINGS: &str = "ε a b c
    -> q0  {q1,q2,q4}  q0  q0  q0
       q1  -           qf  -   -
       q2  -           -   q3  -
       q3  -           -   qf  -
       q4  -           -   -   q5
       q5  -           -   -   q6
       q6  -           -   -   qf
     * qf  -           -   -   -";

#[test]
fn the_automata_of_exercise_11_reach_the_stated_numbers_of_subsets() {
    let ateq = Ateq::new();
    for (id, table, subsets) in ELEVEN {
        assert_eq!(ateq.subsets(&ateq.file(table)), subsets, "{id}");
    }
}

#[test]
fn the_subsets_of_exercise_11_solve_it() {
    let ateq = Ateq::new();
    for (id, table, _) in ELEVEN {
        let dfa = ateq.result(&["convert", &ateq.file(table), "--to", "dfa"]);
        assert_eq!(
            ateq.json(&["check", &format!("chapter/{id}"), &dfa, "--json"])["verdict"],
            "correct",
            "{id}"
        );
    }
}

#[test]
fn exercise_12_reaches_four_sets_and_the_empty_one() {
    let ateq = Ateq::new();
    let nfa = ateq.file(TWELVE);
    assert_eq!(ateq.subsets(&nfa), 4);
    assert_eq!(ateq.states(&nfa, "complete"), 5);
    assert_eq!(ateq.subsets(&ateq.solution("chapter/12")), 4);
}

#[test]
fn n_rejects_the_empty_word_and_all_that_starts_with_1() {
    let ateq = Ateq::new();
    let n = ateq.file(N);
    assert!(!ateq.accepts(&n, ""));
    ateq.assert_equivalent(&ateq.result(&["op", "intersection", &n, "re:1(0+1)*"]), "re:∅");
}

#[test]
fn n_has_the_stated_language_and_accepts_0101() {
    let ateq = Ateq::new();
    let n = ateq.file(N);
    ateq.assert_equivalent(&n, "re:01*0(0+1)*");
    assert_eq!(ateq.trace(&n, "0101"), "{q0} {q1,q2} {q1,q2} {q1,q2,q3,q4} {q1,q2,q3,q4}");
    assert!(ateq.accepts(&n, "0101"));
}

#[test]
fn comments_take_four_states_when_either_closer_ends_either_kind() {
    let ateq = Ateq::new();
    let comments = ateq.solution("examples/comments");
    assert_eq!(ateq.states(&comments, "min"), 4);
    assert!(ateq.accepts(&comments, "(*x}") && ateq.accepts(&comments, "{x*)"));
    assert!(!ateq.accepts(&comments, "(*)"));
}

#[test]
fn containing_01_takes_three_states_and_containing_001_four() {
    let ateq = Ateq::new();
    assert_eq!(ateq.states("re:(0+1)*01(0+1)*", "min"), 3);
    assert_eq!(ateq.states("re:(0+1)*001(0+1)*", "min"), 4);
}

#[test]
fn the_parity_automaton_returns_to_its_start_on_110101() {
    let ateq = Ateq::new();
    let trace = "{q0} {q1} {q0} {q2} {q3} {q1} {q0}";
    assert_eq!(ateq.trace(&ateq.file(EVEN_EVEN), "110101"), trace);
    assert_eq!(ateq.sets_in_solution("examples/even-even-run"), trace);
}

#[test]
fn even_and_odd_ones_differ_only_in_the_accepting_state() {
    let ateq = Ateq::new();
    let course = ateq.automaton(&ateq.file(EVEN_EVEN));
    for (exercise, accepting) in [("examples/even-even", "q0"), ("examples/even-odd", "q1")] {
        let answer = ateq.automaton(&ateq.solution(exercise));
        assert_eq!(answer["transitions"], course["transitions"]);
        assert_eq!(answer["final"], json!([accepting]));
    }
}

#[test]
fn the_five_remainders_accept_the_empty_word_and_leading_zeros() {
    let ateq = Ateq::new();
    let remainders = ateq.solution("examples/multiples-of-5");
    assert_eq!(ateq.states(&remainders, "min"), 5);
    assert!(ateq.accepts(&remainders, "") && ateq.accepts(&remainders, "00101"));
}

#[test]
fn multiples_of_5_that_start_with_1_take_six_states_and_a_trap() {
    let ateq = Ateq::new();
    let strict = ateq.result(&[
        "op",
        "intersection",
        &ateq.solution("examples/multiples-of-5"),
        "re:1(0+1)*",
    ]);
    assert_eq!(ateq.states(&strict, "min"), 6);
    assert_eq!(ateq.states(&ateq.result(&["convert", &strict, "--to", "min"]), "complete"), 7);
    ateq.assert_equivalent(&strict, &ateq.solution("examples/multiples-of-5-strict"));
}

#[test]
fn swapping_the_marks_of_a_partial_dfa_misses_the_complement() {
    let ateq = Ateq::new();
    let swapped = ateq.file("0 1 \n ->* q0 q0 q1 \n q1 - -");
    let complement =
        ateq.result(&["op", "complement", &ateq.file("0 1 \n -> q0 q0 q1 \n * q1 - -")]);
    ateq.assert_equivalent(&swapped, "re:0*");
    ateq.assert_equivalent(&complement, &ateq.solution("examples/not-zeros-one"));
    let difference = ateq.json(&["equiv", &swapped, &complement, "--json"]);
    assert_eq!(
        (&difference["counterexample"], &difference["accepted_by"]),
        (&json!("10"), &json!(2))
    );
}

#[test]
fn swapping_the_marks_of_the_complete_nfa_for_a_last_1_gives_every_word() {
    let ateq = Ateq::new();
    let nfa = ateq.file("0 1 \n -> q0 q0 {q0,q1} \n * q1 q0 q1");
    ateq.assert_equivalent(&nfa, "re:(0+1)*1");
    ateq.assert_equivalent(&ateq.file("0 1 \n ->* q0 q0 {q0,q1} \n q1 q0 q1"), "re:(0+1)*");
    ateq.assert_equivalent(&ateq.result(&["op", "complement", &nfa]), "re:ε+(0+1)*0");
}

#[test]
fn the_nfa_for_a_last_01_has_the_stated_trace_and_three_subsets() {
    let ateq = Ateq::new();
    let nfa = ateq.file(ENDS_IN_01);
    let trace = "{q0} {q0,q1} {q0,q1} {q0,q2} {q0,q1} {q0,q2}";
    assert_eq!(ateq.trace(&nfa, "00101"), trace);
    assert_eq!(ateq.sets_in_solution("examples/ends-01-run"), trace);
    assert_eq!(ateq.states(&nfa, "complete"), 3);
    assert_eq!(ateq.subsets(&ateq.solution("examples/ends-01-subsets")), 3);
}

#[test]
fn the_guessing_nfas_and_their_subsets_have_the_same_languages() {
    let ateq = Ateq::new();
    for (id, language, subsets) in [
        ("two-loops", "re:a(bab)*+a(ba)*", 10),
        ("second-last", "re:(0+1)*1(0+1)", 4),
        ("ends-aaa", "re:(a+b)*aaa", 4),
    ] {
        let nfa = ateq.solution(&format!("examples/{id}"));
        ateq.assert_equivalent(&nfa, language);
        ateq.assert_equivalent(&ateq.solution(&format!("examples/{id}-subsets")), language);
        assert_eq!(ateq.subsets(&nfa), subsets, "{id}");
    }
}

#[test]
fn decimal_numbers_have_the_stated_trace_and_six_subsets_and_the_empty_one() {
    let ateq = Ateq::new();
    let nfa = ateq.file(DECIMAL);
    let trace = "{q0,q1} {q2} {q3,q5}";
    assert_eq!(ateq.trace(&nfa, ".2"), trace);
    assert_eq!(ateq.sets_in_solution("examples/decimal-run"), trace);
    assert_eq!((ateq.subsets(&nfa), ateq.states(&nfa, "complete")), (6, 7));
    ateq.assert_equivalent(&nfa, &ateq.solution("examples/decimal-subsets"));
}

#[test]
fn the_partial_dfa_for_a_at_both_ends_is_the_model_answer() {
    let ateq = Ateq::new();
    let dfa = ateq.file("a b c \n -> qin q1 - - \n * q1 q1 q2 q2 \n q2 q1 q2 q2");
    assert_eq!(ateq.automaton(&dfa), ateq.automaton(&ateq.solution("examples/a-at-both-ends")));
    assert_eq!(ateq.states(&dfa, "complete"), 4);
}

#[test]
fn the_two_branches_accept_an_odd_number_of_a_or_a_last_c() {
    let ateq = Ateq::new();
    ateq.assert_equivalent(&ateq.file(TWO_BRANCHES), "cond:count(a) % 2 == 1 or ends_with(c)");
    assert_eq!(
        ateq.sets_in_solution("examples/two-branches-closure"),
        "{q1,q3,q4,qin} {q1} {q2,q5} {q3,q4} {q4} {q5}"
    );
}

#[test]
fn states_named_in_angle_brackets_survive_a_run_and_a_complement() {
    let ateq = Ateq::new();
    let dfa = ateq.solution("examples/ends-yz");
    assert_eq!(ateq.trace(&dfa, "xyz"), "{<>} {<>} {<y>} {<yz>}");
    ateq.assert_equivalent(
        &ateq.result(&["op", "complement", &dfa]),
        &ateq.solution("examples/not-ends-yz"),
    );
}

#[test]
fn the_same_first_and_last_letter_takes_two_states_a_letter_and_a_start() {
    let ateq = Ateq::new();
    assert_eq!(ateq.states(&ateq.solution("examples/same-first-last"), "min"), 7);
}

#[test]
fn an_even_run_then_an_odd_run_is_partial_and_judges_the_stated_words() {
    let ateq = Ateq::new();
    let dfa = ateq.solution("examples/even-run-odd-run");
    assert!(ateq.accepts(&dfa, "00111") && !ateq.accepts(&dfa, "01011"));
    assert_eq!((ateq.states(&dfa, "min"), ateq.states(&dfa, "complete")), (4, 5));
}

#[test]
fn the_reversed_adder_checks_15_plus_5() {
    let ateq = Ateq::new();
    let adder = ateq.result(&["op", "reverse", &ateq.solution("examples/addition-low")]);
    assert!(ateq.accepts(&adder, &columns(&["01111", "00101", "10100"])));
    assert!(!ateq.accepts(&adder, &columns(&["01111", "00101", "01010"])));
    ateq.assert_equivalent(&adder, &ateq.solution("examples/addition-high"));
}

#[test]
fn the_reversed_halver_is_an_nfa_that_checks_13_over_6() {
    let ateq = Ateq::new();
    let halver = ateq.result(&["op", "reverse", &ateq.solution("examples/halving-low")]);
    assert!(ateq.accepts(&halver, &columns(&["01101", "00110"])));
    assert!(!ateq.accepts(&halver, &columns(&["01101", "00111"])));
    let check = |answer: &str| ateq.json(&["check", "examples/halving-high", answer, "--json"]);
    assert!(check(&halver)["violations"].as_array().unwrap().contains(&json!("not-deterministic")));
    assert_eq!(check(&ateq.result(&["convert", &halver, "--to", "dfa"]))["verdict"], "correct");
}

#[test]
fn a_and_aa_reach_three_subsets_and_the_empty_one() {
    let ateq = Ateq::new();
    let nfa = ateq.file("a \n -> q0 {q1,q2} \n q1 q2 \n * q2 -");
    assert_eq!((ateq.subsets(&nfa), ateq.states(&nfa, "complete")), (3, 4));
    ateq.assert_equivalent(&ateq.solution("examples/a-aa-subsets"), "re:a+aa");
}

#[test]
fn the_closure_of_the_start_holds_the_state_that_reads_the_bs() {
    let ateq = Ateq::new();
    let nfa = ateq.file("ε a b \n -> q0 qf q0 - \n * qf - - qf");
    assert!(ateq.text(&["steps", "closure", &nfa]).replace(' ', "").contains("{q0,qf}"));
    assert_eq!(ateq.sets_in_solution("examples/a-before-b-closure"), "{q0,qf} {qf}");
}

#[test]
fn three_endings_leave_six_states_after_abb() {
    let ateq = Ateq::new();
    let nfa = ateq.file(THREE_ENDINGS);
    let trace = ateq.trace(&nfa, "abb");
    assert!(trace.ends_with(" {q0,q1,q2,q3,q4,qf}"), "{trace}");
    assert_eq!(ateq.sets_in_solution("examples/three-endings-run"), trace);
    ateq.assert_equivalent(&nfa, "re:(a+b+c)*(a+bb+ccc)");
}

#[test]
fn removing_epsilon_from_three_runs_gives_the_stated_table() {
    let ateq = Ateq::new();
    let nfa = ateq.file("ε a b \n -> q0 q1 q0 - \n q1 q2 - q1 \n * q2 - q2 -");
    let stated = ateq
        .automaton(&ateq.file("a b \n ->* q0 {q0,q1,q2} {q1,q2} \n * q1 q2 {q1,q2} \n * q2 q2 -"));
    assert_eq!(ateq.json(&["convert", &nfa, "--to", "nfa", "--format", "json"]), stated);
    assert_eq!(ateq.automaton(&ateq.solution("examples/remove-epsilon")), stated);
}

#[test]
fn the_five_expressions_mean_what_the_course_says() {
    let ateq = Ateq::new();
    for (id, expression, meaning) in [
        ("b-then-a", "re:ba*", "cond:starts_with(b) and count(b) == 1 and not contains(ab)"),
        ("contains-aa", "re:(a+b)*aa(a+b)*", "cond:contains(aa)"),
        ("two-b", "re:a*ba*ba*", "cond:count(b) == 2"),
        ("ends-double", "re:(a+b)*(aa+bb)", "cond:ends_with(aa) or ends_with(bb)"),
        ("no-aa", "re:(a+ε)(b+ba)*", "cond:not contains(aa)"),
    ] {
        assert_eq!(
            ateq.json(&["equiv", expression, meaning, "--alphabet", "a,b", "--json"])["equivalent"],
            true,
            "{id}"
        );
        ateq.assert_equivalent(expression, &ateq.solution(&format!("examples/{id}")));
    }
}

/// The word whose symbols are the columns of these rows.
fn columns(rows: &[&str]) -> String {
    let column = |at| rows.iter().map(|row| &row[at..=at]).collect::<String>();
    (0..rows[0].len()).map(column).collect::<Vec<_>>().join(" ")
}

/// A set as the course writes it, with its members sorted.
fn set<'a>(members: impl Iterator<Item = &'a str>) -> String {
    format!("{{{}}}", Vec::from_iter(members.collect::<BTreeSet<_>>()).join(","))
}

/// The binary, with a home of its own. Whatever is called an input here is a path, `re:…` or `cond:…`.
struct Ateq {
    home: TempDir,
}

impl Ateq {
    fn new() -> Self {
        Self { home: TempDir::new().unwrap() }
    }

    /// Runs a command that must reach an answer, be it yes or no.
    fn text(&self, args: &[&str]) -> String {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ateq"));
        command
            .env("ATEQ_HOME", self.home.path())
            .env_remove("ATEQ_PACKS")
            .args(args)
            .args(["--lang", "en"]);
        let Output { status, stdout, stderr } = command.output().unwrap();
        assert!(
            matches!(status.code(), Some(0 | 1)),
            "ateq {args:?}: {}",
            String::from_utf8_lossy(&stderr)
        );
        String::from_utf8(stdout).unwrap()
    }

    fn json(&self, args: &[&str]) -> Value {
        serde_json::from_str(&self.text(args)).unwrap()
    }

    /// An input that holds this text.
    fn file(&self, text: &str) -> String {
        let (mut file, path) = NamedTempFile::new_in(&self.home).unwrap().keep().unwrap();
        file.write_all(text.as_bytes()).unwrap();
        path.to_str().unwrap().to_owned()
    }

    /// An input that holds what this command prints.
    fn result(&self, args: &[&str]) -> String {
        self.file(&self.text(args))
    }

    fn solution(&self, exercise: &str) -> String {
        self.result(&["show", exercise, "--solution"])
    }

    /// The sets in a model answer that has one to a line, as a trace or a list of closures does.
    fn sets_in_solution(&self, exercise: &str) -> String {
        let solution = self.text(&["show", exercise, "--solution"]);
        let lines = solution
            .lines()
            .filter_map(|line| line.split_once(':'))
            .filter(|(key, _)| *key != "accepted");
        let sets = lines
            .map(|(_, states)| set(states.trim_matches([' ', '{', '}']).split(',').map(str::trim)));
        sets.collect::<Vec<_>>().join(" ")
    }

    fn automaton(&self, input: &str) -> Value {
        self.json(&["convert", input, "--format", "json"])
    }

    fn state_names(&self, input: &str, form: &str) -> Vec<String> {
        let mut automaton = self.json(&["convert", input, "--to", form, "--format", "json"]);
        serde_json::from_value(automaton["states"].take()).unwrap()
    }

    fn states(&self, input: &str, form: &str) -> usize {
        self.state_names(input, form).len()
    }

    /// The number of subsets reached, ∅ aside.
    fn subsets(&self, input: &str) -> usize {
        self.state_names(input, "dfa").iter().filter(|name| *name != "∅").count()
    }

    fn run(&self, input: &str, word: &str) -> Value {
        self.json(&["run", input, word, "--trace", "--json"])["words"][0].take()
    }

    fn accepts(&self, input: &str, word: &str) -> bool {
        self.run(input, word)["accepted"].as_bool().unwrap()
    }

    fn trace(&self, input: &str, word: &str) -> String {
        let trace: Vec<Vec<String>> =
            serde_json::from_value(self.run(input, word)["trace"].take()).unwrap();
        trace
            .iter()
            .map(|states| set(states.iter().map(String::as_str)))
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[track_caller]
    fn assert_equivalent(&self, first: &str, second: &str) {
        let verdict = self.json(&["equiv", first, second, "--json"]);
        assert_eq!(verdict["equivalent"], true, "{verdict}");
    }
}
