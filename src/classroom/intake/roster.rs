//! Gives each file to its student and its exercise.
//!
//! A platform's name or a folder's says whose a file is. The name inside a hand-in counts only where
//! there is neither, since a student can type any.

use super::files::FileTree;
use super::layout::{ClassFolder, class_folder, unzipped};
use super::matching::{Ending, Match, Matcher, ending, expected_format};
use super::platform::{PlatformFileName, canvas, moodle};
use super::{Candidate, ClassSubmissions, Content, Found, Item, Owners, Submission};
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
    signatures: Vec<(String, Owner, String)>,
}

/// The student that a path from the class's folder names, and the rest of the path.
fn named_owner<'a>(path: &'a str, item: &Item) -> Option<(PlatformFileName<'a>, &'a str)> {
    let (top, below) = path.split_once('/').unwrap_or((path, ""));
    let is_folder = !below.is_empty() || matches!(item, Item::Folder);
    let is_zip = ending(top) == Ending::Zip;
    // Canvas makes no folders, and its names are too plain to be trusted inside one.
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
        let is_unlisted = matches!(item, Item::Sealed(_)) && ending(top) != Ending::HandIn;
        let platform_name =
            PlatformFileName { student: unzipped(top), id: "", is_late: false, file: "" };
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
            sealed: None,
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
        self.matcher.find(name).or_else(|stray| {
            let folder = if expected_format(name).is_some() { names.next() } else { None };
            let exercise = folder.and_then(|folder| self.matcher.with_id(unzipped(folder)));
            Ok(Match { exercise: exercise.ok_or(stray)?, is_guess: true, prefix: "" })
        })
    }

    fn seal(&mut self, owner: &Owner, file: &str, cause: UnreadableReason) {
        let submission = self.submission(owner);
        submission.flags.push(Flag::on(file, ReviewReason::Unreadable { cause: cause.clone() }));
        submission.sealed.get_or_insert((file.to_owned(), cause));
    }

    fn add_hand_in(&mut self, owner: &Owner, file: &str, hand_in: ReceivedHandIn) {
        if let Some(pack) = hand_in.pack.filter(|pack| *pack != self.pack.id) {
            return self
                .submission(owner)
                .flags
                .push(Flag::unmatched(file, UnmatchedReason::OtherPack { pack }));
        }
        self.submission(owner);
        self.signatures.extend(hand_in.student.map(|name| (name, owner.clone(), file.to_owned())));
        if let Some(cause) = hand_in.damage {
            self.seal(owner, file, cause);
        }
        for (id, answer) in hand_in.answers {
            let exercise = self.matcher.with_id(&id);
            let submission = self.submission(owner);
            let content = answer.map_or_else(Content::Blocked, Content::Text);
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
    fn add(&mut self, owner: &Owner, file: &str, rest: &str, item: Item) {
        match item {
            Item::Folder => drop(self.submission(owner)),
            Item::Sealed(cause) => self.seal(owner, file, cause),
            Item::HandIn(hand_in) => self.add_hand_in(owner, file, *hand_in),
            Item::Unmatched(why) => self.submission(owner).flags.push(Flag::unmatched(file, why)),
            Item::Answer(content) => match (self.exercise_of(rest), content) {
                (Ok(Match { exercise, is_guess, .. }), content) => {
                    let submission = self.submission(owner);
                    let guess = is_guess.then(|| Flag::on(file, ReviewReason::GuessedExercise));
                    submission.flags.extend(guess.map(|flag| flag.about(exercise)));
                    let (file, format) = (file.to_owned(), expected_format(rest));
                    submission.candidates[exercise].push(Candidate { file, format, content });
                }
                (_, Content::Blocked(cause)) => {
                    self.add(
                        owner,
                        file,
                        rest,
                        Item::Unmatched(UnmatchedReason::Blocked { cause }),
                    );
                }
                (Err(why), _) => self.add(owner, file, rest, Item::Unmatched(why)),
            },
        }
    }

    fn add_ownerless(&mut self, Found { path, item }: Found) {
        let why = match item {
            Item::Folder => return,
            Item::Unmatched(why) => why,
            Item::Sealed(cause) | Item::Answer(Content::Blocked(cause)) => {
                UnmatchedReason::Blocked { cause }
            }
            Item::Answer(_) | Item::HandIn(_) => UnmatchedReason::NoStudent,
        };
        self.flags.push(Flag::unmatched(&path, why));
    }

    /// Returns what is in the class's folder itself and names no student.
    fn add_class(&mut self, found: Vec<Found>, folder: &str) -> Vec<Found> {
        // A folder or a zip that holds a Moodle download is not a student.
        let is_download = |(_, below): &(&str, &str)| below.split('/').any(|n| moodle(n).is_some());
        let tops =
            found.iter().filter_map(|found| found.path.strip_prefix(folder)?.split_once('/'));
        let downloads: FxHashSet<String> =
            tops.filter(is_download).map(|(top, _)| unzipped(top).to_owned()).collect();
        let mut loose = Vec::new();
        for Found { path, item } in found {
            let Some(inside) = path.strip_prefix(folder) else {
                self.add_ownerless(Found { path, item });
                continue;
            };
            let stem = || inside.split('.').next().unwrap_or(inside).to_owned();
            match (named_owner(inside, &item), item) {
                (Some((platform_name, _)), item)
                    if platform_name.id.is_empty() && downloads.contains(platform_name.student) =>
                {
                    self.add_ownerless(Found { path, item });
                }
                (Some((platform_name, rest)), item) => {
                    let owner = (platform_name.student.to_owned(), platform_name.id.to_owned());
                    if platform_name.is_late {
                        self.flag_once(&owner, &path, ReviewReason::Late);
                    }
                    self.add(&owner, &path, rest, item);
                }
                (None, Item::HandIn(hand_in)) if hand_in.student.is_some() => {
                    let owner = (hand_in.student.clone().unwrap_or_default(), String::new());
                    self.add_hand_in(&owner, &path, *hand_in);
                }
                (None, item @ (Item::HandIn(_) | Item::Sealed(_))) => {
                    let stem = stem();
                    let name = stem.strip_prefix(&format!("{}-", self.pack.id)).unwrap_or(&stem);
                    let owner = (name.to_owned(), String::new());
                    self.flag_once(&owner, &path, ReviewReason::GuessedStudent);
                    self.add(&owner, &path, inside, item);
                }
                (None, item) => loose.push(Found { path, item }),
            }
        }
        loose
    }

    /// Where nothing else names a student, answers belong to the names before their ids if those
    /// differ, and else to one student who is named after the folder.
    fn add_loose(&mut self, loose: Vec<Found>, folder_name: &str) {
        let prefix = |found: &Found| {
            let name = found.path.rsplit('/').next()?;
            let is_answer = matches!(found.item, Item::Answer(_)) && self.submissions.is_empty();
            if !is_answer {
                return None;
            }
            Some(self.matcher.find(name).ok()?.prefix.to_owned())
        };
        let prefixes: Vec<Option<String>> = loose.iter().map(prefix).collect();
        let named = prefixes.iter().flatten().filter(|prefix| !prefix.is_empty());
        let is_class = named.collect::<FxHashSet<_>>().len() > 1;
        for (found, prefix) in loose.into_iter().zip(prefixes) {
            match prefix.map(|prefix| if is_class { prefix } else { folder_name.to_owned() }) {
                Some(name) if !name.is_empty() => {
                    let (owner, Found { path, item }) = ((name, String::new()), found);
                    self.flag_once(&owner, &path, ReviewReason::GuessedStudent);
                    self.add(&owner, &path, &path, item);
                }
                _ => self.add_ownerless(found),
            }
        }
    }

    fn finish(mut self) -> ClassSubmissions {
        let signatures = std::mem::take(&mut self.signatures);
        let mut bearers = FxHashMap::<String, FxHashSet<Owner>>::default();
        let own_names = self.submissions.keys().map(|owner| (&owner.0, owner));
        for (name, owner) in
            own_names.chain(signatures.iter().map(|(name, owner, _)| (name, owner)))
        {
            bearers.entry(name.clone()).or_default().insert(owner.clone());
        }
        for (name, owner, file) in signatures {
            if name != owner.0 && bearers[&name].len() > 1 {
                self.flag_once(&owner, &file, ReviewReason::SharedName { name });
            }
        }
        let mut submissions = Vec::new();
        for ((name, id), mut submission) in self.submissions {
            if !id.is_empty() && bearers[&name].iter().filter(|owner| owner.0 == name).count() > 1 {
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
    delivery: &FileTree,
    found: Vec<Found>,
    owners: Owners,
) -> ClassSubmissions {
    let matcher = Matcher::new(pack.exercises.iter().map(|exercise| exercise.id.clone()).collect());
    let flags =
        delivery.repeating.iter().map(|zip| Flag::on(zip, ReviewReason::RepeatedFiles)).collect();
    let mut roster =
        Roster { pack, matcher, flags, submissions: BTreeMap::new(), signatures: vec![] };
    let name = unzipped(&delivery.name);
    if owners == Owners::One {
        let owner = (name.to_owned(), String::new());
        roster.submission(&owner);
        found.into_iter().for_each(|Found { path, item }| roster.add(&owner, &path, &path, item));
        return roster.finish();
    }
    let zip = delivery.is_zip.then_some(delivery.name.as_str());
    let folder = match class_folder(&found, zip, &roster.matcher) {
        ClassFolder::Plain(folder) => folder,
        ClassFolder::Guessed(folder) => {
            roster.flags.push(Flag::on(&folder, ReviewReason::GuessedClassFolder));
            folder
        }
    };
    let loose = roster.add_class(found, &folder);
    roster.add_loose(loose, name);
    roster.finish()
}
