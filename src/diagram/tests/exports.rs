//! SVG, TikZ and DOT keep names as text, and their arrows miss the states.

use super::{automata, automaton, dense, seeded};
use crate::automata::Automaton;
use crate::diagram::{dot, svg, tikz};
use proptest::prelude::*;
use roxmltree::Document;

fn awkward() -> Automaton {
    automaton("<script> &lt:\\input; *\\input ε:{q_0,$}; {q_0,$} \":∅ç中\u{1b}; ∅ç中\u{1b}")
}

#[test]
fn svg_keeps_names_as_text() {
    let svg = svg(&awkward());
    let document = Document::parse(&svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    let texts: Vec<&str> = texts.filter_map(|node| node.text()).collect();
    assert_eq!(texts, ["<script>", "\\input", "{q_0,$}", "∅ç中?", "&lt", "ε", r#""\"""#]);
    assert!(document.descendants().all(|node| !node.has_attribute("id")));
}

#[test]
fn tikz_keeps_names_as_text() {
    let tikz = tikz(&awkward());
    assert!(tikz.starts_with("% \\usetikzlibrary{automata}\n") && tikz.is_ascii());
    for expected in [
        r"{${<}$script${>}$}",
        r"{\texttt{\char92}input}",
        r"{${\{}$q\texttt{\char95}0,\texttt{\char36}${\}}$}",
        r"{${\emptyset}$\c{c}{[U+4E2D]}{\char63}}",
        r"{\&lt}",
        r"{${\varepsilon}$}",
    ] {
        assert!(tikz.contains(expected), "{expected} in {tikz}");
    }
}

#[test]
fn tikz_stays_within_the_lengths_of_tex() {
    let tikz = tikz(&dense(400, 2));
    let numbers = tikz.split(['(', ',', ')']).filter_map(|piece| piece.parse::<f64>().ok());
    let largest = numbers.map(f64::abs).fold(0.0, f64::max);
    assert!((1000.0..8000.0).contains(&largest), "{largest}");
}

#[test]
fn dot_keeps_names_as_text() {
    let dot = dot(&awkward());
    for expected in [
        r#"s0 [label="<script>"];"#,
        r#"s1 [label="\\input", shape=doublecircle];"#,
        r#"s0 -> s1 [label="&amp;lt"];"#,
        r#"s2 -> s3 [label="\"\\\"\""];"#,
        "start -> s0;",
    ] {
        assert!(dot.contains(expected), "{expected} in {dot}");
    }
}

fn numbers(text: &str) -> Vec<f64> {
    text.split(['M', 'C', ',', ' ']).filter_map(|piece| piece.parse().ok()).collect()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn svg_arrows_stay_on_the_sheet_and_out_of_the_circles(
        mut automaton in automata(&["a", "b", "a long symbol"]),
        lengths in prop::collection::vec(prop_oneof![4 => 0..3usize, 1 => 0..30usize], 15),
    ) {
        let count = automaton.nfa.state_count();
        automaton.names = (0..count).map(|n| format!("{}{n}", "q".repeat(lengths[n]))).collect();
        let svg = svg(&automaton);
        let document = Document::parse(&svg).unwrap();
        let sheet = numbers(document.root_element().attribute("viewBox").unwrap());
        let circles: Vec<[f64; 3]> = (document.descendants())
            .filter(|node| node.has_tag_name("circle"))
            .map(|node| ["cx", "cy", "r"].map(|key| numbers(node.attribute(key).unwrap())[0]))
            .collect();
        for path in document.descendants().filter_map(|node| node.attribute("d")).map(numbers) {
            for t in (0..=50).map(|step| f64::from(step) / 50.0) {
                let u = 1.0 - t;
                let weights = [u * u * u, 3.0 * u * u * t, 3.0 * u * t * t, t * t * t];
                let along = |axis| (0..4).map(|i| weights[i] * path[2 * i + axis]).sum();
                let [x, y] = [0, 1].map(along);
                prop_assert!((0.0..sheet[2]).contains(&x) && (0.0..sheet[3]).contains(&y));
                let is_missed = |[cx, cy, r]: &[f64; 3]| f64::hypot(cx - x, cy - y) > r - 0.5;
                prop_assert!(circles.iter().all(is_missed));
            }
        }
    }
}
