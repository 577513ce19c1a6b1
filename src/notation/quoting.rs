//! Quotes, brackets and lists, as all the notations share them. Inside quotes, `""` is one quote.

use crate::automata::Alphabet;
use std::borrow::Cow;

/// The names of ε that are made of letters, the longest first.
pub const SPELLED_EPSILON: [&str; 3] = ["epsilon", "lambda", "eps"];

/// The ways to write the empty word and the ε-move.
pub fn is_epsilon(text: &str) -> bool {
    matches!(text, "ε" | "λ") || SPELLED_EPSILON.contains(&text)
}

/// The names of ε that are not also words over the alphabet, the longest first.
pub fn epsilons(alphabet: &Alphabet) -> Vec<&'static str> {
    let is_word = |name: &str| (0..name.len()).all(|at| alphabet.find(&name[at..=at]).is_some());
    SPELLED_EPSILON.into_iter().filter(|name| !is_word(name)).chain(["ε", "λ"]).collect()
}

/// The ways to write the empty set.
pub fn is_empty_set(text: &str) -> bool {
    matches!(text, "∅" | "Ø" | "ø" | "{}")
}

pub fn quote(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// The content of the quoted string with which `text` starts, and what follows it.
pub fn take_quoted(text: &str) -> Option<(String, &str)> {
    let mut rest = text.strip_prefix('"')?;
    let mut content = String::new();
    loop {
        let (part, after) = rest.split_once('"').filter(|(part, _)| !part.contains('\n'))?;
        content.push_str(part);
        let Some(more) = after.strip_prefix('"') else { return Some((content, after)) };
        content.push('"');
        rest = more;
    }
}

/// The content, if the whole text is one quoted string.
pub fn unquoted(text: &str) -> Option<String> {
    take_quoted(text).filter(|(_, rest)| rest.is_empty()).map(|(content, _)| content)
}

/// The content of a quoted string, or else the text as it is.
pub fn unquote(text: &str) -> Cow<'_, str> {
    unquoted(text).map_or(Cow::Borrowed(text), Cow::Owned)
}

/// Where the first byte for which `wanted` holds stands outside quotes and, if `brackets`, outside
/// `{}` and `()`. `Err` tells what was left open.
pub fn find_outside(
    text: &str,
    brackets: bool,
    wanted: impl Fn(u8) -> bool,
) -> Result<Option<usize>, Open> {
    let (mut quoted, mut depth) = (false, 0usize);
    for (index, byte) in text.bytes().enumerate() {
        match byte {
            b'"' => quoted = !quoted,
            _ if quoted => {}
            b'{' | b'(' if brackets => depth += 1,
            b'}' | b')' if brackets => depth = depth.saturating_sub(1),
            _ if depth == 0 && wanted(byte) => return Ok(Some(index)),
            _ => {}
        }
    }
    match (quoted, depth) {
        (true, _) => Err(Open::Quote),
        (_, 0) => Ok(None),
        _ => Err(Open::Bracket),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Open {
    Quote,
    Bracket,
}

/// The trimmed parts between the separators that stand outside quotes and, if asked, brackets.
pub fn split_outside(
    text: &str,
    brackets: bool,
    separator: impl Fn(u8) -> bool,
) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let end = find_outside(text, brackets, &separator).ok().flatten();
        rest = end.map(|end| &text[end + 1..]);
        Some(text[..end.unwrap_or(text.len())].trim())
    })
}

/// The members of `{p, q}` or `p,q`, still quoted if they were. The empty set and `-` have none.
pub fn members(text: &str) -> Vec<&str> {
    let text = text.trim();
    let parts: Vec<&str> = split_outside(text, true, |byte| byte == b',').collect();
    let parts = match (&parts[..], inside_braces(text)) {
        _ if text == "-" || is_empty_set(text) => Vec::new(),
        ([_], Some(inner)) => split_outside(inner, true, |byte| byte == b',').collect(),
        _ => parts,
    };
    parts.into_iter().filter(|part| !part.is_empty()).collect()
}

/// Whether a comma stands outside all quotes and brackets.
pub fn is_list(text: &str) -> bool {
    text.contains(',') && matches!(find_outside(text, true, |byte| byte == b','), Ok(Some(_)))
}

fn inside_braces(text: &str) -> Option<&str> {
    text.strip_prefix('{')?.strip_suffix('}').filter(|_| !is_list(text))
}

/// One spelling for all the ways to write a state's name that is a set or a pair: no spaces, and a
/// set's members sorted.
pub fn canonical(name: &str) -> Cow<'_, str> {
    if is_empty_set(name) {
        Cow::Borrowed("∅")
    } else if inside_braces(name).is_some() {
        let mut members: Vec<String> =
            members(name).iter().map(|member| member.replace(' ', "")).collect();
        members.sort_unstable();
        if members.is_empty() { "∅".into() } else { format!("{{{}}}", members.join(",")).into() }
    } else if name.starts_with('(') {
        name.replace(' ', "").into()
    } else {
        name.into()
    }
}

/// The lines from which a format is told: trimmed, and without comments and blank lines.
pub fn first_lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = text[..text.floor_char_boundary(16 << 20)].lines();
    lines.map(|line| without_comment(line).trim()).filter(|line| !line.is_empty()).take(1000)
}

/// The line without its comment, which starts at a `#` that opens the line or follows a space.
pub fn without_comment(line: &str) -> &str {
    if !line.contains('#') {
        return line;
    }
    let (mut quoted, mut after_space) = (false, true);
    for (index, byte) in line.bytes().enumerate() {
        if byte == b'#' && after_space && !quoted {
            return &line[..index];
        }
        quoted ^= byte == b'"';
        after_space = matches!(byte, b' ' | b'\t');
    }
    line
}
