//! ateq, a terminal tutor for finite automata. A folder uses only those above it in this table.
//! `docs/architecture.md` says more, and `tests/layers.rs` checks it.
//!
//! | folder | job |
//! |---|---|
//! | [`automata`] | the theory |
//! | [`platform`] | files, the user and the terminal, on Unix and on Windows |
//! | [`diagram`] | pictures of automata |
//! | [`notation`] | text to automata and back, and the file formats |
//! | [`steps`] | algorithms worked step by step |
//! | [`exercise`] | the kinds of exercise, packs, judging and diagnosis |
//! | [`progress`] | saved work |
//! | [`classroom`] | hand-ins, grading and publishing |
//! | [`i18n`] | sentences in English and Portuguese |
//! | [`course`] | the built-in packs, and finding an exercise by name |
//! | [`report`] | results and errors as text, JSON, CSV and HTML |
//! | [`tui`] | the tutor |
//! | [`cli`] | the command line |

mod automata;
mod classroom;
mod cli;
mod course;
mod diagram;
mod exercise;
mod i18n;
mod notation;
mod platform;
mod progress;
mod report;
mod steps;
mod tui;

fn main() -> std::process::ExitCode {
    cli::main()
}
