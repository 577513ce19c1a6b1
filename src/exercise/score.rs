//! Credit for an answer, from 0 to 1. Only a right answer earns 1.

use super::Message;
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "score", rename_all = "kebab-case")]
enum Reason {
    Right,
    Withheld,
    AllOrNothing,
    Copied,
    Parts { right: usize, all: usize },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Score {
    pub value: f64,
    pub reason: Message,
}

impl Score {
    /// The most that a wrong answer earns, in percent.
    pub const MOST_WHEN_WRONG: usize = 80;

    pub fn percent(percent: usize, reason: impl Serialize) -> Score {
        Score { value: percent as f64 / 100.0, reason: Message::of(reason) }
    }

    pub fn right() -> Score {
        Score::percent(100, Reason::Right)
    }

    pub fn withheld() -> Score {
        Score::percent(0, Reason::Withheld)
    }

    pub fn all_or_nothing() -> Score {
        Score::percent(0, Reason::AllOrNothing)
    }

    pub fn copied() -> Score {
        Score::percent(0, Reason::Copied)
    }

    /// For a wrong answer that is marked part by part.
    pub fn parts(right: usize, all: usize) -> Score {
        if all < 2 {
            return Score::all_or_nothing();
        }
        Score::percent(Score::MOST_WHEN_WRONG * right / all, Reason::Parts { right, all })
    }
}
