//! DOT, Mermaid, TikZ and JSON, and the labels that they share.

use super::{assert_read, assert_unread};

/// Each accepts a*b.
pub const DRAWINGS: &[&str] = &[
    "digraph { i [shape=point]; r [shape=doublecircle]; i -> p; p -> p [label=a]; p -> r [label=b] }",
    "/* one */ // two\n# three\nstrict DiGraph \"M 1\"\n{ rankdir = LR\n \"\" [shape=none]\n \"\" -> p\n r [peripheries=2]\n p:n -> p:s [label=\"a\"] [color=red]\n r -> p [dir=back, label=<<b>b</b>>] }",
    "digraph {\n node [shape=doublecircle]; 2;\n node [shape=circle];\n secret [style=invis]; secret -> 1 [label=\"start\"];\n 1 -> 1 [xlabel=\"\" + \"a\"]; edge [label=b]; subgraph cluster { 1 } -> { 2 }\n 2 -> 1 [style=invis] }",
    "digraph {\n p [root=true]; legend [shape=note, label=\"x\"]; out [shape=point]\n p -> p [label=\"$a$\"]; p -> m [label=ε]; m -> r [label=\"&#98;\"]; r -> out }",
    "# Answer\n\n```dot\ndigraph {\n __start0 -> s0; s1 [shape=\"doubleoctagon\" label=\"end\"]\n s0 -> s0 [label=\"'a'\"]; s0 -> s1 [label=\" b \"]\n}\n```\nThe end.",
    "stateDiagram-v2\n  direction LR\n  [*] --> p\n  p --> p : a\n  p-->r:b\n  r --> [*]",
    "---\ntitle: x\n---\nstateDiagram\n  %% remark\n  state \"Waiting\" as p\n  [*] --> p : start\n  p --> p: a\n  p --> r:::accepting : b\n  note left of p\n    r --> p\n  end note",
    "```mermaid\nstateDiagram-v2\n[*] --> p\np --> p : a\np --> r : #98;\nclassDef final fill:red\nclass r final\n```\np --> r : a",
    "flowchart LR\n  s[ ] --> p((p))\n  p -->|a| p\n  p -- b --> r(((r)))\n  style s fill:none",
    "graph TD; start([Start]) ==> p; p -. \"a\" .-> p; p--b-->r@{ shape: dbl-circ }; p ~~~ r",
    "\\begin{tikzpicture}\n\\node[state,initial] (p) {$p$}; % \\node[state,initial] (x) {};\n\\node[state,accepting,right of=p] (r) {$r_1$};\n\\path[->] (p) edge[loop above] node {$a$} ()\n edge node[swap] {\\texttt{b}} (r);\n\\end{tikzpicture}",
    "\\documentclass{article}\n\\tikzset{ok/.style={state, double}}\n\\begin{document}\n\\begin{tikzpicture}[>=latex]\n\\node (p) at (0,0) [state, initial above] {p};\n\\node[ok, initial text=] (r) at ($(p)+(2,0)$) {r};\n\\draw[->] (p) to[loop below, \"a\"] (p);\n\\draw[<-] (r.west) -- (1,1) -- (p) node[midway] {b};\n\\end{tikzpicture}\n\\end{document}",
    "\\begin{tikzpicture}\n\\node[circle,draw] (p) {};\n\\node[circle,draw,double] (r) {};\n\\draw[->] (-1,0) -- (p);\n\\draw (p) .. controls +(1,1) and (0,2) .. node {a} (p);\n\\draw (p) edge[edge label=$b$] (r);\n\\end{tikzpicture}",
    "\\begin{tikzpicture}[scale=0.2]\n\\draw [black] (10,-10) circle (3);\n\\draw (10,-10) node {$p$};\n\\draw [black] (30,-10) circle (3);\n\\draw [black] (30,-10) circle (2.4);\n\\draw [black] (2,-10) -- (7,-10);\n\\fill [black] (7,-10) -- (6.2,-9.5) -- (6.2,-10.5);\n\\draw [black] (13,-10) -- (27,-10);\n\\fill [black] (27,-10) -- (26.2,-9.5) -- (26.2,-10.5);\n\\draw (20,-10.5) node [below] {$b$};\n\\draw [black] (8.677,-7.32) arc (234:-54:2.25);\n\\draw (10,-2.75) node [above] {$a$};\n\\fill [black] (11.32,-7.32) -- (12.2,-6.97) -- (11.39,-6.38);\n\\end{tikzpicture}",
    r#"{"states": ["p", "m", "r"], "input_symbols": ["a", "b"], "initial_state": "p", "final_states": ["r"],
        "transitions": {"p": {"a": ["p"], "": ["m"]}, "m": {"b": "r", "a": []}, "r": {}}}"#,
    r#"{"nfa": {"startState": 0, "acceptStates": [1], "transitions": [[0, "a", 0], [0, "b", 1]]}}"#,
    r#"{"start": "p", "accept": "r", "delta": {"p,a": "p", "p,b": "r"}}"#,
    r#"{"states": [{"id": 1, "initial": true}, {"id": 2, "isFinal": true}],
        "edges": [{"source": 1, "target": 1, "label": "a"}, {"source": 1, "target": 2, "label": "b"}]}"#,
    r#"{"projectType": "FSA", "initialState": 4, "states": [{"id": 7, "isFinal": true}, {"id": 4}, {"id": 5}],
        "transitions": [{"from": 4, "to": 4, "read": "a"}, {"from": 4, "to": 5, "read": ""}, {"from": 5, "to": 7, "read": "b"}]}"#,
];

#[test]
fn every_drawing_is_read_without_a_warning() {
    for text in DRAWINGS {
        assert_read(text, "", "a*b", &[]);
        assert_read(text, "a,b", "a*b", &[]);
    }
}

#[test]
fn a_label_means_its_symbols_and_warns_of_a_guess() {
    for (label, alphabet, expression, warning) in [
        ("a, b", "", "a+b", ""),
        ("a\\nb", "", "a+b", ""),
        ("a | b", "", "a+b", ""),
        ("a or b", "a,b", "a+b", ""),
        ("{a, b}", "", "a+b", ""),
        ("0,...,2", "", "0+1+2", ""),
        ("[a-c]", "", "a+b+c", ""),
        ("digit (0-2)", "", "0+1+2", ""),
        ("a, \\lambda", "", "a+ε", ""),
        ("&epsilon;", "", "ε", ""),
        ("&", "a", "ε", ""),
        ("$", "$", "\"$\"", ""),
        (",", "", "\",\"", ""),
        ("Σ", "a,b", "a+b", ""),
        ("Σ - {a}", "a,b,c", "b+c", ""),
        ("if", "if,then", "\"if\"", ""),
        ("&", "", "\"&\"", "graph-maybe-epsilon"),
        ("e", "", "e", "graph-maybe-epsilon"),
        ("e", "a,b", "ε", "graph-taken-for-epsilon"),
        ("ab", "a,b", "ab", "graph-label-is-word"),
        ("ab", "", "\"ab\"", "graph-long-symbol"),
        ("a/b", "a,b", "a+b", "graph-label-is-choice"),
        ("ab*", "a,b", "ab*", "graph-label-is-expression"),
        ("digit", "0,1,a", "0+1", "graph-label-is-class"),
        ("", "a", "ε", "graph-unlabelled"),
    ] {
        let text =
            format!("digraph {{ r [shape=doublecircle]; i -> p; p -> r [label=\"{label}\"] }}");
        let warnings: Vec<&str> = warning.split_whitespace().collect();
        assert_read(&text, alphabet, expression, &warnings);
    }
    let other = "stateDiagram\n[*] --> p\np --> r : other\np --> p : a\nr --> [*]";
    assert_read(other, "a,b,c", "a*(b+c)", &[]);
}

#[test]
fn a_mark_that_is_missing_or_doubtful_is_warned_of() {
    let dot = |body: &str| format!("digraph {{ {body} }}");
    for (body, expression, warnings) in [
        ("r [shape=doublecircle]; p -> r [label=a]", "a", &["graph-initial-guessed"][..]),
        ("i -> p; p -> r [label=a]", "∅", &["no-accepting"]),
        (
            "i -> p; p -> r [label=a]; node [shape=doublecircle]; r",
            "∅",
            &["dot-late-default", "no-accepting"],
        ),
        ("i -> p; r [label=\"r (final)\"]; p -> r [label=a]", "a", &["graph-mark-in-name"]),
        (
            "r [peripheries=2]; i -> {p m}; p -> r [label=a]; m -> r [label=b]",
            "a+b",
            &["graph-several-initials"],
        ),
        ("i -> p; p [peripheries=2] }\ndigraph {", "ε", &["graph-several-automata"]),
    ] {
        assert_read(&dot(body), "", expression, warnings);
    }
}

#[test]
fn automatarium_reads_a_set_of_characters() {
    let project = |read| {
        let states = r#"[{"id": 0}, {"id": 1, "isFinal": true}]"#;
        format!(
            r#"{{"initialState": 0, "states": {states}, "transitions": [{{"from": 0, "to": 1, "read": "{read}"}}]}}"#
        )
    };
    for (read, expression) in
        [("ab", "a+b"), ("a[0-1]", "a+0+1"), ("!a", "b+0+1"), ("!(a&0)", "b+1"), ("![a-z]", "0+1")]
    {
        assert_read(&project(read), "a,b,0,1", expression, &[]);
    }
}

#[test]
fn what_is_recognised_but_unreadable_is_named_for_what_it_is() {
    let tikz = |body| {
        format!(
            "\\begin{{tikzpicture}}\n\\node[state,initial] (p) {{}};\n{body}\n\\end{{tikzpicture}}"
        )
    };
    for (text, cause, line) in [
        ("digraph {\n p -> r [label=a,b]\n}", "graph-malformed", 2),
        ("digraph {\n p -> r [label=\"a]\n}", "graph-malformed", 2),
        ("digraph {\n p -> r\n", "graph-malformed", 2),
        ("digraph {\n}", "graph-no-states", 0),
        ("graph {\n p -- r }", "dot-undirected", 1),
        ("digraph { p -> r [label=a]; r -> p [label=a] }", "graph-no-initial", 0),
        ("digraph { i -> p; p -> p [label=\"a, Z / AZ\"] }", "graph-not-finite", 1),
        (&format!("digraph {}", "{".repeat(100_000)), "too-deep", 1),
        ("stateDiagram-v2\n state big {\n}", "mermaid-composite", 2),
        ("flowchart LR\n p --- r", "graph-malformed", 2),
        (&tikz("\\foreach \\i in {1,2} {}"), "tikz-loop", 3),
        (&tikz("\\path (p) edge node {a} (r);"), "tikz-unknown-node", 3),
        (&tikz("\\path (p) edge node {$\\bar{a}$} (p);"), "graph-unreadable-label", 3),
        (&tikz("\\path (p) edge node {a} (p)"), "graph-malformed", 4),
        ("{\"name\": \"site\",\n \"version\": 1}", "json-no-automaton", 0),
        ("{\"states\": [\n\"p\",]}", "json-malformed", 2),
        (&format!("{{\"states\": {}", "[".repeat(100_000)), "json-malformed", 1),
        (r#"{"states": ["p"], "transitions": [["p", "a", "r"]]}"#, "json-unknown-state", 0),
        (r#"{"states": ["p"], "stack_symbols": []}"#, "graph-not-finite", 0),
        (r#"{"projectType": "TM", "states": []}"#, "graph-not-finite", 0),
        ("<?xml version=\"1.0\"?>\n<svg></svg>", "picture", 0),
    ] {
        assert_unread(text, cause, line);
    }
}
