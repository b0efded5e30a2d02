//! Douglas-Peucker simplification, with a fast path for curves.

use crate::geometry::{Point, polyline};
use crate::plot::Stroke;

/// Most points of a curve obviously must stay, so only the runs between those are searched.
pub(super) fn simplify(stroke: &[Point], tolerance: f64) -> Stroke {
    let stands_out = |i: usize| {
        stroke[i].distance_squared_to_segment(stroke[i - 1], stroke[i + 1]) > tolerance * tolerance
    };
    let last = stroke.len() - 1;
    let mut kept = Vec::with_capacity(stroke.len());
    kept.push(stroke[0]);
    let mut from = 0;
    for to in (1..=last).filter(|&i| i == last || stands_out(i)) {
        match to - from {
            1 | 2 => kept.push(stroke[to]),
            _ => kept.extend(&polyline::simplify(&stroke[from..=to], tolerance)[1..]),
        }
        from = to;
    }
    kept
}
