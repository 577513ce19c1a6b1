//! A class's JFLAP files, graded by ateq and given bare verdicts by automata-lib.

use crate::dice::Dice;
use crate::formats::pack;
use crate::machine::Machine;
use crate::peers::{AUTOMATA_LIB, Peers, compare, heading};
use crate::process::{Folder, Job};
use crate::report::target;
use std::collections::BTreeSet;

const STUDENTS: usize = 200;
const EXERCISES: usize = 50;

/// Writes the pack and the hand-ins, and returns "student exercise verdict" for each answer.
fn write_class(folder: &Folder, dice: &mut Dice) -> BTreeSet<String> {
    let (mut exercises, mut verdicts) = (String::new(), BTreeSet::new());
    for number in 0..EXERCISES {
        let (id, reference) = (format!("q{number:02}"), Machine::random(3 + number % 8, 2, dice));
        exercises += &reference.exercise(&id);
        folder.write(&format!("references/{id}.jff"), &reference.jflap());
        for (student, lot) in dice.permutation(STUDENTS).into_iter().enumerate() {
            let is_wrong = lot < STUDENTS / 4;
            let mut answer = reference.clone();
            while is_wrong && answer.has_language_of(&reference) {
                answer = reference.slipped(1 + dice.below(3), dice);
            }
            let student = format!("student{student:03}");
            folder.write(&format!("class/{student}/{id}.jff"), &answer.shuffled(dice).jflap());
            verdicts
                .insert(format!("{student} {id} {}", if is_wrong { "wrong" } else { "correct" }));
        }
    }
    folder.write("pack.toml", &pack(&exercises));
    verdicts
}

pub fn run(peers: &Peers) {
    heading("Grading");
    let folder = Folder::new();
    let verdicts = write_class(&folder, &mut Dice::seeded());
    let mut jobs = vec![Job::ateq("grade pack.toml class --json")];
    jobs.extend(peers.automata_lib(["grade", "references", "class"]));
    let work = "`grade --json`: 200 students × 50 JFLAP files of 3 to 10 states, a quarter wrong";
    let costs = compare(&folder, work, &jobs, || {
        let grades: serde_json::Value = serde_json::from_str(&folder.read("ateq")).unwrap();
        let line = |result: &serde_json::Value| {
            let field = |key: &str| result[key].as_str().unwrap().trim_start_matches("bench/");
            ["student", "exercise", "verdict"].map(field).join(" ")
        };
        assert!(
            grades["results"].as_array().unwrap().iter().map(line).collect::<BTreeSet<_>>()
                == verdicts
        );
        if jobs.len() > 1 {
            assert!(
                folder.read(AUTOMATA_LIB).lines().map(String::from).collect::<BTreeSet<_>>()
                    == verdicts
            );
        }
    });
    let ours = costs[0];
    println!("\n{}.", target("Within 1 s and 100 MB", ours.wall <= 1.0 && ours.megabytes <= 100.0));
    if let Some(theirs) = costs.get(1) {
        let met = theirs.wall >= 3.0 * ours.wall;
        println!("{}.", target("Three times as fast as automata-lib's bare verdicts", met));
    }
}
