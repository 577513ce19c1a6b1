//! Tables and alphabets, rule by rule and there and back.

use super::assert_refused;
use crate::automata::testing::seeded;
use crate::automata::{Limit, StateId};
use crate::notation::symbols::{read_alphabet, write_alphabet};
use crate::notation::table::{
    DraftAutomaton, read_table, write_draft, write_markdown, write_table,
};
use crate::notation::testing::{document, nasty_alphabet, nasty_automaton, read, table};
use crate::notation::{Cause, Document, Form};
use proptest::prelude::*;

const ENDS_IN_01: &str = "     0         1
-> q0   {q0,q1}   q0
   q1   -         q2
 * q2   -         -
";

/// The same automaton with each separator, and in the other ways in which people write it.
pub const SPELLINGS: [&str; 13] = [
    ENDS_IN_01,
    "# ends in 01\n\nδ 0 1 # symbols\n→q0 {q0, q1} q0\n\nq1 ∅ {q2}\n*q2 Ø {}",
    "0 1\n--> q0 q1, q0 q0\nq1 - q2\n* q2 - -",
    "Estado\t0\t1\n-> q0\tq0,q1\tq0\nq1\t\tq2\n*q2\t\t\n\t\t\n",
    "\t\t0\t1\t\n->\tq0\t{q0,q1}\tq0\t\n\tq1\t\tq2\t\n*\tq2\t\t\t",
    "sep=;\n;0;1\n=> q0;q0,q1;q0\nq1;;q2\n*q2;;\n;;",
    "Q,0,1\n->q0,\"q0,q1\",q0\nq1,,q2\n*q2,,\n\"\",\"\",\"\"",
    ",0,1\n->q0,{q0,q1},q0\nq1,-,q2\n*q2,-,-",
    "\"state\",\"0\",\"1\"\n\"-> q0\",\"{q0, q1}\",\"q0\"\n\"q1\",\"\",\"q2\"\n\"* q2\",\"\",\"\"",
    "| δ | 0 | 1 |\n|:--|:-:|--:|\n| → q0 | {q0,q1} | q0 |\n| q1 | | q2 |\n| \\*q2 | | |",
    "```\n| | **0** | **1** |\n|-|-|-|\n| **→ q0** | `q0,q1` | q0 |\n| q1 | - | q2 |\n| * q2 | - | - |\n```",
    "      | 0 | 1\n======+===+==\n-> q0 | q0,q1 | q0\n   q1 |   | q2\n * q2 |   |",
    "delta\u{a0}0 1\r\n–> q₀ {q₀,q₁} q₀\r\nq₁ — q₂\r\n∗ q₂ – −",
];

fn draft(text: &str) -> (DraftAutomaton, Vec<Cause>) {
    let mut warnings = Vec::new();
    let draft = read_table(text, &Limit::default(), &mut warnings);
    let draft = draft.unwrap_or_else(|problem| panic!("{text}\n{problem:?}"));
    (draft, warnings.into_iter().map(|warning| warning.cause).collect())
}

/// The names in each cell of the first row, the ε cell first.
fn first_row(text: &str) -> Vec<String> {
    let automaton = table(text);
    let cell = |label| {
        let targets = automaton.nfa.targets(StateId::new(0), label);
        targets.iter().map(|&to| automaton.name(to)).collect::<Vec<_>>().join(" & ")
    };
    automaton.nfa.labels().map(cell).collect()
}

#[test]
fn the_table_of_the_course_is_read() {
    let automaton = table(ENDS_IN_01);
    assert_eq!(automaton.alphabet.names(), ["0", "1"]);
    assert_eq!(automaton.names.iter().collect::<Vec<_>>(), ["q0", "q1", "q2"]);
    assert_eq!(automaton.nfa.marks(), [false, false, true]);
    assert_eq!(first_row(ENDS_IN_01), ["", "q0 & q1", "q0"]);
    assert_eq!(automaton.nfa.move_count(), 4);
}

#[test]
fn every_spelling_means_the_same() {
    for text in SPELLINGS {
        assert_eq!(draft(text), (table(ENDS_IN_01).into(), vec![]), "{text}");
        assert_eq!(crate::notation::Format::choose(text, None), Form::Table.format(), "{text}");
    }
}

#[test]
fn a_title_is_skipped_with_a_warning() {
    let titles =
        ["Answer", "Exercise 1", "   Exercise 1", "Words that end in 01", "Title;;", "a b c"];
    for title in titles {
        for text in SPELLINGS.iter().filter(|text| !text.starts_with("sep")) {
            let text = format!("{title}\n{text}");
            assert_eq!(
                draft(&text),
                (table(ENDS_IN_01).into(), vec![Cause::TitleSkipped]),
                "{text}"
            );
        }
    }
    assert_eq!(draft("Exercise 1\n0 1\n-> 0 0 1\n1 1 1").0, table("0 1\n-> 0 0 1\n1 1 1").into());
    assert_eq!(draft("Title;\nδ;a\n->p;p").0, table("a\n-> p p").into());
}

#[test]
fn a_row_is_never_taken_for_the_header() {
    assert_refused(Form::Table, "a b\nr p\n-> p p p", "cell-count", 2, "r p");
    assert_refused(Form::Table, " a b\n r -\n-> p p p", "cell-count", 2, "r -");
    assert_refused(Form::Table, " a b\n* r\n-> p p p", "cell-count", 2, "* r");
    assert_eq!(first_row("a b\nQ Q R\n-> R R R"), ["", "Q", "R"]);
    assert_eq!(first_row("a;b\nr;p, r;\n-> p;p;p"), ["", "r & p", ""]);
}

#[test]
fn marks_come_in_either_order_touching_the_name_or_not() {
    for head in ["->*p", "*->p", "-> * p", "* → p", "→*p", ">* p"] {
        assert_eq!(table(&format!("a\n{head} p")), table("a\n->* p p"), "{head}");
    }
    assert_eq!(table("a\np r\n-> r p").nfa.initial, StateId::new(1));
}

#[test]
fn a_column_holds_a_list_a_range_a_long_symbol_or_a_quoted_one() {
    for (header, symbols) in [
        ("+,- 0-2", &["+", "-", "0", "1", "2"][..]),
        ("011 a-c,_", &["011", "a", "b", "c", "_"]),
        (r##""*",",","#" "ε","0-9","""""##, &["*", ",", "#", "ε", "0-9", "\""]),
        ("(0,1) (,)", &["(0,1)", "(", ")"]),
        ("δ Q \"|\"", &["Q", "|"]),
        ("a ,", &["a", ","]),
    ] {
        assert_eq!(table(&format!("{header}\n-> p p p")).alphabet.names(), symbols);
    }
    assert_eq!(table("| | + | - |\n| -> p | p | p |").alphabet.names(), ["+", "-"]);
    assert_eq!(first_row("a,b c\n-> p p r\nr - -"), ["", "p", "p", "r"]);
}

#[test]
fn the_column_of_empty_moves_has_several_names_and_any_place() {
    for name in ["ε", "eps", "λ", "ϵ", "epsilon", "lambda", "\"\""] {
        assert_eq!(first_row(&format!("a {name}\n-> p p r\nr - -")), ["r", "p"]);
    }
}

#[test]
fn a_cell_that_spells_a_row_means_that_row() {
    let rows = "\n{p,r} - - -\n∅ - - -\n(p,r) - - -\n<yz> - - -\nr - - -\n[0, 2] - - -";
    let row = |cells: &str| first_row(&format!("a b c\n-> p {cells}{rows}"));
    assert_eq!(row("{r, p} {} (p, r)"), ["", "{p,r}", "∅", "(p,r)"]);
    assert_eq!(row("<yz> - {{r,p},∅}"), ["", "<yz>", "", "{p,r} & ∅"]);
    assert_eq!(row("p,r [0, 2] {r}"), ["", "p & r", "[0, 2]", "r"]);
    assert_eq!(first_row("a\n-> {p,r} r,p"), ["", "{p,r}"]);
}

#[test]
fn a_name_with_no_row_suggests_the_nearest() {
    for (name, nearest) in [("Q1", Some("q1")), ("strat", Some("start")), ("other", None)] {
        let text = format!("a\n-> start {{start,{name}}}\nq1 -");
        let cause = Cause::UnknownState { name: name.into(), nearest: nearest.map(String::from) };
        assert_eq!(read(Form::Table, &text, "").unwrap_err().cause, cause);
    }
}

#[test]
fn what_is_ambiguous_is_refused_at_its_place() {
    for (text, cause, line, underlined) in [
        ("# nothing\n", "blank", 0, ""),
        ("a b", "no-rows", 1, "a b"),
        ("a\np p", "no-initial", 0, ""),
        ("a b\n-> p p", "cell-count", 2, "-> p p"),
        ("a b\n-> p p p p", "cell-count", 2, "-> p p p p"),
        (";a;b\n-> p;p", "cell-count", 2, "-> p;p"),
        ("a #\n-> p p p", "cell-count", 2, "-> p p p"),
        ("a,b\n-> p,p,p", "cell-count", 2, "-> p,p,p"),
        ("a b\n-> p p , p", "unknown-state", 2, ", p"),
        ("a\n-> p p\n\n-> r r", "two-initials", 4, "r"),
        ("a\n-> p p\np p", "repeated-state", 3, "p"),
        ("0-9 5\n-> p p p", "repeated-symbol", 1, "5"),
        ("ε λ\n-> p p p", "repeated-symbol", 1, "λ"),
        ("a, b\n-> p p p", "empty-column", 1, "a,"),
        ("a\n-> - -", "bad-name", 2, "-"),
        (";a\n->p;p\n;p", "no-name", 3, ";p"),
        ("a\n-> p {p", "unclosed-bracket", 2, "-> p {p"),
        ("a\n-> p \"p", "unclosed-quote", 2, "-> p \"p"),
    ] {
        assert_refused(Form::Table, text, cause, line, underlined);
    }
}

#[test]
fn an_alphabet_is_typed_with_commas_or_spaces() {
    for text in ["a,b,c", "a, b c", "{a, b, c}", "a-c", "a,b,c,ε,a"] {
        assert_eq!(read_alphabet(text).unwrap().names(), ["a", "b", "c"]);
    }
    assert_eq!(read_alphabet("{,}").unwrap().names(), ["{", "}"]);
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_saved_sketch_comes_back_whole(mut automaton in nasty_automaton(), has_initial: bool) {
        if !has_initial {
            automaton.nfa.initial = StateId::default();
        }
        let saved = DraftAutomaton { automaton, has_initial };
        let text = write_draft(&saved);
        prop_assert_eq!(draft(&text), (saved, vec![]), "{}", text);
    }

    #[test]
    fn a_written_table_is_told_by_content_and_reads_back(automaton in nasty_automaton()) {
        for text in [write_table(&automaton), write_markdown(&automaton)] {
            let wanted = (Document::Table(automaton.clone().into()), vec![]);
            prop_assert_eq!(document(None, &text, ""), Ok(wanted), "{}", text);
        }
    }

    #[test]
    fn a_written_alphabet_reads_back(alphabet in nasty_alphabet()) {
        prop_assert_eq!(read_alphabet(&write_alphabet(&alphabet)), Ok(alphabet));
    }
}
