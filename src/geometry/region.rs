//! An area bounded by rings, and the parts of a polyline that lie in it.
//!
//! Sides are filed in level bands, so a query looks only at those near its height. A segment is cut at
//! every crossing and each piece is judged by its middle, which needs no special cases at vertices.

use std::ops::Range;

use super::polyline::sides;
use super::{FillRule, Point, Rect, Vector};

/// Ink this close to a boundary lies on it, in millimetres.
const ON_BOUNDARY: f64 = 2e-4;

#[derive(Debug)]
pub(crate) struct Region {
    pub bounds: Rect,
    rule: FillRule,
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
        // Tall sides are filed in many bands, so the more of them, the fewer bands.
        let crossings = all().map(|(a, b)| (a.y - b.y).abs()).sum::<f64>() / bounds.height();
        let count = ((all().count() as f64 / (2.0 * crossings).max(8.0)) as usize).max(1);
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

    /// Adds to `lost` the spans of the segment, as shares of its length, that `keep` does not keep.
    fn lose(&self, from: Point, to: Point, keep: Keep, cuts: &mut Vec<f64>, lost: &mut Vec<(f64, f64)>) {
        let step = to - from;
        cuts.clear();
        cuts.extend([0.0, 1.0]);
        for &(a, b) in self.bands[self.bands_between(from.y, to.y)].iter().flatten() {
            let (side_a, side_b) = (step.cross(a - from), step.cross(b - from));
            if side_a * side_b <= 0.0 && side_a != side_b {
                let share = (a.lerp(b, side_a / (side_a - side_b)) - from).dot(step) / step.length_squared();
                if share > 0.0 && share < 1.0 {
                    cuts.push(share);
                }
            }
        }
        cuts.sort_unstable_by(f64::total_cmp);
        cuts.dedup();
        let across =
            if from == to { Vector::new(0.6, 0.8) } else { step.unit().perpendicular() } * ON_BOUNDARY;
        for pair in cuts.windows(2) {
            let middle = from.lerp(to, (pair[0] + pair[1]) / 2.0);
            if [middle + across, middle - across]
                .iter()
                .all(|&probe| self.contains(probe) == (keep == Keep::Outside))
            {
                lost.push((pair[0], pair[1]));
            }
        }
    }
}

/// The parts of `points` that are inside, or outside, every one of the regions that `near` gives.
///
/// `near` is asked for the regions that matter to a stretch of the line with the given bounds. A closed
/// line stays whole across its seam.
pub(crate) fn clip<'a, I>(points: &[Point], keep: Keep, near: impl Fn(Rect) -> I) -> Vec<Vec<Point>>
where
    I: IntoIterator<Item = &'a Region>,
{
    const STRETCH: usize = 16;
    const WHOLE: (f64, f64) = (0.0, 1.0);
    if let &[dot] = points {
        return clip(&[dot, dot], keep, near);
    }
    let (mut pieces, mut cuts, mut losses) =
        (Vec::<Vec<Point>>::new(), Vec::new(), [const { Vec::new() }; STRETCH]);
    for (i, pair) in points.windows(2).enumerate() {
        if i % STRETCH == 0 {
            let stretch = &points[i..points.len().min(i + STRETCH + 1)];
            losses.iter_mut().for_each(Vec::clear);
            // Under a deep pile, a few regions hide it all, and the rest are never fetched.
            for region in near(Rect::around(stretch)) {
                let mut is_all_lost = true;
                for (pair, lost) in stretch.windows(2).zip(&mut losses) {
                    if lost.last() != Some(&WHOLE)
                        && (keep == Keep::Inside || region.bounds.touches(Rect::around(pair)))
                    {
                        region.lose(pair[0], pair[1], keep, &mut cuts, lost);
                    }
                    is_all_lost &= lost.last() == Some(&WHOLE);
                }
                if is_all_lost {
                    break;
                }
            }
        }
        let (from, to, lost) = (pair[0], pair[1], &mut losses[i % STRETCH]);
        lost.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let at = |share: f64| if share == 1.0 { to } else { from.lerp(to, share) };
        let mut reached = 0.0;
        for &(start, end) in lost.iter().chain(&[(1.0, 1.0)]) {
            // Where two regions abut, rounding leaves a speck between them.
            if start > reached && (lost.is_empty() || at(reached).distance(at(start)) > 5.0 * ON_BOUNDARY) {
                match pieces.last_mut() {
                    Some(piece) if piece.last() == Some(&at(reached)) => piece.push(at(start)),
                    _ => pieces.push(vec![at(reached), at(start)]),
                }
            }
            reached = end.max(reached);
        }
    }
    if pieces.len() > 1 && pieces[0].first() == pieces[pieces.len() - 1].last() {
        let head = pieces.remove(0);
        pieces.last_mut().into_iter().for_each(|tail| tail.extend(&head[1..]));
    }
    pieces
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
        assert_eq!(spans(&Region::new(&rings, FillRule::NonZero), 5.0, Keep::Inside), [(0.0, 10.0)]);
        assert_eq!(
            spans(&Region::new(&rings, FillRule::EvenOdd), 5.0, Keep::Inside),
            [(0.0, 4.0), (6.0, 10.0)]
        );
    }

    #[test]
    fn ink_on_the_boundary_is_kept_either_way() {
        let region = Region::new(&[square(0.0, 10.0)], FillRule::NonZero);
        assert_eq!(spans(&region, 10.0, Keep::Inside), [(0.0, 10.0)]);
        assert_eq!(spans(&region, 10.0, Keep::Outside), [(-8.0, 24.0)]);
    }
}
