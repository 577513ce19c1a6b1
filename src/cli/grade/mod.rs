//! `grade`: marks a class's hand-ins, and writes the gradebook, the notes and the report.

mod marks;
mod notes;
mod overwrite;

use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::pack_operand::{check_outside_pack, pack_files, pack_operand, valid_pack};
use super::usage::{flag, operand, option, output_option, path, path_option};
use crate::classroom::{
    ClassSubmissions, Gradebook, GradebookSummary, Grades, KeepAnswers, Owners, ReadFailure,
};
use crate::exercise::Pack;
use crate::exercise::pack::ValidationLevel;
use crate::i18n::{Lang, t};
use crate::notation::Cause;
use crate::platform::disk::write_file;
use crate::report::{self, Severity, grades_json};
use clap::{ArgMatches, Command, value_parser};
use indicatif::{ProgressBar, ProgressStyle};
use marks::Marks;
use notes::Notes;
use overwrite::OverwriteGuard;
use serde::Serialize;
use std::fs::File;
use std::io::{IsTerminal, Read, stdout};
use std::path::{Path, PathBuf};

const SHEET_MEGABYTES: u64 = 16;
/// As much as the main thread has, so that an answer is judged here as `check` judges it.
const STACK_BYTES: usize = 8 << 20;

pub fn command(lang: Lang) -> Command {
    Command::new("grade").about(t!(lang, "help-grade")).args([
        pack_operand(lang),
        operand("HANDINS", t!(lang, "help-grade-handins")).value_parser(value_parser!(PathBuf)),
        output_option(t!(lang, "help-output")),
        path_option("gradebook", "FILE", t!(lang, "help-grade-gradebook"))
            .conflicts_with("gradescope"),
        option("column", "TITLE", t!(lang, "help-grade-column")).requires("gradebook"),
        path_option("marks", "FILE", t!(lang, "help-grade-marks")),
        path_option("feedback", "DIR|ZIP", t!(lang, "help-grade-feedback")),
        path_option("report", "FILE", t!(lang, "help-grade-report")),
        flag("gradescope", t!(lang, "help-grade-gradescope")),
    ])
}

fn file_error(globals: &Globals, path: &Path, errors: &[impl Serialize]) -> Failure {
    let (lang, name) = (globals.lang, path.display().to_string());
    let line = |error| report::located(lang, Severity::Error, &name, &lang.say(error), None);
    Failure::Message(errors.iter().map(line).collect::<Vec<_>>().join("\n"))
}

fn read_sheet(globals: &Globals, path: &Path) -> Result<Vec<u8>, Failure> {
    let (mut bytes, most) = (Vec::new(), SHEET_MEGABYTES << 20);
    let read = File::open(path).and_then(|file| file.take(most + 1).read_to_end(&mut bytes));
    if read.map_err(|error| Failure::file(path, error))? as u64 > most {
        return Err(file_error(
            globals,
            path,
            &[Cause::FileTooLarge { megabytes: SHEET_MEGABYTES }],
        ));
    }
    Ok(bytes)
}

/// It draws nothing unless standard error is a terminal.
fn progress_bar(globals: &Globals, students: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} [{wide_bar}] {pos}/{len}");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
    let label =
        globals.output.terminal_charset().safe(&t!(globals.lang, "class-grading")).into_owned();
    ProgressBar::new(students as u64).with_style(style).with_message(label)
}

fn hand_ins(matches: &ArgMatches) -> &Path {
    path(matches, "HANDINS").unwrap_or(Path::new("."))
}

/// `None` for standard output.
fn output_file<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a Path> {
    path(matches, name).filter(|path| path.as_os_str() != "-")
}

fn write(globals: &Globals, to: Option<&Path>, content: &str) -> Result<(), Failure> {
    match to {
        Some(file) => write_file(file, content.as_bytes()).map_err(|it| Failure::file(file, it)),
        None => globals.output.print_content(content),
    }
}

fn grade_class<'a>(
    globals: &Globals,
    matches: &ArgMatches,
    pack: &'a Pack,
    ignored: &[PathBuf],
) -> Result<Grades<'a>, Failure> {
    rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build_global().ok();
    let root = hand_ins(matches);
    let owners = if matches.get_flag("gradescope") { Owners::OneStudent } else { Owners::Class };
    let mut class =
        ClassSubmissions::gather(pack, root, owners, ignored).map_err(|it| match it {
            ReadFailure::Io(error) => Failure::file(root, error),
            ReadFailure::Zip(cause) => file_error(globals, root, &[cause]),
        })?;
    if let (Owners::OneStudent, Some(student)) = (owners, &globals.student) {
        class.set_name(student);
    }
    let has_report = path(matches, "report").is_some();
    let keep = if has_report { KeepAnswers::WithText } else { KeepAnswers::ReportOnly };
    let bar = progress_bar(globals, class.student_count());
    let grades = Grades::of(class, pack, &globals.limit, keep, || bar.inc(1));
    bar.finish_and_clear();
    if grades.students.is_empty() {
        list_flags(globals, &grades);
        let path = root.display().to_string();
        return Err(Failure::Error(t!(globals.lang, "class-nobody", path = path)));
    }
    Ok(grades)
}

fn list_flags(globals: &Globals, grades: &Grades) {
    let flags = report::flag_lines(globals.lang, grades);
    if !flags.is_empty() {
        let heading = t!(globals.lang, "class-review", count = flags.len());
        globals.output.warn(&format!("{heading}\n  {}", flags.join("\n  ")));
    }
}

/// ateq's own gradebook, or the JSON that is asked for instead.
fn write_grades(globals: &Globals, matches: &ArgMatches, grades: &Grades) -> Result<(), Failure> {
    let to = output_file(matches, "output");
    let on_terminal = to.is_none() && stdout().is_terminal();
    let json = || grades_json(grades, None);
    let content = match grades.students.first() {
        Some(student) if matches.get_flag("gradescope") => {
            format!("{}\n", report::gradescope(globals.lang, grades.pack, student))
        }
        _ if globals.json && on_terminal => return globals.output.print_json(&json()),
        _ if globals.json => serde_json::to_string(&json()).map_err(Failure::unexpected)? + "\n",
        _ if on_terminal => report::gradebook(globals.lang, grades),
        // Without a byte-order mark, spreadsheets read the file in a code page.
        _ => format!("\u{feff}{}", report::gradebook(globals.lang, grades)),
    };
    write(globals, to, &content)
}

/// The sheet goes to `-o`, and the JSON, if it is asked for too, to standard output.
fn write_platform_sheet(
    globals: &Globals,
    matches: &ArgMatches,
    grades: &Grades,
    (sheet, summary): &(Gradebook, GradebookSummary),
) -> Result<(), Failure> {
    let to = output_file(matches, "output");
    match to {
        Some(file) => write_file(file, &sheet.bytes()).map_err(|it| Failure::file(file, it))?,
        None if globals.json => {}
        None if stdout().is_terminal() => {
            globals.output.print_content(&sheet.text().replace("\r\n", "\n"))?
        }
        None => globals.output.print_bytes(&sheet.bytes())?,
    }
    if globals.json {
        globals.output.print_json(&grades_json(grades, Some(summary)))?;
    }
    if to.is_none() && (globals.json || stdout().is_terminal()) {
        globals.output.warn(&t!(globals.lang, "class-sheet-not-saved"));
    }
    Ok(())
}

/// Everything is read and checked before the first file is written.
pub fn run(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let (files, lang) = (pack_files(globals, matches)?, globals.lang);
    let pack = valid_pack(&files, ValidationLevel::Load)?;
    if pack.exam {
        return Err(Failure::Error(t!(lang, "author-exam-has-no-answers", id = pack.id)));
    }
    let mut guard = OverwriteGuard::new(globals, &files, &pack, hand_ins(matches));
    let (mut sheet, mut marks) = (None, None);
    if let Some(file) = path(matches, "gradebook") {
        guard.reserve(file)?;
        let column = matches.get_one::<String>("column").map(String::as_str);
        let read = Gradebook::read(&read_sheet(globals, file)?, column);
        sheet = Some((file, read.map_err(|error| file_error(globals, file, &[error]))?));
    }
    if let Some(file) = path(matches, "marks") {
        check_outside_pack(globals, file, &files)?;
        guard.reserve(file)?;
        marks = Some(Marks::open(globals, file, &pack)?);
    }
    let notes = path(matches, "feedback").map(Notes::at);
    let (notes_folder, notes_zip) = match notes {
        Some(Notes::Folder(folder)) => (Some(folder), None),
        Some(Notes::Zip(file)) => (None, Some(file)),
        None => (None, None),
    };
    let outputs = [output_file(matches, "output"), output_file(matches, "report"), notes_zip];
    outputs.into_iter().flatten().try_for_each(|file| guard.check_output(file))?;

    let mut grades = grade_class(globals, matches, &pack, &guard.not_hand_ins(notes_folder))?;
    if let Some(marks) = &mut marks {
        marks.apply(globals, &mut grades)?;
    }
    let mut filled = None;
    if let Some((file, mut sheet)) = sheet {
        let summary = sheet.fill(&mut grades, |all, one| report::student_note(lang, all, one));
        filled = Some((sheet, summary.map_err(|error| file_error(globals, file, &[error]))?));
    }
    for file in notes_folder.iter().flat_map(|folder| notes::paths_in(folder, &grades)) {
        guard.check_output(&file)?;
    }

    match &filled {
        Some(filled) => write_platform_sheet(globals, matches, &grades, filled)?,
        None => write_grades(globals, matches, &grades)?,
    }
    list_flags(globals, &grades);
    if let Some(notes) = notes {
        notes.write(globals, &grades)?;
    }
    if path(matches, "report").is_some() {
        let page = report::class_report(lang, &grades, &globals.limit);
        write(globals, output_file(matches, "report"), &page)?;
    }
    if let Some(marks) = marks {
        marks.add_rows(globals, &grades);
    }
    if let Some((_, summary)) = &filled {
        globals.output.warn(&report::gradebook_summary(lang, summary));
    }
    globals.output.warn(&report::class_summary(lang, &grades));
    Ok(true)
}
