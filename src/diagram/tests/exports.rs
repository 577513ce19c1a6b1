//! SVG, TikZ and DOT keep names as text, and their arrows miss the states.

use super::{automata, automaton, dense, family, seeded};
use crate::automata::Automaton;
use crate::diagram::{dot, jflap_positions, svg, tikz};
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

/// The first two pairs of numbers in the output are the corners of its bounding box.
fn tikz_size(automaton: &Automaton) -> (f64, f64) {
    let tikz = tikz(automaton);
    let numbers: Vec<f64> = tikz.split(['(', ',', ')']).filter_map(|n| n.parse().ok()).collect();
    assert!(numbers.iter().all(|length| length.abs() < 8000.0), "beyond the lengths of TeX");
    (numbers[2] - numbers[0], numbers[3] - numbers[1])
}

#[test]
fn tikz_fits_an_article() {
    let chain = |states| family(states, |q| [(q + 1 < states).then_some(q + 1), Some(0)]);
    for automaton in [chain(3), chain(8), chain(30), dense(16, 2), dense(400, 2), awkward()] {
        let (width, height) = tikz_size(&automaton);
        assert!((50.0..=330.0).contains(&width) && height <= 550.0, "{width} by {height}");
    }
    assert!(!tikz(&chain(4)).contains("scale"));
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

fn assert_svg_arrows_miss_the_states(automaton: &Automaton) {
    let svg = svg(automaton);
    let document = Document::parse(&svg).unwrap();
    let sheet = numbers(document.root_element().attribute("viewBox").unwrap());
    // Each state as the ends of a level line, and the distance from that line to its rim.
    let state = |node: roxmltree::Node| {
        let number = |key| numbers(node.attribute(key).unwrap())[0];
        match node.tag_name().name() {
            "circle" => Some(["cx", "cx", "cy", "r"].map(number)),
            "rect" => {
                let [x, y, width, r] = ["x", "y", "width", "rx"].map(number);
                Some([x + r, x + width - r, y + r, r])
            }
            _ => None,
        }
    };
    let states: Vec<[f64; 4]> = document.descendants().filter_map(state).collect();
    assert!(states.len() >= automaton.nfa.state_count());
    for path in document.descendants().filter_map(|node| node.attribute("d")).map(numbers) {
        for t in (0..=50).map(|step| f64::from(step) / 50.0) {
            let u = 1.0 - t;
            let weights = [u * u * u, 3.0 * u * u * t, 3.0 * u * t * t, t * t * t];
            let along = |axis| (0..4).map(|i| weights[i] * path[2 * i + axis]).sum::<f64>();
            let [x, y] = [0, 1].map(along);
            assert!((0.0..sheet[2]).contains(&x) && (0.0..sheet[3]).contains(&y));
            for &[left, right, middle, radius] in &states {
                assert!(f64::hypot(x - x.clamp(left, right), y - middle) > radius - 0.5, "{svg}");
            }
        }
    }
}

/// JFLAP's states have a radius of 20. It bends each arrow of a two-way pair by up to 15.
fn assert_jflap_arrows_miss_the_states(automaton: &Automaton) {
    let at: Vec<(f64, f64)> =
        jflap_positions(automaton).into_iter().map(|(x, y)| (x.into(), y.into())).collect();
    assert!(at.iter().all(|&(x, y)| x >= 60.0 && y >= 60.0), "off the canvas");
    let arrows = automaton.nfa.moves().map(|step| (step.from.index(), step.to.index()));
    for (from, to) in arrows.chain((0..at.len()).map(|state| (state, state))) {
        let (dx, dy) = (at[to].0 - at[from].0, at[to].1 - at[from].1);
        for state in (0..at.len()).filter(|&state| state != from && state != to) {
            let (x, y) = (at[state].0 - at[from].0, at[state].1 - at[from].1);
            let t = ((x * dx + y * dy) / (dx * dx + dy * dy).max(1.0)).clamp(0.0, 1.0);
            let least = if from == to { 60.0 } else { 35.0 };
            assert!(f64::hypot(x - t * dx, y - t * dy) > least, "{from} to {to} meets {state}");
        }
    }
}

#[test]
fn the_arrows_of_large_automata_miss_the_states() {
    for automaton in [dense(12, 9), dense(40, 3), dense(101, 2)] {
        assert_svg_arrows_miss_the_states(&automaton);
        assert_jflap_arrows_miss_the_states(&automaton);
    }
    assert_svg_arrows_miss_the_states(&dense(502, 1));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn svg_arrows_stay_on_the_sheet_and_out_of_the_states(
        mut automaton in automata(&["a", "b", "a long symbol"]),
        lengths in prop::collection::vec(prop_oneof![4 => 0..3usize, 1 => 0..30usize], 15),
    ) {
        let count = automaton.nfa.state_count();
        automaton.names = (0..count).map(|n| format!("{}{n}", "q".repeat(lengths[n]))).collect();
        assert_svg_arrows_miss_the_states(&automaton);
    }

    #[test]
    fn jflap_arrows_stay_out_of_the_states(automaton in automata(&["a", "b", "c"])) {
        assert_jflap_arrows_miss_the_states(&automaton);
    }
}
