//! Declaring and reading arguments, and their help and errors in the user's language.

use crate::i18n::{Lang, t};
use crate::report::wrap;
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use std::path::{Path, PathBuf};

pub fn flag(name: &'static str, help: String) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
}

pub fn option(name: &'static str, value: &'static str, help: String) -> Arg {
    Arg::new(name).long(name).value_name(value).help(help)
}

/// A required argument without a flag; its name is what the usage line shows.
pub fn operand(name: &'static str, help: String) -> Arg {
    Arg::new(name).required(true).help(help)
}

/// The text of an argument, or none.
pub fn text<'a>(matches: &'a ArgMatches, name: &str) -> &'a str {
    matches.get_one::<String>(name).map_or("", String::as_str)
}

pub fn texts<'a>(matches: &'a ArgMatches, name: &str) -> Vec<&'a str> {
    matches.get_many::<String>(name).into_iter().flatten().map(String::as_str).collect()
}

pub fn path_option(name: &'static str, value: &'static str, help: String) -> Arg {
    option(name, value, help).value_parser(value_parser!(PathBuf))
}

pub fn output_option(help: String) -> Arg {
    path_option("output", "FILE", help).short('o')
}

pub fn path<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a Path> {
    matches.get_one::<PathBuf>(name).map(PathBuf::as_path)
}

fn with_headings(command: Command, lang: Lang) -> Command {
    let heading = |arg: Arg| {
        let values: Vec<String> =
            arg.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect();
        let listed = values.len() > 2 && arg.get_action().takes_values();
        let help = arg.get_help().map(|help| {
            if listed { format!("{help}: {}", values.join(", ")) } else { help.to_string() }
        });
        let heading =
            if arg.is_positional() { t!(lang, "help-arguments") } else { t!(lang, "help-options") };
        let takes_values = arg.get_action().takes_values();
        // What is left of 80 columns beside the longest name.
        let width = if arg.is_positional() { 62 } else { 48 };
        arg.help(wrap(&help.unwrap_or_default(), width).trim_end().to_owned())
            .help_heading(heading)
            .hide_possible_values(takes_values)
    };
    command
        .help_template(format!(
            "{{about}}\n\n{} {{usage}}\n\n{{all-args}}{{after-help}}",
            t!(lang, "help-usage")
        ))
        .subcommand_help_heading(t!(lang, "help-commands"))
        .disable_help_flag(true)
        .mut_args(heading)
        .mut_subcommands(|command| with_headings(command, lang))
}

pub fn translated(root: Command, lang: Lang) -> Command {
    let help = flag("help", t!(lang, "help-help"))
        .short('h')
        .action(ArgAction::Help)
        .global(true)
        .display_order(101);
    let version = flag("version", t!(lang, "help-version"))
        .short('V')
        .action(ArgAction::Version)
        .display_order(102);
    with_headings(
        root.disable_version_flag(true)
            .bin_name("ateq")
            .disable_help_subcommand(lang != Lang::En)
            .args([help, version]),
        lang,
    )
}

pub fn error_message(error: &clap::Error, lang: Lang) -> String {
    let part = |kinds: &[ContextKind]| {
        kinds
            .iter()
            .find_map(|&kind| error.get(kind))
            .map(ToString::to_string)
            .filter(|text| !text.is_empty())
    };
    let argument =
        part(&[ContextKind::InvalidArg, ContextKind::InvalidSubcommand]).unwrap_or_default();
    let nearest = part(&[
        ContextKind::SuggestedArg,
        ContextKind::SuggestedSubcommand,
        ContextKind::SuggestedValue,
    ]);
    let cause = match (error.kind(), part(&[ContextKind::InvalidValue])) {
        (ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand, _) => return error.to_string(),
        (ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand, _) => {
            t!(lang, "usage-unknown", argument = argument, nearest = nearest)
        }
        (ErrorKind::MissingRequiredArgument, _) | (ErrorKind::InvalidValue, None) => {
            t!(lang, "usage-missing", argument = argument)
        }
        (ErrorKind::InvalidValue | ErrorKind::ValueValidation, Some(value)) => {
            t!(
                lang,
                "usage-value",
                argument = argument,
                value = value,
                known = part(&[ContextKind::ValidValue])
            )
        }
        (ErrorKind::WrongNumberOfValues, _) => {
            t!(
                lang,
                "usage-count",
                argument = argument,
                wanted = part(&[ContextKind::ExpectedNumValues])
            )
        }
        (ErrorKind::ArgumentConflict, _)
            if part(&[ContextKind::PriorArg]).as_ref() == Some(&argument) =>
        {
            t!(lang, "usage-twice", argument = argument)
        }
        _ => t!(lang, "usage-other", argument = argument),
    };
    t!(lang, "usage-complaint", cause = cause)
}
