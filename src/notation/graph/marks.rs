//! A state's name with the marks that people put around it: `→ *q0`, `q1*`, `p (start)`, `((r))`.

use super::vocabulary::Marks;

const BOTH: Marks = Marks { initial: true, accepting: true };

/// The longer signs come first.
#[rustfmt::skip]
const SIGNS_BEFORE: [(&str, Marks); 12] = [
    ("<->", BOTH), ("↔", BOTH), ("⇄", BOTH), ("⇔", BOTH), ("±", BOTH), ("<-", Marks::ACCEPTING),
    ("←", Marks::ACCEPTING), ("+", Marks::ACCEPTING), ("▶", Marks::INITIAL), ("►", Marks::INITIAL),
    ("▷", Marks::INITIAL), ("➡", Marks::INITIAL),
];
#[rustfmt::skip]
const SIGNS_AFTER: [(&str, Marks); 6] = [
    ("<-", Marks::INITIAL), ("←", Marks::INITIAL), ("->", Marks::INITIAL), ("→", Marks::INITIAL),
    ("+", Marks::ACCEPTING), ("±", BOTH),
];
/// These mark an accepting state on either side of its name.
const STARS: [char; 8] = ['*', '★', '☆', '⭐', '✓', '✔', '✅', '◎'];

fn sign_before(text: &str) -> Option<(Marks, &str)> {
    if let Some(rest) = text.strip_prefix(STARS) {
        return Some((Marks::ACCEPTING, rest));
    }
    let sign =
        SIGNS_BEFORE.iter().find_map(|(sign, marks)| Some((*marks, text.strip_prefix(sign)?)));
    let arrow = || text.trim_start_matches(['-', '=']).strip_prefix(['>', '→', '⇒']);
    sign.or_else(|| Some((Marks::INITIAL, arrow()?)))
}

fn sign_after(text: &str) -> Option<(Marks, &str)> {
    if let Some(rest) = text.strip_suffix(STARS) {
        return Some((Marks::ACCEPTING, rest));
    }
    SIGNS_AFTER.iter().find_map(|(sign, marks)| Some((*marks, text.strip_suffix(sign)?)))
}

/// What a remark in brackets says: `(start)`, `(F)`, `(→)`, or nothing, as `(even)` does.
fn marks_in_brackets(remark: &str) -> Marks {
    let mut marks = Marks::of_remark(remark);
    for part in remark.split([',', '/']).map(str::trim) {
        marks.add(match part {
            "F" | "f" => Marks::ACCEPTING,
            "I" | "i" | "S" | "s" => Marks::INITIAL,
            _ => sign_before(part).filter(|(_, rest)| rest.is_empty()).unwrap_or_default().0,
        });
    }
    marks
}

fn remark_after(text: &str) -> Option<(Marks, &str)> {
    let brackets = || text.strip_suffix(')')?.rsplit_once('(');
    let square = || text.strip_suffix(']')?.rsplit_once('[');
    if let Some((name, remark)) = brackets().or_else(square) {
        // `(p,q)` and `{p,(q,r)}` are names.
        let is_name = name.ends_with(|c: char| c.is_alphanumeric() || " *})]'".contains(c));
        let is_remark = is_name && !name.trim_end().ends_with(',') && !remark.contains(')');
        return is_remark.then(|| (marks_in_brackets(remark), name));
    }
    let (name, word) = text.rsplit_once([' ', '\n'])?;
    let marks = Marks::of_phrase(word);
    marks.any().then(|| (marks, name.trim_end_matches([' ', ',', ':', '-', '/'])))
}

fn remark_before(text: &str) -> Option<(Marks, &str)> {
    let (remark, name) = match text.strip_prefix('(') {
        Some(rest) => rest.split_once(')')?,
        None => text.split_once([' ', ':'])?,
    };
    let marks =
        if text.starts_with('(') { marks_in_brackets(remark) } else { Marks::of_phrase(remark) };
    (marks.any() && !name.trim().is_empty()).then(|| (marks, name.trim_start_matches(':')))
}

/// `*q0*` is in italics, and `((q0))` in a double circle.
fn enclosing(text: &str) -> Option<(Marks, &str)> {
    let inside = |open, close| {
        let inside: &str = text.strip_prefix(open)?.strip_suffix(close)?;
        (inside.starts_with(char::is_alphanumeric) && !inside.contains([',', '*', ')']))
            .then_some(inside)
    };
    let italic = inside("*", "*").map(|name| (Marks::default(), name));
    italic.or_else(|| Some((Marks::ACCEPTING, inside("((", "))")?)))
}

/// The marks, and the name that is left. `text` is plain. A name in quotes is left as it is.
pub fn split_marks(text: &str) -> (Marks, &str) {
    /// Each round takes a pass over the text.
    const MOST_MARKS: usize = 8;
    let (mut marks, mut name) = (Marks::default(), text.trim());
    for _ in 0..MOST_MARKS {
        if name.starts_with('"') && name.ends_with('"') {
            break;
        }
        let ways = [enclosing, sign_before, sign_after, remark_after, remark_before];
        let Some((more, rest)) = ways.iter().find_map(|take| take(name)) else { break };
        marks.add(more);
        name = rest.trim_matches([' ', '\n', '\u{fe0f}']);
    }
    (marks, name)
}

/// The marks, if the text is nothing else: `→`, `start`, or a blank.
pub fn marks_alone(text: &str) -> Option<Marks> {
    let (signs, rest) = split_marks(text);
    let spelled = Marks::of_phrase(text);
    if rest.is_empty() { Some(signs) } else { spelled.any().then_some(spelled) }
}
