//! Cuts the lines of a document into statements in plain text.

use super::typeset::from_markdown;
use super::vocabulary::Part;
use crate::notation::quoting::{find_outside, split_outside, without_comment};

/// A line without its bullet, its comment and its markup.
pub fn plain_line(line: &str) -> String {
    let mut line = line.trim().trim_start_matches(['>', ' ']);
    let numbered = line.trim_start_matches(|c: char| c.is_ascii_digit());
    if let Some(rest) = ["- ", "* ", "+ ", "• "].iter().find_map(|bullet| line.strip_prefix(bullet))
    {
        line = rest;
    } else if numbered.len() < line.len()
        && (numbered.starts_with(". ") || numbered.starts_with(") "))
    {
        line = &numbered[2..];
    }
    if line.starts_with("```") || line.starts_with("//") || line.starts_with('%') {
        return String::new();
    } else if line.starts_with('#') {
        // A heading of Markdown, unless it is a comment.
        let heading = from_markdown(line.trim_start_matches('#'));
        let is_key =
            Part::named(heading.trim_end_matches(':')).is_some() && !heading.contains(['=', ',']);
        return if is_key || line.starts_with("##") { heading } else { String::new() };
    }
    // In `δ(p, #)`, the sign is a symbol.
    let bare = without_comment(line);
    let bare = if find_outside(bare, true, |_| false).is_ok() { bare } else { line };
    let bare = bare.split_once(" //").map_or(bare, |(before, _)| before);
    from_markdown(&bare.replace("&=", "=").replace("& =", "=")).trim_start_matches('$').to_owned()
}

pub fn has_sign(text: &str) -> bool {
    text.contains(['=', ':', '→', '>'])
}

/// `Q = {p}, F = {p}; δ(p,a) = p δ(p,b) = p` holds four statements.
pub fn split_statements(line: &str) -> Vec<String> {
    let mut line = line.replace(", δ(", "\nδ(").replace(",δ(", "\nδ(").replace(" and δ(", "\nδ(");
    if line.starts_with("δ(") {
        line = line.replace(" δ(", "\nδ(");
    }
    // A full stop after a word ends a sentence, and one after a space is a symbol.
    let sentences = line.split_inclusive(". ").map(|part| match part.strip_suffix(". ") {
        Some(sentence) if !sentence.ends_with([' ', ',', '.', '(']) => format!("{sentence}\n"),
        _ => part.to_owned(),
    });
    let line: String = sentences.collect();
    let mut statements: Vec<String> = Vec::new();
    for line in line.lines() {
        let is_triple = !has_sign(line)
            && line.trim_end_matches(';').matches(';').count() == 2
            && !line.contains([',', ' ']);
        for part in split_outside(line, true, |byte| byte == b';' && !is_triple) {
            let (mut statement, mut is_whole) = (String::new(), false);
            for item in split_outside(part, true, |byte| byte == b',') {
                // In `p: a -> q, b -> r`, the items share their state.
                if is_whole
                    && (item.contains(['=', ':']) || item.starts_with('(') && has_sign(item))
                {
                    statements.push(std::mem::take(&mut statement));
                }
                is_whole |= has_sign(item);
                statement += if statement.is_empty() { "" } else { ", " };
                statement += item;
            }
            statements.push(statement);
        }
    }
    let trimmed = |statement: &String| {
        statement
            .trim_matches([' ', ','])
            .trim_end_matches([' ', '.'])
            .trim_end_matches(" &")
            .replace("}:", "} :")
            .to_owned()
    };
    statements
        .iter()
        .map(trimmed)
        .filter(|statement| statement.contains(char::is_alphanumeric))
        .collect()
}

/// The sides of the first of the signs that the text has.
pub fn split_at_first<'t>(text: &'t str, signs: &[&str]) -> Option<(&'t str, &'t str)> {
    let (at, sign) = signs.iter().filter_map(|sign| Some((text.find(sign)?, sign))).min()?;
    Some((text[..at].trim(), text[at + sign.len()..].trim()))
}
