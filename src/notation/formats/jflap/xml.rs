//! XML within bounds. The parser recurses on nesting and holds the whole tree, so a scan goes before it.

use super::cause::JflapCause;
use crate::notation::{Cause, Problem};
use roxmltree::{Document, Error, Node};
use std::borrow::Cow;

/// JFLAP's own files nest eight deep.
const MOST_DEPTH: usize = 64;
const MOST_MEGABYTES: u64 = 100;
/// Tags and attributes in a file: some 100,000 states over two symbols.
const MOST_PARTS: usize = 3_000_000;
/// Attributes in a tag, and namespaces in a file. The parser compares each with all the others.
const MOST_ATTRIBUTES: usize = 32;

/// Whether the text is XML, rather than a grammar or an expression that starts with `<`.
pub fn is_xml(text: &str) -> bool {
    let Some(rest) = text.trim_start().strip_prefix('<') else { return false };
    let Some((tag, after)) = rest.split_once('>') else {
        return rest.starts_with("?xml") || rest.starts_with("structure");
    };
    let is_head = after.trim_start().starts_with(['-', '–', '—', '→', '⟶', '⇒', ':', '=']);
    // An expression may be pasted from a page with its HTML.
    let is_style = matches!(tag, "b" | "i" | "em" | "strong" | "code" | "tt" | "kbd" | "pre" | "p");
    ["?xml", "!--", "!DOCTYPE", "!doctype"].iter().any(|start| tag.starts_with(start))
        || (!is_head
            && !is_style
            && tag.starts_with(|c: char| c.is_ascii_alphabetic())
            && (tag.starts_with("structure") || after.contains("</")))
}

/// The length of the tag with which `bytes` start, and its number of attributes.
fn measure_tag(bytes: &[u8]) -> (usize, usize) {
    let (mut quote, mut attributes) = (None, 0);
    for (index, &byte) in bytes.iter().enumerate() {
        match (quote, byte) {
            (None, b'>') => return (index + 1, attributes),
            (None, b'"' | b'\'') => (quote, attributes) = (Some(byte), attributes + 1),
            _ if quote == Some(byte) => quote = None,
            _ => {}
        }
    }
    (bytes.len(), attributes)
}

/// Refuses what would cost the parser too much. What is merely malformed is left to it.
fn scan(text: &str) -> Result<(), Problem> {
    if text.len() as u64 > MOST_MEGABYTES << 20 {
        return Err(Cause::FileTooLarge { megabytes: MOST_MEGABYTES }.into());
    }
    let bytes = text.as_bytes();
    let (mut at, mut depth, mut parts, mut namespaces) = (0, 0usize, 0, 0);
    while let Some(gap) = bytes[at..].iter().position(|&byte| byte == b'<') {
        let rest = &text[at + gap..];
        let until = |from: usize, end: &str| {
            (rest[from..].find(end).map_or(rest.len(), |length| from + length + end.len()), 0)
        };
        let (length, attributes) = match rest.as_bytes().get(1) {
            Some(b'?') => until(2, "?>"),
            Some(b'!') if rest.starts_with("<!--") => until(4, "-->"),
            Some(b'!') if rest.starts_with("<![CDATA[") => until(9, "]]>"),
            Some(b'!') => {
                let is_page =
                    rest.get(..14).is_some_and(|s| s.eq_ignore_ascii_case("<!doctype html"));
                let cause = if is_page { JflapCause::OtherXml } else { JflapCause::XmlEntities };
                return Err(Problem::of(text, &rest[..measure_tag(rest.as_bytes()).0], cause));
            }
            Some(b'/') => {
                depth = depth.saturating_sub(1);
                (2, 0)
            }
            _ => {
                let (length, attributes) = measure_tag(rest.as_bytes());
                depth += usize::from(!rest[..length].ends_with("/>"));
                if attributes > 0 && rest[..length].contains("xmlns") {
                    namespaces += attributes;
                }
                (length, attributes)
            }
        };
        parts += 1 + attributes;
        if depth > MOST_DEPTH {
            return Err(Problem::of(text, &rest[..length], Cause::TooDeep { most: MOST_DEPTH }));
        } else if attributes.max(namespaces) > MOST_ATTRIBUTES {
            return Err(Problem::of(text, &rest[..length], JflapCause::OtherXml));
        } else if parts > MOST_PARTS {
            return Err(Cause::from(JflapCause::XmlTooLarge { most: MOST_PARTS }).into());
        }
        at += gap + length;
    }
    Ok(())
}

/// A small file without the line breaks and indentation between its tags, which are half of its nodes.
/// In a label they mean nothing either.
pub fn unindented(text: &str) -> Option<String> {
    const MOST_BYTES: usize = 1 << 16;
    let mut compact = (text.len() <= MOST_BYTES).then(|| String::with_capacity(text.len()))?;
    let mut lines = text.split('\n').peekable();
    while let Some(line) = lines.next() {
        let bare = line.strip_suffix("&#13;").unwrap_or(line).trim_ascii_end();
        match lines.peek_mut() {
            Some(next) if bare.ends_with('>') && next.trim_ascii_start().starts_with('<') => {
                compact.push_str(bare);
                *next = next.trim_ascii_start();
            }
            _ => compact.extend([line, "\n"]),
        }
    }
    Some(compact)
}

/// The tree of the XML that starts at `offset`.
pub fn parse(text: &str, offset: usize) -> Result<Document<'_>, Problem> {
    let xml = &text[offset..];
    if !xml.starts_with('<') {
        return Err(match xml.lines().next() {
            Some(line) => Problem::of(text, line, JflapCause::OtherXml),
            None => Cause::Blank.into(),
        });
    }
    scan(text)?;
    Document::parse(xml).map_err(|error| {
        if matches!(
            error,
            Error::UnclosedRootNode | Error::UnexpectedEndOfStream | Error::NoRootNode
        ) {
            let last = xml.trim_end().lines().next_back().unwrap_or(xml);
            return Problem::of(text, last.trim(), JflapCause::XmlCutShort);
        }
        let line = xml.lines().nth(error.pos().row.saturating_sub(1) as usize).unwrap_or(xml);
        let column = line.char_indices().nth(error.pos().col.saturating_sub(1) as usize);
        let rest = &line[column.map_or(0, |(index, _)| index)..];
        Problem::of(
            text,
            rest.split_inclusive('>').next().unwrap_or(rest),
            JflapCause::XmlMalformed,
        )
    })
}

pub fn children<'a, 'i>(node: Node<'a, 'i>, tag: &str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |child| child.tag_name().name() == tag)
}

pub fn child<'a, 'i>(node: Node<'a, 'i>, tag: &str) -> Option<Node<'a, 'i>> {
    children(node, tag).next()
}

/// An element's own text, which a comment may have cut in two.
pub fn text<'a>(node: Node<'a, '_>) -> Cow<'a, str> {
    let mut parts = node.children().filter(Node::is_text).filter_map(|part| part.text());
    let first = Cow::Borrowed(parts.next().unwrap_or_default());
    parts.fold(first, |whole, part| Cow::Owned(whole.into_owned() + part))
}

/// Text without the line breaks and indentation that a formatter of XML puts around it.
pub fn unwrapped(text: &str) -> Cow<'_, str> {
    if text.contains(char::is_control) {
        text.split(['\n', '\r']).flat_map(|line| line.trim().split(char::is_control)).collect()
    } else {
        text.into()
    }
}
