//! However the tutor ends, first the work is saved, then the terminal restored, and then the reason told.

#[cfg(test)]
mod tests;

use super::terminal::{Connection, Modes};
use super::{App, Setup, Start};
use crate::report::Crash;
use std::io::{self, ErrorKind};

pub enum TutorError {
    /// The output was sent where it cannot go, such as to a closed pipe or a full disk.
    Output(io::Error),
    Crash(Crash),
}

pub struct Ending {
    /// If the work had to go somewhere unusual, a message that says where.
    pub rescue_notice: Option<String>,
    pub result: Result<(), TutorError>,
}

impl From<io::Error> for TutorError {
    fn from(error: io::Error) -> TutorError {
        match error.kind() {
            ErrorKind::BrokenPipe
            | ErrorKind::StorageFull
            | ErrorKind::QuotaExceeded
            | ErrorKind::FileTooLarge => TutorError::Output(error),
            _ => TutorError::Crash(Crash::of_error(error)),
        }
    }
}

/// Runs the full screen or the dialogue.
pub fn run_with_rescue(
    setup: Setup,
    start: Start,
    connect: fn() -> io::Result<Connection>,
    main_loop: impl FnOnce(&mut App, &mut Connection) -> io::Result<()>,
) -> Ending {
    let mut connection = match connect() {
        Ok(connection) => connection,
        Err(error) => return Ending { rescue_notice: None, result: Err(error.into()) },
    };
    let mut app = App::new(setup, start);
    // Each step is taken even if the one before it panicked.
    let ran = Crash::catch(|| main_loop(&mut app, &mut connection));
    let finished = Crash::catch(|| app.finish_editing());
    let mut rescue_notice = None;
    let rescued = Crash::catch(|| rescue_notice = app.rescue_unsaved_work());
    Modes::leave(&mut connection);
    connection.exit_on_signal();
    let result = match ran.and_then(|ran| finished.and(rescued).map(|()| ran)) {
        Ok(ran) => ran.map_err(TutorError::from),
        Err(crash) => Err(TutorError::Crash(crash)),
    };
    Ending { rescue_notice, result }
}
