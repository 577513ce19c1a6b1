//! ateq, a terminal tutor for finite automata. Each folder may use only those named after it here.
//!
//! | folder | job | uses |
//! |---|---|---|
//! | [`automata`] | the theory | |
//! | [`notation`] | text to automata and back | `automata` |
//! | [`diagram`] | pictures of automata | `automata` |
//! | [`exercise`] | packs, judging, diagnosis, worked solutions | `automata`, `notation` |
//! | [`progress`] | saved work | `exercise`, and what that uses |
//! | [`classroom`] | hand-ins, grading, publishing | `progress`, and what that uses |
//! | [`i18n`] | sentences in English and Portuguese | all the above |
//! | [`tui`], [`cli`] | the two faces | all the above |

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
