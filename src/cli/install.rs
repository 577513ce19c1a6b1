//! `completions` and `man`: what an administrator installs beside the binary.

use super::failure::{CommandResult, Failure};
use super::globals::Globals;
use super::usage::operand;
use crate::i18n::{Lang, t};
use clap::{Arg, ArgMatches, Command};

pub fn completions_command(lang: Lang) -> Command {
    let shell = operand("SHELL", t!(lang, "help-shell"))
        .value_parser(clap::value_parser!(clap_complete::Shell));
    Command::new("completions").about(t!(lang, "help-completions")).arg(shell)
}

pub fn completions(globals: &Globals, matches: &ArgMatches) -> CommandResult {
    let mut script = Vec::new();
    if let Some(&target) = matches.get_one::<clap_complete::Shell>("SHELL") {
        clap_complete::generate(target, &mut super::command(globals.lang), "ateq", &mut script);
    }
    globals.output.print_content(&String::from_utf8_lossy(&script)).map(|()| true)
}

pub fn man_command(lang: Lang) -> Command {
    Command::new("man").about(t!(lang, "help-man"))
}

/// Text that roff prints as it stands, whatever encoding it expects.
fn roff(text: impl ToString) -> String {
    let escaped = |c: char| match c {
        '\n' => " ".to_owned(),
        '-' => "\\-".to_owned(),
        ' '..='~' if !"\\\"'`".contains(c) => c.to_string(),
        _ => format!("\\[u{:04X}]", u32::from(c)),
    };
    format!("\\&{}", text.to_string().chars().map(escaped).collect::<String>())
}

fn describe_arguments<'a>(arguments: impl Iterator<Item = &'a Arg>, page: &mut String) {
    for arg in arguments {
        page.push_str(&format!(
            ".TP\n.B {}\n{}\n",
            roff(arg),
            roff(arg.get_help().unwrap_or_default())
        ));
    }
}

fn describe_commands(parent: &mut Command, page: &mut String) {
    for command in parent.get_subcommands_mut().filter(|command| command.get_name() != "help") {
        let usage = command.render_usage().to_string();
        let usage = usage.split_once(' ').map_or("", |(_, line)| line);
        let about = command.get_about().unwrap_or_default();
        page.push_str(&format!(".SS {}\n{}\n", roff(usage), roff(about)));
        describe_arguments(command.get_arguments().filter(|arg| !arg.is_global_set()), page);
        describe_commands(command, page);
    }
}

/// One page, with every command's usage in it, since there are no pages for the commands to refer to.
pub fn man(globals: &Globals, _: &ArgMatches) -> CommandResult {
    let lang = globals.lang;
    let mut root = super::command(lang);
    root.build();
    let mut title = Vec::new();
    (clap_mangen::Man::new(root.clone()).render_title(&mut title)).map_err(Failure::unexpected)?;
    let mut page = String::from_utf8_lossy(&title).into_owned();
    let section = |heading: String| format!(".SH {}\n", roff(heading.to_uppercase()));
    // Indexers look for this heading in every language.
    page += &format!(".nh\n.ad l\n.SH NAME\nateq \\- {}\n", roff(t!(lang, "man-summary")));
    page += &section(t!(lang, "man-synopsis"));
    page += &format!(".B ateq\n{}\n", roff("[OPTIONS] [COMMAND]"));
    page += &section(t!(lang, "man-description"));
    let description = format!("{}\n\n{}", t!(lang, "help-about"), t!(lang, "help-after"));
    description.split("\n\n").for_each(|paragraph| page += &format!(".PP\n{}\n", roff(paragraph)));
    page += &section(t!(lang, "help-commands"));
    describe_commands(&mut root, &mut page);
    page += &section(t!(lang, "help-options"));
    describe_arguments(root.get_arguments(), &mut page);
    globals.output.print_content(&page).map(|()| true)
}
