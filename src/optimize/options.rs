//! The optimiser's options.

use super::effort::Effort;
use crate::scene::Pen;

/// The longest second pass that is made or kept unasked, in place of a lift.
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
    /// Cuts out those too, for inks that show a second pass. `keep_overlaps` rules it out.
    pub remove_overlaps: bool,
    /// Never reverses a stroke.
    pub keep_direction: bool,
    /// The longest way back over ink to draw in place of a lift. The default is 0, and `keep_direction` rules it out.
    pub retrace_mm: f64,
    /// Whether only pens that do not show a second pass may retrace.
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

    /// The options as they hold for the layer of `pen`, with retracing off where it is ruled out.
    pub(super) fn for_pen(&self, pen: &Pen) -> Self {
        let would_show = self.retraces_only_unseen && pen.color.shows_a_second_coat();
        Self { retrace_mm: if self.keep_direction || would_show { 0.0 } else { self.retrace_mm }, ..*self }
    }
}
