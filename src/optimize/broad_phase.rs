//! A broad phase: finds the few curve segments, or loose ends, that are near another.
//!
//! The searches for overlaps, splices and gaps then skip the rest. This pass is independent of order and
//! tests each pair once, so horizontal bands of the page run in parallel. It gives up on a crowded drawing.

use rayon::prelude::*;

use super::grid::SegmentGrid;
use super::segments::{SegmentId, SegmentStats, segments_of};
use super::step_budget::StepBudget;
use crate::geometry::{Point, Rect};
use crate::plot::Stroke;

/// Fixed rather than the thread count, since it affects when the broad phase gives up.
const BANDS: usize = 4;
/// Shorter strokes are mostly straight lines that meet, so the broad phase would reject few of them.
const MIN_SEGMENTS_PER_STROKE: usize = 6;
/// A band is crowded once it has tested this many pairs more than the allowed average.
const SPARE_PAIRS: usize = 25_000;

#[derive(Clone, Copy)]
pub(super) struct SegmentRef {
    pub id: SegmentId,
    pub ends: [Point; 2],
}

/// The sorted ids of the segments in any pair that `is_a_pair` accepts. It is called on each segment and the
/// earlier ones within `radius`. Returns `None` if it gives up, so that every segment is a candidate.
pub(super) fn candidate_segments(
    strokes: &[Stroke],
    radius: f64,
    is_a_pair: impl Fn(SegmentRef, SegmentRef) -> bool + Sync,
) -> Option<Vec<SegmentId>> {
    let segment_count: usize = strokes.iter().map(|stroke| stroke.len() - 1).sum();
    if segment_count < MIN_SEGMENTS_PER_STROKE * strokes.len() {
        return None;
    }
    let stroke_stats: Vec<SegmentStats> =
        strokes.par_chunks(1).map(|single| SegmentStats::of(segments_of(single))).collect();
    let whole = stroke_stats.iter().fold(SegmentStats::EMPTY, SegmentStats::with);
    let bands = (0..BANDS).into_par_iter().map(|index| {
        let band = whole.band(index, BANDS);
        let near = band.bounds.grown(radius);
        let is_near =
            |&(index, _): &(usize, &Stroke)| !stroke_stats[index].bounds.intersection(near).is_empty();
        let segments =
            strokes.iter().enumerate().filter(is_near).flat_map(|stroke| segments_in_band(stroke, near));
        paired_ids(segments, band, radius, &is_a_pair)
    });
    let mut ids = bands.collect::<Option<Vec<_>>>()?.concat();
    ids.par_sort_unstable();
    ids.dedup();
    Some(ids)
}

/// The segments of an enumerated stroke, except those wholly above or below `near`.
fn segments_in_band((index, stroke): (usize, &Stroke), near: Rect) -> impl Iterator<Item = SegmentRef> {
    let is_outside = move |pair: &[Point]| {
        (pair[0].y < near.min.y && pair[1].y < near.min.y)
            || (pair[0].y > near.max.y && pair[1].y > near.max.y)
    };
    let inside = stroke.windows(2).enumerate().filter(move |(_, pair)| !is_outside(pair));
    inside.map(move |(segment, pair)| SegmentRef {
        id: SegmentId::new(index, segment),
        ends: [pair[0], pair[1]],
    })
}

/// The ids of the `segments` that are in some pair, or `None` if they are too crowded.
fn paired_ids(
    mut segments: impl Iterator<Item = SegmentRef>,
    stats: SegmentStats,
    radius: f64,
    is_a_pair: impl Fn(SegmentRef, SegmentRef) -> bool,
) -> Option<Vec<SegmentId>> {
    let mut grid = SegmentGrid::sized_for(stats);
    let mut ids: Vec<SegmentId> = Vec::with_capacity(stats.count);
    let mut is_paired = Vec::with_capacity(stats.count);
    let mut budget = StepBudget::new(SPARE_PAIRS);
    let is_within_budget = segments.all(|own| {
        let mut pairs = 0;
        let mut has_a_pair = false;
        grid.insert_among(own.ends, radius, |other, ends| {
            pairs += 1;
            if is_a_pair(own, SegmentRef { id: ids[other], ends }) {
                has_a_pair = true;
                is_paired[other] = true;
            }
        });
        ids.push(own.id);
        is_paired.push(has_a_pair);
        budget.try_spend(pairs)
    });
    let paired_ids = ids.into_iter().zip(is_paired).filter_map(|(id, is_paired)| is_paired.then_some(id));
    is_within_budget.then(|| paired_ids.collect())
}

/// Filters `indices`, which index `points`, to those that may be within `radius` of another.
pub(super) fn near_another(points: &[Point], indices: Vec<u32>, radius: f64) -> Vec<u32> {
    // Allows for rounding.
    let radius = radius * (1.0 + 1e-6);
    let positions = || indices.iter().map(|&id| points[id as usize]);
    let stats = SegmentStats::of(positions().map(|point| [point; 2]));
    let dots = positions()
        .enumerate()
        .map(|(index, point)| SegmentRef { id: SegmentId::new(index, 0), ends: [point; 2] });
    let is_near =
        |own: SegmentRef, other: SegmentRef| own.ends[0].distance_squared(other.ends[0]) <= radius * radius;
    match paired_ids(dots, stats, radius, is_near) {
        Some(ids) => ids.iter().map(|id| indices[id.stroke as usize]).collect(),
        None => indices,
    }
}
