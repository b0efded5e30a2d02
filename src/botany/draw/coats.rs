//! Paints limbs and their bark in colour.
//!
//! All limbs get a dark coat, then all get a mid-tone coat, and so on, each coat narrower and shifted towards
//! the sun. That makes them look round, with no seams at the joints.

use crate::botany::bark::{self, BarkBand, BarkDensity, BarkMark, Furrow};
use crate::botany::habit::Bark;
use crate::botany::light::SUN;
use crate::botany::plant::Plant;
use crate::botany::posed::PosedPlant;
use crate::botany::streams;
use crate::botany::wood::{Limb, LimbRing};
use crate::geometry::lerp;
use crate::random::unit;
use crate::scene::{Mark, Width};

pub(super) struct LimbCoat {
    /// Fractions of the limb's width: the coat's width, and its shift towards the sun.
    pub width: f64,
    pub shift: f64,
    pub light: f64,
    /// The coat is skipped on limbs where it would be thinner than this.
    pub finest_mm: f64,
}

/// A coat is painted in runs of this many rings, each with its local lighting.
const RINGS_IN_A_RUN: usize = 5;
/// The light of wood in full shade, and the minimum blend from that to a coat's own light.
const DARKEST_LIGHT: f64 = -0.52;
const MIN_LIGHT: f64 = 0.35;
const MIN_LIGHT_ON_WHITE_BARK: f64 = 0.7;
/// How quickly a coat reaches its full shift as the limb turns side-on to the sun.
const SHIFT_GAIN: f64 = 1.5;

/// Bark marks per ring. Those "per girth" are multiplied by the ring's width in ring spacings.
const FURROWS_PER_GIRTH: f64 = 0.5;
const BANDS_PER_GIRTH: f64 = 0.2;
const SCARS: f64 = 0.75;

mod furrow {
    pub const MAX_LATERAL: f64 = 0.88;
    /// The fraction of furrows that are pale ridges at the limb's centre. It doubles on the sunlit edge.
    pub const RIDGES: f64 = 0.3;
    pub const RIDGE_LIGHT_IN_SHADE: f64 = -0.1;
    pub const RIDGE_SUNLIGHT: f64 = 0.24;
    /// The light of a groove at the limb's centre, and how much darker it is on the shaded edge.
    pub const GROOVE_LIGHT: f64 = -0.5;
    pub const GROOVE_SHADE: f64 = 0.2;
    /// The range of widths, in ring spacings.
    pub const FINEST: f64 = 0.14;
    pub const BOLDEST: f64 = 0.34;
}

mod band {
    pub const SCARS_FROM_AN_EDGE: f64 = 0.7;
    pub const DARKEST_SCAR: f64 = -0.95;
    pub const PALEST_SCAR: f64 = -0.7;
    pub const LIGHT_IN_SHADE: f64 = -0.05;
    pub const SUNLIGHT: f64 = 0.3;
}

/// Calls `add` with each mark and the index of its limb.
pub(super) fn paint(
    posed: &PosedPlant,
    limbs: &[Limb],
    coats: &[LimbCoat],
    mut add: impl FnMut(usize, Mark),
) {
    let plant = posed.plant;
    for coat in coats {
        for (index, Limb { rings, .. }) in limbs.iter().enumerate() {
            if rings[0].full_width * coat.width > coat.finest_mm {
                for start in (0..rings.len() - 1).step_by(RINGS_IN_A_RUN) {
                    add(index, coat.mark(plant, &rings[start..rings.len().min(start + RINGS_IN_A_RUN + 1)]));
                }
            }
        }
    }
    let density = |girth: f64| match posed.habit().bark {
        Bark::Furrowed => BarkDensity { furrows: FURROWS_PER_GIRTH * girth, bands: 0.0 },
        Bark::Banded => BarkDensity { furrows: 0.0, bands: BANDS_PER_GIRTH * girth },
        Bark::Papery => BarkDensity { furrows: 0.0, bands: SCARS },
        Bark::Smooth | Bark::Green => BarkDensity::default(),
    };
    for (index, limb) in limbs.iter().enumerate() {
        for mark in bark::marks(plant, limb, density) {
            match mark {
                BarkMark::Furrow(furrow) => add(index, furrow_mark(plant, &furrow)),
                BarkMark::Band(band) => add(index, band_mark(plant, &band)),
            }
        }
    }
}

impl LimbCoat {
    fn mark(&self, plant: &Plant, rings: &[LimbRing]) -> Mark {
        let sun = SUN.flat().unit();
        let shifted = |ring: &LimbRing| {
            let sunward = (ring.across.dot(sun) * SHIFT_GAIN).clamp(-1.0, 1.0);
            ring.at + ring.across * (sunward * self.shift * ring.width)
        };
        let middle = rings[rings.len() / 2];
        let least =
            if plant.skeleton.habit.bark == Bark::Papery { MIN_LIGHT_ON_WHITE_BARK } else { MIN_LIGHT };
        let light = lerp(DARKEST_LIGHT, self.light, lerp(least, 1.0, middle.brightness));
        let (points, widths) = rings.iter().map(|ring| (shifted(ring), ring.width * self.width)).unzip();
        Mark::line(points, Width::Tapered(widths), plant.limb_ink(middle.full_width, light))
    }
}

fn furrow_mark(plant: &Plant, furrow: &Furrow) -> Mark {
    use furrow::*;
    let sample = |stream: u64| unit(furrow.identity, stream);
    let first = furrow.rings[0];
    let lateral = lerp(-MAX_LATERAL, MAX_LATERAL, sample(streams::furrow::PLACE));
    let light = if sample(streams::furrow::RIDGE) < RIDGES - RIDGES * lateral {
        RIDGE_SUNLIGHT * first.brightness + RIDGE_LIGHT_IN_SHADE
    } else {
        GROOVE_LIGHT - GROOVE_SHADE * lateral
    };
    let width_mm = plant.ring_mm * lerp(FINEST, BOLDEST, sample(streams::furrow::WIDTH)) * first.width
        / first.full_width;
    let width = bark::brush_stroke(furrow.rings.len(), width_mm);
    Mark::line(furrow.line(plant, lateral), width, plant.limb_ink(first.full_width, light))
}

fn band_mark(plant: &Plant, band: &BarkBand) -> Mark {
    use band::*;
    let ring = band.ring;
    let light = if band.is_scar {
        lerp(DARKEST_SCAR, PALEST_SCAR, unit(ring.identity, streams::band::DARKNESS))
    } else {
        SUNLIGHT * ring.brightness + LIGHT_IN_SHADE
    };
    let line = band.line(if band.is_scar { SCARS_FROM_AN_EDGE } else { 0.0 });
    Mark::line(line, band.brush_stroke(), plant.limb_ink(ring.full_width, light))
}
