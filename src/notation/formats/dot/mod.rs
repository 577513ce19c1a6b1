//! Graphviz DOT. The time is linear in the text and in the edges that it stands for.
//!
//! The parser is our own because those on crates.io do not serve: `dot-parser` is under the GPL, and
//! `graphviz-rust` refuses `label=ε`, `{p q} -> r` and `"a" + "b"`, and has no bound on nesting.

mod attributes;
mod lexer;
mod parser;

use super::Format;
use super::embedded::{has_marked_table, head, starts};
use crate::automata::Automaton;
use crate::notation::decode::tidy;
use crate::notation::graph::figure::{alphabet_comment, read_alphabet_comment};
use crate::notation::graph::{Conventions, Graph, GraphCause};
use crate::notation::{Cause, Context, Document, Problem};
use serde::Serialize;

pub static DOT: Format = Format {
    name: "dot",
    endings: &["dot", "gv"],
    shares_endings: false,
    recognises: |text| graphs(head(text)).next().is_some() && !has_marked_table(text),
    read: Some(read),
    write: Some(write),
};

const CONVENTIONS: Conventions = Conventions {
    format: "DOT",
    initial: "start [shape=point]; start -> q0",
    accepting: "q1 [shape=doublecircle]",
};

#[derive(Serialize)]
#[serde(tag = "dot", rename_all = "kebab-case")]
enum DotCause {
    Undirected,
    LateDefault { name: String },
}

impl From<DotCause> for Cause {
    fn from(cause: DotCause) -> Cause {
        Cause::of_format(cause)
    }
}

/// The text from the start of each graph.
fn graphs(text: &str) -> impl Iterator<Item = &str> {
    let has_keyword = |line: &str| {
        let starts_with =
            |word: &&str| line.get(..word.len()).is_some_and(|s| s.eq_ignore_ascii_case(word));
        ["digraph", "strict ", "graph"].iter().any(starts_with)
    };
    starts(text, has_keyword)
        .filter(|rest| parser::opens_graph(&rest[..rest.floor_char_boundary(300)]))
}

fn read(text: &str, context: Context, warnings: &mut Vec<Problem>) -> Result<Document, Problem> {
    let text = &*tidy(text);
    let mut graph = Graph::new(text, context, CONVENTIONS)?;
    read_alphabet_comment(text, "//", &mut graph);
    let (figure, rest) = parser::parse(graphs(text).next().unwrap_or(text), &mut graph)?;
    if let Some(second) = graphs(rest).next() {
        graph.warn(second, GraphCause::SeveralAutomata);
    }
    figure.finish(graph, warnings)
}

fn write(automaton: &Automaton) -> String {
    crate::diagram::dot(automaton) + &alphabet_comment(automaton, "//")
}
