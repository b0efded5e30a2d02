//! Where GRBL takes longer than its commands and its settings say.

use std::f64::consts::SQRT_2;

use super::speeds::Speeds;

/// It waits in steps of this length.
const DWELL_STEP_S: f64 = 0.05;
/// A dwell that is over a whole number of steps by less than this share of one is only rounding.
const STEP_ROUNDING: f64 = 1e-6;
/// The least speed or acceleration that a recipe can hold.
const LEAST_RATE: f64 = 0.1;

/// How long it waits when it is told to wait for `dwell_s`.
pub(super) fn grbl_dwell_s(dwell_s: f64) -> f64 {
    (dwell_s / DWELL_STEP_S - STEP_ROUNDING).ceil() * DWELL_STEP_S
}

/// The speeds of the pen on a CoreXY build, which plans in lengths of belt. Those are √2 times the pen's.
pub(super) fn corexy_speeds(belts: Speeds) -> Speeds {
    let slowed = |rate: f64| (rate / SQRT_2).max(LEAST_RATE);
    Speeds {
        draw_mm_s: slowed(belts.draw_mm_s),
        draw_mm_s2: slowed(belts.draw_mm_s2),
        travel_mm_s: slowed(belts.travel_mm_s),
        travel_mm_s2: slowed(belts.travel_mm_s2),
        deviation_mm: belts.deviation_mm / SQRT_2,
    }
}
