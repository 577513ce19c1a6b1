//! The user on Unix.

use rustix::process::geteuid;
use std::fs::Metadata;
use std::os::unix::fs::MetadataExt;

/// Tells this user's temporary files from those of others.
pub fn id() -> String {
    geteuid().as_raw().to_string()
}

pub fn owns(file: &Metadata) -> bool {
    file.uid() == geteuid().as_raw()
}

pub fn machine_name() -> Vec<u8> {
    rustix::system::uname().nodename().to_bytes().to_vec()
}

pub fn login_name() -> Option<String> {
    let output = std::process::Command::new("id").arg("-un").output().ok()?;
    String::from_utf8(output.stdout).ok()
}

/// There is no setting but the locale's variables.
pub fn language_tag() -> Option<String> {
    None
}

/// What to type in a shell to run a command with a variable set.
pub fn command_with_variable(name: &str, value: &str, command: &str) -> String {
    if value.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
        format!("{name}={value} {command}")
    } else {
        format!("{name}='{}' {command}", value.replace('\'', "'\\''"))
    }
}
