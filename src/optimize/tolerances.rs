//! How the tolerance is shared out. The stages' errors can add up, so together they stay under it.

/// Stands in for a tolerance that is smaller, or is not finite.
const LEAST_TOLERANCE_MM: f64 = 1e-6;

/// Distances in millimetres.
#[derive(Clone, Copy)]
pub(super) struct Tolerances {
    /// Points this close are one point. It absorbs rounding in the input.
    pub snap: f64,
    /// A line this close to another overlaps it.
    pub overlap: f64,
    /// Loose ends this close meet half way, so each moves half as far.
    pub join: f64,
    /// A stroke that ends this close to a loop runs on into it.
    pub bridge: f64,
    /// Every line is simplified by this much. It is little, because a coarse curve is all corners.
    pub simplify: f64,
    /// It may then be thinned by this much where the machine gains, less what joining has moved it there.
    pub thin: f64,
}

impl Tolerances {
    pub fn new(tolerance_mm: f64) -> Self {
        let tolerance =
            if tolerance_mm.is_finite() { tolerance_mm.max(LEAST_TOLERANCE_MM) } else { LEAST_TOLERANCE_MM };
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
