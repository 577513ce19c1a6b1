//! The brackets and comments of TeX.

/// The text with spaces in place of its comments, so that all else stays where it is.
pub fn without_comments(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let (mut escaped, mut in_comment) = (false, false);
    for c in text.chars() {
        in_comment = c != '\n' && (in_comment || (c == '%' && !escaped));
        escaped = c == '\\' && !escaped;
        out.push(if in_comment { ' ' } else { c });
    }
    out
}

/// Where the first `wanted` stands that is outside braces and not after a backslash.
pub fn find_unbraced(text: &str, wanted: impl Fn(u8) -> bool) -> Option<usize> {
    let (mut depth, mut escaped) = (0usize, false);
    text.bytes().position(|byte| {
        let is_plain = !std::mem::replace(&mut escaped, false);
        match byte {
            _ if !is_plain => {}
            _ if depth == 0 && wanted(byte) => return true,
            b'\\' => escaped = true,
            b'{' => depth += 1,
            b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        false
    })
}

/// What is inside the bracket with which the text starts, and what follows it.
pub fn bracketed(text: &str) -> Option<(&str, &str)> {
    let rest = text.get(1..)?;
    let end = match text.as_bytes()[0] {
        b'{' => find_unbraced(rest, |byte| byte == b'}')?,
        b'[' => find_unbraced(rest, |byte| byte == b']')?,
        // `($(p)+(1,0)$)`
        b'(' if rest.starts_with('$') => {
            rest[1..].find('$').map(|at| at + 2).filter(|&at| rest[at..].starts_with(')'))?
        }
        b'(' => find_unbraced(rest, |byte| byte == b')')?,
        _ => return None,
    };
    Some((&rest[..end], &rest[end + 1..]))
}

/// What follows the square brackets with which the text may start.
pub fn after_options(text: &str) -> &str {
    match bracketed(text) {
        Some((_, rest)) if text.starts_with('[') => rest,
        _ => text,
    }
}

/// The items of a list of options. A comma in quotes is part of a label.
pub fn options(mut list: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        list = list.trim_start();
        let quoted = list.strip_prefix('"').and_then(|rest| rest.find('"')).map_or(0, |at| at + 2);
        let end = find_unbraced(&list[quoted..], |byte| byte == b',')
            .map_or(list.len(), |at| quoted + at);
        let option = (!list.is_empty()).then(|| list[..end].trim_end());
        list = list.get(end + 1..).unwrap_or_default();
        option
    })
}
