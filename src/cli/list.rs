//! `list` and `show`: the exercises.

use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::library::{load_library, own_exercise};
use super::usage::{flag, operand, text};
use crate::exercise::{Exercise, Shape};
use crate::i18n::{Lang, t};
use crate::progress::Store;
use crate::report;
use clap::{ArgMatches, Command};
use serde_json::json;

pub fn list_command(lang: Lang) -> Command {
    Command::new("list").about(t!(lang, "help-list"))
}

pub fn list(globals: &Globals, _: &ArgMatches) -> CommandResult {
    let (library, store, lang) = (load_library(globals)?, Store::of_user(), globals.lang);
    if globals.json {
        let entry = |exercise: &std::sync::Arc<Exercise>| {
            json!({
                "id": exercise.name(),
                "kind": exercise.kind.name,
                "title": exercise.title.first(),
                "status": store.status(exercise),
            })
        };
        return globals
            .output
            .print_json(&library.exercises().map(entry).collect::<Vec<_>>())
            .map(|()| true);
    }
    let mut lines = Vec::new();
    for pack in library.packs() {
        let widest = |text: fn(&Exercise) -> String| {
            pack.exercises.iter().map(|exercise| text(exercise).chars().count()).max().unwrap_or(0)
        };
        let (names, kinds) = (widest(Exercise::name), widest(|exercise| exercise.kind.name.into()));
        lines.push(format!("\n{}", lang.say(&pack.title)));
        for exercise in &pack.exercises {
            let mark = t!(lang, "status-mark", status = store.status(exercise));
            lines.push(format!(
                " {mark} {:names$}  {:kinds$}  {}",
                exercise.name(),
                exercise.kind.name,
                lang.say(&exercise.title)
            ));
        }
    }
    globals.output.print_line(lines.join("\n").trim_start()).map(|()| true)
}

pub fn show_command(lang: Lang) -> Command {
    Command::new("show")
        .about(t!(lang, "help-show"))
        .arg(operand("EXERCISE", t!(lang, "help-exercise")))
        .arg(flag("solution", t!(lang, "help-solution")))
}

pub fn show(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let exercise = own_exercise(globals, text(matches, "EXERCISE"))?;
    let lang = globals.lang;
    let solution = || exercise.solution().ok_or_else(|| Failure::Error(t!(lang, "no-solution")));
    let solution = matches.get_flag("solution").then(solution).transpose()?;
    match solution {
        _ if globals.json => globals.output.print_json(&json!({
            "id": exercise.name(),
            "kind": exercise.kind.name,
            "title": exercise.title.first(),
            "prompt": exercise.prompt.first(),
            "alphabet": exercise.alphabet.names(),
            "starter": exercise.starter(),
            "solution": solution,
            "justify": exercise.justify,
            "variant": report::variant_json(&exercise),
        })),
        // Steps and options are named by their ids alone, so each gets its text as a comment.
        Some(solution) => globals.output.print_content(&match exercise.shape() {
            Shape::Picks(picks) => {
                let line = |index: usize| {
                    format!(
                        "{}  # {}\n",
                        picks.items[index].id,
                        lang.say(&picks.items[index].text).replace('\n', " ")
                    )
                };
                picks.read_each(&solution).flatten().map(line).collect()
            }
            _ => format!("{}\n", solution.trim_end()),
        }),
        None => {
            let (layout, starter) = (globals.output.layout(), report::starter(lang, &exercise));
            let mut parts = vec![report::task_on(lang, layout, &exercise)];
            parts.extend(report::reference(lang, layout, &exercise));
            if !starter.trim_end().is_empty() {
                parts.push(format!("{}\n{}", t!(lang, "cli-starter"), starter.trim_end()));
            }
            globals.output.print_line(&parts.join("\n\n"))
        }
    }
    .map(|()| true)
}
