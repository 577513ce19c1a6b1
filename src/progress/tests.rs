//! Several tutors on one file, and files that are not as they were left.

use super::*;
use crate::automata::testing::seeded;
use proptest::prelude::*;
use std::fs;

struct Tutor {
    file: WorkFile,
    work: Work,
}

impl Tutor {
    fn open(folder: &Path) -> Tutor {
        let mut file = Store::at(folder).scratch_work_file();
        Tutor { work: file.load().unwrap(), file }
    }

    fn save(&mut self) -> bool {
        self.file.save(&mut self.work).unwrap()
    }

    fn answer(&mut self, text: &str) -> bool {
        self.work.set_answer(text.to_owned());
        self.save()
    }

    fn swap(&mut self) {
        if let Some(kept) = self.work.next_kept().map(str::to_owned) {
            let former = self.work.answer.clone().unwrap_or_default();
            self.work.set_answer(kept.clone());
            self.work.record_swap(&kept, former);
            self.save();
        }
    }
}

/// The saved answer, and then those kept.
fn on_disk(folder: &Path) -> Vec<String> {
    let work = Tutor::open(folder).work;
    work.answer.into_iter().chain(work.kept.into_iter().map(|kept| kept.answer)).collect()
}

#[test]
fn tutors_that_take_turns_keep_just_the_latest_answer_of_each() {
    let folder = tempfile::tempdir().unwrap();
    let mut tutors = [(); 3].map(|()| Tutor::open(folder.path()));
    for round in 0..3 {
        for (tutor, name) in tutors.iter_mut().zip(["a", "b", "c"]) {
            assert_eq!(tutor.answer(&format!("{name}{round}")), (name, round) != ("a", 0));
        }
    }
    assert_eq!(on_disk(folder.path()), ["c2", "a2", "b2"]);
}

#[test]
fn an_answer_that_was_only_looked_at_displaces_none() {
    let folder = tempfile::tempdir().unwrap();
    Tutor::open(folder.path()).answer("old");
    let [mut editing, mut looking] = [(); 2].map(|()| Tutor::open(folder.path()));
    editing.answer("new");
    looking.work.words.push("ab".to_owned());
    assert!(!looking.save());
    assert_eq!(on_disk(folder.path()), ["new"]);
    assert!(looking.answer("other"));
    assert_eq!(on_disk(folder.path()), ["other", "new"]);
}

#[test]
fn a_word_that_one_tutor_forgets_is_not_brought_back_by_another() {
    let folder = tempfile::tempdir().unwrap();
    let mut first = Tutor::open(folder.path());
    first.work.words = vec!["a".to_owned(), "b".to_owned()];
    first.save();
    let mut second = Tutor::open(folder.path());
    first.work.words.remove(0);
    first.save();
    second.work.words.push("c".to_owned());
    second.save();
    assert_eq!(Tutor::open(folder.path()).work.words, ["b", "c"]);
}

#[test]
fn typing_through_a_kept_answer_leaves_it_kept() {
    let folder = tempfile::tempdir().unwrap();
    let mut tutor = Tutor::open(folder.path());
    tutor.work.keep("ab".to_owned());
    for typed in ["a", "ab", "abc"] {
        tutor.answer(typed);
    }
    assert_eq!(on_disk(folder.path()), ["abc", "ab"]);
}

#[test]
fn a_file_that_changes_during_a_write_is_not_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    fs::write(&path, "theirs").unwrap();
    assert!(!disk::write_private(&path, "ours", Some(b"earlier")).unwrap());
    assert_eq!(fs::read_to_string(&path).unwrap(), "theirs");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_file_cut_short_at_any_byte_is_set_aside_as_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let whole = include_str!("../../tests/fixtures/format-1/work/chapter/2f.toml").trim_end();
    for length in 0..=whole.len() {
        let (mut file, bytes) =
            (Store::at(folder.path()).scratch_work_file(), &whole.as_bytes()[..length]);
        fs::write(file.path(), bytes).unwrap();
        let is_whole = length == whole.len();
        assert_eq!(file.load().unwrap().answer.is_some(), is_whole, "at {length}");
        let aside = file.take_set_aside().map(|path| fs::read(path).unwrap());
        assert_eq!(aside.as_deref(), (!is_whole).then_some(bytes));
    }
}

#[test]
fn a_file_damaged_or_deleted_under_a_tutor_is_written_again_whole() {
    let folder = tempfile::tempdir().unwrap();
    let mut tutor = Tutor::open(folder.path());
    tutor.work.keep("kept".to_owned());
    tutor.answer("mine");
    for damage in [|path: &Path| fs::write(path, [0; 9]), |path: &Path| fs::remove_file(path)] {
        damage(tutor.file.path()).unwrap();
        tutor.save();
        assert_eq!(on_disk(folder.path()), ["mine", "kept"]);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_text_comes_back_exactly(answer in "[\\PC\\n\\r\\t\\x00\u{a0}\u{303}\u{feff}'\"\\\\]{0,12}") {
        let folder = tempfile::tempdir().unwrap();
        Tutor::open(folder.path()).answer(&answer);
        prop_assert_eq!(on_disk(folder.path()), [answer]);
    }

    /// An answer may go only because a tutor that had it on the screen edited it.
    #[test]
    fn no_order_of_edits_swaps_and_restarts_loses_an_answer(
        moves in prop::collection::vec((0..3usize, 0..5u8), 25),
    ) {
        let folder = tempfile::tempdir().unwrap();
        Tutor::open(folder.path()).answer("first");
        let mut tutors = [(); 3].map(|()| Tutor::open(folder.path()));
        let mut live = vec!["first".to_owned()];
        for (step, (who, what)) in moves.into_iter().enumerate() {
            let tutor = &mut tutors[who];
            match what {
                0 => *tutor = Tutor::open(folder.path()),
                1 => tutor.swap(),
                2 => drop(tutor.save()),
                _ => {
                    live.retain(|answer| Some(answer) != tutor.work.answer.as_ref());
                    live.push(step.to_string());
                    tutor.answer(&step.to_string());
                }
            }
            let saved = on_disk(folder.path());
            prop_assert!(live.iter().all(|answer| saved.contains(answer)), "{live:?} {saved:?}");
        }
    }
}
