//! Finds where a loop touches other strokes, and prices a splice there by the corners that it would add.
//!
//! Where a loop merely crosses a line, the pen switches between them only if the angle is shallow enough to
//! take at speed. A square crossing stays two clean lines, since stopping there would leave a blot.

use std::ops::ControlFlow;

use super::broad_phase::SegmentRef;
use super::context::RunContext;
use super::grid::SegmentGrid;
use super::segments::SegmentId;
use super::splice_filter::SpliceFilter;
use crate::geometry::polyline::is_closed;
use crate::geometry::{Point, Vector};
use crate::plot::Stroke;

/// The most hosts that are kept for one loop.
const MAX_CONTACTS: usize = 12;
/// A loop tests this many nearby segments, plus `TESTS_PER_POINT` for each of its points. The limit keeps the
/// search linear in a dense drawing, and costs at most a lift.
const TESTS_PER_LOOP: usize = 3000;
const TESTS_PER_POINT: usize = 30;
/// A loop with this many contacts loses the extra tests for its points.
const SOME_CONTACTS: usize = 2;
/// The limit on tests for a loop that already has `MAX_CONTACTS` contacts.
const TESTS_WHEN_FULL: usize = 300;

/// A point on a stroke.
#[derive(Clone, Copy)]
pub(super) struct StrokePosition {
    pub stroke: usize,
    pub segment: usize,
    /// The position along the segment, from 0 to 1.
    pub fraction: f64,
}

/// Where a loop could be spliced into another stroke, its *host*.
#[derive(Clone, Copy)]
pub(super) struct LoopContact {
    pub on_loop: StrokePosition,
    pub on_host: StrokePosition,
    pub cost_s: f64,
    /// Whether the corners are gentler with one of the two strokes reversed.
    pub opposed: bool,
}

/// The unit directions into and out of a point on a stroke, with `None` past the end of an open stroke.
struct Headings {
    before: Option<Vector>,
    after: Option<Vector>,
}

/// A point on each of two segments, as fractions of their lengths.
#[derive(Clone, Copy)]
pub(super) struct FractionPair {
    first: f64,
    second: f64,
}

/// The cheapest contact with each stroke that the loop `own` touches. `grid` holds the segments that `ids`
/// lists, in the same sorted order.
pub(super) fn contacts(
    own: usize,
    strokes: &[Stroke],
    grid: &SegmentGrid,
    ids: &[SegmentId],
    filter: &SpliceFilter,
    context: &RunContext,
) -> Vec<LoopContact> {
    let radius = context.tolerances.bridge;
    let max_tests = TESTS_PER_LOOP + TESTS_PER_POINT * strokes[own].len();
    let is_enough = |best: &[LoopContact], tests: usize| match best.len() {
        MAX_CONTACTS => tests > TESTS_WHEN_FULL,
        SOME_CONTACTS.. => tests > TESTS_PER_LOOP,
        _ => tests > max_tests,
    };
    let first_own = ids.partition_point(|id| (id.stroke as usize) < own);
    let own_segments = first_own..ids.partition_point(|id| id.stroke as usize <= own);
    let mut best = Vec::new();
    let mut tests = 0;
    for (id, &pair) in ids[own_segments.clone()].iter().zip(&grid.segments[own_segments.clone()]) {
        let search = grid.search(pair[0], pair[1], radius, |other| {
            tests += 1;
            if is_enough(&best, tests) {
                return ControlFlow::Break(());
            }
            if !own_segments.contains(&other)
                && filter.passes(pair, SegmentRef { id: ids[other], ends: grid.segments[other] }, strokes)
                && let Some(fractions) = closest(pair, grid.segments[other], radius)
            {
                let host = ids[other];
                let on_loop =
                    StrokePosition { stroke: own, segment: id.segment as usize, fraction: fractions.first };
                let on_host = StrokePosition {
                    stroke: host.stroke as usize,
                    segment: host.segment as usize,
                    fraction: fractions.second,
                };
                if let Some(contact) = price(on_loop, on_host, strokes, context) {
                    keep_cheapest(contact, &mut best);
                }
            }
            ControlFlow::Continue(())
        });
        if search.is_break() {
            break;
        }
    }
    best
}

/// Keeps in `best` the cheapest contact with each host, for the cheapest hosts.
fn keep_cheapest(contact: LoopContact, best: &mut Vec<LoopContact>) {
    let mut rival = best.iter().position(|known| known.on_host.stroke == contact.on_host.stroke);
    if rival.is_none() && best.len() == MAX_CONTACTS {
        rival = (0..best.len()).max_by(|&a, &b| best[a].cost_s.total_cmp(&best[b].cost_s));
    }
    match rival {
        Some(rival) if contact.cost_s < best[rival].cost_s => best[rival] = contact,
        Some(_) => {}
        None => best.push(contact),
    }
}

/// The closest points of two segments, if they are within `radius` of each other.
pub(super) fn closest([a, b]: [Point; 2], [c, d]: [Point; 2], radius: f64) -> Option<FractionPair> {
    let at_ends = [
        FractionPair { first: 0.0, second: a.closest_fraction(c, d) },
        FractionPair { first: 1.0, second: b.closest_fraction(c, d) },
        FractionPair { first: c.closest_fraction(a, b), second: 0.0 },
        FractionPair { first: d.closest_fraction(a, b), second: 1.0 },
    ];
    let turn = (b - a).cross(d - c);
    let crossing = FractionPair { first: (c - a).cross(d - c) / turn, second: (c - a).cross(b - a) / turn };
    let crosses = (0.0..=1.0).contains(&crossing.first) && (0.0..=1.0).contains(&crossing.second);
    let gap_squared =
        |fractions: &FractionPair| a.lerp(b, fractions.first).distance_squared(c.lerp(d, fractions.second));
    at_ends
        .into_iter()
        .chain(crosses.then_some(crossing))
        .min_by(|one, other| gap_squared(one).total_cmp(&gap_squared(other)))
        .filter(|fractions| gap_squared(fractions) <= radius * radius)
}

impl StrokePosition {
    pub fn point(self, strokes: &[Stroke]) -> Point {
        strokes[self.stroke][self.segment].lerp(strokes[self.stroke][self.segment + 1], self.fraction)
    }

    fn is_at_vertex(self, strokes: &[Stroke], snap: f64) -> bool {
        let vertices = &strokes[self.stroke][self.segment..self.segment + 2];
        vertices.iter().any(|vertex| vertex.distance(self.point(strokes)) <= snap)
    }

    fn headings(self, strokes: &[Stroke], snap: f64) -> Headings {
        let points = &strokes[self.stroke];
        let count = points.len() - 1;
        let here = self.point(strokes);
        let is_at = |vertex: usize| points[vertex].distance(here) <= snap;
        let heading = |segment: usize| (points[segment % count + 1] - points[segment % count]).unit();
        let before = if !is_at(self.segment) {
            Some(heading(self.segment))
        } else if self.segment > 0 || is_closed(points) {
            Some(heading(self.segment + count - 1))
        } else {
            None
        };
        let after = if !is_at(self.segment + 1) {
            Some(heading(self.segment))
        } else if self.segment + 1 < count || is_closed(points) {
            Some(heading(self.segment + 1))
        } else {
            None
        };
        Headings { before, after }
    }
}

/// Prices a splice between a loop and its host, or returns `None` if none is allowed there.
fn price(
    on_loop: StrokePosition,
    on_host: StrokePosition,
    strokes: &[Stroke],
    context: &RunContext,
) -> Option<LoopContact> {
    let snap = context.tolerances.snap;
    let corner_s = |before: Option<Vector>, after: Option<Vector>| {
        before.zip(after).map_or(0.0, |(before, after)| context.timing.speeds.corner_s(before, after))
    };
    let back = |heading: Option<Vector>| heading.map(|heading| -heading);
    let own = on_loop.headings(strokes, snap);
    let host = on_host.headings(strokes, snap);
    let along_s = corner_s(host.before, own.after) + corner_s(own.before, host.after);
    let against_s = corner_s(host.before, back(own.before)) + corner_s(back(own.after), host.after);
    let opposed = against_s < along_s && !context.options.keep_direction;
    let added_s = if opposed { against_s } else { along_s };
    let cost_s = added_s - corner_s(host.before, host.after) - corner_s(own.before, own.after);

    // A gap is bridged only from the end of a stroke, where the pen stops anyway.
    let at_end = host.before.is_none() || host.after.is_none();
    let meets = on_loop.point(strokes).distance(on_host.point(strokes)) <= snap;
    let at_vertex = || on_loop.is_at_vertex(strokes, snap) || on_host.is_at_vertex(strokes, snap);
    let is_allowed = at_end || (meets && (at_vertex() || cost_s < context.timing.lift_s));
    is_allowed.then_some(LoopContact { on_loop, on_host, cost_s, opposed })
}
