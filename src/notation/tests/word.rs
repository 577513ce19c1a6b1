//! Words, rule by rule and there and back.

use crate::automata::Symbol;
use crate::automata::testing::seeded;
use crate::notation::symbols::read_alphabet;
use crate::notation::testing::nasty_alphabet;
use crate::notation::word::{read_tape, read_word, word_text, write_word};
use proptest::prelude::*;

#[test]
fn a_word_is_its_symbols_with_spaces_where_they_are_longer() {
    for (text, alphabet, tape) in [
        ("abba", "a,b", &["a", "b", "b", "a"][..]),
        (" a b ", "a,b", &["a", "b"]),
        ("\"ab\"", "a,b", &["a", "b"]),
        ("if x", "if,x", &["if", "x"]),
        ("1020", "10,20", &["10", "20"]),
        ("01 0 1", "0,1,01", &["01", "0", "1"]),
        ("a\" \"", "a,\" \"", &["a", " "]),
        ("&", "a,&", &["&"]),
        ("null", "n,u,l", &["n", "u", "l", "l"]),
        ("𝑎𝑏", "a,b", &["a", "b"]),
        ("eps", "e,p,s", &["e", "p", "s"]),
    ] {
        assert_eq!(read_tape(text, &read_alphabet(alphabet).unwrap()), tape);
    }
}

#[test]
fn the_empty_word_has_several_names() {
    for text in ["", "\"\"", "ε", "ϵ", "λ", "eps", "&", "Λ", "$", "null", "()", "$\\epsilon$"] {
        assert_eq!(read_word(text, &read_alphabet("a,b").unwrap()), Ok(vec![]));
    }
}

#[test]
fn a_foreign_symbol_or_an_ambiguous_run_is_named() {
    assert_eq!(read_word("abca", &read_alphabet("a,b").unwrap()), Err("c".into()));
    assert_eq!(read_word("010", &read_alphabet("0,1,01").unwrap()), Err("010".into()));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_written_word_reads_back(
        mut alphabet in nasty_alphabet(),
        letters in prop::collection::vec(0..12usize, 0..5),
    ) {
        alphabet.add("a");
        let word: Vec<_> = letters.iter().map(|i| Symbol::new(i % alphabet.len())).collect();
        for text in [write_word(&word, &alphabet), word_text(&word, &alphabet)] {
            prop_assert_eq!(read_word(&text, &alphabet), Ok(word.clone()), "{}", text);
        }
    }
}
