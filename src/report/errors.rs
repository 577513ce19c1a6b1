//! An error or a warning, with its file's name and its line underlined.

use crate::exercise::pack::PackError;
use crate::i18n::{Lang, t};
use crate::notation::file::ReadError;
use crate::notation::{Problem, SourceSpan};
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use std::io::ErrorKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

pub fn located(
    lang: Lang,
    severity: Severity,
    origin: &str,
    sentence: &str,
    place: Option<&SourceSpan>,
) -> String {
    let name = match severity {
        Severity::Error => t!(lang, "report-error"),
        Severity::Warning => t!(lang, "report-warning"),
    };
    let Some(place) = place else { return format!("{name}: {origin}: {sentence}") };
    let underline = AnnotationKind::Primary.span(place.span.clone());
    let snippet =
        Snippet::source(&place.text).path(origin).line_start(place.line).annotation(underline);
    Renderer::plain()
        .render(&[Level::ERROR.with_name(name).primary_title(sentence).element(snippet)])
}

pub fn located_problem(lang: Lang, severity: Severity, origin: &str, problem: &Problem) -> String {
    located(lang, severity, origin, &lang.say(&problem.cause), problem.place.as_deref())
}

pub fn pack_error(lang: Lang, fault: &PackError) -> String {
    let severity = if fault.kind.is_warning() { Severity::Warning } else { Severity::Error };
    let sentence = match &fault.variant {
        Some(variant) => t!(lang, "variant-error", variant = variant, error = fault.kind),
        None => lang.say(&fault.kind),
    };
    located(lang, severity, &fault.file, &sentence, fault.place.as_ref())
}

/// In one line, where there is no room to underline.
pub fn problem_line(lang: Lang, problem: &Problem) -> String {
    match &problem.place {
        Some(place) => t!(lang, "report-line", line = place.line, cause = problem.cause),
        None => lang.say(&problem.cause),
    }
}

pub fn read_error(lang: Lang, error: &ReadError) -> String {
    match error {
        ReadError::Io(error) => io_error(lang, error),
        ReadError::Text(problem) => problem_line(lang, problem),
    }
}

/// The system words its errors in English only.
pub fn io_error(lang: Lang, error: &std::io::Error) -> String {
    match error.kind() {
        ErrorKind::NotFound => t!(lang, "io-not-found"),
        ErrorKind::PermissionDenied => t!(lang, "io-denied"),
        ErrorKind::IsADirectory => t!(lang, "io-folder"),
        ErrorKind::NotADirectory => t!(lang, "io-not-folder"),
        ErrorKind::AlreadyExists => t!(lang, "io-exists"),
        ErrorKind::StorageFull => t!(lang, "io-full"),
        ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => t!(lang, "io-quota"),
        ErrorKind::ReadOnlyFilesystem => t!(lang, "io-read-only"),
        ErrorKind::InvalidFilename => t!(lang, "io-bad-name"),
        _ => error.to_string(),
    }
}
