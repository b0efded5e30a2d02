//! Finds an image's features, and draws them as lines: eyes, mouths, lettering and the edges of objects.
//!
//! A difference of Gaussians leaves a ridge down the middle of each thin stroke, and along the dark side of
//! each edge. Each ridge gets a line, and small dark shapes then get more, until they are solid.

use super::directions::DirectionField;
use super::plate::{Line, Plate};
use super::ridge::{self, RidgeThreshold};
use super::spots;
use crate::raster::FloatImage;
use crate::scene::Technique;

/// The two blurs whose difference makes the ridges, and the blur of the direction field that traces them.
const FINE_BLUR: f64 = 0.8;
const BROAD_BLUR: f64 = 2.2;
const FIELD_BLUR: f64 = 1.5;
/// Source pixels wider than this make soft edges, and the blurs are scaled up to match.
const WIDEST_SHARP_PIXEL: f64 = 1.5;
/// Objects of one tone may differ in hue, so edges in the warmth count too, with this blur and weight.
const HUE_BLUR: f64 = 1.4;
const HUE_WEIGHT: f64 = 0.7;
/// Skin has a warmth in this range. The skin score falls to 0 over `SKIN_FADE` beyond it.
const SKIN_WARMTH: [f32; 2] = [0.13, 0.36];
const SKIN_FADE: f32 = 0.07;
const SKIN_BLUR: f64 = 3.0;
/// Contrast masking: a faint line is lost among shading. A ridge has weight 1 on this tone, and more or less
/// on a paler or darker one, at this rate. The tone is blurred by this reach.
const PLAIN_TONE: f32 = 0.3;
const MASKING: f32 = 1.5;
const TONE_REACH: f64 = 5.0;
const EDGE: RidgeThreshold = RidgeThreshold { height: 0.012, energy: 0.024 };
const EDGE_WITHOUT_TONE: RidgeThreshold = RidgeThreshold { height: 0.009, energy: 0.007 };

pub(super) struct Features {
    pub ridges: FloatImage,
    /// From 0 to 1: how much each pixel's warmth is like that of skin or fur, and unlike sky or walls.
    pub skin: FloatImage,
    /// The direction of the edges, unblurred.
    pub edges: DirectionField,
    /// The direction of the edges, smoothed enough to trace.
    pub field: DirectionField,
    /// The plate's coverage with its small dark spots removed.
    pub background: FloatImage,
}

impl Features {
    pub fn of(plate: &Plate) -> Self {
        let softness = (plate.image_pixel / WIDEST_SHARP_PIXEL).max(1.0);
        let fine = plate.tones.blurred(FINE_BLUR * softness);
        let broad = plate.tones.blurred(BROAD_BLUR * softness);
        let around = plate.tones.blurred(TONE_REACH);
        let hues = plate.warmth.blurred(HUE_BLUR * softness);
        let ridges = FloatImage::new(plate.size(), |x, y| {
            let of_tone = fine.get(x, y) - broad.get(x, y);
            // Where the tone has an edge of its own, this would double it.
            let of_hue = hues.slope(x, y).length() * HUE_WEIGHT
                - fine.slope(x, y).length().max(broad.slope(x, y).length());
            (of_tone + (of_hue * softness).max(0.0) as f32)
                / (1.0 + MASKING * (around.get(x, y) - PLAIN_TONE))
        });
        let edges = DirectionField::of_edges(&fine, &hues, HUE_WEIGHT);
        Self {
            ridges,
            skin: hues.blurred(SKIN_BLUR).map(likeness_to_skin),
            field: edges.blurred(FIELD_BLUR * softness),
            edges,
            background: plate.covers.opened(spots::REACH),
        }
    }

    /// The features of another plate with the same pixels and tones, which differs only in its coverage.
    pub fn reused_for(self, plate: &Plate) -> Self {
        Self { background: plate.covers.opened(spots::REACH), ..self }
    }

    pub fn lines(&self, plate: &Plate, technique: Technique) -> Vec<Line> {
        let least = if technique == Technique::Outline { EDGE_WITHOUT_TONE } else { EDGE };
        let mut lines = ridge::trace(&self.ridges, &self.field, least.coarsened(plate));
        spots::fill(plate, &self.background, &self.field, &mut lines);
        lines
    }
}

fn likeness_to_skin(warmth: f32) -> f32 {
    let [coolest, warmest] = SKIN_WARMTH;
    (1.0 - (warmth - warmth.clamp(coolest, warmest)).abs() / SKIN_FADE).max(0.0)
}
