//! The `%` symbol, which cuts off the rest of a branch.

use crate::grammar::model::Action;

/// Drops everything from a `%` to the end of its branch.
#[derive(Default)]
pub(super) struct BranchCutter {
    /// The number of brackets open since the `%`, or `None` when not cutting.
    depth: Option<usize>,
}

impl BranchCutter {
    pub fn is_cutting(&self) -> bool {
        self.depth.is_some()
    }

    /// Advances past the next module, and returns whether that module is cut off.
    #[inline]
    pub fn drops(&mut self, action: Action) -> bool {
        self.depth = match (self.depth, action) {
            (None, Action::Cut) => Some(0),
            (None, _) | (Some(0), Action::Pop) => None,
            (Some(depth), Action::Push) => Some(depth + 1),
            (Some(depth), Action::Pop) => Some(depth - 1),
            (depth, _) => depth,
        };
        self.depth.is_some()
    }
}
