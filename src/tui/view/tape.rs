//! The tape: its cells, the head, the two lamps, δ*, and the student's test words.

use super::pen::Pen;
use super::pen::styles::*;
use crate::automata::Automaton;
use crate::i18n::t;
use crate::notation::tape::Tape;
use crate::notation::word::{join_tape, visible};
use crate::report;
use crate::tui::workspace::{Pane, Workspace};

/// The lines that the tape needs, and those that it would like. An idle one gives way to the diagram.
pub fn wanted_heights(workspace: &Workspace) -> (usize, usize) {
    let words = usize::from(!workspace.work.words.is_empty());
    if workspace.player.word.is_none() { (1 + words, 1 + words) } else { (3 + words, 5 + words) }
}

/// Returns the columns that they take.
fn draw_lamps(pen: &mut Pen, y: usize, accepted: Option<bool>) -> usize {
    let lamps =
        [(true, GOOD, t!(pen.lang, "lamp-accept")), (false, BAD, t!(pen.lang, "lamp-reject"))].map(
            |(green, style, name)| {
                if accepted == Some(green) {
                    (format!("(●) {}", name.to_uppercase()), style.reversed())
                } else {
                    (format!("( ) {name}"), GENTLE)
                }
            },
        );
    let width: usize = lamps.iter().map(|(text, _)| pen.measure(text) + 2).sum();
    lamps.iter().fold(pen.width().saturating_sub(width) + 1, |x, (text, style)| {
        pen.put(x, y, text, *style) + 2
    });
    width
}

fn draw_cells(pen: &mut Pen, workspace: &Workspace, tape: &Tape, boxed: bool) -> usize {
    let (read, y) = (workspace.player.read(), usize::from(boxed));
    let widest = tape.cells.iter().map(|cell| pen.measure(cell)).max().unwrap_or(0).clamp(1, 12);
    let (step, count) = (widest + 3, tape.cells.len() + 1);
    let visible = (pen.width().saturating_sub(3) / step).max(1).min(count);
    // A page at a time, so that most steps move only the head.
    let wanted = if workspace.player.typing { count - 1 } else { read };
    let page = (visible - 1).max(1);
    let first = (wanted / page * page).min(count - visible);
    for (place, index) in (first..first + visible).enumerate() {
        let (x, cell) = (1 + place * step, tape.cells.get(index).map_or("", String::as_str));
        let cursor = workspace.focus == Pane::Tape && workspace.player.typing && index == count - 1;
        pen.put(x, y, "│", GENTLE);
        pen.put(x + step, y, "│", GENTLE);
        pen.put(
            x + 2,
            y,
            &if cursor { " ".to_owned() } else { pen.shorten(cell, widest) },
            if cursor { CURSOR } else { STRONG },
        );
    }
    for (y, [left, join, right]) in
        [(0, ["┌", "┬", "┐"]), (2, ["└", "┴", "┘"])].into_iter().filter(|_| boxed)
    {
        pen.put(
            1,
            y,
            &format!("{left}{}{right}", vec!["─".repeat(step - 1); visible].join(join)),
            GENTLE,
        );
    }
    pen.put(0, y, if first > 0 { "‹" } else { "" }, KEY);
    pen.put(2 + visible * step, y, if first + visible < count { "›" } else { "" }, KEY);
    read.checked_sub(first).map_or(0, |place| 3 + place * step)
}

/// δ* of what has been read, and why the machine stopped if it has.
fn draw_delta(pen: &mut Pen, y: usize, workspace: &Workspace, automaton: &Automaton, tape: &Tape) {
    let read = workspace.player.read();
    let why = workspace
        .player
        .stopped()
        .map(|tape| report::stop_reason(pen.lang, automaton, tape))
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
    let room = pen.width().saturating_sub(pen.measure(&why) + 4);
    let fitting = (read.saturating_sub(pen.width())..=read)
        .map(formula)
        .find(|formula| pen.measure(formula) <= room);
    let x = fitting.map_or(1, |formula| pen.put(1, y, &formula, PLAIN) + 3);
    pen.put(x, y, &pen.shorten(&why, pen.width().saturating_sub(x)), PLAIN);
}

fn draw_words(pen: &mut Pen, y: usize, workspace: &Workspace) {
    let lamp = |(word, lamp): (&String, &Option<bool>)| match lamp {
        Some(true) => (format!("✓ {}", pen.shorten(visible(word), 16)), GOOD),
        Some(false) => (format!("✗ {}", pen.shorten(visible(word), 16)), BAD),
        None => (format!("? {}", pen.shorten(visible(word), 16)), GENTLE),
    };
    let words: Vec<_> =
        workspace.work.words.iter().zip(&workspace.player.lamps).map(lamp).collect();
    let start = pen.put(1, y, &t!(pen.lang, "tape-words"), GENTLE) + 1;
    let (current, room) = (workspace.word_index(), pen.width().saturating_sub(start + 1));
    let span = |first: usize, last: usize| {
        words
            .iter()
            .take(last + 1)
            .skip(first)
            .map(|(text, _)| pen.measure(text) + 2)
            .sum::<usize>()
    };
    let first = current
        .map_or(0, |last| (0..last).find(|&first| span(first, last) <= room).unwrap_or(last));
    let end = words.iter().enumerate().skip(first).fold(start, |x, (index, (text, style))| {
        pen.put(
            x + 1,
            y,
            text,
            if current == Some(index) { style.underlined() } else { style.not_bold() },
        ) + 1
    });
    let edges = [false, false, first > 0, end > pen.width()];
    pen.part(start - 1, y, usize::MAX, 1).more(edges);
}

pub fn draw(pen: &mut Pen, workspace: &Workspace) -> bool {
    let (player, (least, full)) = (&workspace.player, wanted_heights(workspace));
    let boxed = player.tape.is_some() && pen.height() >= full;
    let y = usize::from(boxed);
    let lamps = draw_lamps(
        pen,
        y,
        player.stopped().filter(|_| !player.typing).map(|tape| tape.run.accepted()),
    );
    let left = &mut pen.part(0, 0, pen.width().saturating_sub(lamps), usize::MAX);
    if let Some((tape, machine)) = player.tape.as_ref().zip(workspace.machine.as_ref()) {
        let head = draw_cells(left, workspace, tape, boxed);
        let states = tape.states(&machine.automaton, player.read());
        let x = pen.put(head, 2 * y + 1, if head > 0 { "▲" } else { "‹" }, LIT) + 1;
        pen.put(x, 2 * y + 1, &pen.shorten(&states, pen.width().saturating_sub(x)), LIT);
        draw_delta(pen, 2 * y + 2, workspace, &machine.automaton, tape);
    } else {
        let text = match &player.word {
            Some(word) => t!(left.lang, "tape-cannot-run", word = visible(word)),
            None => t!(left.lang, "tape-idle", focused = workspace.focus == Pane::Tape),
        };
        left.put(1, 0, &left.shorten(&text, left.width().saturating_sub(1)), GENTLE);
    }
    if !workspace.work.words.is_empty() {
        draw_words(pen, least - 1 + 2 * y, workspace);
    }
    true
}
