//! Reads a list of words. Commas, semicolons and spaces separate them, and a repeat counts once.

use super::Say;
use crate::automata::{Alphabet, Word};
use crate::notation::bounds::excerpt;
use crate::notation::markup::without_markup;
use crate::notation::quoting::{find_outside, is_empty_set, split_outside};
use crate::notation::word::read_word;
use rustc_hash::FxHashSet;

#[derive(Default)]
pub struct WordList {
    /// All different.
    pub words: Vec<Word>,
    /// The first word that is there twice, as it was written.
    pub repeated: Option<String>,
}

/// What a space does in a list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Space {
    BetweenWords,
    BetweenSymbols,
}

/// The list without a name before it, a full stop after it and braces around it, unless those are symbols.
fn unwrapped<'a>(mut text: &'a str, alphabet: &Alphabet) -> &'a str {
    let is_notation = |mark| alphabet.find(mark).is_none();
    if is_notation("=")
        && let Ok(Some(at)) = find_outside(text, false, |byte| byte == b'=')
    {
        text = &text[at + 1..];
    }
    text = text.trim();
    if is_notation(".") && !text.ends_with("..") {
        text = text.strip_suffix('.').unwrap_or(text).trim_end();
    }
    let inner = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    match inner {
        Some(inner) if is_notation("{") || is_notation("}") => inner.trim(),
        _ => text,
    }
}

pub fn read_list(text: &str, alphabet: &Alphabet, space: Space) -> Result<WordList, Say> {
    let mut text = without_markup(text, alphabet);
    if alphabet.find("{").is_none() && text.contains("\"{\"") {
        // LaTeX's `\{` and `\}` around the list.
        text = text.replace("\"{\"", "{").replace("\"}\"", "}").into();
    }
    let list = unwrapped(&text, alphabet);
    let semicolon_separates = alphabet.find(";").is_none();
    let is_separator = |byte| match byte {
        b',' => true,
        b';' => semicolon_separates,
        b' ' | b'\t' => space == Space::BetweenWords,
        _ => false,
    };
    let (mut read, mut seen) = (WordList::default(), FxHashSet::default());
    for item in split_outside(list, false, is_separator).filter(|item| !item.is_empty()) {
        match read_word(item, alphabet) {
            Ok(word) if seen.insert(word.clone()) => read.words.push(word),
            Ok(_) => drop(read.repeated.get_or_insert_with(|| excerpt(item))),
            Err(_) if matches!(item, "and" | "e") && !read.words.is_empty() => {}
            Err(_) if is_empty_set(list) => {}
            Err(symbol) => {
                return Err(Say::ForeignWord { word: excerpt(item), symbol: excerpt(&symbol) });
            }
        }
    }
    Ok(read)
}
