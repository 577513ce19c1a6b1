//! The tutor: `event → action → update → view`, on one thread, drawn only when something has changed.
//!
//! [`commands`] maps keys to actions, [`update`] carries them out on the [`App`], and [`view`] draws it.
//! [`plain`] drives the same app with lines instead of keys.

mod app;
mod bench;
mod commands;
mod editor;
mod job;
mod overlay;
pub mod plain;
mod terminal;
#[cfg(test)]
mod tests;
mod update;
mod view;

pub use bench::OwnFile;

use crate::automata::Alphabet;
use crate::exercise::{Exercise, Library};
use crate::i18n::Lang;
use crate::i18n::terminal::Charset;
use crate::progress::Store;
use app::{App, Flow};
use std::io;
use std::sync::Arc;
use std::time::Duration;
use terminal::{Event, Events, Key, Modes, Screen};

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

fn run_screen(app: &mut App, events: &mut Events) -> io::Result<()> {
    let modes = Modes::enter()?;
    let mut screen = Screen::new();
    while app.flow != Flow::Quit {
        screen.show(view::draw(app, Screen::area()))?;
        match events.next(
            app.job.as_ref().map(|_| JOB_POLL).or(app.bench.player.playing.then_some(PLAY_STEP)),
        ) {
            Event::Keys(keys) => app.keys(keys),
            Event::Tick if app.job.is_none() => app.bench.player.tick(),
            Event::Tick => {}
            Event::Resized => screen.forget(),
            Event::Suspend => app.flow = Flow::Suspend,
            Event::Resumed => modes.resume().map(|()| screen.forget())?,
            Event::Ended => break,
        }
        app.await_job(Duration::ZERO);
        if app.flow == Flow::Suspend {
            app.confirm_cell();
            app.save();
            modes.suspend()?;
            screen.forget();
            app.flow = Flow::Continue;
        }
    }
    Ok(())
}

/// Runs the tutor on the terminal. Whatever ends it, the work is saved; if it had to go somewhere
/// unusual, the result says where.
pub fn run(setup: Setup, start: Start) -> (Option<String>, io::Result<()>) {
    let mut events = match Events::listen() {
        Ok(events) => events,
        Err(error) => return (None, Err(error)),
    };
    let mut app = App::new(setup, start);
    let ran = run_screen(&mut app, &mut events);
    app.settle();
    (app.rescue(), ran)
}
