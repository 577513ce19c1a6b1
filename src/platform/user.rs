//! The user's name, language and folders, and what their terminal can show.

use super::os;
use std::path::PathBuf;

pub use os::user::{command_with_variable, id, owns};

/// The first of these environment variables that is set.
fn first_set(names: &[&str]) -> Option<String> {
    let mut values = names.iter().filter_map(|name| std::env::var(name).ok());
    values.find(|value| !value.trim().is_empty())
}

/// Such as `pt_BR.UTF-8` or `pt-BR`.
pub fn language_tag() -> Option<String> {
    first_set(&["LC_ALL", "LC_MESSAGES", "LANG"]).or_else(os::user::language_tag)
}

pub fn login_name() -> Option<String> {
    first_set(&["USER", "LOGNAME"]).or_else(os::user::login_name)
}

/// Where programs keep this user's data.
pub fn data_folder() -> Option<PathBuf> {
    directories::BaseDirs::new().map(|folders| folders.data_dir().to_owned())
}

pub fn terminal_shows_unicode() -> bool {
    let locale = first_set(&["LC_ALL", "LC_CTYPE", "LANG"]).unwrap_or_default();
    os::terminal::IS_ALWAYS_UNICODE || locale.to_ascii_lowercase().replace('-', "").contains("utf8")
}

/// The text console of Linux, whose fonts have a few hundred glyphs.
pub fn is_on_linux_console() -> bool {
    first_set(&["TERM"]).is_some_and(|term| term == "linux" || term.starts_with("linux-"))
}

pub fn wants_colour() -> bool {
    std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}
