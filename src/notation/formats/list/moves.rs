//! The ways to write one move on a line.

use crate::notation::graph::sentences::split_at_first;
use crate::notation::graph::state_names::inside_brackets;
use crate::notation::quoting::{find_outside, split_outside};

const ARROWS: [&str; 3] = ["->", "→", "=>"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// `δ(p,a) = q`, `p,a -> q` or `p -a-> q`, which nothing else looks like.
    Function,
    /// `p -> q : a` or `p: a -> q`, which a production may look like.
    Arrow,
    /// `p a q`, whose symbol may also come last.
    Triple,
}

#[derive(Clone, Copy)]
pub struct WrittenMove<'t> {
    pub from: &'t str,
    pub symbol: &'t str,
    /// A state, or a set of them.
    pub to: &'t str,
    pub shape: Shape,
}

fn is_name(text: &str) -> bool {
    let is_one = matches!(find_outside(text, true, |byte| b" ,=:>".contains(&byte)), Ok(None));
    !text.is_empty() && (is_one || inside_brackets(text).is_some())
}

fn split_once_outside(text: &str, separator: u8) -> Option<(&str, &str)> {
    let at = find_outside(text, true, |byte| byte == separator).ok()??;
    Some((text[..at].trim(), text[at + 1..].trim()))
}

fn written<'t>(
    from: &'t str,
    symbol: &'t str,
    to: &'t str,
    shape: Shape,
) -> Option<WrittenMove<'t>> {
    // What follows `←` is a remark.
    let to = split_at_first(to, &["←", "<-", " - "]).map_or(to, |(to, _)| to).trim();
    let (from, symbol) = (from.trim(), symbol.trim());
    (is_name(from) && !symbol.is_empty() && !to.is_empty()).then_some(WrittenMove {
        from,
        symbol,
        to,
        shape,
    })
}

/// `δ(p, a) = q`, with any short name for δ or none.
fn function(text: &str) -> Option<WrittenMove<'_>> {
    let (name, rest) = text.split_once('(')?;
    let name = name.trim().trim_start_matches('{');
    // δ* and δ with a hat take words.
    if name.len() > 10 || !name.chars().all(|c| c.is_alphanumeric() || "_'".contains(c)) {
        return None;
    }
    let (arguments, to) = rest.match_indices(')').find_map(|(at, _)| {
        let after = rest[at + 1..].trim_start();
        let to =
            ["=>", "->", "→", ":=", "=", ":"].iter().find_map(|sign| after.strip_prefix(sign))?;
        Some((&rest[..at], to))
    })?;
    let (from, symbol) = split_once_outside(arguments, b',')?;
    written(from, symbol, to, Shape::Function)
}

fn with_arrow(text: &str) -> Option<Vec<WrittenMove<'_>>> {
    let (left, right) = split_at_first(text, &["->", "→", "=>", ">", "="])?;
    let left = left.trim_end_matches('-').trim_end();
    let one = |from, symbol, to, shape| written(from, symbol, to, shape).map(|found| vec![found]);
    if let Some((from, symbol)) = split_once_outside(left, b':') {
        let more = split_at_first(right, &ARROWS).is_some();
        // The state is looked up for each item, so its name must be short.
        if !more || from.len() > 64 {
            return one(from, symbol, right, Shape::Arrow);
        }
        let items = split_outside(split_once_outside(text, b':')?.1, true, |byte| byte == b',');
        let item = |item| {
            split_at_first(item, &ARROWS).and_then(|(a, to)| written(from, a, to, Shape::Arrow))
        };
        items.map(item).collect()
    } else if let Some((from, symbol)) =
        split_once_outside(left, b'-').filter(|(from, _)| is_name(from))
    {
        let symbol = symbol.trim_start_matches('-').trim();
        one(
            from,
            symbol.strip_prefix('(').and_then(|s| s.strip_suffix(')')).unwrap_or(symbol),
            right,
            Shape::Function,
        )
    } else if let Some((from, symbol)) = split_once_outside(left, b',') {
        one(
            from,
            symbol,
            right,
            if is_name(symbol) && symbol.len() < 3 { Shape::Function } else { Shape::Arrow },
        )
    } else if let Some((from, symbol)) = split_once_outside(left, b' ') {
        one(from, symbol.strip_prefix("on ").unwrap_or(symbol), right, Shape::Arrow)
    } else if let Some((symbol, to)) = split_at_first(right, &ARROWS) {
        one(left, symbol.trim_end_matches('-'), to, Shape::Arrow)
    } else {
        let (to, symbol) = split_at_first(right, &[":", " on ", " com ", " con "])?;
        if is_name(to) && !text.contains('=') { one(left, symbol, to, Shape::Arrow) } else { None }
    }
}

/// `p a q`, `p,a,q`, `(p, a, q)` or `((p, a), q)`.
fn triple(text: &str) -> Option<WrittenMove<'_>> {
    let text = inside_brackets(text).unwrap_or(text);
    for separator in [b'\t', b' ', b',', b';'] {
        let mut parts =
            split_outside(text, true, |byte| byte == separator).filter(|part| !part.is_empty());
        match [parts.next(), parts.next(), parts.next(), parts.next()] {
            [Some(from), Some(symbol), Some(to), None]
                if is_name(from) && !symbol.ends_with(',') && !ARROWS.contains(&symbol) =>
            {
                let is_symbol = !symbol.contains([' ', '=']) || symbol == "=";
                return if is_symbol { written(from, symbol, to, Shape::Triple) } else { None };
            }
            [Some(pair), Some(to), None, _] if separator == b',' && pair.starts_with('(') => {
                let (from, symbol) = split_once_outside(inside_brackets(pair)?, b',')?;
                return written(from, symbol, to, Shape::Function);
            }
            _ => {}
        }
    }
    None
}

/// `(p,a,q), (q,b,p)`, perhaps in braces that open or close on another line.
fn triples(text: &str) -> Option<Vec<WrittenMove<'_>>> {
    let bare = text.trim_start_matches(['{', ' ']);
    let bare = if bare.starts_with(['(', '[']) { bare.trim_end_matches(['}', ' ']) } else { text };
    let groups = || {
        split_outside(bare, true, |byte| byte == b',' || byte == b' ')
            .filter(|group| !group.is_empty())
    };
    let listed = groups()
        .map(|group| if group.starts_with('(') { triple(group) } else { None })
        .collect::<Option<Vec<_>>>();
    listed.filter(|moves| !moves.is_empty()).or_else(|| Some(vec![triple(bare)?]))
}

/// Whether a statement is a move, and cannot be a note.
pub fn is_clear_move(text: &str) -> bool {
    let has_arrow = text.contains(['>', '→']);
    function(text).is_some()
        || (has_arrow && with_arrow(text).is_some_and(|moves| is_symbol_like(moves[0].symbol)))
}

/// Words in a row are more likely a sentence.
fn is_symbol_like(symbol: &str) -> bool {
    symbol.split([' ', ',']).filter(|word| word.len() > 2).count() < 2
}

pub fn read_moves(text: &str) -> Option<Vec<WrittenMove<'_>>> {
    let moves = function(text)
        .map(|found| vec![found])
        .or_else(|| with_arrow(text))
        .or_else(|| triples(text))?;
    moves.iter().all(|found| is_symbol_like(found.symbol)).then_some(moves)
}
