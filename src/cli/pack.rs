//! `pack`: start a pack, check it, and make what is handed out.

use super::failure::{CommandResult, Failure, pack_errors};
use super::globals::Globals;
use super::library::is_toml;
use super::pack_operand::{pack_files, pack_operand, valid_pack, write_outside_pack};
use super::usage::{flag, operand, output_option, path, text};
use crate::classroom::{Edition, ReferenceSummary, publish, safe_stem};
use crate::course;
use crate::exercise::pack::{
    PackError, PackErrorKind, PackFiles, PackReading, SCHEMA, ValidationLevel, read_pack,
};
use crate::exercise::{Exercise, Pack, Variant};
use crate::i18n::{Lang, t};
use crate::notation::word::visible;
use crate::platform::disk::write_file;
use crate::report;
use clap::{ArgMatches, Command};
use serde_json::{Value, json};
use std::path::Path;
use std::sync::Arc;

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

pub fn run(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    match matches.subcommand() {
        Some(("new", matches)) => new(globals, text(matches, "DIR").as_ref()),
        Some(("check", matches)) => check(globals, matches),
        Some(("publish", matches)) => publish_pack(globals, matches),
        Some(("sheet", matches)) => sheet(globals, matches),
        Some(_) => globals.output.print_content(SCHEMA).map(|()| true),
        None => Err(Failure::Error(t!(globals.lang, "usage-missing", argument = "COMMAND"))),
    }
}

fn new(globals: &Globals, folder: &Path) -> CommandResult {
    let failure = |error| Failure::file(folder, error);
    let shown = folder.display().to_string();
    std::fs::create_dir_all(folder).map_err(failure)?;
    // Any TOML file there would be overwritten, or be read as a part of the new pack.
    if folder.read_dir().map_err(failure)?.flatten().any(|entry| is_toml(&entry.path())) {
        return Err(Failure::Error(t!(globals.lang, "author-folder-taken", path = shown)));
    }
    let whole = folder.canonicalize().map_err(failure)?;
    let id = safe_stem(&whole.file_name().unwrap_or_default().to_string_lossy());
    let files =
        [("pack.toml", &*course::pack_template(globals.lang, &id)), ("pack.schema.json", SCHEMA)];
    for (name, content) in files {
        write_file(&folder.join(name), content.as_bytes()).map_err(failure)?;
    }
    if globals.json {
        return globals.output.print_json(&json!({ "pack": id, "path": shown })).map(|()| true);
    }
    globals
        .output
        .print_line(&t!(globals.lang, "author-created", id = id, path = shown))
        .map(|()| true)
}

fn error_json(error: &PackError) -> Value {
    json!({
        "severity": if error.kind.is_warning() { "warning" } else { "error" },
        "fault": json!(error.kind)["pack"],
        "file": error.file,
        "line": error.place.as_ref().map(|place| place.line),
        "message": Lang::En.say(&error.kind),
        "variant": error.variant,
    })
}

fn exercise_json((exercise, variants): (&Arc<Exercise>, &Vec<Arc<Exercise>>)) -> Value {
    let mut json = json!({
        "id": exercise.name(),
        "kind": exercise.kind.name,
        "points": exercise.points,
        "language": if variants.is_empty() { ReferenceSummary::of(exercise) } else { None },
    });
    if !variants.is_empty() {
        let each = variants.iter().filter_map(|variant| {
            let mut json = report::variant_json(variant)?;
            json["language"] = json!(ReferenceSummary::of(variant));
            Some(json)
        });
        json["variants"] = each.collect();
    }
    json
}

/// What the exercise's reference really asks, a line each.
fn facts(lang: Lang, exercise: &Exercise) -> Vec<String> {
    let Some(summary) = ReferenceSummary::of(exercise) else { return Vec::new() };
    let list = |words: &[String]| match words {
        [] => "∅".to_owned(),
        _ => words.iter().map(|word| visible(word)).collect::<Vec<_>>().join(", "),
    };
    vec![
        t!(lang, "author-size", states = summary.states, complete = summary.complete_states),
        t!(lang, "author-accepted", words = list(&summary.accepted)),
        t!(lang, "author-rejected", words = list(&summary.rejected)),
    ]
}

fn facts_by_variant(lang: Lang, variants: &[Arc<Exercise>]) -> Vec<String> {
    let mut lines = vec![t!(lang, "variant-count", count = variants.len())];
    for exercise in variants {
        lines.extend(exercise.variant.as_ref().map(Variant::label));
        lines.extend(facts(lang, exercise).iter().map(|fact| format!("  {fact}")));
    }
    lines
}

fn listing(lang: Lang, pack: &Pack) -> String {
    let width =
        pack.exercises.iter().map(|exercise| exercise.id.chars().count()).max().unwrap_or(0);
    let mut lines = Vec::new();
    for (exercise, variants) in pack.exercises.iter().zip(&pack.variants) {
        let (id, kind, title) = (&exercise.id, exercise.kind.name, lang.say(&exercise.title));
        lines.push(format!("{id:width$}  {title} ({kind})"));
        let facts = if variants.is_empty() {
            facts(lang, exercise)
        } else {
            facts_by_variant(lang, variants)
        };
        lines.extend(facts.iter().map(|fact| format!("{:width$}    {fact}", "")));
    }
    let points: f64 = pack.exercises.iter().map(|exercise| exercise.points).sum();
    let sound =
        t!(lang, "author-sound", id = pack.id, count = pack.exercises.len(), points = points);
    format!("{}\n\n{sound}", lines.join("\n"))
}

fn check(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let reading = match pack_files(globals, matches) {
        Ok(files) => read_pack(&files, ValidationLevel::Audit),
        // A file that is there, but is no text, is a fault of the pack like any other.
        Err(Failure::Pack(errors)) if matches!(errors[0].kind, PackErrorKind::Notation { .. }) => {
            PackReading { pack: None, errors }
        }
        Err(failure) => return Err(failure),
    };
    if !reading.errors.is_empty() {
        globals.output.warn(&pack_errors(globals.lang, &reading.errors));
    }
    let errors = reading.errors.iter().filter(|error| !error.kind.is_warning()).count();
    let exercises = reading.pack.iter().flat_map(|pack| pack.exercises.iter().zip(&pack.variants));
    match &reading.pack {
        _ if globals.json => globals.output.print_json(&json!({
            "sound": reading.pack.is_some(),
            "faults": reading.errors.iter().map(error_json).collect::<Vec<_>>(),
            "exercises": exercises.map(exercise_json).collect::<Vec<_>>(),
        })),
        Some(pack) => globals.output.print_line(&listing(globals.lang, pack)),
        None => globals
            .output
            .print_line(&format!("\n{}", t!(globals.lang, "author-unsound", count = errors))),
    }?;
    Ok(reading.pack.is_some())
}

fn publish_pack(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let files = pack_files(globals, matches)?;
    let pack = valid_pack(&files, ValidationLevel::Audit)?;
    let edition = if matches.get_flag("exam") { Edition::Exam } else { Edition::Whole };
    let text = publish(&files, &pack, edition).map_err(|error| {
        Failure::Error(t!(globals.lang, "pack-syntax", detail = error.message()))
    })?;
    // What a whole class is about to open is opened here first.
    valid_pack(&PackFiles::of_text(&pack.id, text.clone()), ValidationLevel::Load)?;
    write_outside_pack(globals, path(matches, "output"), &text, &files)?;
    if edition == Edition::Whole && !pack.exam {
        globals.output.warn(&t!(globals.lang, "author-holds-answers"));
    }
    Ok(true)
}

fn sheet(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let files = pack_files(globals, matches)?;
    let (mut pack, solutions) =
        (valid_pack(&files, ValidationLevel::Load)?, matches.get_flag("solutions"));
    if solutions && pack.exam {
        return Err(Failure::Error(t!(globals.lang, "author-exam-has-no-answers", id = pack.id)));
    }
    if pack.varies() || globals.student.is_some() {
        let no_name = || Failure::Error(t!(globals.lang, "variant-needs-name", id = pack.id));
        pack = pack.for_student(&globals.student_or_remembered().ok_or_else(no_name)?);
    }
    let page = report::worksheet(globals.lang, &pack, solutions);
    write_outside_pack(globals, path(matches, "output"), &page, &files).map(|()| true)
}
