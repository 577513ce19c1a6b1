//! The header, and the footer with the keys that matter most just now.

use crate::i18n::t;
use crate::progress::Status;
use crate::tui::action::{Action, key_name};
use crate::tui::app::App;
use crate::tui::overlay::Overlay;
use crate::tui::pane::Pane;
use crate::tui::widgets::Canvas;
use crate::tui::widgets::styles::*;
use crate::tui::workspace::{SaveTarget, Subject};
use ratatui::style::Style;

/// What stands at the right of the header: the automaton's class, "solved", and the place in the pack.
fn header_labels(app: &App) -> Vec<(String, Style)> {
    let (workspace, mut labels) = (app.shown(), Vec::new());
    if let Some(badge) = workspace.editor.as_document().and_then(|editor| editor.badge(app.lang)) {
        labels.push((badge, PLAIN));
    }
    if workspace.is_model_answer {
        labels.push((t!(app.lang, "title-solution"), ACCENT));
    } else if workspace.status == Status::Solved {
        labels.push((t!(app.lang, "header-solved"), GOOD));
    }
    if let (Some(pack), Some(open)) = (app.pack(), workspace.exercise())
        && let Some(index) = pack.exercises.iter().position(|exercise| exercise.id == open.id)
    {
        labels.push((format!("{}/{}", index + 1, pack.exercises.len()), DIM));
    }
    labels
}

pub fn header(canvas: &mut Canvas, app: &App) {
    let (lang, workspace) = (app.lang, &app.workspace);
    if let Some(Overlay::List(_)) = app.overlay {
        let x = canvas.put(0, 0, " ateq ", ACCENT);
        canvas.put(x + 1, 0, &t!(lang, "header-tagline"), PLAIN);
        return;
    }
    if let Some(Overlay::Steps(viewer)) = &app.overlay {
        let x = canvas.put(0, 0, " ateq ", ACCENT) + 1;
        canvas.put(x, 0, &canvas.shorten(&viewer.title, canvas.width().saturating_sub(x)), BOLD);
        return;
    }
    let (name, title) = match (&workspace.subject, &workspace.save_target) {
        (Subject::Exercise(exercise), _) => (exercise.name(), lang.say(&exercise.title)),
        (Subject::Lesson(lesson, exercise), _) => (exercise.pack.clone(), lang.say(&lesson.title)),
        (_, SaveTarget::File(file)) => (
            file.path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            String::new(),
        ),
        _ => (String::new(), t!(lang, "header-workbench")),
    };
    let labels = if canvas.width() >= 50 { header_labels(app) } else { Vec::new() };
    let labels_width: usize = labels.iter().map(|(text, _)| canvas.measure(text) + 2).sum();
    let start = canvas.width().saturating_sub(labels_width);
    let mut x = start + 1;
    for (text, style) in &labels {
        x = canvas.put(x, 0, text, *style) + 2;
    }
    let x = canvas.part(0, 0, start, 1).put(0, 0, " ateq ", ACCENT);
    let x =
        canvas.part(0, 0, start, 1).put(x + 1, 0, &name, DIM) + if name.is_empty() { 0 } else { 2 };
    if x + 1 < start {
        canvas.put(x, 0, &canvas.shorten(&title, start - x - 1), BOLD);
    }
}

struct KeyHint {
    key: String,
    label: String,
    /// The lowest is dropped first when they do not all fit.
    priority: u8,
}

fn command_hints(app: &App) -> Vec<KeyHint> {
    let mut hints: Vec<KeyHint> = Vec::new();
    let mut taken_keys = Vec::new();
    for command in app.commands() {
        let (keys, priority) = (app.active_keys(&command), app.footer_priority(&command));
        let Some(&key) = keys.first() else { continue };
        let is_taken = taken_keys.contains(&key);
        taken_keys.extend(keys);
        if is_taken || priority == 0 {
            continue;
        }
        let label = if command.action() == Some(&Action::Leave)
            && app.takes_text()
            && !app.workspace.zoomed
        {
            t!(app.lang, "footer-leave-text")
        } else {
            t!(app.lang, "footer-label", name = command.name)
        };
        match hints.last_mut() {
            Some(last) if last.label == label => last.key += &format!("/{}", key_name(key)),
            _ => hints.push(KeyHint { key: key_name(key), label, priority }),
        }
    }
    hints
}

fn overlay_hints(app: &App, overlay: &Overlay) -> Vec<KeyHint> {
    let lang = app.lang;
    let text = match overlay {
        Overlay::Menu(_) | Overlay::List(_) => t!(lang, "footer-search"),
        Overlay::Prompt(_) => t!(lang, "footer-prompt"),
        Overlay::Game(_) => t!(lang, "footer-game"),
        Overlay::Confirm(_) => t!(lang, "footer-confirm"),
        Overlay::Page(page) => t!(lang, "footer-page", offer = page.offered_answer.is_some()),
        Overlay::AnswerText(_) => t!(lang, "footer-answer-text"),
        Overlay::Justification(_) => t!(lang, "justification-footer"),
        Overlay::Steps(viewer) => t!(lang, "footer-steps", offer = viewer.offers_result),
        Overlay::ModelAnswer { model, .. } => {
            let parts = model.next_part_command().is_some();
            t!(lang, "footer-model", on_tape = model.focus == Pane::Tape, parts = parts)
        }
    };
    parse_hints(&text)
}

/// In a footer's message, two spaces separate the hints, and the first word of each is its key.
fn parse_hints(text: &str) -> Vec<KeyHint> {
    let hint = |(key, label): (&str, &str)| KeyHint {
        key: key.to_owned(),
        label: label.to_owned(),
        priority: match key {
            "Esc" => 3,
            "Enter" | "←/→" | "Tab" => 2,
            _ => 1,
        },
    };
    text.split("  ").filter_map(|part| part.trim().split_once(' ')).map(hint).collect()
}

pub fn footer(canvas: &mut Canvas, app: &App) {
    let mut hints = match (&app.job, &app.overlay) {
        (Some(_), _) => parse_hints(&t!(app.lang, "footer-job")),
        (_, Some(overlay)) => overlay_hints(app, overlay),
        _ => command_hints(app),
    };
    let width = |hint: &KeyHint| canvas.measure(&hint.key) + canvas.measure(&hint.label) + 3;
    while hints.iter().map(width).sum::<usize>() > canvas.width() + 1
        && let Some(lowest) = (0..hints.len()).min_by_key(|&index| hints[index].priority)
    {
        hints.remove(lowest);
    }
    let mut x = 1;
    for hint in hints {
        x = canvas.put(x, 0, &hint.key, ACCENT) + 1;
        x = canvas.put(x, 0, &hint.label, PLAIN) + 2;
    }
}
