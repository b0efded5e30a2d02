//! Paints round, lit limbs and tapered twigs. Each limb is one surface for the shading engine.

use super::strokes;
use crate::botany::draw::coats::{self, LimbCoat};
use crate::botany::habit::Bark;
use crate::botany::posed::PosedPlant;
use crate::botany::roots::rooted_limbs;
use crate::botany::wood::LimbRing;
use crate::geometry::{Vector, lerp};
use crate::scene::{Flow, Ink, Mark, Paint, Purpose, ShadingHints, Width};

const COATS: [LimbCoat; 4] = [
    LimbCoat { width: 1.0, shift: 0.0, light: -0.62, finest_mm: f64::MIN },
    LimbCoat { width: 0.8, shift: 0.08, light: -0.3, finest_mm: f64::MIN },
    LimbCoat { width: 0.58, shift: 0.18, light: 0.04, finest_mm: 0.35 },
    LimbCoat { width: 0.32, shift: 0.27, light: 0.34, finest_mm: 0.35 },
];
/// White bark takes this fraction of other bark's shade.
const PAPERY_SHADE: f64 = 0.62;

const TWIG_SPACING_MM: f64 = 1.5;
const FINEST_TWIG_MM: f64 = 0.15;
const SHADED_TWIG_LIGHT: f64 = -0.55;
const LIT_TWIG_LIGHT: f64 = -0.15;
/// The `--detail` at which the thinnest twig appears. A twig as wide as a limb is always drawn.
const TWIG_DETAIL: f64 = 0.9;

/// In widths of the trunk's base: how far its guide extends below its round cap, the guide's extra width there, and
/// the height over which that halves.
const SKIRT_DEPTH: f64 = 0.6;
const SKIRT_SPREAD: f64 = 1.7;
const SKIRT_HALVING_HEIGHT: f64 = 0.2;
const SKIRT_RINGS: u32 = 8;

pub(super) fn twig(posed: &PosedPlant, nodes: &[usize]) -> Option<Mark> {
    let plant = posed.plant;
    let rings = posed.twig(nodes, TWIG_SPACING_MM)?;
    let first = rings[0];
    let (points, widths) = rings.iter().map(|ring| (ring.at, ring.width.max(FINEST_TWIG_MM))).unzip();
    let thinness = 1.0 - (first.full_width / plant.limb_mm).min(1.0);
    let hints = ShadingHints {
        min_detail: (TWIG_DETAIL * thinness) as f32,
        ..strokes::hints(plant, &strokes::BARK, Flow::Solid, 0.0)
    };
    let ink = plant.twig_ink(first.full_width, lerp(SHADED_TWIG_LIGHT, LIT_TWIG_LIGHT, first.brightness));
    Some(Mark::line(points, Width::Tapered(widths), Ink { hints, ..ink }))
}

pub(super) fn limbs(posed: &PosedPlant, is_plot: bool, marks: &mut Vec<Mark>) {
    let plant = posed.plant;
    let bark = posed.habit().bark;
    let (limbs, first_root) = rooted_limbs(posed);
    let params = if bark == Bark::Papery { &strokes::PAPERY_BARK } else { &strokes::BARK };
    // Roots share the trunk's surface, so that its lines run on into them.
    let surface = |index: usize| if index < first_root { index } else { 0 };
    let hints_of = |index: usize, flow: Flow| ShadingHints {
        surface: surface(index) as u32 + 1,
        ..strokes::hints(plant, params, flow, 0.0)
    };
    let mut coats = COATS;
    for coat in coats.iter_mut().filter(|coat| bark == Bark::Papery && coat.light < 0.0) {
        coat.light *= PAPERY_SHADE;
    }
    coats::paint(posed, &limbs, &coats, |index, mut mark| {
        if let Paint::Ink(ink) = &mut mark.paint {
            ink.hints = ShadingHints { min_detail: f32::INFINITY, ..hints_of(index, Flow::None) };
        }
        marks.push(mark);
    });
    if is_plot {
        let flow = if matches!(bark, Bark::Papery | Bark::Banded) { Flow::Around } else { Flow::Along };
        let has_trunk = first_root > 0 && plant.limbs[0][0] == 0;
        let ink = plant.wood_ink(f64::MAX, 0.0);
        let mut guide = |rings: &[LimbRing], hints: ShadingHints| {
            let (points, widths) = rings.iter().map(|ring| (ring.at, ring.width)).unzip();
            let hints = ShadingHints { purpose: Purpose::Guide, ..hints };
            marks.push(Mark::line(points, Width::Tapered(widths), Ink { hints, ..ink }));
        };
        for (index, limb) in limbs.iter().enumerate() {
            let is_trunk = has_trunk && surface(index) == 0;
            guide(&limb.rings, hints_of(index, if is_trunk { Flow::None } else { flow }));
        }
        if has_trunk {
            guide(&skirt(&limbs[0].rings), ShadingHints { min_detail: f32::INFINITY, ..hints_of(0, flow) });
        }
    }
}

/// The trunk's guide, extended and widened at the base to cover the roots.
fn skirt(trunk: &[LimbRing]) -> Vec<LimbRing> {
    let foot = trunk[0];
    let lower = (1..=SKIRT_RINGS).rev().map(|index| {
        let depth = SKIRT_DEPTH * foot.width * f64::from(index) / f64::from(SKIRT_RINGS);
        LimbRing { at: foot.at + Vector::new(0.0, depth), ..foot }
    });
    let spread = |ring: LimbRing| {
        let height = (foot.at.y - ring.at.y) / foot.width + SKIRT_DEPTH;
        let swell = 1.0 + SKIRT_SPREAD * libm::exp2(-height / SKIRT_HALVING_HEIGHT);
        LimbRing { width: ring.width * swell, ..ring }
    };
    lower.chain(trunk.iter().copied()).map(spread).collect()
}
