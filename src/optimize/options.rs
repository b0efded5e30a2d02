//! The optimiser's options.

use super::effort::Effort;
use crate::scene::Pen;

/// The default limit on a second pass over ink that replaces a lift.
pub(crate) const SHORT_PASS_MM: f64 = 5.0;

/// Reorders and joins strokes for the shortest plot.
///
/// No ink moves by more than the tolerance, dots are kept, layers are never mixed, and the result is never
/// slower than the input, unless `remove_overlaps` makes it so.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Optimizer {
    /// How hard to search.
    pub effort: Effort,
    /// How far ink may move. Ends this close together are joined. The default is 0.05.
    pub tolerance_mm: f64,
    /// Keeps lines that are drawn more than once. By default, an overlap stays only if it is up to 5 mm long and
    /// cutting it out would cost time.
    pub keep_overlaps: bool,
    /// Removes the short overlaps too, for inks that show a second pass. `keep_overlaps` overrides it.
    pub remove_overlaps: bool,
    /// Never reverses a stroke.
    pub keep_direction: bool,
    /// The longest path to retrace instead of a lift. The default is 0, and `keep_direction` disables it.
    pub retrace_mm: f64,
    /// Whether to disable retracing for pens whose second coat would show.
    pub(crate) retraces_only_unseen: bool,
}

impl Default for Optimizer {
    fn default() -> Self {
        Self {
            effort: Effort::Normal,
            tolerance_mm: 0.05,
            keep_overlaps: false,
            remove_overlaps: false,
            keep_direction: false,
            retrace_mm: 0.0,
            retraces_only_unseen: false,
        }
    }
}

impl Optimizer {
    pub(super) fn removes_all_overlaps(&self) -> bool {
        self.remove_overlaps && !self.keep_overlaps
    }

    /// The options for the layer of `pen`, with `retrace_mm` set to 0 if retracing is not allowed there.
    pub(super) fn for_pen(&self, pen: &Pen) -> Self {
        let would_show = self.retraces_only_unseen && pen.color.shows_a_second_coat();
        Self { retrace_mm: if self.keep_direction || would_show { 0.0 } else { self.retrace_mm }, ..*self }
    }
}
