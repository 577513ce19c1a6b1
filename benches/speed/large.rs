//! Large automata, minimised and compared by ateq and by its peers.

use crate::dice::Dice;
use crate::machine::Machine;
use crate::peers::{FOMA, Peers, compare, heading};
use crate::process::{Cost, Folder, Job};
use crate::report::target;

/// Whether ateq is twice as fast as foma in twice its memory, if foma ran.
fn beats_foma(jobs: &[Job], costs: &[Cost]) -> Option<bool> {
    let (ateq, foma) = (costs[0], costs[jobs.iter().position(|job| job.name == FOMA)?]);
    Some(foma.wall >= 2.0 * ateq.wall && ateq.megabytes <= 2.0 * foma.megabytes)
}

/// All the tools must print one DFA, up to names, that has `states` states and treats random words
/// as the input does.
fn minimise(peers: &Peers, work: &str, input: &Machine, states: usize) -> Option<bool> {
    let folder = Folder::new();
    folder.write("input.fa", &input.table("q"));
    folder.write("input.att", &input.att());
    let deterministic = input.moves.is_sorted_by(|a, b| (a.from, a.symbol) < (b.from, b.symbol));
    let mut jobs = vec![Job::ateq("convert input.fa --to min")];
    jobs.extend(peers.minimising(deterministic));
    let costs = compare(&folder, work, &jobs, || {
        let ours = Machine::from_table(&folder.read("ateq")).canonical();
        assert_eq!(ours.states(), states);
        let mut dice = Dice::seeded();
        for length in 0..500 {
            let word: Vec<u32> = (0..length).map(|_| dice.below(input.symbols) as u32).collect();
            assert_eq!(ours.accepts(&word), input.accepts(&word));
        }
        for job in &jobs[1..] {
            let theirs = Machine::from_att(&folder.read(job.name)).canonical();
            assert!(ours == theirs, "{} gives another DFA", job.name);
        }
    });
    beats_foma(&jobs, &costs)
}

fn equivalence(peers: &Peers, work: &str, first: &Machine, second: &Machine) -> Option<bool> {
    let folder = Folder::new();
    for (name, machine) in [("first", first), ("second", second)] {
        folder.write(&format!("{name}.fa"), &machine.table("q"));
        folder.write(&format!("{name}.att"), &machine.att());
    }
    let mut jobs = vec![Job::ateq("equiv first.fa second.fa")];
    jobs.extend(peers.comparing());
    let costs = compare(&folder, work, &jobs, || {
        for job in &jobs[1..] {
            let said = folder.read(job.name);
            let yes = if job.name == FOMA { "1 (1 = TRUE" } else { "equivalent" };
            assert!(said.lines().any(|line| line.starts_with(yes)), "{}: {said}", job.name);
        }
    });
    beats_foma(&jobs, &costs)
}

pub fn run(peers: &Peers) {
    heading("Large automata");
    let mut dice = Dice::seeded();
    let minimal = Machine::random(100_000, 2, &mut dice);
    let doubled = minimal.doubled(&mut dice);
    let subsets =
        "`convert --to min`: the NFA for \"18th symbol from the right\", 262,144 states out";
    let halving = "`convert --to min`: a random DFA of 200,000 states that halves";
    let outcomes = [
        minimise(peers, subsets, &Machine::from_the_right(18), 1 << 18),
        minimise(peers, halving, &doubled, minimal.states()),
        equivalence(peers, "`equiv`: that DFA and its minimum", &doubled, &minimal),
    ];
    if let Some(met) = outcomes.into_iter().collect::<Option<Vec<_>>>() {
        let text = "Twice as fast as foma on each, in at most twice its memory";
        println!("\n{}.", target(text, !met.contains(&false)));
    }
}
