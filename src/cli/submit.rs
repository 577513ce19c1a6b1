//! `submit`: writes the file that a student hands in.

use super::failure::{CommandResult, Failure};
use super::globals::{Globals, non_blank};
use super::pack_operand::{pack_files, pack_operand, valid_pack, write_outside_pack};
use super::usage::{flag, option, output_option, path, text};
use crate::classroom::HandIn;
use crate::exercise::Pack;
use crate::exercise::pack::ValidationLevel;
use crate::i18n::{Lang, t};
use crate::platform::user;
use crate::progress::Store;
use clap::{ArgMatches, Command};
use serde_json::json;
use std::io::{IsTerminal, Write, stderr, stdin};
use std::path::{Path, PathBuf};

pub fn command(lang: Lang) -> Command {
    Command::new("submit").about(t!(lang, "help-submit")).args([
        pack_operand(lang),
        option("name", "NAME", t!(lang, "help-submit-name")),
        output_option(t!(lang, "help-submit-output")),
        flag("force", t!(lang, "help-submit-force")),
    ])
}

/// `None` for no answer, or no terminal to ask at.
fn ask(globals: &Globals, question: &str) -> Option<String> {
    if !stdin().is_terminal() || !stderr().is_terminal() {
        return None;
    }
    write!(stderr(), "{} ", globals.output.terminal_charset().safe(question)).ok()?;
    non_blank(&stdin().lines().next()?.ok()?)
}

/// A login name is not remembered, so that the student is asked when they can be.
fn student_name(globals: &Globals, store: &Store, given: &str) -> Result<String, Failure> {
    let remembered = || globals.student_or_remembered();
    let asked = || ask(globals, &t!(globals.lang, "class-ask-name"));
    if let Some(name) = non_blank(given).or_else(remembered).or_else(asked) {
        store.change_preferences(|preferences| preferences.student = Some(name.clone()));
        return Ok(name);
    }
    let login = user::login_name()
        .and_then(|name| non_blank(&name))
        .ok_or_else(|| Failure::Error(t!(globals.lang, "class-no-name")))?;
    globals.output.warn(&t!(globals.lang, "class-login-name", name = login));
    Ok(login)
}

fn check_outside_saved_work(
    globals: &Globals,
    file: &Path,
    store: &Store,
    pack: &Pack,
) -> Result<(), Failure> {
    let Ok(real) = file.canonicalize() else { return Ok(()) };
    let work = pack.exercises.iter().map(|exercise| store.work_file(exercise).path().to_owned());
    let mut read = work.chain([store.preferences_path()]);
    if read.any(|path| path.canonicalize().is_ok_and(|path| path == real)) {
        let path = file.display().to_string();
        return Err(Failure::Error(t!(globals.lang, "class-over-saved-work", path = path)));
    }
    Ok(())
}

/// On another computer, or with another `ATEQ_HOME`, there is less saved work than was handed in.
fn confirm_lost_answers(globals: &Globals, file: &Path, hand_in: &HandIn) -> Result<(), Failure> {
    let (lang, ids) = (globals.lang, hand_in.would_lose(file));
    if ids.is_empty() {
        return Ok(());
    }
    let loss = t!(lang, "class-would-lose", path = file.display().to_string(), ids = ids);
    let answer = ask(globals, &format!("{loss}\n{}", t!(lang, "class-ask-replace")));
    match answer.map(|answer| answer.to_lowercase()).as_deref() {
        Some("y" | "yes" | "s" | "sim") => Ok(()),
        Some(_) => Err(Failure::Error(t!(lang, "class-not-replaced"))),
        None => Err(Failure::Error(format!("{loss} {}", t!(lang, "class-not-replaced")))),
    }
}

/// "No" means that the file lacks saved work that could not be read.
pub fn run(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let (files, store, lang) = (pack_files(globals, matches)?, Store::of_user(), globals.lang);
    let pack = valid_pack(&files, ValidationLevel::Load)?;
    let hand_in =
        HandIn::collect(&pack, &store, &student_name(globals, &store, text(matches, "name"))?);
    let file = path(matches, "output").map_or_else(|| hand_in.file_name().into(), PathBuf::from);
    check_outside_saved_work(globals, &file, &store, &pack)?;
    if !matches.get_flag("force") {
        confirm_lost_answers(globals, &file, &hand_in)?;
    }
    write_outside_pack(globals, Some(&file), &hand_in.text(), &files)?;

    let HandIn {
        student,
        answers,
        unanswered,
        unreadable,
        malformed,
        other_variants,
        unjustified,
        ..
    } = hand_in;
    let (file, count, all) = (file.display().to_string(), answers.len(), pack.exercises.len());
    let mut lines =
        vec![t!(lang, "class-submitted", path = file, name = student, count = count, all = all)];
    lines.extend((!unanswered.is_empty()).then(|| t!(lang, "class-unanswered", ids = unanswered)));
    lines.extend((!malformed.is_empty()).then(|| t!(lang, "class-malformed", ids = malformed)));
    lines.extend(
        (!unjustified.is_empty()).then(|| t!(lang, "justification-missing", ids = unjustified)),
    );
    if !other_variants.is_empty() {
        lines.push(t!(lang, "variant-handed-in", ids = other_variants, name = student));
    }
    if file == "-" {
        globals.output.warn(&lines[1..].join("\n"));
    } else if globals.json {
        globals.output.print_json(&json!({
            "file": file,
            "student": student,
            "answered": answers.iter().map(|(id, _)| id).collect::<Vec<_>>(),
            "unanswered": unanswered,
            "unreadable": unreadable,
            "malformed": malformed,
            "unjustified": unjustified,
            "other_variants": other_variants,
        }))?;
    } else {
        globals.output.print_line(&lines.join("\n"))?;
    }
    if !unreadable.is_empty() {
        let folder = store.root().display().to_string();
        globals.output.warn(&t!(lang, "class-work-lost", ids = unreadable, path = folder));
    }
    Ok(unreadable.is_empty())
}
