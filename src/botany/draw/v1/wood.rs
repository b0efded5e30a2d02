//! Paints limbs and twigs in colour.

use super::roots;
use crate::botany::draw::coats::{self, LimbCoat};
use crate::botany::posed::PosedPlant;
use crate::geometry::lerp;
use crate::scene::{Mark, Width};

const COATS: [LimbCoat; 4] = [
    LimbCoat { width: 1.0, shift: 0.0, light: -0.5, finest_mm: f64::MIN },
    LimbCoat { width: 0.8, shift: 0.07, light: -0.28, finest_mm: f64::MIN },
    LimbCoat { width: 0.56, shift: 0.17, light: -0.06, finest_mm: 0.35 },
    LimbCoat { width: 0.26, shift: 0.28, light: 0.12, finest_mm: 0.35 },
];

const TWIG_SPACING_MM: f64 = 3.0;
const FINEST_TWIG_MM: f64 = 0.08;
const SHADED_TWIG_LIGHT: f64 = -0.5;

pub(super) fn twig(posed: &PosedPlant, nodes: &[usize]) -> Option<Mark> {
    let rings = posed.twig(nodes, TWIG_SPACING_MM)?;
    let widths = rings.iter().map(|ring| ring.width.max(FINEST_TWIG_MM)).collect();
    let ink = posed.plant.twig_ink(rings[0].full_width, lerp(SHADED_TWIG_LIGHT, 0.0, rings[0].brightness));
    Some(Mark::line(rings.iter().map(|ring| ring.at).collect(), Width::Tapered(widths), ink))
}

pub(super) fn paint_limbs(posed: &PosedPlant, marks: &mut Vec<Mark>) {
    coats::paint(posed, &roots::limbs(posed), &COATS, |_, mark| marks.push(mark));
}
