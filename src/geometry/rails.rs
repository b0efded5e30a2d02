//! Lines that others may run along. A line that only crosses one does not.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::cut::Span;
use super::point::Point;
use super::rect::Rect;

/// The sine of the widest angle at which two lines still run along each other: 15°.
const WIDEST_SINE: f64 = 0.26;
/// A segment is filed, and searched for, in pieces of about this length, since the bounds of a long slanting one hold
/// far too much.
const PIECE_MM: f64 = 10.0;
const MOST_PIECES: f64 = 64.0;

#[derive(Clone, Copy)]
pub(crate) struct Rail {
    pub from: Point,
    pub to: Point,
    /// Half its width.
    pub reach_mm: f64,
    /// The place in paint order of what it is part of.
    pub order: usize,
}

pub(crate) struct Rails(RTree<GeomWithData<Rectangle<[f64; 2]>, Rail>>);

pub(crate) fn envelope(bounds: Rect) -> AABB<[f64; 2]> {
    AABB::from_corners([bounds.min.x, bounds.min.y], [bounds.max.x, bounds.max.y])
}

fn pieces(from: Point, to: Point) -> impl Iterator<Item = [Point; 2]> {
    let count = (from.distance(to) / PIECE_MM).ceil().min(MOST_PIECES);
    (0..count as u32).map(move |nth| [nth, nth + 1].map(|end| from.lerp(to, f64::from(end) / count)))
}

impl Rails {
    pub fn new(rails: impl Iterator<Item = Rail>) -> Self {
        let entries = rails.flat_map(|rail| {
            pieces(rail.from, rail.to).map(move |ends @ [from, to]| {
                GeomWithData::new(
                    envelope(Rect::around(&ends).grown(rail.reach_mm)).into(),
                    Rail { from, to, ..rail },
                )
            })
        });
        Self(RTree::bulk_load(entries.collect()))
    }

    /// Those that may come within `gap_mm` of a segment, their widths counted. Some may be given twice.
    pub fn near(&self, from: Point, to: Point, gap_mm: f64) -> impl Iterator<Item = &Rail> {
        let near = move |ends: [Point; 2]| {
            self.0.locate_in_envelope_intersecting(envelope(Rect::around(&ends).grown(gap_mm)))
        };
        pieces(from, to).flat_map(near).map(|entry| &entry.data)
    }

    /// The nearest point on any that is within `gap_mm`, or else `point` itself.
    pub fn nearest(&self, point: Point, gap_mm: f64) -> Point {
        let near = self.0.locate_in_envelope_intersecting(envelope(Rect::around([&point]).grown(gap_mm)));
        let feet = near
            .map(|entry| entry.data)
            .map(|Rail { from, to, .. }| from.lerp(to, point.share_along(from, to)));
        feet.min_by(|a, b| a.distance(point).total_cmp(&b.distance(point))).unwrap_or(point)
    }
}

impl Rail {
    /// The span of a segment that runs along it, no further than `gap_mm` from its middle or beyond its ends.
    pub fn span_along(&self, from: Point, to: Point, gap_mm: f64) -> Option<Span> {
        let along = (self.to - self.from).unit();
        if along.cross((to - from).unit()).abs() > WIDEST_SINE {
            return None;
        }
        let [start, end] = [from, to].map(|point| point - self.from);
        let beside = within(along.cross(start), along.cross(end), -gap_mm, gap_mm);
        let between = within(along.dot(start), along.dot(end), -gap_mm, self.from.distance(self.to) + gap_mm);
        let span = Span { start: beside.start.max(between.start), end: beside.end.min(between.end) };
        (span.start < span.end).then_some(span)
    }
}

/// The span in which a value that changes evenly from `first` to `last` is between `low` and `high`.
fn within(first: f64, last: f64, low: f64, high: f64) -> Span {
    if first == last {
        return if (low..=high).contains(&first) { Span::WHOLE } else { Span { start: 1.0, end: 0.0 } };
    }
    let [a, b] = [low, high].map(|bound| (bound - first) / (last - first));
    Span { start: a.min(b).max(0.0), end: a.max(b).min(1.0) }
}
