//! The header, and the footer with the keys that matter most just now.

use super::pen::Pen;
use super::pen::styles::*;
use crate::i18n::t;
use crate::progress::Status;
use crate::tui::App;
use crate::tui::commands::Action;
use crate::tui::overlay::{Overlay, key_name};
use crate::tui::workspace::{SaveTarget, Subject};

pub fn header(pen: &mut Pen, app: &App) {
    let (lang, workspace) = (app.lang, &app.workspace);
    if let Some(Overlay::List(_)) = app.overlay {
        let x = pen.put(0, 0, " ateq ", KEY);
        pen.put(x + 1, 0, &t!(lang, "header-tagline"), PLAIN);
        return;
    }
    let (name, title) = match (&workspace.subject, &workspace.sink) {
        (Subject::Exercise(exercise), _) => (exercise.name(), lang.say(&exercise.title)),
        (Subject::Lesson(lesson, exercise), _) => (exercise.pack.clone(), lang.say(&lesson.title)),
        (_, SaveTarget::File(file)) => (
            file.path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            String::new(),
        ),
        _ => (String::new(), t!(lang, "header-workbench")),
    };
    let badge = workspace
        .editor
        .table()
        .map(|table| t!(lang, "class-name", class = table.draft.automaton().nfa.kind()));
    let place = app.pack().zip(workspace.exercise()).and_then(|(pack, open)| {
        Some(format!(
            "{}/{}",
            pack.exercises.iter().position(|exercise| exercise.id == open.id)? + 1,
            pack.exercises.len()
        ))
    });
    let solved = (workspace.status == Status::Solved).then(|| t!(lang, "header-solved"));
    let right = [(badge, PLAIN), (solved, GOOD), (place, GENTLE)]
        .map(|(text, style)| Some((text?, style)).filter(|_| pen.width() >= 50));
    let start = pen
        .width()
        .saturating_sub(right.iter().flatten().map(|(text, _)| pen.measure(text) + 2).sum());
    right.iter().flatten().fold(start + 1, |x, (text, style)| pen.put(x, 0, text, *style) + 2);
    let x = pen.part(0, 0, start, 1).put(0, 0, " ateq ", KEY);
    let x =
        pen.part(0, 0, start, 1).put(x + 1, 0, &name, GENTLE) + if name.is_empty() { 0 } else { 2 };
    if x + 1 < start {
        pen.put(x, 0, &pen.shorten(&title, start - x - 1), STRONG);
    }
}

/// A key, what it does, and its claim to a place.
type Hint = (String, String, u8);

fn bench_hints(app: &App) -> Vec<Hint> {
    let mut hints: Vec<Hint> = Vec::new();
    for command in app.commands().filter(|command| app.prominence(command) > 0) {
        let Some(key) = command
            .live_key(app)
            .filter(|key| app.action_for(key).as_ref() == Some(&command.action))
        else {
            continue;
        };
        let label = match command.action {
            Action::Leave if app.takes_text() && !app.workspace.zoomed => {
                t!(app.lang, "footer-leave-text")
            }
            _ => t!(app.lang, "footer-label", name = command.name),
        };
        match hints.last_mut() {
            Some((keys, last, _)) if *last == label => *keys += &format!("/{}", key_name(key)),
            _ => hints.push((key_name(key), label, app.prominence(command))),
        }
    }
    hints
}

/// An overlay's keys are one message, in which two spaces part the keys and the first word of each is the key.
fn overlay_hints(app: &App, overlay: &Overlay) -> Vec<Hint> {
    let lang = app.lang;
    let text = match overlay {
        Overlay::Menu(_) | Overlay::List(_) => t!(lang, "footer-finder"),
        Overlay::Prompt(_) => t!(lang, "footer-prompt"),
        Overlay::Confirm(_) => t!(lang, "footer-confirm"),
        Overlay::Page(page) => t!(lang, "footer-page", offer = page.offer.is_some()),
        Overlay::Source(_) => t!(lang, "footer-source"),
        Overlay::Steps(steps) => t!(lang, "footer-steps", offer = steps.takeable),
    };
    parted(&text)
}

fn parted(text: &str) -> Vec<Hint> {
    let hint = |(key, label): (&str, &str)| {
        (key.to_owned(), label.to_owned(), if key == "Esc" { 2 } else { 1 })
    };
    text.split("  ").filter_map(|part| part.trim().split_once(' ')).map(hint).collect()
}

pub fn footer(pen: &mut Pen, app: &App) {
    let mut hints = match (&app.job, &app.overlay) {
        (Some(_), _) => parted(&t!(app.lang, "footer-job")),
        (_, Some(overlay)) => overlay_hints(app, overlay),
        _ => bench_hints(app),
    };
    let width = |hints: &[Hint]| {
        hints.iter().map(|(key, label, _)| pen.measure(key) + pen.measure(label) + 3).sum::<usize>()
    };
    while width(&hints) > pen.width() + 1
        && let Some(least) = (0..hints.len()).min_by_key(|&index| hints[index].2)
    {
        hints.remove(least);
    }
    hints.iter().fold(1, |x, (key, label, _)| {
        let x = pen.put(x, 0, key, KEY);
        pen.put(x + 1, 0, label, PLAIN) + 2
    });
}
