//! The tutor on a pseudo-terminal: from a start or a key until its screen has arrived.

use crate::dice::Dice;
use crate::formats::pack;
use crate::machine::Machine;
use crate::peers::Peers;
use crate::process::{ATEQ, Folder, median};
use crate::report::{memory, row, table, target, time};
use crate::terminal::{LEFT, Terminal, bracketed, command, ctrl};
use std::io::Write;
use std::time::{Duration, Instant};

const RUNS: usize = 41;
const COLUMNS: u16 = 120;
const ROWS: u16 = 40;
/// A pause between keys, in which the rest of a frame arrives and the tutor goes back to sleep.
const PAUSE: Duration = Duration::from_millis(15);
const PICTURE_PAUSE: Duration = Duration::from_millis(250);
const MOST_MEGABYTES: f64 = 15.0;

fn start(folder: &Folder, arguments: &str) -> Terminal {
    let mut command = command(ATEQ, &folder.path(""));
    command.args(arguments.split_whitespace());
    let mut tutor = Terminal::sized(command, COLUMNS, ROWS);
    tutor.wait_until("a footer", |tutor| {
        (0..COLUMNS).any(|x| tutor.screen().cell(ROWS - 1, x).unwrap().has_contents())
    });
    tutor
}

/// The seconds until the frame that answers the keys. The tutor draws a frame whole before sending it.
fn press(tutor: &mut Terminal, keys: &str) -> f64 {
    let (seen, sent) = (tutor.bytes().len(), Instant::now());
    tutor.send(keys).wait_until("a frame", |tutor| tutor.bytes().len() > seen);
    let seconds = sent.elapsed().as_secs_f64();
    tutor.wait_until("a pause", |_| sent.elapsed().as_secs_f64() > seconds + PAUSE.as_secs_f64());
    seconds
}

fn peak_megabytes(tutor: &Terminal) -> f64 {
    let status = std::fs::read_to_string(format!("/proc/{}/status", tutor.pid()));
    let peak = status.unwrap_or_default().lines().find_map(|line| {
        line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<f64>().ok()
    });
    peak.map_or(f64::NAN, |kilobytes| kilobytes / 1024.0)
}

/// What the disk takes to replace a small file safely, as the tutor does after an edit.
fn sync_time(folder: &Folder, text: &str) -> f64 {
    let start = Instant::now();
    let mut file = std::fs::File::create(folder.path("new")).unwrap();
    file.write_all(text.as_bytes()).and_then(|()| file.sync_data()).unwrap();
    std::fs::rename(folder.path("new"), folder.path("old")).unwrap();
    start.elapsed().as_secs_f64()
}

fn report(work: &str, seconds: Vec<f64>, most: Option<f64>) {
    let (worst, middle) = (seconds.iter().copied().fold(0.0, f64::max), median(seconds));
    let goal = most.map(|most| target(&time(most), middle <= most));
    row(&[work, &time(middle), &time(worst), &goal.unwrap_or_default()]);
}

/// Returns the peak memory.
fn first_screen() -> f64 {
    let ([mut list, mut whole, mut exercise, mut resumed], mut peak) =
        ([const { Vec::new() }; 4], f64::NAN);
    for _ in 0..RUNS {
        let (folder, started) = (Folder::new(), Instant::now());
        let mut tutor = start(&folder, "");
        list.push(started.elapsed().as_secs_f64());
        tutor.send("expressions/").wait_for("expressions/even-ends-1");
        whole.push(started.elapsed().as_secs_f64());
        peak = peak.max(peak_megabytes(&tutor));
        drop(tutor);
        for (arguments, seconds) in [("open chapter/2f", &mut exercise), ("", &mut resumed)] {
            let started = Instant::now();
            let _tutor = start(&folder, arguments);
            seconds.push(started.elapsed().as_secs_f64());
        }
    }
    report("first screen: the top of the list", list, Some(0.02));
    report("from the start until a search finds the last pack", whole, None);
    report(
        "first screen: an exercise of the largest pack, opened for the first time",
        exercise,
        Some(0.02),
    );
    report("first screen: that exercise, resumed", resumed, Some(0.02));
    peak
}

/// Sends the first cell of a right answer to one wrong state after another. Returns the peak memory.
fn editing(states: usize, most: f64) -> f64 {
    let (folder, mut dice) = (Folder::new(), Dice::seeded());
    let reference = Machine::random(states, 2, &mut dice);
    folder.write("pack.toml", &pack(&reference.exercise("q")));
    let mut tutor = start(&folder, "open bench/q --pack pack.toml");
    press(&mut tutor, &bracketed(&reference.table("q")));
    tutor.wait_for("Diagram").wait_for("▶");
    let [mut moves, mut edits, mut syncs, mut checks] = [const { Vec::new() }; 4];
    let wrong = (0..states).filter(|&state| state != reference.moves[0].to as usize);
    for state in wrong.cycle().take(RUNS) {
        press(&mut tutor, &format!("q{state}"));
        edits.push(press(&mut tutor, "\r"));
        // The new picture comes in a frame of its own, which must not be taken for the next key's.
        let edited = Instant::now();
        tutor.wait_until("the picture", |_| edited.elapsed() > PICTURE_PAUSE);
        moves.push(press(&mut tutor, LEFT));
        checks.push(press(&mut tutor, &ctrl('r')));
        assert!(tutor.shows("Not yet"), "{}", tutor.text());
        syncs.push(sync_time(&folder, &reference.table("q")));
    }
    report(&format!("{states} states with the diagram: a cursor move"), moves, Some(most));
    report(
        &format!("{states} states: a confirmed edit, saved and in the table"),
        edits,
        Some(most),
    );
    report("of which the disk's own sync", syncs, None);
    report(&format!("{states} states: Ctrl-R to the verdict on a wrong cell"), checks, Some(0.02));
    peak_megabytes(&tutor)
}

pub fn run(_: &Peers) {
    table(&format!("The tutor, at {COLUMNS}×{ROWS}"), &["work", "median", "slowest", "target"]);
    let peak = first_screen().max(editing(15, 0.005)).max(editing(50, 0.016));
    let goal = target(&format!("Under {}", memory(MOST_MEGABYTES)), peak < MOST_MEGABYTES);
    println!("\nPeak resident memory: {}. {goal}.", memory(peak));
}
