//! The foot by which a trunk that starts on the floor of the field spreads out along it.

use crate::geometry::{Point, Vector, lerp, polyline};

/// In widths of the trunk: how near the floor it must start, how far up its foot begins, how far that spreads to
/// each side there, and how far on the floor.
const NEAR_THE_FLOOR: f64 = 1.0;
const HEIGHT: f64 = 4.0;
const NECK: f64 = 0.3;
const SPREAD: f64 = 5.5;
/// A trunk of fewer pens than this needs none.
const LEAST_PENS: f64 = 3.0;
const FLANK_STEPS: u32 = 16;

/// The outline of the foot of a `trunk`. Each flank is a parabola that leaves the trunk upright and meets the floor level.
pub(super) fn foot(trunk: &[Point], width_mm: f64, floor_y: f64, pen_mm: f64) -> Option<Vec<Point>> {
    if floor_y - trunk[0].y > NEAR_THE_FLOOR * width_mm || width_mm < LEAST_PENS * pen_mm {
        return None;
    }
    let top = polyline::start_of(trunk, HEIGHT * width_mm / polyline::length(trunk)).pop()?;
    let base = Point::new(trunk[0].x, floor_y);
    let flank = |step: u32, side: f64| {
        let share = f64::from(step) / f64::from(FLANK_STEPS);
        let reach_mm = lerp(NECK, SPREAD, (1.0 - share) * (1.0 - share)) * width_mm;
        base.lerp(top, share * share) + Vector::new(side * reach_mm, 0.0)
    };
    let up = (0..=FLANK_STEPS).map(|step| flank(step, -1.0));
    let down = (0..=FLANK_STEPS).rev().map(|step| flank(step, 1.0));
    Some(up.chain(down).collect())
}
