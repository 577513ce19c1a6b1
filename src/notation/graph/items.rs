//! The items of a label such as `a, "b", 0...9`.

use crate::notation::quoting::unquoted;

/// The items between commas or line ends, leaving alone those in quotes and in round or square brackets.
pub fn split_list(text: &str) -> Vec<&str> {
    split_outside_of(text, "\"'([")
}

/// The same where only double quotes protect, as in the labels that ateq writes.
pub fn split_plain_list(text: &str) -> Vec<&str> {
    split_outside_of(text, "\"")
}

fn split_outside_of<'a>(text: &'a str, openers: &str) -> Vec<&'a str> {
    let is_separator = |c: char| c == ',' || c == '\n';
    let (mut parts, mut start) = (Vec::new(), 0);
    let (mut closer, mut escaped, mut at_start) = (None, false, true);
    for (at, c) in text.char_indices() {
        match (closer, c) {
            _ if escaped => escaped = false,
            (Some('"'), '\\') => escaped = true,
            (Some(wanted), c) if c == wanted => closer = None,
            (Some(_), _) => {}
            (None, c) if is_separator(c) => {
                parts.push(text[start..at].trim());
                start = at + c.len_utf8();
            }
            (None, c) if at_start && openers.contains(c) => {
                closer = Some(match c {
                    '(' => ')',
                    '[' => ']',
                    quote => quote,
                });
            }
            _ => {}
        }
        at_start = start > at || (at_start && c == ' ');
    }
    if closer.is_some() {
        return text.split(is_separator).map(str::trim).collect();
    }
    parts.push(text[start..].trim());
    parts
}

/// The symbol in `"a"`, whose own quotes are doubled or follow a backslash.
pub fn in_double_quotes(item: &str) -> Option<String> {
    let inside = item.strip_prefix('"')?.strip_suffix('"')?;
    if !inside.contains('\\') || inside == "\\" {
        return unquoted(item);
    }
    let mut chars = inside.chars();
    Some(
        std::iter::from_fn(|| {
            chars.next().and_then(|c| if c == '\\' { chars.next() } else { Some(c) })
        })
        .collect(),
    )
}

/// The symbol in `'a'`.
pub fn single_quoted(item: &str) -> Option<&str> {
    let inside = item.strip_prefix(['\'', '`'])?.strip_suffix('\'')?;
    (inside.chars().count() == 1 || !(inside.is_empty() || inside.contains('\''))).then_some(inside)
}

/// `0, 1, ..., 9` as `0, 1..9`.
pub fn with_ranges_closed(text: &str) -> String {
    let text = text.replace('…', "...");
    let parts: Vec<&str> = text.split("...").map(|part| part.trim_matches([',', ' '])).collect();
    parts.join("..")
}
