//! The signs and names that stand for an operator or a constant in some book or tool, and may also
//! be symbols.

/// Besides the signs of Brazilian courses, JFLAP and older books: what keyboards and PDFs make of ε and Λ.
pub const EPSILON_SIGNS: &str = "&$!Λ∈∊єЄԑ€ℇℰǫΕɅ∧";
pub const EMPTY_SIGNS: &str = "φϕΦфФɸ";
/// These have one meaning, so they are notation even where the alphabet is not known.
pub const CONCATENATION_SIGNS: &str = "∘◦•";
pub const UNION_SIGNS: &str = "∨⋃";

/// In any letter case. A name stands before those with which it starts.
const NAMES: [(&str, Constant); 12] = [
    ("varepsilon", Constant::Epsilon),
    ("epsilon", Constant::Epsilon),
    ("épsilon", Constant::Epsilon),
    ("lambda", Constant::Epsilon),
    ("eps", Constant::Epsilon),
    ("null", Constant::Epsilon),
    ("nil", Constant::Epsilon),
    ("vazia", Constant::Epsilon),
    ("emptyset", Constant::Empty),
    ("phi", Constant::Empty),
    ("empty", Constant::Either),
    ("vazio", Constant::Either),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Constant {
    Epsilon,
    Empty,
    /// People say it of both.
    Either,
}

/// The sign or the name of a constant with which the text starts.
pub fn constant(text: &str) -> Option<(&str, Constant)> {
    let first = text.chars().next()?;
    if EPSILON_SIGNS.contains(first) {
        return Some((&text[..first.len_utf8()], Constant::Epsilon));
    } else if EMPTY_SIGNS.contains(first) {
        return Some((&text[..first.len_utf8()], Constant::Empty));
    }
    NAMES.into_iter().find_map(|(name, constant)| {
        let start = text.get(..name.len())?;
        start.eq_ignore_ascii_case(name).then_some((start, constant))
    })
}
