//! The other tools, and how each is asked to do a job on files in the scratch folder.

use crate::process::{Cost, Folder, Job, answer_of};
use crate::report::{memory, ratio, row, table, time};

pub const FOMA: &str = "foma";
pub const OPENFST: &str = "OpenFst";
pub const AUTOMATA_LIB: &str = "automata-lib";
const DRIVER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed/verdicts.py");

pub struct Peers {
    foma: bool,
    openfst: bool,
    /// The interpreter itself: a version manager's shim would add its own start-up.
    python: Option<String>,
}

fn foma(commands: &[&str]) -> Job {
    let commands = commands.iter().flat_map(|&command| ["-e", command]);
    Job::new(FOMA, &["foma", "-q"].into_iter().chain(commands).chain(["-s"]).collect::<Vec<_>>())
}

impl Peers {
    /// Says which are installed.
    pub fn find() -> Peers {
        let script =
            "import sys, importlib.metadata as m; print(m.version('automata-lib'), sys.executable)";
        let python = answer_of(&["python3", "-c", script]);
        let python = python.as_deref().and_then(|answer| answer.split_once(' '));
        let found = [
            (FOMA, answer_of(&["foma", "-v"])),
            (OPENFST, answer_of(&["sh", "-c", "command -v fstcompile"]).map(|_| OPENFST.into())),
            (AUTOMATA_LIB, python.map(|(version, _)| format!("{AUTOMATA_LIB} {version}"))),
        ];
        let told = found.each_ref().map(|(name, version)| {
            version.clone().unwrap_or_else(|| format!("{name} is not installed"))
        });
        println!("Peers: {}.", told.join("; "));
        Peers {
            foma: found[0].1.is_some(),
            openfst: found[1].1.is_some(),
            python: python.map(|(_, path)| path.to_owned()),
        }
    }

    /// Each prints the minimal DFA of `input.att`.
    pub fn minimising(&self, deterministic: bool) -> impl Iterator<Item = Job> {
        let subsets = if deterministic { "" } else { "fstdeterminize |" };
        let pipeline = format!("fstcompile input.att | {subsets} fstminimize | fstprint");
        let foma = self.foma.then(|| foma(&["read att input.att", "minimize net", "write att"]));
        foma.into_iter().chain(self.openfst.then(|| Job::new(OPENFST, &["sh", "-c", &pipeline])))
    }

    /// Each compares the DFAs `first.att` and `second.att`.
    pub fn comparing(&self) -> impl Iterator<Item = Job> {
        let script = "fstcompile first.att first.fst & fstcompile second.att second.fst; wait; \
                      fstequivalent first.fst second.fst && echo equivalent";
        let jobs = [
            self.foma
                .then(|| foma(&["read att first.att", "read att second.att", "test equivalent"])),
            self.openfst.then(|| Job::new(OPENFST, &["sh", "-c", script])),
            self.automata_lib(["equiv", "first.att", "second.att"]),
        ];
        jobs.into_iter().flatten()
    }

    pub fn automata_lib(&self, [command, first, second]: [&str; 3]) -> Option<Job> {
        Some(Job::new(AUTOMATA_LIB, &[self.python.as_ref()?, DRIVER, command, first, second]))
    }
}

pub fn heading(title: &str) {
    let ratios = ["time ÷ ateq's", "memory ÷ ateq's"];
    table(title, &[&["work", "tool", "time", "CPU", "peak memory"][..], &ratios].concat());
}

/// Races the jobs, of which ateq's is the first, and prints a row for each once `check` has passed them.
pub fn compare(folder: &Folder, work: &str, jobs: &[Job], check: impl FnOnce()) -> Vec<Cost> {
    let costs = folder.race(jobs);
    check();
    for (index, (job, cost)) in jobs.iter().zip(&costs).enumerate() {
        let against = |value| if index == 0 { String::new() } else { ratio(value) };
        row(&[
            if index == 0 { work } else { "" },
            job.name,
            &time(cost.wall),
            &time(cost.cpu),
            &memory(cost.megabytes),
            &against(cost.wall / costs[0].wall),
            &against(cost.megabytes / costs[0].megabytes),
        ]);
    }
    costs
}
