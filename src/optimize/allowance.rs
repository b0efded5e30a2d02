//! Tells when a drawing has proved too crowded for a search that is meant to take a few steps for each segment.

/// What each search may take in the long run.
const STEPS_PER_SEARCH: usize = 24;

/// The steps that a series of searches has in hand.
pub(super) struct Allowance {
    steps: usize,
    /// Steps are saved up only so far, so that a quiet start cannot pay for a crowd later.
    most_steps: usize,
}

impl Allowance {
    pub fn new(steps: usize) -> Self {
        Self { steps, most_steps: steps }
    }

    /// Pays for one search, and says whether it could.
    #[inline]
    pub fn pay(&mut self, steps: usize) -> bool {
        let Some(left) = (self.steps + STEPS_PER_SEARCH).checked_sub(steps) else { return false };
        self.steps = left.min(self.most_steps);
        true
    }
}
