//! A landscape's frame of reference. *Nearness* runs from 0 at the horizon to 1 at the picture's bottom.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::streams;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Rect, lerp};
use crate::random::identity;

/// The frequency of the ground's noise across the picture, and from the horizon to the bottom.
const SWELLS_ACROSS: f64 = 1.7;
const SWELLS_DEEP: f64 = 3.5;
/// Noise is 0 at whole numbers, so the horizon lies between two.
const SWELL_OFFSET: f64 = 0.4;
/// The amplitude of the furthest and the nearest swells, in units of nearness.
const FAR_SWELL: f64 = 0.06;
const NEAR_SWELL: f64 = 0.13;
/// The sky and the hills extend down to this nearness, behind the swells.
const BACKDROP_FOOT: f64 = 0.1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Scenery {
    /// Sky, hills and meadow
    #[default]
    Landscape,
    /// Only shadow and grass, on bare paper
    Ground,
    /// Nothing
    None,
}

/// The family of shapes and pictures that a landscape is drawn in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SceneryArt {
    /// Veils of cloud over low, evenly coloured hills.
    Flat,
    /// Cumulus clouds, hills with shaded faces and fields, and swathes in the meadow.
    Shaded,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Landscape {
    pub art: SceneryArt,
    /// The part of the page that the landscape fills.
    pub area: Rect,
    pub seed: u64,
    pub scenery: Scenery,
    /// The horizon's y on the page.
    pub horizon_mm: f64,
    /// The height of the nearest grass.
    pub grass_mm: f64,
    /// Whether woods cover the hills, and a river runs down from them.
    pub wooded: bool,
    /// Divides the level of detail. It is 1 except in a preview.
    pub coarsening: f64,
}

impl Landscape {
    /// The y of flat ground at a nearness.
    pub fn level_mm(&self, nearness: f64) -> f64 {
        lerp(self.horizon_mm, self.area.max.y, nearness)
    }

    /// The y of the uneven ground at `x` and a nearness.
    pub fn surface_mm(&self, x: f64, nearness: f64) -> f64 {
        let id = identity(self.seed, streams::piece::SWELL);
        let swell = noise(id, x / self.area.width() * SWELLS_ACROSS, nearness * SWELLS_DEEP + SWELL_OFFSET);
        self.level_mm(nearness + swell * lerp(FAR_SWELL, NEAR_SWELL, nearness))
    }

    /// The x at the fraction `share` of the way from left to right.
    pub fn across_mm(&self, share: f64) -> f64 {
        lerp(self.area.min.x, self.area.max.x, share)
    }

    pub(super) fn backdrop_foot_mm(&self) -> f64 {
        self.level_mm(BACKDROP_FOOT)
    }

    pub(super) fn nearness(&self, y: f64) -> f64 {
        ((y - self.horizon_mm) / (self.area.max.y - self.horizon_mm).max(1e-9)).clamp(0.0, 1.0)
    }

    /// From 0 at the horizon to 1 at the top.
    pub(super) fn altitude(&self, y: f64) -> f64 {
        ((self.horizon_mm - y) / (self.horizon_mm - self.area.min.y).max(1e-9)).clamp(0.0, 1.0)
    }

    /// Samples the function `height_mm` of x from left to right, in `steps` segments.
    pub(super) fn contour(&self, steps: usize, height_mm: impl Fn(f64) -> f64) -> Vec<Point> {
        let across = (0..=steps).map(|i| self.across_mm(i as f64 / steps as f64));
        across.map(|x| Point::new(x, height_mm(x))).collect()
    }

    /// The side of a square of the same area.
    pub(super) fn size_mm(&self) -> f64 {
        (self.area.width() * self.area.height()).sqrt()
    }
}
