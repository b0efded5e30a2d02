//! Positions for dots, spaced along streamlines of the direction field.

use super::grain::Grain;
use super::proof::Proof;
use super::streams::Streams;
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::progress::Progress;
use crate::raster::Plane;

/// Rows are this many times as far apart as in a square lattice, and their dots closer, so that they read as lines.
const STRETCH: f32 = 1.15;
const EASING_ROUNDS: usize = 2;

pub(super) struct Place {
    pub at: Point,
    /// A unit vector along its row.
    pub way: Vector,
}

/// `densities` are in dots per pixel. No row starts where dots would be over `widest_gap` apart.
pub(super) fn places(
    densities: &Plane,
    widest_gap: f32,
    grain: &Grain,
    progress: &dyn Progress,
) -> Result<Vec<Place>> {
    // Dots per unit length, if they lay on a square lattice.
    let closeness = densities.map(f32::sqrt);
    let covers = closeness.map(|closeness| closeness / STRETCH);
    let mut rows =
        Streams { covers: &covers, grain, least_cover: 1.0 / widest_gap, shortest: 0.0 }.fill(progress)?;
    if !rows.is_empty() {
        (0..EASING_ROUNDS).for_each(|_| Proof::new(&covers, &[&rows]).ease(&mut rows));
    }
    let mut places = Vec::new();
    for row in rows {
        let mut owed = 0.5;
        for pair in row.windows(2) {
            let step = pair[1] - pair[0];
            let more = f64::from(closeness.at(pair[0] + step / 2.0) * STRETCH) * step.length();
            if owed + more >= 1.0 {
                places.push(Place { at: pair[0] + step * ((1.0 - owed) / more).max(0.0), way: step.unit() });
                owed -= 1.0;
            }
            owed += more;
        }
    }
    Ok(places)
}
