//! Names of people and files: made safe, cut into words, and put in order.

use crate::notation::decode::plain;
use crate::notation::term::folded;
use crate::platform::file_names::portable;
use rustc_hash::FxHashSet;
use std::ops::Range;

/// A name on one line, in Unicode's composed form. macOS stores file names decomposed.
pub fn one_line(name: &str) -> String {
    plain(name).replace(char::is_control, " ").trim().to_owned()
}

/// A person's name as part of a file's name: never empty, and with no `/`, `.` or leading `-`.
pub fn safe_stem(name: &str) -> String {
    const LONGEST: usize = 100;
    let words = name.split(|c: char| !c.is_alphanumeric() && c != '_');
    let stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    if stem.is_empty() { "_".to_owned() } else { stem[..stem.floor_char_boundary(LONGEST)].into() }
}

/// A safe stem for each name, no two alike even where letter case is ignored.
pub fn distinct_stems<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut taken = FxHashSet::default();
    let free = |name| {
        let stem = portable(&safe_stem(name));
        // No safe stem has a dot, so a numbered one never takes another's place.
        let mut tries = [stem.clone()].into_iter().chain((2..).map(|n| format!("{stem}.{n}")));
        tries.find(|stem| taken.insert(stem.to_lowercase())).unwrap_or_default()
    };
    names.map(free).collect()
}

/// A run of letters, in lower case and without accents, or of digits, without leading zeros.
pub struct Token {
    pub text: String,
    pub is_number: bool,
    /// Its bytes in the name.
    pub span: Range<usize>,
}

pub fn tokens(name: &str) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    for (at, c) in name.char_indices().filter(|(_, c)| c.is_alphanumeric()) {
        let (is_number, end) = (c.is_ascii_digit(), at + c.len_utf8());
        match tokens.last_mut() {
            Some(last) if last.span.end == at && last.is_number == is_number => last.span.end = end,
            _ => tokens.push(Token { text: String::new(), is_number, span: at..end }),
        }
    }
    for token in &mut tokens {
        let written = &name[token.span.clone()];
        token.text = if token.is_number {
            let zeros = written.len() - written.trim_start_matches('0').len();
            written[zeros.min(written.len() - 1)..].to_owned()
        } else {
            folded(written)
        };
    }
    tokens
}

/// The order of a class list: accents and case are ignored, and `student-2` before `student-10`.
pub fn sort_key(name: &str) -> Vec<String> {
    let padded = |t: Token| if t.is_number { format!("{:0>20}", t.text) } else { t.text };
    tokens(name).into_iter().map(padded).collect()
}

pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A name's letters and numbers run together, in lower case and without accents.
pub fn words_key(name: &str) -> String {
    tokens(name).into_iter().map(|token| token.text).collect()
}

/// What Canvas leaves of a name in a quiz's download: its ASCII letters and digits, in lower case.
pub fn ascii_key(name: &str) -> String {
    name.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect()
}

#[test]
fn no_stem_is_a_device_on_windows_or_another_stem_in_a_different_case() {
    let stems = distinct_stems(["Aux", "aux", "Aux_", "a:b.", "Con Silva"].into_iter());
    assert_eq!(stems, ["Aux_", "aux_.2", "Aux_.3", "a-b", "Con-Silva"]);
}
