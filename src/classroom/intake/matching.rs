//! Which exercise a file answers, told from its name.
//!
//! A name and an id are both cut into runs of letters and of digits, so case, accents, separators and
//! leading zeros do not matter, and `q11` never holds `q1`. The id's runs must occur
//! in the name one after another.

use crate::classroom::flag::UnmatchedReason;
use crate::classroom::naming::{Token, tokens};
use crate::exercise::Pack;
use crate::notation::Format;
use rustc_hash::FxHashMap;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// That of a notation or of plain text, or none.
    Answer,
    HandIn,
    Zip,
    Other,
}

/// A name without the ending of a notation or of plain text, if it has one.
fn strip_ending(name: &str) -> Option<&str> {
    let (stem, last) = name.rsplit_once('.')?;
    let is_text = ["txt", "xml"].iter().any(|text| last.eq_ignore_ascii_case(text));
    (is_text || Format::of_name(name).is_some()).then_some(stem)
}

pub fn ending(path: &str) -> Ending {
    let name = path.rsplit('/').next().unwrap_or(path).to_ascii_lowercase();
    // Windows hides endings, so people add a second one.
    let name = name.strip_suffix(".txt").unwrap_or(&name);
    let last = name.rsplit_once('.').map_or("", |(_, last)| last);
    match last {
        "toml" => Ending::HandIn,
        "zip" => Ending::Zip,
        // `1.a` and `q2.10` have no ending.
        _ if last.len() < 2 || last.bytes().all(|byte| byte.is_ascii_digit()) => Ending::Answer,
        _ if strip_ending(name).is_some() || path.to_ascii_lowercase().ends_with(".txt") => {
            Ending::Answer
        }
        _ => Ending::Other,
    }
}

pub fn without_zip_ending(name: &str) -> &str {
    match name.rsplit_once('.') {
        Some((stem, _)) if ending(name) == Ending::Zip => stem,
        _ => name,
    }
}

/// The format that a name suggests, also behind a second ending.
pub fn expected_format(name: &str) -> Option<&'static Format> {
    Format::of_name(name).or_else(|| Format::of_name(strip_ending(name)?))
}

/// Whether files with this ending mostly hold something other than an answer.
pub fn has_shared_ending(name: &str) -> bool {
    Format::of_name(name).is_some_and(|format| format.shares_endings)
}

/// A name without its endings, and without the `(1)` of a second download.
pub fn stem(name: &str) -> &str {
    let without_copy_number = |name: &'_ str| {
        let (before, number) = name.strip_suffix(')')?.rsplit_once('(')?;
        number.parse::<u32>().ok().map(|_| before.trim_end().len())
    };
    let mut stem = name;
    while let Some(length) = strip_ending(stem).map(str::len).or(without_copy_number(stem)) {
        stem = &stem[..length];
    }
    stem
}

/// Joins the tokens, with a dot between two numbers so that `3_1` differs from `31`.
fn key(tokens: &[Token]) -> String {
    let mut key = String::new();
    for token in tokens {
        if token.is_number && key.ends_with(|c: char| c.is_ascii_digit()) {
            key.push('.');
        }
        key.push_str(&token.text);
    }
    key
}

fn is_exercise_word(token: &Token) -> bool {
    const WORDS: [&str; 9] =
        ["q", "e", "p", "ex", "exercise", "exercicio", "question", "questao", "problem"];
    WORDS.contains(&&*token.text)
}

/// The key of a number and its letter, without the word for "exercise" that may stand before them.
fn number_key(tokens: &[Token]) -> Option<String> {
    let rest = &tokens[usize::from(is_exercise_word(tokens.first()?))..];
    rest.first()?.is_number.then(|| key(rest))
}

#[derive(Clone, Debug, PartialEq)]
pub struct Match<'a> {
    pub exercise: usize,
    pub is_guess: bool,
    /// What the name has before the id.
    pub prefix: &'a str,
    /// What it has after the id, without its ending.
    pub suffix: &'a str,
}

impl Match<'_> {
    pub fn certain(exercise: usize) -> Match<'static> {
        Match { exercise, is_guess: false, prefix: "", suffix: "" }
    }

    pub fn guessed(exercise: usize) -> Match<'static> {
        Match { is_guess: true, ..Match::certain(exercise) }
    }
}

pub struct Matcher {
    ids: Vec<String>,
    exact: FxHashMap<String, usize>,
    keys: FxHashMap<String, Vec<usize>>,
    number_keys: FxHashMap<String, Vec<usize>>,
}

impl Matcher {
    pub fn of(pack: &Pack) -> Matcher {
        Matcher::new(pack.exercises.iter().map(|exercise| exercise.id.clone()).collect())
    }

    fn new(ids: Vec<String>) -> Matcher {
        let exact = ids.iter().map(|id| id.to_lowercase()).zip(0..).collect();
        let mut matcher = Matcher { ids, exact, keys: <_>::default(), number_keys: <_>::default() };
        for (index, id) in matcher.ids.iter().enumerate() {
            let tokens = tokens(id);
            matcher.keys.entry(key(&tokens)).or_default().push(index);
            if let Some(number) = number_key(&tokens) {
                matcher.number_keys.entry(number).or_default().push(index);
            }
        }
        matcher
    }

    /// The exercise with this id, in any letter case.
    pub fn with_id(&self, id: &str) -> Option<usize> {
        self.exact.get(&id.to_lowercase()).copied()
    }

    /// Each exercise whose id occurs in the name, with the tokens that spell it. The longest id wins.
    fn occurrences(&self, tokens: &[Token]) -> Vec<(usize, Range<usize>)> {
        const MOST_TOKENS: usize = 40;
        let count = tokens.len().min(MOST_TOKENS);
        let mut occurrences: Vec<(usize, Range<usize>)> = Vec::new();
        for start in 0..count {
            let covered = occurrences.last().map_or(start, |(_, last)| last.end.max(start));
            let named = |end| Some((self.keys.get(&key(&tokens[start..end]))?, start..end));
            if let Some((exercises, range)) = (covered + 1..=count).rev().find_map(named) {
                occurrences.extend(exercises.iter().map(|&exercise| (exercise, range.clone())));
            }
        }
        occurrences
    }

    pub fn find<'a>(&self, name: &'a str) -> Result<Match<'a>, UnmatchedReason> {
        let stem = stem(name);
        if let Some(exercise) = self.with_id(stem) {
            return Ok(Match::certain(exercise));
        }
        let tokens = tokens(stem);
        let touches_previous = |index: usize| {
            index > 0
                && tokens.get(index).is_some_and(|t| t.span.start == tokens[index - 1].span.end)
        };
        let mut occurrences = self.occurrences(&tokens);
        // `q1b` is another question than `q1`, and `q1v2` is a version of it.
        occurrences.retain(|(_, range)| match &tokens[range.end..] {
            [next, rest @ ..] if touches_previous(range.end) => {
                !next.is_number && (next.text.len() > 1 || (next.text == "v" && !rest.is_empty()))
            }
            _ => true,
        });
        // In `hw1_q5`, only the 5 is an exercise's number.
        let is_labelled =
            |at: usize| at > 0 && tokens[at].is_number && is_exercise_word(&tokens[at - 1]);
        let labelled = (0..tokens.len()).rfind(|&at| is_labelled(at));
        if labelled.is_some() {
            occurrences
                .retain(|(_, range)| !tokens[range.start].is_number || is_labelled(range.start));
        }
        let is_contested = occurrences.iter().any(|(exercise, _)| *exercise != occurrences[0].0);
        if is_contested && occurrences.iter().any(|(_, range)| !touches_previous(range.start)) {
            occurrences.retain(|(_, range)| !touches_previous(range.start));
        }
        let Some((exercise, range)) = occurrences.last().cloned() else {
            let number = number_key(&tokens[labelled.unwrap_or(0)..]);
            return match number.and_then(|number| self.number_keys.get(&number)) {
                Some(only) if only.len() == 1 => Ok(Match::guessed(only[0])),
                _ => Err(UnmatchedReason::NoExercise),
            };
        };
        if occurrences.iter().any(|(other, _)| *other != exercise) {
            let ids = occurrences.iter().map(|&(other, _)| self.ids[other].clone()).collect();
            return Err(UnmatchedReason::SeveralExercises { ids });
        }
        // A number or a letter after the id may be a part that the pack does not have. A last `-1` is
        // how Canvas names a file that is sent again.
        let may_be_other_part = match &tokens[range.end..] {
            [last] if last.is_number && stem[..last.span.start].ends_with('-') => false,
            [next, ..] => next.text.len() <= 1 + usize::from(next.is_number),
            [] => false,
        };
        // In `list1`, the number may be anything's.
        let is_lone_number = tokens[range.start].is_number
            && range.len() == 1
            && range.start > 0
            && labelled.is_none();
        let first = &tokens[range.start - usize::from(is_labelled(range.start))];
        let [prefix, suffix] = [&stem[..first.span.start], &stem[tokens[range.end - 1].span.end..]]
            .map(|part| part.trim_matches([' ', '_', '-', '.']));
        let is_guess = is_contested || may_be_other_part || is_lone_number;
        Ok(Match { exercise, is_guess, prefix, suffix })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The id that a name matches, with a `?` if that is a guess.
    fn matched(ids: &[&str], name: &str) -> String {
        let matcher = Matcher::new(ids.iter().map(|&id| id.to_owned()).collect());
        let shown = |m: Match| format!("{}{}", ids[m.exercise], if m.is_guess { "?" } else { "" });
        matcher.find(name).map(shown).unwrap_or_default()
    }

    #[test]
    fn untidy_names_find_their_exercise_and_no_other() {
        let ids = ["q1", "q02", "q02a", "ends-ab", "ab", "q3.1", "q31"];
        for (name, wanted) in [
            ("x_L01_q02_a.jff", "q02a"),
            ("Q02A.JFF", "q02a"),
            ("q02a (1).jff", "q02a"),
            ("q2a(2) (1).jff.txt", "q02a"),
            ("L01q2.fa", "q02"),
            ("q2 - Copy.jff", "q02"),
            ("q1-1.jff", "q1"),
            ("q1_20240001.jff", "q1"),
            ("q1", "q1"),
            ("EndsAB.re", "ends-ab"),
            ("my ends_ab.re", "ends-ab"),
            ("q3_1.fa", "q3.1"),
            ("q031.fa", "q31"),
            ("q1v2.jff", "q1?"),
            ("q1_b.jff", "q1?"),
            ("Questão 2a.jff", "q02a?"),
            ("2a.jff", "q02a?"),
            ("hw1_ex2.jff", "q02?"),
            ("q11.jff", ""),
            ("q10.jff", ""),
            ("q1b.jff", ""),
            ("faq1.txt", ""),
            ("q1_q2.jff", ""),
            (".jff", ""),
        ] {
            assert_eq!(matched(&ids, name), wanted, "{name}");
        }
    }

    #[test]
    fn ids_that_are_bare_numbers_are_not_found_in_every_number() {
        let ids = ["1", "2", "1a"];
        for (name, wanted) in [
            ("1.a.jff", "1a"),
            ("2 (1).jff", "2"),
            ("ex2.jff", "2"),
            ("L01_2.jff", "2?"),
            ("list1.jff", "1?"),
            ("12.jff", ""),
            ("hw1_q2.re", "2"),
            ("Lista 2 - Questão 1.jff", "1"),
            ("q2_lab1.jff", "2"),
            ("hw1_q7.jff", ""),
            ("q1_q2.jff", ""),
        ] {
            assert_eq!(matched(&ids, name), wanted, "{name}");
        }
    }

    #[test]
    fn an_ending_tells_what_a_file_may_hold() {
        for (wanted, names) in [
            (Ending::Answer, &["a/q1.JFF", "a.b/q1", "1.a", "q1.jff.txt", "my.answer.txt"][..]),
            (Ending::HandIn, &["x.TOML", "x.toml.txt"]),
            (Ending::Zip, &["x.Zip"]),
            (Ending::Other, &["q1.pdf", "q1.jff.png", "q1.jff~", "x.7z"]),
        ] {
            names.iter().for_each(|name| assert_eq!(ending(name), wanted, "{name}"));
        }
    }
}
