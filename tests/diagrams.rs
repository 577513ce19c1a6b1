//! `--format diagram` and `--size`, the warnings of `--format jff`, and the pictures in the docs.
#![allow(clippy::unwrap_used)]

#[path = "common/folder.rs"]
mod folder;

use folder::{Folder, Run};

const WITH_TRAP: &str = "ateq convert 'cond:starts_with(ab)' --to complete --format diagram";

fn run(script: &str) -> Run {
    Folder::new().shell("-c", script)
}

/// Columns and rows.
fn size(picture: &str) -> (usize, usize) {
    (picture.lines().map(|line| line.chars().count()).max().unwrap(), picture.lines().count())
}

#[test]
fn a_diagram_keeps_within_its_size_and_keeps_its_trap() {
    for (columns, rows) in [(78, 21), (40, 8), (30, 12), (60, 4)] {
        let drawn = run(&format!("{WITH_TRAP} --size {columns}x{rows}"));
        assert_eq!((drawn.status, drawn.err.as_str()), (0, ""));
        let (width, height) = size(&drawn.out);
        assert!(width <= columns && height <= rows && drawn.out.contains('∅'), "{}", drawn.out);
    }
}

#[test]
fn it_says_when_the_trap_is_left_out_or_nothing_fits() {
    let low = run(&format!("{WITH_TRAP} --size 50x1"));
    assert!(size(&low.out).1 == 1 && !low.out.contains('∅'), "{}", low.out);
    assert!(low.status == 0 && low.err.contains("The trap is left out"), "{}", low.err);
    assert_eq!(run(&format!("{WITH_TRAP} --size 50x1 --hide-trap")).err, "");

    let tiny = run(&format!("{WITH_TRAP} --size 5x2 --lang pt"));
    let (width, height) = size(&tiny.out);
    assert!(tiny.status == 0 && tiny.out.contains('∅'));
    assert_eq!(tiny.err, format!("O diagrama ocupa {width}x{height} e não cabe em 5x2.\n"));
}

#[test]
fn a_pipe_gets_a_hundred_columns_and_no_warning() {
    let drawn = run("ateq convert 're:a^30' --to min --format diagram");
    assert!(size(&drawn.out).0 <= 100 && drawn.out.contains("q30") && drawn.err.is_empty());
}

#[test]
fn a_bad_size_is_refused() {
    for size in ["78", "0x21", "78x", "axb", "78x21x3", "99999999999999999999x2", "''"] {
        let refused = run(&format!("{WITH_TRAP} --size {size}"));
        assert!(refused.status == 2 && refused.err.contains("such as 78x21"), "{}", refused.err);
    }
    let refused = run("ateq convert re:a --format svg --size 78x21");
    assert!(refused.status == 2 && refused.err.contains("only with --format diagram"));
}

#[test]
fn symbols_that_jflap_cannot_run_are_written_with_a_warning() {
    let warning = |symbols: &str| {
        let folder = Folder::new();
        folder.write("m.fa", format!("{symbols}\n->* p p p p\n"));
        let written = folder.shell("-c", "ateq convert m.fa --format jff");
        assert!(written.status == 0 && written.out.matches("<transition>").count() == 3);
        written.err
    };
    assert!(warning("a b \"[\"").contains("The symbol [ will not work in JFLAP"));
    assert!(warning("0 1 10").contains("it reads 10 both as \"10\" and as \"1 0\""));
    for symbols in ["a b \"]\"", "00 01 10", "a ab bb"] {
        assert_eq!(warning(symbols), "");
    }
}

#[test]
fn the_pictures_in_the_docs_are_what_their_commands_print() {
    let page = include_str!("../docs/diagrams.md");
    let examples =
        page.split("```console\n$ ").skip(1).map(|rest| rest.split("```").next().unwrap());
    let examples: Vec<_> = examples.map(|example| example.split_once('\n').unwrap()).collect();
    assert!(examples.len() >= 2);
    for (command, picture) in examples {
        assert_eq!(run(command).out, picture, "{command}");
    }
}
