//! The tutor: `event → action → update → view`, on one thread, drawn only when something has changed.
//!
//! [`commands`] maps keys to actions, [`update`] carries them out on the [`App`], and [`view`] draws it.
//! [`plain`] drives the same app with lines instead of keys. The app holds a [`workspace`], which holds
//! an [`editor`], and perhaps an [`overlay`]; none of those knows the app.

mod action;
mod app;
mod arguments;
mod commands;
mod editor;
mod ending;
mod job;
mod overlay;
mod pane;
mod pictures;
pub mod plain;
mod screen_map;
mod terminal;
#[cfg(test)]
mod tests;
mod update;
mod view;
mod widgets;
mod workspace;

pub use ending::{Ending, TutorError};
pub use workspace::OwnFile;

use crate::automata::Alphabet;
use crate::course::Library;
use crate::exercise::Exercise;
use crate::i18n::{Lang, t};
use crate::progress::Store;
use crate::report::Charset;
use app::{App, Flow};
use job::JOB_POLL;
use std::io;
use std::sync::Arc;
use std::time::Duration;
use terminal::{Connection, Event, Events, Key, Modes, Screen, has_job_control};

pub struct Setup {
    pub lang: Lang,
    pub charset: Charset,
    pub library: Library,
    pub store: Store,
    /// To be shown on the first screen.
    pub warnings: Vec<String>,
}

pub enum Start {
    /// Where the student left off, if that was in the pack `within`; else the list.
    Resume {
        within: Option<String>,
    },
    Exercise(Arc<Exercise>),
    Free(Alphabet, Option<OwnFile>),
}

const PLAY_STEP: Duration = Duration::from_millis(350);

fn run_screen(app: &mut App, connection: &mut Connection) -> io::Result<()> {
    Modes::enter(connection)?;
    let (mut events, mut screen, mut needs_frame) =
        (Events::default(), Screen::new(app.charset), true);
    while app.flow != Flow::Quit {
        // On a slow or stalled line keys are still taken and saved; only the frames between are left out.
        if needs_frame && !connection.is_writing() {
            connection.write(screen.changes(view::render(app, Screen::area())));
            needs_frame = app.complete_list();
        }
        let is_waiting = app.job.is_some() || app.screen_map.awaits_picture;
        let tick = if is_waiting {
            Some(JOB_POLL)
        } else {
            app.shown().player.playing.then_some(PLAY_STEP)
        };
        match events.next(connection, tick) {
            Event::Written => continue,
            Event::Keys(keys) => app.handle_keys(keys),
            Event::Tick if !is_waiting => app.shown_mut().player.tick(),
            Event::Tick => {}
            Event::Resized => screen.invalidate(),
            Event::Suspend => app.flow = Flow::Suspend,
            Event::Resumed => Modes::resume(connection).map(|()| screen.invalidate())?,
            Event::Ended(keys) => {
                app.handle_keys(keys);
                break;
            }
        }
        needs_frame = true;
        app.await_job(Duration::ZERO);
        if app.flow == Flow::Suspend {
            app.flow = Flow::Continue;
            if has_job_control() {
                // A stopped tutor may never be continued.
                app.workspace.force_confirm_input();
                app.save();
                Modes::suspend(connection)?;
                screen.invalidate();
            } else {
                app.notify(t!(app.lang, "lab-no-shell"));
            }
        }
    }
    Ok(())
}

/// Runs the tutor on the terminal. Whatever ends it, the work is saved; if it had to go somewhere
/// unusual, the result says where.
pub fn run(setup: Setup, start: Start) -> Ending {
    ending::run_with_rescue(setup, start, Connection::for_screen, run_screen)
}
