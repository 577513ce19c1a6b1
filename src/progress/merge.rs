//! Joins one tutor's work with what others have saved since it last looked, losing no answer.

use super::work::{Kept, Work};

/// Work as a file holds it, and the tutor whose answer that is.
pub struct Authored {
    pub tutor: String,
    pub work: Work,
}

/// What either side added, less what either side removed.
fn lists<T: Clone + PartialEq>(base: &[T], ours: &[T], theirs: &[T]) -> Vec<T> {
    let stays = ours.iter().filter(|item| theirs.contains(item) || !base.contains(item));
    let comes = theirs.iter().filter(|item| !ours.contains(item) && !base.contains(item));
    stays.chain(comes).cloned().collect()
}

/// `base` is our work as we last read or saved it. Also tells whether another answer had to make way.
///
/// An answer that we have only looked at never displaces one that was edited meanwhile, unless we `insist`.
pub fn merge(base: &Work, ours: Authored, theirs: Authored, insist: bool) -> (Authored, bool) {
    let (Authored { mut tutor, mut work }, other) = (ours, theirs.work);
    work.words = lists(&base.words, &work.words, &other.words);
    work.kept = lists(&base.kept, &work.kept, &other.kept);
    work.saw_solution |= other.saw_solution;
    if work.solved == base.solved {
        work.solved = other.solved.or(work.solved);
    }
    let is_ours = |kept: &Kept| kept.tutor.as_ref() == Some(&tutor);
    let mut rival = None;
    if insist || work.answer != base.answer || work.kept.iter().any(is_ours) {
        work.kept.retain(|kept| !is_ours(kept));
        if other.answer != base.answer && other.answer != work.answer {
            rival = other.answer.map(|answer| Kept { tutor: Some(theirs.tutor), answer });
        }
    } else if other.answer.is_some() {
        (tutor, work.answer) = (theirs.tutor, other.answer);
    }
    let contested = rival.is_some();
    work.kept.extend(rival.filter(|rival| work.kept.iter().all(|k| k.answer != rival.answer)));
    (Authored { tutor, work }, contested)
}
