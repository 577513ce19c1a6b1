//! Lists the files of a folder or a zip, and reads one when it is asked for. No link is followed.

use super::matching::{Ending, ending};
use super::zips::{Member, Zip};
use crate::classroom::UnreadableReason;
use crate::classroom::hand_in::{HAND_IN_MEGABYTES, TomlFile};
use crate::classroom::naming::one_line;
use crate::notation::bounds::excerpt;
use crate::notation::file::read_file;
use crate::platform::disk::read_at;
use rayon::prelude::*;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

pub const ANSWER_MEGABYTES: u64 = 2;
const LONGEST_PATH: usize = 1000;

#[derive(Clone)]
pub enum Content {
    Folder,
    Disk(PathBuf),
    Zipped(Member),
    Unreadable(Box<UnreadableReason>),
}

#[derive(Clone)]
pub struct Entry {
    /// Names separated by `/`, none of them empty, `.` or `..`. A zip counts as a folder.
    pub path: String,
    pub content: Content,
}

pub struct Listing {
    /// Each folder is followed by all that is in it.
    pub entries: Vec<Entry>,
    /// Of several files under one name, only one can be read.
    pub has_repeated_names: bool,
}

impl Listing {
    fn of(mut entries: Vec<Entry>) -> Listing {
        entries.sort_by(|a, b| a.path.split('/').cmp(b.path.split('/')));
        Listing { entries, has_repeated_names: false }
    }

    fn of_zip(zip: &Zip, path: &str) -> Listing {
        let entries = zip.members().filter_map(|member| zip_entry(member, path)).collect();
        Listing { has_repeated_names: zip.has_repeated_names(), ..Listing::of(entries) }
    }
}

pub struct FileTree {
    /// Of the folder or file that was named.
    pub name: String,
    pub is_zip: bool,
    /// The zips in it are not opened.
    pub listing: Listing,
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

impl From<UnreadableReason> for Content {
    fn from(cause: UnreadableReason) -> Content {
        Content::Unreadable(Box::new(cause))
    }
}

pub fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

pub fn joined(folder: &str, name: &str) -> String {
    if folder.is_empty() { name.to_owned() } else { format!("{folder}/{name}") }
}

impl Entry {
    pub fn is_folder(&self) -> bool {
        matches!(self.content, Content::Folder)
    }

    pub fn is_zip(&self) -> bool {
        !self.is_folder() && ending(&self.path) == Ending::Zip
    }

    pub fn unreadable_reason(&self) -> Option<&UnreadableReason> {
        if let Content::Unreadable(cause) = &self.content { Some(cause) } else { None }
    }

    pub fn is_unlisted_folder(&self) -> bool {
        matches!(self.unreadable_reason(), Some(UnreadableReason::Disk { .. }))
    }

    /// In bytes, once unpacked. A zip may lie about it, but no more than this is read.
    pub fn size(&self) -> u64 {
        match &self.content {
            Content::Disk(file) => fs::metadata(file).map_or(0, |metadata| metadata.len()),
            Content::Zipped(member) => member.size(),
            Content::Folder | Content::Unreadable(_) => 0,
        }
    }

    fn read_up_to(&self, megabytes: u64) -> Result<String, UnreadableReason> {
        match &self.content {
            Content::Folder => Err(UnreadableReason::NotAFile),
            Content::Disk(file) => Ok(read_file(file, megabytes)?),
            Content::Zipped(member) => member.read_text(megabytes),
            Content::Unreadable(cause) => Err((**cause).clone()),
        }
    }

    /// The zips in it are not opened.
    pub fn open_zip(&self) -> Result<Listing, UnreadableReason> {
        let zip = match &self.content {
            Content::Folder => Err(UnreadableReason::NotAFile),
            Content::Disk(file) => Zip::in_folder(File::open(file)?),
            Content::Zipped(member) => member.open_zip(),
            Content::Unreadable(cause) => Err((**cause).clone()),
        };
        Ok(Listing::of_zip(&zip?, &self.path))
    }

    pub fn read_text(&self) -> Result<String, UnreadableReason> {
        self.read_up_to(ANSWER_MEGABYTES)
    }

    pub fn read_toml(&self) -> Result<TomlFile, UnreadableReason> {
        Ok(TomlFile::read(&self.read_up_to(HAND_IN_MEGABYTES)?))
    }
}

/// What operating systems and tools leave beside a person's files.
fn is_system_file(name: &str) -> bool {
    const NAMES: [&str; 9] = [
        "__MACOSX",
        ".DS_Store",
        "Thumbs.db",
        "desktop.ini",
        ".directory",
        ".git",
        ".github",
        ".idea",
        ".vscode",
    ];
    NAMES.iter().any(|known| known.eq_ignore_ascii_case(name))
        || ["._", "~$", ".~lock."].iter().any(|start| name.starts_with(start))
}

/// `None` for a system file.
fn zip_entry(member: Member, zip_path: &str) -> Option<Entry> {
    let name = member.name()?;
    let is_too_long = name.len() > LONGEST_PATH;
    let name = if is_too_long { excerpt(&name) } else { name };
    let parts = name.split(['/', '\\']).map(one_line);
    let parts: Vec<String> = parts.filter(|part| !matches!(&**part, "" | "." | "..")).collect();
    if parts.is_empty() || parts.iter().any(|part| is_system_file(part)) {
        return None;
    }
    let content = if is_too_long {
        UnreadableReason::NameTooLong.into()
    } else if name.ends_with(['/', '\\']) {
        Content::Folder
    } else if member.is_link() {
        UnreadableReason::Link.into()
    } else {
        Content::Zipped(member)
    };
    Some(Entry { path: joined(zip_path, &parts.join("/")), content })
}

fn walk(folder: &Path, path: &str, ignored: &[PathBuf]) -> io::Result<Vec<Entry>> {
    let children: Vec<fs::DirEntry> = fs::read_dir(folder)?.collect::<Result<_, _>>()?;
    let list = |child: fs::DirEntry| {
        let name = child.file_name();
        let name = name.to_str().map_or_else(
            || encoding_rs::WINDOWS_1252.decode(name.as_encoded_bytes()).0,
            Into::into,
        );
        if is_system_file(&name) || ignored.contains(&child.path()) {
            return Vec::new();
        }
        let (path, mut entries) = (joined(path, &one_line(&name)), Vec::new());
        let content = child.file_type().and_then(|kind| {
            Ok(if kind.is_dir() {
                entries = walk(&child.path(), &path, ignored)?;
                Content::Folder
            } else if kind.is_file() {
                Content::Disk(child.path())
            } else if kind.is_symlink() {
                UnreadableReason::Link.into()
            } else {
                UnreadableReason::NotAFile.into()
            })
        });
        let content = content.unwrap_or_else(|error| UnreadableReason::from(error).into());
        entries.push(Entry { path, content });
        entries
    };
    Ok(children.into_par_iter().flat_map_iter(list).collect())
}

impl FileTree {
    /// A folder, a zip under any name, or a single file.
    pub fn open(root: &Path, ignored: &[PathBuf]) -> Result<FileTree, ReadFailure> {
        let whole = root.canonicalize()?;
        let name = root.file_name().or(whole.file_name()).unwrap_or_default();
        let name = one_line(&name.to_string_lossy());
        if whole.is_dir() {
            let listing = Listing::of(walk(&whole, "", ignored)?);
            return Ok(FileTree { name, is_zip: false, listing });
        }
        let (file, mut magic) = (File::open(&whole)?, [0; 4]);
        read_at(&file, &mut magic, 0)?;
        let is_zip = ending(&name) == Ending::Zip || magic == *b"PK\x03\x04";
        let listing = if is_zip {
            Listing::of_zip(&Zip::outermost(file).map_err(ReadFailure::Zip)?, "")
        } else {
            Listing::of(vec![Entry { path: name.clone(), content: Content::Disk(whole) }])
        };
        Ok(FileTree { name, is_zip, listing })
    }
}
