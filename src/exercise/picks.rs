//! Answers that pick items from a list: a proof's steps, in order, or a question's options.

use super::{Report, Text, Verdict};
use crate::notation::bounds::excerpt;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    /// What the list shows before it: a number or a letter.
    pub mark: String,
    /// What saved work calls it. It outlasts a change to the list.
    pub id: String,
    pub text: Text,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Picks {
    pub items: Vec<Item>,
    /// The order of the picks matters.
    pub ordered: bool,
    /// Picking one item drops the other.
    pub single: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "picks", rename_all = "kebab-case")]
pub enum PickError {
    Nothing,
    Unknown { pick: String },
    Repeated { pick: String },
}

impl PickError {
    pub(super) fn report(self, verdict: Verdict) -> Report {
        match self {
            PickError::Unknown { .. } => Report::partly_unreadable(verdict, self),
            PickError::Nothing | PickError::Repeated { .. } => Report::new(verdict).saying(self),
        }
    }
}

impl Picks {
    /// The marks or ids in a text. A question's letters may be run together, as in `ac`.
    fn split<'a>(&self, text: &'a str) -> Vec<&'a str> {
        let is_mark =
            |letter: &str| self.items.iter().any(|it| it.mark.eq_ignore_ascii_case(letter));
        let mut picks = Vec::new();
        for line in text.lines().map(|line| line.split('#').next().unwrap_or_default()) {
            for word in line.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty()) {
                let letters = word.split_inclusive(|_| true);
                let is_letters = word.bytes().all(|byte| byte.is_ascii_alphabetic());
                if !self.ordered && is_letters && letters.clone().all(is_mark) {
                    picks.extend(letters);
                } else {
                    picks.push(word);
                }
            }
        }
        picks
    }

    fn find(&self, pick: &str) -> Option<usize> {
        let mark = pick.trim_matches(['(', ')', '.']);
        self.items.iter().position(|item| item.id == pick || item.mark.eq_ignore_ascii_case(mark))
    }

    /// For each pick in a text, the item's index or why it cannot be picked.
    pub fn read_each<'a>(
        &'a self,
        text: &'a str,
    ) -> impl Iterator<Item = Result<usize, PickError>> + 'a {
        let mut seen = vec![false; self.items.len()];
        self.split(text).into_iter().map(move |pick| match self.find(pick) {
            None => Err(PickError::Unknown { pick: excerpt(pick) }),
            Some(index) if seen[index] => Err(PickError::Repeated { pick: excerpt(pick) }),
            Some(index) => {
                seen[index] = true;
                Ok(index)
            }
        })
    }

    pub(super) fn read(&self, text: &str) -> Result<Vec<usize>, PickError> {
        let picks: Vec<usize> = self.read_each(text).collect::<Result<_, _>>()?;
        if picks.is_empty() { Err(PickError::Nothing) } else { Ok(picks) }
    }

    /// In an exam: whether the picks can be read.
    pub(super) fn check_in_exam(&self, text: &str) -> Report {
        match self.read(text) {
            Ok(_) => Report::new(Verdict::Withheld),
            Err(error) => error.report(Verdict::Withheld),
        }
    }

    pub fn write(&self, picks: &[usize]) -> String {
        picks.iter().map(|&index| format!("{}\n", self.items[index].id)).collect()
    }
}
