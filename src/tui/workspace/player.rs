//! The tape's word, the head's place on it, and the student's own test words.

use super::Workspace;
use crate::notation::decode::plain;
use crate::notation::tape::Tape;
use crate::tui::Key;

const MOST_WORDS: usize = 100;

#[derive(Default)]
pub struct Player {
    /// As it was typed.
    pub word: Option<String>,
    /// The next character adds to the word, instead of starting another.
    pub typing: bool,
    /// Symbols read. It may be past the end, and then stays at the end whatever the edits.
    place: usize,
    pub playing: bool,
    pub tape: Option<Tape>,
    /// Whether each test word is accepted.
    pub lamps: Vec<Option<bool>>,
}

impl Player {
    pub fn read(&self) -> usize {
        self.tape.as_ref().map_or(0, |tape| self.place.min(tape.run.read()))
    }

    /// The tape, once the machine has stopped on it.
    pub fn stopped(&self) -> Option<&Tape> {
        self.tape.as_ref().filter(|tape| self.place >= tape.run.read())
    }

    pub fn go_to(&mut self, place: usize) {
        (self.place, self.playing, self.typing) = (place, false, false);
        if self.stopped().is_some() && place > 0 {
            self.place = usize::MAX;
        }
    }

    pub fn tick(&mut self) {
        self.go_to(self.read() + 1);
        self.playing = self.tape.is_some() && self.stopped().is_none();
    }
}

impl Workspace {
    pub fn rerun(&mut self) {
        let run = |word: &String| self.machine.as_ref()?.run(word);
        self.player.tape = self.player.word.as_ref().and_then(run);
        self.player.lamps =
            self.work.words.iter().map(|word| Some(run(word)?.run.accepted())).collect();
    }

    /// With the machine already stopped on it.
    pub fn put_on_tape(&mut self, word: String) {
        self.player.word = Some(word);
        self.rerun();
        self.player.go_to(usize::MAX);
    }

    /// The tape's word among the test words.
    pub fn word_index(&self) -> Option<usize> {
        self.work.words.iter().position(|word| Some(word) == self.player.word.as_ref())
    }

    /// Keeps the word, and plays it from its start; or pauses.
    pub fn play(&mut self) {
        if self.player.playing {
            return self.player.go_to(self.player.read());
        }
        let word = self.player.word.get_or_insert_default().clone();
        if self.word_index().is_none() && self.work.words.len() < MOST_WORDS {
            self.work.words.push(word);
            self.unsaved = true;
        }
        self.rerun();
        self.player.go_to(if self.player.stopped().is_some() { 0 } else { self.player.read() });
        self.player.playing = self.player.tape.is_some() && self.player.stopped().is_none();
    }

    pub fn other_word(&mut self, forward: bool) {
        let count = self.work.words.len();
        let next = match (self.word_index(), forward) {
            _ if count == 0 => return,
            (None, true) => 0,
            (index, true) => (index.unwrap_or(0) + 1) % count,
            (index, false) => (index.unwrap_or(0) + count - 1) % count,
        };
        self.put_on_tape(self.work.words[next].clone());
    }

    pub fn forget_word(&mut self) {
        if let Some(index) = self.word_index() {
            self.work.words.remove(index);
            self.unsaved = true;
        }
        self.player = Player::default();
        self.rerun();
    }

    /// A key in the tape's pane that no command took.
    pub fn type_on_tape(&mut self, key: &Key) {
        let mut word = self
            .player
            .word
            .clone()
            .filter(|_| self.player.typing || *key == Key::Backspace)
            .unwrap_or_default();
        match key {
            Key::Char(c) => word.push(*c),
            Key::Paste(text) => word.push_str(&text.trim().replace(['\n', '\t'], " ")),
            Key::Backspace => drop(word.pop()),
            _ => return,
        }
        self.player = Player { word: Some(plain(&word)), typing: true, ..Player::default() };
        self.rerun();
    }
}
