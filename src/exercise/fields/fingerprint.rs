//! A hash of all that defines an exercise's task, by which saved work notices a change to it.

use crate::exercise::hash::stable_hash;
use std::cell::Cell;

/// It takes in values in the order in which they are read, so a kind must keep that order.
#[derive(Default)]
pub struct Fingerprint(Cell<u64>);

impl Fingerprint {
    pub fn add(&self, text: &str) {
        self.0.set(stable_hash(self.0.get(), text));
    }

    /// The hash so far. It then starts afresh.
    pub fn take(&self) -> u64 {
        self.0.take()
    }
}
