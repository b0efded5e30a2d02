//! The lines that draw an image's features: eyes, mouths, lettering and the edges of things.
//!
//! Taking a blurred copy from the tones leaves a ridge down the middle of each thin stroke, and along the inked side of
//! each edge. Each ridge gets a line, and small dark shapes then get more, until they are solid.

use super::grain::Grain;
use super::plate::{Line, Plate};
use super::ridge::{self, Least};
use super::spots;
use crate::raster::Plane;
use crate::scene::Technique;

/// The two blurs whose difference makes the ridges, and that of the grain which lines follow along them.
const FINE_BLUR: f64 = 0.8;
const BROAD_BLUR: f64 = 2.2;
const GRAIN_BLUR: f64 = 1.5;
/// Where the image's own pixels are wider than this, its edges are soft, and all three blurs grow to match.
const WIDEST_SHARP_PIXEL: f64 = 1.5;
/// Two things of one tone may differ in hue. An edge in the warmth, after this blur, counts this much.
const HUE_BLUR: f64 = 1.4;
const HUE_WEIGHT: f64 = 0.7;
/// Skin has a warmth between these, and its likeness fades out over this much beyond them.
const SKIN_WARMTH: [f32; 2] = [0.13, 0.36];
const SKIN_FADE: f32 = 0.07;
const SKIN_BLUR: f64 = 3.0;
/// A faint line is lost among lines of tone. So a ridge counts in full on this tone, for more on a paler one and for
/// less on a darker one, at this rate. The tone is taken within this reach.
const PLAIN_TONE: f32 = 0.3;
const MASKING: f32 = 1.5;
const TONE_REACH: f64 = 5.0;
const EDGE: Least = Least { height: 0.012, worth: 0.024 };
const EDGE_WITHOUT_TONE: Least = Least { height: 0.009, worth: 0.007 };

pub(super) struct Features {
    pub ridges: Plane,
    /// From 0 to 1: how warm each place is, as skin and fur are, and as skies and walls are not.
    pub skin: Plane,
    /// Along the edges, unblurred.
    pub edges: Grain,
    /// The same, smooth enough to follow.
    pub grain: Grain,
    /// The plate's covers without their spots.
    pub ground: Plane,
}

impl Features {
    pub fn of(plate: &Plate) -> Self {
        let softness = (plate.image_pixel / WIDEST_SHARP_PIXEL).max(1.0);
        let fine = plate.tones.blurred(FINE_BLUR * softness);
        let broad = plate.tones.blurred(BROAD_BLUR * softness);
        let around = plate.tones.blurred(TONE_REACH);
        let ground = plate.covers.opened(spots::REACH);
        let hues = plate.warmth.blurred(HUE_BLUR * softness);
        let ridges = Plane::new(plate.size(), |x, y| {
            let of_tone = fine.get(x, y) - broad.get(x, y);
            // Where the tone has an edge of its own, this would double it.
            let of_hue = hues.slope(x, y).length() * HUE_WEIGHT
                - fine.slope(x, y).length().max(broad.slope(x, y).length());
            (of_tone + (of_hue * softness).max(0.0) as f32)
                / (1.0 + MASKING * (around.get(x, y) - PLAIN_TONE))
        });
        let edges = Grain::of_edges(&fine, &hues, HUE_WEIGHT);
        Self {
            ridges,
            skin: hues.blurred(SKIN_BLUR).map(likeness_to_skin),
            grain: edges.blurred(GRAIN_BLUR * softness),
            edges,
            ground,
        }
    }

    pub fn lines(&self, plate: &Plate, technique: Technique) -> Vec<Line> {
        let least = if technique == Technique::Outline { EDGE_WITHOUT_TONE } else { EDGE };
        let mut lines = ridge::trace(&self.ridges, &self.grain, least.coarsened(plate));
        spots::fill(plate, &self.ground, &self.grain, &mut lines);
        lines
    }
}

fn likeness_to_skin(warmth: f32) -> f32 {
    let [coolest, warmest] = SKIN_WARMTH;
    (1.0 - (warmth - warmth.clamp(coolest, warmest)).abs() / SKIN_FADE).max(0.0)
}
