//! The tape's word, the head's position on it, and the student's own test words.

use super::machine::live_limit;
use super::{ComputationTree, Direction, ExpressionRun, Marks, Workspace};
use crate::automata::StateId;
use crate::notation::Document;
use crate::notation::decode::plain;
use crate::notation::tape::Tape;
use crate::tui::Key;
use crate::tui::action::Action;
use crate::tui::pane::Pane;

const MAX_WORDS: usize = 100;

/// How the tape's word is read, where a row of states does not tell.
pub enum Trace {
    Tree(ComputationTree),
    Places(ExpressionRun),
}

/// How the word came to be on the tape.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Origin {
    #[default]
    Student,
    /// From a verdict or a hint, and not yet stepped through.
    NewFeedback,
    Feedback,
}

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
    pub trace: Option<Trace>,
    origin: Origin,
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

    pub fn places(&self) -> Option<&ExpressionRun> {
        if let Some(Trace::Places(run)) = &self.trace { Some(run) } else { None }
    }

    /// What to mark in an expression, with the head where it is.
    pub fn marks(&self) -> Option<Marks> {
        let (run, tape) = (self.places()?, self.tape.as_ref()?);
        Some(match self.stopped_tape() {
            Some(_) => run.final_marks(tape),
            None => run.marks(tape, self.symbols_read()),
        })
    }

    /// Whether a counterexample is parked at its end, with steps to go through.
    pub fn awaits_stepping(&self) -> bool {
        self.origin == Origin::NewFeedback && self.symbols_read() > 0
    }

    pub fn go_to(&mut self, position: usize) {
        if self.origin == Origin::NewFeedback {
            self.origin = Origin::Feedback;
        }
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
        self.player.trace = self.trace();
    }

    fn trace(&self) -> Option<Trace> {
        let (machine, tape) = (self.machine.as_ref()?, self.player.tape.as_ref()?);
        let automaton = &machine.automaton;
        if let Document::Expression(expression) = &machine.document {
            // The reference is asked only about a word that feedback has already judged.
            let reference = match self.player.origin {
                Origin::Student => None,
                _ => self.exercise().and_then(|exercise| exercise.reference()),
            };
            let (limit, text) = (live_limit(), self.editor.as_document()?.typed_text()?);
            ExpressionRun::new(expression, &text, self.subject.context(&limit), tape, reference)
                .map(Trace::Places)
        } else if automaton.nfa.is_deterministic() {
            None
        } else {
            let cells: Vec<_> =
                tape.cells.iter().map(|cell| automaton.alphabet.find(cell)).collect();
            ComputationTree::new(&automaton.nfa, &cells).map(Trace::Tree)
        }
    }

    /// Puts a word on the tape, and runs it to its end.
    pub fn put_on_tape(&mut self, word: String) {
        (self.player.word, self.player.origin) = (Some(word), Origin::Student);
        self.run_words();
        self.player.go_to(usize::MAX);
    }

    pub(super) fn put_counterexample_on_tape(&mut self, word: String) {
        self.player = TapePlayer {
            word: Some(word),
            position: usize::MAX,
            origin: Origin::NewFeedback,
            ..TapePlayer::default()
        };
        self.run_words();
    }

    /// Gives the tape the focus, with the head at the start of its word.
    pub fn step_through(&mut self) {
        self.focus_on(Pane::Tape);
        self.player.go_to(0);
    }

    /// Carries out one of the tape's actions. Any other is ignored.
    pub fn act_on_tape(&mut self, action: &Action) {
        let read = self.player.symbols_read();
        match action {
            Action::Play => self.play(),
            Action::Forward => self.player.go_to(read + 1),
            Action::Back => self.player.go_to(read.saturating_sub(1)),
            Action::ToStart => self.player.go_to(0),
            Action::ToEnd => self.player.go_to(usize::MAX),
            Action::NextWord => self.change_word(Direction::Next),
            Action::PreviousWord => self.change_word(Direction::Previous),
            Action::ForgetWord => self.forget_word(),
            _ => {}
        }
    }

    /// The index of the tape's word among the test words.
    pub fn word_index(&self) -> Option<usize> {
        self.work.words.iter().position(|word| Some(word) == self.player.word.as_ref())
    }

    /// Keeps the word, and plays it from its start; or pauses.
    fn play(&mut self) {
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

    fn change_word(&mut self, direction: Direction) {
        let count = self.work.words.len();
        let next = match (self.word_index(), direction) {
            _ if count == 0 => return,
            (None, Direction::Next) => 0,
            (index, Direction::Next) => (index.unwrap_or(0) + 1) % count,
            (index, Direction::Previous) => (index.unwrap_or(0) + count - 1) % count,
        };
        self.put_on_tape(self.work.words[next].clone());
    }

    fn forget_word(&mut self) {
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
