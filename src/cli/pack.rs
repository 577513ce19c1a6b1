//! `pack`: start a pack, check it, and make what is handed out.

use super::pack_operand::{output_option, pack_operand, path};
use super::shell::{CommandResult, Shell};
use super::usage::{flag, operand, text};
use crate::classroom::{Edition, ReferenceSummary, publish, safe_stem};
use crate::course;
use crate::exercise::pack::{PackError, PackFiles, SCHEMA, ValidationLevel, read_pack};
use crate::exercise::{Exercise, Pack};
use crate::i18n::{Lang, t};
use crate::notation::word::visible;
use crate::platform::disk::write_file;
use crate::report;
use clap::{ArgMatches, Command};
use serde_json::{Value, json};
use std::path::Path;

pub fn command(lang: Lang) -> Command {
    let on_pack = |name, about: String| Command::new(name).about(about).arg(pack_operand(lang));
    let output = || output_option(t!(lang, "help-output"));
    Command::new("pack").about(t!(lang, "help-pack")).arg_required_else_help(true).subcommands([
        Command::new("new")
            .about(t!(lang, "help-pack-new"))
            .arg(operand("DIR", t!(lang, "help-pack-folder"))),
        on_pack("check", t!(lang, "help-pack-check")),
        on_pack("publish", t!(lang, "help-pack-publish"))
            .args([flag("exam", t!(lang, "help-pack-exam")), output()]),
        on_pack("sheet", t!(lang, "help-pack-sheet"))
            .args([flag("solutions", t!(lang, "help-pack-solutions")), output()]),
        Command::new("schema").about(t!(lang, "help-pack-schema")),
    ])
}

pub fn run(shell: &Shell, matches: &ArgMatches) -> CommandResult {
    match matches.subcommand() {
        Some(("new", matches)) => new(shell, text(matches, "DIR").as_ref()),
        Some(("check", matches)) => check(shell, &shell.origin(matches)?),
        Some(("publish", matches)) => hand_out(shell, matches),
        Some(("sheet", matches)) => sheet(shell, matches),
        Some(_) => shell.emit(SCHEMA).map(|()| true),
        None => Err(shell.failure(&t!(shell.lang, "usage-missing", argument = "COMMAND"))),
    }
}

fn new(shell: &Shell, folder: &Path) -> CommandResult {
    let failure = |error| shell.io_failure(folder, &error);
    let shown = folder.display().to_string();
    std::fs::create_dir_all(folder).map_err(failure)?;
    // Any TOML file there would be overwritten, or be read as a part of the new pack.
    let is_toml = |name: &Path| name.extension().is_some_and(|e| e.eq_ignore_ascii_case("toml"));
    if folder.read_dir().map_err(failure)?.flatten().any(|entry| is_toml(&entry.path())) {
        return Err(shell.failure(&t!(shell.lang, "author-folder-taken", path = shown)));
    }
    let whole = folder.canonicalize().map_err(failure)?;
    let id = safe_stem(&whole.file_name().unwrap_or_default().to_string_lossy());
    let files =
        [("pack.toml", &*course::pack_template(shell.lang, &id)), ("pack.schema.json", SCHEMA)];
    for (name, content) in files {
        write_file(&folder.join(name), content.as_bytes()).map_err(failure)?;
    }
    if shell.json {
        return shell.emit_json(&json!({ "pack": id, "path": shown })).map(|()| true);
    }
    shell.say(&t!(shell.lang, "author-created", id = id, path = shown)).map(|()| true)
}

fn fault_json(fault: &PackError) -> Value {
    json!({
        "severity": if fault.kind.is_warning() { "warning" } else { "error" },
        "fault": json!(fault.kind)["pack"],
        "file": fault.file,
        "line": fault.place.as_ref().map(|place| place.line),
        "message": Lang::En.say(&fault.kind),
    })
}

fn exercise_json(exercise: &Exercise) -> Value {
    json!({
        "id": exercise.name(),
        "kind": exercise.kind.name,
        "points": exercise.points,
        "language": ReferenceSummary::of(exercise),
    })
}

fn listing(lang: Lang, pack: &Pack) -> String {
    let width =
        pack.exercises.iter().map(|exercise| exercise.id.chars().count()).max().unwrap_or(0);
    let list = |words: &[String]| match words {
        [] => "∅".to_owned(),
        _ => words.iter().map(|word| visible(word)).collect::<Vec<_>>().join(", "),
    };
    let mut lines = Vec::new();
    for exercise in &pack.exercises {
        let (id, kind, title) = (&exercise.id, exercise.kind.name, lang.say(&exercise.title));
        lines.push(format!("{id:width$}  {title} ({kind})"));
        if let Some(ReferenceSummary { states, complete_states, accepted, rejected }) =
            ReferenceSummary::of(exercise)
        {
            let facts = [
                t!(lang, "author-size", states = states, complete = complete_states),
                t!(lang, "author-accepted", words = list(&accepted)),
                t!(lang, "author-rejected", words = list(&rejected)),
            ];
            lines.extend(facts.map(|fact| format!("{:width$}    {fact}", "")));
        }
    }
    let points: f64 = pack.exercises.iter().map(|exercise| exercise.points).sum();
    let sound =
        t!(lang, "author-sound", id = pack.id, count = pack.exercises.len(), points = points);
    format!("{}\n\n{sound}", lines.join("\n"))
}

fn check(shell: &Shell, origin: &PackFiles) -> CommandResult {
    let reading = read_pack(origin, ValidationLevel::Audit);
    if !reading.errors.is_empty() {
        shell.warn(&shell.faults(&reading.errors).0);
    }
    let errors = reading.errors.iter().filter(|fault| !fault.kind.is_warning()).count();
    let exercises = reading.pack.iter().flat_map(|pack| &pack.exercises);
    match &reading.pack {
        _ if shell.json => shell.emit_json(&json!({
            "sound": reading.pack.is_some(),
            "faults": reading.errors.iter().map(fault_json).collect::<Vec<_>>(),
            "exercises": exercises.map(|exercise| exercise_json(exercise)).collect::<Vec<_>>(),
        })),
        Some(pack) => shell.say(&listing(shell.lang, pack)),
        None => shell.say(&format!("\n{}", t!(shell.lang, "author-unsound", count = errors))),
    }?;
    Ok(reading.pack.is_some())
}

fn hand_out(shell: &Shell, matches: &ArgMatches) -> CommandResult {
    let origin = shell.origin(matches)?;
    let pack = shell.pack(&origin, ValidationLevel::Audit)?;
    let edition = if matches.get_flag("exam") { Edition::Exam } else { Edition::Whole };
    let text = publish(&origin, &pack, edition)
        .map_err(|error| shell.failure(&t!(shell.lang, "pack-syntax", detail = error.message())))?;
    // What a whole class is about to open is opened here first.
    shell.pack(&PackFiles::of_text(&pack.id, text.clone()), ValidationLevel::Load)?;
    shell.deliver(path(matches, "output"), &text, &origin)?;
    if edition == Edition::Whole && !pack.exam {
        shell.warn(&t!(shell.lang, "author-holds-answers"));
    }
    Ok(true)
}

fn sheet(shell: &Shell, matches: &ArgMatches) -> CommandResult {
    let origin = shell.origin(matches)?;
    let (pack, solutions) =
        (shell.pack(&origin, ValidationLevel::Load)?, matches.get_flag("solutions"));
    if solutions && pack.exam {
        return Err(shell.failure(&t!(shell.lang, "author-exam-has-no-answers", id = pack.id)));
    }
    let page = report::worksheet(shell.lang, &pack, solutions);
    shell.deliver(path(matches, "output"), &page, &origin).map(|()| true)
}
