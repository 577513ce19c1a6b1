//! Mutated input at every parser. `ATEQ_FUZZ_CASES` asks for a longer run.

use crate::automata::testing::seeded;
use crate::automata::{Alphabet, Limit};
use crate::notation::decode::decode;
use crate::notation::formats::jflap::{JFLAP, write_jflap};
use crate::notation::formats::{CONDITION, EXPRESSION, FORMATS, GRAMMAR, TABLE};
use crate::notation::symbols::read_alphabet;
use crate::notation::table::{read_table, write_table};
use crate::notation::testing::{TOKENS, table};
use crate::notation::word::read_tape;
use crate::notation::{Context, Format, Problem};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

fn samples() -> Vec<String> {
    let others = [
        "(a+b)*·\"if\"^{2} # c\n+ ε⁺?Σ³",
        "Title here\nS -> aS | \"b\"<x> | ε\n<x> → A1 | ∅\nA1 ::= b",
        "R = $\\{a, b\\}^\\ast . [^a]{2,3} U (0+1+...+9|)'a'$;",
        "G = ({S, q0}, {a, b}, P, S)\nP = { q0 => 'a' q0 / &; S \\to bq0, a\n | # }",
        "not (count(ab) % 2 >= 1 or at(-2) != \"b\") and matches(\"a*b\") or value(2) < 3",
        "<structure><type>re</type><expression>(a+!)*b</expression></structure>",
        "<structure><type>grammar</type><production><left>S</left><right>aS</right></production></structure>",
        "<structure><type>fa</type><state id='0'><initial/></state><transition><from>0</from><to>0</to>\
         <read>[a-c],0-2</read></transition><transition><from>0</from><to>0</to><read>a*b+c</read>\
         </transition></structure>",
        "<structure type='fsa'><structure type='state_set'><state><id>0</id></state></structure>\
         <structure type='transition_set'><fsa_trans><input>ab</input><from><id>0</id></from>\
         <to><id>0</id></to></fsa_trans></structure></structure>",
    ];
    let tables = super::table::SPELLINGS;
    let others =
        [&others[..], super::drawings::DRAWINGS, super::informal::TABLES, super::lists::LISTS]
            .concat();
    let written = write_jflap(&table(tables[0]));
    (tables.iter().chain(&others)).map(|&text| text.into()).chain([written]).collect()
}

fn mutated() -> impl Strategy<Value = Vec<u8>> {
    let tokens = [
        TOKENS,
        &[
            "\n",
            "\n",
            "\t",
            "\r",
            "\u{feff}",
            "<!--",
            "&#10;",
            "99999999999",
            "$",
            "%",
            "-->",
            "[*]",
            "δ(",
            "\\\\",
            "**",
            "edge",
            "(())",
        ],
    ]
    .concat();
    let edit = (0..8, any::<Index>(), 0..12usize, select(tokens), any::<u8>());
    (select(samples()), vec(edit, 1..5)).prop_map(|(sample, edits)| {
        let mut bytes = sample.into_bytes();
        for (kind, at, length, token, byte) in edits {
            let at = at.index(bytes.len() + 1);
            let end = bytes.len().min(at + length);
            let (end, new) = match kind {
                0 => (end, Vec::new()),
                1 => (at, bytes[at..end].to_vec()),
                2 => (at, vec![byte]),
                3 => (end, token.into()),
                _ => (at, token.into()),
            };
            bytes.splice(at..end, new);
        }
        bytes
    })
}

fn assert_shown(problem: &Problem) {
    if let Some(place) = &problem.place {
        assert!(place.text.get(place.span.clone()).is_some() && !place.text.contains('\n'));
    }
}

/// Whatever is read is an automaton that a table holds; whatever is not has a place that can be shown.
fn assert_read_or_refused(format: &Format, text: &str, alphabet: &Alphabet) {
    let limit = Limit::states(300);
    let context = Context { alphabet, plus: Default::default(), limit: &limit };
    let mut warnings = Vec::new();
    let read = format.read(text, context, &mut warnings);
    match read.and_then(|document| document.automaton(alphabet, &limit)) {
        Ok(automaton) => {
            let again = read_table(&write_table(&automaton), &limit, &mut Vec::new());
            assert_eq!(again, Ok(automaton.into()), "{}: {text}", format.name);
        }
        Err(problem) => warnings.push(problem),
    }
    warnings.iter().for_each(assert_shown);
}

pub fn cases() -> u32 {
    std::env::var("ATEQ_FUZZ_CASES").map_or(3000, |cases| cases.parse().unwrap())
}

proptest! {
    #![proptest_config(seeded(cases()))]

    #[test]
    fn mutated_input_is_read_or_refused(bytes in mutated(), symbols in select(&["", "a,b", "a,ab,0"][..]), other in select(FORMATS)) {
        let alphabet = read_alphabet(symbols).unwrap();
        let lossy = || String::from_utf8_lossy(&bytes).into_owned();
        let text = decode(bytes.clone()).inspect_err(assert_shown).unwrap_or_else(|_| lossy());
        let told = Format::choose(&text, None);
        for format in [told, &TABLE, &EXPRESSION, &GRAMMAR, &CONDITION, &JFLAP, other] {
            assert_read_or_refused(format, &text, &alphabet);
        }
        read_alphabet(&text).err().iter().for_each(assert_shown);
        for word in text.split(',') {
            prop_assert!(read_tape(word, &alphabet).iter().all(|cell| !cell.is_empty()));
        }
    }
}
