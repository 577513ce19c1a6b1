//! Gives each file to its student and its exercise.
//!
//! A platform's name or a folder's says whose a file is. The name inside a hand-in counts only where
//! there is neither, since a student can type any.

use super::files::FileTree;
use super::layout::{ClassFolder, class_folder, without_zip_ending};
use super::matching::{Ending, Match, Matcher, ending, expected_format};
use super::platform::{PlatformFileName, canvas, moodle};
use super::{Candidate, ClassSubmissions, Content, FileKind, Owners, ReceivedFile, Submission};
use crate::classroom::flag::UnmatchedReason;
use crate::classroom::hand_in::ReceivedHandIn;
use crate::classroom::naming::sort_key;
use crate::classroom::{Flag, ReviewReason, UnreadableReason};
use crate::exercise::Pack;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;

/// A student's name, and a platform's id for them if there is one.
type Owner = (String, String);

struct Roster<'a> {
    pack: &'a Pack,
    matcher: Matcher,
    submissions: BTreeMap<Owner, Submission>,
    flags: Vec<Flag>,
    /// The name in each hand-in, with its owner and its file.
    typed_names: Vec<(String, Owner, String)>,
}

/// The student that a path from the class's folder names, and the rest of the path.
fn named_owner<'a>(path: &'a str, kind: &FileKind) -> Option<(PlatformFileName<'a>, &'a str)> {
    let (top, below) = path.split_once('/').unwrap_or((path, ""));
    let is_folder = !below.is_empty() || matches!(kind, FileKind::Folder);
    let is_zip = ending(top) == Ending::Zip;
    // Canvas makes no folders, and a folder's name can look like its names by chance.
    let platform_name =
        moodle(top).or_else(|| if is_zip || !is_folder { canvas(top) } else { None });
    let deeper = || {
        let mut tails = path.match_indices('/').map(|(at, _)| &path[at + 1..]);
        tails.find_map(|tail| {
            let (name, below) = tail.split_once('/').unwrap_or((tail, ""));
            Some((moodle(name)?, below))
        })
    };
    let plain = || {
        let is_unlisted =
            matches!(kind, FileKind::UnreadableContainer(_)) && ending(top) != Ending::HandIn;
        let platform_name =
            PlatformFileName { student: without_zip_ending(top), id: "", is_late: false, file: "" };
        (is_folder || is_unlisted).then_some((platform_name, below))
    };
    let (platform_name, below) =
        platform_name.map(|platform_name| (platform_name, below)).or_else(deeper).or_else(plain)?;
    let rest = if below.is_empty() { platform_name.file } else { below };
    Some((platform_name, rest))
}

impl Roster<'_> {
    fn submission(&mut self, owner: &Owner) -> &mut Submission {
        self.submissions.entry(owner.clone()).or_insert_with(|| Submission {
            student: owner.0.clone(),
            candidates: self.pack.exercises.iter().map(|_| Vec::new()).collect(),
            unreadable_container: None,
            flags: Vec::new(),
        })
    }

    /// Raises a flag, unless the student already has one for that reason.
    fn flag_once(&mut self, owner: &Owner, file: &str, reason: ReviewReason) {
        let flags = &mut self.submission(owner).flags;
        if flags.iter().all(|flag| flag.reason != reason) {
            flags.push(Flag::on(file, reason));
        }
    }

    /// By the file's name, else by its folder's.
    fn exercise_of<'a>(&self, rest: &'a str) -> Result<Match<'a>, UnmatchedReason> {
        let mut names = rest.rsplit('/');
        let name = names.next().unwrap_or(rest);
        self.matcher.find(name).or_else(|why| {
            let folder = if expected_format(name).is_some() { names.next() } else { None };
            let exercise =
                folder.and_then(|folder| self.matcher.with_id(without_zip_ending(folder)));
            Ok(Match { exercise: exercise.ok_or(why)?, is_guess: true, prefix: "" })
        })
    }

    fn add_unreadable_container(&mut self, owner: &Owner, file: &str, cause: UnreadableReason) {
        let submission = self.submission(owner);
        submission.flags.push(Flag::on(file, ReviewReason::Unreadable { cause: cause.clone() }));
        submission.unreadable_container.get_or_insert((file.to_owned(), cause));
    }

    fn add_hand_in(&mut self, owner: &Owner, file: &str, hand_in: ReceivedHandIn) {
        if let Some(pack) = hand_in.pack.filter(|pack| *pack != self.pack.id) {
            return self
                .submission(owner)
                .flags
                .push(Flag::unmatched(file, UnmatchedReason::OtherPack { pack }));
        }
        self.submission(owner);
        self.typed_names.extend(hand_in.student.map(|name| (name, owner.clone(), file.to_owned())));
        if let Some(cause) = hand_in.damage {
            self.add_unreadable_container(owner, file, cause);
        }
        for (id, answer) in hand_in.answers {
            let exercise = self.matcher.with_id(&id);
            let submission = self.submission(owner);
            let content = answer.map_or_else(Content::Unreadable, Content::Text);
            match exercise {
                Some(exercise) => submission.candidates[exercise].push(Candidate {
                    file: file.to_owned(),
                    format: None,
                    content,
                }),
                None => {
                    submission.flags.push(Flag::unmatched(file, UnmatchedReason::UnknownId { id }))
                }
            }
        }
    }

    /// `rest` is the part of the path that the student chose.
    fn add(&mut self, owner: &Owner, file: &str, rest: &str, kind: FileKind) {
        match kind {
            FileKind::Folder => drop(self.submission(owner)),
            FileKind::UnreadableContainer(cause) => {
                self.add_unreadable_container(owner, file, cause)
            }
            FileKind::HandIn(hand_in) => self.add_hand_in(owner, file, *hand_in),
            FileKind::Unmatched(why) => {
                self.submission(owner).flags.push(Flag::unmatched(file, why))
            }
            FileKind::Answer(content) => match (self.exercise_of(rest), content) {
                (Ok(Match { exercise, is_guess, .. }), content) => {
                    let submission = self.submission(owner);
                    let guess = is_guess.then(|| Flag::on(file, ReviewReason::GuessedExercise));
                    submission.flags.extend(guess.map(|flag| flag.for_exercise(exercise)));
                    let (file, format) = (file.to_owned(), expected_format(rest));
                    submission.candidates[exercise].push(Candidate { file, format, content });
                }
                (_, Content::Unreadable(cause)) => {
                    self.add(
                        owner,
                        file,
                        rest,
                        FileKind::Unmatched(UnmatchedReason::Unreadable { cause }),
                    );
                }
                (Err(why), _) => self.add(owner, file, rest, FileKind::Unmatched(why)),
            },
        }
    }

    fn add_ownerless(&mut self, ReceivedFile { path, kind }: ReceivedFile) {
        let why = match kind {
            FileKind::Folder => return,
            FileKind::Unmatched(why) => why,
            FileKind::UnreadableContainer(cause) | FileKind::Answer(Content::Unreadable(cause)) => {
                UnmatchedReason::Unreadable { cause }
            }
            FileKind::Answer(_) | FileKind::HandIn(_) => UnmatchedReason::NoStudent,
        };
        self.flags.push(Flag::unmatched(&path, why));
    }

    /// Returns the files that lie directly in the class's folder and name no student.
    fn add_class(&mut self, files: Vec<ReceivedFile>, folder: &str) -> Vec<ReceivedFile> {
        // A folder or a zip that holds a Moodle download is not a student.
        let is_download = |(_, below): &(&str, &str)| below.split('/').any(|n| moodle(n).is_some());
        let tops = files.iter().filter_map(|file| file.path.strip_prefix(folder)?.split_once('/'));
        let downloads: FxHashSet<String> =
            tops.filter(is_download).map(|(top, _)| without_zip_ending(top).to_owned()).collect();
        let mut unassigned = Vec::new();
        for ReceivedFile { path, kind } in files {
            let Some(inside) = path.strip_prefix(folder) else {
                self.add_ownerless(ReceivedFile { path, kind });
                continue;
            };
            let stem = || inside.split('.').next().unwrap_or(inside).to_owned();
            match (named_owner(inside, &kind), kind) {
                (Some((platform_name, _)), kind)
                    if platform_name.id.is_empty() && downloads.contains(platform_name.student) =>
                {
                    self.add_ownerless(ReceivedFile { path, kind });
                }
                (Some((platform_name, rest)), kind) => {
                    let owner = (platform_name.student.to_owned(), platform_name.id.to_owned());
                    if platform_name.is_late {
                        self.flag_once(&owner, &path, ReviewReason::Late);
                    }
                    self.add(&owner, &path, rest, kind);
                }
                (None, FileKind::HandIn(hand_in)) if hand_in.student.is_some() => {
                    let owner = (hand_in.student.clone().unwrap_or_default(), String::new());
                    self.add_hand_in(&owner, &path, *hand_in);
                }
                (None, kind @ (FileKind::HandIn(_) | FileKind::UnreadableContainer(_))) => {
                    let stem = stem();
                    let name = stem.strip_prefix(&format!("{}-", self.pack.id)).unwrap_or(&stem);
                    let owner = (name.to_owned(), String::new());
                    self.flag_once(&owner, &path, ReviewReason::GuessedStudent);
                    self.add(&owner, &path, inside, kind);
                }
                (None, kind) => unassigned.push(ReceivedFile { path, kind }),
            }
        }
        unassigned
    }

    /// Where nothing else names a student, answers belong to the names before their ids if those
    /// differ, and else to one student who is named after the folder.
    fn add_by_guessing(&mut self, unassigned: Vec<ReceivedFile>, folder_name: &str) {
        let prefix = |file: &ReceivedFile| {
            let name = file.path.rsplit('/').next()?;
            let is_answer = matches!(file.kind, FileKind::Answer(_)) && self.submissions.is_empty();
            if !is_answer {
                return None;
            }
            Some(self.matcher.find(name).ok()?.prefix.to_owned())
        };
        let prefixes: Vec<Option<String>> = unassigned.iter().map(prefix).collect();
        let named = prefixes.iter().flatten().filter(|prefix| !prefix.is_empty());
        let is_class = named.collect::<FxHashSet<_>>().len() > 1;
        for (file, prefix) in unassigned.into_iter().zip(prefixes) {
            match prefix.map(|prefix| if is_class { prefix } else { folder_name.to_owned() }) {
                Some(name) if !name.is_empty() => {
                    let (owner, ReceivedFile { path, kind }) = ((name, String::new()), file);
                    self.flag_once(&owner, &path, ReviewReason::GuessedStudent);
                    self.add(&owner, &path, &path, kind);
                }
                _ => self.add_ownerless(file),
            }
        }
    }

    fn finish(mut self) -> ClassSubmissions {
        let typed_names = std::mem::take(&mut self.typed_names);
        let mut owners_by_name = FxHashMap::<String, FxHashSet<Owner>>::default();
        let own_names = self.submissions.keys().map(|owner| (&owner.0, owner));
        for (name, owner) in
            own_names.chain(typed_names.iter().map(|(name, owner, _)| (name, owner)))
        {
            owners_by_name.entry(name.clone()).or_default().insert(owner.clone());
        }
        for (name, owner, file) in typed_names {
            if name != owner.0 && owners_by_name[&name].len() > 1 {
                self.flag_once(&owner, &file, ReviewReason::SharedName { name });
            }
        }
        let mut submissions = Vec::new();
        for ((name, id), mut submission) in self.submissions {
            if !id.is_empty()
                && owners_by_name[&name].iter().filter(|owner| owner.0 == name).count() > 1
            {
                submission.student = format!("{name} ({id})");
            }
            submissions.push(submission);
        }
        submissions.sort_by_cached_key(|submission| sort_key(&submission.student));
        ClassSubmissions { submissions, flags: self.flags }
    }
}

pub fn assign_files(
    pack: &Pack,
    tree: &FileTree,
    files: Vec<ReceivedFile>,
    owners: Owners,
) -> ClassSubmissions {
    let matcher = Matcher::new(pack.exercises.iter().map(|exercise| exercise.id.clone()).collect());
    let flags = tree
        .zips_with_repeated_names
        .iter()
        .map(|zip| Flag::on(zip, ReviewReason::RepeatedFiles))
        .collect();
    let mut roster =
        Roster { pack, matcher, flags, submissions: BTreeMap::new(), typed_names: vec![] };
    let name = without_zip_ending(&tree.name);
    if owners == Owners::OneStudent {
        let owner = (name.to_owned(), String::new());
        roster.submission(&owner);
        files
            .into_iter()
            .for_each(|ReceivedFile { path, kind }| roster.add(&owner, &path, &path, kind));
        return roster.finish();
    }
    let zip = tree.is_zip.then_some(tree.name.as_str());
    let folder = match class_folder(&files, zip, &roster.matcher) {
        ClassFolder::Certain(folder) => folder,
        ClassFolder::Guessed(folder) => {
            roster.flags.push(Flag::on(&folder, ReviewReason::GuessedClassFolder));
            folder
        }
    };
    let unassigned = roster.add_class(files, &folder);
    roster.add_by_guessing(unassigned, name);
    roster.finish()
}
