//! Finds where a loop touches other strokes, and prices a splice there by the corners that it would add.
//!
//! Where a loop merely crosses a line, the pen changes tracks only if the angle is shallow enough to take
//! at speed. A square crossing stays two clean lines, since stopping there would leave a blot.

use std::ops::ControlFlow;

use super::context::Context;
use super::grid::SegmentGrid;
use super::screen::Segment;
use super::segments::Owner;
use super::sieve::Sieve;
use crate::geometry::polyline::is_closed;
use crate::geometry::{Point, Vector};
use crate::plot::Stroke;

/// How many of the strokes that a loop touches are remembered.
const MOST_CONTACTS: usize = 12;
/// A loop looks at this many nearby segments, and `LOOKS_PER_POINT` more for each of its points. Stopping there
/// keeps the search linear in a dense drawing, and costs at most a lift.
const LOOKS_PER_LOOP: usize = 3000;
const LOOKS_PER_POINT: usize = 30;
/// A loop that has this many contacts gets no more looks for its points.
const SOME_CONTACTS: usize = 2;
/// A loop that has all the contacts it can remember looks at only this many.
const LOOKS_WHEN_FULL: usize = 300;

/// A point on a stroke.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub stroke: usize,
    pub segment: usize,
    /// How far along the segment it is, from 0 to 1.
    pub share: f64,
}

/// Where a loop could be spliced into another stroke, its *host*.
#[derive(Clone, Copy)]
pub(super) struct Contact {
    pub on_loop: Place,
    pub on_host: Place,
    pub cost_s: f64,
    /// Whether the corners are gentler with one of the two strokes reversed.
    pub opposed: bool,
}

/// The directions into and out of a place. Past the end of an open stroke there is none.
struct Headings {
    before: Option<Vector>,
    after: Option<Vector>,
}

/// How far along each of two segments a pair of points lies, from 0 to 1.
#[derive(Clone, Copy)]
pub(super) struct Shares {
    first: f64,
    second: f64,
}

/// The cheapest contact with each of the strokes that the loop `own` touches. The `grid` holds the segments of
/// `owners`, which are in order.
pub(super) fn contacts(
    own: usize,
    strokes: &[Stroke],
    grid: &SegmentGrid,
    owners: &[Owner],
    sieve: &Sieve,
    context: &Context,
) -> Vec<Contact> {
    let reach = context.tolerances.bridge;
    let most_looks = LOOKS_PER_LOOP + LOOKS_PER_POINT * strokes[own].len();
    let is_enough = |best: &[Contact], looks: usize| match best.len() {
        MOST_CONTACTS => looks > LOOKS_WHEN_FULL,
        SOME_CONTACTS.. => looks > LOOKS_PER_LOOP,
        _ => looks > most_looks,
    };
    let first_own = owners.partition_point(|owner| (owner.stroke as usize) < own);
    let own_segments = first_own..owners.partition_point(|owner| owner.stroke as usize <= own);
    let mut best = Vec::new();
    let mut looks = 0;
    for (owner, &pair) in owners[own_segments.clone()].iter().zip(&grid.segments[own_segments.clone()]) {
        let search = grid.search(pair[0], pair[1], reach, |other| {
            looks += 1;
            if is_enough(&best, looks) {
                return ControlFlow::Break(());
            }
            if !own_segments.contains(&other)
                && sieve.passes(pair, Segment { owner: owners[other], ends: grid.segments[other] }, strokes)
                && let Some(shares) = closest(pair, grid.segments[other], reach)
            {
                let host = owners[other];
                let on_loop = Place { stroke: own, segment: owner.segment as usize, share: shares.first };
                let on_host = Place {
                    stroke: host.stroke as usize,
                    segment: host.segment as usize,
                    share: shares.second,
                };
                if let Some(contact) = price(on_loop, on_host, strokes, context) {
                    remember(contact, &mut best);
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
fn remember(contact: Contact, best: &mut Vec<Contact>) {
    let mut rival = best.iter().position(|known| known.on_host.stroke == contact.on_host.stroke);
    if rival.is_none() && best.len() == MOST_CONTACTS {
        rival = (0..best.len()).max_by(|&a, &b| best[a].cost_s.total_cmp(&best[b].cost_s));
    }
    match rival {
        Some(rival) if contact.cost_s < best[rival].cost_s => best[rival] = contact,
        Some(_) => {}
        None => best.push(contact),
    }
}

/// Where two segments come closest, if that is within `reach`.
pub(super) fn closest([a, b]: [Point; 2], [c, d]: [Point; 2], reach: f64) -> Option<Shares> {
    let at_ends = [
        Shares { first: 0.0, second: a.share_along(c, d) },
        Shares { first: 1.0, second: b.share_along(c, d) },
        Shares { first: c.share_along(a, b), second: 0.0 },
        Shares { first: d.share_along(a, b), second: 1.0 },
    ];
    let turn = (b - a).cross(d - c);
    let crossing = Shares { first: (c - a).cross(d - c) / turn, second: (c - a).cross(b - a) / turn };
    let crosses = (0.0..=1.0).contains(&crossing.first) && (0.0..=1.0).contains(&crossing.second);
    let gap_squared = |shares: &Shares| a.lerp(b, shares.first).distance_squared(c.lerp(d, shares.second));
    at_ends
        .into_iter()
        .chain(crosses.then_some(crossing))
        .min_by(|one, other| gap_squared(one).total_cmp(&gap_squared(other)))
        .filter(|shares| gap_squared(shares) <= reach * reach)
}

impl Place {
    pub fn point(self, strokes: &[Stroke]) -> Point {
        strokes[self.stroke][self.segment].lerp(strokes[self.stroke][self.segment + 1], self.share)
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

/// The contact between a loop and its host, unless it is no place for a splice.
fn price(on_loop: Place, on_host: Place, strokes: &[Stroke], context: &Context) -> Option<Contact> {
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
    is_allowed.then_some(Contact { on_loop, on_host, cost_s, opposed })
}
