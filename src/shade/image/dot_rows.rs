//! Dots in rows along streamlines of the direction field, and the stippling of a whole plate with them.

use std::f64::consts::PI;

use super::directions::DirectionField;
use super::plate::{Line, Plate};
use super::residual::Residual;
use super::streamlines::Streamlines;
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::progress::Progress;
use crate::raster::FloatImage;
use crate::shade::stipple::dot;

/// Rows are this many times as far apart as in a square lattice, and their dots closer, so that they read as lines.
const STRETCH: f32 = 1.15;
const RELAX_ROUNDS: usize = 2;

/// The area per dot in the darkest stipple, in pixels at full detail.
const MIN_DOT_AREA: f32 = 15.0;
const WIDEST_GAP: f32 = 11.0;
/// Dots are octagons, so they need this many times their coverage in ink, and more where they overlap.
const EXTRA_INK: f32 = 1.15;
const OVERLAP: f32 = 0.9;
/// Dots in rows overlap only in the deepest tones.
const OVERLAP_POWER: f32 = 8.0;
/// A dot's tone is read after this blur.
const TONE_REACH: f64 = 1.2;

pub(super) struct DotSite {
    pub at: Point,
    /// A unit vector along its row.
    pub direction: Vector,
}

/// `densities` are in dots per pixel. No row starts where dots would be over `widest_gap` apart.
pub(super) fn dot_sites(
    densities: &FloatImage,
    widest_gap: f32,
    field: &DirectionField,
    progress: &dyn Progress,
) -> Result<Vec<DotSite>> {
    // Dots per unit length, if they lay on a square lattice.
    let per_length = densities.map(f32::sqrt);
    let covers = per_length.map(|per_length| per_length / STRETCH);
    let mut rows =
        Streamlines { covers: &covers, field, min_cover: 1.0 / widest_gap, shortest: 0.0 }.fill(progress)?;
    if !rows.is_empty() {
        (0..RELAX_ROUNDS).for_each(|_| Residual::new(&covers, &[&rows]).relax(&mut rows));
    }
    let mut sites = Vec::new();
    for row in rows {
        let mut accumulated = 0.5;
        for pair in row.windows(2) {
            let step = pair[1] - pair[0];
            let more = f64::from(per_length.at(pair[0] + step / 2.0) * STRETCH) * step.length();
            if accumulated + more >= 1.0 {
                let at = pair[0] + step * ((1.0 - accumulated) / more).max(0.0);
                sites.push(DotSite { at, direction: step.unit() });
                accumulated -= 1.0;
            }
            accumulated += more;
        }
    }
    Ok(sites)
}

/// Half of the tone comes from the number of dots and half from their size, until they are as small as the pen.
pub(super) fn stipple(plate: &Plate, field: &DirectionField, progress: &dyn Progress) -> Result<Vec<Line>> {
    let ink_for = |cover: f32| cover * (EXTRA_INK + OVERLAP * libm::powf(cover, OVERLAP_POWER));
    let inks = plate.covers.blurred(TONE_REACH).map(ink_for);
    let smallest = PI as f32 / 4.0;
    let dot_area = MIN_DOT_AREA * plate.coarseness().sqrt();
    let densities = inks.map(|ink| (ink.sqrt().min(1.0) / dot_area).min(ink / smallest));
    let dot_at = |DotSite { at, .. }: DotSite| {
        let area = inks.at(at) / densities.at(at).max(f32::MIN_POSITIVE);
        dot(at, (4.0 / PI * f64::from(area)).sqrt(), 1.0)
    };
    Ok(dot_sites(&densities, WIDEST_GAP, field, progress)?.into_iter().map(dot_at).collect())
}
