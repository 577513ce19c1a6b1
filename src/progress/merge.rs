//! Joins one tutor's work with what others have saved since it last looked, losing no answer.

use super::work::{Kept, Work};

/// Work as a file holds it, and the tutor whose answer that is.
pub struct Authored {
    pub tutor: String,
    pub work: Work,
}

/// What either side added, less what either side removed.
fn merge_lists<T: Clone + PartialEq>(base: &[T], ours: &[T], theirs: &[T]) -> Vec<T> {
    let stays = ours.iter().filter(|item| theirs.contains(item) || !base.contains(item));
    let comes = theirs.iter().filter(|item| !ours.contains(item) && !base.contains(item));
    stays.chain(comes).cloned().collect()
}

/// The text of the side that changed it. If both did, it is one after the other.
fn merge_texts(base: Option<&str>, ours: Option<&str>, theirs: Option<&str>) -> Option<String> {
    let (Some(our_text), Some(their_text)) = (ours, theirs) else {
        return ours.or(theirs).map(str::to_owned);
    };
    Some(if theirs == base || theirs == ours {
        our_text.to_owned()
    } else if ours == base {
        their_text.to_owned()
    } else {
        format!("{their_text}\n\n{our_text}")
    })
}

/// `base` is our work as we last read or saved it. Also tells whether ours displaced another answer.
///
/// An answer that we have only looked at never displaces one that was edited meanwhile.
pub fn merge(base: &Work, ours: Authored, theirs: Authored, is_edited: bool) -> (Authored, bool) {
    let (Authored { mut tutor, mut work }, other) = (ours, theirs.work);
    work.words = merge_lists(&base.words, &work.words, &other.words);
    work.kept = merge_lists(&base.kept, &work.kept, &other.kept);
    let [before, our_text, their_text] =
        [&base.justification, &work.justification, &other.justification].map(Option::as_deref);
    work.justification = merge_texts(before, our_text, their_text);
    work.saw_solution |= other.saw_solution;
    if work.solved == base.solved {
        work.solved = other.solved.or(work.solved);
    }
    let is_ours = |kept: &Kept| kept.tutor.as_ref() == Some(&tutor);
    let mut displaced = None;
    if is_edited || work.kept.iter().any(is_ours) {
        work.kept.retain(|kept| !is_ours(kept));
        if other.answer != base.answer && other.answer != work.answer {
            displaced = other.answer.map(|answer| Kept { tutor: Some(theirs.tutor), answer });
        }
    } else if other.answer.is_some() {
        (tutor, work.answer, work.variant) = (theirs.tutor, other.answer, other.variant);
    }
    let had_conflict = displaced.is_some();
    work.kept.extend(
        displaced.filter(|displaced| work.kept.iter().all(|k| k.answer != displaced.answer)),
    );
    (Authored { tutor, work }, had_conflict)
}

#[test]
fn a_justification_that_two_tutors_changed_keeps_both_texts() {
    let merged = |ours, theirs| merge_texts(Some("old"), Some(ours), theirs).unwrap_or_default();
    assert_eq!(merged("ours", Some("old")), "ours");
    assert_eq!(merged("old", Some("theirs")), "theirs");
    assert_eq!(merged("", Some("old")), "");
    assert_eq!(merged("old", None), "old");
    assert_eq!(merged("ours", Some("theirs")), "theirs\n\nours");
}
