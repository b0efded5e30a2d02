//! The dark half of a guided triangle tile. The middle of its long side moves in or out until it has the picture's
//! tone, which keeps its three corners where they were.

use super::tile::Tile;
use crate::generate::guided::{Chart, Target, band_of, solid_ink};
use crate::geometry::{FillRule, Point, lerp, polyline};
use crate::scene::Mark;

/// The share of the tile that it covers in the lightest tone and in the darkest.
const LEAST_COVER: f64 = 0.02;
const MOST_COVER: f64 = 0.9;
/// The tone of a tile is the mean of this many places along each side.
const PROBES: usize = 4;

/// The corners of its tile on the page, from the dark one.
pub(super) struct Half {
    corners: [Point; 4],
    /// What its cover is multiplied by.
    weight: f64,
}

impl Half {
    pub fn of(tile: &Tile, weight: f64, place: impl Fn(Point) -> Point) -> Self {
        Self { corners: [0, 1, 2, 3].map(|k| place(tile.corner(k))), weight }
    }

    fn probes(&self) -> impl Iterator<Item = Point> {
        let [a, b, c, d] = self.corners;
        let share = |nth: usize| (nth as f64 + 0.5) / PROBES as f64;
        (0..PROBES * PROBES)
            .map(move |i| a.lerp(b, share(i % PROBES)).lerp(d.lerp(c, share(i % PROBES)), share(i / PROBES)))
    }

    /// None where the picture is clear.
    fn tone(&self, target: &Target) -> Option<f64> {
        let tone = self.probes().map(|at| target.tones.at(at)).sum::<f64>() / (PROBES * PROBES) as f64;
        (!target.is_clear_at(self.corners[0].lerp(self.corners[2], 0.5))).then_some(tone)
    }

    fn cover(&self, tone: f64) -> f64 {
        (self.weight * lerp(LEAST_COVER, MOST_COVER, tone)).min(1.0)
    }

    pub fn mark(&self, target: &Target, is_tinted: bool) -> Option<Mark> {
        let [dark, next, light, last] = self.corners;
        let tone = self.tone(target)?;
        let ring = vec![dark, next, dark.lerp(light, self.cover(tone)), last];
        Some(Mark::cell(
            vec![ring],
            FillRule::NonZero,
            solid_ink(band_of(if is_tinted { tone } else { 1.0 })),
        ))
    }

    pub fn add_ink(&self, target: &Target, ink: &mut Chart) {
        let cover = self.tone(target).map_or(0.0, |tone| self.cover(tone));
        let ink_mm2 = cover * polyline::signed_area(&self.corners).abs();
        self.probes().for_each(|at| ink.add_ink(at, ink_mm2 / (PROBES * PROBES) as f64));
    }
}
