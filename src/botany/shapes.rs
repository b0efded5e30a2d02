//! The outlines of leaves, needle tufts and flowers.

use std::f64::consts::TAU;

use super::streams;
use crate::geometry::{Point, Vector};
use crate::random::unit;

/// A pointed oval of two quadratic Béziers, of `chords` segments each. `breadth` is its width over length.
pub(crate) fn leaf(stalk: Point, blade: Vector, breadth: f64, chords: usize) -> Vec<Point> {
    /// The control points' position along the blade. Under a half, the leaf is widest towards its stalk.
    const SHOULDER: f64 = 0.42;
    let side = |i: usize, across: f64| {
        let t = i as f64 / chords as f64;
        let pull = 2.0 * t * (1.0 - t);
        stalk + blade * (pull * SHOULDER + t * t) + blade.perpendicular() * (pull * across)
    };
    let mut ring = Vec::with_capacity(chords * 2);
    ring.extend((0..chords).map(|i| side(i, -breadth)));
    ring.extend((1..=chords).rev().map(|i| side(i, breadth)));
    ring
}

/// A fan of needles, as wide as it is long.
pub(super) fn tuft(stalk: Point, blade: Vector, needles: u64, site: u64) -> Vec<Point> {
    /// How much less far forward the outermost needles reach.
    const ROUNDNESS: f64 = 0.42;
    /// Fractions of the blade: the notch between needles, the shortest needle, and the random range above it.
    const NOTCH: f64 = 0.42;
    const SHORTEST: f64 = 0.8;
    const VARIETY: f64 = 0.3;
    let spoke = |place: f64, length: f64| {
        let across = (place / (needles - 1) as f64 - 0.5) * 2.0;
        stalk
            + (blade * (1.0 - ROUNDNESS * across * across) + blade.perpendicular() * (across * 0.5)) * length
    };
    let mut ring = Vec::with_capacity(needles as usize * 2);
    for index in 0..needles {
        ring.push(if index == 0 { stalk } else { spoke(index as f64 - 0.5, NOTCH) });
        ring.push(spoke(index as f64, SHORTEST + VARIETY * unit(site, streams::site::NEEDLES + index)));
    }
    ring
}

/// A five-petalled flower of radius 1 about the origin, with `chords` segments per petal.
pub(super) fn petals(chords: usize) -> Vec<Vector> {
    const PETALS: usize = 5;
    /// The radius at which two petals meet.
    const NOTCH: f64 = 0.48;
    let point = |i: usize| {
        let t = (i % chords) as f64 / chords as f64;
        let radius = NOTCH + (1.0 - NOTCH) * (4.0 * t * (1.0 - t)).sqrt();
        Vector::from_angle(TAU * i as f64 / (PETALS * chords) as f64) * radius
    };
    (0..PETALS * chords).map(point).collect()
}
