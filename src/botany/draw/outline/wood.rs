//! Draws limbs as outlines, with bark that is densest on the shaded side, and twigs as single lines.

use crate::botany::bark::{self, BarkBand, BarkDensity, BarkMark, Furrow};
use crate::botany::habit::Bark;
use crate::botany::plant::Plant;
use crate::botany::posed::PosedPlant;
use crate::botany::streams;
use crate::botany::wood::Limb;
use crate::random::unit;
use crate::scene::{Mark, Width};

const TWIG_SPACING_MM: f64 = 0.8;

/// Bark marks per ring. Those "per girth" are multiplied by the ring's width in ring spacings.
const FURROWS_PER_GIRTH: f64 = 0.34;
const SMOOTH_FURROWS_PER_GIRTH: f64 = 0.12;
const BANDS: f64 = 1.6;
const SCARS: f64 = 0.75;
/// Furrows are densest at this lateral position, and thin out over this span towards the sun.
const SHADED_LATERAL: f64 = 0.88;
const FURROW_SPAN: f64 = 1.7;
const BANDS_FROM_AN_EDGE: f64 = 0.75;
/// A scar wider than this fraction of its limb is filled in.
const BOLD_SCAR: f64 = 0.12;

pub(super) fn twig(posed: &PosedPlant, nodes: &[usize]) -> Option<Mark> {
    let rings = posed.twig(nodes, TWIG_SPACING_MM)?;
    let ink = posed.plant.twig_ink(rings[0].full_width, 0.0);
    Some(Mark::line(rings.iter().map(|ring| ring.at).collect(), Width::Pen, ink))
}

/// Every limb has the trunk's ink, so that their outlines merge.
pub(super) fn limb(posed: &PosedPlant, limb: &Limb) -> Mark {
    let (points, widths) = limb.rings.iter().map(|ring| (ring.at, ring.width)).unzip();
    Mark::line(points, Width::Tapered(widths), posed.plant.wood_ink(f64::MAX, 0.0))
}

/// Each bark mark with its identity.
pub(super) fn bark<'a>(posed: &'a PosedPlant, limbs: &'a [Limb]) -> impl Iterator<Item = (u64, Mark)> {
    let plant = posed.plant;
    let density = move |girth: f64| match plant.skeleton.habit.bark {
        Bark::Furrowed => BarkDensity { furrows: FURROWS_PER_GIRTH * girth, bands: 0.0 },
        Bark::Smooth => BarkDensity { furrows: SMOOTH_FURROWS_PER_GIRTH * girth, bands: 0.0 },
        Bark::Banded => BarkDensity { furrows: 0.0, bands: BANDS },
        Bark::Papery => BarkDensity { furrows: 0.0, bands: SCARS },
        Bark::Green => BarkDensity::default(),
    };
    limbs.iter().flat_map(move |limb| bark::marks(plant, limb, density)).map(move |mark| match mark {
        BarkMark::Furrow(furrow) => (furrow.identity, furrow_mark(plant, &furrow)),
        BarkMark::Band(band) => (band.ring.identity, band_mark(plant, &band)),
    })
}

fn furrow_mark(plant: &Plant, furrow: &Furrow) -> Mark {
    let sample = unit(furrow.identity, streams::furrow::PLACE);
    let line = furrow.line(plant, SHADED_LATERAL - FURROW_SPAN * sample * sample.sqrt());
    Mark::line(line, Width::Pen, plant.limb_ink(furrow.rings[0].full_width, 0.0))
}

fn band_mark(plant: &Plant, band: &BarkBand) -> Mark {
    let line = band.line(BANDS_FROM_AN_EDGE);
    if band.is_scar && band.relative_width() > BOLD_SCAR {
        Mark::line(line, band.brush_stroke(), plant.ink("branch.scar", 0.0, 0.0))
    } else {
        Mark::line(line, Width::Pen, plant.limb_ink(band.ring.full_width, 0.0))
    }
}
