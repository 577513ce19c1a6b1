//! Reads an answer back on one small case. It never looks at the language.

use super::answer::{Draft, FirstLine, regular_text};
use super::{Method, automaton};
use crate::automata::minimise::minimal_dfa;
use crate::automata::nonregular::{Fooling, Proof, Pumping, Split};
use crate::automata::set_builder::{NoValue, Runs, Values};
use crate::automata::words::first_words;
use crate::automata::{Alphabet, Automaton, Budget, Nfa};
use crate::exercise::{Message, Preview};
use crate::notation::set_builder::write_runs;
use crate::notation::word::write_word;
use crate::notation::{Context, Form, Problem};
use serde::Serialize;

const STEPS: usize = 20_000;

#[derive(Serialize)]
#[serde(tag = "regularity-reads", rename_all = "kebab-case")]
enum Reading {
    Nothing { method: Method },
    Prefixes { name: String, from: String, prefixes: String },
    Pair { i: String, j: String, suffix: String, words: [String; 2] },
    Word { at: String, word: String },
    Split { x: String, y: String, z: String, times: String, pumped: String },
    Regular { words: Vec<String> },
    NoValue { at: String, is_large: bool },
    Next { key: &'static str },
}

fn no_value(at: String, reason: NoValue) -> Reading {
    Reading::NoValue { at, is_large: matches!(reason, NoValue::TooLarge(_)) }
}

/// The p for which a pumping argument is shown.
fn sample_level(from: i128) -> i128 {
    from.max(3)
}

/// The prefixes i and i + 1 with their suffix.
fn sample_pair(claim: &Fooling, alphabet: &Alphabet, budget: &Budget) -> Reading {
    let i = claim.from.max(2);
    match claim.words(i, i + 1, budget) {
        Ok(words) => Reading::Pair {
            i: i.to_string(),
            j: (i + 1).to_string(),
            suffix: write_runs(&words.suffix, alphabet),
            words: words.joined.map(|word| write_runs(&word, alphabet)),
        },
        Err(reason) => no_value(format!("i = {i}, j = {}", i + 1), reason),
    }
}

/// One split of the word for [`sample_level`], pumped. `None` if there is no such word.
fn sample_split(claim: &Pumping, alphabet: &Alphabet, budget: &Budget) -> Option<Reading> {
    let (p, split) = (sample_level(claim.from), Split { x: 1, y: 2 });
    let word = claim.word_at(p, budget).ok()??;
    if word.len() < split.x + split.y {
        return None;
    }
    let pumped = claim.times(p, &word, split, budget).map_err(NoValue::from).and_then(|times| {
        let times = times.ok_or(NoValue::Undefined)?;
        Ok((times, split.pumped(&word, times, budget)?))
    });
    let [x, y, z] = split.parts(&word).map(|part| write_runs(&part, alphabet));
    Some(match pumped {
        Ok((times, word)) => Reading::Split {
            x,
            y,
            z,
            times: times.to_string(),
            pumped: write_runs(&word, alphabet),
        },
        Err(reason) => no_value(format!("|y| = {}", split.y), reason),
    })
}

fn first_line(
    key: &str,
    line: &FirstLine,
    from: i128,
    alphabet: &Alphabet,
    budget: &Budget,
) -> Reading {
    let name = line.variable.clone();
    let shown = |level| {
        let word: Result<Runs, _> = Values::new(&[level], budget).word(&line.pattern);
        let at = format!("{name} = {level}");
        word.map(|word| (at.clone(), write_runs(&word, alphabet))).map_err(|reason| (at, reason))
    };
    let reading = if key == "word" {
        shown(sample_level(from)).map(|(at, word)| Reading::Word { at, word })
    } else {
        let prefixes: Result<Vec<_>, _> =
            (from..from + 3).map(|n| shown(n).map(|it| it.1)).collect();
        let from = from.to_string();
        prefixes.map(|all| Reading::Prefixes { name: name.clone(), from, prefixes: all.join(", ") })
    };
    reading.unwrap_or_else(|(at, reason)| no_value(at, reason))
}

fn argument(draft: &Draft, method: Method, context: Context) -> Result<Vec<Reading>, Problem> {
    let (alphabet, budget) = (context.alphabet, &Budget::new(STEPS, context.limit));
    let from = draft.from()?;
    let mut pairs = [("prefix", "suffix"), ("word", "pump")].into_iter();
    let Some((first, second)) = pairs.find(|(first, second)| draft.has(first) || draft.has(second))
    else {
        return Ok(vec![Reading::Nothing { method }]);
    };
    if !draft.has(first) {
        return Ok(vec![Reading::Next { key: first }]);
    }
    let mut readings = vec![first_line(first, &draft.first_line(first)?, from, alphabet, budget)];
    if !draft.has(second) {
        readings.push(Reading::Next { key: second });
        return Ok(readings);
    }
    match draft.argument()?.proof {
        Proof::Fooling(claim) => readings.push(sample_pair(&claim, alphabet, budget)),
        Proof::Pumping(claim) => readings.extend(sample_split(&claim, alphabet, budget)),
    }
    Ok(readings)
}

pub fn preview(text: &str, method: Method, context: Context) -> Result<Preview, Problem> {
    let Some(text) = regular_text(text, method, context) else {
        let readings = argument(&Draft::read(text, method, context)?, method, context)?;
        return Ok(Preview {
            remarks: readings.iter().map(Message::of).collect(),
            automaton: None,
        });
    };
    let (form, mut automaton) = automaton::read(text.as_str().into(), context, &mut Vec::new())?;
    // What is too large for a preview may still be small enough to check.
    let Ok(dfa) = minimal_dfa(&automaton.nfa, context.limit) else { return Ok(Preview::default()) };
    let words =
        first_words(&dfa, 5).iter().map(|word| write_word(word, &automaton.alphabet)).collect();
    if form == Form::Expression {
        automaton = Automaton::numbered(automaton.alphabet, Nfa::from(&dfa));
    }
    Ok(Preview {
        remarks: vec![Message::of(Reading::Regular { words })],
        automaton: Some(automaton),
    })
}
