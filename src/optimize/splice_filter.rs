//! Rejects, in a few multiplications, pairs of segments that miss each other or cross too steeply to splice.
//!
//! It rejects nearly every pair in a crowded drawing, and pricing a splice takes twenty times as long.

use super::broad_phase::SegmentRef;
use super::context::RunContext;
use super::segments::SegmentId;
use crate::geometry::polyline::is_closed;
use crate::geometry::{Point, Vector};
use crate::plot::Stroke;

/// The bisection steps that find the steepest angle worth a splice.
const BISECTIONS: usize = 12;

pub(super) struct SpliceFilter {
    /// The greatest distance between two segments that can be spliced.
    radius: f64,
    /// A vertex this near the other segment may be where they meet.
    vertex_radius: f64,
    /// The sine of the angle above which switching lines at a crossing takes longer than a lift.
    steepest_sine: f64,
}

impl SpliceFilter {
    pub fn new(context: &RunContext) -> Self {
        let ahead = Vector::new(1.0, 0.0);
        let is_too_steep = |sine: f64| {
            let turned = Vector::new((1.0 - sine * sine).sqrt(), sine);
            2.0 * context.timing.speeds.corner_s(ahead, turned) >= context.timing.lift_s
        };
        let mut shallow_sine = 0.0;
        let mut steepest_sine = 1.0;
        for _ in 0..BISECTIONS {
            let middle = (shallow_sine + steepest_sine) / 2.0;
            if is_too_steep(middle) { steepest_sine = middle } else { shallow_sine = middle }
        }
        let tolerances = context.tolerances;
        Self { radius: tolerances.bridge, vertex_radius: 2.0 * tolerances.snap, steepest_sine }
    }

    #[inline]
    fn are_apart(&self, [a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
        let apart = |a: f64, b: f64, c: f64, d: f64| {
            (a + b - c - d).abs() > (a - b).abs() + (c - d).abs() + 2.0 * self.radius
        };
        apart(a.x, b.x, c.x, d.x) | apart(a.y, b.y, c.y, d.y)
    }

    /// Whether either of two segments could be spliced into the other, supposing that it belongs to a loop.
    #[inline]
    pub fn passes_either_way(&self, one: SegmentRef, other: SegmentRef, strokes: &[Stroke]) -> bool {
        !self.are_apart(one.ends, other.ends)
            && (self.passes(one.ends, other, strokes) || self.passes(other.ends, one, strokes))
    }

    /// Whether a loop's segment could be spliced into the `host` segment.
    #[inline]
    pub fn passes(&self, [a, b]: [Point; 2], host: SegmentRef, strokes: &[Stroke]) -> bool {
        let SegmentRef { id, ends: [c, d] } = host;
        if self.are_apart([a, b], [c, d]) {
            return false;
        }
        let own = b - a;
        let host = d - c;
        let is_near = |line: Vector, offset: Vector, radius: f64| {
            let cross = line.cross(offset);
            cross * cross <= radius * radius * line.length_squared()
        };
        let is_at_host_vertex = |radius: f64| is_near(own, c - a, radius) | is_near(own, d - a, radius);
        let is_at_own_vertex =
            is_near(host, a - c, self.vertex_radius) | is_near(host, b - c, self.vertex_radius);
        let turn = own.cross(host);
        let steepest_turn_squared =
            self.steepest_sine * self.steepest_sine * own.length_squared() * host.length_squared();
        let straddles = own.cross(c - a) * own.cross(d - a) <= 0.0;
        let is_shallow = straddles & (turn * turn <= steepest_turn_squared);
        // A gap is bridged only from an end of the host.
        (is_at_host_vertex(self.vertex_radius) | is_at_own_vertex | is_shallow)
            || (is_at_host_vertex(self.radius + self.vertex_radius) && has_a_loose_end(id, strokes))
    }
}

/// Whether a segment is the first or the last of an open stroke.
fn has_a_loose_end(segment: SegmentId, strokes: &[Stroke]) -> bool {
    let stroke = &strokes[segment.stroke as usize];
    !is_closed(stroke) && (segment.segment == 0 || segment.segment as usize + 2 == stroke.len())
}
