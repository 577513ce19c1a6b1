//! What reaches the terminal: its colours, its characters and its size.

use crate::desk::Desk;
use crate::terminal::{CommandBuilder, ESC, Terminal, ctrl};
use std::collections::BTreeSet;

/// Visits the table, both verdicts, the tape, the help, the list, the menu and a worked algorithm.
fn tour(command: CommandBuilder) -> Vec<u8> {
    let mut tutor = Terminal::ready(command);
    tutor.send("q1\rq0\rq1\rq0\r").send(ctrl('r')).wait_for("Not yet");
    tutor.send("*").send(ctrl('r')).wait_for("Correct");
    for (keys, text) in
        [("?".to_owned(), "IN THE TABLE"), (ctrl('l'), "Search"), (ctrl('p'), "Menu")]
    {
        tutor.send(keys).wait_for(text).send(ESC).wait_for_no(text);
    }
    tutor.menu("aped").wait_for("Step 1").send(ESC).send("\tabb\x1b[F").wait_for("REJECT").quit();
    tutor.bytes().to_vec()
}

/// The numbers in all the sequences that set a style.
fn styles(bytes: &[u8]) -> BTreeSet<u8> {
    let text = String::from_utf8_lossy(bytes);
    let sequences = text.split("\x1b[").filter_map(|rest| {
        let (numbers, rest) = rest.split_at(rest.find(|c: char| c.is_ascii_alphabetic())?);
        rest.starts_with('m').then_some(numbers)
    });
    sequences
        .flat_map(|numbers| numbers.split(';'))
        .map(|number| number.parse().unwrap_or(0))
        .collect()
}

#[test]
fn it_uses_only_the_terminals_own_colours_and_asks_it_nothing() {
    let bytes = tour(Desk::new().command("open chapter/2f"));
    let colours: Vec<u8> = styles(&bytes).into_iter().filter(|&style| style >= 30).collect();
    assert!(
        !colours.is_empty() && colours.iter().all(|colour| (31..=36).contains(colour)),
        "{colours:?}"
    );
    let text = String::from_utf8(bytes).unwrap();
    for query in ["\x1b[6n", "\x1b[c", "\x1b[>", "\x1b[?u", "\x1b]", "\x1bP"] {
        assert!(!text.contains(query), "{query:?}");
    }
}

#[test]
fn no_color_takes_the_colours_and_leaves_the_verdicts() {
    let desk = Desk::new();
    let mut command = desk.command("open chapter/2f");
    command.env("NO_COLOR", "1");
    assert!(styles(&tour(command)).iter().all(|&style| style < 30));
}

#[test]
fn outside_utf_8_or_when_asked_it_draws_only_ascii() {
    for (flag, locale) in [("--ascii", "C.UTF-8"), ("", "C")] {
        let desk = Desk::new();
        let mut command = desk.command(&format!("open chapter/2f {flag}"));
        command.env("LC_ALL", locale);
        assert!(tour(command).is_ascii());
    }
}

#[test]
fn portuguese_in_latin_1_is_drawn_in_ascii_and_saved_in_utf_8() {
    for flag in ["", "--plain"] {
        let desk = Desk::new();
        let mut command = desk.command(&format!("open chapter/2f {flag}"));
        command.env("LANG", "pt_PT.ISO-8859-1");
        let mut tutor = Terminal::start(command);
        tutor.wait_for("Construa").send(if flag.is_empty() { &b""[..] } else { b"set q0 a " });
        tutor.send(b"a\xe7\xe3o\r").wait_for("acao").quit();
        // A line-by-line terminal echoes what is typed by itself.
        assert_eq!(
            tutor.bytes().iter().filter(|byte| !byte.is_ascii()).count(),
            if flag.is_empty() { 0 } else { 2 }
        );
        assert!(desk.answer("chapter/2f").contains("ação"));
    }
}

#[test]
fn wide_characters_keep_the_columns_straight() {
    let desk = Desk::new();
    desk.write("wide.fa", "a b\n-> 語語語 p X\np 語語語 X\nX p X\n");
    let mut tutor = desk.tutor("edit wide.fa");
    let screen = tutor.wait_for("new state").screen();
    let last_x = |row| (0..26).rfind(|&column| screen.cell(row, column).unwrap().contents() == "X");
    let columns: Vec<u16> = (0..24).filter_map(last_x).take(3).collect();
    assert_eq!(columns, [columns[0]; 3], "{}", screen.contents());
}

#[test]
fn control_characters_in_a_pack_or_a_name_never_reach_the_terminal() {
    let desk = Desk::new();
    let text = r#""one\u001b]0;title\u0007\u009b2J\u202etwo""#;
    let exercise =
        format!("id = 'x'\nkind = 'dfa'\ntitle = {text}\nprompt = {text}\nhints = [{text}]");
    let rest = "alphabet = ['a']\nreference.regex = 'a'";
    desk.write(
        "p.toml",
        format!("format = 1\nid = 'p'\ntitle = {text}\n[[exercise]]\n{exercise}\n{rest}"),
    );
    let mut screen = desk.tutor("open p/x --pack p.toml");
    screen
        .wait_for("two")
        .send(ctrl('t'))
        .wait_for("Hint 1")
        .send(ctrl('l'))
        .wait_for("Search")
        .quit();
    let mut plain = Terminal::start(desk.command("open p/x --pack p.toml --plain"));
    plain.wait_for("two").send("hint\nlist one\nquit\n").wait_for_exit();
    let mut file = desk.tutor("edit one\x1b]0;title\x07two.fa");
    file.wait_for("two.fa").quit();
    for terminal in [screen, plain, file] {
        let written = String::from_utf8_lossy(terminal.bytes());
        assert!(!written.contains("\x1b]") && !written.contains(['\x07', '\u{9b}', '\u{202e}']));
    }
}

#[test]
fn a_resize_at_any_moment_leaves_the_screen_whole_and_the_cell_being_typed() {
    let desk = Desk::new();
    let mut tutor = desk.tutor("open chapter/2f");
    let before = tutor.send("half").wait_for("half").text();
    for (columns, rows) in [(300, 100), (0, 0), (1, 1), (7, 60), (200, 2), (40, 12)] {
        tutor.resize(columns, rows).send("x\x7f");
    }
    tutor.send("y").wait_for("halfy").wait_for_no("Diagram");
    tutor.resize(80, 24).send("\x7f").wait_until("the same screen", |tutor| tutor.shows(&before));
    tutor.quit();
    assert!(desk.answer("chapter/2f").contains("q0 half -"));
}

#[test]
fn the_linux_console_gets_only_glyphs_that_its_fonts_have() {
    let desk = Desk::new();
    let on_console = |arguments| {
        let mut command = desk.command(arguments);
        command.env("TERM", "linux");
        command
    };
    let mut bytes = tour(on_console("open chapter/2f"));
    for arguments in
        ["convert re:(a+ε)b* --format diagram", "list --lang pt", "steps thompson re:a*"]
    {
        let mut command = Terminal::start(on_console(arguments));
        assert!(command.wait_for_exit().success(), "{}", command.text());
        bytes.extend(command.bytes());
    }
    let text = String::from_utf8(bytes).unwrap();
    let is_in_font =
        |c: &char| *c <= 'ÿ' || "•←↑→↓∈∩≡≤≥─│┌┐└┘├┤┬┴┼▒■▲▼".contains(*c) || ('═'..='╬').contains(c);
    assert_eq!(text.chars().filter(|c| !is_in_font(c)).collect::<String>(), "");
    assert!(text.contains('┌') && text.contains('ç'));
}
