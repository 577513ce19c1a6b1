//! `flowchart` and `graph`, in which `q(((q)))` is an accepting state.

use super::{Diagram, text_of};
use crate::notation::Problem;
use crate::notation::graph::figure::Edge;

const EXAMPLE: &str = "q0 -->|a| q1";

/// The brackets of the shapes, each before those with which it starts.
#[rustfmt::skip]
const SHAPES: [(&str, &str); 10] = [
    ("(((", ")))"), ("((", "))"), ("([", "])"), ("(", ")"), ("[[", "]]"), ("[(", ")]"), ("[", "]"),
    ("{{", "}}"), ("{", "}"), ("@{", "}"),
];

struct Link<'a> {
    label: &'a str,
    is_visible: bool,
    goes_back_too: bool,
}

struct Line<'a, 'd> {
    rest: &'a str,
    diagram: &'d mut Diagram<'a>,
}

impl<'a> Line<'a, '_> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest.trim_start();
        taken
    }

    fn eat(&mut self, sign: &str) -> bool {
        self.rest.starts_with(sign) && !self.take(sign.len()).is_empty()
    }

    fn word(&mut self) -> &'a str {
        let is_inner_hyphen = |at: usize| {
            at > 0
                && self.rest[at + 1..].starts_with(char::is_alphanumeric)
                && self.rest[at..].starts_with('-')
        };
        let ends = |&(at, c): &(usize, char)| {
            !(c.is_alphanumeric() || "_'".contains(c) || (c == '-' && is_inner_hyphen(at)))
        };
        self.take(self.rest.char_indices().find(ends).map_or(self.rest.len(), |(at, _)| at))
    }

    /// The text up to `end`, which does not count inside the quotes that may open the text.
    fn until(&mut self, end: &'static str) -> Result<&'a str, Problem> {
        let quoted =
            self.rest.strip_prefix('"').and_then(|rest| rest.find('"')).map_or(0, |at| at + 2);
        let length = self.rest[quoted..]
            .find(end)
            .ok_or_else(|| self.diagram.graph.malformed(self.rest, end))?;
        let text = self.take(quoted + length);
        self.eat(end);
        Ok(text)
    }

    fn node(&mut self) -> Result<usize, Problem> {
        let id = self.word();
        if id.is_empty() {
            return Err(self.diagram.graph.malformed(self.rest, EXAMPLE));
        }
        let index = self.diagram.node(id)?;
        if let Some((open, close)) = SHAPES.into_iter().find(|(open, _)| self.eat(open)) {
            let text = text_of(self.until(close)?);
            let node = &mut self.diagram.figure.nodes[index];
            if open == "@{" {
                node.marks.accepting |=
                    ["dbl-circ", "double-circle"].iter().any(|shape| text.contains(shape));
            } else {
                node.marks.accepting |= open == "(((";
                node.is_hidden = text.trim().is_empty() && open != "(((";
                node.show(&text);
            }
        }
        if self.eat(":::") {
            let class = self.word();
            self.diagram.describe(index, class);
        }
        Ok(index)
    }

    fn nodes(&mut self) -> Result<Vec<usize>, Problem> {
        let mut nodes = vec![self.node()?];
        while self.eat("&") {
            nodes.push(self.node()?);
        }
        Ok(nodes)
    }

    /// `-->`, `-->|a|` or `-- a -->`, also dotted or thick.
    fn link(&mut self) -> Result<Link<'a>, Problem> {
        let start = self.rest;
        let goes_back_too = self.eat("<");
        let shaft = self.rest.len() - self.rest.trim_start_matches(['-', '.', '=', '~']).len();
        let has_head = self.rest[shaft..].starts_with('>') && shaft > 0;
        let mut label = &start[..0];
        let shaft = self.take(shaft + usize::from(has_head));
        match shaft {
            "--" => label = self.until("->")?.trim_end_matches('-'),
            "==" => label = self.until("=>")?.trim_end_matches('='),
            "-." => label = self.until(".->")?,
            _ if has_head || shaft.starts_with('~') => {}
            _ => return Err(self.diagram.graph.malformed(start, EXAMPLE)),
        }
        if self.eat("|") {
            label = self.until("|")?;
        }
        Ok(Link { label, is_visible: !shaft.starts_with('~'), goes_back_too })
    }

    fn add_edges(
        &mut self,
        tails: &[usize],
        heads: &[usize],
        link: &Link<'a>,
        place: &'a str,
    ) -> Result<(), Problem> {
        let Diagram { figure, graph, .. } = &mut *self.diagram;
        let label = figure.add_label(text_of(link.label), link.label);
        for &from in tails {
            for &to in heads {
                figure.add_edge(Edge { from, to, label, place }, graph)?;
                if link.goes_back_too {
                    figure.add_edge(Edge { from: to, to: from, label, place }, graph)?;
                }
            }
        }
        Ok(())
    }

    fn statement(&mut self) -> Result<(), Problem> {
        let start = self.rest;
        let statement = start.split(';').next().unwrap_or(start).trim_end();
        if statement == "end"
            || statement.starts_with("subgraph ")
            || self.diagram.take_style(statement)?
        {
            self.take(statement.len());
            return Ok(());
        }
        let mut tails = self.nodes()?;
        while !self.rest.is_empty() && !self.rest.starts_with(';') {
            let link = self.link()?;
            let heads = self.nodes()?;
            if link.is_visible {
                self.add_edges(&tails, &heads, &link, statement)?;
            }
            tails = heads;
        }
        Ok(())
    }
}

pub fn read<'a>(body: &'a str, diagram: &mut Diagram<'a>) -> Result<(), Problem> {
    for text in body.lines() {
        let mut line = Line { rest: text.split("%%").next().unwrap_or(text).trim(), diagram };
        while !line.rest.is_empty() {
            if !line.eat(";") {
                line.statement()?;
            }
        }
    }
    Ok(())
}
