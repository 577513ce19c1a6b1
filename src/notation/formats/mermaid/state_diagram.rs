//! `stateDiagram`, in which `[*] --> p` marks the initial state and `p --> [*]` an accepting one.

use super::{Diagram, MermaidCause, text_of};
use crate::notation::Problem;
use crate::notation::graph::GraphCause;
use crate::notation::graph::figure::Edge;
use crate::notation::graph::vocabulary::Marks;

const TERMINAL: &str = "[*]";

/// The sides of the first colon that is not part of `:::`.
fn split_description(line: &str) -> (&str, &str) {
    // The first colon of a run that is not exactly the three of a class.
    let mut runs = line.match_indices(':').filter(|&(at, _)| !line[..at].ends_with(':'));
    let colon = runs.find(|&(at, _)| !line[at..].starts_with(":::"));
    colon.map_or((line, ""), |(at, _)| (line[..at].trim(), line[at + 1..].trim()))
}

/// The node of `p` or `p:::class`.
fn state<'a>(written: &'a str, diagram: &mut Diagram<'a>) -> Result<usize, Problem> {
    let (id, class) = written.split_once(":::").unwrap_or((written, ""));
    let id = id.trim();
    if id.is_empty() || id.contains([' ', '>']) {
        return Err(diagram.graph.malformed(written, "q0 --> q1 : a"));
    }
    let node = diagram.node(id)?;
    diagram.describe(node, class);
    Ok(node)
}

fn transition<'a>(
    ends: [&'a str; 2],
    label: &'a str,
    line: &'a str,
    diagram: &mut Diagram<'a>,
) -> Result<(), Problem> {
    let (marked, marks) = match ends {
        [TERMINAL, marked] => (marked, Marks::INITIAL),
        [marked, TERMINAL] => (marked, Marks::ACCEPTING),
        [from, to] => {
            let (from, to) = (state(from, diagram)?, state(to, diagram)?);
            let label = diagram.figure.add_label(text_of(label).replace("\\n", "\n"), label);
            return diagram.figure.add_edge(Edge { from, to, label, place: line }, &diagram.graph);
        }
    };
    let node = state(marked, diagram)?;
    diagram.figure.nodes[node].marks.add(marks);
    if !label.is_empty() && Marks::of_remark(label) != marks {
        diagram.graph.warn(label, GraphCause::LabelSkipped { label: label.to_owned() });
    }
    Ok(())
}

/// `state "text" as p`, or `state p`.
fn declaration<'a>(rest: &'a str, line: &str, diagram: &mut Diagram<'a>) -> Result<(), Problem> {
    if rest.ends_with('{') || rest.ends_with(">>") {
        return Err(diagram.graph.problem(line, MermaidCause::Composite));
    }
    let (description, id) = rest.rsplit_once(" as ").unwrap_or(("", rest));
    let (id, remark) = split_description(id);
    let node = state(id, diagram)?;
    diagram.figure.nodes[node].show(&text_of(description));
    diagram.describe(node, remark);
    Ok(())
}

pub fn read<'a>(body: &'a str, diagram: &mut Diagram<'a>) -> Result<(), Problem> {
    let without_comment = |line: &'a str| line.split("%%").next().unwrap_or(line).trim();
    let mut lines =
        body.lines().map(without_comment).filter(|line| !line.is_empty() && *line != ";");
    while let Some(line) = lines.next() {
        let (before, description) = split_description(line);
        if diagram.take_style(line)? {
            continue;
        } else if let Some(rest) = line.strip_prefix("state ") {
            declaration(rest.trim(), line, diagram)?;
        } else if line.starts_with("note ") {
            let id = before.split_once(" of ").map(|(_, id)| id);
            let node = id.map(|id| state(id, diagram)).transpose()?;
            let is_block = description.is_empty() && node.is_some();
            let block = lines.by_ref().take_while(|line| *line != "end note").take(if is_block {
                usize::MAX
            } else {
                0
            });
            for text in block.chain([description]) {
                node.into_iter().for_each(|node| diagram.describe(node, text));
            }
        } else if let Some((from, to)) = before.split_once("->") {
            let ends = [from.trim_end_matches('-').trim(), to.trim().trim_end_matches(';')];
            // A semicolon may end the statement, or an entity, or be the symbol.
            let is_kept = description.len() == 1 || description.contains(['#', '&']);
            let label = if is_kept { description } else { description.trim_end_matches(';') };
            transition(ends, label, line, diagram)?;
        } else {
            let node = state(before, diagram)?;
            diagram.describe(node, description);
        }
    }
    Ok(())
}
