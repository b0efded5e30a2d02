//! Parallel lines across an area, linked into zigzags.
//!
//! Each ring is walked once to find where it crosses the lines. Two crossings that follow each other on
//! a ring can be linked along it, so a zigzag never leaves the area.

use crate::geometry::polyline::{self, sides};
use crate::geometry::{Point, Vector};
use crate::plot::Stroke;

/// A link longer than this many spacings would show as an outline, so the pen lifts instead.
const LONGEST_LINK: f64 = 4.0;

struct Crossing {
    line: i64,
    point: Point,
    ring: usize,
    /// The vertex that follows it on its ring.
    vertex: usize,
    /// The crossings before and after it on its ring.
    before: usize,
    after: usize,
    /// The crossing at the other end of its hatch line.
    across: usize,
}

/// Parallel lines `spacing` apart, at `degrees` anticlockwise from horizontal. They are anchored to the page,
/// so that neighbouring cells line up.
pub(super) struct HatchLines {
    along: Vector,
    spacing: f64,
}

impl HatchLines {
    pub fn new(degrees: f64, spacing: f64) -> Self {
        Self { along: Vector::from_angle(-degrees.to_radians()), spacing }
    }

    /// The coordinate across the lines, which lie at its whole values.
    fn height(&self, point: Point) -> f64 {
        self.along.cross(point - Point::default()) / self.spacing - 0.5
    }

    /// How many lines hatch an area with no self-intersections, without making them.
    pub fn count(&self, rings: &[Vec<Point>]) -> u64 {
        let crossed = |(a, b)| (self.height(a).ceil() - self.height(b).ceil()).abs();
        (rings.iter().flat_map(|ring| sides(ring)).map(crossed).sum::<f64>() / 2.0) as u64
    }

    /// The zigzags that hatch an area with no self-intersections.
    pub fn hatch(&self, rings: &[Vec<Point>]) -> Vec<Stroke> {
        let mut crossings = self.crossings(rings);
        let reach = |crossing: &Crossing| self.along.dot(crossing.point - Point::default());
        let mut order: Vec<usize> = (0..crossings.len()).collect();
        order.sort_by(|&a, &b| {
            let (a, b) = (&crossings[a], &crossings[b]);
            a.line.cmp(&b.line).then(reach(a).total_cmp(&reach(b)))
        });
        for pair in order.chunks_exact(2) {
            (crossings[pair[0]].across, crossings[pair[1]].across) = (pair[1], pair[0]);
        }

        let mut drawn = vec![false; crossings.len()];
        let mut strokes = Vec::new();
        for start in order {
            let mut stroke = Vec::new();
            let mut next = (!drawn[start]).then_some(start);
            while let Some(entry) = next {
                let exit = crossings[entry].across;
                (drawn[entry], drawn[exit]) = (true, true);
                stroke.extend([crossings[entry].point, crossings[exit].point]);
                next = [false, true].into_iter().find_map(|forwards| {
                    let from = &crossings[exit];
                    let target = if forwards { from.after } else { from.before };
                    let to = &crossings[target];
                    if drawn[target] || to.line != from.line + 1 {
                        return None;
                    }
                    stroke.extend(self.link(&rings[from.ring], from, to, forwards)?);
                    Some(target)
                });
            }
            if polyline::length(&stroke) > 0.0 {
                strokes.push(stroke);
            }
        }
        strokes
    }

    fn crossings(&self, rings: &[Vec<Point>]) -> Vec<Crossing> {
        let mut crossings = Vec::new();
        for (ring, points) in rings.iter().enumerate() {
            let first = crossings.len();
            for (vertex, (a, b)) in sides(points).enumerate() {
                let (from, to) = (self.height(a), self.height(b));
                let (low, high) = (from.min(to).ceil() as i64, from.max(to).ceil() as i64);
                for step in 0..high - low {
                    let line = if from < to { low + step } else { high - 1 - step };
                    let point = a.lerp(b, (line as f64 - from) / (to - from));
                    let i = crossings.len();
                    let [before, after] = [i.wrapping_sub(1), i + 1];
                    crossings.push(Crossing { line, point, ring, vertex, before, after, across: i });
                }
            }
            if let Some(last) = crossings.len().checked_sub(1).filter(|&last| last > first) {
                crossings[first].before = last;
                crossings[last].after = first;
            }
        }
        crossings
    }

    /// The vertices of `ring` between two neighbouring crossings, unless that way is too long.
    fn link(&self, ring: &[Point], from: &Crossing, to: &Crossing, forwards: bool) -> Option<Vec<Point>> {
        let (first, last) = if forwards { (from, to) } else { (to, from) };
        let count = (last.vertex + ring.len() - first.vertex) % ring.len();
        let mut way: Vec<Point> = (0..count).map(|i| ring[(first.vertex + i) % ring.len()]).collect();
        if !forwards {
            way.reverse();
        }
        let length = polyline::length(&[&[from.point], &way[..], &[to.point]].concat());
        (length <= LONGEST_LINK * self.spacing).then_some(way)
    }
}
