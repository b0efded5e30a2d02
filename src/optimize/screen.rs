//! Picks out the few segments of a drawing of curves that have anything to do with another.
//!
//! The searches for overlaps and for splices then pass over the rest. This one needs no order and meets each pair
//! once, so the page is cut into bands that are screened side by side. It gives up on a crowded drawing.

use rayon::prelude::*;

use super::grid::SegmentGrid;
use super::segments::{Extent, Owner, segments_of};
use crate::geometry::Point;
use crate::plot::Stroke;

/// It does not depend on the threads, since it decides when to give up.
const BANDS: usize = 4;
/// Short strokes are mostly straight ones that meet, and few of those would be passed over.
const LEAST_SEGMENTS_PER_STROKE: usize = 6;
/// A band is crowded once a series of segments has met this many others each, and `SPARE_PAIRS` more.
const PAIRS_PER_SEGMENT: usize = 24;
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
    if strokes.iter().map(|stroke| stroke.len() - 1).sum::<usize>()
        < LEAST_SEGMENTS_PER_STROKE * strokes.len()
    {
        return None;
    }
    let extents: Vec<Extent> = strokes.par_chunks(1).map(|alone| Extent::of(segments_of(alone))).collect();
    let whole = extents.iter().fold(Extent::NOTHING, Extent::with);
    let bands = (0..BANDS).into_par_iter().map(|nth| {
        let band = whole.band(nth, BANDS);
        let near = band.bounds.grown(reach);
        let is_near = |&(nth, _): &(usize, &Stroke)| !extents[nth].bounds.intersection(near).is_empty();
        in_band(strokes.iter().enumerate().filter(is_near), band, reach, &is_a_pair)
    });
    let mut owners = bands.collect::<Option<Vec<_>>>()?.concat();
    owners.par_sort_unstable();
    owners.dedup();
    Some(owners)
}

/// Each of `strokes` comes with its number.
fn in_band<'a>(
    strokes: impl Iterator<Item = (usize, &'a Stroke)>,
    band: Extent,
    reach: f64,
    is_a_pair: impl Fn(Segment, Segment) -> bool,
) -> Option<Vec<Owner>> {
    let top = band.bounds.min.y - reach;
    let bottom = band.bounds.max.y + reach;
    let mut grid = SegmentGrid::suiting(band);
    let mut owners: Vec<Owner> = Vec::with_capacity(band.count);
    let mut is_paired = Vec::with_capacity(band.count);
    let mut spare_pairs = SPARE_PAIRS;
    for (stroke, points) in strokes {
        for (segment, pair) in points.windows(2).enumerate() {
            if (pair[0].y < top && pair[1].y < top) || (pair[0].y > bottom && pair[1].y > bottom) {
                continue;
            }
            let own = Segment { owner: Owner::new(stroke, segment), ends: [pair[0], pair[1]] };
            let mut pairs = 0;
            let mut has_a_pair = false;
            grid.insert_among(pair[0], pair[1], reach, |other, ends| {
                pairs += 1;
                if is_a_pair(own, Segment { owner: owners[other], ends }) {
                    has_a_pair = true;
                    is_paired[other] = true;
                }
            });
            owners.push(own.owner);
            is_paired.push(has_a_pair);
            spare_pairs = (spare_pairs + PAIRS_PER_SEGMENT).checked_sub(pairs)?.min(SPARE_PAIRS);
        }
    }
    Some(
        owners
            .into_iter()
            .zip(is_paired)
            .filter_map(|(owner, is_paired)| is_paired.then_some(owner))
            .collect(),
    )
}
