//! Single commands: inputs that could explode, and the judging of one answer.

use crate::dice::Dice;
use crate::formats::pack;
use crate::machine::Machine;
use crate::peers::Peers;
use crate::process::{Cost, Folder, Job};
use crate::report::{memory, row, table, target, time};

fn print(work: &str, cost: Cost, goal: &str) {
    row(&[work, &time(cost.wall), &memory(cost.megabytes), goal]);
}

fn measure(folder: &Folder, work: &str, job: Job, most_seconds: Option<f64>) {
    let cost = folder.measure(job);
    let goal = most_seconds.map(|most| target(&time(most), cost.wall <= most));
    print(work, cost, &goal.unwrap_or_default());
}

fn exploding(folder: &Folder, dice: &mut Dice) {
    let nfa = Machine::from_the_right(30);
    folder.write("first.fa", &nfa.table("q"));
    folder.write("second.fa", &nfa.shuffled(dice).table("p"));
    let work = "`equiv`: the NFA for \"30th symbol from the right\" and a renamed, shuffled copy";
    measure(folder, work, Job::ateq("equiv first.fa second.fa"), Some(1.0));

    let job = Job::ateq("convert re:(a+b)*a(a+b)^40 --to min").ending_with(2);
    measure(folder, "`convert --to min 're:(a+b)*a(a+b)^40'`, refused", job, None);

    folder.write("dense.fa", &Machine::random(20, 2, dice).table("q"));
    let job = Job::ateq("convert dense.fa --to regex");
    measure(folder, "`convert --to regex`: a random complete DFA of 20 states", job, Some(1.0));
    folder.write("dense.re", &folder.read("ateq"));
    folder.measure(Job::ateq("equiv dense.fa dense.re"));
}

fn judging(folder: &Folder, dice: &mut Dice) {
    let reference = Machine::random(15, 2, dice);
    folder.write("pack.toml", &pack(&reference.exercise("q")));
    let check = || Job::ateq("check bench/q answer.fa --pack pack.toml --json");
    folder.write("answer.fa", &reference.shuffled(dice).table("q"));
    let [start, right] = folder.race(&[Job::ateq("--version"), check()])[..] else { return };
    print("`--version`: starting and ending", start, "");
    let goal = target("2 ms more than that", right.wall - start.wall <= 0.002);
    print("`check`: a right answer of 15 states", right, &goal);
    let answers = [
        ("two wrong cells, diagnosed and repaired", reference.slipped(2, dice)),
        ("an unrelated answer, where no repair is found", Machine::random(15, 2, dice)),
    ];
    for (work, answer) in answers {
        folder.write("answer.fa", &answer.table("q"));
        measure(folder, &format!("`check`: {work}"), check().ending_with(1), Some(0.02));
        let report: serde_json::Value = serde_json::from_str(&folder.read("ateq")).unwrap();
        assert_eq!(report["repair"].is_array(), work.ends_with("repaired"), "{report}");
    }
}

pub fn run(_: &Peers) {
    table("Single commands", &["work", "time", "peak memory", "target"]);
    let (folder, mut dice) = (Folder::new(), Dice::seeded());
    judging(&folder, &mut dice);
    exploding(&folder, &mut dice);
}
