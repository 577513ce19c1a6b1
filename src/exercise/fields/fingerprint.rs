//! A hash of all that defines an exercise's task, by which saved work notices a change to it.

use std::cell::Cell;

/// FNV-1a. Saved work and the order of a proof's steps depend on it, so it never changes.
pub fn stable_hash(hash: u64, text: &str) -> u64 {
    text.bytes()
        .chain([0xff])
        .fold(hash, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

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
