//! `submit`: writes the file that a student hands in.

use super::pack_operand::{output_option, pack_operand, path};
use super::shell::{CommandResult, Failure, Shell};
use super::usage::{option, text};
use crate::classroom::HandIn;
use crate::exercise::pack::ValidationLevel;
use crate::i18n::{Lang, t};
use crate::platform::user;
use crate::progress::Store;
use clap::{ArgMatches, Command};
use serde_json::json;
use std::io::{IsTerminal, Write, stderr, stdin};
use std::path::PathBuf;

pub fn command(lang: Lang) -> Command {
    Command::new("submit").about(t!(lang, "help-submit")).args([
        pack_operand(lang),
        option("name", "NAME", t!(lang, "help-submit-name")),
        output_option(t!(lang, "help-submit-output")),
    ])
}

fn filled(name: &str) -> Option<String> {
    Some(name.trim().to_owned()).filter(|name| !name.is_empty())
}

fn ask(shell: &Shell) -> Option<String> {
    if !stdin().is_terminal() || !stderr().is_terminal() {
        return None;
    }
    write!(stderr(), "{} ", shell.terminal_charset().safe(&t!(shell.lang, "class-ask-name")))
        .ok()?;
    filled(&stdin().lines().next()?.ok()?)
}

/// A login name is not remembered, so that the student is asked when they can be.
fn student(shell: &Shell, store: &Store, given: &str) -> Result<String, Failure> {
    let remembered = || filled(&store.preferences().student?);
    if let Some(name) = filled(given).or_else(remembered).or_else(|| ask(shell)) {
        store.change_preferences(|preferences| preferences.student = Some(name.clone()));
        return Ok(name);
    }
    let login = user::login_name()
        .and_then(|name| filled(&name))
        .ok_or_else(|| shell.failure(&t!(shell.lang, "class-no-name")))?;
    shell.warn(&t!(shell.lang, "class-login-name", name = login));
    Ok(login)
}

/// "No" means that the file lacks saved work that could not be read.
pub fn run(shell: &Shell, matches: &ArgMatches) -> CommandResult {
    let (origin, store, lang) = (shell.origin(matches)?, Store::of_user(), shell.lang);
    let pack = shell.pack(&origin, ValidationLevel::Load)?;
    let hand_in = HandIn::collect(&pack, &store, &student(shell, &store, text(matches, "name"))?);
    let file = path(matches, "output").map_or_else(|| hand_in.file_name().into(), PathBuf::from);
    shell.deliver(Some(&file), &hand_in.text(), &origin)?;

    let HandIn { student, answers, unanswered, unreadable, malformed, .. } = hand_in;
    let (file, count, all) = (file.display().to_string(), answers.len(), pack.exercises.len());
    let mut lines =
        vec![t!(lang, "class-submitted", path = file, name = student, count = count, all = all)];
    lines.extend((!unanswered.is_empty()).then(|| t!(lang, "class-unanswered", ids = unanswered)));
    lines.extend((!malformed.is_empty()).then(|| t!(lang, "class-malformed", ids = malformed)));
    if file == "-" {
        shell.warn(&lines[1..].join("\n"));
    } else if shell.json {
        shell.emit_json(&json!({
            "file": file,
            "student": student,
            "answered": answers.iter().map(|(id, _)| id).collect::<Vec<_>>(),
            "unanswered": unanswered,
            "unreadable": unreadable,
            "malformed": malformed,
        }))?;
    } else {
        shell.say(&lines.join("\n"))?;
    }
    if !unreadable.is_empty() {
        let folder = store.root().display().to_string();
        shell.warn(&t!(lang, "class-work-lost", ids = unreadable, path = folder));
    }
    Ok(unreadable.is_empty())
}
