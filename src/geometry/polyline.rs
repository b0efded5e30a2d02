//! Measuring, simplifying and making polylines.
//!
//! A polyline is *closed* when it ends where it starts. A *ring* is closed without repeating its start.

use super::curve::MAX_CHORDS;
use super::point::{Point, Vector};

/// A circle's tolerance is capped at its radius divided by this, so that even a tiny one has seven sides.
const RADIUS_PER_TOLERANCE: f64 = 8.0;
/// Simplifying first cuts a line into spans of this many segments, which bounds its quadratic worst case.
const SPAN_SEGMENTS: usize = 2048;

pub(crate) fn length(points: &[Point]) -> f64 {
    points.windows(2).fold(0.0, |sum, pair| sum + pair[0].distance(pair[1]))
}

pub(crate) fn is_closed(points: &[Point]) -> bool {
    points.len() > 2 && points.first() == points.last()
}

/// Closes a ring into a polyline, by repeating its first point.
pub(crate) fn closed(mut ring: Vec<Point>) -> Vec<Point> {
    if ring.first() != ring.last() {
        ring.push(ring[0]);
    }
    ring
}

/// The prefix of a polyline that has this `fraction` of its length.
pub(crate) fn prefix(points: &[Point], fraction: f64) -> Vec<Point> {
    let mut remaining = if fraction < 1.0 { fraction * length(points) } else { f64::INFINITY };
    for (i, pair) in points.windows(2).enumerate() {
        let step = pair[0].distance(pair[1]);
        if remaining < step {
            return [&points[..=i], &[pair[0].lerp(pair[1], remaining / step)]].concat();
        }
        remaining -= step;
    }
    points.to_vec()
}

/// The edges of a ring, starting with the closing one.
pub(crate) fn sides(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    ring.last().into_iter().chain(ring).zip(ring).map(|(&from, &to)| (from, to))
}

/// The shoelace formula. The area is positive for a ring that runs clockwise on the page.
pub(crate) fn signed_area(ring: &[Point]) -> f64 {
    sides(ring).map(|(a, b)| (a - ring[0]).cross(b - ring[0])).sum::<f64>() / 2.0
}

/// An edge's unit normal, which points into its ring if the ring's signed area is positive.
pub(crate) fn edge_normal(from: Point, to: Point) -> Vector {
    (to - from).unit().perpendicular()
}

/// How many chords keep an arc within `tolerance` of its circle.
pub(crate) fn chords(radius: f64, sweep: f64, tolerance: f64) -> usize {
    // A chord across the angle a deviates by about radius × a² / 8.
    ((sweep.abs() * (radius / (8.0 * tolerance)).sqrt()).ceil() as usize).clamp(1, MAX_CHORDS)
}

/// The points of an arc, including both ends, from the angle `start` through `sweep` radians.
pub(crate) fn arc(
    center: Point,
    radius: f64,
    start: f64,
    sweep: f64,
    tolerance: f64,
) -> impl Iterator<Item = Point> {
    let count = chords(radius, sweep, tolerance);
    (0..=count).map(move |i| center + Vector::from_angle(start + sweep * i as f64 / count as f64) * radius)
}

/// A circle as a clockwise ring.
pub(crate) fn circle(center: Point, radius: f64, tolerance: f64) -> Vec<Point> {
    let tolerance = tolerance.min(radius / RADIUS_PER_TOLERANCE);
    arc(center, radius, 0.0, std::f64::consts::TAU, tolerance).skip(1).collect()
}

/// Douglas-Peucker: drops points while the line stays within `tolerance` of where it was.
///
/// Distance is taken to the segment, not to its line, so a stroke that doubles back keeps its turn.
pub(crate) fn simplify(points: &[Point], tolerance: f64) -> Vec<Point> {
    if points.len() < 3 {
        return points.to_vec();
    }
    let last = points.len() - 1;
    let mut kept = vec![points[0]];
    let mut spans: Vec<_> =
        (0..last).step_by(SPAN_SEGMENTS).rev().map(|from| (from, last.min(from + SPAN_SEGMENTS))).collect();
    while let Some((from, to)) = spans.pop() {
        let mut farthest = from;
        let mut max_squared = tolerance * tolerance;
        for (i, point) in points.iter().enumerate().take(to).skip(from + 1) {
            let squared = point.distance_squared_to_segment(points[from], points[to]);
            if squared > max_squared {
                farthest = i;
                max_squared = squared;
            }
        }
        if farthest == from {
            kept.push(points[to]);
        } else {
            spans.extend([(farthest, to), (from, farthest)]);
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn simplifying_keeps_the_turn_of_a_line_that_doubles_back() {
        let line = [0.0, 5.0, 10.0, 4.0].map(|x| Point::new(x, 0.0));
        assert_eq!(simplify(&line, 0.01), [line[0], line[2], line[3]]);
    }

    #[test]
    fn a_circle_stays_within_its_tolerance() {
        let center = Point::new(3.0, 4.0);
        let ring = circle(center, 10.0, 0.01);
        assert!(sides(&ring).all(|(a, b)| a.lerp(b, 0.5).distance(center) >= 9.99));
        assert!((signed_area(&ring) - 314.16).abs() < 0.5);
    }
}
