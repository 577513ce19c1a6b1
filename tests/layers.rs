//! Each folder of the source uses only those that the architecture allows it.
#![allow(clippy::unwrap_used)]

use std::path::{Path, PathBuf};

const BELOW_I18N: &str = "automata platform diagram notation steps exercise progress classroom";
const ALLOWED: [(&str, &[&str]); 13] = [
    ("automata", &[]),
    ("platform", &[]),
    ("diagram", &["automata"]),
    ("notation", &["automata diagram"]),
    ("steps", &["automata notation"]),
    ("exercise", &["automata notation steps"]),
    ("progress", &["automata platform notation exercise"]),
    ("classroom", &["automata platform notation exercise progress"]),
    ("i18n", &[]),
    ("course", &[BELOW_I18N, "i18n"]),
    ("report", &[BELOW_I18N, "i18n"]),
    ("tui", &[BELOW_I18N, "i18n course report"]),
    ("cli", &[BELOW_I18N, "i18n course report tui"]),
];

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// Tests may reach further, to write their inputs and read their results.
fn product_code(file: &Path) -> String {
    let is_test = file.iter().rev().take(2).any(|part| part.to_string_lossy().starts_with("test"));
    let text = if is_test { String::new() } else { std::fs::read_to_string(file).unwrap() };
    let end = ["\n#[test]", "\nmod tests {"].iter().filter_map(|mark| text.find(mark)).min();
    text[..end.unwrap_or(text.len())].to_owned()
}

#[test]
fn folders_use_only_what_lies_below_them() {
    let mut uses = 0;
    for (folder, allowed) in ALLOWED {
        for file in files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder)) {
            for path in product_code(&file).split("crate::").skip(1) {
                let used = path.split(|c: char| !c.is_alphanumeric()).next().unwrap();
                let may = used == folder
                    || allowed.iter().any(|list| list.split(' ').any(|name| name == used));
                assert!(may, "{} uses {used:?}", file.display());
                uses += 1;
            }
        }
    }
    assert!(uses > 100, "the source was not found");
}
