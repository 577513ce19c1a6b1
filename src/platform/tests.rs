//! File names, and temporary files.

use super::disk::{remove_abandoned_files, write_file};
use super::file_names::{NameRules, portable};
use super::staged::StagedFile;
use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::Path;
use std::time::{Duration, SystemTime};

const WINDOWS: NameRules = NameRules { ignores_case: true, is_windows: true };
const MACOS: NameRules = NameRules { ignores_case: true, is_windows: false };
const LINUX: NameRules = NameRules { ignores_case: false, is_windows: false };

fn names_in(folder: &Path) -> BTreeSet<String> {
    let entries = folder.read_dir().unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn only_names_that_windows_forbids_are_changed() {
    for name in ["2f.toml", "console", "com10", "ação", "a.con", ".lock", "Q1"] {
        assert_eq!(portable(name), name);
    }
    let changed = ["con", "NUL.tar.gz", "Lpt¹", "aux .txt", "a:b?", "end.", "end "].map(portable);
    assert_eq!(changed, ["con_", "NUL_.tar.gz", "Lpt¹_", "aux _.txt", "a_b_", "end._", "end _"]);
}

#[test]
fn every_id_has_a_file_of_its_own_that_any_system_finds_again() {
    let ids = ["Q1", "q1", "con", "CON", "con_", "con.1", "a.", "a", "É", "é"];
    for ending in ["", ".toml"] {
        let folder = tempfile::tempdir().unwrap();
        for id in ids {
            fs::write(WINDOWS.path_for_id(folder.path(), id, ending), id).unwrap();
        }
        let names = names_in(folder.path());
        assert!(names.iter().all(|name| portable(name) == *name), "{names:?}");
        let folded: BTreeSet<_> = names.iter().map(|name| name.to_lowercase()).collect();
        assert_eq!(folded.len(), ids.len());
        for (rules, id) in ids.iter().flat_map(|id| [(WINDOWS, id), (MACOS, id)]) {
            let path = rules.path_for_id(folder.path(), id, ending);
            assert_eq!(fs::read_to_string(path).unwrap(), *id);
        }
    }
}

#[test]
fn work_saved_under_its_plain_id_is_found_and_not_taken_for_another_ids() {
    let folder = tempfile::tempdir().unwrap();
    let path = |rules: NameRules, id| rules.path_for_id(folder.path(), id, ".toml");
    assert_eq!(path(LINUX, "con"), folder.path().join("con.toml"));
    fs::write(path(LINUX, "Q1"), "").unwrap();
    for rules in [LINUX, MACOS, WINDOWS] {
        assert_eq!(path(rules, "Q1"), folder.path().join("Q1.toml"));
    }
    assert_ne!(path(WINDOWS, "q1"), folder.path().join("q1.toml"));
    fs::write(path(WINDOWS, "Q2"), "").unwrap();
    assert_eq!(path(LINUX, "Q2"), path(WINDOWS, "Q2"));
}

#[test]
fn a_temporary_file_is_removed_only_when_nobody_can_be_writing_it() {
    let folder = tempfile::tempdir().unwrap();
    let mut live = StagedFile::write(folder.path(), File::options(), b"live").unwrap();
    let live_name = names_in(folder.path()).pop_first().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::write(path(&format!("{live_name}-killed")), "").unwrap();
    fs::write(path(".ateq-tmp-elsewhere"), "").unwrap();
    let long_ago = SystemTime::now() - Duration::from_secs(7200);
    for name in [".ateq-tmp-old", "old.toml", &live_name] {
        let file = File::options().write(true).create(true).truncate(false).open(path(name));
        file.unwrap().set_modified(long_ago).unwrap();
    }
    remove_abandoned_files(folder.path());
    let left = [".ateq-tmp-elsewhere", "old.toml", &live_name];
    assert_eq!(names_in(folder.path()), left.map(String::from).into());
    live.rename_to(&path("saved")).unwrap();
    drop(live);
    assert_eq!(fs::read(path("saved")).unwrap(), b"live");
}

#[test]
fn no_write_fails_while_another_thread_clears_the_folder() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    std::thread::scope(|scope| {
        let writer = scope.spawn(|| (0..200u8).try_for_each(|byte| write_file(&path, &[byte])));
        while !writer.is_finished() {
            remove_abandoned_files(folder.path());
        }
        writer.join().unwrap().unwrap();
    });
    assert_eq!(fs::read(path).unwrap(), [199]);
}

#[cfg(windows)]
#[test]
fn a_file_that_a_scanner_holds_for_a_moment_is_still_replaced() {
    use std::os::windows::fs::OpenOptionsExt;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    // The scanner shares nothing, and then only reading.
    for share_mode in [0, 1] {
        fs::write(&path, "old").unwrap();
        let held = File::options().read(true).share_mode(share_mode).open(&path).unwrap();
        assert!(fs::write(&path, "new").is_err());
        std::thread::spawn(move || {
            std::thread::sleep(Duration::from_millis(100));
            drop(held);
        });
        assert!(super::disk::write_private(&path, "new", Some(b"old")).unwrap());
        assert_eq!(fs::read(&path).unwrap(), b"new");
    }
}

#[cfg(windows)]
#[test]
fn a_typed_name_that_windows_would_misread_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["a:b", "con", "aux.txt", "end."] {
        let path = format!("{}\\{name}", folder.path().display());
        let error = write_file(path.as_ref(), b"").unwrap_err();
        assert_eq!(error.kind(), std::io::ErrorKind::InvalidFilename);
    }
    assert!(names_in(folder.path()).is_empty());
}
