//! Lists the files of a folder or a zip, and of the zips in it. Nothing is unpacked to a disk and no
//! link is followed.
//!
//! A file is read when its turn comes to be judged. A nested zip is unpacked at once, under limits
//! of its own, so that one student's zip cannot use up another's share.

use super::matching::{Ending, ending};
use crate::classroom::UnreadableReason;
use crate::classroom::naming::one_line;
use crate::notation::file::{ReadError, read_file, read_stream};
use crate::platform::disk::read_at;
use rayon::prelude::*;
use std::fs::{self, File};
use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use zip::ZipArchive;
use zip::result::ZipError;

pub const ANSWER_MEGABYTES: u64 = 2;
const HAND_IN_MEGABYTES: u64 = 8;
/// For a zip inside: its size, and all that is unpacked from it and from the zips in it.
const ZIP_MEGABYTES: u64 = 64;
const ZIP_FILES: usize = 20_000;
const ZIP_DEPTH: usize = 3;
const TOO_LARGE: UnreadableReason =
    UnreadableReason::ZipTooLarge { megabytes: ZIP_MEGABYTES, files: ZIP_FILES };

/// An open file that each thread reads at its own offset.
#[derive(Clone)]
pub struct SharedFile {
    file: Arc<File>,
    length: u64,
    at: u64,
}

impl Read for SharedFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        read_at(&self.file, buffer, self.at).inspect(|&read| self.at += read as u64)
    }
}

impl Seek for SharedFile {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let at = match to {
            SeekFrom::Start(at) => Some(at),
            SeekFrom::End(offset) => self.length.checked_add_signed(offset),
            SeekFrom::Current(offset) => self.at.checked_add_signed(offset),
        };
        self.at = at.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.at)
    }
}

pub enum Content {
    /// A folder, or a zip whose files are entries of their own.
    Folder,
    Disk(PathBuf),
    Zipped(ZipArchive<SharedFile>, usize),
    Text(String),
    Unreadable(UnreadableReason),
}

pub struct Entry {
    /// Names separated by `/`, none of them empty, `.` or `..`.
    pub path: String,
    pub content: Content,
}

pub struct FileTree {
    /// Of the folder or file that was named.
    pub name: String,
    pub is_zip: bool,
    /// In the order of their paths.
    pub entries: Vec<Entry>,
    /// The zips that hold several files under one name, of which just one can be read.
    pub zips_with_repeated_names: Vec<String>,
}

impl From<ZipError> for UnreadableReason {
    fn from(error: ZipError) -> UnreadableReason {
        match error {
            ZipError::UnsupportedArchive(_)
            | ZipError::InvalidPassword
            | ZipError::CompressionMethodNotSupported(_) => UnreadableReason::ZipUnsupported,
            _ => UnreadableReason::ZipDamaged,
        }
    }
}

fn megabytes(path: &str) -> u64 {
    if ending(path) == Ending::HandIn { HAND_IN_MEGABYTES } else { ANSWER_MEGABYTES }
}

fn unzip_text(stream: impl Read, size: u64, path: &str) -> Result<String, UnreadableReason> {
    read_stream(stream, size, megabytes(path)).map_err(|error| match error {
        ReadError::Io(_) => UnreadableReason::ZipDamaged,
        ReadError::Text(problem) => problem.into(),
    })
}

impl Content {
    /// The decoded text of the file at `path`.
    pub fn read(self, path: &str) -> Result<String, UnreadableReason> {
        match self {
            Content::Folder => Err(UnreadableReason::NotAFile),
            Content::Disk(file) => Ok(read_file(&file, megabytes(path))?),
            Content::Zipped(mut archive, index) => {
                let file = archive.by_index(index)?;
                let size = file.size();
                unzip_text(file, size, path)
            }
            Content::Text(text) => Ok(text),
            Content::Unreadable(cause) => Err(cause),
        }
    }
}

/// What operating systems and tools leave beside a person's files.
fn is_system_file(name: &str) -> bool {
    const NAMES: [&str; 8] = [
        "__MACOSX",
        ".DS_Store",
        "Thumbs.db",
        "desktop.ini",
        ".directory",
        ".git",
        ".idea",
        ".vscode",
    ];
    NAMES.iter().any(|known| known.eq_ignore_ascii_case(name))
        || ["._", "~$", ".~lock."].iter().any(|start| name.starts_with(start))
}

fn joined(folder: &str, name: &str) -> String {
    if folder.is_empty() { name.to_owned() } else { format!("{folder}/{name}") }
}

fn walk(folder: &Path, path: &str) -> io::Result<Vec<Entry>> {
    let found: Vec<fs::DirEntry> = fs::read_dir(folder)?.collect::<Result<_, _>>()?;
    let listed = |found: fs::DirEntry| {
        let name = found.file_name();
        let name = name.to_str().map_or_else(
            || encoding_rs::WINDOWS_1252.decode(name.as_encoded_bytes()).0,
            Into::into,
        );
        if is_system_file(&name) {
            return Vec::new();
        }
        let (path, mut entries) = (joined(path, &one_line(&name)), Vec::new());
        let content = found.file_type().and_then(|kind| {
            Ok(if kind.is_dir() {
                entries = walk(&found.path(), &path)?;
                Content::Folder
            } else if kind.is_file() {
                Content::Disk(found.path())
            } else {
                Content::Unreadable(if kind.is_symlink() {
                    UnreadableReason::Link
                } else {
                    UnreadableReason::NotAFile
                })
            })
        });
        entries.push(Entry {
            path,
            content: content.unwrap_or_else(|e| Content::Unreadable(e.into())),
        });
        entries
    };
    Ok(found.into_par_iter().flat_map_iter(listed).collect())
}

/// The path of a zip's member, with its content unless it is an ordinary file. `None` for a system file.
fn member<R: Read + Seek>(
    archive: &ZipArchive<R>,
    index: usize,
    folder: &str,
) -> Option<(String, Option<Content>)> {
    let data = archive.by_index_data(index).ok()?;
    // macOS writes UTF-8 without saying so.
    let name = str::from_utf8(data.name_raw()).map(Into::into).or_else(|_| data.name());
    let name = name.unwrap_or_else(|_| String::from_utf8_lossy(data.name_raw()));
    let parts = name.split(['/', '\\']).map(one_line);
    let parts: Vec<String> = parts.filter(|part| !matches!(&**part, "" | "." | "..")).collect();
    if parts.is_empty() || parts.iter().any(|part| is_system_file(part)) {
        return None;
    }
    let content = match name.ends_with(['/', '\\']) {
        true => Some(Content::Folder),
        false => data.is_symlink().then_some(Content::Unreadable(UnreadableReason::Link)),
    };
    Some((joined(folder, &parts.join("/")), content))
}

/// One zip inside, as it is unpacked.
struct Unpacking {
    bytes_left: u64,
    files_left: usize,
    entries: Vec<Entry>,
    zips_with_repeated_names: Vec<String>,
}

impl Unpacking {
    /// Cuts the stream just past the declared size, which may be false.
    fn take<R: Read>(&mut self, stream: R, size: u64) -> Result<io::Take<R>, UnreadableReason> {
        self.bytes_left = self.bytes_left.checked_sub(size).ok_or(TOO_LARGE)?;
        Ok(stream.take(size + 1))
    }

    fn zip(
        &mut self,
        stream: impl Read,
        size: u64,
        path: &str,
        depth: usize,
    ) -> Result<Content, UnreadableReason> {
        if depth > ZIP_DEPTH {
            return Err(UnreadableReason::ZipTooDeep { most: ZIP_DEPTH });
        }
        let mut bytes = Vec::new();
        self.take(stream, size)?
            .read_to_end(&mut bytes)
            .map_err(|_| UnreadableReason::ZipDamaged)?;
        let mut archive = ZipArchive::new(Cursor::new(bytes))?;
        self.files_left = self.files_left.checked_sub(archive.len()).ok_or(TOO_LARGE)?;
        self.zips_with_repeated_names
            .extend(archive.has_duplicate_names().then(|| path.to_owned()));
        for index in 0..archive.len() {
            let Some((path, content)) = member(&archive, index, path) else { continue };
            let content = content.map_or_else(|| self.file(&mut archive, index, &path, depth), Ok);
            self.entries.push(Entry { content: content.unwrap_or_else(Content::Unreadable), path });
        }
        Ok(Content::Folder)
    }

    fn file(
        &mut self,
        archive: &mut ZipArchive<Cursor<Vec<u8>>>,
        index: usize,
        path: &str,
        depth: usize,
    ) -> Result<Content, UnreadableReason> {
        // It will only be listed, so its bytes are never needed.
        if ending(path) == Ending::Other {
            return Ok(Content::Text(String::new()));
        }
        let mut file = archive.by_index(index)?;
        let size = file.size();
        if ending(path) == Ending::Zip {
            return self.zip(&mut file as &mut dyn Read, size, path, depth + 1);
        }
        // A file that is refused for its size is not read, and so takes nothing from the others.
        let charged = if size > megabytes(path) << 20 { 0 } else { size };
        let mut stream = self.take(file, charged)?;
        let text = unzip_text(&mut stream, size, path)?;
        if stream.limit() == 0 {
            Err(UnreadableReason::ZipDamaged)
        } else {
            Ok(Content::Text(text))
        }
    }

    fn of(Entry { path, content }: Entry) -> Unpacking {
        let mut unpacking = Unpacking {
            bytes_left: ZIP_MEGABYTES << 20,
            files_left: ZIP_FILES,
            entries: Vec::new(),
            zips_with_repeated_names: Vec::new(),
        };
        let unpack = || match content {
            Content::Disk(file) => {
                let file = File::open(file)?;
                unpacking.zip(&file, file.metadata()?.len(), &path, 1)
            }
            Content::Zipped(mut archive, index) => {
                let file = archive.by_index(index)?;
                let size = file.size();
                unpacking.zip(file, size, &path, 1)
            }
            other => Ok(other),
        };
        let content = unpack().unwrap_or_else(Content::Unreadable);
        unpacking.entries.push(Entry { path, content });
        unpacking
    }
}

impl FileTree {
    /// A folder, a zip under any name, or a single file.
    pub fn open(root: &Path) -> Result<FileTree, ReadFailure> {
        let whole = root.canonicalize()?;
        let name = root.file_name().or(whole.file_name()).unwrap_or_default();
        let name = one_line(&name.to_string_lossy());
        let mut tree =
            FileTree { name, is_zip: false, entries: vec![], zips_with_repeated_names: vec![] };
        let listed = if root.is_dir() { walk(root, "")? } else { tree.list_file(root)? };
        let zips: Vec<Entry>;
        (zips, tree.entries) = listed.into_iter().partition(|e| ending(&e.path) == Ending::Zip);
        for unpacked in zips.into_par_iter().map(Unpacking::of).collect::<Vec<_>>() {
            tree.entries.extend(unpacked.entries);
            tree.zips_with_repeated_names.extend(unpacked.zips_with_repeated_names);
        }
        tree.entries.sort_by(|a, b| a.path.cmp(&b.path));
        Ok(tree)
    }

    fn list_file(&mut self, root: &Path) -> Result<Vec<Entry>, ReadFailure> {
        let (file, mut magic) = (File::open(root)?, [0; 4]);
        read_at(&file, &mut magic, 0)?;
        self.is_zip = ending(&self.name) == Ending::Zip || magic == *b"PK\x03\x04";
        if !self.is_zip {
            return Ok(vec![Entry {
                path: self.name.clone(),
                content: Content::Disk(root.into()),
            }]);
        }
        let file = SharedFile { length: file.metadata()?.len(), file: Arc::new(file), at: 0 };
        let archive = ZipArchive::new(file).map_err(|error| ReadFailure::Zip(error.into()))?;
        self.zips_with_repeated_names
            .extend(archive.has_duplicate_names().then(|| self.name.clone()));
        let entry = |index| {
            let (path, content) = member(&archive, index, "")?;
            Some(Entry {
                path,
                content: content.unwrap_or(Content::Zipped(archive.clone(), index)),
            })
        };
        Ok((0..archive.len()).filter_map(entry).collect())
    }
}

/// Why there is nothing at all to grade.
pub enum ReadFailure {
    Io(io::Error),
    Zip(UnreadableReason),
}

impl From<io::Error> for ReadFailure {
    fn from(error: io::Error) -> ReadFailure {
        ReadFailure::Io(error)
    }
}
