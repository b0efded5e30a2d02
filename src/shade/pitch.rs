//! How far apart lines lie to give a cover.

/// More ink than this share of the paper is drawn solid.
pub(crate) const SOLID_COVER: f64 = 0.95;
/// Lines this share of the pen's width apart leave no paper between them.
pub(crate) const SOLID_PITCH: f64 = 0.85;

/// The spacing at which a whole family gives a cover.
pub(super) fn pitch_mm(cover: f64, pen_mm: f64) -> f64 {
    if cover > SOLID_COVER { pen_mm * SOLID_PITCH } else { pen_mm / cover }
}
