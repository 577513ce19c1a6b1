//! The work that one picture may take. It is counted, so a picture is the same on every machine.

/// Keeps a picture within one frame of a screen. A step is one look at a state or an arrow.
const STEPS: usize = 3_000_000;

pub struct Budget {
    left: usize,
}

impl Budget {
    pub fn new() -> Budget {
        Budget { left: STEPS }
    }

    pub fn left(&self) -> usize {
        self.left
    }

    pub fn spend(&mut self, steps: usize) {
        self.left = self.left.saturating_sub(steps);
    }
}
