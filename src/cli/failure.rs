//! Why a command could not give its yes or no.

use crate::automata::TooLarge;
use crate::exercise::pack::PackError;
use crate::i18n::{Lang, t};
use crate::notation::Problem;
use crate::report::{self, Charset, Crash, Severity};
use std::io;
use std::path::{Path, PathBuf};

/// Yes or no.
pub type CommandResult = Result<bool, Failure>;

pub enum Failure {
    /// A sentence, to be shown after "error:".
    Error(String),
    /// A text that is shown as it is.
    Message(String),
    /// A mistake in an input, and what that input is called.
    Input(String, Box<Problem>),
    File(PathBuf, io::Error),
    TooLarge(TooLarge),
    Pack(Vec<PackError>),
    /// Not the user's mistake, but ours.
    Crash(Crash),
}

impl Failure {
    pub fn input(name: &str, problem: Problem) -> Failure {
        Failure::Input(name.to_owned(), Box::new(problem))
    }

    pub fn file(path: impl AsRef<Path>, error: io::Error) -> Failure {
        Failure::File(path.as_ref().to_owned(), error)
    }

    #[track_caller]
    pub fn unexpected(error: impl std::error::Error + Send + Sync + 'static) -> Failure {
        Failure::Crash(Crash::of_error(error))
    }

    /// Ready for standard error.
    pub fn text(&self, lang: Lang, charset: Charset) -> String {
        let error = |sentence: &str| format!("{}: {sentence}", t!(lang, "report-error"));
        let text = match self {
            Failure::Error(sentence) => error(sentence),
            Failure::Message(text) => text.clone(),
            Failure::Input(name, problem) => {
                report::located_problem(lang, Severity::Error, name, problem)
            }
            Failure::File(path, cause) => {
                let (path, cause) = (path.to_string_lossy(), report::io_error(lang, cause));
                report::located(lang, Severity::Error, &path, &cause, None)
            }
            Failure::TooLarge(reason) => error(&lang.say(reason)),
            Failure::Pack(errors) => pack_errors(lang, errors),
            Failure::Crash(crash) => {
                let request = t!(lang, "lab-crashed");
                return format!("{}\n{}", charset.safe(&request), crash.text(charset));
            }
        };
        charset.safe(text.trim_end()).into_owned()
    }
}

pub fn pack_errors(lang: Lang, errors: &[PackError]) -> String {
    errors.iter().map(|error| report::pack_error(lang, error)).collect::<Vec<_>>().join("\n\n")
}
