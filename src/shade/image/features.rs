//! The lines that draw an image's features: eyes, mouths, lettering and the edges of things.
//!
//! Taking a blurred copy from the tones leaves a ridge down the middle of each thin stroke, and along the inked side of
//! each edge. Each ridge gets a line, and small dark shapes then get more, until they are solid.

use super::grain::Grain;
use super::plate::{Line, Plate, ink_of};
use super::ridge::{self, Least};
use crate::raster::Plane;
use crate::scene::Technique;

/// The two blurs whose difference makes the ridges, and that of the grain which lines follow along them.
const FINE_BLUR: f64 = 0.8;
const BROAD_BLUR: f64 = 2.2;
const GRAIN_BLUR: f64 = 1.5;
/// Where the image's own pixels are wider than this, its edges are soft, and all three blurs grow to match.
const WIDEST_SHARP_PIXEL: f64 = 1.5;
/// A faint line is lost among lines of tone. So a ridge counts in full on this tone, for more on a paler one and for
/// less on a darker one, at this rate. The tone is taken within this reach.
const PLAIN_TONE: f32 = 0.3;
const MASKING: f32 = 1.5;
const TONE_REACH: f64 = 5.0;
const EDGE: Least = Least { height: 0.017, worth: 0.025 };
const EDGE_WITHOUT_TONE: Least = Least { height: 0.009, worth: 0.007 };
/// An import's shapes have outlines of their own, so no edge is drawn where, within this reach, less than this shows.
const OUTLINE_REACH: f64 = 2.5;
const LEAST_SHOWN: f32 = 0.97;

/// A dark shape is a *spot* if it cannot hold a square that reaches this far from its middle.
const SPOT_REACH: usize = 2;
/// A spot is inked this many times as much as it stands out, in this many passes.
const SPOT_GAIN: f32 = 1.8;
const SPOT_PASSES: usize = 2;
const SPOT_BLUR: f64 = 0.7;
const SPOT: Least = Least { height: 0.25, worth: 0.3 };

pub(super) struct Features {
    pub ridges: Plane,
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
        let mut ridges = Plane::by_pixel(plate.size(), |i| {
            (fine.values[i] - broad.values[i]) / (1.0 + MASKING * (around.values[i] - PLAIN_TONE))
        });
        if let Some(shown) = &plate.shown {
            let inside = shown.blurred(OUTLINE_REACH * softness);
            ridges = ridges.zip(&inside, |ridge, inside| if inside >= LEAST_SHOWN { ridge } else { 0.0 });
        }
        let edges = Grain::of_edges(&fine);
        Self {
            ridges,
            grain: edges.blurred(GRAIN_BLUR * softness),
            edges,
            ground: plate.covers.opened(SPOT_REACH),
        }
    }

    pub fn lines(&self, plate: &Plate, technique: Technique) -> Vec<Line> {
        let coarsened = |least: Least| Least { worth: least.worth * plate.coarseness(), ..least };
        let edge = if technique == Technique::Outline { EDGE_WITHOUT_TONE } else { EDGE };
        let mut lines = ridge::trace(&self.ridges, &self.grain, coarsened(edge));
        let spots = plate.covers.zip(&self.ground, |cover, ground| ((cover - ground) * SPOT_GAIN).min(1.0));
        for _ in 0..SPOT_PASSES {
            let lacking = spots.zip(&ink_of(&lines, plate.size()), |spot, ink| spot - ink);
            lines.extend(ridge::trace(&lacking.blurred(SPOT_BLUR), &self.grain, coarsened(SPOT)));
        }
        lines
    }
}
