//! The tutor: `event → action → update → view`, on one thread, drawn only when something has changed.
//!
//! [`commands`] maps keys to actions, [`update`] carries them out on the [`App`], and [`view`] draws it.
//! [`plain`] drives the same app with lines instead of keys.

mod app;
mod commands;
mod editor;
mod ending;
mod job;
mod overlay;
pub mod plain;
mod terminal;
#[cfg(test)]
mod tests;
mod update;
mod view;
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
const JOB_POLL: Duration = Duration::from_millis(30);

fn run_screen(app: &mut App, link: &mut Connection) -> io::Result<()> {
    Modes::enter(link)?;
    let (mut events, mut screen, mut stale) = (Events::default(), Screen::new(app.charset), true);
    while app.flow != Flow::Quit {
        // On a slow or stalled line keys are still taken and saved; only the frames between are left out.
        if stale && !link.is_writing() {
            link.write(screen.changes(view::draw(app, Screen::area())));
            stale = app.fill_list();
        }
        let tick = app.job.as_ref().map(|_| JOB_POLL);
        match events.next(link, tick.or(app.workspace.player.playing.then_some(PLAY_STEP))) {
            Event::Written => continue,
            Event::Keys(keys) => app.keys(keys),
            Event::Tick if app.job.is_none() => app.workspace.player.tick(),
            Event::Tick => {}
            Event::Resized => screen.forget(),
            Event::Suspend => app.flow = Flow::Suspend,
            Event::Resumed => Modes::resume(link).map(|()| screen.forget())?,
            Event::Ended(keys) => {
                app.keys(keys);
                break;
            }
        }
        stale = true;
        app.await_job(Duration::ZERO);
        if app.flow == Flow::Suspend {
            app.flow = Flow::Continue;
            if has_job_control() {
                // A stopped tutor may never be continued.
                app.workspace
                    .edit(|editor| editor.table_mut().map(|table| table.confirm_somehow()));
                app.save();
                Modes::suspend(link)?;
                screen.forget();
            } else {
                app.tell(t!(app.lang, "lab-no-shell"));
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
