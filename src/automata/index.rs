//! A hash index of states whose keys are stored elsewhere.
//!
//! On a large automaton nearly all the time of a look-up is the wait for memory. A slot holds part
//! of its key's hash, so a look-up waits once and growing reads no keys; and [`Index::prefetch`] lets
//! the waits of a whole batch overlap.

use super::StateId;

/// How many look-ups are worth fetching for at once.
pub const BATCH: usize = 128;

/// A tag is never 0, which marks a free slot.
#[derive(Clone, Copy, Default)]
struct Bucket {
    tag: u32,
    state: StateId,
}

/// Linear probing, at most two thirds full.
pub struct Index {
    slots: Vec<Bucket>,
    len: usize,
}

fn tag(hash: u64) -> u32 {
    (hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as u32 | 1
}

impl Index {
    pub fn with_capacity(states: usize) -> Index {
        Index { slots: vec![Bucket::default(); states + states / 2 + 2], len: 0 }
    }

    /// Brings the slots of these hashes into the cache.
    pub fn prefetch(&self, hashes: impl Iterator<Item = u64>) {
        let tags = hashes.map(|hash| self.slots[self.first_bucket(tag(hash))].tag);
        std::hint::black_box(tags.fold(0, |all, tag| all | tag));
    }

    /// The state with this hash for which `same` holds; if there is none, `new` becomes it.
    pub fn find_or_add(
        &mut self,
        hash: u64,
        new: StateId,
        same: impl Fn(StateId) -> bool,
    ) -> StateId {
        let tag = tag(hash);
        let place = self.probe(tag, same);
        if self.slots[place].tag != 0 {
            return self.slots[place].state;
        }
        self.slots[place] = Bucket { tag, state: new };
        self.len += 1;
        if 3 * self.len > 2 * self.slots.len() {
            self.grow();
        }
        new
    }

    fn first_bucket(&self, tag: u32) -> usize {
        ((u64::from(tag) * self.slots.len() as u64) >> 32) as usize
    }

    /// The place of the state, or the free one where it belongs.
    fn probe(&self, tag: u32, same: impl Fn(StateId) -> bool) -> usize {
        let mut place = self.first_bucket(tag);
        loop {
            let slot = self.slots[place];
            if slot.tag == 0 || (slot.tag == tag && same(slot.state)) {
                return place;
            }
            place = if place + 1 == self.slots.len() { 0 } else { place + 1 };
        }
    }

    fn grow(&mut self) {
        let larger = vec![Bucket::default(); 2 * self.slots.len()];
        for slot in std::mem::replace(&mut self.slots, larger) {
            if slot.tag != 0 {
                let place = self.probe(slot.tag, |_| false);
                self.slots[place] = slot;
            }
        }
    }
}
