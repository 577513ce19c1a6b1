//! The places and the wrong turns, against a list of every way to match that shares no code with them.

use super::*;
use crate::automata::testing::{accepts, all_words, any_dfa, seeded};
use crate::automata::{Dfa, Word};
use proptest::prelude::*;
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Event {
    Reads(PartIndex, Symbol),
    Chooses(PartIndex, Choice),
}

type Match = Vec<Event>;

fn word_of(events: &[Event]) -> Word {
    let symbol = |event: &Event| match event {
        Event::Reads(_, symbol) => Some(*symbol),
        Event::Chooses(..) => None,
    };
    events.iter().filter_map(symbol).collect()
}

fn joined(firsts: &[Match], seconds: &[Match], longest: usize) -> Vec<Match> {
    let pairs = firsts.iter().flat_map(|x| seconds.iter().map(move |y| [&x[..], &y[..]].concat()));
    pairs.filter(|events| word_of(events).len() <= longest).collect()
}

/// Every match of up to `longest` symbols in which no repetition is empty. `count` numbers the parts.
fn matches(regex: &Regex, longest: usize, count: &mut usize) -> Vec<Match> {
    let mut inner = Vec::new();
    for child in regex.children() {
        inner.push((matches(child, longest, count), *count - 1));
    }
    let part = *count;
    *count += 1;
    let choosing = |part, choice| vec![vec![Event::Chooses(part, choice)]];
    let entering = |(ways, child): &(Vec<Match>, PartIndex)| {
        joined(&choosing(*child, Choice::Enter), ways, longest)
    };
    let in_a_row = |parts: Vec<&Vec<Match>>| {
        parts.into_iter().fold(vec![Vec::new()], |all, ways| joined(&all, ways, longest))
    };
    let once_or_more = || {
        let mut again = joined(&choosing(part, Choice::Repeat), &inner[0].0, longest);
        again.retain(|events| !word_of(events).is_empty());
        let (mut all, mut last) = (Vec::new(), entering(&inner[0]));
        while !last.is_empty() {
            all.extend(joined(&last, &choosing(part, Choice::Leave), longest));
            last = joined(&last, &again, longest);
        }
        all
    };
    match regex {
        Regex::Empty => Vec::new(),
        Regex::Epsilon => vec![Vec::new()],
        Regex::Symbol(symbol) => vec![vec![Event::Reads(part, *symbol)]],
        Regex::Any => Symbol::all(2).map(|symbol| vec![Event::Reads(part, symbol)]).collect(),
        Regex::Union(_) => inner.iter().flat_map(entering).collect(),
        Regex::Concat(_) => in_a_row(inner.iter().map(|(ways, _)| ways).collect()),
        Regex::Power(_, times) => in_a_row(vec![&inner[0].0; *times]),
        Regex::Optional(_) => [choosing(part, Choice::Skip), entering(&inner[0])].concat(),
        Regex::Star(_) => [choosing(part, Choice::Skip), once_or_more()].concat(),
        Regex::Plus(_) => once_or_more(),
    }
}

fn shortest_completion(regex: &Regex) -> usize {
    let inner = regex.children().iter().map(shortest_completion);
    match regex {
        Regex::Power(_, times) => times * inner.sum::<usize>(),
        Regex::Union(_) => inner.max().unwrap_or(0),
        _ => inner.sum::<usize>().max(1),
    }
}

fn any_regex() -> impl Strategy<Value = Regex> {
    let leaf = prop_oneof![
        8 => (0..2usize).prop_map(|index| Regex::Symbol(Symbol::new(index))),
        1 => Just(Regex::Any),
        1 => Just(Regex::Epsilon),
        1 => Just(Regex::Empty),
    ];
    let nested = leaf.prop_recursive(3, 6, 2, |inner| {
        let pair = || prop::collection::vec(inner.clone(), 2);
        let boxed = || inner.clone().prop_map(Box::new);
        prop_oneof![
            3 => pair().prop_map(Regex::Union),
            3 => pair().prop_map(Regex::Concat),
            2 => boxed().prop_map(Regex::Star),
            1 => boxed().prop_map(Regex::Plus),
            1 => boxed().prop_map(Regex::Optional),
            1 => (boxed(), 0..3usize).prop_map(|(inner, times)| Regex::Power(inner, times)),
        ]
    });
    nested.prop_filter("short enough to list", |regex| shortest_completion(regex) <= 3)
}

/// The place that reads the symbol with this index, in each match that starts with the prefix.
fn places_reading(all: &[Match], prefix: &[Symbol], index: usize) -> Vec<PartIndex> {
    let place = |events: &Match| {
        let mut places = events.iter().filter_map(|event| match event {
            Event::Reads(part, _) => Some(*part),
            Event::Chooses(..) => None,
        });
        places.nth(index)
    };
    let starting = all.iter().filter(|events| word_of(events).starts_with(prefix));
    BTreeSet::from_iter(starting.filter_map(place)).into_iter().collect()
}

/// The events up to each point at which a match takes this turn.
fn beginnings(events: &Match, turn: WrongTurn) -> Vec<&[Event]> {
    let is_turn = |&at: &usize| {
        let taken = match events[at] {
            Event::Reads(part, _) => (part, Choice::Read),
            Event::Chooses(part, choice) => (part, choice),
        };
        taken == (turn.part, turn.choice) && word_of(&events[..at]).len() == turn.read
    };
    (0..events.len()).filter(is_turn).map(|at| &events[..=at]).collect()
}

fn check_wrong_turn(regex: &Regex, all: &[Match], right: &Dfa, word: &[Symbol]) {
    let (limit, right) = (&Limit::default(), Nfa::from(right));
    let matcher = Matcher::new(regex, 2, limit).unwrap();
    let turn = matcher.wrong_turn(word, &right, limit).unwrap();
    let own: Vec<&Match> = all.iter().filter(|events| word_of(events) == word).collect();
    assert_eq!(turn.is_some(), !own.is_empty() && !accepts(&right, word), "{word:?}");
    let Some(turn) = turn else { return };
    let right_ones: Vec<_> = all.iter().filter(|it| accepts(&right, &word_of(it))).collect();
    if (turn.part, turn.choice) == (matcher.whole, Choice::Enter) {
        return assert_eq!(right_ones, Vec::<&Match>::new());
    }
    let is_hopeless = |start: &&[Event]| right_ones.iter().all(|events| !events.starts_with(start));
    let mut starts = own.iter().flat_map(|events| beginnings(events, turn));
    assert!(starts.any(|start| is_hopeless(&start)), "{word:?} {turn:?}");
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_places_are_those_of_the_matches_that_start_with_what_was_read(regex in any_regex()) {
        let all = matches(&regex, 2 + shortest_completion(&regex), &mut 0);
        let limit = &Limit::default();
        let matcher = Matcher::new(&regex, 2, limit).unwrap();
        for word in all_words(2, 2) {
            let tape: Vec<_> = word.iter().copied().map(Some).collect();
            let places = matcher.places(&tape, limit).unwrap().get(word.len()).cloned().unwrap_or_default();
            prop_assert_eq!(places.next, places_reading(&all, &word, word.len()));
            if let Some(last) = word.len().checked_sub(1) {
                prop_assert_eq!(places.last, places_reading(&all, &word, last));
            }
        }
    }

    #[test]
    fn no_right_word_is_matched_after_a_wrong_turn(regex in any_regex(), right in any_dfa(3)) {
        let all = matches(&regex, 4, &mut 0);
        for word in all_words(2, 3) {
            check_wrong_turn(&regex, &all, &right, &word);
        }
    }
}
