//! Warps the page towards a picture's dark areas, to shrink hexagons there, since they cannot subdivide.

use crate::generate::guided::{GuideTones, ScalarField};
use crate::geometry::Point;

/// The warp's blur radius in tile sides, and its strength. Much more would fold the page over itself.
const REACH_SIDES: f64 = 3.5;
const STRENGTH: f64 = 1.3;

pub(super) struct ToneWarp {
    tones: ScalarField,
    reach_mm: f64,
}

impl ToneWarp {
    pub fn new(target: &GuideTones, side_mm: f64) -> Self {
        let reach_mm = REACH_SIDES * side_mm;
        Self { tones: target.tones.blurred(reach_mm), reach_mm }
    }

    pub fn apply(&self, point: Point) -> Point {
        point + self.tones.slope_at(point) * (STRENGTH * self.reach_mm * self.reach_mm)
    }
}
