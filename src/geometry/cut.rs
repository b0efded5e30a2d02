//! What is left of a polyline once spans of its segments are taken out.

use super::point::{Point, Vector};

/// Ink this close to a boundary lies on it.
const ON_BOUNDARY_MM: f64 = 2e-4;
/// A cut piece that is no longer than this is dropped. Rounding leaves such specks where two regions abut.
const SPECK_MM: f64 = 5.0 * ON_BOUNDARY_MM;
/// A dot has no sides, so it is probed along this slanted unit vector, which leaves both level and upright edges.
const ACROSS_A_DOT: Vector = Vector::new(0.6, 0.8);

/// A part of a segment, in shares of its length.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Span {
    pub start: f64,
    pub end: f64,
}

impl Span {
    pub const WHOLE: Self = Self { start: 0.0, end: 1.0 };
    const AT_END: Self = Self { start: 1.0, end: 1.0 };

    pub fn middle(self) -> f64 {
        (self.start + self.end) / 2.0
    }
}

/// A step that leaves a segment sideways, by just enough to be off any boundary that it lies on.
fn across(from: Point, to: Point) -> Vector {
    let direction = if from == to { ACROSS_A_DOT } else { (to - from).unit().perpendicular() };
    direction * ON_BOUNDARY_MM
}

/// Whether a span that crosses no boundary lies among the points that are `lost`, and not on their boundary.
pub(crate) fn is_lost(from: Point, to: Point, span: Span, mut lost: impl FnMut(Point) -> bool) -> bool {
    let across = across(from, to);
    let middle = from.lerp(to, span.middle());
    lost(middle + across) && lost(middle - across)
}

/// The share of the way along a segment at which a `corner` of a boundary lies on it. Rounding may have kept its sides
/// from crossing, but the segment may still join or leave the boundary there.
pub(crate) fn touch(from: Point, to: Point, corner: Point) -> Option<f64> {
    let step = to - from;
    let aside = step.cross(corner - from);
    if aside * aside > ON_BOUNDARY_MM * ON_BOUNDARY_MM * step.length_squared() {
        return None;
    }
    Some((corner - from).dot(step) / step.length_squared()).filter(|&share| share > 0.0 && share < 1.0)
}

/// The share of the way along a segment at which the side from `a` to `b` meets it, between its ends.
pub(crate) fn crossing(from: Point, to: Point, a: Point, b: Point) -> Option<f64> {
    let step = to - from;
    let side_a = step.cross(a - from);
    let side_b = step.cross(b - from);
    if side_a * side_b > 0.0 || side_a == side_b {
        return None;
    }
    let share = (a.lerp(b, side_a / (side_a - side_b)) - from).dot(step) / step.length_squared();
    (share > 0.0 && share < 1.0).then_some(share)
}

/// The spans into which `cuts` part a segment.
pub(crate) fn spans(cuts: &mut Vec<f64>) -> impl Iterator<Item = Span> {
    cuts.extend([0.0, 1.0]);
    cuts.sort_unstable_by(f64::total_cmp);
    cuts.dedup();
    cuts.windows(2).map(|pair| Span { start: pair[0], end: pair[1] })
}

/// What is left of a line when `find_lost` has added the lost spans of each segment to its list.
pub(crate) fn without(
    points: &[Point],
    mut find_lost: impl FnMut(Point, Point, &mut Vec<Span>),
) -> Vec<Vec<Point>> {
    let mut pieces = Vec::new();
    let mut lost = Vec::new();
    for pair in points.windows(2) {
        lost.clear();
        find_lost(pair[0], pair[1], &mut lost);
        push_kept(pair[0], pair[1], &mut lost, &mut pieces);
    }
    joined_at_seam(pieces)
}

/// The parts of a line whose spans `find_kept` adds to its list.
pub(crate) fn only(
    points: &[Point],
    mut find_kept: impl FnMut(Point, Point, &mut Vec<Span>),
) -> Vec<Vec<Point>> {
    let mut kept = Vec::new();
    without(points, |from, to, lost| {
        kept.clear();
        find_kept(from, to, &mut kept);
        lost.extend(gaps(&mut kept));
    })
}

/// The spans of a segment that none of `spans` covers.
fn gaps(spans: &mut [Span]) -> impl Iterator<Item = Span> {
    spans.sort_unstable_by(|a, b| a.start.total_cmp(&b.start));
    let mut reached = 0.0;
    spans.iter().chain(&[Span::AT_END]).filter_map(move |span| {
        let gap = Span { start: reached, end: span.start };
        reached = span.end.max(reached);
        (gap.start < gap.end).then_some(gap)
    })
}

/// Adds to `pieces` what the `lost` spans leave of a segment, carrying on the last piece where they meet.
pub(super) fn push_kept(from: Point, to: Point, lost: &mut [Span], pieces: &mut Vec<Vec<Point>>) {
    let at = |share: f64| if share == 1.0 { to } else { from.lerp(to, share) };
    let is_whole = lost.is_empty();
    for Span { start, end } in gaps(lost) {
        if is_whole || at(start).distance(at(end)) > SPECK_MM {
            match pieces.last_mut() {
                Some(piece) if piece.last() == Some(&at(start)) => piece.push(at(end)),
                _ => pieces.push(vec![at(start), at(end)]),
            }
        }
    }
}

/// A closed line stays whole across its seam.
pub(super) fn joined_at_seam(mut pieces: Vec<Vec<Point>>) -> Vec<Vec<Point>> {
    if pieces.len() > 1 && pieces[0].first() == pieces[pieces.len() - 1].last() {
        let head = pieces.remove(0);
        let tail = pieces.len() - 1;
        pieces[tail].extend(&head[1..]);
    }
    pieces
}
