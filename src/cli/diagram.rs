//! `--format diagram`: draws an automaton within the terminal, or within `--size`.

use super::failure::Failure;
use super::globals::Globals;
use super::usage::{flag, option};
use crate::automata::Automaton;
use crate::diagram::{Options, Picture};
use crate::i18n::{Lang, t};
use crate::report::Charset;
use clap::{Arg, ArgMatches};
use std::io::{IsTerminal, stdout};

/// The width to aim for in a file or a pipe, where any height will do.
const COLUMNS_WITHOUT_TERMINAL: usize = 100;

/// Columns and rows.
type Size = (usize, usize);

pub fn options(lang: Lang) -> [Arg; 2] {
    [
        flag("hide-trap", t!(lang, "help-hide-trap")),
        option("size", "COLSxROWS", t!(lang, "help-size")),
    ]
}

fn parse_size(text: &str) -> Option<Size> {
    let (columns, rows) = text.split_once(['x', 'X', '×'])?;
    let (columns, rows) = (columns.trim().parse().ok()?, rows.trim().parse().ok()?);
    (columns > 0 && rows > 0).then_some((columns, rows))
}

/// What `--size` asks for, if it is given. It is an error with any other format.
pub fn asked_size(lang: Lang, matches: &ArgMatches, format: &str) -> Result<Option<Size>, Failure> {
    let Some(text) = matches.get_one::<String>("size") else { return Ok(None) };
    match parse_size(text) {
        None => Err(Failure::Error(t!(lang, "diagram-bad-size", size = text.as_str()))),
        Some(_) if format != "diagram" => Err(Failure::Error(t!(lang, "diagram-size-alone"))),
        size => Ok(size),
    }
}

/// Less a row for the prompt that follows.
fn terminal_size() -> Option<Size> {
    match stdout().is_terminal().then(crossterm::terminal::size)? {
        Ok((columns @ 1.., rows @ 2..)) => Some((columns.into(), usize::from(rows) - 1)),
        _ => None,
    }
}

pub fn print(
    globals: &Globals,
    matches: &ArgMatches,
    automaton: &Automaton,
    asked: Option<Size>,
) -> Result<(), Failure> {
    let (lang, size) = (globals.lang, asked.or_else(terminal_size));
    let options = Options {
        ascii: globals.output.charset(&stdout()) == Charset::Ascii,
        hide_trap: matches.get_flag("hide-trap"),
        may_hide_trap: size.is_some(),
        fit: size.or(Some((COLUMNS_WITHOUT_TERMINAL, usize::MAX))),
        ..Options::default()
    };
    let picture = Picture::draw(automaton, options)
        .ok_or_else(|| Failure::Error(t!(lang, "diagram-too-large")))?;
    globals.output.print_drawing(&picture.to_string())?;
    let Some((columns, rows)) = size else { return Ok(()) };
    let size = format!("{columns}x{rows}");
    if !picture.fits() {
        let needed = format!("{}x{}", picture.width(), picture.height());
        globals.output.warn(&t!(lang, "diagram-does-not-fit", size = size, needed = needed));
    } else if picture.trap_left_out() && !options.hide_trap {
        globals.output.warn(&t!(lang, "diagram-without-trap", size = size));
    }
    Ok(())
}
