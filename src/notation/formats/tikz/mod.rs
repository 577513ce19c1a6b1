//! TikZ figures whose states are named nodes, as with the `automata` library. The figure may stand in
//! a whole LaTeX document. TeX's macros and loops are not run, so the time is linear in the text.

mod circles;
mod path;
mod styles;

use super::Format;
use super::embedded::head;
use crate::automata::Automaton;
use crate::notation::decode::tidy;
use crate::notation::graph::figure::{alphabet_comment, read_alphabet_comment};
use crate::notation::graph::{Conventions, Graph, GraphCause};
use crate::notation::{Cause, Context, Document, Problem};
use serde::Serialize;
use styles::Styles;

pub static TIKZ: Format = Format {
    name: "tikz",
    endings: &["tex", "tikz"],
    shares_endings: true,
    recognises: |text| {
        head(text).contains(OPENING)
            || (head(text).contains("\\node") && head(text).contains("state"))
    },
    read: Some(read),
    write: Some(write),
};

const OPENING: &str = "\\begin{tikzpicture}";
const CLOSING: &str = "\\end{tikzpicture}";
const CONVENTIONS: Conventions = Conventions {
    format: "TikZ",
    initial: "\\node[state, initial]",
    accepting: "\\node[state, accepting]",
};

#[derive(Serialize)]
#[serde(tag = "tikz", rename_all = "kebab-case")]
enum TikzCause {
    Loop,
    UnknownNode { name: String },
    LooseArrow,
}

impl From<TikzCause> for Cause {
    fn from(cause: TikzCause) -> Cause {
        Cause::of_format(cause)
    }
}

/// What is inside each picture that seems to be an automaton, or else inside any.
fn pictures(text: &str) -> Vec<&str> {
    let all = || text.split(OPENING).skip(1).map(|rest| rest.split(CLOSING).next().unwrap_or(rest));
    let has_states =
        |picture: &&str| ["state", "initial", "circle"].iter().any(|word| picture.contains(word));
    let automata: Vec<&str> = all().filter(has_states).collect();
    if automata.is_empty() { vec![all().next().unwrap_or(text)] } else { automata }
}

fn read(text: &str, context: Context, warnings: &mut Vec<Problem>) -> Result<Document, Problem> {
    let written = &*tidy(text);
    let text = &super::tex::without_comments(written);
    let mut graph = Graph::new(text, context, CONVENTIONS)?;
    read_alphabet_comment(written, "%", &mut graph);
    let pictures = pictures(text);
    if let Some(second) = pictures.get(1) {
        graph.warn(second.trim_start(), GraphCause::SeveralAutomata);
    }
    let figure = match circles::read(pictures[0], &graph)? {
        Some(figure) => figure,
        None => path::read(pictures[0], &Styles::defined_in(text), &mut graph)?,
    };
    figure.finish(graph, warnings)
}

fn write(automaton: &Automaton) -> String {
    crate::diagram::tikz(automaton) + &alphabet_comment(automaton, "%")
}
