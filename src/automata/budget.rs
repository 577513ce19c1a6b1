//! A number of steps that several searches share. Where a [`Limit`] refuses one large thing, a budget
//! lets a search go as far as it can and say how far that was.

use super::{Limit, TooLarge};
use std::cell::Cell;

pub struct Budget<'a> {
    left: Cell<usize>,
    pub limit: &'a Limit,
}

impl<'a> Budget<'a> {
    pub fn new(steps: usize, limit: &'a Limit) -> Budget<'a> {
        Budget { left: Cell::new(steps), limit }
    }

    /// Once this has failed for lack of steps, it always does.
    pub fn spend(&self, steps: usize) -> Result<(), TooLarge> {
        let left = self.left.get().checked_sub(steps);
        self.left.set(left.unwrap_or(0));
        left.ok_or(TooLarge::Work)?;
        self.limit.check_cancelled()
    }
}
