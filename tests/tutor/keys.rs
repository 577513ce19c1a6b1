//! Keys as terminals, keyboards and slow lines really send them.

use crate::desk::{Desk, squeezed};
use crate::terminal::{ESC, RIGHT, bracketed, ctrl};
use std::time::Duration;

/// The saved table after these bytes, which end with its last cell.
fn typed(keys: impl AsRef<[u8]>) -> String {
    let desk = Desk::new();
    desk.tutor("open chapter/2f").send(keys).quit();
    desk.answer("chapter/2f").split(" / ").nth(1).unwrap().to_owned()
}

#[test]
fn an_arrow_whose_bytes_come_apart_types_nothing() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open chapter/2f");
    for byte in RIGHT.bytes().chain(*b"\x1b[D\x1b[1;5C") {
        tutor.send([byte]);
        std::thread::sleep(Duration::from_millis(30));
    }
    tutor.send("q0").quit();
    assert_eq!(desk.answer("chapter/2f"), "a b / -> q0 - q0");
}

#[test]
fn a_lone_escape_byte_abandons_the_cell() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open chapter/2f");
    tutor.send("q0\rslip").wait_for("slip").send("\x1b").wait_for_no("slip").quit();
    assert_eq!(desk.answer("chapter/2f"), "a b / -> q0 q0 -");
}

#[test]
fn alt_with_a_key_and_unknown_sequences_leave_the_cell_as_it_is() {
    let alt_keys = ["b", "ç", "\x7f", "\r", "\x1b[D", "[1;3D", "[3;3~", "[98;3u"];
    let others = ["[3$", "[7$", "[8$", "O2P", "[15~", "[?62;4c", "]11;rgb:0/0/0\x07"];
    let keys: String = alt_keys.iter().chain(&others).map(|rest| format!("\x1b{rest}x")).collect();
    assert_eq!(typed(format!("p{keys}\r")), format!("-> q0 p{} -", "x".repeat(15)));
}

#[test]
fn shift_tab_on_the_linux_console_goes_back_a_pane() {
    assert_eq!(typed("p\t\x1b\tq\r"), typed("p\t\x1b[Zq\r"));
    assert!(typed("p\t\x1b\t\x1b[Cq\r").ends_with("p q"));
}

#[test]
fn in_a_text_field_the_footer_names_a_menu_key_that_vs_code_passes_on() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open examples/contains-aa");
    tutor.wait_for("^X menu").send(ctrl('x')).wait_for("Menu");
    tutor.send("language\r").wait_for("Fita").quit();
}

#[test]
fn both_backspaces_erase_and_a_release_is_no_press() {
    assert_eq!(typed("pxy\x7f\x08\r\x1b[114;1:1u\x1b[114;1:3u\x1b[1;1:3D"), "-> q0 p r");
}

#[test]
fn accents_are_the_same_composed_or_not_and_in_latin_1() {
    assert_eq!(typed("ação\rac\u{327}a\u{303}o"), "-> q0 ação ação");
    assert_eq!(typed(b"a\xe7\xe3o\r"), "-> q0 ação -");
}

#[test]
fn what_altgr_types_is_text_however_it_is_sent() {
    let forms: [fn(char) -> String; 3] =
        [String::from, |c| format!("\x1b[{};7u", c as u32), |c| format!("\x1b[27;7;{}~", c as u32)];
    let desk = Desk::new();
    let keys: String = forms.iter().flat_map(|form| "{}[]/?".chars().map(form)).collect();
    desk.tutor("open examples/contains-aa").send(keys).quit();
    assert_eq!(desk.answer("examples/contains-aa"), "{}[]/?".repeat(3));
}

/// About 3 KB, with tabs as a spreadsheet copies it.
fn table() -> String {
    let row = |n: usize| format!("state{n}\tstate{}\tstate0\n", (n + 1) % 130);
    format!("\ta\tb\n-> {}", (0..130).map(row).collect::<String>())
}

fn each_paste(text: &str, mut check: impl FnMut(&str, bool)) {
    assert!(text.len() >= 3000);
    for ending in ["\r", "\n", "\r\n"] {
        let text = text.replace('\n', ending);
        check(&bracketed(&text), true);
        check(&text, false);
    }
}

#[test]
fn a_pasted_table_arrives_whole_in_the_table_and_in_its_text() {
    each_paste(&table(), |paste, is_bracketed| {
        let as_text = format!("{}{}{paste}{ESC}", ctrl('o'), "\x7f".repeat(60));
        for keys in [as_text.as_str()].into_iter().chain(is_bracketed.then_some(paste)) {
            let desk = Desk::new();
            desk.tutor("open chapter/2f").send(keys).quit();
            assert_eq!(desk.answer("chapter/2f"), squeezed(&table()));
            assert_eq!(desk.kept("chapter/2f"), [""; 0]);
        }
    });
}

#[test]
fn a_pasted_grammar_arrives_whole_with_its_tabs() {
    let grammar: String =
        (0..130).map(|n| format!("A{n}\t-> aA{} | bA0 | ε\n", (n + 1) % 130)).collect();
    each_paste(&grammar, |paste, _| {
        let desk = Desk::new();
        desk.tutor("open expressions/automaton-to-grammar").send(paste).quit();
        assert_eq!(desk.answer("expressions/automaton-to-grammar"), squeezed(&grammar));
    });
}

#[test]
fn a_pasted_expression_arrives_whole() {
    let expression = "ab+".repeat(1000) + "a";
    each_paste(&format!("{expression}\n"), |paste, _| {
        let desk = Desk::new();
        desk.tutor("open examples/contains-aa").send(paste).quit();
        assert_eq!(desk.answer("examples/contains-aa"), expression);
    });
}
