//! Bounds on work. They count steps and never read the clock, so a result is the same on every machine.

use serde::Serialize;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Table cells, or members of subsets, that may be stored for each state allowed.
const CELLS_PER_STATE: usize = 32;
/// Elementary steps that may be taken for each state allowed.
const STEPS_PER_STATE: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "limit", rename_all = "kebab-case")]
pub enum TooLarge {
    States { most: usize },
    Work,
    Expression { most: usize },
    Steps { most: usize },
    Cancelled,
}

#[derive(Clone, Debug)]
pub struct Limit {
    states: usize,
    cancelled: Option<Arc<AtomicBool>>,
}

impl Limit {
    pub const DEFAULT_STATES: usize = 2_000_000;
    /// Indices of states and cells are 32 bits wide.
    pub const MOST_STATES: usize = u32::MAX as usize / CELLS_PER_STATE;

    pub fn states(states: usize) -> Limit {
        Limit { states: states.min(Self::MOST_STATES), cancelled: None }
    }

    /// Work under this limit also ends once the flag is set.
    pub fn cancelled_by(self, flag: Arc<AtomicBool>) -> Limit {
        Limit { cancelled: Some(flag), ..self }
    }

    /// This limit, or a lower one.
    pub fn at_most(&self, states: usize) -> Limit {
        Limit { states: self.states.min(states), cancelled: self.cancelled.clone() }
    }

    /// Whether a table of this size may be built.
    pub fn check_states(&self, states: usize, symbols: usize) -> Result<(), TooLarge> {
        if states > self.states {
            return Err(TooLarge::States { most: self.states });
        }
        self.check_cells(states.saturating_mul(symbols))
    }

    /// Whether this many cells or members may be stored.
    pub fn check_cells(&self, cells: usize) -> Result<(), TooLarge> {
        self.allow(cells <= self.states.max(10_000) * CELLS_PER_STATE)
    }

    /// Whether a search that has taken this many steps may go on.
    pub fn check_steps(&self, steps: usize) -> Result<(), TooLarge> {
        self.allow(steps <= self.states.max(10_000) * STEPS_PER_STATE)
    }

    pub fn check_cancelled(&self) -> Result<(), TooLarge> {
        self.allow(true)
    }

    fn allow(&self, within: bool) -> Result<(), TooLarge> {
        match &self.cancelled {
            Some(flag) if flag.load(Ordering::Relaxed) => Err(TooLarge::Cancelled),
            _ if within => Ok(()),
            _ => Err(TooLarge::Work),
        }
    }
}

impl Default for Limit {
    fn default() -> Limit {
        Limit::states(Limit::DEFAULT_STATES)
    }
}
