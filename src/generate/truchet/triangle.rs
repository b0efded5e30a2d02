//! The dark half of a guided triangle tile. The midpoint of its hypotenuse moves in or out until the area
//! matches the picture's tone, while its three corners stay fixed.

use super::tile::Tile;
use crate::generate::guided::{GuideTones, ScalarField, band_of, solid_ink};
use crate::geometry::{FillRule, Point, lerp, polyline};
use crate::scene::Mark;

/// The fraction of the tile that is covered in the lightest and darkest tones.
const MIN_COVER: f64 = 0.02;
const MAX_COVER: f64 = 0.9;
/// A tile's tone is the mean over a square grid with this many samples to a side.
const SAMPLES: usize = 4;

pub(super) struct GuidedTriangle {
    /// The tile's corners on the page, starting from the dark one.
    corners: [Point; 4],
    /// Multiplies the coverage.
    weight: f64,
}

impl GuidedTriangle {
    pub fn of(tile: &Tile, weight: f64, to_page: impl Fn(Point) -> Point) -> Self {
        Self { corners: [0, 1, 2, 3].map(|k| to_page(tile.corner(k))), weight }
    }

    fn samples(&self) -> impl Iterator<Item = Point> {
        let [a, b, c, d] = self.corners;
        let t = |index: usize| (index as f64 + 0.5) / SAMPLES as f64;
        (0..SAMPLES * SAMPLES)
            .map(move |i| a.lerp(b, t(i % SAMPLES)).lerp(d.lerp(c, t(i % SAMPLES)), t(i / SAMPLES)))
    }

    /// The mean tone, or `None` where the picture is transparent.
    fn tone(&self, target: &GuideTones) -> Option<f64> {
        let tone = self.samples().map(|at| target.tones.at(at)).sum::<f64>() / (SAMPLES * SAMPLES) as f64;
        (!target.is_clear_at(self.corners[0].lerp(self.corners[2], 0.5))).then_some(tone)
    }

    fn cover(&self, tone: f64) -> f64 {
        (self.weight * lerp(MIN_COVER, MAX_COVER, tone)).min(1.0)
    }

    pub fn mark(&self, target: &GuideTones, is_tinted: bool) -> Option<Mark> {
        let [dark, next, light, last] = self.corners;
        let tone = self.tone(target)?;
        let ring = vec![dark, next, dark.lerp(light, self.cover(tone)), last];
        let ink = solid_ink(band_of(if is_tinted { tone } else { 1.0 }));
        Some(Mark::cell(vec![ring], FillRule::NonZero, ink))
    }

    pub fn add_ink(&self, target: &GuideTones, ink: &mut ScalarField) {
        let cover = self.tone(target).map_or(0.0, |tone| self.cover(tone));
        let ink_mm2 = cover * polyline::signed_area(&self.corners).abs();
        self.samples().for_each(|at| ink.add_ink(at, ink_mm2 / (SAMPLES * SAMPLES) as f64));
    }
}
