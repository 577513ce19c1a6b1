//! Each rule of JFLAP's files, on files made here.

use super::JFLAP;
use super::cause::JflapCause;
use super::write_jflap;
use crate::automata::testing::{any_nfa, seeded};
use crate::notation::formats::{EXPRESSION, GRAMMAR, TABLE};
use crate::notation::table::{DraftAutomaton, write_draft};
use crate::notation::testing::{assert_same, cause, document, nasty_automaton, table};
use crate::notation::{Cause, Document, Format};
use proptest::prelude::*;

const ENDS: &str =
    r#"<state id="0" name="p"><initial/></state><state id="7" name="r"><final/></state>"#;

fn file(kind: &str, body: &str) -> String {
    format!(
        "<?xml version=\"1.0\"?><!--By hand.--><structure>&#13;\n<type>{kind}</type>\n{body}\n</structure>"
    )
}

fn arrow(from: usize, label: &str, to: usize) -> String {
    format!("<transition><from>{from}</from><to>{to}</to><read>{label}</read></transition>")
}

fn labelled(label: &str) -> String {
    file("fa", &format!("<automaton>{ENDS}\n{}</automaton>", arrow(0, label, 7)))
}

fn expression(text: &str) -> String {
    file("re", &format!("<expression>{text}</expression>"))
}

fn grammar(rules: &[(&str, &str)]) -> String {
    let rule = |(left, right): &(&str, &str)| {
        format!("<production><left>{left}</left><right>{right}</right></production>\n")
    };
    file("grammar", &rules.iter().map(rule).collect::<String>())
}

fn draft(text: &str, alphabet: &str) -> (DraftAutomaton, Vec<Cause>) {
    match document(None, text, alphabet).unwrap() {
        (Document::Table(draft), warnings) => (draft, warnings),
        other => panic!("{other:?}"),
    }
}

/// The file has the expression's language, and these warnings.
#[track_caller]
fn assert_means(text: &str, alphabet: &str, expression: &str, warnings: &[&str]) {
    let (read, causes) = document(None, text, alphabet).unwrap();
    let names: Vec<String> = causes.iter().map(cause).collect();
    assert_eq!(names, warnings, "{text}");
    assert_same(read, expression);
}

#[track_caller]
fn assert_refused(text: &str, expected: &str, line: usize) {
    let problem = document(Some(&JFLAP), text, "").unwrap_err();
    assert_eq!(
        (cause(&problem.cause).as_str(), problem.place.map_or(0, |p| p.line)),
        (expected, line)
    );
}

#[test]
fn labels_that_jflap_reads_as_meant_give_no_warning() {
    for (label, meaning) in [
        ("a", "a"),
        ("", "ε"),
        ("ab", "ab"),
        ("[0-2]", "0+1+2"),
        (",", ","),
        ("-", "-"),
        ("&lt;", "<"),
        ("a<!-- or -->b", "ab"),
        ("&#13;\n   a\n  ", "a"),
    ] {
        assert_means(&labelled(label), "", meaning, &[]);
    }
    assert_means(&labelled("").replace("<read></read>", ""), "", "ε", &[]);
}

#[test]
fn labels_that_jflap_would_misread_are_read_as_meant_with_a_warning() {
    for (label, meaning, warning) in [
        ("0,1", "0+1", "jflap-list"),
        ("a, bc, λ", "a+bc+ε", "jflap-list"),
        ("0-2", "0+1+2", "jflap-list"),
        ("0..2,x", "0+1+2+x", "jflap-list"),
        ("+,-", "\"+\"+-", "jflap-list"),
        ("[a-b0-1.-]", "a+b+0+1+.+-", "jflap-list"),
        ("λ", "ε", "jflap-epsilon"),
        ("ϵ", "ε", "jflap-epsilon"),
        ("a ", "a", "jflap-trimmed"),
        (" ", "\" \"", "jflap-space"),
        ("a + aa*b", "a+aa*b", "jflap-expression"),
        ("a|b", "a+b", "jflap-expression"),
        ("/*", "/\"*\"", "jflap-row"),
        ("a b", "ab", "jflap-row"),
    ] {
        assert_means(&labelled(label), "", meaning, &[warning]);
    }
    assert_means(&labelled(" "), "a,b", "ε", &["jflap-epsilon"]);
}

#[test]
fn a_label_that_is_a_symbol_of_the_exercise_is_that_symbol() {
    for symbol in ["ab", "0,1", "0-9", "λ", " ", "a*"] {
        let quoted = format!("\"{symbol}\"");
        assert_means(&labelled(symbol), &quoted, &quoted, &[]);
    }
    assert_means(&labelled("1020"), "10,20", r#""10" "20""#, &[]);
    assert_means(&labelled("10,20"), "10,20", r#""10"+"20""#, &["jflap-list"]);
}

#[test]
fn a_loop_with_an_expression_does_not_leak_into_its_state() {
    let text = file("fa", &[ENDS, &arrow(0, "a*b", 0), &arrow(0, "c", 7)].concat());
    assert_means(&text, "", "(a*b)*c", &["jflap-expression"]);
}

#[test]
fn the_alphabet_is_the_expected_one_and_then_the_rest_in_order() {
    let text = file("fa", &[ENDS, &arrow(0, "c", 7), &arrow(0, "a", 7)].concat());
    assert_eq!(draft(&text, "").0.automaton.alphabet.names(), ["a", "c"]);
    assert_eq!(draft(&text, "z,c").0.automaton.alphabet.names(), ["z", "c", "a"]);
}

#[test]
fn states_are_told_apart_by_id_and_get_names_that_a_table_can_hold() {
    let states = r#"<state id="4"><initial/><label>x</label></state><note><text>y</text></note>
        <state id="9" name="a"/><state id="2" name="a"/><state id="3" name="a_2"/>
        <state id="5" name=" "/><state id="6" name="[0,&#10;q₂]"/><state id="8" name="a"/>"#;
    let (read, warnings) = draft(&file("fa", &[states, &arrow(4, "x", 2)].concat()), "");
    let names: Vec<&str> = read.automaton.names.iter().collect();
    assert_eq!(names, ["q4", "a", "a_3", "a_2", "q5", "[0, q2]", "a_4"]);
    assert_eq!(read.automaton.nfa.moves().map(|m| m.to.index()).collect::<Vec<_>>(), [2]);
    assert_eq!((table(&write_draft(&read)), warnings), (read.automaton, vec![]));
}

#[test]
fn of_several_initial_states_the_highest_id_counts() {
    let states = r#"<state id="10"><initial/></state><state id="9"><initial/></state>"#;
    let (read, warnings) = draft(&file("fa", states), "");
    assert_eq!(read.automaton.name(read.automaton.nfa.initial), "q10");
    assert_eq!(warnings, [JflapCause::Initials { name: "q10".into() }.into()]);
}

#[test]
fn an_unfinished_automaton_is_a_sketch_without_an_initial_state() {
    assert!(!draft(&labelled("a").replace("<initial/>", ""), "").0.has_initial);
    assert!(!draft(&file("fa", "<automaton/>"), "").0.has_initial);
}

#[test]
fn version_8_is_read_with_or_without_its_layout() {
    let state = |tag: &str, id| format!("<{tag}><name>s{id}</name><id>{id}</id></{tag}>");
    let part = |kind: &str, body: String| format!("<structure type=\"{kind}\">{body}</structure>");
    let step = |label: &str, from, to| {
        format!(
            "<fsa_trans><input>{label}</input>{}{}</fsa_trans>",
            state("from", from),
            state("to", to)
        )
    };
    let parts = [
        part("input_alph", "<symbol>a</symbol><symbol>if</symbol>".into()),
        part("final_states", state("state", 1)),
        part("transition_set", step("a", 3, 3) + &step("", 3, 1) + &step("if", 1, 1)),
        part("start_state", state("state", 3)),
        part("state_set", state("state", 1) + &state("state", 3)),
    ];
    let bare = part("fsa", parts.concat());
    let wrapped = part("editor_panel", part("transition_graph", bare.clone() + "<state>0</state>"));
    for text in [&bare, &wrapped] {
        assert_means(text, "", "a*\"if\"*", &[]);
    }
    assert_refused(&wrapped.replace("\"fsa\"", "\"pda\""), "jflap-new-type", 1);
}

#[test]
fn expressions_are_read_as_jflap_reads_them() {
    assert_means(&expression("(a+!)b*+λ"), "", "(a+ε)b*+ε", &[]);
    assert_means(&expression("eps+\"Σ#"), "", r##"e p s+"""" "Σ" "#""##, &[]);
    assert_means(&expression("a|b"), "", "a\"|\"b", &["jflap-unix"]);
    assert_means(&expression("a +b"), "", "a\" \"+b", &["jflap-unix"]);
    assert_means(&expression("a.b"), "a,b,.", "a.b", &[]);
    assert_refused(&expression("a+"), "jflap-operand", 3);
    assert_refused(&expression("(a"), "unclosed-bracket", 3);
    assert_refused(&expression(""), "blank", 3);
}

#[test]
fn grammars_are_read_as_jflap_reads_them() {
    assert_means(&grammar(&[("A", "abA"), ("S", "c"), ("A", "")]), "", "(ab)*", &[]);
    assert_means(&grammar(&[("S", "S0"), ("S", "1"), ("S", "B1")]), "", "10*", &[]);
    assert_means(
        &grammar(&[("S", "a S"), ("S", "λ")]),
        "",
        "a*",
        &["jflap-trimmed", "jflap-epsilon"],
    );
    assert_means(&grammar(&[("S", "a|b")]), "", "a\"|\"b", &["jflap-bar"]);
    assert_refused(&grammar(&[("S", ""), ("S", "aSb")]), "grammar-not-linear", 4);
    assert_refused(&grammar(&[("S", "aS"), ("S", "Sb")]), "grammar-mixed-sides", 4);
    assert_refused(&grammar(&[("aS", "b")]), "jflap-head", 3);
}

#[test]
fn other_machines_are_refused_by_name() {
    for kind in ["pda", "turing", "mealy", "moore", "lsystem"] {
        let problem = document(None, &file(kind, ENDS), "").unwrap_err();
        assert_eq!(problem.cause, JflapCause::Type { kind: kind.into() }.into());
    }
}

#[test]
fn broken_files_are_refused_at_their_line() {
    let sound = labelled("a");
    assert_refused(&sound.replace("</read>", "</red>"), "jflap-xml-malformed", 4);
    assert_refused(&format!("\n\n{}", labelled("&nbsp;")), "jflap-xml-malformed", 6);
    assert_refused(&sound.replace("</structure>", ""), "jflap-xml-cut-short", 4);
    assert_refused(&sound.replace("<to>7", "<to>8"), "jflap-unknown-id", 4);
    assert_refused(&sound.replace("<to>7</to>", ""), "jflap-missing", 4);
    assert_refused(&sound.replace("id=\"7\"", "id=\"00\""), "jflap-repeated-id", 3);
    assert_refused("<structure/>", "jflap-missing", 1);
    assert_refused("\nmy answer", "jflap-other-xml", 2);
    assert_refused("<!DOCTYPE html><p>", "jflap-other-xml", 1);
    assert_refused("<graphml></graphml>", "jflap-other-xml", 1);
    assert_refused(" ", "blank", 0);
}

#[test]
fn nesting_and_entities_are_refused_before_they_are_parsed() {
    for tag in ["<a>", "<a b='/>'>", "<a><!-- </a> -->", "<a><![CDATA[</a>]]>", "<a><?x </a>?>"] {
        assert_refused(&file("fa", &tag.repeat(50_000)), "too-deep", 3);
    }
    assert_refused(
        "<!DOCTYPE s [<!ENTITY a \"aa\">]><structure>&a;</structure>",
        "jflap-xml-entities",
        1,
    );
    let attributes: String = (0..1000).map(|i| format!(" a{i}=''")).collect();
    assert_refused(&file("fa", &format!("<a{attributes}/>")), "jflap-other-xml", 3);
}

#[test]
fn xml_is_told_from_a_grammar_or_an_expression_that_starts_alike() {
    assert_eq!(Format::choose(&labelled("a"), Some(&TABLE)), &JFLAP);
    assert_eq!(Format::choose("<structure> -> a<structure> | b", None), &GRAMMAR);
    assert_eq!(Format::choose("<a>*", None), &EXPRESSION);
    assert_eq!(Format::of_name("Q1.JFF"), Some(&JFLAP));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn what_is_written_reads_back(automaton in nasty_automaton()) {
        prop_assume!(automaton.names.iter().all(|name| name.trim() == name));
        let text = crate::notation::decode::decode(write_jflap(&automaton).into_bytes()).unwrap();
        let alphabet = crate::notation::symbols::write_alphabet(&automaton.alphabet);
        prop_assert_eq!(draft(&text, &alphabet), (automaton.into(), vec![]));
    }

    #[test]
    fn written_states_stand_apart(automaton in any_nfa(12)) {
        let text = write_jflap(&automaton);
        let tree = roxmltree::Document::parse(&text).unwrap();
        let all = |tag| tree.descendants().filter(move |node| node.has_tag_name(tag));
        let numbers = |tag| all(tag).map(|node| node.text().unwrap().parse::<f64>().unwrap());
        let places: Vec<_> = numbers("x").zip(numbers("y")).collect();
        prop_assert_eq!(places.len(), automaton.nfa.state_count());
        prop_assert_eq!(all("transition").count(), automaton.nfa.move_count());
        for (index, (x, y)) in places.iter().enumerate() {
            prop_assert!(places[..index].iter().all(|(u, v)| (x - u).hypot(y - v) >= 100.0));
        }
    }
}

#[test]
fn indentation_changes_no_meaning_and_messages_keep_their_lines() {
    // The first two line ends are before the root, where XML allows no reference.
    let indented = |label| labelled(label).replace("><", ">&#13;\n\t<").replacen("&#13;", "", 2);
    assert_eq!(draft(&indented("a"), "ab"), draft(&labelled("a"), "ab"));
    assert_eq!(draft(&indented(""), "ab"), draft(&labelled(""), "ab"));
    let text = indented("a,b");
    let (alphabet, plus, limit) = Default::default();
    let context = crate::notation::Context { alphabet: &alphabet, plus, limit: &limit };
    let mut warnings = Vec::new();
    super::read_jflap(&text, context, &mut warnings).unwrap();
    let line = text.lines().position(|line| line.contains("a,b")).unwrap() + 1;
    assert_eq!(warnings[0].place.as_ref().unwrap().line, line);
}
