//! The benchmark: `cargo bench`, or `cargo bench -- PART…` for some of its parts. It drives the real
//! binary, stops at any wrong result, and prints the tables of `docs/performance.md`.
#![allow(clippy::unwrap_used)]

mod crossings;
mod diagrams;
mod dice;
mod formats;
mod grading;
mod growth;
mod large;
mod machine;
mod peers;
mod process;
mod reasoning;
mod report;
mod single;
#[cfg(unix)]
#[path = "../../tests/tutor/terminal.rs"]
mod terminal;
#[cfg(unix)]
mod tutor;

use peers::Peers;
use std::process::ExitCode;

type Part = (&'static str, fn(&Peers));

const PARTS: &[Part] = &[
    ("large", large::run),
    ("growth", growth::run),
    ("grading", grading::run),
    ("single", single::run),
    ("diagrams", diagrams::run),
    ("reasoning", reasoning::run),
    #[cfg(unix)]
    ("tutor", tutor::run),
];

fn hardware() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let (system, processor) = (std::env::consts::OS, std::env::consts::ARCH);
    format!("{}, {cores} cores, {system}", model.map_or(processor, |(_, name)| name))
}

fn main() -> ExitCode {
    let (flags, asked): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|argument| argument.starts_with('-'));
    // `cargo test --all-targets` runs this too, but without the flag.
    if !flags.iter().any(|flag| flag == "--bench") {
        return ExitCode::SUCCESS;
    }
    let names: Vec<&str> = PARTS.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = asked.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("There is no part `{unknown}`. The parts are: {}.", names.join(", "));
        return ExitCode::FAILURE;
    }
    println!("Machine: {}.", hardware());
    let peers = Peers::find();
    for (name, run) in PARTS {
        if asked.is_empty() || asked.iter().any(|part| part == name) {
            run(&peers);
        }
    }
    ExitCode::SUCCESS
}
