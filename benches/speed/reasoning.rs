//! Checking a student's reasoning, which must answer within 0.2 s.

use crate::peers::Peers;
use crate::process::{Folder, Job};
use crate::report::{memory, row, table, target, time};

const MOST_SECONDS: f64 = 0.2;

/// What is measured, the exercise, the answer, and the status with which `check` must end.
const CHECKS: &[(&str, &str, &str, i32)] = &[
    ("a fooling set, decided", "regularity/close", "prefix: a^n\nsuffix: b^(j+2)", 0),
    ("pumping, decided", "regularity/under-double", "word: a^(2p-1) b^p\npump: 2", 0),
    ("pumping on squares, tried", "regularity/squares", "word: a^(p*p)\npump: 2", 0),
    (
        "a fooling set, tried until the steps run out",
        "regularity/mirror-before",
        "prefix: (ab)^n\nsuffix: (ba)^i a",
        0,
    ),
    (
        "pumping that first fails at p = 142",
        "regularity/pump-copies",
        "word: a^70 b a^70 b\npump: 2",
        1,
    ),
    ("a wrong pump, with partial credit", "regularity/primes", "word: a^next_prime(p)\npump: 2", 1),
    ("an expression for a language that is not regular", "regularity/at-most", "a(a+b)*", 1),
    ("a tower of exponents, refused", "regularity/powers", "word: a^(2^(2^p))\npump: 2", 2),
    (
        "a construction for first halves, on every DFA of 3 states",
        "constructions/any-22c",
        "start: (h, s, h) for h in Q\nmove: (h, p, q), c -> (h, δ(p, c), r) for r in {δ(q, d) for d in Σ}\naccept: (h, h, q) if q in F",
        0,
    ),
    (
        "a construction on every ε-NFA of 2 states",
        "constructions/any-no-epsilon",
        "start: closure(s)\nmove: S, c -> closure({q for p in S for q in δ(p, c)})\naccept: S if S ∩ F != {}",
        0,
    ),
    (
        "a construction that first fails on 4 states, with partial credit",
        "constructions/any-prefixes",
        "start: s\nmove: p, c -> δ(p, c)\naccept: p for c in Σ for d in Σ if {p, δ(p, c), δ(δ(p, c), d)} ∩ F != {}",
        1,
    ),
    (
        "an exploding construction, refused",
        "constructions/any-star",
        "start: s\nmove: p, c -> (p, c)\naccept: p",
        2,
    ),
    ("an example with three goals", "claims/find-same-star", "a+b+aab\n===\na+b+(ba)*", 0),
];

pub fn run(_: &Peers) {
    table("Checking reasoning", &["work", "time", "peak memory", "target"]);
    let folder = Folder::new();
    for &(work, exercise, answer, status) in CHECKS {
        folder.write("answer.txt", answer);
        let cost =
            folder.measure(Job::ateq(&format!("check {exercise} answer.txt")).ending_with(status));
        let goal = target(&time(MOST_SECONDS), cost.wall <= MOST_SECONDS);
        row(&[work, &time(cost.wall), &memory(cost.megabytes), &goal]);
    }
}
