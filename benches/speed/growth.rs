//! How the cost of minimising grows when the states are ten times as many.

use crate::dice::Dice;
use crate::machine::Machine;
use crate::peers::Peers;
use crate::process::{Folder, Job};
use crate::report::{memory, ratio, row, table, time};

const SIZES: [usize; 2] = [20_000, 200_000];

/// `make` gives a DFA of so many states, which shrinks by the factor `shrinks`. Its names start with `prefix`.
fn grow(shape: &str, prefix: &str, shrinks: usize, make: impl Fn(usize, &mut Dice) -> Machine) {
    let folder = Folder::new();
    let [small, large] = SIZES.map(|states| {
        folder.write("input.fa", &make(states, &mut Dice::seeded()).table(prefix));
        let cost = folder.measure(Job::ateq("convert input.fa --to min"));
        assert_eq!(folder.read("ateq").lines().count() - 1, states / shrinks);
        cost
    });
    row(&[
        shape,
        &format!("{}, {}", time(small.wall), memory(small.megabytes)),
        &format!("{}, {}", time(large.wall), memory(large.megabytes)),
        &ratio(large.wall / small.wall),
        &ratio(large.megabytes / small.megabytes),
    ]);
}

pub fn run(_: &Peers) {
    table("Growth", &["`convert --to min`", "20,000 states", "200,000 states", "time", "memory"]);
    let halving = |symbols| {
        move |states, dice: &mut Dice| Machine::random(states / 2, symbols, dice).doubled(dice)
    };
    grow("random, 2 symbols, halves", "q", 2, halving(2));
    grow("the same with names like `p.17`, by the general reader", "p.", 2, halving(2));
    grow("a chain, rows shuffled, already minimal", "q", 1, |states, dice| {
        Machine::chain(states).shuffled(dice)
    });
    grow("random, 256 symbols, complete, halves", "q", 2, halving(256));
}
