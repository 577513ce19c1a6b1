//! Goes through one student's files and zips, and passes on each answer as it is met.
//!
//! Only one zip of each depth, one file, and one report for each exercise are in memory at a time. What
//! is noted on the way is capped, so the memory that this takes does not grow with what the student sent.

use super::files::{Entry, file_name, joined};
use super::findings::{Candidate, Findings, Justification, Source};
use super::matching::{
    Ending, Match, Matcher, ending, expected_format, has_shared_ending, without_zip_ending,
};
use super::platform::Platform;
use super::zips::ZIP_FILES;
use super::{StudentFile, Submission, blackboard};
use crate::automata::{Alphabet, Limit};
use crate::classroom::flag::UnmatchedReason;
use crate::classroom::hand_in::{ReceivedHandIn, TomlFile};
use crate::classroom::{Flag, ReviewReason, UnreadableReason};
use crate::exercise::pack::PackFiles;
use crate::exercise::{Pack, Shape};
use crate::notation::bounds::ANSWER_STATES;
use crate::notation::{Context, Format};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// For all of a student's zips and hand-ins together. It bounds the time that they take.
const STUDENT_MEGABYTES: u64 = 256;
const MOST_FLAGS: usize = 1000;
const MOST_TYPED_NAMES: usize = 10;
/// For one exercise: as many as there are answers that are judged.
const MOST_JUSTIFICATIONS: usize = 10;

pub struct AnswerFinder<'a> {
    pack: &'a Pack,
    matcher: Matcher,
    attachments: &'a [(String, String)],
}

/// The search through one student's files.
struct Search<'a> {
    finder: &'a AnswerFinder<'a>,
    receive: &'a mut dyn FnMut(Candidate),
    findings: Findings,
    bytes_left: u64,
    files_left: usize,
    /// The exercises for which a candidate has been passed on.
    answered: FxHashSet<usize>,
    /// For each exercise, the first file such as `q1.tex`, which counts only if nothing else answers it.
    reports: BTreeMap<usize, Report>,
}

struct Report {
    file: String,
    text: String,
    sent: u64,
    is_guess: bool,
}

/// The text of a file such as `q1.tex` or `q1.json`, if it holds an automaton.
fn automaton_in(entry: &Entry) -> Result<Option<String>, UnreadableReason> {
    let text = entry.read_text()?;
    let Some(format) = Format::of_text(&text) else { return Ok(None) };
    let (alphabet, limit) = (&Alphabet::default(), &Limit::states(ANSWER_STATES));
    let context = Context { alphabet, plus: Default::default(), limit };
    format.read(&text, context, &mut Vec::new())?.automaton(alphabet, limit)?;
    Ok(Some(text))
}

/// What every repository has, and what `pack new` writes beside a pack.
pub fn is_repository_file(path: &str) -> bool {
    const NAMES: [&str; 6] =
        ["README.md", "LICENSE", ".gitignore", ".gitattributes", ".gitkeep", "pack.schema.json"];
    NAMES.iter().any(|name| name.eq_ignore_ascii_case(file_name(path)))
}

pub fn attachments(pack: &Pack) -> Vec<(String, String)> {
    let Some(Ok(files)) = pack.path.as_deref().map(PackFiles::open) else { return Vec::new() };
    let with_text = |name: String| {
        let text = files.attachment(&name).ok()?;
        Some((name.trim_start_matches("./").to_owned(), text))
    };
    files.attachment_names().into_iter().filter_map(with_text).collect()
}

/// The folders among these files that hold a pack, each with its last `/`.
fn pack_folders<'a>(entries: impl Iterator<Item = &'a Entry>) -> Vec<&'a str> {
    entries.filter_map(|entry| entry.path.strip_suffix("pack.toml")).collect()
}

impl Search<'_> {
    fn flag(&mut self, flag: Flag) {
        if self.findings.flags.len() < MOST_FLAGS {
            self.findings.flags.push(flag);
        } else {
            self.findings.unlisted += 1;
        }
    }

    fn pass_on(&mut self, candidate: Candidate) {
        self.answered.insert(candidate.exercise);
        (self.receive)(candidate);
    }

    fn add_unreadable_container(&mut self, file: &str, cause: UnreadableReason) {
        self.flag(Flag::on(file, ReviewReason::Unreadable { cause: cause.clone() }));
        self.findings.unreadable_container.get_or_insert((file.to_owned(), cause));
    }

    /// Opens a zip or a hand-in, unless the student's have already come to too much.
    fn open<T>(
        &mut self,
        entry: &Entry,
        open: fn(&Entry) -> Result<T, UnreadableReason>,
    ) -> Option<T> {
        let opened = if self.bytes_left == 0 || self.files_left == 0 {
            Err(UnreadableReason::TooMuchSent { megabytes: STUDENT_MEGABYTES, files: ZIP_FILES })
        } else {
            open(entry)
        };
        // What is refused for its size is not read, and takes little from the others.
        self.bytes_left = self.bytes_left.saturating_sub(entry.size().min(STUDENT_MEGABYTES << 18));
        opened.map_err(|cause| self.add_unreadable_container(&entry.path, cause)).ok()
    }

    fn visit_zip(&mut self, zip: &StudentFile) {
        let Some(listing) = self.open(&zip.entry, Entry::open_zip) else { return };
        self.files_left = self.files_left.saturating_sub(listing.entries.len());
        if listing.has_repeated_names {
            self.flag(Flag::on(&zip.entry.path, ReviewReason::RepeatedFiles));
        }
        let packs = pack_folders(listing.entries.iter());
        for entry in listing.entries.iter().filter(|entry| !entry.is_folder()) {
            let own_path = joined(&zip.own_path, &entry.path[zip.entry.path.len() + 1..]);
            self.visit(&StudentFile { entry: entry.clone(), own_path, sent: zip.sent }, &packs);
        }
    }

    fn visit_hand_in(&mut self, file: &StudentFile, hand_in: ReceivedHandIn) {
        let (path, sent) = (&*file.entry.path, file.sent);
        if let Some(pack) = hand_in.pack.filter(|pack| *pack != self.finder.pack.id) {
            return self.flag(Flag::unmatched(path, UnmatchedReason::OtherPack { pack }));
        }
        if self.findings.typed_names.len() < MOST_TYPED_NAMES {
            let typed = hand_in.student.clone();
            self.findings.typed_names.extend(typed.map(|name| (name, path.to_owned())));
        }
        if let Some(cause) = hand_in.damage {
            self.add_unreadable_container(path, cause);
        }
        let variant_of = |id: &str| {
            hand_in.variants.iter().find(|(own, _)| own == id).map(|(_, code)| code.as_str())
        };
        for (id, text) in hand_in.justifications {
            let found = &mut self.findings.justifications;
            if let Some(exercise) = self.finder.matcher.with_id(&id)
                && !text.is_empty()
                && found.iter().filter(|it| it.exercise == exercise).count() < MOST_JUSTIFICATIONS
            {
                let variant = variant_of(&id).map(str::to_owned);
                found.push(Justification { exercise, file: path.to_owned(), text, variant });
            }
        }
        for (id, answer) in hand_in.answers {
            match self.finder.matcher.with_id(&id) {
                Some(exercise) => {
                    self.pass_on(Candidate {
                        exercise,
                        file: path,
                        format: None,
                        sent,
                        typed_name: hand_in.student.as_deref(),
                        variant: variant_of(&id),
                        source: Source::Text(answer),
                    });
                }
                None => self.flag(Flag::unmatched(path, UnmatchedReason::UnknownId { id })),
            }
        }
    }

    fn visit_other(&mut self, entry: &Entry, why: UnmatchedReason) {
        let cause = entry.unreadable_reason().cloned();
        let why = cause.map_or(why, |cause| UnmatchedReason::Unreadable { cause });
        self.flag(Flag::unmatched(&entry.path, why));
    }

    fn visit_report(&mut self, entry: &Entry, found: &Match, sent: u64) {
        let why = match automaton_in(entry) {
            Ok(Some(text)) if !self.reports.contains_key(&found.exercise) => {
                let (file, is_guess) = (entry.path.to_string(), found.is_guess);
                self.reports.insert(found.exercise, Report { file, text, sent, is_guess });
                return;
            }
            Ok(Some(_)) => UnmatchedReason::AnsweredElsewhere,
            Ok(None) => UnmatchedReason::OtherType,
            Err(cause) => UnmatchedReason::Unreadable { cause },
        };
        self.flag(Flag::unmatched(&entry.path, why));
    }

    fn pass_on_reports(&mut self) {
        for (exercise, Report { file, text, sent, is_guess }) in std::mem::take(&mut self.reports) {
            if self.answered.contains(&exercise) {
                self.flag(Flag::unmatched(&file, UnmatchedReason::AnsweredElsewhere));
                continue;
            } else if is_guess {
                self.flag(Flag::on(&file, ReviewReason::GuessedExercise).for_exercise(exercise));
            }
            let source = Source::Text(Ok(text));
            self.pass_on(Candidate {
                exercise,
                file: &file,
                format: None,
                sent,
                typed_name: None,
                variant: None,
                source,
            });
        }
    }

    fn visit_answer(&mut self, StudentFile { entry, own_path, sent }: &StudentFile) {
        match self.finder.exercise_of(own_path) {
            Ok(found) if has_shared_ending(own_path) && !self.finder.is_prose(found.exercise) => {
                self.visit_report(entry, &found, *sent)
            }
            Ok(Match { exercise, is_guess, .. }) => {
                let (file, format, sent) = (&*entry.path, expected_format(own_path), *sent);
                if is_guess {
                    self.flag(Flag::on(file, ReviewReason::GuessedExercise).for_exercise(exercise));
                }
                self.pass_on(Candidate {
                    exercise,
                    file,
                    format,
                    sent,
                    typed_name: None,
                    variant: None,
                    source: Source::File(entry),
                });
            }
            Err(why) => self.visit_other(entry, why),
        }
    }

    /// `packs` are the folders around it that hold a pack.
    fn visit(&mut self, file: &StudentFile, packs: &[&str]) {
        let entry = &file.entry;
        match ending(&entry.path) {
            _ if is_repository_file(&entry.path) => {}
            _ if entry.is_unlisted_folder() => drop(self.open(entry, Entry::read_text)),
            _ if self.finder.is_attachment(entry, packs) => {
                self.visit_other(entry, UnmatchedReason::PartOfPack)
            }
            Ending::Zip => self.visit_zip(file),
            Ending::HandIn => match self.open(entry, Entry::read_toml) {
                Some(TomlFile::HandIn(hand_in)) => self.visit_hand_in(file, *hand_in),
                Some(TomlFile::Other) => self.visit_other(entry, UnmatchedReason::OtherType),
                Some(TomlFile::Pack) | None => {}
            },
            Ending::Answer => self.visit_answer(file),
            Ending::Other => self.visit_other(entry, UnmatchedReason::OtherType),
        }
    }
}

impl<'a> AnswerFinder<'a> {
    pub fn new(pack: &'a Pack, attachments: &'a [(String, String)]) -> AnswerFinder<'a> {
        AnswerFinder { pack, matcher: Matcher::of(pack), attachments }
    }

    /// By the file's name, else by its folder's.
    fn exercise_of<'p>(&self, path: &'p str) -> Result<Match<'p>, UnmatchedReason> {
        let mut names = path.rsplit('/');
        let name = names.next().unwrap_or(path);
        self.matcher.find(name).or_else(|why| {
            let folder = if expected_format(name).is_some() { names.next() } else { None };
            let exercise = folder.and_then(|name| self.matcher.with_id(without_zip_ending(name)));
            exercise.map(Match::guessed).ok_or(why)
        })
    }

    fn is_prose(&self, exercise: usize) -> bool {
        self.pack.exercises[exercise].shape() == Shape::Prose
    }

    /// A copy of the pack may have the reference `q1.jff`, which is not the student's answer.
    fn is_attachment(&self, entry: &Entry, packs: &[&str]) -> bool {
        self.attachments.iter().any(|(name, text)| {
            entry.path.strip_suffix(name).is_some_and(|folder| packs.contains(&folder))
                && entry.read_text().is_ok_and(|own| own == *text)
        })
    }

    pub fn find(&self, submission: &Submission, receive: &mut dyn FnMut(Candidate)) -> Findings {
        let findings = Findings { flags: submission.flags.clone(), ..Findings::default() };
        let (bytes_left, files_left) = (STUDENT_MEGABYTES << 20, ZIP_FILES);
        let (answered, reports) = Default::default();
        let mut search =
            Search { finder: self, receive, findings, bytes_left, files_left, answered, reports };
        let platform = submission.account.as_ref().map(|account| account.platform);
        let (receipts, mut files): (Vec<&StudentFile>, Vec<_>) = (submission.files.iter())
            .partition(|file| platform == Some(Platform::Blackboard) && file.own_path.is_empty());
        for StudentFile { entry, sent, .. } in receipts {
            let has_no_files = files.iter().all(|file| file.sent != *sent);
            if has_no_files || entry.read_text().is_ok_and(|it| blackboard::has_typed_text(&it)) {
                search.visit_other(entry, UnmatchedReason::Receipt);
            }
        }
        files.sort_by_key(|file| Reverse(file.sent));
        let packs = pack_folders(files.iter().map(|file| &file.entry));
        files.into_iter().for_each(|file| search.visit(file, &packs));
        search.pass_on_reports();
        search.findings
    }
}
