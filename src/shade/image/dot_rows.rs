//! Positions for dots, spaced along streamlines of the direction field.

use super::directions::DirectionField;
use super::residual::Residual;
use super::streamlines::Streamlines;
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::progress::Progress;
use crate::raster::FloatImage;

/// Rows are this many times as far apart as in a square lattice, and their dots closer, so that they read as lines.
const STRETCH: f32 = 1.15;
const RELAX_ROUNDS: usize = 2;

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
                sites.push(DotSite {
                    at: pair[0] + step * ((1.0 - accumulated) / more).max(0.0),
                    direction: step.unit(),
                });
                accumulated -= 1.0;
            }
            accumulated += more;
        }
    }
    Ok(sites)
}
