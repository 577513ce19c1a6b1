//! Keys as terminals send them, whole and in pieces.

use super::*;
use crate::automata::testing::seeded;
use crate::platform::Key::*;
use proptest::prelude::*;

fn byte_by_byte(bytes: &[u8]) -> Vec<Key> {
    let mut decoder = Decoder::default();
    let keys: Vec<Key> = bytes.iter().flat_map(|&byte| decoder.feed(&[byte])).collect();
    [keys, decoder.time_out()].concat()
}

#[test]
fn keys_mean_the_same_however_their_bytes_are_split() {
    let bytes = "\x1b[A\x1bOBç\x7f\x08\r\n\n\x1b[3~\x1b[Z\x12\x1b[200~a\r\nb\x1b[201~\x1b[<0;5;2M\x1b[<0;5;2m".as_bytes();
    let expected = [
        Up,
        Down,
        Char('ç'),
        Backspace,
        Backspace,
        Enter,
        Enter,
        Delete,
        BackTab,
        Ctrl('r'),
        Paste("a\r\nb".into()),
        Click(4, 1),
    ];
    assert_eq!(Decoder::default().feed(bytes), expected);
    assert_eq!(byte_by_byte(bytes), expected);
}

#[test]
fn a_release_is_no_press_and_altgr_types() {
    assert_eq!(byte_by_byte(b"\x1b[97;1:1u\x1b[97;1:3u\x1b[1;1:3A"), [Char('a')]);
    assert_eq!(
        byte_by_byte(b"\x1b[123;7u\x1b[27;7;63~\x1b[114;5u"),
        [Char('{'), Char('?'), Ctrl('r')]
    );
}

#[test]
fn latin_1_is_typed_and_a_late_arrow_is_no_text() {
    assert_eq!(byte_by_byte(b"\xe7a\xe3"), [Char('ç'), Char('a'), Char('ã')]);
    let mut decoder = Decoder::default();
    assert_eq!(
        [decoder.feed(b"\x1b"), decoder.time_out(), decoder.feed(b"[B")].concat(),
        [Esc, Down]
    );
    assert_eq!(
        [decoder.feed(b"\x1b"), decoder.time_out(), decoder.feed(b"[3~\x1b[A")].concat(),
        [Esc, Delete, Up]
    );
    let slow = [decoder.feed(b"\x1b"), decoder.time_out(), decoder.feed(b"["), decoder.feed(b"C")];
    assert_eq!(slow.concat(), [Esc, Right]);
    assert_eq!([decoder.feed(b"\x1b"), decoder.time_out()].concat(), [Esc]);
    decoder.pause(Duration::from_secs(2));
    assert_eq!(decoder.feed(b"["), [Char('[')]);
}

#[test]
fn shift_tab_on_the_linux_console_goes_back_and_shifted_keys_of_rxvt_swallow_nothing() {
    assert_eq!(byte_by_byte(b"\x1b\t"), [BackTab]);
    assert_eq!(byte_by_byte(b"\x1b[3$a\x1b[7$b\x1b[8$c\x1bO2Pd"), ['a', 'b', 'c', 'd'].map(Char));
    assert_eq!(byte_by_byte(b"\x1b[1;5C\x1bO5D\x1b[3;2~\x1b[1;129A"), [Right, Left, Delete, Up]);
}

#[test]
fn alt_with_a_key_that_could_start_a_sequence_swallows_nothing_typed_after_it() {
    for (start, c) in
        "[O]P_^X\x1b".bytes().flat_map(|start| "q1G{ç".chars().map(move |c| (start, c)))
    {
        let mut decoder = Decoder::default();
        assert_eq!(decoder.feed(&[ESC, start]), []);
        decoder.pause(Duration::from_millis(300));
        assert_eq!(decoder.feed(c.to_string().as_bytes()), [Char(c)], "{}", char::from(start));
    }
}

#[test]
fn a_sequence_is_still_one_after_a_long_pause_in_it() {
    for (rest, keys) in [("C", vec![Right]), ("3~", vec![Delete]), ("15~", vec![])] {
        let mut decoder = Decoder::default();
        decoder.feed(b"\x1b[");
        decoder.pause(Duration::from_secs(1));
        assert_eq!(decoder.feed(rest.as_bytes()), keys);
    }
    for rest in ["[15~", "O2P", "OP", "[1;3D"] {
        let mut decoder = Decoder::default();
        decoder.feed(b"\x1b");
        decoder.time_out();
        assert_eq!(decoder.feed(rest.as_bytes()), []);
    }
}

/// What terminals send for Alt with a key, for keys that the tutor lacks, and as reports.
fn unwanted_sequence() -> impl Strategy<Value = String> {
    prop_oneof![
        "\x1b[a-z0-9A-NQ-WYZ!-/:-@çãε語\r\x7f\x01-\x08]",
        "\x1b\x1b(\\[|O)[A-DHF]",
        "\x1b\x1b\\[[1-8]~",
        "\x1b\\[1;(3|4|7|8|9|11)[A-DHFP-S]",
        "\x1b\\[[1-8];(3|4|7|9)~",
        "\x1b\\[(9[78]|13|27|127);(3|4|7|9)u",
        "\x1b\\[27;(3|4|7);(9[78]|13|127)~",
        "\x1b\\[(2|1[1-9]|2[0-689]|3[1-4])(;[2-8])?~",
        "\x1b\\[[1-9][0-9]?[$^@]",
        "\x1bO([2-8]|1;[2-8])?[P-Sa-dj-y]",
        "\x1b\\[\\[[A-E]",
        "\x1b\\[[?>=][0-9;]{0,9}[@-~]",
        "\x1b\\[[0-9;]{0,9}[EGI-LN-Ya-tv-z]",
        "\x1b\\[[2-9][0-9]?;[0-9]{1,2}[A-DHF]",
        "\x1b\\[\\??[0-9]{1,4};[0-4]\\$y",
        "\x1b\\[M[ -~]{3}",
        "\x1b(\\][0-9]|P[01>!]|_G)[ -~]{0,20}(\x07|\x1b\\\\)",
    ]
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn alt_keys_and_unknown_sequences_vanish_whole_however_they_are_split(
        parts in prop::collection::vec((unwanted_sequence(), "[a-zA-Z0-9~;\\[ç]{0,2}"), 1..5),
        read_sizes in prop::collection::vec(1..9usize, 1..6),
    ) {
        let input: String = parts.iter().flat_map(|(sequence, text)| [&**sequence, text]).collect();
        let typed: Vec<Key> = parts.iter().flat_map(|(_, text)| text.chars().map(Char)).collect();
        prop_assert_eq!(&Decoder::default().feed(input.as_bytes()), &typed);
        let (mut decoder, mut keys, mut rest) = (Decoder::default(), Vec::new(), input.as_bytes());
        for &size in read_sizes.iter().cycle().take(input.len()) {
            let (read, later) = rest.split_at(size.min(rest.len()));
            decoder.pause(Duration::from_millis(30));
            keys.extend(decoder.feed(read));
            rest = later;
        }
        prop_assert_eq!((keys, decoder.timeout()), (typed, None));
    }

    #[test]
    fn no_bytes_leave_the_decoder_stuck(
        bytes in prop::collection::vec(prop_oneof![Just(ESC), Just(b'['), any::<u8>()], 0..30),
    ) {
        let mut decoder = Decoder::default();
        decoder.feed(&bytes);
        decoder.time_out();
        decoder.pause(Duration::from_secs(2));
        prop_assert_eq!(decoder.feed(b"a"), [Char('a')]);
    }
}
