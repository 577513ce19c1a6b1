//! Tells a student's folder from one that holds a class, and from one that holds the instructor's own
//! files. A zip counts as a folder.

use super::file_names::{are_of_several_students, is_version};
use super::files::file_name;
use super::matching::{Ending, Matcher, ending, without_zip_ending};
use super::node::Node;
use super::platform::{Download, is_unmistakable, moodle};
use crate::classroom::hand_in::TomlFile;
use crate::classroom::naming::tokens;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// How deep a class is looked for.
pub const MOST_WRAPPERS: usize = 8;
/// How many of a folder's zips or hand-ins are opened to tell what the folder is.
const MOST_OPENED: usize = 20;

impl Node<'_> {
    /// Gives `look` the folder, or the zip opened as one. `None` if it cannot be opened.
    fn look_inside<T>(&self, look: impl FnOnce(Node) -> T) -> Option<T> {
        if self.is_folder() {
            return Some(look(*self));
        }
        Some(look(Node { path: self.path, entries: &self.entry().open_zip().ok()?.entries }))
    }

    /// The words of its name, in lower case and without accents.
    fn words(&self) -> Vec<String> {
        tokens(without_zip_ending(self.name())).into_iter().map(|token| token.text).collect()
    }

    /// `students`, `hw1-submissions`, `turma B`
    fn is_named_as_class(&self) -> bool {
        const WORDS: &str = "class section students submissions handins repos turma turno alunos \
            estudantes entregas submissoes";
        let is_known = |word: &str| WORDS.split(' ').any(|known| known == word);
        let words = self.words();
        let is_numbered = words.iter().skip(1).all(|word| word.len() <= 2);
        is_known(&words.concat())
            || words.last().is_some_and(|last| is_known(last))
            || (is_numbered && words.first().is_some_and(|first| is_known(first)))
    }

    fn is_instructors(&self) -> bool {
        const NAMES: &str = "tests testes solution solutions solucao solucoes gabarito reference \
            references starter template templates docs examples exemplos";
        NAMES.split(' ').any(|name| name == self.words().concat())
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Student,
    Class,
    GuessedClass,
    /// Tests, solutions and the like.
    Instructors,
}

/// What the inside of a folder says about whether it holds a class.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    None,
    /// One student's files from Canvas, or files that are named like them by chance.
    CanvasStudent,
    /// It seems to hold several students. One student's versions of their work can look the same.
    Students,
    PlatformNames,
}

pub fn answer_names<'a>(nodes: &[Node<'a>]) -> Vec<&'a str> {
    nodes.iter().filter(|node| node.is_file_with(Ending::Answer)).map(Node::name).collect()
}

fn has_answers(nodes: &[Node], matcher: &Matcher) -> bool {
    answer_names(nodes).iter().any(|name| matcher.find(name).is_ok())
}

fn hand_ins<'a>(nodes: &[Node<'a>]) -> Vec<Node<'a>> {
    nodes.iter().copied().filter(|node| node.is_file_with(Ending::HandIn)).collect()
}

/// The different names that are typed in the first of these hand-ins.
fn typed_names(hand_ins: &[Node]) -> FxHashSet<String> {
    let name = |node: &Node| match node.entry().read_toml() {
        Ok(TomlFile::HandIn(hand_in)) => hand_in.student,
        _ => None,
    };
    hand_ins.iter().take(MOST_OPENED).filter_map(name).collect()
}

fn evidence_of_platform(folder: Node, children: &[Node]) -> Evidence {
    let mut names = folder.entries.iter().flat_map(|entry| folder.path_to(entry).split('/'));
    if names.any(|name| moodle(name).is_some())
        || children.iter().any(|child| is_unmistakable(child.name()))
    {
        return Evidence::PlatformNames;
    }
    let download = Download::of(children);
    let students = children.iter().filter_map(|child| Some(download.read(child)?.student));
    match students.collect::<FxHashSet<_>>().len() {
        0 => Evidence::None,
        1 => Evidence::CanvasStudent,
        _ => Evidence::PlatformNames,
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Work {
    HandIn,
    Answer { exercise: usize },
}

/// What a folder has, by the names of its files and of those in its first zips.
fn work_in(folder: Node, matcher: &Matcher) -> FxHashSet<Work> {
    const MOST_ZIPS: usize = 2;
    let mut work = FxHashSet::default();
    for entry in folder.entries.iter().filter(|entry| !entry.is_folder()) {
        work.extend(match ending(&entry.path) {
            Ending::HandIn => Some(Work::HandIn),
            Ending::Answer => {
                let found = matcher.find(file_name(&entry.path)).ok();
                found.map(|found| Work::Answer { exercise: found.exercise })
            }
            Ending::Zip | Ending::Other => None,
        });
    }
    for zip in folder.entries.iter().filter(|entry| entry.is_zip()).take(MOST_ZIPS) {
        let inside = Node::of_file(zip).look_inside(|zip| work_in(zip, matcher));
        work.extend(inside.into_iter().flatten());
    }
    work
}

/// Whether two of these folders answer the same exercise, or both have a hand-in.
fn share_an_exercise(folders: &[Node], matcher: &Matcher) -> bool {
    let mut first_to_answer = FxHashMap::default();
    folders.iter().take(MOST_OPENED).enumerate().any(|(index, folder)| {
        let mut work = folder.look_inside(|it| work_in(it, matcher)).into_iter().flatten();
        work.any(|work| *first_to_answer.entry(work).or_insert(index) != index)
    })
}

fn evidence(folder: Node, matcher: &Matcher, depth: usize) -> Evidence {
    let children = folder.children();
    let of_platform = evidence_of_platform(folder, &children);
    if of_platform != Evidence::None {
        return of_platform;
    }
    if are_of_several_students(&answer_names(&children), matcher) {
        return Evidence::Students;
    }
    let hand_ins = hand_ins(&children);
    let mut inner: Vec<Node> = children.iter().copied().filter(Node::is_container).collect();
    inner.retain(|node| !node.is_instructors() && !is_version(without_zip_ending(node.name())));
    let count = inner.len() + hand_ins.len();
    let has_own_work = has_answers(&children, matcher);
    let is_named_as_class = folder.is_named_as_class() && !has_own_work;
    if (is_named_as_class && (count > 1 || (count == 1 && depth == 0 && folder.words().len() == 1)))
        || (hand_ins.len() > 1 && typed_names(&hand_ins).len() > 1)
        || (inner.len() > 1 && share_an_exercise(&inner, matcher))
    {
        return Evidence::Students;
    }
    match inner[..] {
        [only] if depth < MOST_WRAPPERS && !has_own_work && typed_names(&hand_ins).is_empty() => {
            only.look_inside(|only| evidence(only, matcher, depth + 1)).unwrap_or(Evidence::None)
        }
        _ => Evidence::None,
    }
}

/// Whether it has files, and none of them can be an answer.
fn has_only_other_files(folder: &Node, matcher: &Matcher) -> bool {
    let mut files = folder.entries.iter().filter(|entry| !entry.is_folder()).peekable();
    files.peek().is_some()
        && files.all(|entry| match ending(&entry.path) {
            Ending::Answer => matcher.find(file_name(&entry.path)).is_err(),
            Ending::Other => true,
            Ending::HandIn | Ending::Zip => false,
        })
}

/// Whether folders that each seem to hold several students may be the sections of a class. Students
/// who keep versions tend to keep them in zips, or in folders of the same names.
fn may_be_sections(folders: &[&Node]) -> bool {
    let mut layouts = FxHashSet::default();
    folders.iter().all(|folder| {
        let children = folder.children();
        folder.is_folder()
            && children.iter().all(|child| !child.entry().is_zip() || child.is_folder())
            && layouts.insert(Vec::from_iter(children.iter().map(Node::name)))
    })
}

/// The role of each folder in a class's folder, which also has the files of `others` students.
pub fn roles(folders: &[Node], others: usize, matcher: &Matcher) -> Vec<Role> {
    let look = |folder: &Node| folder.look_inside(|inside| evidence(inside, matcher, 0));
    let found: Vec<Evidence> =
        folders.par_iter().map(|folder| look(folder).unwrap_or(Evidence::None)).collect();
    let having = |wanted: Evidence| {
        let folders = folders.iter().zip(&found).filter(move |(_, it)| **it == wanted);
        folders.map(|(folder, _)| folder).filter(|folder| !folder.is_instructors())
    };
    let is_only = others == 0 && folders.iter().filter(|it| !it.is_instructors()).count() <= 1;
    let has_students = others > 0
        || having(Evidence::CanvasStudent).count() > 0
        || having(Evidence::None).any(|it| !has_only_other_files(it, matcher));
    let classes: Vec<&Node> = having(Evidence::Students).collect();
    let are_all_instructors = others == 0 && folders.iter().all(Node::is_instructors);
    let role = |(folder, evidence): (&Node, &Evidence)| match evidence {
        Evidence::PlatformNames => Role::Class,
        _ if folder.is_instructors() && !are_all_instructors => Role::Instructors,
        Evidence::CanvasStudent | Evidence::Students if is_only => Role::Class,
        Evidence::None | Evidence::CanvasStudent => Role::Student,
        Evidence::Students if folder.is_named_as_class() => Role::Class,
        Evidence::Students if has_students => Role::Student,
        Evidence::Students if may_be_sections(&classes) => Role::GuessedClass,
        Evidence::Students => Role::Student,
    };
    folders.iter().zip(&found).map(role).collect()
}

/// For the only folder in the outermost zip, where nothing in it shows a class. Zipping a class's folder
/// keeps that folder, but it may also be the only student's.
pub fn role_in_zip(folder: Node, zip: &str, matcher: &Matcher) -> Role {
    let children = folder.children();
    let has_own_work = has_answers(&children, matcher)
        || children.iter().any(|child| matches!(ending(child.path), Ending::Zip | Ending::HandIn));
    if folder.name() == without_zip_ending(zip) {
        Role::Class
    } else if !has_own_work && children.iter().any(Node::is_folder) {
        Role::GuessedClass
    } else {
        Role::Student
    }
}
