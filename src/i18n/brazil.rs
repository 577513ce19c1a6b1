//! Brazil's terms in place of Portugal's, from the list in `assets/locales/pt-BR/terms.txt`.

use rustc_hash::FxHashMap;
use std::sync::LazyLock;

type Terms = FxHashMap<&'static str, Vec<(&'static str, &'static str)>>;

/// The phrases by their first word, the longest first.
static TERMS: LazyLock<Terms> = LazyLock::new(|| {
    let lines = include_str!("../../assets/locales/pt-BR/terms.txt").lines();
    let mut terms = Terms::default();
    for (from, to) in
        lines.filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(" = "))
    {
        terms.entry(first_word(from)).or_default().push((from, to));
    }
    terms
        .values_mut()
        .for_each(|phrases| phrases.sort_by_key(|(from, _)| std::cmp::Reverse(from.len())));
    terms
});

fn first_word(text: &str) -> &str {
    &text[..text.find(|c: char| !c.is_alphanumeric()).unwrap_or(text.len())]
}

/// The replacement for the phrase that starts with `word` and goes on in `after`, and how much of `after` it takes.
fn replacement(word: &str, after: &str) -> Option<(&'static str, usize)> {
    TERMS.get(word)?.iter().find_map(|(from, to)| {
        let tail = &from[word.len()..];
        first_word(after.strip_prefix(tail)?).is_empty().then_some((*to, tail.len()))
    })
}

pub fn adapt(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let (word, after) = rest.split_at(first_word(rest).len().max(first.len_utf8()));
        rest = after;
        if let Some((to, taken)) = replacement(word, after) {
            out.push_str(to);
            rest = &after[taken..];
        } else if first.is_uppercase()
            && let Some((to, taken)) = replacement(&word.to_lowercase(), after)
        {
            out.extend(to.chars().take(1).flat_map(char::to_uppercase).chain(to.chars().skip(1)));
            rest = &after[taken..];
        } else {
            out.push_str(word);
        }
    }
    out
}
