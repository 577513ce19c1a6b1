//! Mermaid's state diagrams and flowcharts. Each line is read once.

mod flowchart;
mod state_diagram;

use super::Format;
use super::embedded::{has_marked_table, head, starts, until_fence};
use crate::notation::bounds::excerpt;
use crate::notation::decode::tidy;
use crate::notation::graph::figure::{Figure, Node};
use crate::notation::graph::typeset::without_entities;
use crate::notation::graph::vocabulary::Marks;
use crate::notation::graph::{Conventions, Graph, GraphCause};
use crate::notation::{Cause, Context, Document, Problem};
use rustc_hash::FxHashMap;
use serde::Serialize;

pub static MERMAID: Format = Format {
    name: "mermaid",
    endings: &["mmd", "mermaid"],
    shares_endings: false,
    recognises: |text| diagrams(head(text)).next().is_some() && !has_marked_table(text),
    read: Some(read),
    write: None,
};

#[derive(Serialize)]
#[serde(tag = "mermaid", rename_all = "kebab-case")]
enum MermaidCause {
    Composite,
}

impl From<MermaidCause> for Cause {
    fn from(cause: MermaidCause) -> Cause {
        Cause::of_format(cause)
    }
}

/// What follows the words that open a diagram.
fn after_heading(text: &str) -> Option<&str> {
    let ends_word = |rest: &&str| {
        rest.trim_start_matches([' ', '\t']).chars().next().is_none_or(|c| "\n\r;%".contains(c))
    };
    let plain = ["stateDiagram-v2", "stateDiagram", "flowchart"]
        .iter()
        .filter_map(|word| text.strip_prefix(word))
        .find(ends_word);
    plain.or_else(|| {
        let rest = text
            .strip_prefix("graph")
            .or_else(|| text.strip_prefix("flowchart"))?
            .trim_start_matches([' ', '\t']);
        ["LR", "RL", "TD", "TB", "BT"]
            .iter()
            .find_map(|direction| rest.strip_prefix(direction))
            .filter(ends_word)
    })
}

fn diagrams(text: &str) -> impl Iterator<Item = &str> {
    starts(text, |line| after_heading(line).is_some())
}

/// A name, a description or a label, without its quotes and entities.
fn text_of(written: &str) -> String {
    let written = written.trim();
    let inside = written.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let inside = inside.filter(|inside| !inside.contains('"') && *inside != ",");
    without_entities(&inside.unwrap_or(written).replace("&#", "#"), '#')
}

/// The nodes of a diagram, by their ids.
struct Diagram<'a> {
    graph: Graph<'a>,
    figure: Figure<'a>,
    indices: FxHashMap<&'a str, usize>,
}

impl<'a> Diagram<'a> {
    fn node(&mut self, id: &'a str) -> Result<usize, Problem> {
        if let Some(&index) = self.indices.get(id) {
            return Ok(index);
        }
        self.indices.insert(id, self.figure.nodes.len());
        self.figure.add_node(Node::named(id), &self.graph)
    }

    /// A class or a description such as `accepting` or `startState` is a mark.
    fn describe(&mut self, node: usize, remark: &str) {
        let marks = Marks::of_remark(&text_of(&excerpt(remark)).replace("<br", ","));
        self.figure.nodes[node].marks.accepting |= marks.accepting;
        self.figure.nodes[node].is_called_initial |= marks.initial;
    }

    /// Whether the statement only styles the diagram. It may give classes to nodes.
    fn take_style(&mut self, statement: &'a str) -> Result<bool, Problem> {
        const KEYWORDS: [&str; 9] = [
            "classDef",
            "style",
            "linkStyle",
            "direction",
            "click",
            "accTitle",
            "accDescr",
            "hide",
            "title",
        ];
        let (keyword, rest) = statement.split_once([' ', '\t']).unwrap_or((statement, ""));
        if keyword == "class"
            && let Some((ids, class)) = rest.trim_end_matches([';', ' ']).rsplit_once(' ')
        {
            for id in ids.split(',') {
                let node = self.node(id.trim())?;
                self.describe(node, class);
            }
            return Ok(true);
        }
        let is_keyword = KEYWORDS.contains(&keyword.trim_end_matches(':'))
            && !rest.trim_start().starts_with('-');
        Ok(is_keyword || statement.starts_with("%%"))
    }
}

fn read(text: &str, context: Context, warnings: &mut Vec<Problem>) -> Result<Document, Problem> {
    let text = &*tidy(text);
    let mut found = diagrams(text);
    let source = found.next().unwrap_or(text);
    let is_state_diagram = source.starts_with("state");
    let (initial, accepting) = if is_state_diagram {
        ("[*] --> q0", "q1 --> [*]")
    } else {
        ("start --> q0", "q1(((q1)))")
    };
    let graph = Graph::new(text, context, Conventions { format: "Mermaid", initial, accepting })?;
    let body = after_heading(source).ok_or_else(|| graph.malformed(source, "stateDiagram-v2"))?;
    let mut diagram = Diagram { graph, figure: Figure::default(), indices: FxHashMap::default() };
    if let Some(second) = found.next() {
        diagram.graph.warn(second, GraphCause::SeveralAutomata);
    }
    if is_state_diagram {
        state_diagram::read(until_fence(body), &mut diagram)?;
    } else {
        flowchart::read(until_fence(body), &mut diagram)?;
    }
    diagram.figure.finish(diagram.graph, warnings)
}
