//! The user on Windows.

use std::fs::Metadata;

/// Each user has a temporary folder of their own, so there is nobody to tell apart.
pub fn id() -> String {
    "rescued".to_owned()
}

/// It is asked only of what is in that folder.
pub fn owns(_: &Metadata) -> bool {
    true
}

pub fn machine_name() -> Vec<u8> {
    std::env::var_os("COMPUTERNAME").unwrap_or_default().into_encoded_bytes()
}

pub fn login_name() -> Option<String> {
    std::env::var("USERNAME").ok()
}

/// The language of the user's menus.
pub fn language_tag() -> Option<String> {
    sys_locale::get_locale()
}

/// What to type in PowerShell to run a command with a variable set.
pub fn command_with_variable(name: &str, value: &str, command: &str) -> String {
    format!("$env:{name}='{}'; {command}", value.replace('\'', "''"))
}
