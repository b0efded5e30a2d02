//! Splices closed loops into the strokes that they touch, which saves a lift for each.
//!
//! Where a loop merely crosses a line, the pen changes tracks only if the angle is shallow enough to take
//! at speed. A square crossing stays two clean lines, since stopping there would leave a blot.
//!
//! Each contact is priced by the corners that it would add, and Kruskal's algorithm takes the cheapest that
//! leave at most one open stroke in a group. With the strokes as linked lists, a splice swaps two links.

use rayon::prelude::*;

use super::Brief;
use super::segments::SegmentGrid;
use crate::error::Result;
use crate::geometry::polyline::is_closed;
use crate::geometry::{Point, Vector};
use crate::plot::Stroke;

/// How many of the strokes that a loop touches are remembered.
const MOST_CONTACTS: usize = 12;

/// A point on a stroke.
#[derive(Clone, Copy)]
struct Place {
    stroke: usize,
    segment: usize,
    share: f64,
}

#[derive(Clone, Copy)]
struct Contact {
    places: [Place; 2],
    cost_s: f64,
    /// Whether the corners are gentler with one of the two strokes reversed.
    opposed: bool,
}

pub(super) fn loops_in(mut strokes: Vec<Stroke>, brief: &Brief) -> Result<Vec<Stroke>> {
    let loops: Vec<usize> = (0..strokes.len()).filter(|&i| is_closed(&strokes[i])).collect();
    if loops.is_empty() || strokes.len() == 1 {
        return Ok(strokes);
    }
    let (grid, owners) = SegmentGrid::of(&strokes);
    let found = loops
        .par_iter()
        .map(|&i| brief.progress.advance(0).map(|()| contacts(i, &strokes, &grid, &owners, brief)));
    let mut found = found.collect::<Result<Vec<_>>>()?.concat();
    found.sort_by(|a, b| a.cost_s.total_cmp(&b.cost_s));

    let mut groups = Groups::new(&strokes);
    found.retain(|contact| groups.unite(contact));
    let reversed: Vec<bool> = (0..strokes.len()).map(|i| groups.root(i).1).collect();
    for place in
        found.iter_mut().flat_map(|contact| &mut contact.places).filter(|place| reversed[place.stroke])
    {
        (place.segment, place.share) = (strokes[place.stroke].len() - 2 - place.segment, 1.0 - place.share);
    }
    strokes
        .iter_mut()
        .zip(reversed)
        .filter(|(_, reversed)| *reversed)
        .for_each(|(stroke, _)| stroke.reverse());
    Ok(relink(strokes, &found, brief.budget.snap))
}

/// The cheapest contact with each of the strokes that the loop `own` touches.
fn contacts(
    own: usize,
    strokes: &[Stroke],
    grid: &SegmentGrid,
    owners: &[(u32, u32)],
    brief: &Brief,
) -> Vec<Contact> {
    let (mut best, mut offers) = (Vec::<Contact>::new(), 0);
    // In a thicket the search is cut short, which keeps it linear and costs at most a lift.
    let is_enough = |best: &[Contact], offers: usize| {
        offers > if best.len() == MOST_CONTACTS { 300 } else { 3000 + 30 * strokes[own].len() }
    };
    for (segment, pair) in strokes[own].windows(2).enumerate() {
        grid.near(pair[0], pair[1], brief.budget.bridge, |other| {
            let (stroke, other_segment) = (owners[other].0 as usize, owners[other].1 as usize);
            offers += 1;
            if stroke == own || is_enough(&best, offers) {
                return;
            }
            let Some([share, other_share]) =
                closest([pair[0], pair[1]], grid.segments[other], brief.budget.bridge)
            else {
                return;
            };
            let places = [
                Place { stroke: own, segment, share },
                Place { stroke, segment: other_segment, share: other_share },
            ];
            let Some(contact) = price(places, strokes, brief) else { return };
            let same = best.iter().position(|known| known.places[1].stroke == stroke);
            let dearest = || (0..best.len()).max_by(|&a, &b| best[a].cost_s.total_cmp(&best[b].cost_s));
            match same.or_else(|| dearest().filter(|_| best.len() == MOST_CONTACTS)) {
                Some(i) if contact.cost_s < best[i].cost_s => best[i] = contact,
                Some(_) => {}
                None => best.push(contact),
            }
        });
        if is_enough(&best, offers) {
            break;
        }
    }
    best
}

/// Where along each of two segments they come closest, if that is within `reach`.
fn closest([a, b]: [Point; 2], [c, d]: [Point; 2], reach: f64) -> Option<[f64; 2]> {
    let apart = |a: f64, b: f64, c: f64, d: f64| a.min(b) > c.max(d) + reach || c.min(d) > a.max(b) + reach;
    if apart(a.x, b.x, c.x, d.x) || apart(a.y, b.y, c.y, d.y) {
        return None;
    }
    let turn = (b - a).cross(d - c);
    let crossing = [(c - a).cross(d - c) / turn, (c - a).cross(b - a) / turn];
    let ends = [
        [0.0, a.share_along(c, d)],
        [1.0, b.share_along(c, d)],
        [c.share_along(a, b), 0.0],
        [d.share_along(a, b), 1.0],
    ];
    let gap = |shares: &[f64; 2]| a.lerp(b, shares[0]).distance_squared(c.lerp(d, shares[1]));
    let candidates =
        ends.into_iter().chain(crossing.iter().all(|share| (0.0..=1.0).contains(share)).then_some(crossing));
    candidates
        .min_by(|one, other| gap(one).total_cmp(&gap(other)))
        .filter(|shares| gap(shares) <= reach * reach)
}

impl Place {
    fn point(self, strokes: &[Stroke]) -> Point {
        strokes[self.stroke][self.segment].lerp(strokes[self.stroke][self.segment + 1], self.share)
    }

    /// The headings into and out of it. Past the end of an open stroke there is none.
    fn headings(self, strokes: &[Stroke], snap: f64) -> [Option<Vector>; 2] {
        let (points, here) = (&strokes[self.stroke], self.point(strokes));
        let count = points.len() - 1;
        let heading = |segment: usize| (points[segment % count + 1] - points[segment % count]).unit();
        let step = |segment: usize, exists: bool| (exists || is_closed(points)).then(|| heading(segment));
        let is_at = |vertex: usize| points[vertex].distance(here) <= snap;
        [
            if is_at(self.segment) {
                step(self.segment + count - 1, self.segment > 0)
            } else {
                step(self.segment, true)
            },
            if is_at(self.segment + 1) {
                step(self.segment + 1, self.segment + 1 < count)
            } else {
                step(self.segment, true)
            },
        ]
    }
}

/// The contact between a loop and its host, unless it is no place for a splice.
fn price(places: [Place; 2], strokes: &[Stroke], brief: &Brief) -> Option<Contact> {
    let corner = |before: Option<Vector>, after: Option<Vector>| {
        before.zip(after).map_or(0.0, |(a, b)| brief.timing.corner_s(a, b))
    };
    let [[loop_in, loop_out], [host_in, host_out]] =
        places.map(|place| place.headings(strokes, brief.budget.snap));
    let back = |heading: Option<Vector>| heading.map(|heading| -heading);
    let along = corner(host_in, loop_out) + corner(loop_in, host_out);
    let against = corner(host_in, back(loop_in)) + corner(back(loop_out), host_out);
    let opposed = against < along && !brief.options.keep_direction;
    let cost_s =
        if opposed { against } else { along } - corner(host_in, host_out) - corner(loop_in, loop_out);

    let is_vertex = |place: &Place| {
        let ends = &strokes[place.stroke][place.segment..place.segment + 2];
        ends.iter().any(|end| end.distance(place.point(strokes)) <= brief.budget.snap)
    };
    let meets = places[0].point(strokes).distance(places[1].point(strokes)) <= brief.budget.snap;
    // A gap is bridged only from the end of a stroke, where the pen stops anyway.
    let is_end = host_in.is_none() || host_out.is_none();
    let is_apt = is_end || (meets && (places.iter().any(is_vertex) || cost_s < brief.timing.lift_s));
    is_apt.then_some(Contact { places, cost_s, opposed })
}

/// Union-find over strokes, which also tracks whether each is reversed against its parent.
struct Groups {
    parents: Vec<(usize, bool)>,
    has_open: Vec<bool>,
}

impl Groups {
    fn new(strokes: &[Stroke]) -> Self {
        let parents = (0..strokes.len()).map(|i| (i, false)).collect();
        Self { parents, has_open: strokes.iter().map(|stroke| !is_closed(stroke)).collect() }
    }

    fn root(&mut self, mut stroke: usize) -> (usize, bool) {
        let mut reversed = false;
        while self.parents[stroke].0 != stroke {
            let (parent, flip) = self.parents[stroke];
            self.parents[stroke] = (self.parents[parent].0, flip ^ self.parents[parent].1);
            reversed ^= self.parents[stroke].1;
            stroke = self.parents[stroke].0;
        }
        (stroke, reversed)
    }

    fn unite(&mut self, contact: &Contact) -> bool {
        let [(a, a_reversed), (b, b_reversed)] = contact.places.map(|place| self.root(place.stroke));
        if a == b || (self.has_open[a] && self.has_open[b]) {
            return false;
        }
        self.parents[a] = (b, a_reversed ^ b_reversed ^ contact.opposed);
        self.has_open[b] |= self.has_open[a];
        true
    }
}

/// Makes the splices. Each place becomes two linked nodes, so a bridge is drawn both ways and nothing bends.
fn relink(strokes: Vec<Stroke>, contacts: &[Contact], snap: f64) -> Vec<Stroke> {
    let mut cuts: Vec<(Place, usize)> = contacts.iter().flat_map(|contact| contact.places).zip(0..).collect();
    cuts.sort_by(|(a, _), (b, _)| {
        (a.stroke, a.segment).cmp(&(b.stroke, b.segment)).then(a.share.total_cmp(&b.share))
    });
    let (mut nodes, mut next, mut cut_nodes) = (Vec::new(), Vec::<Option<usize>>::new(), vec![0; cuts.len()]);
    let (mut starts, mut untouched) = (Vec::new(), vec![true; strokes.len()]);
    for own in cuts.chunk_by(|a, b| a.0.stroke == b.0.stroke) {
        let (stroke, first, mut own) = (own[0].0.stroke, nodes.len(), own.iter().peekable());
        for (segment, &point) in strokes[stroke].iter().enumerate() {
            nodes.push(point);
            while let Some((place, cut)) = own.next_if(|(place, _)| place.segment == segment) {
                cut_nodes[*cut] = nodes.len();
                nodes.extend([place.point(&strokes); 2]);
            }
        }
        let closed = is_closed(&strokes[stroke]);
        next.extend((first + 1..nodes.len()).map(Some).chain([closed.then_some(first)]));
        starts.push((closed, first));
        untouched[stroke] = false;
    }
    cut_nodes.chunks_exact(2).for_each(|pair| next.swap(pair[0], pair[1]));

    // Open strokes first, since they must be walked from their start.
    starts.sort_unstable();
    let mut walked = vec![false; nodes.len()];
    let spliced = starts.into_iter().filter_map(|(closed, start)| {
        let unwalked = std::iter::successors(Some(start), |&node| next[node]);
        let mut stroke: Stroke = unwalked
            .take_while(|&node| !std::mem::replace(&mut walked[node], true))
            .map(|node| nodes[node])
            .collect();
        let last = if closed { *stroke.first()? } else { *stroke.last()? };
        stroke.dedup_by(|a, b| a.distance(*b) <= snap);
        stroke.truncate((stroke.len() - 1).max(1));
        stroke.push(last);
        Some(stroke)
    });
    strokes
        .into_iter()
        .zip(untouched)
        .filter_map(|(stroke, untouched)| untouched.then_some(stroke))
        .chain(spliced)
        .collect()
}
