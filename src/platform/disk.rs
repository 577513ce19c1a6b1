//! Reading and writing files so that a kill, a full disk or a second tutor never leaves one half written.

use super::os::files::{create_private_folders, private_options};
use super::staged::StagedFile;
use super::{file_names, retry};
use std::fs::{self, File, TryLockError};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::Duration;

pub use super::os::files::read_at;
pub use super::staged::remove_abandoned_files;

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn make_private_folder(folder: &Path) -> io::Result<()> {
    create_private_folders(folder).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => ErrorKind::NotADirectory.into(),
        _ => error,
    })
}

/// Eight random hexadecimal digits.
pub fn random_id() -> String {
    format!("{:08x}", RandomState::new().hash_one(std::process::id()) as u32)
}

/// `None` if there is no such file.
pub fn read(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match retry::reading(|| fs::read(path)) {
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            Ok(None)
        }
        read => read.map(Some),
    }
}

/// For saved work: the file and any new folders are the user's alone. It is written only if it still
/// holds the `expected` bytes, and the result tells whether it was.
pub fn write_private(path: &Path, text: &str, expected: Option<&[u8]>) -> io::Result<bool> {
    make_private_folder(folder_of(path))?;
    let mut staged = StagedFile::write(folder_of(path), private_options(), text.as_bytes())?;
    let mut is_unchanged = Ok(false);
    // Another tutor may save while we wait for the file, so each attempt looks again.
    retry::renaming(|| {
        is_unchanged = read(path).map(|bytes| bytes.as_deref() == expected);
        if matches!(is_unchanged, Ok(true)) { staged.rename_to(path) } else { Ok(()) }
    })?;
    is_unchanged
}

/// For a file that the user named. One that exists keeps its mode, and a link is written through.
pub fn write_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if super::os::files::is_null_device(path) {
        return Ok(());
    }
    file_names::check(path)?;
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let mut staged = match fs::metadata(&path) {
        Ok(metadata) if !metadata.is_file() => return fs::write(path, bytes),
        Ok(metadata) if metadata.permissions().readonly() => {
            return Err(ErrorKind::PermissionDenied.into());
        }
        Ok(metadata) => {
            let staged = StagedFile::write(folder_of(&path), private_options(), bytes)?;
            // Some disks have no modes.
            staged.set_permissions(metadata.permissions()).ok();
            staged
        }
        Err(_) => StagedFile::write(folder_of(&path), File::options(), bytes)?,
    };
    retry::renaming(|| staged.rename_to(&path))
}

/// The first of `name(1)`, `name(2)`, … that does not exist.
pub fn first_unused(name: impl Fn(usize) -> PathBuf) -> PathBuf {
    (1..).map(&name).find(|path| path.symlink_metadata().is_err()).unwrap_or_else(|| name(0))
}

/// Renames a damaged file, and returns its new path.
pub fn set_aside(path: &Path) -> io::Result<PathBuf> {
    let aside = first_unused(|number| path.with_added_extension(format!("damaged-{number}")));
    retry::renaming(|| fs::rename(path, &aside)).map(|()| aside)
}

/// Keeps other tutors from saving in this file's folder until the result is dropped. Where locks do
/// not work, or a stopped tutor holds this one, saving goes ahead without it.
pub fn lock_folder_of(path: &Path) -> io::Result<Option<File>> {
    const TRIES: usize = 50;
    make_private_folder(folder_of(path))?;
    // Windows cannot lock a file that is open only for appending.
    let lock = private_options().create(true).write(true).open(folder_of(path).join(".lock")).ok();
    for _ in 0..TRIES {
        match lock.as_ref().map(File::try_lock) {
            Some(Err(TryLockError::WouldBlock)) => std::thread::sleep(Duration::from_millis(5)),
            _ => break,
        }
    }
    Ok(lock)
}

/// Copies a file, or the files under a folder, that are `wanted` and that the other place lacks.
pub fn copy_missing(from: &Path, to: &Path, wanted: fn(&Path, &[u8]) -> bool) -> io::Result<()> {
    for entry in fs::read_dir(from).into_iter().flatten().flatten() {
        // The one folder may be inside the other.
        if !to.starts_with(entry.path()) {
            copy_missing(&entry.path(), &to.join(entry.file_name()), wanted)?;
        }
    }
    if from.is_file()
        && !to.exists()
        && let Ok(Some(bytes)) = read(from)
        && wanted(from, &bytes)
    {
        make_private_folder(folder_of(to))?;
        let mut staged = StagedFile::write(folder_of(to), private_options(), &bytes)?;
        retry::renaming(|| staged.rename_to(to))?;
    }
    Ok(())
}
