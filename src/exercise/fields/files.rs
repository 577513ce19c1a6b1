//! The files of which a pack is made.

use super::PackError;
use crate::exercise::Variant;
use crate::notation::file::{ReadError, read_file};
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// For each file of a pack, and each that it refers to.
pub const MOST_MEGABYTES: u64 = 16;
const MAIN_FILE: &str = "pack.toml";

pub struct File {
    pub name: String,
    pub text: Cow<'static, str>,
}

pub struct PackFiles {
    /// The file with the pack's own keys comes first.
    pub files: Vec<File>,
    /// The pack's file or folder, unless it is not on a disk.
    pub path: Option<PathBuf>,
    pub built_in: bool,
}

fn is_main_file(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.eq_ignore_ascii_case(MAIN_FILE))
}

fn is_pack_file(name: &str) -> bool {
    name.to_ascii_lowercase().ends_with(".toml") && !name.starts_with('.')
}

/// The pack's folder, unless the pack is one file.
fn folder_of(path: &Path) -> Option<&Path> {
    if is_main_file(path) && path.is_file() { path.parent() } else { path.is_dir().then_some(path) }
}

/// The variants that the value of `vary` gives, as far as it can be read.
fn variants_of(vary: &toml::Value) -> Vec<Variant> {
    let text =
        |value: &toml::Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let variables = vary.as_table().into_iter().flatten().map(|(name, values)| {
        (name.clone(), values.as_array().into_iter().flatten().map(text).collect())
    });
    Variant::all(&variables.collect::<Vec<_>>()).unwrap_or_default()
}

impl PackFiles {
    /// One of ours, from the names and texts of its files.
    pub fn built_in<T: Into<Cow<'static, str>>>(
        files: impl IntoIterator<Item = (&'static str, T)>,
    ) -> PackFiles {
        let mut files: Vec<File> = files
            .into_iter()
            .map(|(name, text)| File { name: name.to_owned(), text: text.into() })
            .collect();
        files.sort_by_key(|file| (!is_main_file(Path::new(&file.name)), file.name.clone()));
        PackFiles { files, path: None, built_in: true }
    }

    /// A pack of one file that is not on a disk.
    pub fn of_text(name: &str, text: String) -> PackFiles {
        PackFiles {
            built_in: false,
            files: vec![File { name: name.to_owned(), text: text.into() }],
            path: None,
        }
    }

    /// Whether a file at this path, which need not exist yet, would be one of the pack's own.
    pub fn would_read(&self, path: &Path) -> bool {
        let Some(own) = &self.path else { return false };
        let real = |path: &Path| Path::new(".").join(path).canonicalize().ok();
        let same = |first: &Path, second: &Path| {
            real(first).is_some_and(|first| Some(first) == real(second))
        };
        let is_new_part =
            path.file_name().is_some_and(|name| is_pack_file(&name.to_string_lossy()))
                && folder_of(own)
                    .zip(path.parent())
                    .is_some_and(|(folder, parent)| same(folder, parent));
        let is_attachment =
            || self.attachment_names().iter().any(|name| same(&self.attachment_path(name), path));
        is_new_part
            || self.files.iter().any(|file| same(file.name.as_ref(), path))
            || (path.exists() && is_attachment())
    }

    /// A file, or a folder with `pack.toml`. Naming that file is naming its folder.
    pub fn open(path: &Path) -> Result<PackFiles, Box<PackError>> {
        let unreadable = |path: &Path, error: ReadError| {
            let place = match &error {
                ReadError::Text(problem) => problem.place.as_deref().cloned(),
                ReadError::Io(_) => None,
            };
            Box::new(PackError {
                file: path.display().to_string(),
                place,
                kind: error.into(),
                variant: None,
            })
        };
        let mut paths = vec![path.to_owned()];
        if let Some(folder) = folder_of(path) {
            let entries = std::fs::read_dir(folder.join("."))
                .map_err(|error| unreadable(folder, ReadError::Io(error)))?;
            let names = entries
                .flatten()
                .map(|entry| entry.file_name())
                .filter(|name| is_pack_file(&name.to_string_lossy()));
            paths = names.map(|name| folder.join(name)).collect();
            paths.sort_by_key(|path| (!is_main_file(path), path.clone()));
            if !paths.first().is_some_and(|first| is_main_file(first)) {
                paths = vec![folder.join(MAIN_FILE)];
            }
        }
        let read = |path: &PathBuf| match read_file(path, MOST_MEGABYTES) {
            Ok(text) => Ok(File { name: path.display().to_string(), text: text.into() }),
            Err(error) => Err(unreadable(path, error)),
        };
        Ok(PackFiles {
            files: paths.iter().map(read).collect::<Result<_, _>>()?,
            path: Some(path.to_owned()),
            built_in: false,
        })
    }

    /// The files that the pack names, by their paths from its folder.
    pub fn attachment_names(&self) -> Vec<String> {
        let tables = self.files.iter().filter_map(|file| file.text.parse::<toml::Table>().ok());
        let mut unvisited: Vec<toml::Value> = tables.map(toml::Value::Table).collect();
        let mut names = Vec::new();
        while let Some(value) = unvisited.pop() {
            match value {
                toml::Value::Array(items) => unvisited.extend(items),
                toml::Value::Table(mut table) => {
                    if let Some(vary) = table.remove("vary") {
                        for variant in variants_of(&vary) {
                            let mut filled = toml::Value::Table(table.clone());
                            variant.fill_value(&mut filled);
                            unvisited.push(filled);
                        }
                        continue;
                    }
                    names
                        .extend(table.get("file").and_then(|name| Some(name.as_str()?.to_owned())));
                    unvisited.extend(table.into_iter().map(|(_, value)| value));
                }
                _ => {}
            }
        }
        names.sort_unstable();
        names.dedup();
        names
    }

    fn attachment_path(&self, name: &str) -> PathBuf {
        let folder = self
            .path
            .as_deref()
            .and_then(|path| if path.is_dir() { Some(path) } else { path.parent() });
        folder.unwrap_or(Path::new("")).join(name)
    }

    /// The text of a file that the pack names.
    pub fn attachment(&self, name: &str) -> Result<String, ReadError> {
        read_file(&self.attachment_path(name), MOST_MEGABYTES)
    }
}
