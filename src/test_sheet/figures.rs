//! The shapes on the test sheet. Each uses as few pen lifts as possible, since lifts dominate the plot time.

use crate::geometry::{Point, Rect, Vector, polyline};
use crate::plot::Stroke;
use crate::scene::CURVE_TOLERANCE_MM;
use crate::text::caption;

pub(super) const RULER_LENGTH: f64 = 100.0;
const TICKS: u32 = 10;
const SHORT_TICK: f64 = 2.0;
const LONG_TICK: f64 = 4.0;

/// One stroke from `zero` in the direction `along`, with a tick towards `side` at every tenth.
pub(super) fn ruler(zero: Point, along: Vector, side: Vector) -> Stroke {
    let mut stroke = vec![zero];
    for tick in 1..=TICKS {
        let foot = zero + along * (RULER_LENGTH * f64::from(tick) / f64::from(TICKS));
        let length = if tick % (TICKS / 2) == 0 { LONG_TICK } else { SHORT_TICK };
        stroke.extend([foot, foot + side * length, foot]);
    }
    stroke.pop();
    stroke
}

/// The outline of a broad arrow.
pub(super) fn arrow(tail: Point, tip: Point) -> Stroke {
    const SHAFT_HALF_WIDTH: f64 = 1.5;
    const HEAD_HALF_WIDTH: f64 = 4.5;
    const HEAD_LENGTH: f64 = 8.0;
    let along = (tip - tail).unit();
    let shaft = along.perpendicular() * SHAFT_HALF_WIDTH;
    let barb = along.perpendicular() * HEAD_HALF_WIDTH;
    let neck = tip + along * -HEAD_LENGTH;
    let outline =
        vec![tail + shaft, neck + shaft, neck + barb, tip, neck + -barb, neck + -shaft, tail + -shaft];
    polyline::closed(outline)
}

pub(super) fn circle(center: Point, radius: f64) -> Stroke {
    polyline::closed(polyline::circle(center, radius, CURVE_TOLERANCE_MM))
}

/// A row of dashes rightwards from `start`, with gaps as long as the dashes.
pub(super) fn dashes(start: Point, length: f64, count: u32) -> Vec<Stroke> {
    let at = |lengths: u32| start + Vector::new(f64::from(lengths) * length, 0.0);
    (0..count).map(|dash| vec![at(2 * dash), at(2 * dash + 1)]).collect()
}

/// The tips of a cross, clockwise from the top.
fn tips(center: Point, arm: f64) -> [Point; 4] {
    [[0.0, -arm], [arm, 0.0], [0.0, arm], [-arm, 0.0]].map(|[x, y]| center + Vector::new(x, y))
}

pub(super) fn cross(center: Point, arm: f64) -> [Stroke; 2] {
    let [top, right, bottom, left] = tips(center, arm);
    [vec![left, right], vec![top, bottom]]
}

/// The diamond through the tips of the `cross` with the same arguments.
pub(super) fn diamond(center: Point, arm: f64) -> Stroke {
    polyline::closed(tips(center, arm).to_vec())
}

/// One serpentine stroke of horizontal lines `pitch` apart, centred in `area`.
pub(super) fn swatch(area: Rect, pitch: f64) -> Stroke {
    let gaps = (area.height() / pitch).floor();
    let top = area.center().y - gaps * pitch / 2.0;
    let line = |index: u32| {
        let y = top + f64::from(index) * pitch;
        let ends = if index.is_multiple_of(2) { [area.min.x, area.max.x] } else { [area.max.x, area.min.x] };
        ends.map(|x| Point::new(x, y))
    };
    (0..=gaps as u32).flat_map(line).collect()
}

/// A caption centred on `middle`, with capitals `height` tall.
pub(super) fn centered(text: &str, middle: Point, height: f64) -> Vec<Stroke> {
    let start = middle + Vector::new(-caption::width(text), 1.0) * (height / 2.0);
    caption::strokes(text, start, height)
}
