//! A route as pairs of ends: each end of a stroke has a *mate*, which the pen travels to or comes from.

use crate::geometry::End;

/// A route that the local search can edit.
pub(super) trait EditableRoute: Sync {
    fn mate(&self, end: End) -> End;

    /// Whether `exchange` would accept this chain.
    fn allows(&self, chain: &[End]) -> bool;

    /// Unpairs the mates that `chain` lists, and pairs the second end of each pair with the first of the
    /// next, cyclically. Returns false, and changes nothing, if that is not allowed.
    fn exchange(&mut self, chain: &[End]) -> bool;
}

/// The mate of every end. The pairs may form any number of cycles.
#[derive(Default)]
pub(super) struct Mates(Vec<End>);

impl Mates {
    pub fn unpaired(end_count: usize) -> Self {
        Self(vec![End::NONE; end_count])
    }

    pub fn end_count(&self) -> usize {
        self.0.len()
    }

    pub fn is_free(&self, end: End) -> bool {
        self.0[end] == End::NONE
    }

    pub fn pair(&mut self, a: End, b: End) {
        self.0[a] = b;
        self.0[b] = a;
    }
}

impl EditableRoute for Mates {
    fn mate(&self, end: End) -> End {
        self.0[end]
    }

    fn allows(&self, _: &[End]) -> bool {
        true
    }

    fn exchange(&mut self, chain: &[End]) -> bool {
        for i in (1..chain.len()).step_by(2) {
            self.pair(chain[i], chain[(i + 1) % chain.len()]);
        }
        true
    }
}
