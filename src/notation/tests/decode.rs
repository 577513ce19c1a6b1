//! Encodings, line ends and look-alikes.

use crate::notation::Cause;
use crate::notation::decode::{decode, tidy};
use encoding_rs::{WINDOWS_1252, WINDOWS_1253};
use proptest::prelude::*;

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn every_encoding_and_line_end_gives_the_same_text() {
    for bytes in [
        "é a\nb\n".into(),
        "\u{feff}é a\r\nb\r\n\x1a".into(),
        "e\u{301}\u{a0}a\u{200b}\rb\u{2028}".into(),
        b"\xe9\xa0a\r\nb\r".to_vec(),
        utf16("\u{feff}é a\r\nb\r\n", u16::to_le_bytes),
        utf16("\u{feff}é a\nb\n", u16::to_be_bytes),
        utf16("é a\nb\n", u16::to_le_bytes),
        utf16("é a\rb\r", u16::to_be_bytes),
    ] {
        assert_eq!(decode(bytes).unwrap(), "é a\nb\n");
    }
}

#[test]
fn binary_and_damaged_files_are_refused() {
    for (bytes, cause) in [
        (&b"PK\x03\x04\x14\0\0\0\x08\0 and the rest"[..], Cause::Binary),
        (b"\x89PNG\r\n\x1a\n\x01", Cause::Binary),
        (b"\xff\xfe\0\0a\0\0\0", Cause::Binary),
        (b"\xce\xb5 caf\xe9", Cause::BadEncoding),
        (b"aut\xc3\xb3mato, transi\xc3\xa7\xc3\xa3o, caf\xe9", Cause::BadEncoding),
        (b"\xef\xbb\xbfcaf\xe9", Cause::BadEncoding),
        (b"S -> \xa6\xc5", Cause::BadEncoding),
        ("S -> Îµ".as_bytes(), Cause::BadEncoding),
        (b"\xff\xfea\0b", Cause::BadEncoding),
    ] {
        assert_eq!(decode(bytes.to_vec()).unwrap_err().cause, cause);
    }
}

#[test]
fn the_greek_code_page_is_told_from_the_western_one() {
    for text in ["S -> aS | ε", "(a+λ)b", "Σ*aε", "δ a ε\n-> p p q", "# αυτόματο\nS -> Λ"]
    {
        assert_eq!(decode(WINDOWS_1253.encode(text).0.into_owned()).unwrap(), text);
    }
    for text in ["# Ó João, é a transição\nå*", "Zoë;Håkan", "É SÓ à mão", "# på\na+ø", "é+ç"]
    {
        assert_eq!(decode(WINDOWS_1252.encode(text).0.into_owned()).unwrap(), text);
    }
    let problem = decode(WINDOWS_1252.encode("x\n  å ä ö").0.into_owned()).unwrap_err();
    assert_eq!(super::told(problem), ("ambiguous-code-page".to_owned(), 2, "å".to_owned()));
}

#[test]
fn look_alikes_become_the_characters_of_the_notation() {
    assert_eq!(tidy("–> q₁₀ “ϵ” ⟶ a∗ − q′"), "-> q10 \"ε\" → a* - q'");
}

proptest! {
    #![proptest_config(crate::automata::testing::seeded(500))]

    #[test]
    fn tidy_text_stays_as_it_is(text in "a{10,20}[aeϵ=−₀\r\n\u{200b}\u{301}\u{323}\u{338}]{0,12}") {
        let once = tidy(&text);
        prop_assert!(unicode_normalization::is_nfc(&once));
        prop_assert_eq!(tidy(&once), &*once);
    }
}
