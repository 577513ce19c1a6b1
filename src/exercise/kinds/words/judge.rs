//! Reads one list of words and marks it.

use super::{Ask, Say, Words};
use crate::automata::closure::Stepper;
use crate::automata::{Nfa, Word};
use crate::exercise::Reference;
use crate::notation::bounds::excerpt;
use crate::notation::quoting::{is_empty_set, split_outside};
use crate::notation::word::{read_word, split_words, write_word};
use rustc_hash::{FxHashMap, FxHashSet};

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
    /// The words of a list. Braces around it are not symbols, unless the alphabet has them.
    pub(super) fn read_list(&self, list: &str) -> Result<Vec<Word>, Say> {
        let texts = if self.alphabet.find("{").and(self.alphabet.find("}")).is_some() {
            split_outside(list, false, |byte| byte == b',').filter(|it| !it.is_empty()).collect()
        } else {
            split_words(list)
        };
        let mut seen = FxHashSet::default();
        let read = |text| match read_word(text, &self.alphabet) {
            Ok(word) if seen.insert(word.clone()) => Ok(word),
            Ok(_) => Err(Say::RepeatedWord { word: excerpt(text) }),
            Err(symbol) => Err(Say::ForeignWord { word: excerpt(text), symbol: excerpt(&symbol) }),
        };
        let words = texts.into_iter().map(read).collect::<Result<_, _>>();
        words.or_else(|mistake| if is_empty_set(list) { Ok(Vec::new()) } else { Err(mistake) })
    }

    pub(super) fn mark_list(&self, ask: &Ask, wanted: usize, list: &str) -> MarkedList {
        let written = |word: &Word| excerpt(&write_word(word, &self.alphabet));
        let words = match self.read_list(list) {
            Ok(words) => words,
            Err(mistake) => {
                return MarkedList { right: 0, all: wanted, first_mistake: Some(mistake) };
            }
        };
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
        if first_mistake.is_none() && (found < wanted || list.is_empty()) {
            first_mistake = Some(match ask {
                Ask::All => Say::Missing,
                _ => Say::TooFew { list: ask.field().key, found, wanted },
            });
        }
        MarkedList { right: wanted.min(found - wrong), all: wanted + wrong, first_mistake }
    }
}
