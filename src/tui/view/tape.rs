//! The tape: its cells, the head, the two lamps, δ*, and the student's test words.

use crate::automata::Automaton;
use crate::i18n::t;
use crate::notation::tape::Tape;
use crate::notation::word::{join_tape, visible};
use crate::report;
use crate::tui::pane::Pane;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Overflow};
use crate::tui::workspace::Workspace;

const USUAL_WIDTH: usize = 80;
/// With their margins, in the language in which they are longest.
const LAMPS_WIDTH: usize = 30;

/// The lines that the tape needs, and those that it would like. An idle one gives way to the diagram.
pub fn wanted_heights(workspace: &Workspace) -> (usize, usize) {
    let words = usize::from(!workspace.work.words.is_empty());
    let lines = match (&workspace.player.word, workspace.player.places()) {
        (None, _) => return (1 + words, 1 + words),
        // An expression has no states, and so no δ*.
        (Some(_), Some(_)) => 2,
        (Some(_), None) => 3,
    };
    (lines + words, lines + 2 + words)
}

/// Draws the lamps at the right edge, and returns the columns that they take.
fn draw_lamps(canvas: &mut Canvas, y: usize, accepted: Option<bool>) -> usize {
    let lamps = [
        (true, GOOD, t!(canvas.lang, "lamp-accept")),
        (false, BAD, t!(canvas.lang, "lamp-reject")),
    ]
    .map(|(green, style, name)| {
        if accepted == Some(green) {
            (format!("(●) {}", name.to_uppercase()), style.reversed())
        } else {
            (format!("( ) {name}"), DIM)
        }
    });
    let width: usize = lamps.iter().map(|(text, _)| canvas.measure(text) + 2).sum();
    let mut x = canvas.width().saturating_sub(width) + 1;
    for (text, style) in &lamps {
        x = canvas.put(x, y, text, *style) + 2;
    }
    width
}

/// Returns the head's column, or 0 if the head is off to the left.
fn draw_cells(canvas: &mut Canvas, workspace: &Workspace, tape: &Tape, boxed: bool) -> usize {
    let (read, y) = (workspace.player.symbols_read(), usize::from(boxed));
    let widest = tape.cells.iter().map(|cell| canvas.measure(cell)).max().unwrap_or(0).clamp(1, 12);
    let (step, count) = (widest + 3, tape.cells.len() + 1);
    let visible = (canvas.width().saturating_sub(3) / step).max(1).min(count);
    // A page at a time, so that most steps move only the head.
    let wanted = if workspace.player.typing { count - 1 } else { read };
    let page = (visible - 1).max(1);
    let first = (wanted / page * page).min(count - visible);
    for (offset, index) in (first..first + visible).enumerate() {
        let (x, cell) = (1 + offset * step, tape.cells.get(index).map_or("", String::as_str));
        let cursor = workspace.focus == Pane::Tape && workspace.player.typing && index == count - 1;
        canvas.put(x, y, "│", DIM);
        canvas.put(x + step, y, "│", DIM);
        canvas.put(
            x + 2,
            y,
            &if cursor { " ".to_owned() } else { canvas.shorten(cell, widest) },
            if cursor { CURSOR } else { BOLD },
        );
    }
    if boxed {
        for (y, [left, join, right]) in [(0, ["┌", "┬", "┐"]), (2, ["└", "┴", "┘"])] {
            let edge = vec!["─".repeat(step - 1); visible].join(join);
            canvas.put(1, y, &format!("{left}{edge}{right}"), DIM);
        }
    }
    canvas.put(0, y, if first > 0 { "‹" } else { "" }, ACCENT);
    canvas.put(2 + visible * step, y, if first + visible < count { "›" } else { "" }, ACCENT);
    read.checked_sub(first).map_or(0, |offset| 3 + offset * step)
}

/// δ* of what has been read, and why the machine stopped if it has.
fn draw_delta(
    canvas: &mut Canvas,
    y: usize,
    workspace: &Workspace,
    automaton: &Automaton,
    tape: &Tape,
) {
    let read = workspace.player.symbols_read();
    let why = workspace
        .player
        .stopped_tape()
        .map(|tape| report::stop_reason(canvas.lang, automaton, tape))
        .unwrap_or_default();
    let formula = |from: usize| {
        let prefix = join_tape(&tape.cells[from..read], &automaton.alphabet);
        let prefix = if from > 0 { format!("…{prefix}") } else { visible(&prefix).to_owned() };
        format!(
            "δ*({}, {prefix}) = {}",
            automaton.name(automaton.nfa.initial),
            tape.states(automaton, read)
        )
    };
    let room = canvas.width().saturating_sub(canvas.measure(&why) + 4);
    let fitting = (read.saturating_sub(canvas.width())..=read)
        .map(formula)
        .find(|formula| canvas.measure(formula) <= room);
    let x = fitting.map_or(1, |formula| canvas.put(1, y, &formula, PLAIN) + 3);
    canvas.put(x, y, &canvas.shorten(&why, canvas.width().saturating_sub(x)), PLAIN);
}

fn draw_words(canvas: &mut Canvas, y: usize, workspace: &Workspace) {
    let lamp = |(word, lamp): (&String, &Option<bool>)| match lamp {
        Some(true) => (format!("✓ {}", canvas.shorten(visible(word), 16)), GOOD),
        Some(false) => (format!("✗ {}", canvas.shorten(visible(word), 16)), BAD),
        None => (format!("? {}", canvas.shorten(visible(word), 16)), DIM),
    };
    let words: Vec<_> =
        workspace.work.words.iter().zip(&workspace.player.word_results).map(lamp).collect();
    let start = canvas.put(1, y, &t!(canvas.lang, "tape-words"), DIM) + 1;
    let (current, room) = (workspace.word_index(), canvas.width().saturating_sub(start + 1));
    let span = |first: usize, last: usize| {
        words
            .iter()
            .take(last + 1)
            .skip(first)
            .map(|(text, _)| canvas.measure(text) + 2)
            .sum::<usize>()
    };
    let first = current
        .map_or(0, |last| (0..last).find(|&first| span(first, last) <= room).unwrap_or(last));
    let mut x = start;
    for (index, (text, style)) in words.iter().enumerate().skip(first) {
        let style = if current == Some(index) { style.underlined() } else { style.not_bold() };
        x = canvas.put(x + 1, y, text, style) + 1;
    }
    let overflow = Overflow { left: first > 0, right: x > canvas.width(), ..Overflow::default() };
    canvas.part(start - 1, y, usize::MAX, 1).mark_overflow(overflow);
}

pub fn draw(canvas: &mut Canvas, workspace: &Workspace) -> bool {
    let (player, (least, full)) = (&workspace.player, wanted_heights(workspace));
    let boxed = player.tape.is_some() && canvas.height() >= full;
    let y = usize::from(boxed);
    let accepted =
        if player.typing { None } else { player.stopped_tape().map(|tape| tape.run.accepted()) };
    // On a wide screen the lamps stay near the word.
    let cells = player.tape.iter().flat_map(|tape| &tape.cells).map(|cell| canvas.measure(cell));
    let wanted = (cells.clone().count() + 1) * (cells.max().unwrap_or(1) + 3) + LAMPS_WIDTH;
    let width = canvas.width().min(wanted.next_multiple_of(USUAL_WIDTH / 2).max(USUAL_WIDTH));
    let lamps = draw_lamps(&mut canvas.part(0, 0, width, usize::MAX), y, accepted);
    let left = &mut canvas.part(0, 0, width.saturating_sub(lamps), usize::MAX);
    if let Some((tape, machine)) = player.tape.as_ref().zip(workspace.machine.as_ref()) {
        let head = draw_cells(left, workspace, tape, boxed);
        let states = tape.states(&machine.automaton, player.symbols_read());
        let x = canvas.put(head, 2 * y + 1, if head > 0 { "▲" } else { "‹" }, ACTIVE) + 1;
        if player.places().is_none() {
            let states = canvas.shorten(&states, canvas.width().saturating_sub(x));
            canvas.put(x, 2 * y + 1, &states, ACTIVE);
            draw_delta(canvas, 2 * y + 2, workspace, &machine.automaton, tape);
        }
    } else {
        let text = match &player.word {
            Some(word) => t!(left.lang, "tape-cannot-run", word = visible(word)),
            None => {
                let takes_keys = workspace.focus == Pane::Tape || workspace.is_model_answer;
                t!(left.lang, "tape-idle", focused = takes_keys)
            }
        };
        left.put(1, 0, &left.shorten(&text, left.width().saturating_sub(1)), DIM);
    }
    if !workspace.work.words.is_empty() {
        draw_words(canvas, least - 1 + 2 * y, workspace);
    }
    true
}
