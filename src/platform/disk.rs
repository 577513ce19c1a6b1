//! Writing files so that a kill, a full disk or a second tutor never leaves one half written.

use std::fs::{self, DirBuilder, File, TryLockError};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::time::Duration;
use tempfile::NamedTempFile;

const TEMPORARY: &str = ".ateq-tmp-";

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn make_private_folder(folder: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(folder).map_err(|error| {
        if error.kind() == ErrorKind::AlreadyExists {
            ErrorKind::NotADirectory.into()
        } else {
            error
        }
    })
}

/// Eight random hexadecimal digits.
pub fn token() -> String {
    format!("{:08x}", RandomState::new().hash_one(std::process::id()) as u32)
}

/// `None` if there is no such file.
pub fn read(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match fs::read(path) {
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            Ok(None)
        }
        read => read.map(Some),
    }
}

/// A file that is whole on the disk, and ready to take the place of `path`.
fn stage(path: &Path, bytes: &[u8], mode: u32) -> io::Result<NamedTempFile> {
    let mut file = tempfile::Builder::new()
        .prefix(TEMPORARY)
        .permissions(fs::Permissions::from_mode(mode))
        .tempfile_in(folder_of(path))?;
    file.as_file_mut().write_all(bytes)?;
    // A network disk may report a full quota only now, and the old file must still be there when it does.
    file.as_file().sync_data()?;
    Ok(file)
}

fn commit(file: NamedTempFile, path: &Path) -> io::Result<()> {
    file.persist(path).map(drop).map_err(|failure| failure.error)
}

/// For saved work: the file and any new folders are the user's alone. Tells whether it was written,
/// which it is only if the file still holds what was `seen`.
pub fn write_private(path: &Path, text: &str, seen: Option<&[u8]>) -> io::Result<bool> {
    make_private_folder(folder_of(path))?;
    let file = stage(path, text.as_bytes(), 0o600)?;
    if read(path)?.as_deref() != seen {
        return Ok(false);
    }
    commit(file, path).map(|()| true)
}

/// For a file that the user named. One that exists keeps its mode, and a link is written through.
pub fn write_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    match fs::metadata(&path) {
        Ok(metadata) if !metadata.is_file() => fs::write(path, bytes),
        Ok(metadata) if metadata.permissions().readonly() => {
            Err(ErrorKind::PermissionDenied.into())
        }
        Ok(metadata) => {
            let file = stage(&path, bytes, 0o600)?;
            // Some disks have no modes.
            file.as_file().set_permissions(metadata.permissions()).ok();
            commit(file, &path)
        }
        Err(_) => commit(stage(&path, bytes, 0o666)?, &path),
    }
}

/// The first of `name(1)`, `name(2)`, … that does not exist.
pub fn unused(name: impl Fn(usize) -> PathBuf) -> PathBuf {
    (1..).map(&name).find(|path| path.symlink_metadata().is_err()).unwrap_or_else(|| name(0))
}

/// Renames a damaged file, and returns its new path.
pub fn set_aside(path: &Path) -> io::Result<PathBuf> {
    let aside = unused(|number| path.with_added_extension(format!("damaged-{number}")));
    fs::rename(path, &aside).map(|()| aside)
}

/// Removes what a killed tutor left half written beside this file.
pub fn sweep(path: &Path) {
    const ABANDONED: Duration = Duration::from_secs(3600);
    for entry in fs::read_dir(folder_of(path)).into_iter().flatten().flatten() {
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if entry.file_name().to_string_lossy().starts_with(TEMPORARY)
            && age().is_some_and(|age| age > ABANDONED)
        {
            fs::remove_file(entry.path()).ok();
        }
    }
}

/// Keeps other tutors from saving in this file's folder until the result is dropped. Where locks do
/// not work, or a stopped tutor holds this one, saving goes ahead without it.
pub fn lock_folder_of(path: &Path) -> io::Result<Option<File>> {
    const TRIES: usize = 50;
    make_private_folder(folder_of(path))?;
    let lock = File::options()
        .create(true)
        .append(true)
        .mode(0o600)
        .open(folder_of(path).join(".lock"))
        .ok();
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
        && let Ok(bytes) = fs::read(from)
        && wanted(from, &bytes)
    {
        make_private_folder(folder_of(to))?;
        commit(stage(to, &bytes, 0o600)?, to)?;
    }
    Ok(())
}
