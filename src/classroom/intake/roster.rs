//! Gives each file to its student.
//!
//! A platform's name or a folder's says whose a file is. The name inside a hand-in counts only where
//! there is neither, since a student can type any.

use super::file_names::{NamePattern, likely_pattern};
use super::files::{Entry, FileTree, joined};
use super::layout::{MOST_WRAPPERS, Role, answer_names, role_in_zip, roles};
use super::matching::{Ending, Matcher, ending, without_zip_ending};
use super::node::Node;
use super::platform::{Download, Platform, PlatformFileName};
use super::{Owners, StudentFile, Submission, answers};
use crate::classroom::flag::UnmatchedReason;
use crate::classroom::hand_in::TomlFile;
use crate::classroom::naming::{ascii_key, sort_key};
use crate::classroom::{Flag, ReviewReason};
use crate::exercise::Pack;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// What tells one student from another.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    /// Canvas writes a name in one way for assignments and in another for quizzes, hence the key.
    Account { platform: Platform, id: String, name_key: String },
    /// `section` is the path of the class's folder, where there are several.
    Named { name: String, section: String },
}

struct Roster<'a> {
    pack: &'a Pack,
    tree: &'a FileTree,
    matcher: Matcher,
    submissions: BTreeMap<Owner, Submission>,
    /// For each student, the folders and hand-ins that were put together only because of their names.
    sources: BTreeMap<Owner, Vec<String>>,
    flags: Vec<Flag>,
    /// Answers that lie directly in a class's folder and name no student.
    unassigned: Vec<Entry>,
}

impl Submission {
    /// `own_path` is the part of the node's name that the student chose.
    fn add(&mut self, node: Node, own_path: &str, sent: u64) {
        for entry in node.entries.iter().filter(|entry| !entry.is_folder()) {
            let own_path = joined(own_path, node.path_to(entry)).trim_end_matches('/').to_owned();
            self.files.push(StudentFile { entry: entry.clone(), own_path, sent });
        }
    }

    fn flag_once(&mut self, file: &str, reason: ReviewReason) {
        if self.flags.iter().all(|flag| flag.reason != reason) {
            self.flags.push(Flag::on(file, reason));
        }
    }
}

impl Roster<'_> {
    fn submission(&mut self, owner: Owner, name: &str) -> &mut Submission {
        let new = || Submission { student: name.to_owned(), ..Submission::default() };
        self.submissions.entry(owner).or_insert_with(new)
    }

    /// The student whom this folder or hand-in names.
    fn named(&mut self, name: &str, section: &str, source: &str) -> &mut Submission {
        let owner = Owner::Named { name: name.to_owned(), section: section.to_owned() };
        self.sources.entry(owner.clone()).or_default().push(source.to_owned());
        self.submission(owner, name)
    }

    fn add_guessed(&mut self, node: Node, name: &str, own_path: &str) {
        let owner = Owner::Named { name: name.to_owned(), section: String::new() };
        let submission = self.submission(owner, name);
        submission.flag_once(node.path, ReviewReason::GuessedStudent);
        submission.add(node, own_path, 0);
    }

    fn add_from_platform(&mut self, node: Node, name: &PlatformFileName) {
        let (platform, id) = (name.platform, name.id.to_owned());
        let name_key = if platform == Platform::Canvas {
            ascii_key(name.student)
        } else {
            name.student.into()
        };
        let submission = self.submission(Owner::Account { platform, id, name_key }, name.student);
        if submission.account.as_ref().is_none_or(|known| known.feedback_prefix.is_none()) {
            submission.account = name.account(node.name());
        }
        if name.is_late {
            submission.flag_once(node.path, ReviewReason::Late);
        }
        submission.add(node, name.file, name.sent);
    }

    fn add_ownerless(&mut self, entry: &Entry) {
        let why = match (entry.unreadable_reason(), ending(&entry.path)) {
            _ if entry.is_folder() || answers::is_repository_file(&entry.path) => return,
            (Some(cause), _) => UnmatchedReason::Unreadable { cause: cause.clone() },
            (None, Ending::Other) => UnmatchedReason::OtherType,
            (None, _) => UnmatchedReason::NoStudent,
        };
        self.flags.push(Flag::unmatched(&entry.path, why));
    }

    fn add_hand_in(&mut self, node: Node, section: &str) {
        let typed_name = match node.entry().read_toml() {
            Ok(TomlFile::HandIn(hand_in)) => hand_in.student,
            Ok(TomlFile::Pack | TomlFile::Other) => {
                return self.flags.push(Flag::unmatched(node.path, UnmatchedReason::OtherType));
            }
            Err(_) => None,
        };
        match typed_name {
            Some(name) => self.named(&name, section, node.path).add(node, node.name(), 0),
            None => {
                let stem = node.name().split('.').next().unwrap_or_default();
                let name = stem.strip_prefix(&format!("{}-", self.pack.id)).unwrap_or(stem);
                self.add_guessed(node, name, node.name());
            }
        }
    }

    fn add_student_folder(&mut self, folder: Node, pattern: Option<NamePattern>, section: &str) {
        if pattern == Some(NamePattern::AfterDash)
            && let Some((name, rest)) = NamePattern::AfterDash.split(folder.name(), &self.matcher)
        {
            return self.add_guessed(folder, name, &rest);
        }
        self.named(without_zip_ending(folder.name()), section, folder.path).add(folder, "", 0);
    }

    fn add_inner_class(&mut self, folder: Node, section: &str, depth: usize) {
        if folder.is_folder() {
            return self.add_class(folder, section, depth + 1);
        }
        match folder.entry().open_zip() {
            Ok(listing) => {
                if listing.has_repeated_names {
                    self.flags.push(Flag::on(folder.path, ReviewReason::RepeatedFiles));
                }
                self.add_class(Node { entries: &listing.entries, ..folder }, section, depth + 1);
            }
            Err(cause) => {
                self.flags.push(Flag::unmatched(folder.path, UnmatchedReason::Unreadable { cause }))
            }
        }
    }

    /// The folder of the pack itself may lie among the students'.
    fn is_the_pack(&self, folder: &Node) -> bool {
        let main_file = joined(folder.path, "pack.toml");
        let pack_name = self.pack.path.as_ref().and_then(|path| path.file_name());
        (folder.name() == self.pack.id || pack_name.is_some_and(|name| name == folder.name()))
            && folder.entries.iter().any(|entry| entry.path == main_file)
    }

    fn add_class(&mut self, class: Node, section: &str, depth: usize) {
        let children = class.children();
        let download = Download::of(&children);
        let (mut folders, mut files, mut others) = (Vec::new(), Vec::new(), 0);
        for child in children {
            match download.read(&child) {
                Some(name) => {
                    self.add_from_platform(child, &name);
                    others += 1;
                }
                None if self.is_the_pack(&child) => {}
                None if child.is_container() => folders.push(child),
                None => files.push(child),
            }
        }
        others += files.iter().filter(|file| file.is_file_with(Ending::HandIn)).count();
        let mut roles = roles(&folders, others, &self.matcher);
        let has_answers = answer_names(&files).iter().any(|name| self.matcher.find(name).is_ok());
        if depth == 0 && self.tree.is_zip && roles == [Role::Student] && others == 0 && !has_answers
        {
            roles[0] = role_in_zip(folders[0], &self.tree.name, &self.matcher);
        }
        others += roles.iter().filter(|&&role| role != Role::Instructors).count();
        let pattern = likely_pattern(&answer_names(&files), others, &self.matcher);
        let classes = roles.iter().filter(|role| matches!(role, Role::Class | Role::GuessedClass));
        let has_sections = classes.count() > 1;
        for (folder, role) in folders.into_iter().zip(roles) {
            match role {
                Role::Instructors => folder.entries.iter().for_each(|it| self.add_ownerless(it)),
                Role::Class | Role::GuessedClass if depth < MOST_WRAPPERS => {
                    if role == Role::GuessedClass {
                        let path = format!("{}/", folder.path);
                        self.flags.push(Flag::on(&path, ReviewReason::GuessedClassFolder));
                    }
                    let section = if has_sections { folder.path } else { section };
                    self.add_inner_class(folder, section, depth);
                }
                _ => self.add_student_folder(folder, pattern, section),
            }
        }
        for file in files {
            let is_hand_in = file.is_file_with(Ending::HandIn);
            match pattern.and_then(|pattern| pattern.split(file.name(), &self.matcher)) {
                Some((name, rest)) if !is_hand_in || pattern == Some(NamePattern::AfterDash) => {
                    self.add_guessed(file, name, &rest)
                }
                _ if is_hand_in => self.add_hand_in(file, section),
                _ => self.unassigned.extend_from_slice(file.entries),
            }
        }
    }

    /// Where nothing names a student, the answers are those of one who is named after the folder.
    fn add_unassigned(&mut self) {
        let (is_one_student, tree) = (self.submissions.is_empty(), self.tree);
        for entry in std::mem::take(&mut self.unassigned) {
            let node = Node::of_file(&entry);
            let is_answer =
                node.is_file_with(Ending::Answer) && self.matcher.find(node.name()).is_ok();
            if is_one_student && is_answer {
                self.add_guessed(node, without_zip_ending(&tree.name), node.name());
            } else {
                self.add_ownerless(&entry);
            }
        }
    }

    /// Gives namesakes different names, and flags those that may be one person, or two.
    fn finish(mut self) -> (Vec<Submission>, Vec<Flag>) {
        let mut names_by_key = FxHashMap::<Vec<String>, Vec<String>>::default();
        for Submission { student, .. } in self.submissions.values() {
            names_by_key.entry(sort_key(student)).or_default().push(student.clone());
        }
        let mut submissions = Vec::new();
        for (owner, mut submission) in self.submissions {
            let name = submission.student.clone();
            submission.own_name = name.clone();
            let alike = &names_by_key[&sort_key(&name)];
            if let [first, others @ ..] = &self.sources.remove(&owner).unwrap_or_default()[..] {
                if !others.is_empty() {
                    submission.flag_once(first, ReviewReason::Merged { others: others.to_vec() });
                }
                if alike.len() > 1 {
                    submission.flag_once(first, ReviewReason::SharedName { name: name.clone() });
                }
            }
            let (Owner::Account { id: detail, .. } | Owner::Named { section: detail, .. }) = owner;
            if !detail.is_empty() && alike.iter().filter(|other| **other == name).count() > 1 {
                submission.student = format!("{name} ({detail})");
            }
            submissions.push(submission);
        }
        submissions.sort_by_cached_key(|it| (sort_key(&it.student), it.student.clone()));
        self.flags.sort_by(|a, b| a.file.cmp(&b.file));
        (submissions, self.flags)
    }
}

/// Each student's files, and the flags that concern no student.
pub fn assign_files(pack: &Pack, tree: &FileTree, owners: Owners) -> (Vec<Submission>, Vec<Flag>) {
    let (submissions, sources, flags, unassigned) = Default::default();
    let matcher = Matcher::of(pack);
    let mut roster = Roster { pack, tree, matcher, submissions, sources, flags, unassigned };
    if tree.listing.has_repeated_names {
        roster.flags.push(Flag::on(&tree.name, ReviewReason::RepeatedFiles));
    }
    let root = Node { path: "", entries: &tree.listing.entries };
    match owners {
        Owners::OneStudent => roster.named(without_zip_ending(&tree.name), "", "").add(root, "", 0),
        Owners::Class => roster.add_class(root, "", 0),
    }
    roster.add_unassigned();
    roster.finish()
}
