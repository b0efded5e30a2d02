//! Rules out, in a few multiplications, the pairs of segments that miss each other or plainly cross.
//!
//! Nearly all that a loop meets in a crowded drawing are such, and pricing a splice takes twenty times as long.

use super::context::Context;
use super::screen::Segment;
use super::segments::Owner;
use crate::geometry::polyline::is_closed;
use crate::geometry::{Point, Vector};
use crate::plot::Stroke;

/// How many times the range of angles is halved to find the steepest that is worth a splice.
const HALVINGS: usize = 12;

pub(super) struct Sieve {
    /// How near the two segments must come.
    reach: f64,
    /// A vertex this near the other segment may be where they meet.
    vertex_reach: f64,
    /// At a greater angle than the one with this sine, changing tracks takes longer than a lift.
    steepest_sine: f64,
}

impl Sieve {
    pub fn new(context: &Context) -> Self {
        let ahead = Vector::new(1.0, 0.0);
        let is_too_steep = |sine: f64| {
            let turned = Vector::new((1.0 - sine * sine).sqrt(), sine);
            2.0 * context.timing.speeds.corner_s(ahead, turned) >= context.timing.lift_s
        };
        let mut shallow_sine = 0.0;
        let mut steepest_sine = 1.0;
        for _ in 0..HALVINGS {
            let middle = (shallow_sine + steepest_sine) / 2.0;
            if is_too_steep(middle) { steepest_sine = middle } else { shallow_sine = middle }
        }
        let tolerances = context.tolerances;
        Self { reach: tolerances.bridge, vertex_reach: 2.0 * tolerances.snap, steepest_sine }
    }

    #[inline]
    fn are_apart(&self, [a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
        let apart = |a: f64, b: f64, c: f64, d: f64| {
            (a + b - c - d).abs() > (a - b).abs() + (c - d).abs() + 2.0 * self.reach
        };
        apart(a.x, b.x, c.x, d.x) | apart(a.y, b.y, c.y, d.y)
    }

    /// Whether either of two segments could be spliced into the other, if it were of a loop.
    #[inline]
    pub fn passes_either_way(&self, one: Segment, other: Segment, strokes: &[Stroke]) -> bool {
        !self.are_apart(one.ends, other.ends)
            && (self.passes(one.ends, other, strokes) || self.passes(other.ends, one, strokes))
    }

    /// Whether a segment of a loop could be spliced into one of a host.
    #[inline]
    pub fn passes(&self, [a, b]: [Point; 2], host: Segment, strokes: &[Stroke]) -> bool {
        let Segment { owner, ends: [c, d] } = host;
        if self.are_apart([a, b], [c, d]) {
            return false;
        }
        let own = b - a;
        let host = d - c;
        let is_near = |line: Vector, offset: Vector, reach: f64| {
            let aside = line.cross(offset);
            aside * aside <= reach * reach * line.length_squared()
        };
        let is_at_host_vertex = |reach: f64| is_near(own, c - a, reach) | is_near(own, d - a, reach);
        let is_at_own_vertex =
            is_near(host, a - c, self.vertex_reach) | is_near(host, b - c, self.vertex_reach);
        let turn = own.cross(host);
        let steepest_turn_squared =
            self.steepest_sine * self.steepest_sine * own.length_squared() * host.length_squared();
        let straddles = own.cross(c - a) * own.cross(d - a) <= 0.0;
        let is_shallow = straddles & (turn * turn <= steepest_turn_squared);
        // A gap is bridged from where the host ends.
        (is_at_host_vertex(self.vertex_reach) | is_at_own_vertex | is_shallow)
            || (is_at_host_vertex(self.reach + self.vertex_reach) && has_a_loose_end(owner, strokes))
    }
}

/// Whether a segment is the first or the last of an open stroke.
fn has_a_loose_end(segment: Owner, strokes: &[Stroke]) -> bool {
    let stroke = &strokes[segment.stroke as usize];
    !is_closed(stroke) && (segment.segment == 0 || segment.segment as usize + 2 == stroke.len())
}
