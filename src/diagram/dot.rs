//! The diagram in Graphviz's DOT language.

use super::graph::Graph;
use super::text::Charset;
use crate::automata::Automaton;

/// Graphviz reads no string beyond 16 KB, so a longer text is written as a sum of pieces.
const LONGEST_STRING: usize = 2000;

pub fn dot(automaton: &Automaton) -> String {
    let graph = Graph::whole(automaton, Charset::Unicode);
    let mut out = String::from("digraph automaton {\n  rankdir=LR;\n  node [shape=circle];\n");
    out += "  start [shape=none, label=\"\", width=0, height=0];\n";
    for (place, node) in graph.nodes.iter().enumerate() {
        let shape = if node.accepting { ", shape=doublecircle" } else { "" };
        out += &format!("  s{place} [label={}{shape}];\n", quote(&node.name));
    }
    out += "  start -> s0;\n";
    for arrow in &graph.arrows {
        out += &format!("  s{} -> s{} [label={}];\n", arrow.from, arrow.to, quote(&arrow.label));
    }
    out + "}\n"
}

/// Graphviz expands both backslash escapes and HTML entities inside a quoted label.
fn quote(text: &str) -> String {
    let mut out = String::from('"');
    for (count, c) in (1..).zip(text.chars()) {
        match c {
            '\\' | '"' => out.extend(['\\', c]),
            '&' => out += "&amp;",
            _ => out.push(c),
        }
        if count % LONGEST_STRING == 0 {
            out += "\" + \"";
        }
    }
    out + "\""
}
