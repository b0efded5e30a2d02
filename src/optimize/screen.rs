//! Picks out the few segments of a drawing of curves, or the few loose ends, that have anything to do with another.
//!
//! The searches for overlaps, splices and gaps then pass over the rest. This one needs no order and meets each pair
//! once, so the page is cut into bands that are screened side by side. It gives up on a crowded drawing.

use rayon::prelude::*;

use super::allowance::Allowance;
use super::grid::SegmentGrid;
use super::segments::{Extent, Owner, segments_of};
use crate::geometry::{Point, Rect};
use crate::plot::Stroke;

/// It does not depend on the threads, since it decides when to give up.
const BANDS: usize = 4;
/// Short strokes are mostly straight ones that meet, and few of those would be passed over.
const LEAST_SEGMENTS_PER_STROKE: usize = 6;
/// A band is crowded once its segments have met this many others more than their share.
const SPARE_PAIRS: usize = 25_000;

#[derive(Clone, Copy)]
pub(super) struct Segment {
    pub owner: Owner,
    pub ends: [Point; 2],
}

/// The segments that may be of interest, in the order of the strokes. `is_a_pair` is asked about each segment and
/// the earlier ones within `reach` of it. It is `None` if any segment may be.
pub(super) fn screened(
    strokes: &[Stroke],
    reach: f64,
    is_a_pair: impl Fn(Segment, Segment) -> bool + Sync,
) -> Option<Vec<Owner>> {
    let segment_count: usize = strokes.iter().map(|stroke| stroke.len() - 1).sum();
    if segment_count < LEAST_SEGMENTS_PER_STROKE * strokes.len() {
        return None;
    }
    let extents: Vec<Extent> = strokes.par_chunks(1).map(|alone| Extent::of(segments_of(alone))).collect();
    let whole = extents.iter().fold(Extent::NOTHING, Extent::with);
    let bands = (0..BANDS).into_par_iter().map(|nth| {
        let band = whole.band(nth, BANDS);
        let near = band.bounds.grown(reach);
        let is_near = |&(nth, _): &(usize, &Stroke)| !extents[nth].bounds.intersection(near).is_empty();
        let segments =
            strokes.iter().enumerate().filter(is_near).flat_map(|stroke| segments_across(stroke, near));
        paired(segments, band, reach, &is_a_pair)
    });
    let mut owners = bands.collect::<Option<Vec<_>>>()?.concat();
    owners.par_sort_unstable();
    owners.dedup();
    Some(owners)
}

/// The segments of a stroke, which comes with its number, but for those that lie above or below `near`.
fn segments_across((nth, stroke): (usize, &Stroke), near: Rect) -> impl Iterator<Item = Segment> {
    let is_outside = move |pair: &[Point]| {
        (pair[0].y < near.min.y && pair[1].y < near.min.y)
            || (pair[0].y > near.max.y && pair[1].y > near.max.y)
    };
    let inside = stroke.windows(2).enumerate().filter(move |(_, pair)| !is_outside(pair));
    inside.map(move |(segment, pair)| Segment { owner: Owner::new(nth, segment), ends: [pair[0], pair[1]] })
}

/// The `segments` that are in some pair, unless they are crowded.
fn paired(
    mut segments: impl Iterator<Item = Segment>,
    extent: Extent,
    reach: f64,
    is_a_pair: impl Fn(Segment, Segment) -> bool,
) -> Option<Vec<Owner>> {
    let mut grid = SegmentGrid::suiting(extent);
    let mut owners: Vec<Owner> = Vec::with_capacity(extent.count);
    let mut is_paired = Vec::with_capacity(extent.count);
    let mut allowance = Allowance::new(SPARE_PAIRS);
    let is_roomy = segments.all(|own| {
        let mut pairs = 0;
        let mut has_a_pair = false;
        grid.insert_among(own.ends[0], own.ends[1], reach, |other, ends| {
            pairs += 1;
            if is_a_pair(own, Segment { owner: owners[other], ends }) {
                has_a_pair = true;
                is_paired[other] = true;
            }
        });
        owners.push(own.owner);
        is_paired.push(has_a_pair);
        allowance.pay(pairs)
    });
    let paired =
        owners.into_iter().zip(is_paired).filter_map(|(owner, is_paired)| is_paired.then_some(owner));
    is_roomy.then(|| paired.collect())
}

/// Of the `points` with these `ids`, those that may be within `reach` of another.
pub(super) fn near_another(points: &[Point], ids: Vec<u32>, reach: f64) -> Vec<u32> {
    // Leaves room for rounding.
    let reach = reach * (1.0 + 1e-6);
    let places = || ids.iter().map(|&id| points[id as usize]);
    let extent = Extent::of(places().map(|place| [place; 2]));
    let dots =
        places().enumerate().map(|(nth, place)| Segment { owner: Owner::new(nth, 0), ends: [place; 2] });
    let is_near = |own: Segment, other: Segment| own.ends[0].distance_squared(other.ends[0]) <= reach * reach;
    match paired(dots, extent, reach, is_near) {
        Some(owners) => owners.iter().map(|owner| ids[owner.stroke as usize]).collect(),
        None => ids,
    }
}
