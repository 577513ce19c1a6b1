//! A text without its comments and its markup, and with its lines where they were.

use crate::automata::Alphabet;
use crate::notation::decode::tidy;
use crate::notation::markup::without_markup;
use crate::notation::quoting::without_comment;
use std::borrow::Cow;

/// How the comments of programs and of LaTeX start.
const OTHER_COMMENTS: [&str; 2] = ["//", "%"];

/// Whether a `#` stands where an operand is due, so that the line would mean something else without it.
fn is_operand(before: &str, comment: &str, alphabet: &Alphabet) -> bool {
    let (before, after) = (before.trim_end(), comment[1..].trim());
    let is_production = ["->", "→", "=", "⇒"].iter().any(|arrow| before.contains(arrow));
    if !is_production {
        return before.ends_with(['+', '|']) && after.is_empty();
    }
    let is_prose = comment[1..].starts_with(' ') && after.starts_with(char::is_alphabetic);
    before.ends_with(['|', '>', '→', '=', '⇒'])
        && (!before.ends_with('>') || before.ends_with("->") || before.ends_with("=>"))
        && (!is_prose || alphabet.find("#").is_some())
}

fn without_comments<'a>(line: &'a str, alphabet: &Alphabet) -> &'a str {
    let mut kept = without_comment(line);
    if kept.len() < line.len() && is_operand(kept, &line[kept.len()..], alphabet) {
        kept = line;
    }
    for opener in OTHER_COMMENTS.iter().filter(|opener| alphabet.find(&opener[..1]).is_none()) {
        let Some((before, after)) = kept.split_once(opener) else { continue };
        let is_whole_line = before.trim().is_empty() && after.starts_with(' ');
        let follows_text = !alphabet.is_empty()
            && before.ends_with([' ', '\t'])
            && before.matches('"').count() % 2 == 0
            && after.trim_start().starts_with(char::is_alphabetic)
            && after.trim().len() > 2;
        if is_whole_line || follows_text {
            kept = before;
        }
    }
    let start = kept.trim_start_matches([' ', '\t', '>']);
    let is_fence = start.starts_with("```") && start.matches("```").count() == 1;
    if is_fence && alphabet.find("`").is_none() { "" } else { kept }
}

pub fn source<'a>(text: &'a str, alphabet: &Alphabet) -> Cow<'a, str> {
    let mut text = tidy(text);
    if text.contains(['#', '%', '/', '`']) {
        let lines: Vec<&str> = text.lines().map(|line| without_comments(line, alphabet)).collect();
        text = Cow::Owned(lines.join("\n"));
    }
    match without_markup(&text, alphabet) {
        Cow::Owned(stripped) => Cow::Owned(stripped),
        Cow::Borrowed(_) => text,
    }
}

/// The bullet or the number that makes a text an item of a list, such as `-`, `2.` or `(b)`, and the rest.
pub fn split_item_mark(text: &str) -> Option<(&str, &str)> {
    const LONGEST_NUMBER: usize = 3;
    let (mark, rest) = text.split_once([' ', '\t']).unwrap_or((text, ""));
    let number = mark.strip_suffix(['.', ')']).map(|number| number.trim_start_matches('('));
    let is_number = |number: &str| {
        (1..=LONGEST_NUMBER).contains(&number.len())
            && (number.bytes().all(|byte| byte.is_ascii_digit())
                || number.bytes().all(|byte| b"ivx".contains(&byte))
                || number.parse().is_ok_and(|c: char| c.is_ascii_alphabetic()))
    };
    let is_mark = matches!(mark, "-" | "*" | "•" | ">") || number.is_some_and(is_number);
    is_mark.then_some((mark, rest.trim_start()))
}
