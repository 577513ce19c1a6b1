//! Files on Windows. They inherit their folder's access rights, and a user's profile is theirs alone.

use crate::platform::file_names::NameRules;
use std::fs::{File, OpenOptions};
use std::io;
use std::os::windows::fs::FileExt;
use std::path::Path;

pub const NAME_RULES: NameRules = NameRules { ignores_case: true, is_windows: true };

const ACCESS_DENIED: i32 = 5;
const SHARING_VIOLATION: i32 = 32;
const LOCK_VIOLATION: i32 = 33;

pub fn create_private_folders(folder: &Path) -> io::Result<()> {
    crate::platform::file_names::check(folder)?;
    std::fs::create_dir_all(folder)
}

pub fn private_options() -> OpenOptions {
    File::options()
}

/// Reads at an offset, so that threads can share one open file.
pub fn read_at(file: &File, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
    file.seek_read(buffer, offset)
}

pub fn is_null_device(path: &Path) -> bool {
    path.as_os_str().eq_ignore_ascii_case("nul")
}

/// Whether the error says that another program has the file open.
pub fn is_held(error: &io::Error) -> bool {
    matches!(error.raw_os_error(), Some(SHARING_VIOLATION | LOCK_VIOLATION))
}

/// Replacing an open file, or opening one that is being replaced, fails as a lack of rights does.
pub fn may_be_held(error: &io::Error) -> bool {
    error.raw_os_error() == Some(ACCESS_DENIED)
}
