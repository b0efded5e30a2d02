//! The options, tolerances and time model that every stage of the optimiser shares.

use super::options::Optimizer;
use crate::machine::Timing;
use crate::progress::Progress;

/// Replaces a tolerance that is smaller or not finite.
const MIN_TOLERANCE_MM: f64 = 1e-6;

#[derive(Clone, Copy)]
pub(super) struct RunContext<'a> {
    pub options: &'a Optimizer,
    pub tolerances: Tolerances,
    pub timing: &'a Timing,
    pub progress: &'a dyn Progress,
}

impl<'a> RunContext<'a> {
    pub fn new(options: &'a Optimizer, timing: &'a Timing, progress: &'a dyn Progress) -> Self {
        Self { options, tolerances: Tolerances::new(options.tolerance_mm), timing, progress }
    }
}

/// Each stage's part of the tolerance, in mm. Their errors can add up, so the total stays within it.
#[derive(Clone, Copy)]
pub(super) struct Tolerances {
    /// Points this close are welded into one, which absorbs rounding in the input.
    pub snap: f64,
    /// A line this close to another overlaps it.
    pub overlap: f64,
    /// Loose ends this close are merged at their midpoint, so each moves half as far.
    pub join: f64,
    /// A stroke that ends this close to a loop can continue into it.
    pub bridge: f64,
    /// The Douglas-Peucker tolerance for every line. It is small, because a coarse curve is all corners.
    pub simplify: f64,
    /// How far thinning may move a line to save time, minus what closing gaps has already moved it.
    pub thin: f64,
}

impl Tolerances {
    pub fn new(tolerance_mm: f64) -> Self {
        let tolerance =
            if tolerance_mm.is_finite() { tolerance_mm.max(MIN_TOLERANCE_MM) } else { MIN_TOLERANCE_MM };
        Self {
            snap: tolerance * 0.04,
            overlap: tolerance * 0.24,
            join: tolerance,
            bridge: tolerance * 0.5,
            simplify: tolerance * 0.1,
            thin: tolerance * 0.6,
        }
    }
}
