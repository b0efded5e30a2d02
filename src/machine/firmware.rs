//! Corrections for cases where GRBL is slower than its commands and settings imply.

use std::f64::consts::SQRT_2;

use super::speeds::Speeds;

/// GRBL rounds a dwell up to a multiple of this.
const DWELL_STEP_S: f64 = 0.05;
/// A dwell that exceeds a whole number of steps by less than this fraction of a step is not rounded up.
const STEP_ROUNDING: f64 = 1e-6;
/// The least speed or acceleration that a recipe can hold.
const MIN_RATE: f64 = 0.1;

/// The time that GRBL really waits for a dwell of `dwell_s`.
pub(super) fn grbl_dwell_s(dwell_s: f64) -> f64 {
    (dwell_s / DWELL_STEP_S - STEP_ROUNDING).ceil() * DWELL_STEP_S
}

/// The pen's speeds on a CoreXY build. GRBL plans in belt lengths, which are √2 times the pen's distances.
pub(super) fn corexy_speeds(belts: Speeds) -> Speeds {
    let slowed = |rate: f64| (rate / SQRT_2).max(MIN_RATE);
    Speeds {
        draw_mm_s: slowed(belts.draw_mm_s),
        draw_mm_s2: slowed(belts.draw_mm_s2),
        travel_mm_s: slowed(belts.travel_mm_s),
        travel_mm_s2: slowed(belts.travel_mm_s2),
        deviation_mm: belts.deviation_mm / SQRT_2,
    }
}
