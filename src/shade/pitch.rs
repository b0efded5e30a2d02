//! The pitch, or line spacing, that gives an ink coverage.

/// Coverage above this is drawn solid.
pub(crate) const SOLID_COVER: f64 = 0.95;
/// Lines this many pen widths apart leave no paper between them.
pub(crate) const SOLID_PITCH: f64 = 0.85;

pub(super) fn pitch_mm(cover: f64, pen_mm: f64) -> f64 {
    if cover > SOLID_COVER { pen_mm * SOLID_PITCH } else { pen_mm / cover }
}
