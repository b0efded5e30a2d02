//! Draws the page towards a picture's darks, so that hexagons, which cannot split, are smaller there all the same.

use crate::generate::guided::{Chart, Target};
use crate::geometry::Point;

/// Darks pull from this many sides of a tile away, and this strongly. Much more would fold the page over.
const REACH_SIDES: f64 = 3.5;
const STRENGTH: f64 = 1.3;

pub(super) struct Pull {
    tones: Chart,
    reach_mm: f64,
}

impl Pull {
    pub fn new(target: &Target, side_mm: f64) -> Self {
        let reach_mm = REACH_SIDES * side_mm;
        Self { tones: target.tones.blurred(reach_mm), reach_mm }
    }

    pub fn apply(&self, point: Point) -> Point {
        point + self.tones.slope_at(point) * (STRENGTH * self.reach_mm * self.reach_mm)
    }
}
