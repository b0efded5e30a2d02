//! The optimiser's options.

use super::effort::Effort;

/// Reorders and joins strokes for the shortest plot.
///
/// No ink moves by more than the tolerance, dots are kept, layers are never mixed, and the result is never
/// slower than the input.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Optimizer {
    /// How hard to search.
    pub effort: Effort,
    /// How far ink may move. Ends this close together are joined. The default is 0.05.
    pub tolerance_mm: f64,
    /// Keeps lines that are drawn more than once.
    pub keep_overlaps: bool,
    /// Never reverses a stroke.
    pub keep_direction: bool,
    /// The longest way back over ink to draw in place of a lift. The default is 0, and `keep_direction` rules it out.
    pub retrace_mm: f64,
}

impl Default for Optimizer {
    fn default() -> Self {
        Self {
            effort: Effort::Normal,
            tolerance_mm: 0.05,
            keep_overlaps: false,
            keep_direction: false,
            retrace_mm: 0.0,
        }
    }
}
