//! The machine wins the pumping game whenever its side can.

use super::*;
use crate::exercise::Part;
use crate::i18n::Lang;

fn play(id: &str, replies: &[&str]) -> String {
    let mut game = built_in(&format!("regularity/{id}")).game().unwrap();
    for reply in replies {
        if let Err(refusal) = game.reply(reply, &Limit::default()) {
            return Lang::En.say(&refusal);
        }
    }
    game.moves.iter().map(|it| Lang::En.say(it)).collect::<Vec<_>>().join(" ")
}

const LOST: &str = "The machine wins this round.";

#[test]
fn as_the_attacker_the_machine_beats_every_split() {
    for id in
        ["anbn", "unequal", "pump-unequal", "palindromes", "copies", "primes", "squares", "close"]
    {
        for split in ["0 1", "1 2", "0 3", "2 1"] {
            assert!(play(id, &["2", "3", split]).contains(LOST), "{id} {split}");
        }
    }
    assert!(play("halves", &["2", "2", "0 2"]).contains("You win"));
    assert!(play("halves", &["2", "2", "0 1"]).contains(LOST));
}

#[test]
fn as_the_defender_the_machine_punishes_a_weak_word() {
    assert!(play("copies", &["1", "a^(2p)", "2"]).contains(LOST));
    assert!(play("copies", &["1", "a^p b a^p b", "2"]).contains("You win"));
    assert!(play("changes", &["1", "a^p b a", "0"]).contains(LOST));
    assert!(play("pump-down", &["1", "a^5 b^4", "2"]).ends_with("With k = 0 you would have won."));
    assert_eq!(play("anbn", &["1", "ab"]), "ab has fewer than 4 symbols.");
    assert_eq!(play("anbn", &["1", "aaaab"]), "aaaab is not in L.");
}

#[test]
fn the_tapes_show_the_split_and_each_copy_of_y() {
    let mut game = built_in("regularity/pump-down").game().unwrap();
    for reply in ["2", "2", "1 1"] {
        game.reply(reply, &Limit::default()).unwrap();
    }
    let parts = |at: usize| game.tapes("")[at].cells.iter().map(|cell| cell.1).collect::<Vec<_>>();
    assert_eq!(parts(0), [Part::X, Part::Y(0), Part::Z, Part::Z, Part::Z]);
    assert_eq!(parts(1), [Part::X, Part::Z, Part::Z, Part::Z]);
}
