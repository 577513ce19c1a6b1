//! The fast paths against the general reader and writer.

use super::numbered::read_numbered;
use super::read::read_any;
use super::short::ShortNames;
use super::write::{Cells, write_table, write_with};
use crate::automata::testing::{ab, any_dfa, seeded};
use crate::automata::{Automaton, Limit, Names, Nfa};
use crate::notation::decode::tidy;
use crate::notation::testing::{TOKENS, nasty_alphabet};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};

/// DFAs whose states have one prefix and numbers with gaps, in any order.
fn numbered_dfa() -> impl Strategy<Value = Automaton> {
    let numbers = subsequence((0..16).collect::<Vec<usize>>(), 6).prop_shuffle();
    let prefix = select(&["q", "", "s_", "Q", "state", "Zustand"][..]);
    (any_dfa(6), any::<Index>(), prefix, numbers).prop_map(|(mut dfa, initial, prefix, numbers)| {
        dfa.initial = *initial.get(&dfa.states().collect::<Vec<_>>());
        let names = numbers[..dfa.state_count()].iter().map(|number| format!("{prefix}{number}"));
        Automaton { alphabet: ab(), names: names.collect(), nfa: Nfa::from(&dfa) }
    })
}

/// If the fast path takes a text, the general reader must make the same of it, with no warning.
fn assert_read_alike(text: &str, limit: &Limit) {
    if let Some(draft) = read_numbered(text, limit) {
        let mut warnings = Vec::new();
        assert_eq!(read_any(text, limit, &mut warnings), Ok(draft), "{text}");
        assert_eq!(warnings, [], "{text}");
    }
}

#[test]
fn names_that_only_look_numbered_are_left_to_the_general_reader() {
    for text in [
        "a\n-> q1 q01",
        "a\n-> q1 q1\nq1 q1",
        "a\n-> q1 q0",
        "a\n-> q0 q4294967296",
        "a\n-> q999999999 -",
        "a\n-> q0 q0\n-> q1 q1",
        "a b\n-> q0 q0q0",
        "# Excel's hint counts only in the first line\nsep=;\na\n-> q0 q0",
    ] {
        assert_eq!(read_numbered(text, &Limit::default()), None, "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_numbered_table_takes_the_short_cut(automaton in numbered_dfa(), most in 1..8usize) {
        let text = format!("# comment\n\n{}\n", write_table(&automaton));
        prop_assert_eq!(read_numbered(&text, &Limit::default()), Some(automaton.into()));
        assert_read_alike(&text, &Limit::states(most));
    }

    #[test]
    fn a_damaged_table_is_declined_or_read_as_in_general(
        automaton in numbered_dfa(),
        edits in vec((any::<Index>(), 0..3usize, prop_oneof![
            select(TOKENS),
            select(&["", " ", "\n", "\t", "0", "1", "-", "*", "->", ",c", "0-9"][..]),
        ]), 1..3),
    ) {
        let mut text = write_table(&automaton);
        for (place, removed, token) in edits {
            let start = text.floor_char_boundary(place.index(text.len()));
            text.replace_range(start..text.floor_char_boundary(start + removed), token);
        }
        assert_read_alike(&tidy(&text), &Limit::default());
    }

    #[test]
    fn short_names_are_written_and_read_as_in_general(
        automaton in numbered_dfa(),
        alphabet in nasty_alphabet(),
        names in prop::option::of(vec("[a-zA-Z0-9]{1,7}", 6)),
    ) {
        let mut automaton = automaton.over(&alphabet);
        if let Some(names) = names {
            let names = names.iter().zip(0..automaton.names.len());
            automaton.names = names.map(|(name, row)| format!("{name}{row}")).collect::<Names>();
            prop_assert!(ShortNames::of(&automaton).is_some());
        }
        let text = write_table(&automaton);
        prop_assert_eq!(&text, &write_with(Cells::new(&automaton, true), None));
        assert_read_alike(&text, &Limit::default());
    }
}
