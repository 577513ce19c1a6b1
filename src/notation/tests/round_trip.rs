//! What ateq writes, it reads back.

use super::assert_unread;
use crate::automata::testing::{accepts, all_words, seeded};
use crate::automata::{Alphabet, Limit};
use crate::diagram::{Options, Picture};
use crate::notation::Format;
use crate::notation::testing::{document, nasty_automaton, table};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn odd_names_and_symbols_keep_their_language(automaton in nasty_automaton()) {
        // A drawing cannot show an accent that stands on no letter.
        let is_drawable = automaton.alphabet.names().iter().all(|name| !name.contains('\u{338}'));
        for name in ["json", "dot", "tikz"].into_iter().take(if is_drawable { 3 } else { 1 }) {
            let format = Format::named(name).unwrap();
            let text = format.write.unwrap()(&automaton);
            prop_assert_eq!(Format::choose(&text, None).name, name, "{}", text);
            let (read, _) = document(None, &text, "").unwrap_or_else(|p| panic!("{text}\n{p:?}"));
            let read = read.automaton(&Alphabet::default(), &Limit::default()).unwrap();
            prop_assert_eq!(&read.alphabet, &automaton.alphabet, "{}", text);
            prop_assert_eq!(read.names.len(), automaton.names.len(), "{}", text);
            for word in all_words(automaton.alphabet.len(), 4) {
                prop_assert_eq!(accepts(&read.nfa, &word), accepts(&automaton.nfa, &word), "{}", text);
            }
        }
    }
}

#[test]
fn a_picture_is_named_for_what_it_is() {
    for text in ["a\n->* p p", "a b\n-> p p r\n* r - p", "a\n-> p -"] {
        let automaton = table(text);
        for ascii in [false, true] {
            let picture = Picture::draw(&automaton, Options { ascii, ..Options::default() });
            assert_unread(&picture.unwrap().to_string(), "picture", 0);
        }
        assert_unread(&crate::diagram::svg(&automaton), "picture", 0);
    }
}
