//! An error or a warning, with its file's name and its line underlined.

use super::{Lang, t};
use crate::exercise::pack::Fault;
use crate::notation::file::ReadError;
use crate::notation::{Place, Problem};
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use std::io::ErrorKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

impl Lang {
    pub fn report(
        self,
        severity: Severity,
        origin: &str,
        sentence: &str,
        place: Option<&Place>,
    ) -> String {
        let name = match severity {
            Severity::Error => t!(self, "report-error"),
            Severity::Warning => t!(self, "report-warning"),
        };
        let Some(place) = place else { return format!("{name}: {origin}: {sentence}") };
        let underline = AnnotationKind::Primary.span(place.span.clone());
        let snippet =
            Snippet::source(&place.text).path(origin).line_start(place.line).annotation(underline);
        Renderer::plain()
            .render(&[Level::ERROR.with_name(name).primary_title(sentence).element(snippet)])
    }

    pub fn report_problem(self, severity: Severity, origin: &str, problem: &Problem) -> String {
        self.report(severity, origin, &self.say(&problem.cause), problem.place.as_deref())
    }

    pub fn report_fault(self, fault: &Fault) -> String {
        let severity = if fault.flaw.is_warning() { Severity::Warning } else { Severity::Error };
        self.report(severity, &fault.file, &self.say(&fault.flaw), fault.place.as_ref())
    }

    /// In one line, where there is no room to underline.
    pub fn problem(self, problem: &Problem) -> String {
        match &problem.place {
            Some(place) => t!(self, "report-line", line = place.line, cause = problem.cause),
            None => self.say(&problem.cause),
        }
    }

    pub fn read_error(self, error: &ReadError) -> String {
        match error {
            ReadError::Io(error) => self.io_error(error),
            ReadError::Text(problem) => self.problem(problem),
        }
    }

    /// The system words its errors in English only.
    pub fn io_error(self, error: &std::io::Error) -> String {
        match error.kind() {
            ErrorKind::NotFound => t!(self, "io-not-found"),
            ErrorKind::PermissionDenied => t!(self, "io-denied"),
            ErrorKind::IsADirectory => t!(self, "io-folder"),
            ErrorKind::NotADirectory => t!(self, "io-not-folder"),
            ErrorKind::AlreadyExists => t!(self, "io-exists"),
            ErrorKind::StorageFull => t!(self, "io-full"),
            ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => t!(self, "io-quota"),
            ErrorKind::ReadOnlyFilesystem => t!(self, "io-read-only"),
            _ => error.to_string(),
        }
    }
}
