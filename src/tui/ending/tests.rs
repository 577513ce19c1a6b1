//! The tutor on a pseudo-terminal, made to fail.
#![cfg(unix)]

#[path = "../../../tests/tutor/terminal.rs"]
mod pseudo_terminal;

use super::*;
use crate::progress::Store;
use crate::tui::Key;
use pseudo_terminal::{Terminal, command};

/// Runs in a second copy of the tests, so that the product needs no way to be made to fail.
fn fail(how: &str) {
    let (lang, charset, library, warnings) = Default::default();
    let setup = Setup { lang, charset, library, store: Store::of_user(), warnings };
    let start = Start::Free(Default::default(), None);
    Crash::install_hooks();
    let ending = run_with_rescue(setup, start, Connection::for_screen, |app, connection| {
        Modes::enter(connection)?;
        app.handle_keys("half".chars().map(Key::Char).collect());
        match how {
            "panic" => panic!("on purpose"),
            "job" => app.start_job(|_| panic!("on purpose"), |_, ()| {}),
            _ => return Err(io::Error::other("on purpose")),
        }
        app.await_job(std::time::Duration::MAX);
        Ok(())
    });
    let Err(TutorError::Crash(crash)) = ending.result else { return };
    println!("{}", crash.text(charset));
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
        assert!(terminal.shows("Location:") && terminal.shows("RUST_BACKTRACE"));
        let saved = std::fs::read_to_string(folder.path().join("home/scratch.toml"));
        assert!(saved.unwrap().contains("half"));
    }
}
