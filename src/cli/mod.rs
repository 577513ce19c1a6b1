//! The command line. Each command has a file with its arguments and what it does, and a line in [`COMMANDS`].

mod check;
mod convert;
mod diagram;
mod equiv;
mod failure;
mod globals;
mod grade;
mod input;
mod install;
mod library;
mod list;
mod output;
mod pack;
mod pack_operand;
mod run;
mod steps;
mod submit;
mod tutor;
mod usage;

use crate::automata::Limit;
use crate::i18n::{Lang, t};
use crate::report::Crash;
use clap::{ArgMatches, Command};
use failure::{CommandResult, Failure};
use globals::Globals;
use std::ffi::OsString;
use std::process::ExitCode;
use usage::{flag, option};

/// How a command is declared, and how it is run.
type Entry = (fn(Lang) -> Command, fn(&Globals, &ArgMatches) -> CommandResult);

const COMMANDS: &[Entry] = &[
    (tutor::open_command, tutor::open),
    (tutor::edit_command, tutor::edit),
    (tutor::practice_command, tutor::practice),
    (list::list_command, list::list),
    (list::show_command, list::show),
    (check::command, check::run),
    (run::command, run::run),
    (equiv::command, equiv::run),
    (convert::convert_command, convert::convert),
    (convert::op_command, convert::op),
    (steps::command, steps::run),
    (pack::command, pack::run),
    (submit::command, submit::run),
    (grade::command, grade::run),
    (install::completions_command, install::completions),
    (install::man_command, install::man),
];

fn command(lang: Lang) -> Command {
    let states = clap::value_parser!(u32).range(1..=Limit::MOST_STATES as i64);
    let everywhere = [
        option("pack", "PATH", t!(lang, "help-pack-option"))
            .action(clap::ArgAction::Append)
            .value_parser(clap::value_parser!(std::path::PathBuf)),
        option("student", "NAME", t!(lang, "help-student")),
        option("lang", "en|pt|pt-BR", t!(lang, "help-lang"))
            .value_parser(|tag: &str| Lang::of_tag(tag).ok_or("en, pt, pt-BR")),
        option("alphabet", "a,b", t!(lang, "help-alphabet")).allow_hyphen_values(true),
        option("plus", "union|repeat", t!(lang, "help-plus")).value_parser(["union", "repeat"]),
        option("max-states", "N", t!(lang, "help-max-states", most = Limit::DEFAULT_STATES))
            .value_parser(states),
        flag("json", t!(lang, "help-json")),
        flag("ascii", t!(lang, "help-ascii")),
        flag("plain", t!(lang, "help-plain")),
    ];
    let root = Command::new("ateq")
        .version(env!("CARGO_PKG_VERSION"))
        .about(t!(lang, "help-about"))
        .after_help(t!(lang, "help-after"))
        .args(everywhere.map(|arg| arg.global(true).display_order(100)))
        .subcommands(COMMANDS.iter().map(|(declare, _)| declare(lang)));
    usage::translated(root, lang)
}

/// `root` has the commands in the order of [`COMMANDS`].
fn dispatch(globals: &Globals, root: &Command, matches: &ArgMatches) -> CommandResult {
    let chosen = matches.subcommand().and_then(|(name, arguments)| {
        let mut commands = root.get_subcommands().zip(COMMANDS);
        let (_, (_, run)) = commands.find(|(command, _)| command.get_name() == name)?;
        Some(run(globals, arguments))
    });
    chosen.unwrap_or_else(|| tutor::resume(globals, matches))
}

fn parse_and_run(globals: &mut Globals, arguments: Vec<OsString>) -> CommandResult {
    let mut root = command(globals.lang);
    match root.try_get_matches_from_mut(arguments) {
        Ok(matches) => {
            globals.configure(&matches).and_then(|()| dispatch(globals, &root, &matches))
        }
        Err(error) if error.use_stderr() => {
            Err(Failure::Message(usage::error_message(&error, globals.lang)))
        }
        Err(help) => globals.output.print_line(help.to_string().trim_end()).map(|()| true),
    }
}

/// Exit status: 0 yes, 1 no, 2 could not tell, and Rust's usual 101 if a command panics.
pub fn main() -> ExitCode {
    Crash::install_hooks();
    let arguments: Vec<_> = std::env::args_os().collect();
    let mut globals = Globals::before_parsing(&arguments);
    let (failure, status) = match Crash::catch(|| parse_and_run(&mut globals, arguments)) {
        Ok(Ok(yes)) => return ExitCode::from(u8::from(!yes)),
        Ok(Err(failure)) => (failure, 2),
        Err(panic) => (Failure::Crash(panic), 101),
    };
    globals.output.print_failure(globals.lang, &failure);
    ExitCode::from(status)
}
