//! Holds the source to its architecture: each folder uses only those above it in the list, no two
//! modules of one folder need each other, and only `platform` knows the operating system.
#![allow(clippy::unwrap_used)]

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

const CORE: &str = "automata platform diagram notation steps exercise progress classroom i18n";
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
    ("course", &[CORE]),
    ("report", &[CORE]),
    ("tui", &[CORE, "course report"]),
    ("cli", &[CORE, "course report tui"]),
];

/// A module or an item, by its path from the crate's root.
type ItemPath = Vec<String>;

/// The product's code, module by module, without comments.
struct Source(BTreeMap<ItemPath, String>);

/// Tests may reach further, to write their inputs and read their results.
fn without_tests(text: &str) -> String {
    let end = ["\n#[test]", "\nmod tests {"].iter().filter_map(|mark| text.find(mark)).min();
    let lines = text[..end.unwrap_or(text.len())].lines();
    lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

/// Reads `a::{b, c::d}` from the start of a text as `a::b` and `a::c::d`, and returns what follows.
fn read_paths<'a>(text: &'a str, prefix: &[String], paths: &mut Vec<ItemPath>) -> &'a str {
    let text = text.trim_start();
    if let Some(mut rest) = text.strip_prefix('{') {
        loop {
            rest = read_paths(rest, prefix, paths);
            let (_, after) = rest.split_at(rest.find([',', '}']).unwrap());
            rest = &after[1..];
            if after.starts_with('}') {
                return rest;
            }
        }
    }
    let end = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    let (name, rest) = text.split_at(end);
    let path = [prefix, &[name.to_owned()]].concat();
    match rest.strip_prefix("::") {
        Some(rest) => read_paths(rest, &path, paths),
        None => {
            paths.push(path);
            rest
        }
    }
}

impl Source {
    fn of_product() -> Source {
        let mut source = Source(BTreeMap::new());
        source.add_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[]);
        assert!(source.0.len() > 100, "the source was not found");
        source
    }

    fn add_folder(&mut self, folder: &Path, module: &[String]) {
        for entry in folder.read_dir().unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_stem().unwrap().to_string_lossy().into_owned();
            let mut inner = module.to_vec();
            if name != "mod" && name != "main" {
                inner.push(name.clone());
            }
            if name.starts_with("test") {
                continue;
            } else if path.is_dir() {
                self.add_folder(&path, &inner);
            } else {
                self.0.insert(inner, without_tests(&std::fs::read_to_string(path).unwrap()));
            }
        }
    }

    /// The paths in a module's `use` lines, and its other paths from `crate` or `super`.
    fn paths_in(&self, module: &[String]) -> Vec<ItemPath> {
        let (text, mut paths) = (&self.0[module], Vec::new());
        for (mark, skipped) in [("use ", 4), ("crate::", 0), ("super::", 0)] {
            for (at, _) in text.match_indices(mark) {
                if !text[..at].ends_with(|c: char| c.is_alphanumeric() || c == ':' || c == '_') {
                    read_paths(&text[at + skipped..], &[], &mut paths);
                }
            }
        }
        paths
    }

    /// The module that defines what a path names, through any re-exports. `None` for another crate's.
    fn home(&self, from: &[String], path: &[String]) -> Option<ItemPath> {
        let mut module = from.to_vec();
        for (index, name) in path.iter().enumerate() {
            let child = [&module[..], std::slice::from_ref(name)].concat();
            match name.as_str() {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                "self" => {}
                _ if self.0.contains_key(&child) => module = child,
                _ if index == 0 => return None,
                _ => {
                    let mut imports = self.paths_in(&module).into_iter();
                    return match imports.find(|import| import.last() == Some(name)) {
                        Some(import) if module != from => self.home(&module, &import),
                        _ => Some(module),
                    };
                }
            }
        }
        Some(module)
    }

    /// Each module with each that it uses.
    fn uses(&self) -> BTreeSet<(ItemPath, ItemPath)> {
        let mut uses = BTreeSet::new();
        for module in self.0.keys() {
            let used =
                self.paths_in(module).into_iter().filter_map(|path| self.home(module, &path));
            uses.extend(used.map(|used| (module.clone(), used)));
        }
        uses
    }

    /// The uses that close a circle among the files and subfolders of one folder. A folder's `mod.rs`
    /// holds what they share and may call on them, so it is in no circle with them.
    fn circles(&self) -> Vec<String> {
        let mut needs = BTreeMap::<ItemPath, BTreeMap<ItemPath, String>>::new();
        for (user, used) in self.uses() {
            let shared = user.iter().zip(&used).take_while(|(a, b)| a == b).count();
            if shared < user.len() && shared < used.len() {
                let example = format!("{} uses {}", user.join("::"), used.join("::"));
                let known = needs.entry(user[..=shared].to_vec()).or_default();
                known.insert(used[..=shared].to_vec(), example);
            }
        }
        let reaches = |from: &ItemPath, goal: &ItemPath| {
            let (mut seen, mut next) = (BTreeSet::new(), vec![from]);
            while let Some(module) = next.pop() {
                if seen.insert(module) {
                    next.extend(needs.get(module).into_iter().flat_map(BTreeMap::keys));
                }
            }
            seen.contains(goal)
        };
        let mut circles = Vec::new();
        for (user, needed) in &needs {
            let back = needed.iter().filter(|(used, _)| reaches(used, user));
            circles.extend(back.map(|(_, example)| example.clone()));
        }
        circles
    }
}

#[test]
fn folders_use_only_what_the_architecture_allows() {
    let uses = Source::of_product().uses();
    assert!(uses.len() > 500, "the uses were not found");
    for (user, used) in uses.iter().filter(|(user, used)| !user.is_empty() && !used.is_empty()) {
        let (_, allowed) = ALLOWED.iter().find(|(folder, _)| *folder == user[0]).unwrap();
        let mut allowed = allowed.iter().flat_map(|list| list.split(' '));
        let may = user[0] == used[0] || allowed.any(|folder| folder == used[0]);
        assert!(may, "{} uses {}", user.join("::"), used.join("::"));
    }
}

#[test]
fn no_modules_of_a_folder_need_each_other() {
    let circles = Source::of_product().circles();
    assert!(circles.is_empty(), "{}", circles.join("\n"));
}

#[test]
fn a_circle_is_seen_through_a_re_export_and_a_subfolder() {
    let module =
        |path: &str, text: &str| (path.split(' ').map(String::from).collect(), text.into());
    let source = Source(BTreeMap::from([
        module("top", "pub use left::{Left, Other};"),
        module("top left", "fn f() { super::right::g() }"),
        module("top right", "use std::fmt;"),
        module("top right inner", "use crate::top::{Shared, Left};"),
        module("top apart", "use super::Left;"),
    ]));
    assert_eq!(source.circles(), ["top::left uses top::right", "top::right::inner uses top::left"]);
}

#[test]
fn only_the_platform_folder_knows_the_operating_system() {
    let marks =
        ["cfg(unix)", "cfg(windows)", "cfg!(", "target_os", "::os::", "rustix", "signal_hook"];
    for (module, text) in Source::of_product().0 {
        let found = marks.iter().find(|mark| text.contains(*mark));
        let is_platform = module.first().is_some_and(|folder| folder == "platform");
        assert!(is_platform || found.is_none(), "{} has {found:?}", module.join("::"));
    }
}

/// `#[cfg(test)]` may only declare a module of tests, so that what is tested is what is shipped.
#[test]
fn product_files_hold_no_test_hooks() {
    for (module, text) in Source::of_product().0 {
        for after in text.split("#[cfg(test)]").skip(1) {
            let next = after.trim_start().lines().next().unwrap_or("mod test");
            assert!(next.contains("mod test"), "{} has {next}", module.join("::"));
        }
    }
}
