//! The commands that start the tutor: `ateq` alone, `open`, `edit` and `practice`.

use super::shell::{Outcome, Shell};
use super::usage::{flag, operand, option};
use crate::exercise::practice::{LEVELS, Practice};
use crate::i18n::{Lang, practice_toml, t};
use crate::progress::Store;
use clap::{ArgMatches, Command, value_parser};

pub fn resume(_shell: &Shell, _matches: &ArgMatches) -> Outcome {
    Ok(false)
}

pub fn open_command(lang: Lang) -> Command {
    Command::new("open").about(t!(lang, "help-open")).arg(operand("EXERCISE", t!(lang, "help-exercise")))
}

pub fn open(_shell: &Shell, _matches: &ArgMatches) -> Outcome {
    Ok(false)
}

pub fn edit_command(lang: Lang) -> Command {
    Command::new("edit").about(t!(lang, "help-edit")).arg(operand("FILE", t!(lang, "help-file")).required(false))
}

pub fn edit(_shell: &Shell, _matches: &ArgMatches) -> Outcome {
    Ok(false)
}

pub fn practice_command(lang: Lang) -> Command {
    Command::new("practice").about(t!(lang, "help-practice")).args([
        option("seed", "N", t!(lang, "help-seed")).value_parser(value_parser!(u64)),
        option("level", "1-5", t!(lang, "help-level")).value_parser(value_parser!(u8).range(*LEVELS.start() as i64..=*LEVELS.end() as i64)),
        flag("print", t!(lang, "help-print")),
    ])
}

pub fn practice(shell: &Shell, matches: &ArgMatches) -> Outcome {
    let level = matches.get_one::<u8>("level").map(|&level| usize::from(level));
    let practice = match matches.get_one::<u64>("seed") {
        Some(&seed) => Practice::generate(level.unwrap_or(1), seed),
        None => {
            let preferences = Store::of_user().preferences();
            preferences.next_practice(level.or(preferences.practice_level).unwrap_or(1))
        }
    };
    if matches.get_flag("print") {
        return shell.emit(&practice_toml(&practice)).map(|()| true);
    }
    Ok(false)
}
