//! `grade`: marks a class's hand-ins, and writes the gradebook, the notes and the report.

use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::pack_operand::{pack_files, pack_operand, valid_pack, write_outside_pack};
use super::usage::{flag, operand, output_option, path, path_option};
use crate::classroom::{
    ClassSubmissions, Grades, KeepAnswers, Owners, ReadFailure, distinct_stems,
};
use crate::exercise::Pack;
use crate::exercise::pack::{PackFiles, ValidationLevel};
use crate::i18n::{Lang, t};
use crate::platform::disk;
use crate::report;
use crate::report::{Severity, grades_json};
use clap::{ArgMatches, Command, value_parser};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use std::io::{IsTerminal, stdout};
use std::path::{Path, PathBuf};

/// As much as the main thread has, so that an answer is judged here as `check` judges it.
const STACK_BYTES: usize = 8 << 20;

pub fn command(lang: Lang) -> Command {
    Command::new("grade").about(t!(lang, "help-grade")).args([
        pack_operand(lang),
        operand("HANDINS", t!(lang, "help-grade-handins")).value_parser(value_parser!(PathBuf)),
        output_option(t!(lang, "help-output")),
        path_option("feedback", "DIR", t!(lang, "help-grade-feedback")),
        path_option("report", "FILE", t!(lang, "help-grade-report")),
        flag("gradescope", t!(lang, "help-grade-gradescope")),
    ])
}

fn gather(
    globals: &Globals,
    pack: &Pack,
    root: &Path,
    owners: Owners,
) -> Result<ClassSubmissions, Failure> {
    ClassSubmissions::gather(pack, root, owners).map_err(|failure| match failure {
        ReadFailure::Io(error) => Failure::file(root, error),
        ReadFailure::Zip(cause) => {
            let (lang, name) = (globals.lang, root.display().to_string());
            Failure::Message(report::located(lang, Severity::Error, &name, &lang.say(&cause), None))
        }
    })
}

/// It draws nothing unless standard error is a terminal.
fn progress_bar(globals: &Globals, students: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} [{wide_bar}] {pos}/{len}");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
    let label =
        globals.output.terminal_charset().safe(&t!(globals.lang, "class-grading")).into_owned();
    ProgressBar::new(students as u64).with_style(style).with_message(label)
}

fn write_notes(
    globals: &Globals,
    grades: &Grades,
    folder: &Path,
    pack: &PackFiles,
) -> Result<(), Failure> {
    std::fs::create_dir_all(folder).map_err(|error| Failure::file(folder, error))?;
    disk::remove_abandoned_files(folder);
    let stems = distinct_stems(grades.students.iter().map(|student| student.name.as_str()));
    grades.students.par_iter().zip(stems).try_for_each(|(student, stem)| {
        let file = folder.join(stem + ".txt");
        write_outside_pack(
            globals,
            Some(&file),
            &report::student_note(globals.lang, grades, student),
            pack,
        )
    })
}

fn write_grades(
    globals: &Globals,
    grades: &Grades,
    matches: &ArgMatches,
    pack: &PackFiles,
) -> Result<(), Failure> {
    let to = path(matches, "output").filter(|path| path.as_os_str() != "-");
    let on_terminal = to.is_none() && stdout().is_terminal();
    let content = match grades.students.first() {
        Some(student) if matches.get_flag("gradescope") => {
            format!("{}\n", report::gradescope(globals.lang, grades.pack, student))
        }
        _ if globals.json && on_terminal => return globals.output.print_json(&grades_json(grades)),
        _ if globals.json => {
            serde_json::to_string(&grades_json(grades)).map_err(Failure::unexpected)? + "\n"
        }
        _ if on_terminal => report::gradebook(globals.lang, grades),
        // Without a byte-order mark, spreadsheets read the file in a code page.
        _ => format!("\u{feff}{}", report::gradebook(globals.lang, grades)),
    };
    write_outside_pack(globals, to, &content, pack)
}

pub fn run(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let (files, lang) = (pack_files(globals, matches)?, globals.lang);
    let pack = valid_pack(&files, ValidationLevel::Load)?;
    if pack.exam {
        return Err(Failure::Error(t!(lang, "author-exam-has-no-answers", id = pack.id)));
    }
    rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build_global().ok();
    let root = path(matches, "HANDINS").unwrap_or(Path::new("."));
    let owners = if matches.get_flag("gradescope") { Owners::OneStudent } else { Owners::Class };
    let class = gather(globals, &pack, root, owners)?;

    let report = path(matches, "report");
    let keep = if report.is_some() { KeepAnswers::WithText } else { KeepAnswers::ReportOnly };
    let bar = progress_bar(globals, class.student_count());
    let grades = Grades::of(class, &pack, &globals.limit, keep, || bar.inc(1));
    bar.finish_and_clear();

    let flags = report::flag_lines(lang, &grades);
    let review = (!flags.is_empty()).then(|| {
        format!("{}\n  {}", t!(lang, "class-review", count = flags.len()), flags.join("\n  "))
    });
    if grades.students.is_empty() {
        review.inspect(|review| globals.output.warn(review));
        return Err(Failure::Error(t!(lang, "class-nobody", path = root.display().to_string())));
    }
    write_grades(globals, &grades, matches, &files)?;
    review.inspect(|review| globals.output.warn(review));
    if let Some(folder) = path(matches, "feedback") {
        write_notes(globals, &grades, folder, &files)?;
    }
    if report.is_some() {
        write_outside_pack(
            globals,
            report,
            &report::class_report(lang, &grades, &globals.limit),
            &files,
        )?;
    }
    globals.output.warn(&report::class_summary(lang, &grades));
    Ok(true)
}
