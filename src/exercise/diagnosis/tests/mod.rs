//! Each claim of a diagnosis, verified by code that shares nothing with it.

mod causes;
mod misreadings;
mod repairs;
mod scores;

/// The number of a state called `q0`, `q1`, …
fn number(name: &str) -> usize {
    name[1..].parse().unwrap()
}
