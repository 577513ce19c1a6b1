//! Diagrams: how many fit a screen and a page, how often arrows cross, and how long a layout takes.
//!
//! `--jflap=FOLDER` adds the automata of all the `.jff` files under that folder.

use crate::crossings;
use crate::dice::Dice;
use crate::machine::Machine;
use crate::peers::Peers;
use crate::process::{ATEQ, Folder, Job, answer_of, median};
use crate::report::{row, table, target, time};
use serde_json::Value;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// Numbers of states, and the columns and rows that they should fit. The last is a tutor's pane.
const GROUPS: [(RangeInclusive<usize>, (usize, usize)); 4] =
    [(1..=5, (78, 21)), (6..=9, (78, 21)), (10..=16, (158, 42)), (1..=9, (78, 12))];
const RANDOM_PER_SIZE: usize = 5;
const MOST_SECONDS: f64 = 0.016;

struct Sample {
    file: PathBuf,
    states: usize,
}

/// `None` if the program is missing, or fails.
fn run_in(folder: &Folder, command: &[&str]) -> Option<Output> {
    let mut process = Command::new(command[0]);
    process.args(&command[1..]).current_dir(folder.path("")).env("LC_ALL", "C.UTF-8");
    let output =
        process.env("ATEQ_HOME", folder.path("home")).env_remove("ATEQ_PACKS").output().ok()?;
    output.status.success().then_some(output)
}

fn output(folder: &Folder, command: &[&str]) -> Option<String> {
    Some(String::from_utf8_lossy(&run_in(folder, command)?.stdout).into_owned())
}

impl Sample {
    /// `None` for a file that ateq refuses, such as a pushdown automaton.
    fn read(folder: &Folder, file: PathBuf) -> Option<Sample> {
        let json = output(folder, &[ATEQ, "convert", file.to_str()?, "--json"])?;
        let states = serde_json::from_str::<Value>(&json).unwrap()["states"].as_array()?.len();
        Some(Sample { file, states })
    }

    fn written(folder: &Folder, name: &str, table: &str) -> Sample {
        folder.write(name, table);
        Sample::read(folder, folder.path(name)).unwrap()
    }

    fn convert(&self, folder: &Folder, options: &str) -> String {
        let mut command = vec![ATEQ, "convert", self.file.to_str().unwrap()];
        command.extend(options.split(' '));
        output(folder, &command).unwrap()
    }
}

fn model_answers(folder: &Folder) -> Vec<Sample> {
    let list: Value =
        serde_json::from_str(&output(folder, &[ATEQ, "list", "--json"]).unwrap()).unwrap();
    let exercises = list.as_array().unwrap().iter();
    let automata =
        exercises.filter(|exercise| matches!(exercise["kind"].as_str(), Some("dfa" | "nfa")));
    let answer = |(index, exercise): (usize, &Value)| {
        let show = [ATEQ, "show", exercise["id"].as_str().unwrap(), "--solution"];
        Sample::written(folder, &format!("model-{index}.fa"), &output(folder, &show).unwrap())
    };
    automata.enumerate().map(answer).collect()
}

/// The finite automata among the JFLAP files under a path.
fn jflap_files(folder: &Folder, path: &Path) -> Vec<Sample> {
    if path.is_dir() {
        let entries = path.read_dir().unwrap().map(|entry| entry.unwrap().path());
        return entries.flat_map(|path| jflap_files(folder, &path)).collect();
    }
    let is_jflap = path.extension().is_some_and(|ending| ending == "jff" || ending == "jflap");
    if !is_jflap || !String::from_utf8_lossy(&std::fs::read(path).unwrap()).contains("<state") {
        return Vec::new();
    }
    Vec::from_iter(Sample::read(folder, path.to_owned()))
}

fn random(folder: &Folder, symbols: usize, dice: &mut Dice) -> Vec<Sample> {
    let sample = |index: usize| {
        let table = Machine::random(3 + index / RANDOM_PER_SIZE, symbols, dice).table("q");
        Sample::written(folder, &format!("random-{symbols}-{index}.fa"), &table)
    };
    (0..14 * RANDOM_PER_SIZE).map(sample).collect()
}

fn fitting(folder: &Folder, name: &str, samples: &[Sample]) {
    for (states, (columns, rows)) in GROUPS {
        let [mut count, mut fitted, mut boxed, mut uncrossed] = [0; 4];
        for sample in samples.iter().filter(|sample| states.contains(&sample.states)) {
            let size = format!("{columns}x{rows}");
            let file = sample.file.to_str().unwrap();
            let drawn =
                run_in(folder, &[ATEQ, "convert", file, "--format", "diagram", "--size", &size])
                    .unwrap();
            let picture = String::from_utf8(drawn.stdout).unwrap();
            let is_whole = !String::from_utf8_lossy(&drawn.stderr).contains("The trap is left out");
            let is_narrow = picture.lines().all(|line| line.chars().count() <= columns);
            let fits = is_whole && is_narrow && picture.lines().count() <= rows;
            count += 1;
            fitted += usize::from(fits);
            boxed += usize::from(fits && picture.matches(['╭', '╔']).count() == sample.states);
            uncrossed += usize::from(crossings::in_terminal(&picture) == 0);
        }
        let (states, size) =
            (format!("{} to {}", states.start(), states.end()), format!("{columns}×{rows}"));
        let [count, fitted, boxed, uncrossed] =
            [count, fitted, boxed, uncrossed].map(|n| n.to_string());
        row(&[name, &states, &size, &count, &fitted, &boxed, &uncrossed]);
    }
}

/// Sets all the figures in one article, and counts those that stick out of its text.
fn too_large_for_tex(folder: &Folder, samples: &[Sample]) -> Option<usize> {
    let figures: Vec<String> = samples.iter().map(|s| s.convert(folder, "--format tikz")).collect();
    let preamble =
        r"\documentclass{article}\usepackage{tikz}\usetikzlibrary{automata}\begin{document}";
    folder.write("all.tex", &format!("{preamble}\n{}\n\\end{{document}}\n", figures.join("\n")));
    answer_of(&["pdflatex", "--version"])?;
    let log = output(folder, &["pdflatex", "-interaction=nonstopmode", "-draftmode", "all.tex"]);
    Some(log.unwrap().matches("Overfull").count())
}

fn figures(folder: &Folder, name: &str, samples: &[Sample]) {
    let (mut ours, mut dots) = (0, Some(0));
    for sample in samples {
        ours += crossings::in_svg(&sample.convert(folder, "--format svg"));
        folder.write("graph.dot", &sample.convert(folder, "--format dot"));
        let svg = output(folder, &["dot", "-Tsvg", "graph.dot"]);
        dots = dots.zip(svg).map(|(sum, svg)| sum + crossings::in_svg(&svg));
    }
    let counts = [Some(samples.len()), Some(ours), dots, too_large_for_tex(folder, samples)];
    let [count, ours, dots, too_large] =
        counts.map(|n| n.map_or("–".to_owned(), |n| n.to_string()));
    row(&[name, &count, &ours, &dots, &too_large]);
}

/// Each job's CPU time, less that of reading the automaton and writing its table.
fn timing(folder: &Folder, name: &str, samples: &[Sample]) {
    const WORKS: [&str; 4] =
        ["diagram --size 158x42", "diagram --size 78x21", "diagram --size 78x12", "svg"];
    let has_dot = answer_of(&["dot", "-V"]).is_some();
    let mut seconds = vec![Vec::new(); WORKS.len() + usize::from(has_dot)];
    folder.write("empty.dot", "digraph {}");
    for sample in samples.iter().filter(|sample| sample.states == 16) {
        folder.write("input.fa", &sample.convert(folder, "--format table"));
        folder.write("graph.dot", &sample.convert(folder, "--format dot"));
        let convert = |work: &&str| Job::ateq(&format!("convert input.fa --format {work}"));
        let mut jobs: Vec<Job> = ["table"].iter().chain(&WORKS).map(convert).collect();
        if has_dot {
            jobs.extend(
                ["empty.dot", "graph.dot"].map(|file| Job::new("dot", &["dot", "-Tsvg", file])),
            );
        }
        let costs = folder.race(&jobs);
        (0..WORKS.len()).for_each(|work| seconds[work].push(costs[1 + work].cpu - costs[0].cpu));
        if let [empty, graph] = costs[1 + WORKS.len()..] {
            seconds[WORKS.len()].push(graph.cpu - empty.cpu);
        }
    }
    let works = WORKS.map(|work| format!("`--format {work}`"));
    for (work, seconds) in works.iter().map(String::as_str).chain(["`dot -Tsvg`"]).zip(seconds) {
        let slowest = seconds.iter().copied().fold(0.0, f64::max);
        let goal =
            work.contains("diagram").then(|| target(&time(MOST_SECONDS), slowest <= MOST_SECONDS));
        row(&[name, work, &time(median(seconds)), &time(slowest), &goal.unwrap_or_default()]);
    }
}

pub fn run(_: &Peers) {
    let (folder, mut dice) = (Folder::new(), Dice::seeded());
    let mut sets = vec![("model answers", model_answers(&folder))];
    if let Some(path) =
        std::env::args().find_map(|flag| Some(flag.strip_prefix("--jflap=")?.to_owned()))
    {
        let samples = jflap_files(&folder, &std::path::absolute(&path).unwrap());
        assert!(!samples.is_empty(), "there is no JFLAP automaton under {path}");
        sets.push(("JFLAP files", samples));
    }
    sets.push(("random, 2 symbols", random(&folder, 2, &mut dice)));
    sets.push(("random, 3 symbols", random(&folder, 3, &mut dice)));

    let columns =
        ["automata", "states", "size", "how many", "fit whole", "fit as boxes", "no crossing"];
    table("Diagrams in a terminal", &columns);
    sets.iter().for_each(|(name, samples)| fitting(&folder, name, samples));
    let columns = ["automata", "how many", "crossings in SVG", "in dot's SVG", "TikZ too large"];
    table("Diagrams on a page", &columns);
    sets.iter().for_each(|(name, samples)| figures(&folder, name, samples));
    table("A layout of 16 states", &["automata", "work", "median", "slowest", "target"]);
    sets[sets.len() - 2..].iter().for_each(|(name, samples)| timing(&folder, name, samples));
}
