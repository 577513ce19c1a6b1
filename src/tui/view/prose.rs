//! The panes that are only text: the task, the givens and the check.

use super::pen::styles::*;
use super::pen::{Line, Pen};
use crate::exercise::Verdict;
use crate::i18n::t;
use crate::notation::word::visible;
use crate::progress::Status;
use crate::report;
use crate::report::given_text;
use crate::tui::App;
use crate::tui::workspace::{Pane, Subject, Workspace};

/// Each given as a block of lines, with its name in the corner of a table or else before it.
fn blocks(pen: &Pen, workspace: &Workspace) -> Vec<Vec<String>> {
    let plus = workspace.exercise().map(|exercise| exercise.plus).unwrap_or_default();
    let block = |given: &crate::exercise::Given| {
        let (name, text) =
            (pen.safe(&given.name), pen.charset.safe(&given_text(given, plus)).into_owned());
        let text = match text.strip_prefix(&" ".repeat(pen.measure(&name) + 2)) {
            Some(rest) => format!("{name}: {rest}"),
            None => format!("{name}:{}{text}", if text.contains('\n') { '\n' } else { ' ' }),
        };
        text.lines().map(str::to_owned).collect()
    };
    workspace.givens().iter().map(block).collect()
}

fn block_width(pen: &Pen, block: &[String]) -> usize {
    block.iter().map(|line| pen.measure(line)).max().unwrap_or(0)
}

const GAP: usize = 3;

/// The width of the pane with the givens one above the other.
pub fn givens_width(pen: &Pen, workspace: &Workspace) -> usize {
    blocks(pen, workspace)
        .iter()
        .map(|block| block_width(pen, block) + 3)
        .max()
        .unwrap_or(0)
        .max(12)
}

/// The width of the pane with the givens side by side.
pub fn givens_in_a_row(pen: &Pen, workspace: &Workspace) -> usize {
    blocks(pen, workspace).iter().map(|block| block_width(pen, block) + GAP).sum()
}

fn givens(pen: &Pen, workspace: &Workspace, width: usize) -> Vec<Line> {
    let blocks = blocks(pen, workspace);
    if givens_in_a_row(pen, workspace) > width {
        return blocks.concat().into_iter().map(|line| (line, PLAIN)).collect();
    }
    let padded = |block: &Vec<String>, y: usize| {
        let line = block.get(y).map_or("", String::as_str);
        line.to_owned() + &" ".repeat(block_width(pen, block) + GAP - pen.measure(line))
    };
    let line = |y| {
        (
            blocks.iter().map(|block| padded(block, y)).collect::<String>().trim_end().to_owned(),
            PLAIN,
        )
    };
    (0..blocks.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}

pub fn notice(pen: &Pen, app: &App, width: usize) -> Vec<Line> {
    let text =
        if app.job.is_some() { Some(t!(app.lang, "notice-working")) } else { app.notice.clone() };
    text.map(|text| pen.wrap(&text, width.saturating_sub(2), KEY)).unwrap_or_default()
}

fn check(pen: &Pen, app: &App, width: usize) -> Vec<Line> {
    let (lang, feedback) = (app.lang, &app.workspace.feedback);
    let wrap = |text: String, style| pen.wrap(&text, width.saturating_sub(2), style);
    let exam = app.workspace.exercise().is_some_and(|exercise| exercise.exam);
    let mut lines = notice(pen, app, width);
    let mut verdict = match &feedback.outcome {
        None if app.workspace.status == Status::Solved => {
            wrap(t!(lang, "check-solved-before"), GENTLE)
        }
        None => wrap(t!(lang, "check-idle", exam = exam), GENTLE),
        Some(Ok(report)) if feedback.stale && report.verdict != Verdict::Wrong => {
            wrap(t!(lang, "check-idle", exam = exam), GENTLE)
        }
        Some(Ok(report)) if feedback.stale => {
            wrap(t!(lang, "check-stale", verdict = report::remarks(lang, report)), GENTLE)
        }
        Some(Ok(report)) => {
            let player = &app.workspace.player;
            let word = report
                .word
                .as_deref()
                .filter(|_| report.word == player.word && player.tape.is_some());
            let advice = t!(
                lang,
                "check-advice",
                verdict = report.verdict,
                on_tape = word.is_some(),
                word = word.map(visible)
            );
            let advice = if feedback.hint.is_none() { &advice } else { "" };
            wrap(format!("{} {advice}", report::verdict(lang, report)), PLAIN)
        }
        Some(Err(_)) if feedback.stale => wrap(t!(lang, "check-idle", exam = exam), GENTLE),
        Some(Err(problem)) => wrap(t!(lang, "check-unreadable", cause = problem.cause), BAD),
    };
    if let Some((hint, rung, rungs)) = &feedback.hint {
        // The hint is the news, so it comes before whatever may not fit.
        lines.extend(wrap(
            t!(lang, "check-hint", number = rung + 1, count = rungs, hint = hint.remark),
            STRONG,
        ));
    }
    if feedback.report().is_none() && !lines.is_empty() {
        verdict.clear();
    }
    [lines, verdict].concat()
}

/// The lines of a pane of this width.
pub fn lines(pen: &Pen, app: &App, pane: Pane, width: usize) -> Vec<Line> {
    let wrap = |text: String| pen.wrap(&text, width.saturating_sub(2), PLAIN);
    match (pane, &app.workspace.subject) {
        (Pane::Given, _) => givens(pen, &app.workspace, width),
        (Pane::Check, _) => check(pen, app, width),
        (_, Subject::Exercise(exercise)) => {
            let (prompt, instructions) =
                (app.lang.say(&exercise.prompt), report::instructions(app.lang, exercise));
            // The instructions have a line of their own where that costs none.
            let (apart, joined) = (
                wrap(format!("{prompt}\n{instructions}")),
                wrap(format!("{prompt} {instructions}")),
            );
            if apart.len() <= joined.len().max(3) { apart } else { joined }
        }
        (_, Subject::Lesson(lesson, _)) => wrap(app.lang.say(&lesson.text)),
        (_, Subject::Free(_)) => Vec::new(),
    }
}

pub fn draw(pen: &mut Pen, app: &App, pane: Pane) -> bool {
    let (lines, scroll) =
        (lines(pen, app, pane, pen.width()), &app.workspace.scroll[pane as usize]);
    let whole = pen.lines(&lines, scroll);
    // A verdict's opening words take the colour of its lamp.
    for (opening, style) in
        [(t!(app.lang, "verdict-correct"), GOOD), (t!(app.lang, "verdict-wrong"), BAD)]
    {
        let mut shown = lines.iter().skip(scroll[0].get());
        if pane == Pane::Check
            && let Some(y) = shown.position(|(line, _)| line.starts_with(&pen.safe(&opening)))
        {
            pen.put(1, y, &opening, style);
        }
    }
    whole
}
