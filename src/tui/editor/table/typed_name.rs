//! From what a student types in a table to the name that a row gets.

use crate::exercise::RowNaming;
use crate::notation::quoting::{find_outside, is_empty_set, is_list, members, split_outside};
use crate::tui::editor::EditError;

/// A list in the table's usual spelling: `[p, q]` as `p,q`, and where rows are sets or pairs, `p q` too.
pub fn usual_spelling(typed: &str, naming: RowNaming) -> String {
    let typed = typed.trim();
    let brackets: &[(char, char)] = match naming {
        RowNaming::Free => &[('[', ']'), ('<', '>'), ('⟨', '⟩')],
        RowNaming::Sets | RowNaming::Pairs => &[('[', ']'), ('<', '>'), ('⟨', '⟩'), ('{', '}')],
    };
    let inside = |&(open, close): &(char, char)| typed.strip_prefix(open)?.strip_suffix(close);
    let inner = brackets.iter().find_map(inside).filter(|it| !it.contains(['[', '<', '⟨', '{']));
    let list = inner.unwrap_or(typed);
    let parts: Vec<&str> = split_outside(list, true, |byte| matches!(byte, b',' | b' '))
        .filter(|part| !part.is_empty())
        .collect();
    match naming {
        _ if parts.len() < 2 || find_outside(list, true, |_| false).is_err() => typed.to_owned(),
        RowNaming::Free if is_list(list) => list.to_owned(),
        RowNaming::Free => typed.to_owned(),
        RowNaming::Sets => format!("{{{}}}", parts.join(",")),
        RowNaming::Pairs => format!("({})", parts.join(",")),
    }
}

/// A list of states becomes a set in braces.
pub fn row_name(typed: &str) -> Result<String, EditError> {
    let typed = typed.trim();
    if typed.starts_with(['*', '>', '→']) || typed.starts_with("->") || typed.ends_with('*') {
        Err(EditError::MarkInName)
    } else if matches!(typed, "" | "-")
        || typed.contains('"')
        || find_outside(typed, true, |_| false).is_err()
    {
        Err(EditError::BadName { name: typed.to_owned() })
    } else if is_empty_set(typed) || members(typed).is_empty() {
        Ok("∅".to_owned())
    } else if is_list(typed) || typed.starts_with('{') && typed.ends_with('}') {
        Ok(format!("{{{}}}", members(typed).join(",").replace(' ', "")))
    } else {
        Ok(if typed.starts_with('(') { typed.replace(' ', "") } else { typed.to_owned() })
    }
}

/// Whether one name is probably a slip for the other: `Q1` for `q1`, `qO` for `q0`, `q_1` for `q1`, or
/// `pq` for `{p,q}`.
pub fn look_alike(first: &str, second: &str) -> bool {
    let essence = |name: &str| -> String {
        let kept = name.chars().filter(|c| !" _,{}()[]<>".contains(*c));
        kept.flat_map(char::to_lowercase).map(|c| if c == 'o' { '0' } else { c }).collect()
    };
    essence(first) == essence(second)
}
