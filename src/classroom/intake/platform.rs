//! The names that learning platforms give to the files and folders of a bulk download.

use super::blackboard::{self, Assignments};
use super::node::Node;
use crate::classroom::naming::is_number;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Platform {
    Moodle,
    Canvas,
    Blackboard,
}

/// Who a student is to a platform.
#[derive(Clone, Debug, PartialEq)]
pub struct Account {
    pub platform: Platform,
    /// Moodle's participant number, Canvas's user id or Blackboard's user name.
    pub id: String,
    /// How the path of a file in a zip of feedback must begin for the platform to pass it on.
    pub feedback_prefix: Option<String>,
}

#[derive(Debug, PartialEq)]
pub struct PlatformFileName<'a> {
    pub platform: Platform,
    pub student: &'a str,
    pub id: &'a str,
    pub is_late: bool,
    /// What the student called the file. Empty for a folder, and for Blackboard's receipt.
    pub file: &'a str,
    /// Higher for a file that was sent later: Canvas's file id, or Blackboard's time. Else 0.
    pub sent: u64,
}

/// `NAME_ID_assignsubmission_PLUGIN` is a folder, perhaps with a last `_`; without folders, `_FILE` follows.
pub fn moodle(name: &str) -> Option<PlatformFileName<'_>> {
    let (owner, rest) = name.split_once("_assignsubmission_")?;
    let (student, id) =
        owner.rsplit_once('_').filter(|(_, id)| is_number(id)).unwrap_or((owner, ""));
    let file = rest.split_once('_').map_or("", |(_, file)| file);
    Some(PlatformFileName {
        platform: Platform::Moodle,
        student,
        id,
        is_late: false,
        file,
        sent: 0,
    })
}

/// `NAME_[LATE_]ID_FILEID_FILE`, or `[LATE_]anon_ID_FILEID_FILE` under anonymous grading. A text or a
/// link has no file id.
fn canvas_assignment(name: &str) -> Option<PlatformFileName<'_>> {
    name.match_indices('_').find_map(|(at, _)| {
        let (owner, (id, rest)) = (&name[..at], name[at + 1..].split_once('_')?);
        let (sent, file) = match rest.split_once('_') {
            Some((file_id, file)) if is_number(file_id) => (file_id.parse().ok()?, file),
            _ if matches!(rest, "text.html" | "link.html") => (0, rest),
            _ => return None,
        };
        let on_time = owner.strip_prefix("LATE_").or(owner.strip_suffix("_LATE"));
        let on_time = on_time.or(owner.strip_suffix("_late"));
        let student = match on_time.unwrap_or(owner) {
            "anon" => id,
            student if is_number(id) && !student.is_empty() && !student.contains(' ') => student,
            _ => return None,
        };
        let is_late = on_time.is_some();
        Some(PlatformFileName { platform: Platform::Canvas, student, id, is_late, file, sent })
    })
}

/// `NAMEID_question_QUESTIONID_FILEID_FILE`. Digits that end the name cannot be told from the id.
fn canvas_quiz(name: &str) -> Option<PlatformFileName<'_>> {
    let (owner, rest) = name.split_once("_question_")?;
    let (question, rest) = rest.split_once('_')?;
    let (file_id, file) = rest.split_once('_')?;
    let (student, id) = owner.split_at(owner.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    // The words may also be in the name that a student gave to a file for an assignment.
    if id.is_empty() || !is_number(question) || canvas_assignment(owner).is_some() {
        return None;
    }
    // Canvas drops letters outside ASCII, which may be all of a name.
    let student = match student.trim_matches('_') {
        "" => id,
        student => student,
    };
    let sent = file_id.parse().ok()?;
    Some(PlatformFileName { platform: Platform::Canvas, student, id, is_late: false, file, sent })
}

/// Whether a name can only be a platform's. Those of a Canvas assignment also come about by chance.
pub fn is_unmistakable(name: &str) -> bool {
    moodle(name).or_else(|| canvas_quiz(name)).is_some() || blackboard::parse(name).is_some()
}

/// Moodle splits the name at `_`, and takes the second part for the id.
fn moodle_folder(student: &str, id: &str) -> String {
    format!("{}_{id}_assignsubmission_file", student.replace(['_', '/', '\\'], " "))
}

impl Account {
    /// For a student whom only the platform's sheet identifies.
    pub(in crate::classroom) fn of_sheet(platform: Platform, id: &str, name: &str) -> Account {
        let feedback_prefix = (platform == Platform::Moodle).then(|| moodle_folder(name, id) + "/");
        Account { platform, id: id.to_owned(), feedback_prefix }
    }
}

impl PlatformFileName<'_> {
    /// `name` is what this was read from.
    pub fn account(&self, name: &str) -> Option<Account> {
        let feedback_prefix = match self.platform {
            Platform::Moodle => {
                // Before 4.1, Moodle writes and expects a last `_`.
                let end = if name.ends_with('_') { "_/" } else { "/" };
                Some(moodle_folder(self.student, self.id) + end)
            }
            Platform::Canvas if self.sent > 0 => {
                // Canvas takes the first two numbers between `_` for the student's id and the file's.
                let student = self.student.replace(['_', '\\'], "");
                let student =
                    if is_number(&student) || student == self.id { "anon" } else { &student };
                Some(format!("{student}_{}_{}_", self.id, self.sent))
            }
            Platform::Canvas | Platform::Blackboard => None,
        };
        let (platform, id) = (self.platform, self.id.to_owned());
        (!id.is_empty()).then_some(Account { platform, id, feedback_prefix })
    }
}

/// Reads the names in one folder.
pub struct Download {
    /// The platform that most of the names fit comes first. A student chooses the end of a name, and
    /// could otherwise make it look like another student's on another platform.
    platforms: [Platform; 3],
    assignments: Assignments,
}

impl Download {
    pub fn of(nodes: &[Node]) -> Download {
        let mut platforms = [Platform::Moodle, Platform::Blackboard, Platform::Canvas];
        let download = Download { platforms, assignments: Assignments::of(nodes) };
        platforms.sort_by_cached_key(|&platform| {
            nodes.iter().filter(|node| download.read_as(platform, node).is_none()).count()
        });
        Download { platforms, ..download }
    }

    fn read_as<'a>(&self, platform: Platform, node: &Node<'a>) -> Option<PlatformFileName<'a>> {
        let name = node.name();
        match platform {
            Platform::Moodle => moodle(name),
            // Canvas makes no folders, and a folder's name can look like its names by chance.
            Platform::Canvas if node.is_folder() => None,
            Platform::Canvas => canvas_quiz(name).or_else(|| canvas_assignment(name)),
            Platform::Blackboard => {
                let name = blackboard::parse(name)?;
                let (id, file) = (self.assignments.user(&name), name.file.unwrap_or_default());
                let sent = name.time;
                Some(PlatformFileName { platform, student: id, id, is_late: false, file, sent })
            }
        }
    }

    pub fn read<'a>(&self, node: &Node<'a>) -> Option<PlatformFileName<'a>> {
        self.platforms.iter().find_map(|&platform| self.read_as(platform, node))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parts(platform_name: Option<PlatformFileName<'_>>) -> Option<(&str, &str, bool, &str)> {
        platform_name.map(|platform_name| {
            (platform_name.student, platform_name.id, platform_name.is_late, platform_name.file)
        })
    }

    #[test]
    fn moodle_names_are_read_with_and_without_folders() {
        for (name, file) in [
            ("Student 1_41_assignsubmission_file", ""),
            ("Student 1_41_assignsubmission_file_", ""),
            ("Student 1_41_assignsubmission_file_q_1.jff", "q_1.jff"),
        ] {
            assert_eq!(parts(moodle(name)), Some(("Student 1", "41", false, file)));
        }
    }

    #[test]
    fn canvas_names_are_read_late_anonymous_or_without_a_file() {
        assert_eq!(
            parts(canvas_assignment("one_41_900_1_2_a.jff")),
            Some(("one", "41", false, "1_2_a.jff"))
        );
        assert_eq!(
            parts(canvas_assignment("one_LATE_41_900_q.zip")),
            Some(("one", "41", true, "q.zip"))
        );
        assert_eq!(
            parts(canvas_assignment("LATE_anon_x9Z_900_q1.fa")),
            Some(("x9Z", "x9Z", true, "q1.fa"))
        );
        assert_eq!(
            parts(canvas_assignment("one_41_text.html")),
            Some(("one", "41", false, "text.html"))
        );
        assert_eq!(canvas_assignment("one_L01_q02_a.jff"), None);
    }

    #[test]
    fn a_quiz_is_told_from_an_assignment_whose_file_is_named_like_one() {
        let quiz = canvas_quiz("silva_ana41_question_555_900_q_1.jff");
        assert_eq!(parts(quiz), Some(("silva_ana", "41", false, "q_1.jff")));
        assert_eq!(parts(canvas_quiz("_41_question_5_9_a")), Some(("41", "41", false, "a")));
        assert_eq!(canvas_quiz("silvaana_41_900_hw1_question_2_3_a.jff"), None);
    }
}
