//! `pack`: authoring.

use super::shell::{Outcome, Shell};
use super::usage::{operand, text};
use crate::exercise::pack::{Origin, Scrutiny, read_pack};
use crate::i18n::{Lang, t};
use clap::{ArgMatches, Command};

pub fn command(lang: Lang) -> Command {
    Command::new("pack")
        .about(t!(lang, "help-pack-option"))
        .subcommand(Command::new("check").arg(operand("PACK", t!(lang, "help-pack-option"))))
}

pub fn run(shell: &Shell, matches: &ArgMatches) -> Outcome {
    let Some((_, matches)) = matches.subcommand() else { return Ok(false) };
    let origin =
        Origin::open(text(matches, "PACK").as_ref()).map_err(|fault| shell.faults(&[*fault]))?;
    let reading = read_pack(&origin, Scrutiny::Audit);
    shell.warn(&shell.faults(&reading.faults).0);
    Ok(reading.pack.is_some())
}
