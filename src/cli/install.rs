//! `completions` and `man`: what an administrator installs beside the binary.

use super::shell::{Outcome, Shell};
use super::usage::operand;
use crate::i18n::{Lang, t};
use clap::{ArgMatches, Command};

pub fn completions_command(lang: Lang) -> Command {
    let shell = operand("SHELL", t!(lang, "help-shell"))
        .value_parser(clap::value_parser!(clap_complete::Shell));
    Command::new("completions").about(t!(lang, "help-completions")).arg(shell)
}

pub fn completions(shell: &Shell, matches: &ArgMatches) -> Outcome {
    let mut script = Vec::new();
    if let Some(&target) = matches.get_one::<clap_complete::Shell>("SHELL") {
        clap_complete::generate(target, &mut super::command(shell.lang), "ateq", &mut script);
    }
    shell.emit(&String::from_utf8_lossy(&script)).map(|()| true)
}

pub fn man_command(lang: Lang) -> Command {
    Command::new("man").about(t!(lang, "help-man"))
}

/// One page, with every command's usage in it, since there are no pages for the commands to refer to.
pub fn man(shell: &Shell, _: &ArgMatches) -> Outcome {
    fn usages(command: &mut Command, all: &mut String) {
        for command in command.get_subcommands_mut().filter(|command| command.get_name() != "help")
        {
            let usage = command.render_usage().to_string();
            let arguments = command.get_arguments().filter(|arg| !arg.is_global_set());
            let line = |arg: &clap::Arg| {
                format!(".TP\n\\&{arg}\n\\&{}\n", arg.get_help().unwrap_or_default())
            };
            let (about, lines) =
                (command.get_about().unwrap_or_default(), arguments.map(line).collect::<String>());
            all.push_str(&format!(
                ".SS \"{}\"\n{about}\n{lines}",
                usage.split_once(' ').map_or("", |(_, line)| line)
            ));
            usages(command, all);
        }
    }
    let mut root = super::command(shell.lang);
    root.build();
    let (page, mut bytes) = (clap_mangen::Man::new(root.clone()), Vec::new());
    let sections = [
        clap_mangen::Man::render_title,
        clap_mangen::Man::render_name_section,
        clap_mangen::Man::render_synopsis_section,
        clap_mangen::Man::render_options_section,
        clap_mangen::Man::render_extra_section,
    ];
    sections
        .iter()
        .try_for_each(|render| render(&page, &mut bytes))
        .map_err(|error| shell.io_failure("-".as_ref(), &error))?;
    let mut commands = format!(".SH {}\n", t!(shell.lang, "help-commands").to_uppercase());
    usages(&mut root, &mut commands);
    shell.emit(&(String::from_utf8_lossy(&bytes).into_owned() + &commands)).map(|()| true)
}
