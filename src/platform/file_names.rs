//! File names that every system takes. Windows forbids some, and both it and macOS take two names
//! that differ only in case for the same.

use super::os::files::NAME_RULES;
use std::io;
use std::path::{Component, Path, PathBuf};

#[derive(Clone, Copy)]
pub struct NameRules {
    pub ignores_case: bool,
    pub is_windows: bool,
}

/// FNV-1a, which unlike the standard hashers is the same in every release.
pub fn stable_hash(bytes: &[u8]) -> u64 {
    let step = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, step)
}

/// Windows takes such a stem for a device, whatever ending follows it.
fn is_device(stem: &str) -> bool {
    let stem = stem.trim_end_matches(' ').to_ascii_lowercase();
    match stem.strip_prefix("com").or(stem.strip_prefix("lpt")) {
        Some(number) => number.chars().count() == 1 && "0123456789¹²³".contains(number),
        None => ["con", "prn", "aux", "nul", "conin$", "conout$"].contains(&stem.as_str()),
    }
}

/// The name itself if Windows allows it, and otherwise with `_` where it is needed.
pub fn portable(name: &str) -> String {
    let mut name = name.replace(|c: char| c < ' ' || "<>:\"/\\|?*".contains(c), "_");
    let stem_length = name.find('.').unwrap_or(name.len());
    if is_device(&name[..stem_length]) {
        name.insert(stem_length, '_');
    }
    if name.ends_with(['.', ' ']) {
        name.push('_');
    }
    name
}

/// Refuses a path that this system would take for something else. Windows would write `a:b` into a
/// hidden stream of the file `a`, and `con` to the console.
pub fn check(path: &Path) -> io::Result<()> {
    let is_allowed = |part: Component| match part {
        Component::Normal(name) => NAME_RULES.allows(&name.to_string_lossy()),
        _ => true,
    };
    if path.components().all(is_allowed) {
        Ok(())
    } else {
        Err(io::ErrorKind::InvalidFilename.into())
    }
}

/// The file or folder for an id, which no other id shares.
pub fn path_for_id(folder: &Path, id: &str, ending: &str) -> PathBuf {
    NAME_RULES.path_for_id(folder, id, ending)
}

impl NameRules {
    fn allows(self, name: &str) -> bool {
        !self.is_windows || portable(name) == name
    }

    /// The id is the name wherever it can be. Elsewhere the name is tagged with the id's hash, after a
    /// `~`, which no id has. What exists under either name is used, so work can move between systems.
    pub(super) fn path_for_id(self, folder: &Path, id: &str, ending: &str) -> PathBuf {
        let name = format!("{id}{ending}");
        let tag = stable_hash(id.as_bytes()) as u32;
        let tagged = folder.join(format!("{}~{tag:08x}{ending}", portable(id)));
        let plain = folder.join(&name);
        if !self.allows(&name) {
            return tagged;
        }
        if !self.ignores_case {
            return if tagged.exists() && !plain.exists() { tagged } else { plain };
        }
        let lower_case = name.to_lowercase();
        let entries = folder.read_dir().into_iter().flatten().flatten();
        let mut names = entries.map(|entry| entry.file_name().to_string_lossy().into_owned());
        match names.find(|existing| existing.to_lowercase() == lower_case) {
            Some(existing) if existing == name => plain,
            None if name == lower_case && !tagged.exists() => plain,
            _ => tagged,
        }
    }
}
