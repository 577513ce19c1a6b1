//! The pumping game, with the move that is being typed.

use crate::automata::Limit;
use crate::exercise::{Message, PumpingGame};
use crate::tui::Key;
use crate::tui::widgets::TextField;

pub struct GameScreen {
    pub game: PumpingGame,
    pub field: TextField,
    /// What was wrong with the last move.
    pub error: Option<Message>,
    /// The field holds a split that the arrows made, which typing replaces.
    holds_proposal: bool,
}

impl GameScreen {
    pub fn new(game: PumpingGame) -> GameScreen {
        GameScreen { game, field: TextField::single_line(""), error: None, holds_proposal: false }
    }

    fn propose(&mut self, text: &str) {
        (self.field, self.holds_proposal) = (TextField::single_line(text), true);
    }

    /// A move has few steps, so it needs no job.
    pub fn send(&mut self, reply: &str) {
        self.error = self.game.reply(reply, &Limit::default()).err();
        if self.error.is_none() {
            self.propose(&self.game.shifted_split("", 0, 0).unwrap_or_default());
        }
    }

    pub fn handle_key(&mut self, key: &Key) {
        let shift = match key {
            Key::Enter => return self.send(&self.field.text()),
            Key::Left => Some((-1, 0)),
            Key::Right => Some((1, 0)),
            Key::Down => Some((0, -1)),
            Key::Up => Some((0, 1)),
            _ => None,
        };
        if let Some(split) =
            shift.and_then(|(x, y)| self.game.shifted_split(&self.field.text(), x, y))
        {
            return self.propose(&split);
        }
        if self.holds_proposal && matches!(key, Key::Char(_) | Key::Paste(_)) {
            self.field = TextField::single_line("");
        }
        self.holds_proposal = false;
        self.field.handle_key(key);
    }
}
