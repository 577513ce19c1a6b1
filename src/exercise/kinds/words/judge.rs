//! Marks one list of words.

use super::list::{Space, WordList, read_list};
use super::{Ask, Say, Words};
use crate::automata::closure::Stepper;
use crate::automata::{Nfa, Word};
use crate::exercise::{Reference, Report, Spot, Verdict};
use crate::notation::bounds::excerpt;
use crate::notation::word::write_word;
use rustc_hash::FxHashMap;

/// A wrong word counts as one more part, so that listing many earns little.
pub struct MarkedList {
    pub right: usize,
    pub all: usize,
    pub first_mistake: Option<Say>,
}

/// Keeps only the last set, since the word may be long.
fn accepts(nfa: &Nfa, word: &Word) -> bool {
    let mut stepper = Stepper::new(nfa);
    let start = stepper.start();
    nfa.any_accepting(&word.iter().fold(start, |set, &symbol| stepper.step(&set, symbol)))
}

impl Words {
    /// The ways to read a list, the likeliest first. A space separates words, unless just one word is
    /// wanted; but it may also stand between a word's symbols, as it must where they are long.
    fn readings(&self, ask: &Ask, text: &str) -> Vec<Result<WordList, Say>> {
        let has_long_symbols = self.alphabet.names().iter().any(|name| name.chars().count() > 1);
        let spaces: &[Space] = match ask {
            Ask::Separate(_) => &[Space::BetweenSymbols],
            _ if has_long_symbols => &[Space::BetweenSymbols, Space::BetweenWords],
            _ => &[Space::BetweenWords, Space::BetweenSymbols],
        };
        spaces.iter().map(|&space| read_list(text, &self.alphabet, space)).collect()
    }

    /// The first list that cannot be read in any way.
    pub(super) fn unreadable(&self, lists: &[String], verdict: Verdict) -> Option<Report> {
        self.asks.iter().zip(lists).enumerate().find_map(|(field, (ask, text))| {
            let errors: Option<Vec<Say>> =
                self.readings(ask, text).into_iter().map(Result::err).collect();
            let report = Report::partly_unreadable(verdict, errors?.first()?);
            Some(Report { spot: Some(Spot::Field(field)), ..report })
        })
    }

    /// A list is right if it is right under any reading.
    pub(super) fn mark_list(&self, ask: &Ask, wanted: usize, text: &str) -> MarkedList {
        let (mut likeliest, mut unreadable) = (None, None);
        for reading in self.readings(ask, text) {
            match reading.map(|list| self.mark_words(ask, wanted, list, text.is_empty())) {
                Ok(marked) if marked.first_mistake.is_none() => return marked,
                Ok(marked) => likeliest = likeliest.or(Some(marked)),
                Err(mistake) => unreadable = unreadable.or(Some(mistake)),
            }
        }
        likeliest.unwrap_or(MarkedList { right: 0, all: wanted, first_mistake: unreadable })
    }

    fn mark_words(&self, ask: &Ask, wanted: usize, list: WordList, is_blank: bool) -> MarkedList {
        let written = |word: &Word| excerpt(&write_word(word, &self.alphabet));
        let WordList { words, repeated } = list;
        let classes = self.reference.as_ref().map(Reference::classes);
        let class =
            |word: &Word| classes.as_ref().and_then(|classes| classes.walk(classes.initial, word));
        let inside = |word: &Word| classes.as_ref().is_some_and(|classes| classes.accepts(word));
        let mut word_of_class = FxHashMap::default();
        let mistake = |word| match ask {
            Ask::Inside(_) | Ask::All if !inside(word) => {
                Some(Say::NotInLanguage { word: written(word) })
            }
            Ask::Outside(_) if inside(word) => Some(Say::InLanguage { word: written(word) }),
            Ask::Separate(_) if words.len() > 1 => Some(Say::OneWanted),
            Ask::Separate(sides) => {
                let [accepted, other] = sides.each_ref().map(|nfa| accepts(nfa, word));
                (accepted == other).then(|| Say::DoesNotSeparate { word: written(word), accepted })
            }
            Ask::Distinguishable(_) => word_of_class.insert(class(word), word).map(|earlier| {
                Say::Indistinguishable { first: written(earlier), second: written(word) }
            }),
            _ => None,
        };
        let mut mistakes = words.iter().filter_map(mistake);
        let mut first_mistake = mistakes.next();
        let wrong = usize::from(first_mistake.is_some()) + mistakes.count();
        let found = words.len();
        if first_mistake.is_none() && (found < wanted || is_blank) {
            first_mistake = Some(match (ask, repeated) {
                (Ask::All, _) => Say::Missing,
                (_, Some(word)) => Say::RepeatedWord { word },
                _ => Say::TooFew { list: ask.field().key, found, wanted },
            });
        }
        MarkedList { right: wanted.min(found - wrong), all: wanted + wrong, first_mistake }
    }
}
