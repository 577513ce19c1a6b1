//! Blackboard's downloads: `ASSIGNMENT_USER_attempt_2026-10-01-12-30-05_FILE`, and for each attempt a
//! receipt whose name ends in `.txt` after the time.

use super::node::Node;
use std::collections::BTreeSet;

pub struct FileName<'a> {
    /// `ASSIGNMENT_USER`, where both may have `_` in them.
    head: &'a str,
    /// The time's digits, as one number.
    pub time: u64,
    /// What the student called the file. `None` for a receipt.
    pub file: Option<&'a str>,
}

pub fn parse(name: &str) -> Option<FileName<'_>> {
    const TIME: &str = "0000-00-00-00-00-00";
    let fits =
        |(c, wanted): (u8, u8)| if wanted == b'0' { c.is_ascii_digit() } else { c == wanted };
    name.match_indices('_').find_map(|(at, _)| {
        let (time, rest) = name[at + 1..].split_at_checked(TIME.len())?;
        // The word is "attempt", in the instructor's language.
        let (head, word) = name[..at].rsplit_once('_')?;
        let is_word = !word.is_empty() && word.chars().all(char::is_alphabetic);
        if !is_word || !head.contains('_') || !time.bytes().zip(TIME.bytes()).all(fits) {
            return None;
        }
        let file = if rest == ".txt" { None } else { Some(rest.strip_prefix('_')?) };
        Some(FileName { head, time: time.replace('-', "").parse().ok()?, file })
    })
}

/// Where the assignment's name ends and the user's begins, as one download shows it.
#[derive(Default)]
pub struct Assignments {
    /// The heads whose receipt names the user, each with the length of its assignment's name.
    confirmed: BTreeSet<(String, usize)>,
    /// Each head up to its last `_`, or as its receipt has it. The shortest that fits a head is taken.
    candidates: BTreeSet<String>,
}

/// A receipt begins with `Name: Full Name (user)`.
fn user_in_receipt(receipt: &str) -> Option<&str> {
    Some(receipt.lines().next()?.trim_end().strip_suffix(')')?.rsplit_once('(')?.1)
}

impl Assignments {
    pub fn of(nodes: &[Node]) -> Assignments {
        let mut assignments = Assignments::default();
        for node in nodes {
            let Some(FileName { head, file, .. }) = parse(node.name()) else { continue };
            let receipt = if file.is_none() { node.entry().read_text().ok() } else { None };
            let user = receipt.as_deref().and_then(user_in_receipt);
            let confirmed = user.and_then(|user| head.strip_suffix(user)?.strip_suffix('_'));
            assignments.confirmed.extend(confirmed.map(|name| (head.to_owned(), name.len())));
            let guessed = head.rsplit_once('_').map(|(assignment, _)| assignment);
            assignments.candidates.extend(confirmed.or(guessed).map(str::to_owned));
        }
        assignments
    }

    pub fn user<'a>(&self, name: &FileName<'a>) -> &'a str {
        let head = name.head;
        let splits = || head.match_indices('_').map(|(at, _)| at);
        let confirmed = splits().find(|&at| self.confirmed.contains(&(head.to_owned(), at)));
        let split =
            confirmed.or_else(|| splits().find(|&at| self.candidates.contains(&head[..at])));
        split.map_or(head, |at| &head[at + 1..])
    }
}

/// Whether the student typed something into the form. Only English receipts are understood.
pub fn has_typed_text(receipt: &str) -> bool {
    let is_filled = |heading: &str, placeholder: &str| {
        let below = receipt.split_once(heading).and_then(|(_, below)| below.lines().next());
        below.is_some_and(|line| !line.trim().is_empty() && !line.starts_with(placeholder))
    };
    is_filled("\nSubmission Field:\n", "There is no") || is_filled("\nComments:\n", "There are no")
}
