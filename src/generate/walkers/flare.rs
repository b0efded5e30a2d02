//! The root flare that widens the base of a trunk which starts at the bottom of the field.

use crate::geometry::{Point, Vector, lerp, polyline};

/// In trunk widths: the greatest distance from the floor, the flare's height, and its half-width at the top
/// and at the floor.
const MAX_FLOOR_GAP: f64 = 1.0;
const HEIGHT: f64 = 4.0;
const NECK: f64 = 0.3;
const SPREAD: f64 = 5.5;
/// A trunk narrower than this many pen widths gets no flare.
const MIN_PENS: f64 = 3.0;
const FLANK_STEPS: u32 = 16;

/// The flare's outline. Each side is a parabola, vertical at the trunk and horizontal at the floor.
pub(super) fn flare(trunk: &[Point], width_mm: f64, floor_y: f64, pen_mm: f64) -> Option<Vec<Point>> {
    if floor_y - trunk[0].y > MAX_FLOOR_GAP * width_mm || width_mm < MIN_PENS * pen_mm {
        return None;
    }
    let top = polyline::prefix(trunk, HEIGHT * width_mm / polyline::length(trunk)).pop()?;
    let base = Point::new(trunk[0].x, floor_y);
    let flank = |step: u32, side: f64| {
        let fraction = f64::from(step) / f64::from(FLANK_STEPS);
        let reach_mm = lerp(NECK, SPREAD, (1.0 - fraction) * (1.0 - fraction)) * width_mm;
        base.lerp(top, fraction * fraction) + Vector::new(side * reach_mm, 0.0)
    };
    let up = (0..=FLANK_STEPS).map(|step| flank(step, -1.0));
    let down = (0..=FLANK_STEPS).rev().map(|step| flank(step, 1.0));
    Some(up.chain(down).collect())
}
