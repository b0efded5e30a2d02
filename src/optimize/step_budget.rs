//! A token bucket of search steps, which detects a drawing too crowded for a near-constant-time search.

/// The steps that each search adds to the budget, and so the highest average that can be sustained.
const STEPS_PER_SEARCH: usize = 24;

pub(super) struct StepBudget {
    steps: usize,
    /// The cap on saved steps, so that a sparse start cannot pay for a crowded area later.
    max_steps: usize,
}

impl StepBudget {
    pub fn new(steps: usize) -> Self {
        Self { steps, max_steps: steps }
    }

    /// Charges one search of `steps`. Returns false if the budget is exhausted.
    #[inline]
    pub fn try_spend(&mut self, steps: usize) -> bool {
        let Some(left) = (self.steps + STEPS_PER_SEARCH).checked_sub(steps) else { return false };
        self.steps = left.min(self.max_steps);
        true
    }
}
