//! Answers that pick items from a list: a proof's steps, in order, or a question's options.

use crate::exercise::{Finding, Text};
use crate::notation::bounds::excerpt;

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

impl Picks {
    /// The items that a text names, by mark or by id, each or why it cannot be picked.
    pub fn read_each<'a>(
        &'a self,
        text: &'a str,
    ) -> impl Iterator<Item = Result<usize, Finding>> + 'a {
        let lines = text.lines().map(|line| line.split('#').next().unwrap_or_default());
        let picks = lines
            .flat_map(|line| line.split([' ', '\t', ',', ';']))
            .filter(|pick| !pick.is_empty());
        // A question's letters may be run together, as in `ac`.
        let picks = picks.flat_map(|pick| {
            let is_mark =
                |at| self.items.iter().any(|item| item.mark.eq_ignore_ascii_case(&pick[at..=at]));
            let letters = !self.ordered && pick.bytes().all(|byte| byte.is_ascii_alphabetic());
            let apart = letters && (0..pick.len()).all(is_mark);
            pick.split_inclusive(move |_| apart)
        });
        let mut seen = vec![false; self.items.len()];
        picks.map(move |pick| {
            let named = |item: &Item| {
                item.id == pick
                    || item.mark.eq_ignore_ascii_case(pick.trim_matches(['(', ')', '.']))
            };
            let index = self
                .items
                .iter()
                .position(named)
                .ok_or_else(|| Finding::UnknownPick { pick: excerpt(pick) })?;
            if std::mem::replace(&mut seen[index], true) {
                Err(Finding::RepeatedPick { pick: excerpt(pick) })
            } else {
                Ok(index)
            }
        })
    }

    pub(super) fn read(&self, text: &str) -> Result<Vec<usize>, Finding> {
        Some(self.read_each(text).collect::<Result<Vec<_>, _>>()?)
            .filter(|picks| !picks.is_empty())
            .ok_or(Finding::NothingPicked)
    }

    pub fn write(&self, picks: &[usize]) -> String {
        picks.iter().map(|&index| format!("{}\n", self.items[index].id)).collect()
    }
}
