//! Which symbols and names may be markup or marks. Where a table has one unquoted, it is read again as
//! an informal one, so the writers put them in quotes.

use super::header::{Header, Separator};
use super::lines::{content_lines, find_header};
use super::row::split_row;
use crate::automata::Alphabet;
use crate::notation::Context;
use crate::notation::decode::tidy;
use crate::notation::draft::DraftAutomaton;
use crate::notation::graph::marks::split_marks;
use crate::notation::graph::typeset::from_markdown;
use crate::notation::graph::vocabulary::{
    Marks, class_named, introduces_symbol, means_other, mentions_closure, mentions_notes,
};
use crate::notation::quoting::{is_epsilon, split_outside, unquoted};
use crate::notation::symbols::{may_be_markup, written_range};

/// In a table that is not separated by spaces, and so more likely comes from a document.
pub fn is_plain_symbol(symbol: &str) -> bool {
    let word = symbol.trim_end_matches(char::is_numeric);
    let is_vocabulary = || {
        Marks::of_phrase(word).any()
            || mentions_notes(word)
            || introduces_symbol(word)
            || means_other(word)
            || class_named(word).is_some()
            || mentions_closure(word)
    };
    let is_tuple =
        symbol.starts_with('(') && symbol.ends_with(')') && !symbol.contains(['$', '\\']);
    let is_single = symbol.chars().nth(1).is_none() && symbol != "Σ";
    let is_word = symbol.chars().all(char::is_alphanumeric)
        && symbol.is_ascii()
        && !is_vocabulary()
        && !is_epsilon(&symbol.to_lowercase());
    !may_be_markup(symbol) && (is_single || is_tuple || is_word)
}

/// As above.
pub fn is_plain_name(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_alphanumeric())
        || (split_marks(name).1 == name && from_markdown(name) == name)
}

fn is_plain_heading(heading: &str, separator: Separator, known: &Alphabet) -> bool {
    let is_plain = |part: &str| {
        let may_be_epsilon = matches!(part, "e" | "E") && !known.is_empty();
        known.find(part).is_some()
            || unquoted(part).is_some()
            || is_epsilon(part)
            || written_range(part).is_some()
            || if separator == Separator::Spaces {
                !may_be_markup(part)
            } else {
                is_plain_symbol(part) && !may_be_epsilon
            }
    };
    is_plain(heading)
        || (heading.contains(',')
            && split_outside(heading, false, |byte| byte == b',').all(is_plain))
}

/// Whether a table that was read as `draft` has headings or names that are not plain.
pub fn has_informal_parts(text: &str, draft: &DraftAutomaton, context: Context) -> bool {
    let (symbols, names) = (draft.automaton.alphabet.names(), &draft.automaton.names);
    let is_word = |text: &str| text.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let is_usual = |symbol: &String| {
        context.alphabet.find(symbol).is_some()
            || (symbol.len() == 1 && is_word(symbol) && !symbol.eq_ignore_ascii_case("e"))
    };
    if symbols.iter().all(is_usual) && names.iter().all(is_word) && !text.contains("**") {
        return false;
    }
    let text = tidy(text);
    let Ok(lines) = content_lines(&text, context.limit) else { return false };
    let Some((header, rows)) = lines[find_header(&lines)..].split_first() else { return false };
    let header = Header::read(header);
    let has_plain_name = |row: &&str| {
        let Ok(head) = split_row(row, &header, None) else { return true };
        match header.separator {
            _ if unquoted(&head.name).is_some() => true,
            // `Final: q1` fits a table of one column.
            Separator::Spaces => !(head.name.ends_with(':') && Marks::of_phrase(&head.name).any()),
            _ => is_plain_name(&head.name) && !row.contains("**"),
        }
    };
    let is_plain = |field: &&str| {
        is_plain_heading(&header.separator.content(field), header.separator, context.alphabet)
    };
    !header.columns.iter().all(is_plain) || !rows.iter().all(has_plain_name)
}
