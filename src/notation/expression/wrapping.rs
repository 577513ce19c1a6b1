//! What stands around an expression in a write-up: `2. **R = …**;`.

use super::cause::ExpressionCause;
use crate::notation::Problem;
use crate::notation::dialect::{Dialect, Meaning, split_item_mark};
use crate::notation::quoting::unquoted;

/// In bytes: the longest name before `=` or `:`.
const LONGEST_NAME: usize = 40;
const MOST_LAYERS: usize = 8;

fn without_item_mark<'a>(part: &'a str, dialect: &mut Dialect) -> Option<&'a str> {
    let (mark, rest) = split_item_mark(part)?;
    let is_never_operand =
        mark == "*" || mark == "•" || (mark.ends_with(')') && !mark.starts_with('('));
    let goes_on =
        rest.is_empty() || (rest.starts_with(['*', '+', '|', '^']) && !rest.starts_with("**"));
    let sign = mark.trim_matches(['(', ')', '.']);
    (!goes_on && (is_never_operand || dialect.means(sign, Meaning::ItemMark))).then_some(rest)
}

/// `R =`, `L(M) =`, `r_1 :=` or `Answer:`.
fn without_name<'a>(part: &'a str, dialect: &mut Dialect) -> Option<&'a str> {
    let end = part.bytes().take(LONGEST_NAME).position(|byte| matches!(byte, b'=' | b':'))?;
    let written = part[..end].trim_matches([' ', '*']);
    let name =
        written.strip_suffix(')').map_or(written, |call| call.split('(').next().unwrap_or(call));
    let is_name = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || " _'.-".contains(c))
        && (name.chars().count() == 1 || !dialect.is_word(name))
        && (written == part[..end].trim_end() || part.starts_with("**"));
    let mut rest = part[end..].trim_start_matches([':', '=']);
    if part.starts_with("**") && !part[..end].trim_end().ends_with("**") {
        rest = rest.strip_prefix("**")?;
    }
    (is_name && !rest.trim().is_empty() && dialect.means(&part[end..=end], Meaning::Name))
        .then_some(rest)
}

fn without_punctuation<'a>(part: &'a str, dialect: &mut Dialect) -> Option<&'a str> {
    let rest = part.strip_suffix([',', ';'])?;
    (!rest.is_empty() && dialect.means(&part[rest.len()..], Meaning::Punctuation)).then_some(rest)
}

/// Markdown's bold, a program's slashes or quotes, or `L(…)`.
fn without_enclosure<'a>(part: &'a str, dialect: &mut Dialect) -> Option<&'a str> {
    let inside = |open, close| part.strip_prefix(open)?.strip_suffix(close);
    let has_operator =
        |text: &str| text.contains(['*', '+', '|']) && text.contains(char::is_alphanumeric);
    if let Some(inside) = inside("**", "**") {
        Some(inside)
    } else if let Some(inside) = ["/", "/g", "/u"]
        .iter()
        .find_map(|close| inside("/", close))
        .filter(|inside| !inside.contains('/'))
    {
        dialect.means(&part[..1], Meaning::Enclosure).then_some(inside)
    } else if let Some(inside) =
        inside("'", "'").or(inside("r'", "'")).filter(|inside| !inside.contains('\''))
    {
        (has_operator(inside) && dialect.means(&part[..1], Meaning::Enclosure)).then_some(inside)
    } else if let Some(content) = unquoted(part) {
        let may_be_quote = has_operator(&content) && dialect.known().find(&content).is_none();
        inside("\"", "\"").filter(|_| {
            may_be_quote
                && (dialect.knows_alphabet() || dialect.means(&part[..1], Meaning::Enclosure))
        })
    } else if inside("L(", ")").is_some() && dialect.knows_alphabet() && !dialect.is_symbol('L') {
        Some(&part[1..])
    } else {
        None
    }
}

/// The slice of the text that is the expression itself.
pub fn unwrapped<'a>(dialect: &mut Dialect<'a>) -> &'a str {
    let mut part = dialect.text.trim();
    for _ in 0..MOST_LAYERS {
        let inner = without_item_mark(part, dialect)
            .or_else(|| without_name(part, dialect))
            .or_else(|| without_punctuation(part, dialect))
            .or_else(|| without_enclosure(part, dialect));
        match inner.map(str::trim) {
            Some(inner) if !inner.is_empty() => part = inner,
            _ => break,
        }
    }
    part
}

/// A line may go on only after or before a union or inside brackets, since a title would otherwise
/// be read as symbols.
pub fn check_lines(part: &str, dialect: &Dialect) -> Result<(), Problem> {
    const UNIONS: [char; 3] = ['+', '|', '∪'];
    let (mut open, mut goes_on) = (0usize, true);
    for line in part.lines().map(str::trim).filter(|line| !line.is_empty()) {
        if !goes_on && !line.starts_with(UNIONS) {
            return Err(dialect.problem(line, ExpressionCause::SecondExpression));
        }
        let count =
            |bracket| line.split('"').step_by(2).flat_map(|part| part.matches(bracket)).count();
        open = (open + count('(')).saturating_sub(count(')'));
        goes_on = open > 0 || line.ends_with(UNIONS);
    }
    Ok(())
}
