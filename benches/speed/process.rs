//! Runs whole processes in turns in a scratch folder, and measures their time and peak memory.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Instant;

pub const ATEQ: &str = env!("CARGO_BIN_EXE_ateq");
/// A job is run this often, unless it has had its seconds after the fewest runs.
const RUNS: std::ops::RangeInclusive<usize> = 3..=21;
const SECONDS_PER_JOB: f64 = 5.0;
/// The unit of `/proc/self/stat`.
const TICKS_PER_SECOND: f64 = 100.0;

pub struct Job {
    /// Also the name of the file that takes its standard output.
    pub name: &'static str,
    command: Vec<String>,
    status: i32,
}

impl Job {
    pub fn new(name: &'static str, command: &[&str]) -> Job {
        Job { name, command: command.iter().map(|&word| word.to_owned()).collect(), status: 0 }
    }

    /// The arguments are parted by spaces.
    pub fn ateq(arguments: &str) -> Job {
        Job::new("ateq", &[ATEQ].into_iter().chain(arguments.split(' ')).collect::<Vec<_>>())
    }

    pub fn ending_with(self, status: i32) -> Job {
        Job { status, ..self }
    }
}

/// Times are in seconds. What this system cannot measure is NaN.
#[derive(Clone, Copy)]
pub struct Cost {
    /// The median.
    pub wall: f64,
    /// The mean, on all cores together.
    pub cpu: f64,
    pub megabytes: f64,
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// What a command prints, if it is installed and succeeds.
pub fn answer_of(command: &[&str]) -> Option<String> {
    let output = Command::new(command[0]).args(&command[1..]).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

/// The CPU time of all the children that have ended.
fn children_cpu() -> f64 {
    let Ok(stat) = fs::read_to_string("/proc/self/stat") else { return f64::NAN };
    let fields = stat.rsplit(')').next().unwrap().split_whitespace();
    fields.skip(13).take(2).map(|ticks| ticks.parse::<f64>().unwrap()).sum::<f64>()
        / TICKS_PER_SECOND
}

pub struct Folder(tempfile::TempDir);

impl Folder {
    /// Under `target/`, since the system's own temporary folder may not be on a disk.
    pub fn new() -> Folder {
        Folder(tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs a job, behind the command `wrapper` if there is one, and returns its wall time.
    fn run(&self, wrapper: &[&str], job: &Job) -> f64 {
        let mut words = wrapper.iter().copied().chain(job.command.iter().map(String::as_str));
        let mut command = Command::new(words.next().unwrap());
        command.args(words).current_dir(self.0.path()).stdin(Stdio::null());
        command.env("ATEQ_HOME", self.path("home")).env_remove("ATEQ_PACKS");
        // Writing over an old file makes some file systems flush the new one.
        fs::remove_file(self.path(job.name)).ok();
        command.env("LC_ALL", "C.UTF-8").stdout(File::create(self.path(job.name)).unwrap());
        command.stderr(File::create(self.path("errors")).unwrap());
        let start = Instant::now();
        let status = command.status().unwrap();
        let seconds = start.elapsed().as_secs_f64();
        assert_eq!(status.code(), Some(job.status), "{:?}\n{}", job.command, self.read("errors"));
        seconds
    }

    /// A run of its own, which also warms the caches, so that GNU time is no part of the timed ones.
    fn peak_megabytes(&self, job: &Job) -> f64 {
        if answer_of(&["time", "--version"]).is_none() {
            return f64::NAN;
        }
        self.run(&["time", "--quiet", "--format=%M", "--output=peak"], job);
        self.read("peak").trim().parse::<f64>().unwrap() / 1024.0
    }

    /// The jobs take turns, so that a busy moment slows them all.
    pub fn race(&self, jobs: &[Job]) -> Vec<Cost> {
        let peaks: Vec<f64> = jobs.iter().map(|job| self.peak_megabytes(job)).collect();
        let mut spent = vec![(Vec::new(), 0.0); jobs.len()];
        for round in 0..*RUNS.end() {
            for (job, (walls, cpu)) in jobs.iter().zip(&mut spent) {
                if round < *RUNS.start() || walls.iter().sum::<f64>() < SECONDS_PER_JOB {
                    let before = children_cpu();
                    walls.push(self.run(&[], job));
                    *cpu += children_cpu() - before;
                }
            }
        }
        let cost = |((walls, cpu), megabytes): ((Vec<f64>, f64), f64)| Cost {
            cpu: cpu / walls.len() as f64,
            wall: median(walls),
            megabytes,
        };
        spent.into_iter().zip(peaks).map(cost).collect()
    }

    pub fn measure(&self, job: Job) -> Cost {
        self.race(&[job])[0]
    }
}
