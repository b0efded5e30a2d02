//! Removes spans from the segments of a polyline, and collects the pieces that remain.

use super::point::{Point, Vector};

/// Ink this close to a boundary lies on it.
const ON_BOUNDARY_MM: f64 = 2e-4;
/// A cut piece that is no longer than this is dropped. Rounding leaves such specks where two regions abut.
const SPECK_MM: f64 = 5.0 * ON_BOUNDARY_MM;
/// A dot has no normal, so it is probed along this diagonal, which leaves both horizontal and vertical edges.
const DOT_NORMAL: Vector = Vector::new(0.6, 0.8);

/// An interval of a segment, in fractions of its length.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct SegmentSpan {
    pub start: f64,
    pub end: f64,
}

impl SegmentSpan {
    pub const WHOLE: Self = Self { start: 0.0, end: 1.0 };
    const AT_END: Self = Self { start: 1.0, end: 1.0 };

    pub fn middle(self) -> f64 {
        (self.start + self.end) / 2.0
    }
}

/// An offset along a segment's normal, just long enough to leave any boundary that the segment lies on.
fn normal_offset(from: Point, to: Point) -> Vector {
    let direction = if from == to { DOT_NORMAL } else { (to - from).unit().perpendicular() };
    direction * ON_BOUNDARY_MM
}

/// Whether a span that crosses no boundary lies strictly within the area that `removed` tests for.
pub(crate) fn is_removed(
    from: Point,
    to: Point,
    span: SegmentSpan,
    mut removed: impl FnMut(Point) -> bool,
) -> bool {
    let normal_offset = normal_offset(from, to);
    let middle = from.lerp(to, span.middle());
    removed(middle + normal_offset) && removed(middle - normal_offset)
}

/// The fraction along a segment at which a boundary's `corner` touches it. Rounding may hide the crossing
/// with the corner's edges, but the segment may still join or leave the boundary there.
pub(crate) fn touch_fraction(from: Point, to: Point, corner: Point) -> Option<f64> {
    let step = to - from;
    let cross = step.cross(corner - from);
    if cross * cross > ON_BOUNDARY_MM * ON_BOUNDARY_MM * step.length_squared() {
        return None;
    }
    Some((corner - from).dot(step) / step.length_squared())
        .filter(|&fraction| fraction > 0.0 && fraction < 1.0)
}

/// The fraction along a segment, strictly between 0 and 1, at which the edge from `a` to `b` meets it.
pub(crate) fn crossing(from: Point, to: Point, a: Point, b: Point) -> Option<f64> {
    let step = to - from;
    let side_a = step.cross(a - from);
    let side_b = step.cross(b - from);
    if side_a * side_b > 0.0 || side_a == side_b {
        return None;
    }
    let fraction = (a.lerp(b, side_a / (side_a - side_b)) - from).dot(step) / step.length_squared();
    (fraction > 0.0 && fraction < 1.0).then_some(fraction)
}

/// Splits a segment into spans at the fractions in `cuts`.
pub(crate) fn spans(cuts: &mut Vec<f64>) -> impl Iterator<Item = SegmentSpan> {
    cuts.extend([0.0, 1.0]);
    cuts.sort_unstable_by(f64::total_cmp);
    cuts.dedup();
    cuts.windows(2).map(|pair| SegmentSpan { start: pair[0], end: pair[1] })
}

/// The pieces of a line that remain after removing the spans that `find_removed` appends for each segment.
pub(crate) fn remove_spans(
    points: &[Point],
    mut find_removed: impl FnMut(Point, Point, &mut Vec<SegmentSpan>),
) -> Vec<Vec<Point>> {
    let mut pieces = Vec::new();
    let mut removed = Vec::new();
    for pair in points.windows(2) {
        removed.clear();
        find_removed(pair[0], pair[1], &mut removed);
        push_kept(pair[0], pair[1], &mut removed, &mut pieces);
    }
    join_at_seam(pieces)
}

/// The pieces of a line made of the spans that `find_kept` appends for each segment.
pub(crate) fn keep_spans(
    points: &[Point],
    mut find_kept: impl FnMut(Point, Point, &mut Vec<SegmentSpan>),
) -> Vec<Vec<Point>> {
    let mut kept = Vec::new();
    remove_spans(points, |from, to, removed| {
        kept.clear();
        find_kept(from, to, &mut kept);
        removed.extend(gaps(&mut kept));
    })
}

/// The spans of a segment that none of `spans` covers.
fn gaps(spans: &mut [SegmentSpan]) -> impl Iterator<Item = SegmentSpan> {
    spans.sort_unstable_by(|a, b| a.start.total_cmp(&b.start));
    let mut reached = 0.0;
    spans.iter().chain(&[SegmentSpan::AT_END]).filter_map(move |span| {
        let gap = SegmentSpan { start: reached, end: span.start };
        reached = span.end.max(reached);
        (gap.start < gap.end).then_some(gap)
    })
}

/// Appends a segment minus its `removed` spans to `pieces`, extending the last piece where they meet.
pub(super) fn push_kept(from: Point, to: Point, removed: &mut [SegmentSpan], pieces: &mut Vec<Vec<Point>>) {
    let at = |fraction: f64| if fraction == 1.0 { to } else { from.lerp(to, fraction) };
    let is_whole = removed.is_empty();
    for SegmentSpan { start, end } in gaps(removed) {
        if is_whole || at(start).distance(at(end)) > SPECK_MM {
            match pieces.last_mut() {
                Some(piece) if piece.last() == Some(&at(start)) => piece.push(at(end)),
                _ => pieces.push(vec![at(start), at(end)]),
            }
        }
    }
}

/// Joins the first and last pieces if they meet, so that a closed line stays whole across its seam.
pub(super) fn join_at_seam(mut pieces: Vec<Vec<Point>>) -> Vec<Vec<Point>> {
    if pieces.len() > 1 && pieces[0].first() == pieces[pieces.len() - 1].last() {
        let head = pieces.remove(0);
        let tail = pieces.len() - 1;
        pieces[tail].extend(&head[1..]);
    }
    pieces
}
