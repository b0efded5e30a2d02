//! Finds where a loop touches other strokes, and prices a splice there by the corners that it would add.
//!
//! Where a loop merely crosses a line, the pen switches between them only if the angle is shallow enough to
//! take at speed. A square crossing stays two clean lines, since stopping there would leave a blot.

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
        let is_done = grid.near(pair[0], pair[1], radius).any(|other| {
            tests += 1;
            if is_enough(&best, tests) {
                return true;
            }
            if !own_segments.contains(&other)
                && filter.passes(pair, SegmentRef { id: ids[other], ends: grid.segments[other] }, strokes)
                && let Some([along_loop, along_host]) = closest(pair, grid.segments[other], radius)
            {
                let on_loop = StrokePosition::new(*id, along_loop);
                let on_host = StrokePosition::new(ids[other], along_host);
                if let Some(contact) = price(on_loop, on_host, strokes, context) {
                    keep_cheapest(contact, &mut best);
                }
            }
            false
        });
        if is_done {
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

/// The closest points of two segments, as a fraction along each, if they are within `radius` of each other.
pub(super) fn closest([a, b]: [Point; 2], [c, d]: [Point; 2], radius: f64) -> Option<[f64; 2]> {
    let at_ends = [
        [0.0, a.closest_fraction(c, d)],
        [1.0, b.closest_fraction(c, d)],
        [c.closest_fraction(a, b), 0.0],
        [d.closest_fraction(a, b), 1.0],
    ];
    let turn = (b - a).cross(d - c);
    let crossing = [(c - a).cross(d - c) / turn, (c - a).cross(b - a) / turn];
    let crosses = (0.0..=1.0).contains(&crossing[0]) && (0.0..=1.0).contains(&crossing[1]);
    let gap_squared = |&[first, second]: &[f64; 2]| a.lerp(b, first).distance_squared(c.lerp(d, second));
    let candidates = at_ends.into_iter().chain(crosses.then_some(crossing));
    let nearest = candidates.min_by(|one, other| gap_squared(one).total_cmp(&gap_squared(other)));
    nearest.filter(|fractions| gap_squared(fractions) <= radius * radius)
}

impl StrokePosition {
    fn new(id: SegmentId, fraction: f64) -> Self {
        Self { stroke: id.stroke as usize, segment: id.segment as usize, fraction }
    }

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
        let is_at_start = points[self.segment].distance(here) <= snap;
        let is_at_finish = points[self.segment + 1].distance(here) <= snap;
        let has_before = !is_at_start || self.segment > 0 || is_closed(points);
        let has_after = !is_at_finish || self.segment + 1 < count || is_closed(points);
        let before = if is_at_start { self.segment + count - 1 } else { self.segment };
        let after = if is_at_finish { self.segment + 1 } else { self.segment };
        let heading = |segment: usize| (points[segment % count + 1] - points[segment % count]).unit();
        Headings { before: has_before.then(|| heading(before)), after: has_after.then(|| heading(after)) }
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
