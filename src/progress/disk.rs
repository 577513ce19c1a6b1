//! Writing files so that a kill, a full disk or a second tutor never leaves one half written.

use std::fs::{self, DirBuilder, File, TryLockError};
use std::io::{self, Write};
use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::time::Duration;

const TEMPORARY: &str = ".ateq-tmp-";

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn make_private_folder(folder: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(folder)
}

fn replace(path: &Path, bytes: &[u8], mode: u32) -> io::Result<()> {
    let permissions = fs::Permissions::from_mode(mode);
    let mut file = tempfile::Builder::new()
        .prefix(TEMPORARY)
        .permissions(permissions)
        .tempfile_in(folder_of(path))?;
    file.as_file_mut().write_all(bytes)?;
    // A network disk may report a full quota only now, and the old file must still be there when it does.
    file.as_file().sync_data()?;
    file.persist(path).map(drop).map_err(|failure| failure.error)
}

/// For saved work: the file and any new folders are the user's alone.
pub fn write_private(path: &Path, text: &str) -> io::Result<()> {
    make_private_folder(folder_of(path))?;
    replace(path, text.as_bytes(), 0o600)
}

/// For a file that the user named. One that exists keeps its mode, and a link is written through.
pub fn write_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    match fs::metadata(&path) {
        Ok(metadata) if !metadata.is_file() => fs::write(path, bytes),
        Ok(metadata) if metadata.permissions().readonly() => {
            Err(io::ErrorKind::PermissionDenied.into())
        }
        metadata => {
            replace(&path, bytes, metadata.map_or(0o666, |metadata| metadata.permissions().mode()))
        }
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

/// Copies the saved files of one folder, and of its folders, that another does not have.
pub fn copy_missing(from: &Path, to: &Path) -> io::Result<()> {
    // Listed before anything is made, in case the one folder is inside the other.
    let entries: Vec<_> = fs::read_dir(from).into_iter().flatten().flatten().collect();
    make_private_folder(to)?;
    for entry in entries {
        let (path, copy) = (entry.path(), to.join(entry.file_name()));
        if entry.file_type()?.is_dir() && !to.starts_with(&path) {
            copy_missing(&path, &copy)?;
        } else if path.extension().is_some_and(|ending| ending == "toml")
            && !copy.exists()
            && let Ok(bytes) = fs::read(&path)
        {
            replace(&copy, &bytes, 0o600)?;
        }
    }
    Ok(())
}
