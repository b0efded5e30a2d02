//! Clips marks to a rectangle.

use super::mark::{Mark, Shape, Width};
use crate::geometry::{Point, Rect, lerp, polyline};

/// How far inside each side of `area` a point lies.
fn insets(area: Rect, point: Point) -> [f64; 4] {
    [point.x - area.min.x, area.max.x - point.x, point.y - area.min.y, area.max.y - point.y]
}

/// A grid is kept whole if any of it is inside.
pub(crate) fn cropped(marks: Vec<Mark>, area: Rect) -> Vec<Mark> {
    let mut kept = Vec::with_capacity(marks.len());
    for mark in marks {
        let bounds = mark.shape.bounds();
        let paint = mark.paint;
        match &mark.shape {
            _ if area.grown(1e-9).encloses(bounds) => kept.push(mark),
            _ if !area.touches(bounds) => {}
            // A guide is invisible, and the strokes that follow it stop where the paint does.
            Shape::Line { .. } if mark.only_guides() => kept.push(mark),
            Shape::Cell { rings, rule } => {
                let rings: Vec<_> =
                    rings.iter().map(|ring| cropped_ring(ring, area)).filter(|ring| ring.len() > 2).collect();
                if !rings.is_empty() {
                    kept.push(Mark { shape: Shape::Cell { rings, rule: *rule }, paint });
                }
            }
            Shape::Line { points, width } => {
                kept.extend(cropped_line(points, width, area).map(|shape| Mark { shape, paint }))
            }
            Shape::Grid(_) => kept.push(mark),
        }
    }
    kept
}

/// Sutherland-Hodgman clipping: against one side of the area at a time.
fn cropped_ring(ring: &[Point], area: Rect) -> Vec<Point> {
    (0..4).fold(ring.to_vec(), |ring, side| {
        let mut inside = Vec::new();
        for (from, to) in polyline::sides(&ring) {
            let [a, b] = [from, to].map(|point| insets(area, point)[side]);
            if (a < 0.0) != (b < 0.0) {
                inside.push(from.lerp(to, a / (a - b)));
            }
            if b >= 0.0 {
                inside.push(to);
            }
        }
        inside
    })
}

/// The parts of a line that are inside over their whole width.
fn cropped_line(points: &[Point], width: &Width, area: Rect) -> impl Iterator<Item = Shape> {
    let mut parts: Vec<Vec<(Point, f64)>> = Vec::new();
    let mut is_open = false;
    for i in 1..points.len() {
        let [from, to] = [i - 1, i].map(|i| insets(area.grown(-width.at(i) / 2.0), points[i]));
        // The parameters at which the segment enters and leaves, as in Liang-Barsky clipping.
        let mut start = 0.0_f64;
        let mut end = 1.0_f64;
        for (a, b) in from.into_iter().zip(to) {
            match (a < 0.0, b < 0.0) {
                (true, true) => end = 0.0,
                (true, false) => start = start.max(a / (a - b)),
                (false, true) => end = end.min(a / (a - b)),
                (false, false) => {}
            }
        }
        let at = |t: f64| (points[i - 1].lerp(points[i], t), lerp(width.at(i - 1), width.at(i), t));
        match parts.last_mut() {
            _ if start >= end => {}
            Some(part) if is_open && start == 0.0 => part.push(at(end)),
            _ => parts.push(vec![at(start), at(end)]),
        }
        is_open = start < end && end == 1.0;
    }
    parts.into_iter().map(|part| {
        let (points, widths) = part.into_iter().unzip();
        Shape::Line { points, width: if *width == Width::Pen { Width::Pen } else { Width::Tapered(widths) } }
    })
}
