//! The tape's word, the head's position on it, and the student's own test words.

use super::{Direction, Workspace};
use crate::automata::StateId;
use crate::notation::decode::plain;
use crate::notation::tape::Tape;
use crate::tui::Key;

const MAX_WORDS: usize = 100;

#[derive(Default)]
pub struct TapePlayer {
    /// As it was typed.
    pub word: Option<String>,
    /// The next character adds to the word, instead of starting another.
    pub typing: bool,
    /// Symbols read. It may be past the end, and then stays at the end whatever the edits.
    position: usize,
    pub playing: bool,
    pub tape: Option<Tape>,
    /// Whether each test word is accepted.
    pub word_results: Vec<Option<bool>>,
}

impl TapePlayer {
    pub fn symbols_read(&self) -> usize {
        self.tape.as_ref().map_or(0, |tape| self.position.min(tape.run.read()))
    }

    /// The states that the run has reached.
    pub fn current_states(&self) -> &[StateId] {
        self.tape.as_ref().map_or(&[], |tape| &tape.run.sets[self.symbols_read()])
    }

    pub fn next_symbol(&self) -> Option<&str> {
        self.tape.as_ref()?.cells.get(self.symbols_read()).map(String::as_str)
    }

    /// The tape, once the machine has stopped on it.
    pub fn stopped_tape(&self) -> Option<&Tape> {
        self.tape.as_ref().filter(|tape| self.position >= tape.run.read())
    }

    pub fn go_to(&mut self, position: usize) {
        self.position = position;
        self.playing = false;
        self.typing = false;
        if self.stopped_tape().is_some() && position > 0 {
            self.position = usize::MAX;
        }
    }

    pub fn tick(&mut self) {
        self.go_to(self.symbols_read() + 1);
        self.playing = self.tape.is_some() && self.stopped_tape().is_none();
    }
}

impl Workspace {
    /// Runs the tape's word and the test words on the machine as it now is.
    pub(super) fn run_words(&mut self) {
        let run = |word: &String| self.machine.as_ref()?.run(word);
        self.player.tape = self.player.word.as_ref().and_then(run);
        self.player.word_results =
            self.work.words.iter().map(|word| Some(run(word)?.run.accepted())).collect();
    }

    /// Puts a word on the tape, and runs it to its end.
    pub fn put_on_tape(&mut self, word: String) {
        self.player.word = Some(word);
        self.run_words();
        self.player.go_to(usize::MAX);
    }

    /// The index of the tape's word among the test words.
    pub fn word_index(&self) -> Option<usize> {
        self.work.words.iter().position(|word| Some(word) == self.player.word.as_ref())
    }

    /// Keeps the word, and plays it from its start; or pauses.
    pub fn play(&mut self) {
        if self.player.playing {
            return self.player.go_to(self.player.symbols_read());
        }
        let word = self.player.word.get_or_insert_default().clone();
        if self.word_index().is_none() && self.work.words.len() < MAX_WORDS {
            self.work.words.push(word);
            self.unsaved = true;
        }
        self.run_words();
        self.player.go_to(if self.player.stopped_tape().is_some() {
            0
        } else {
            self.player.symbols_read()
        });
        self.player.playing = self.player.tape.is_some() && self.player.stopped_tape().is_none();
    }

    pub fn change_word(&mut self, direction: Direction) {
        let count = self.work.words.len();
        let next = match (self.word_index(), direction) {
            _ if count == 0 => return,
            (None, Direction::Next) => 0,
            (index, Direction::Next) => (index.unwrap_or(0) + 1) % count,
            (index, Direction::Previous) => (index.unwrap_or(0) + count - 1) % count,
        };
        self.put_on_tape(self.work.words[next].clone());
    }

    pub fn forget_word(&mut self) {
        if let Some(index) = self.word_index() {
            self.work.words.remove(index);
            self.unsaved = true;
        }
        self.player = TapePlayer::default();
        self.run_words();
    }

    /// A key in the tape's pane that no command took.
    pub fn type_on_tape(&mut self, key: &Key) {
        let continues_word = self.player.typing || *key == Key::Backspace;
        let mut word = if continues_word {
            self.player.word.clone().unwrap_or_default()
        } else {
            String::new()
        };
        match key {
            Key::Char(c) => word.push(*c),
            Key::Paste(text) => word.push_str(&text.trim().replace(['\n', '\t'], " ")),
            Key::Backspace => drop(word.pop()),
            _ => return,
        }
        self.player =
            TapePlayer { word: Some(plain(&word)), typing: true, ..TapePlayer::default() };
        self.run_words();
    }
}
