//! Stipples an image with rows of dots along its direction field, denser and larger as the tone darkens.

use std::f64::consts::PI;

use super::directions::DirectionField;
use super::dot_rows::{self, DotSite};
use super::plate::{Line, Plate};
use crate::error::Result;
use crate::progress::Progress;
use crate::shade::stipple::dot;

/// The area per dot in the darkest tone, in pixels at full detail.
const MIN_DOT_AREA: f32 = 15.0;
const WIDEST_GAP: f32 = 11.0;
/// Dots are octagons, so they need this many times their coverage in ink, and more where they overlap.
const EXTRA_INK: f32 = 1.15;
const OVERLAP: f32 = 0.9;
/// Dots in rows overlap only in the deepest tones.
const OVERLAP_POWER: f32 = 8.0;
/// A dot's tone is read after this blur.
const TONE_REACH: f64 = 1.2;

/// Half of the tone comes from the number of dots and half from their size, until they are as small as the pen.
pub(super) fn dots(plate: &Plate, field: &DirectionField, progress: &dyn Progress) -> Result<Vec<Line>> {
    let inks = plate
        .covers
        .blurred(TONE_REACH)
        .map(|cover| cover * (EXTRA_INK + OVERLAP * libm::powf(cover, OVERLAP_POWER)));
    let smallest = PI as f32 / 4.0;
    let dot_area = MIN_DOT_AREA * plate.coarseness().sqrt();
    let densities = inks.map(|ink| (ink.sqrt().min(1.0) / dot_area).min(ink / smallest));
    let dot_at = |DotSite { at, .. }: DotSite| {
        let area = inks.at(at) / densities.at(at).max(f32::MIN_POSITIVE);
        dot(at, (4.0 / PI * f64::from(area)).sqrt(), 1.0)
    };
    Ok(dot_rows::dot_sites(&densities, WIDEST_GAP, field, progress)?.into_iter().map(dot_at).collect())
}
