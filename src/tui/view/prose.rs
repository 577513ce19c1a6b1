//! The panes that are only text: the task, the givens and the check.

use super::givens;
use crate::exercise::{Shape, Verdict};
use crate::i18n::t;
use crate::notation::word::visible;
use crate::progress::Status;
use crate::report;
use crate::tui::app::App;
use crate::tui::pane::Pane;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Region, StyledLine};
use crate::tui::workspace::Subject;

pub fn notice(region: &Region, app: &App, width: usize) -> Vec<StyledLine> {
    let text =
        if app.job.is_some() { Some(t!(app.lang, "notice-working")) } else { app.notice.clone() };
    text.map(|text| region.wrap(&text, width.saturating_sub(2), ACCENT)).unwrap_or_default()
}

fn check(region: &Region, app: &App, width: usize) -> Vec<StyledLine> {
    let (lang, feedback) = (app.lang, &app.workspace.feedback);
    let wrap = |text: String, style| region.wrap(&text, width.saturating_sub(2), style);
    let exam = app.workspace.exercise().is_some_and(|exercise| exercise.exam);
    let is_prose = app.workspace.exercise().is_some_and(|it| it.shape() == Shape::Prose);
    let idle = if is_prose { t!(lang, "text-idle") } else { t!(lang, "check-idle", exam = exam) };
    let mut lines = notice(region, app, width);
    if let Some((what, _)) = &feedback.unreadable
        && feedback.report().is_none()
    {
        return [lines, wrap(lang.say(what), BAD)].concat();
    }
    let mut verdict = match &feedback.outcome {
        None if app.workspace.status == Status::Solved => {
            wrap(t!(lang, "check-solved-before"), DIM)
        }
        None if app.workspace.has_game => wrap(format!("{idle} {}", t!(lang, "check-game")), DIM),
        None => wrap(idle, DIM),
        Some(Ok(report)) if feedback.stale && report.verdict != Verdict::Wrong => wrap(idle, DIM),
        Some(Ok(report)) if feedback.stale => {
            wrap(t!(lang, "check-stale", verdict = report::remarks(lang, report)), DIM)
        }
        Some(Ok(report)) => {
            let player = &app.workspace.player;
            let is_on_tape = report.word == player.word
                && player.tape.is_some()
                && app.workspace.has(Pane::Tape);
            let word = if is_on_tape { report.word.as_deref() } else { None };
            let advice = t!(
                lang,
                "check-advice",
                verdict = report.verdict,
                on_tape = word.is_some(),
                parked = player.awaits_stepping(),
                word = word.map(visible)
            );
            let advice = if feedback.hint.is_none() { &advice } else { "" };
            wrap(format!("{} {advice}", report::verdict(lang, report)), PLAIN)
        }
        Some(Err(_)) if feedback.stale => wrap(idle, DIM),
        Some(Err(problem)) => wrap(t!(lang, "check-unreadable", cause = problem.cause), BAD),
    };
    if let Some(hint) = &feedback.hint {
        // The hint is new, so it comes before the verdict, which may not fit.
        lines.extend(wrap(hint.message(lang), BOLD));
    }
    if feedback.report().is_none() && !lines.is_empty() {
        verdict.clear();
    }
    [lines, verdict].concat()
}

/// The lines of a pane of this width.
pub fn lines(region: &Region, app: &App, pane: Pane, width: usize) -> Vec<StyledLine> {
    let wrap = |text: String| region.wrap(&text, width.saturating_sub(2), PLAIN);
    match (pane, &app.workspace.subject) {
        (Pane::Given, _) => givens::lines(region, app.shown(), width),
        (Pane::Check, _) => check(region, app, width),
        (_, Subject::Exercise(exercise)) => {
            let (prompt, instructions) =
                (app.lang.say(&exercise.prompt), report::instructions(app.lang, exercise));
            // The instructions have a line of their own unless that makes the task taller.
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

pub fn scroll(region: &Region, app: &mut App, pane: Pane) {
    let lines = lines(region, app, pane, region.width());
    let scroll = app.shown_mut().scroll_mut(pane);
    *scroll = region.clamp_scroll(&lines, *scroll);
}

pub fn draw(canvas: &mut Canvas, app: &App, pane: Pane) -> bool {
    let (lines, scroll) = (lines(canvas, app, pane, canvas.width()), app.shown().scroll(pane));
    let all_visible = canvas.put_lines(&lines, scroll);
    if pane == Pane::Check {
        colour_verdict(canvas, &lines[scroll.top..]);
    } else if pane == Pane::Given {
        givens::light_selection(canvas, app.shown(), scroll);
    }
    all_visible
}

/// A verdict's opening words are green or red.
fn colour_verdict(canvas: &mut Canvas, lines: &[StyledLine]) {
    let lang = canvas.lang;
    for (opening, style) in [(t!(lang, "verdict-correct"), GOOD), (t!(lang, "verdict-wrong"), BAD)]
    {
        if let Some(y) = lines.iter().position(|(line, _)| line.starts_with(&canvas.safe(&opening)))
        {
            canvas.put(1, y, &opening, style);
        }
    }
}
