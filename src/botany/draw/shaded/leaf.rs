//! The outline of each species' leaf.

use crate::botany::habit::LeafShape;
use crate::botany::leaves::Leaf;
use crate::geometry::{Point, Vector};

/// Half a leaf's outline from stalk to tip, as fractions of its length and its breadth.
type HalfOutline = &'static [[f64; 2]];

const ALMOND: HalfOutline = &[[0.0, 0.0], [0.14, 0.3], [0.38, 0.5], [0.68, 0.36], [1.0, 0.0]];
/// Widest beyond the middle, with round lobes.
const LOBED: HalfOutline = &[
    [0.0, 0.0],
    [0.14, 0.14],
    [0.22, 0.4],
    [0.34, 0.43],
    [0.4, 0.3],
    [0.5, 0.6],
    [0.63, 0.62],
    [0.68, 0.34],
    [0.82, 0.38],
    [0.95, 0.2],
    [1.0, 0.0],
];
const HEART: HalfOutline = &[[0.0, 0.0], [0.03, 0.36], [0.17, 0.62], [0.38, 0.56], [0.68, 0.22], [1.05, 0.0]];
const ROUND: HalfOutline = &[[0.0, 0.0], [0.1, 0.36], [0.32, 0.6], [0.6, 0.6], [0.83, 0.36], [0.92, 0.0]];
const LANCE: HalfOutline = &[[0.0, 0.0], [0.25, 0.45], [0.6, 0.42], [1.15, 0.0]];

pub(super) fn ring(leaf: Leaf, shape: LeafShape) -> Vec<Point> {
    let side = match shape {
        LeafShape::Almond => ALMOND,
        LeafShape::Lobed => LOBED,
        LeafShape::Heart => HEART,
        LeafShape::Round => ROUND,
        LeafShape::Lance => LANCE,
    };
    let across: Vector = leaf.blade.perpendicular() * leaf.breadth;
    let point = |&[along, out]: &[f64; 2], sign: f64| leaf.stalk + leaf.blade * along + across * (out * sign);
    let left = side[..side.len() - 1].iter().map(|share| point(share, -1.0));
    left.chain(side[1..].iter().rev().map(|share| point(share, 1.0))).collect()
}

/// The outline of a pinna, or side branch of a frond, with a tooth for each leaflet.
pub(super) fn pinna(leaf: Leaf) -> Vec<Point> {
    const TOOTH_MM: f64 = 1.7;
    const TEETH: [f64; 2] = [2.0, 24.0];
    /// The half widths at a tooth and at a notch, as fractions of the breadth at the base.
    const TOOTH: f64 = 0.75;
    const NOTCH: f64 = 0.3;
    let steps = (leaf.blade.length() / TOOTH_MM).clamp(TEETH[0], TEETH[1]) as u32 * 2;
    let across: Vector = leaf.blade.perpendicular() * leaf.breadth;
    let point = |step: u32, sign: f64| {
        let along = f64::from(step) / f64::from(steps);
        let out = if step.is_multiple_of(2) { NOTCH } else { TOOTH } * (1.0 - along * along);
        leaf.stalk + leaf.blade * along + across * (out * sign)
    };
    (0..steps).map(|step| point(step, -1.0)).chain((0..=steps).rev().map(|step| point(step, 1.0))).collect()
}
