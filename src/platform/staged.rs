//! A file that is written under a temporary name and then renamed, and the removal of those that a
//! killed process left behind.
//!
//! The writer holds a lock on its file, which the system releases when the process dies. So a file
//! that can be locked has no writer. A lock may not reach the other machines that share a disk, so the
//! name says which machine wrote the file, and another machine's is judged by its age.

use super::file_names::stable_hash;
use super::os;
use std::fs::{self, DirEntry, File, OpenOptions, TryLockError};
use std::io::{self, Write};
use std::path::Path;
use std::sync::LazyLock;
use std::time::Duration;
use tempfile::NamedTempFile;

const PREFIX: &str = ".ateq-tmp-";

static THIS_MACHINES_PREFIX: LazyLock<String> =
    LazyLock::new(|| format!("{PREFIX}{:08x}-", stable_hash(&os::user::machine_name()) as u32));

/// It is removed when dropped, unless it has been renamed.
pub struct StagedFile(NamedTempFile);

fn create_locked(folder: &Path, mut options: OpenOptions) -> io::Result<NamedTempFile> {
    options.write(true).create_new(true);
    loop {
        let file = tempfile::Builder::new()
            .prefix(&*THIS_MACHINES_PREFIX)
            .make_in(folder, |path| options.open(path))?;
        // Until it is locked, another process can take the empty file for an abandoned one.
        let is_taken = matches!(file.as_file().try_lock(), Err(TryLockError::WouldBlock));
        if !is_taken && file.path().try_exists().unwrap_or(true) {
            return Ok(file);
        }
    }
}

impl StagedFile {
    /// Returns once the bytes are on the disk.
    pub fn write(folder: &Path, options: OpenOptions, bytes: &[u8]) -> io::Result<StagedFile> {
        let mut file = create_locked(folder, options)?;
        file.as_file_mut().write_all(bytes)?;
        // A network disk may report a full quota only now, and the old file must still be there.
        file.as_file().sync_data()?;
        Ok(StagedFile(file))
    }

    pub fn set_permissions(&self, permissions: fs::Permissions) -> io::Result<()> {
        self.0.as_file().set_permissions(permissions)
    }

    /// Replaces any file at `path` in one step. After an error it can be tried again.
    pub fn rename_to(&mut self, path: &Path) -> io::Result<()> {
        fs::rename(self.0.path(), path).map(|()| self.0.disable_cleanup(true))
    }
}

fn remove_if_abandoned(entry: &DirEntry) -> io::Result<()> {
    const LONGEST_WRITE: Duration = Duration::from_secs(3600);
    let (path, metadata) = (entry.path(), entry.metadata()?);
    if !metadata.is_file() {
        return Ok(());
    }
    let is_old = metadata.modified()?.elapsed().is_ok_and(|age| age > LONGEST_WRITE);
    let is_local = entry.file_name().to_string_lossy().starts_with(&*THIS_MACHINES_PREFIX);
    let file = File::options().write(true).open(&path);
    match file.as_ref().map(File::try_lock) {
        Ok(Err(TryLockError::WouldBlock)) => Ok(()),
        Ok(Ok(())) if is_local => fs::remove_file(path),
        _ if is_old => fs::remove_file(path),
        _ => Ok(()),
    }
}

/// Removes the temporary files that killed processes left in a folder.
pub fn remove_abandoned_files(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(PREFIX) {
            remove_if_abandoned(&entry).ok();
        }
    }
}
