//! Fills the pinholes that solid rings leave along the medial axis of an area, where no further ring fits.

use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::{FillRule, Point, Rect, polyline};

/// A line is taken to ink this many pens to each side, since ink spreads into a finer gap.
const REACH_PENS: f64 = 0.52;
/// Ink also closes a gap whose area is under this many squared pen widths.
const SMALLEST_GAP: f64 = 0.01;
/// A plug runs along the middle of a gap if all of the gap is then within this many pens of it.
const COVERED_PENS: f64 = 0.5;
const STEP_PENS: f64 = 1.0;
const TOLERANCE_PENS: f64 = 0.08;

/// A stroke for each gap that neither the rings of `area` nor the `next` ones inside them would ink.
pub(super) fn plugs(area: &Rings, next: &Rings, pen_mm: f64) -> Result<Vec<Vec<Point>>> {
    let bare = boolean::inset(area, REACH_PENS * pen_mm);
    if bare.is_empty() {
        return Ok(bare);
    }
    let mut beyond_next = boolean::inset(next, -REACH_PENS * pen_mm);
    beyond_next.push(Rect::around(area.iter().flatten()).grown(pen_mm).corners().to_vec());
    let mut gaps = boolean::intersection(&beyond_next, FillRule::EvenOdd, &bare)?;
    gaps.retain(|gap| polyline::signed_area(gap).abs() > SMALLEST_GAP * pen_mm * pen_mm);
    Ok(gaps.into_iter().map(|gap| plug(gap, pen_mm)).collect())
}

/// The centre line of a sliver, or the outline of a gap that forks.
fn plug(mut gap: Vec<Point>, pen_mm: f64) -> Vec<Point> {
    let farthest = |gap: &[Point], from: Point| {
        (0..gap.len()).max_by(|&a, &b| gap[a].distance(from).total_cmp(&gap[b].distance(from))).unwrap_or(0)
    };
    let first_tip = farthest(&gap, gap[0]);
    gap.rotate_left(first_tip);
    let other_tip = farthest(&gap, gap[0]);
    let outline = polyline::closed(gap);
    let one_side = &outline[..=other_tip];
    let other_side: Vec<Point> = outline[other_tip..].iter().rev().copied().collect();
    let steps = (polyline::length(one_side) / (STEP_PENS * pen_mm)).ceil().max(2.0);
    let at =
        |side: &[Point], step: usize| polyline::prefix(side, step as f64 / steps).pop().unwrap_or(side[0]);
    let pairs: Vec<[Point; 2]> =
        (0..=steps as usize).map(|step| [at(one_side, step), at(&other_side, step)]).collect();
    let is_sliver = pairs.iter().all(|[a, b]| a.distance(*b) <= 2.0 * COVERED_PENS * pen_mm);
    let line = if is_sliver { pairs.iter().map(|[a, b]| a.lerp(*b, 0.5)).collect() } else { outline };
    polyline::simplify(&line, TOLERANCE_PENS * pen_mm)
}
