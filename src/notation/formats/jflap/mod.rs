//! JFLAP's files (`.jff`, `.jflap`): finite automata of versions 4 to 8, expressions and regular grammars.

mod automaton;
mod cause;
mod expression;
mod grammar;
mod label;
mod symbols;
#[cfg(test)]
mod tests;
mod write;
mod xml;

pub use symbols::unfit_symbols;
pub use write::write_jflap;

use super::Format;
use crate::notation::{Cause, Context, Document, Problem};
use cause::JflapCause;
use roxmltree::Node;

pub static JFLAP: Format = Format {
    name: "jff",
    endings: &["jff", "jflap"],
    shares_endings: false,
    recognises: xml::is_xml,
    read: Some(read_jflap),
    write: Some(write_jflap),
};

/// Finding a warning's line takes a pass over the file, and nobody reads more than these.
const MOST_WARNINGS: usize = 20;

/// A file that is being read.
struct Source<'a> {
    text: &'a str,
    /// Where in the text the XML starts.
    offset: usize,
    context: Context<'a>,
    warnings: Vec<Problem>,
}

impl Source<'_> {
    fn problem(&self, node: Node, cause: impl Into<Cause>) -> Problem {
        let span = node.range();
        Problem::at(self.text, self.offset + span.start..self.offset + span.end, cause)
    }

    fn warn(&mut self, node: Node, cause: impl Into<Cause>) {
        if self.warnings.len() < MOST_WARNINGS {
            self.warnings.push(self.problem(node, cause));
        }
    }

    fn required<'a, 'i>(&self, node: Node<'a, 'i>, tag: &str) -> Result<Node<'a, 'i>, Problem> {
        xml::child(node, tag)
            .ok_or_else(|| self.problem(node, JflapCause::Missing { tag: tag.to_owned() }))
    }

    fn document(&mut self, root: Node) -> Result<Document, Problem> {
        if !root.has_tag_name("structure") {
            return Err(self.problem(root, JflapCause::OtherXml));
        }
        // JFLAP 8 wraps the machine in structures that hold its layout, and names types in an attribute.
        let mut node = root;
        while matches!(node.attribute("type"), Some("editor_panel" | "transition_graph")) {
            node = self.required(node, "structure")?;
        }
        let (named_at, kind) = match (xml::child(node, "type"), node.attribute("type")) {
            (None, Some("fsa")) => return self.version_8(node).map(Document::Table),
            (None, Some(kind)) => {
                return Err(self.problem(node, JflapCause::NewType { kind: kind.to_owned() }));
            }
            _ => self.required(node, "type").map(|tag| (tag, xml::text(tag)))?,
        };
        match kind.trim() {
            "fa" => self.version_7(node).map(Document::Table),
            "re" => self.expression(node).map(Document::Expression),
            "grammar" => self.grammar(node).map(Document::Grammar),
            kind => Err(self.problem(named_at, JflapCause::Type { kind: kind.to_owned() })),
        }
    }
}

/// The alphabet of what is read is the expected one, followed by the file's other symbols.
fn read_jflap(
    text: &str,
    context: Context,
    warnings: &mut Vec<Problem>,
) -> Result<Document, Problem> {
    // Most files have no fault, and are read much faster without their indentation. Only a message needs
    // the lines as they were.
    let mut compact_warnings = Vec::new();
    match xml::unindented(text)
        .map(|compact| read_as_written(&compact, context, &mut compact_warnings))
    {
        Some(Ok(document)) if compact_warnings.is_empty() => Ok(document),
        _ => read_as_written(text, context, warnings),
    }
}

fn read_as_written(
    text: &str,
    context: Context,
    warnings: &mut Vec<Problem>,
) -> Result<Document, Problem> {
    let offset = text.len() - text.trim_start().len();
    let tree = xml::parse(text, offset)?;
    let mut source = Source { text, offset, context, warnings: Vec::new() };
    let document = source.document(tree.root_element())?;
    warnings.append(&mut source.warnings);
    Ok(document)
}
