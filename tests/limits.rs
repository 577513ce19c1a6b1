//! Past a limit comes a clear refusal, with status 2.
#![allow(clippy::unwrap_used)]

use std::process::{Command, Output};

/// A low limit, which a debug build reaches quickly.
const FEW: &str = "--max-states=5000";

/// Runs a command in a folder whose file `input` has this content, padded with zeros to `length`.
fn ateq(arguments: &[&str], content: &[u8], length: u64) -> Output {
    let folder = tempfile::tempdir().unwrap();
    let mut file = std::fs::File::create(folder.path().join("input")).unwrap();
    std::io::Write::write_all(&mut file, content).unwrap();
    file.set_len(length.max(content.len() as u64)).unwrap();
    Command::new(env!("CARGO_BIN_EXE_ateq"))
        .args(arguments)
        .args(["--lang", "en"])
        .current_dir(folder.path())
        .env("ATEQ_HOME", folder.path())
        .env_remove("ATEQ_PACKS")
        .output()
        .unwrap()
}

#[track_caller]
fn assert_refusal(output: Output, message: &str) {
    let errors = String::from_utf8(output.stderr).unwrap();
    assert!(errors.len() < 2000, "the message has {} bytes", errors.len());
    assert!(errors.contains(message), "{errors}");
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{errors}");
}

#[track_caller]
fn assert_file_refused(content: impl AsRef<[u8]>, message: &str) {
    assert_refusal(ateq(&["convert", "input", FEW], content.as_ref(), 0), message);
}

#[track_caller]
fn assert_refused(input: &str, message: &str) {
    assert_refusal(ateq(&["convert", input, "--to", "dfa", FEW], b"", 0), message);
}

#[test]
fn too_many_subsets_are_refused() {
    assert_refused("re:(a+b)*a(a+b)^39", "--max-states raises it");
    assert_refused("cond:at(-40) == a", "more than 5000 states");
}

#[test]
fn max_states_raises_the_limit() {
    let arguments = |most| ["run", "cond:count(a) <= 6000", "a", "--max-states", most];
    assert_refusal(ateq(&arguments("5000"), b"", 0), "more than 5000 states");
    assert_eq!(ateq(&arguments("7000"), b"", 0).status.code(), Some(0));
}

#[test]
fn deep_nesting_is_refused() {
    assert_file_refused("(".repeat(200_000), "more than 200 levels");
    assert_file_refused(format!("a{}", "*".repeat(200_000)), "more than 200 levels");
    assert_refused(&format!("cond:{}", "(".repeat(20_000)), "more than 200 levels");
}

#[test]
fn huge_powers_are_refused_before_anything_is_built() {
    let output = ateq(&["convert", "re:((a^1000)^1000)^1000"], b"", 0);
    assert_refusal(output, "more than 2000000 states");
    assert_refused(&format!("re:(a{})^2000", "^1".repeat(190)), "more time or memory");
    assert_refused("re:a^99999999999999999999", "number is too large");
}

#[test]
fn huge_counts_are_refused() {
    assert_refused("cond:count(a) >= 4000000000", "more than 5000 states");
    assert_refused("cond:value(2) % 4000000000 == 1", "more than 5000 states");
}

#[test]
fn the_tests_of_a_condition_share_one_limit() {
    assert_refused(&format!("cond:{}count(a) > 4000", "not ".repeat(100)), "more time or memory");
}

#[test]
fn nested_or_expanding_xml_is_refused() {
    let nested =
        format!("<structure>{}{}</structure>", "<a>".repeat(200_000), "</a>".repeat(200_000));
    assert_file_refused(nested, "more than 64 levels");
    let entities =
        r#"<!DOCTYPE s [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><structure>&b;</structure>"#;
    assert_file_refused(entities, "entities");
}

#[test]
fn a_binary_file_is_refused() {
    assert_file_refused(
        b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0\xf0\x9f",
        "not a text file",
    );
    assert_file_refused((1..=255).collect::<Vec<u8>>(), "not a text file");
}

#[test]
fn a_huge_file_is_refused_unread() {
    assert_refusal(ateq(&["convert", "input"], b"a\n", 513 << 20), "limit of 512 MB");
}

#[test]
fn a_large_file_is_not_converted_from_another_encoding() {
    assert_file_refused(vec![0xe9; 17 << 20], "more than 16 MB must be in UTF-8");
}

#[test]
fn a_table_with_too_many_rows_or_symbols_is_refused() {
    let rows: String = (0..6000).map(|row| format!("q{row} q0\n")).collect();
    assert_file_refused(format!("a\n-> {rows}"), "more than 5000 states");
    assert_file_refused(format!("{}a\n-> p p", "a-z,".repeat(5000)), "more than 100000 symbols");
}

#[test]
fn a_long_label_or_production_counts_its_states() {
    let word = "a".repeat(6000);
    assert_file_refused(format!("S -> {word}"), "more than 5000 states");
    let arrow = format!("<transition><from>0</from><to>0</to><read>{word}</read></transition>");
    let file = format!("<structure><type>fa</type><state id='0'/>{arrow}</structure>");
    assert_file_refused(file, "more than 5000 states");
}
