//! An R-tree of *rails*, which are wide segments, for finding where other lines run along them.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::cut::SegmentSpan;
use super::point::Point;
use super::rect::Rect;

/// The sine of the widest angle at which two lines still run along each other: 15°.
const WIDEST_SINE: f64 = 0.26;
/// Segments are indexed and queried in pieces this long, since a long diagonal has a loose bounding box.
const PIECE_MM: f64 = 10.0;
const MAX_PIECES: f64 = 64.0;

#[derive(Clone, Copy)]
pub(crate) struct Rail {
    pub from: Point,
    pub to: Point,
    /// Half the rail's width.
    pub reach_mm: f64,
    /// The paint order of the mark that the rail belongs to.
    pub order: usize,
}

pub(crate) struct WideSegmentIndex(RTree<GeomWithData<Rectangle<[f64; 2]>, Rail>>);

pub(crate) fn envelope(bounds: Rect) -> AABB<[f64; 2]> {
    AABB::from_corners([bounds.min.x, bounds.min.y], [bounds.max.x, bounds.max.y])
}

fn pieces(from: Point, to: Point) -> impl Iterator<Item = [Point; 2]> {
    let count = (from.distance(to) / PIECE_MM).ceil().min(MAX_PIECES);
    (0..count as u32).map(move |index| [index, index + 1].map(|end| from.lerp(to, f64::from(end) / count)))
}

impl WideSegmentIndex {
    pub fn new(rails: impl Iterator<Item = Rail>) -> Self {
        let entries = rails.flat_map(|rail| {
            pieces(rail.from, rail.to).map(move |ends @ [from, to]| {
                let bounds = envelope(Rect::around(&ends).grown(rail.reach_mm));
                GeomWithData::new(bounds.into(), Rail { from, to, ..rail })
            })
        });
        Self(RTree::bulk_load(entries.collect()))
    }

    /// The rails whose edges may come within `gap_mm` of a segment. Some may be returned twice.
    pub fn near(&self, from: Point, to: Point, gap_mm: f64) -> impl Iterator<Item = &Rail> {
        let near = move |ends: [Point; 2]| {
            self.0.locate_in_envelope_intersecting(envelope(Rect::around(&ends).grown(gap_mm)))
        };
        pieces(from, to).flat_map(near).map(|entry| &entry.data)
    }

    /// Snaps `point` to the nearest of the rails whose bounding boxes are within `gap_mm`, if there are any.
    pub fn nearest(&self, point: Point, gap_mm: f64) -> Point {
        let near = self.0.locate_in_envelope_intersecting(envelope(Rect::around([&point]).grown(gap_mm)));
        let closest = near
            .map(|entry| entry.data)
            .map(|Rail { from, to, .. }| from.lerp(to, point.closest_fraction(from, to)));
        closest.min_by(|a, b| a.distance(point).total_cmp(&b.distance(point))).unwrap_or(point)
    }
}

impl Rail {
    /// The span of a segment that runs along the rail, within `gap_mm` of its centre line and of its ends.
    pub fn span_along(&self, from: Point, to: Point, gap_mm: f64) -> Option<SegmentSpan> {
        let along = (self.to - self.from).unit();
        if along.cross((to - from).unit()).abs() > WIDEST_SINE {
            return None;
        }
        let [start, end] = [from, to].map(|point| point - self.from);
        let beside = within(along.cross(start), along.cross(end), -gap_mm, gap_mm);
        let between = within(along.dot(start), along.dot(end), -gap_mm, self.from.distance(self.to) + gap_mm);
        let span = SegmentSpan { start: beside.start.max(between.start), end: beside.end.min(between.end) };
        (span.start < span.end).then_some(span)
    }
}

/// The span over which a value that goes linearly from `first` to `last` lies between `low` and `high`.
fn within(first: f64, last: f64, low: f64, high: f64) -> SegmentSpan {
    if first == last {
        let empty = SegmentSpan { start: 1.0, end: 0.0 };
        return if (low..=high).contains(&first) { SegmentSpan::WHOLE } else { empty };
    }
    let [a, b] = [low, high].map(|bound| (bound - first) / (last - first));
    SegmentSpan { start: a.min(b).max(0.0), end: a.max(b).min(1.0) }
}
