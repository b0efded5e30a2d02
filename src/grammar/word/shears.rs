//! The `%` symbol, which cuts off the rest of a branch.

use crate::grammar::model::Action;

/// Drops what follows a `%`, up to the end of its branch.
#[derive(Default)]
pub(super) struct Shears {
    /// While it is cutting, how many brackets have opened since the `%`.
    depth: Option<usize>,
}

impl Shears {
    pub fn is_cutting(&self) -> bool {
        self.depth.is_some()
    }

    /// Takes note of the next module, and says whether it is cut off.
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
