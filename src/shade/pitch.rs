//! How far apart lines lie to give a cover.

/// Over this cover a layer is solid, and its lines are this share of the pen apart so that no paper shows.
const SOLID_COVER: f64 = 0.95;
pub(super) const SOLID_PITCH: f64 = 0.85;

/// The spacing at which a whole family gives a cover.
pub(super) fn pitch_mm(cover: f64, pen_mm: f64) -> f64 {
    if cover > SOLID_COVER { pen_mm * SOLID_PITCH } else { pen_mm / cover }
}
