//! Fill rules, point-in-polygon tests, and clipping polylines to polygons.
//!
//! Edges are bucketed into horizontal bands, so a query tests only those near its y. A segment is split at
//! every crossing and each piece is classified by its midpoint, which needs no special cases at vertices.

use std::ops::Range;

use super::cut::{self, SegmentSpan};
use super::point::Point;
use super::polyline::sides;
use super::rect::Rect;

/// There is at most one band for this many edges.
const MIN_EDGES_PER_BAND: f64 = 8.0;
/// `clip` looks up regions for this many segments of a line at a time.
const CHUNK_SEGMENTS: usize = 16;

/// The rule that decides which points a set of rings encloses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FillRule {
    /// The points whose winding number is not zero.
    #[default]
    NonZero,
    /// The points inside an odd number of rings.
    EvenOdd,
}

impl FillRule {
    pub(crate) fn fills(self, winding: i32) -> bool {
        match self {
            Self::NonZero => winding != 0,
            Self::EvenOdd => winding % 2 != 0,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Region {
    pub bounds: Rect,
    rule: FillRule,
    /// The edges that overlap each band, from the top.
    bands: Vec<Vec<(Point, Point)>>,
    bands_per_mm: f64,
}

/// Which part of a polyline to keep. Ink on the boundary is kept either way.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Keep {
    Inside,
    Outside,
}

impl Region {
    pub fn new(rings: &[Vec<Point>], rule: FillRule) -> Self {
        let bounds = Rect::around(rings.iter().flatten());
        let all = || rings.iter().flat_map(|ring| sides(ring));
        // A tall edge is stored in many bands, so a shape with many of them gets fewer bands.
        let crossings = all().map(|(a, b)| (a.y - b.y).abs()).sum::<f64>() / bounds.height();
        let count = ((all().count() as f64 / (2.0 * crossings).max(MIN_EDGES_PER_BAND)) as usize).max(1);
        let mut region = Self {
            bounds,
            rule,
            bands: vec![Vec::new(); count],
            bands_per_mm: count as f64 / bounds.height(),
        };
        for (a, b) in all() {
            let range = region.bands_between(a.y, b.y);
            region.bands[range].iter_mut().for_each(|band| band.push((a, b)));
        }
        region
    }

    fn bands_between(&self, y1: f64, y2: f64) -> Range<usize> {
        let band =
            |y: f64| (((y - self.bounds.min.y) * self.bands_per_mm) as usize).min(self.bands.len() - 1);
        band(y1.min(y2))..band(y1.max(y2)) + 1
    }

    pub fn contains(&self, point: Point) -> bool {
        if !self.bounds.contains(point) {
            return false;
        }
        let mut winding = 0;
        for &(a, b) in &self.bands[self.bands_between(point.y, point.y).start] {
            if (a.y <= point.y) != (b.y <= point.y) && ((b - a).cross(point - a) > 0.0) == (b.y > a.y) {
                winding += if b.y > a.y { 1 } else { -1 };
            }
        }
        self.rule.fills(winding)
    }

    /// Appends the spans of a segment that `keep` rejects to `removed`. `cuts` is a scratch buffer.
    fn find_removed(
        &self,
        from: Point,
        to: Point,
        keep: Keep,
        cuts: &mut Vec<f64>,
        removed: &mut Vec<SegmentSpan>,
    ) {
        cuts.clear();
        let sides = self.bands[self.bands_between(from.y, to.y)].iter().flatten();
        cuts.extend(sides.clone().filter_map(|&(a, b)| cut::crossing(from, to, a, b)));
        if keep == Keep::Inside {
            let corners = sides.flat_map(|&(a, b)| [a, b]);
            cuts.extend(corners.filter_map(|corner| cut::touch_fraction(from, to, corner)));
        }
        let is_removed = |probe: Point| self.contains(probe) == (keep == Keep::Outside);
        removed.extend(cut::spans(cuts).filter(|&span| cut::is_removed(from, to, span, is_removed)));
    }

    /// The parts of a line that are strictly outside: neither inside nor on the boundary.
    pub fn strictly_outside(&self, points: &[Point]) -> Vec<Vec<Point>> {
        let mut cuts = Vec::new();
        cut::keep_spans(points, |from, to, outside| {
            self.find_removed(from, to, Keep::Inside, &mut cuts, outside)
        })
    }
}

/// The parts of `points` that are inside, or outside, every region that `near` returns.
///
/// `near` is called with the bounding box of each chunk of the line, and returns the regions that can affect
/// it. A closed line stays joined across its seam.
pub(crate) fn clip<'a, I>(points: &[Point], keep: Keep, near: impl Fn(Rect) -> I) -> Vec<Vec<Point>>
where
    I: IntoIterator<Item = &'a Region>,
{
    if let &[dot] = points {
        return clip(&[dot, dot], keep, near);
    }
    let mut pieces = Vec::new();
    let mut cuts = Vec::new();
    let mut removed_by_segment = [const { Vec::new() }; CHUNK_SEGMENTS];
    for first in (0..points.len().saturating_sub(1)).step_by(CHUNK_SEGMENTS) {
        let chunk = &points[first..points.len().min(first + CHUNK_SEGMENTS + 1)];
        removed_by_segment.iter_mut().for_each(Vec::clear);
        for region in near(Rect::around(chunk)) {
            let mut is_all_removed = true;
            for (pair, removed) in chunk.windows(2).zip(&mut removed_by_segment) {
                if removed.last() != Some(&SegmentSpan::WHOLE)
                    && (keep == Keep::Inside || region.bounds.touches(Rect::around(pair)))
                {
                    region.find_removed(pair[0], pair[1], keep, &mut cuts, removed);
                }
                is_all_removed &= removed.last() == Some(&SegmentSpan::WHOLE);
            }
            // Where many regions overlap, the first few hide everything, and the rest need not be looked up.
            if is_all_removed {
                break;
            }
        }
        for (pair, removed) in chunk.windows(2).zip(&mut removed_by_segment) {
            cut::push_kept(pair[0], pair[1], removed, &mut pieces);
        }
    }
    cut::join_at_seam(pieces)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn square(left: f64, side: f64) -> Vec<Point> {
        Rect::new(left, left, side, side).corners().to_vec()
    }

    fn spans(region: &Region, y: f64, keep: Keep) -> Vec<(f64, f64)> {
        let pieces = clip(&[Point::new(-8.0, y), Point::new(24.0, y)], keep, |_| [region]);
        pieces.iter().map(|piece| (piece[0].x, piece[piece.len() - 1].x)).collect()
    }

    #[test]
    fn the_fill_rule_decides_what_is_a_hole() {
        let rings = [square(0.0, 10.0), square(4.0, 2.0)];
        let inside = |rule: FillRule| spans(&Region::new(&rings, rule), 5.0, Keep::Inside);
        assert_eq!(inside(FillRule::NonZero), [(0.0, 10.0)]);
        assert_eq!(inside(FillRule::EvenOdd), [(0.0, 4.0), (6.0, 10.0)]);
    }

    #[test]
    fn a_line_that_touches_a_corner_with_its_middle_is_outside() {
        let region = Region::new(&[square(1e-5, 10.0)], FillRule::NonZero);
        let line = [Point::new(-5.0, 5.0), Point::new(5.0, -5.0)];
        assert_eq!(clip(&line, Keep::Inside, |_| [&region]), Vec::<Vec<Point>>::new());
    }

    #[test]
    fn ink_on_the_boundary_is_kept_either_way() {
        let region = Region::new(&[square(0.0, 10.0)], FillRule::NonZero);
        assert_eq!(spans(&region, 10.0, Keep::Inside), [(0.0, 10.0)]);
        assert_eq!(spans(&region, 10.0, Keep::Outside), [(-8.0, 24.0)]);
    }
}
