//! However the tutor ends, first the work is saved, then the terminal restored, and then the reason told.

use super::terminal::{Link, Modes};
use super::{App, Setup, Start};
use crate::i18n::t;
use std::io;
use std::panic::{self, AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::channel;

/// Runs a face of the tutor. If the work had to go somewhere unusual, the result says where.
pub fn attend(
    setup: Setup,
    start: Start,
    connect: fn() -> io::Result<Link>,
    face: impl FnOnce(&mut App, &mut Link) -> io::Result<()>,
) -> (Option<String>, io::Result<()>) {
    let mut link = match connect() {
        Ok(link) => link,
        Err(error) => return (None, Err(error)),
    };
    let mut app = App::new(setup, start);
    // Printed at once, a panic's message would vanish with the alternate screen.
    let (sender, panics) = channel();
    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(move |panic| drop(sender.send(panic.to_string()))));
    let ran = catch_unwind(AssertUnwindSafe(|| face(&mut app, &mut link)));
    catch_unwind(AssertUnwindSafe(|| app.settle())).ok();
    let rescued = catch_unwind(AssertUnwindSafe(|| app.rescue()));
    Modes::leave(&mut link);
    panic::set_hook(usual_hook);
    link.release();
    let crashed = |cause: String| Err(io::Error::other(t!(app.lang, "lab-crashed", cause = cause)));
    (rescued.unwrap_or_default(), panics.try_recv().map_or(ran.unwrap_or(Ok(())), crashed))
}

#[cfg(test)]
#[path = "../../tests/tutor/terminal.rs"]
mod pseudo_terminal;

#[cfg(test)]
mod tests {
    use super::pseudo_terminal::{Terminal, command};
    use super::*;
    use crate::progress::Store;
    use crate::tui::Key;

    /// Runs in a second copy of the tests, so that the product needs no way to be made to fail.
    fn fail(how: &str) {
        let (lang, charset, library, warnings) = Default::default();
        let setup = Setup { lang, charset, library, store: Store::of_user(), warnings };
        let start = Start::Free(Default::default(), None);
        let (_, ran) = attend(setup, start, Link::for_screen, |app, link| {
            Modes::enter(link)?;
            app.keys("half".chars().map(Key::Char).collect());
            match how {
                "panic" => panic!("on purpose"),
                "job" => app.start_job(|_| panic!("on purpose"), |_, ()| {}),
                _ => return Err(io::Error::other("on purpose")),
            }
            app.await_job(std::time::Duration::MAX);
            Ok(())
        });
        println!("{}", ran.unwrap_err());
    }

    #[test]
    fn an_error_or_a_panic_saves_the_cell_and_restores_the_terminal() {
        if let Ok(how) = std::env::var("FAIL_BY") {
            return fail(&how);
        }
        for how in ["error", "panic", "job"] {
            let folder = tempfile::tempdir().unwrap();
            let mut copy = command(std::env::current_exe().unwrap(), folder.path());
            copy.args(["--nocapture", "ending::tests::an_error_or_a_panic"]);
            copy.env("FAIL_BY", how);
            let mut terminal = Terminal::start(copy);
            assert!(terminal.wait_for_exit().success(), "{}", terminal.text());
            assert!(terminal.is_restored() && terminal.shows("on purpose"), "{}", terminal.text());
            let saved = std::fs::read_to_string(folder.path().join("home/scratch.toml"));
            assert!(saved.unwrap().contains("half"));
        }
    }
}
