//! Files as people save them mean the same, through the real binary.
#![allow(clippy::unwrap_used)]

use std::process::{Command, Stdio};

/// Each describes the words over {a, b} that end in ab.
const TABLE: &str = "# solução\n         a            b    ε\n-> q0    {q0,início}  q0   -\n   início  -          q2   -\n * q2    -            -    -\n";
const EXPRESSION: &str = "# solução\n(a+\"b\")*ab + ∅\n";
const GRAMMAR: &str = "# solução\nS -> aS | bS | a<início>\n<início> -> \"b\"A1\nA1 -> ε\n";
const JFLAP: &str = r#"<?xml version="1.0" encoding="UTF-8"?><structure>&#13;
<type>fa</type><automaton>
<state id="3" name="início"><initial/></state>
<state id="5"><final/></state>
<transition><from>3</from><to>3</to><read>[a-b]</read></transition>
<transition><from>3</from><to>5</to><read>ab</read></transition>
</automaton></structure>
"#;
const SAMPLES: [(&str, &str); 4] =
    [("x.fa", TABLE), ("x.re", EXPRESSION), ("x.gr", GRAMMAR), ("x.jff", JFLAP)];

/// The status, output and errors of a command in which `{}` is a file of that name and content.
fn ateq(arguments: &[&str], name: &str, content: impl AsRef<[u8]>) -> (i32, String, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, content).unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_ateq"))
        .args(arguments.iter().map(|&argument| if argument == "{}" { name } else { argument }))
        .args(["--lang", "en"])
        .current_dir(folder.path())
        .env("ATEQ_HOME", folder.path())
        .env("LC_ALL", "C.UTF-8")
        .env_remove("ATEQ_PACKS")
        .stdin(Stdio::from(std::fs::File::open(&path).unwrap()))
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

/// Asserts that the file has the samples' language, and returns its warnings.
#[track_caller]
fn warnings(name: &str, content: impl AsRef<[u8]>) -> String {
    let (status, output, errors) = ateq(&["equiv", "{}", "re:(a+b)*ab"], name, &content);
    assert_eq!(status, 0, "{}\n{output}{errors}", String::from_utf8_lossy(content.as_ref()));
    errors
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn the_encoding_does_not_matter() {
    for (name, text) in SAMPLES {
        let marked = format!("\u{feff}{text}");
        let western = text.replace('ε', "eps").replace('∅', "Ø");
        for bytes in [
            text.into(),
            utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(text, u16::to_le_bytes),
            marked.into_bytes(),
            encoding_rs::WINDOWS_1252.encode(&western).0.into_owned(),
        ] {
            assert_eq!(warnings(name, bytes), "");
        }
    }
}

#[test]
fn line_ends_spaces_and_decomposed_accents_do_not_matter() {
    for (name, text) in SAMPLES {
        for changed in [
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            format!("\n\n{}", text.replace('\n', "  \n\n")),
            text.replace(' ', "\u{a0}"),
            text.replacen('í', "i\u{301}", 1),
            text.trim_end().to_owned(),
        ] {
            assert_eq!(warnings(name, changed), "");
        }
    }
}

#[test]
fn a_word_processors_characters_are_read_as_the_plain_ones() {
    for (name, text) in &SAMPLES[..3] {
        let typeset = text.replace("\"b\"", "“b”").replace('ε', "ϵ").replacen("q0", "q₀", 1);
        for arrow in ["–>", "→", "⟶", "\u{f0e0}"] {
            let text = typeset.replacen("A1", "A₁", 1).replace("->", arrow).replace('-', "—");
            assert_eq!(warnings(name, text), "");
        }
    }
}

#[test]
fn the_ending_may_have_any_case_be_wrong_or_be_missing() {
    for (name, text) in SAMPLES {
        for name in [&name.to_uppercase(), "answer", "answer.txt"] {
            assert_eq!(warnings(name, text), "");
        }
        assert_eq!(ateq(&["equiv", "-", "re:(a+b)*ab"], "input", text).0, 0);
    }
    assert_eq!(
        warnings("x.fa", JFLAP) + &warnings("x.jff", TABLE) + &warnings("x.re", GRAMMAR),
        ""
    );
}

#[test]
fn a_spreadsheets_or_a_markdown_table_is_read_with_or_without_a_title() {
    for (name, text) in [
        ("x.tsv", "\ta\tb\r\n->p\tp,q\tp\r\nq\t\tr\r\n*r\t\t\r\n"),
        ("x.csv", "state,a,b,\n->p,\"{p,q}\",p,\nq,,r,\n*r,,,\n,,,\n"),
        ("x.csv", ";;a;b\n->;p;p,q;p\n;q;;r\n*;r;;\n"),
        (
            "x.md",
            "| δ | a | b |\n|---|---|---|\n| → p | {p, q} | p |\n| q | ∅ | r |\n| *r | ∅ | ∅ |\n",
        ),
        ("x.fa", "a b\n-> p p,q p\nq - r\n* r - -\n"),
    ] {
        assert_eq!(warnings(name, text), "");
        assert!(warnings(name, format!("Exercise 2\n\n{text}")).contains("taken for a title"));
    }
}

#[test]
fn what_is_ambiguous_or_foreign_gets_a_message_that_names_the_cause() {
    for (name, text, message) in [
        ("x.fa", "a b\n-> q0 q0\n", "has 1 cell, but the header has 2 columns"),
        ("x.fa", "a\n-> p r\n-> r p\n", "Both p and r are marked as initial"),
        ("x.fa", "a\n-> q1 Q1\n", "Did you mean q1?"),
        ("x.re", "Exercise 2\nab\n", "A title or a comment starts with #"),
        ("x.gr", "S -> aSb | ε\n", "not regular because of S → aSb"),
        ("x.gr", "S -> Îµ\n", "Save it again as UTF-8"),
        ("x.jff", "see the picture\n", "not a JFLAP file"),
        ("x.jff", &JFLAP.replace(">fa<", ">pda<"), "pushdown automaton (type pda)"),
        ("x.jff", &JFLAP.replace("<initial/>", ""), "no initial state"),
        ("x.jff", &JFLAP.replacen("</state>", "", 1), "x.jff:7"),
        ("x.fa", "", "nothing here to read"),
    ] {
        let (status, output, errors) = ateq(&["convert", "{}"], name, text);
        assert_eq!((status, output.as_str()), (2, ""), "{text}");
        assert!(errors.contains(message), "{errors}");
    }
}

#[test]
fn a_list_on_a_jflap_arrow_is_read_with_a_warning_at_its_line() {
    let warnings = warnings("x.jff", JFLAP.replace("[a-b]", "a, b"));
    assert!(warnings.contains("choice of symbols") && warnings.contains("x.jff:5"), "{warnings}");
}

#[test]
fn whatever_is_written_as_text_is_read_back() {
    for (name, text) in SAMPLES {
        for [flag, value] in [
            ["--format", "table"],
            ["--format", "markdown"],
            ["--format", "jff"],
            ["--to", "dfa"],
            ["--to", "regex"],
            ["--to", "grammar"],
        ] {
            let written = ateq(&["convert", "{}", flag, value], name, text).1;
            assert_eq!(warnings("written", written), "");
        }
    }
}

#[test]
fn what_convert_writes_is_read_back_from_standard_input() {
    let formats =
        ["table", "markdown", "jff", "dot", "tikz", "json"].map(|name| ["--format", name]);
    let as_json = ["regex", "grammar"].map(|kind| vec!["--to", kind, "--json"]);
    for options in formats.iter().map(|options| options.to_vec()).chain(as_json) {
        let (_, written, _) = ateq(&[&["convert", "{}"], &options[..]].concat(), "x.fa", TABLE);
        let (status, _, errors) = ateq(&["equiv", "-", "re:(a+b)*ab"], "x", &written);
        assert_eq!((status, errors.as_str()), (0, ""), "{written}");
    }
}

#[test]
fn an_input_in_which_no_state_accepts_is_warned_of_once() {
    for text in ["a\n-> p p", "| State | Input a |\n|-|-|\n| -> p | p |", "digraph { i -> p }"] {
        let (status, _, errors) = ateq(&["convert", "{}"], "x", text);
        assert_eq!((status, errors.matches("No state accepts").count()), (0, 1), "{errors}");
    }
}
