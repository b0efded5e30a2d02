//! Keeps marks inside the frame.

use crate::geometry::{Point, Rect, lerp, polyline};
use crate::scene::{Mark, Shape, Width};

/// How far inside each side of the frame a point lies.
fn insets(frame: Rect, point: Point) -> [f64; 4] {
    [point.x - frame.min.x, frame.max.x - point.x, point.y - frame.min.y, frame.max.y - point.y]
}

pub(crate) fn cropped(marks: Vec<Mark>, frame: Rect) -> Vec<Mark> {
    let mut kept = Vec::with_capacity(marks.len());
    for mark in marks {
        let (bounds, paint) = (mark.shape.bounds(), mark.paint);
        match &mark.shape {
            _ if frame.grown(1e-9).encloses(bounds) => kept.push(mark),
            _ if !frame.touches(bounds) => {}
            Shape::Cell { rings, rule } => {
                let rings: Vec<_> = rings
                    .iter()
                    .map(|ring| cropped_ring(ring, frame))
                    .filter(|ring| ring.len() > 2)
                    .collect();
                kept.extend(
                    (!rings.is_empty()).then_some(Mark { shape: Shape::Cell { rings, rule: *rule }, paint }),
                );
            }
            Shape::Line { points, width } => {
                kept.extend(cropped_line(points, width, frame).map(|shape| Mark { shape, paint }))
            }
            Shape::Grid(_) => kept.push(mark),
        }
    }
    kept
}

/// Sutherland and Hodgman's way: one side of the frame at a time.
fn cropped_ring(ring: &[Point], frame: Rect) -> Vec<Point> {
    (0..4).fold(ring.to_vec(), |ring, side| {
        let cut = |(from, to): (Point, Point)| {
            let (a, b) = (insets(frame, from)[side], insets(frame, to)[side]);
            ((a < 0.0) != (b < 0.0))
                .then(|| from.lerp(to, a / (a - b)))
                .into_iter()
                .chain((b >= 0.0).then_some(to))
        };
        polyline::sides(&ring).flat_map(cut).collect()
    })
}

/// The parts of a line that are inside over their whole width.
fn cropped_line(points: &[Point], width: &Width, frame: Rect) -> impl Iterator<Item = Shape> {
    let (mut parts, mut is_open): (Vec<Vec<(Point, f64)>>, _) = (Vec::new(), false);
    for i in 1..points.len() {
        let [from, to] = [i - 1, i].map(|i| insets(frame.grown(-width.at(i) / 2.0), points[i]));
        let (start, end) = from.into_iter().zip(to).fold((0.0_f64, 1.0_f64), |(start, end), (a, b)| {
            match (a < 0.0, b < 0.0) {
                (true, true) => (1.0, 0.0),
                (true, false) => (start.max(a / (a - b)), end),
                (false, true) => (start, end.min(a / (a - b))),
                (false, false) => (start, end),
            }
        });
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
