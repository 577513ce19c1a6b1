//! Files on Unix.

use crate::platform::file_names::NameRules;
use std::fs::{DirBuilder, File, OpenOptions};
use std::io;
use std::os::unix::fs::{DirBuilderExt, FileExt, OpenOptionsExt};
use std::path::Path;

pub const NAME_RULES: NameRules =
    NameRules { ignores_case: cfg!(target_os = "macos"), is_windows: false };

pub fn create_private_folders(folder: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(folder)
}

/// A file that these create is the user's alone.
pub fn private_options() -> OpenOptions {
    let mut options = File::options();
    options.mode(0o600);
    options
}

/// Reads at an offset, so that threads can share one open file.
pub fn read_at(file: &File, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
    file.read_at(buffer, offset)
}

pub fn is_null_device(path: &Path) -> bool {
    path == Path::new("/dev/null")
}

/// An open file stops nobody from reading or replacing it.
pub fn is_held(_: &io::Error) -> bool {
    false
}

pub fn may_be_held(_: &io::Error) -> bool {
    false
}
