//! The outlines of leaves, needle tufts and flowers.

use std::f64::consts::TAU;

use crate::geometry::{Point, Vector};
use crate::random::unit;

/// A pointed oval of two quadratic curves, `breadth` times as wide as it is long, with `chords` to a side.
pub(crate) fn leaf(stalk: Point, blade: Vector, breadth: f64, chords: usize) -> Vec<Point> {
    let side = |i: usize, across: f64| {
        let t = i as f64 / chords as f64;
        let pull = 2.0 * t * (1.0 - t);
        stalk + blade * (pull * 0.42 + t * t) + blade.perpendicular() * (pull * across)
    };
    let mut ring = Vec::with_capacity(chords * 2);
    ring.extend((0..chords).map(|i| side(i, -breadth)).chain((1..=chords).rev().map(|i| side(i, breadth))));
    ring
}

/// A fan of needles.
pub(super) fn tuft(stalk: Point, blade: Vector, needles: u64, owner: u64) -> Vec<Point> {
    let spoke = |place: f64, length: f64| {
        let across = (place / (needles - 1) as f64 - 0.5) * 2.0;
        stalk + (blade * (1.0 - 0.42 * across * across) + blade.perpendicular() * (across * 0.5)) * length
    };
    let mut ring = Vec::with_capacity(needles as usize * 2);
    for nth in 0..needles {
        ring.push(if nth == 0 { stalk } else { spoke(nth as f64 - 0.5, 0.42) });
        ring.push(spoke(nth as f64, 0.8 + 0.3 * unit(owner, 40 + nth)));
    }
    ring
}

/// Five round petals about the origin, with radius 1 and `chords` to each.
pub(crate) fn petals(chords: usize) -> Vec<Vector> {
    let point = |i: usize| {
        let t = (i % chords) as f64 / chords as f64;
        Vector::from_angle(TAU * i as f64 / (5 * chords) as f64)
            * (0.48 + 0.52 * (4.0 * t * (1.0 - t)).sqrt())
    };
    (0..5 * chords).map(point).collect()
}
