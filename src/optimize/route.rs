//! Orders strokes, picks their directions, and moves each loop's seam, for the least travel time.
//!
//! A greedy route is improved with no thought of keeping it in one piece, patched together again, and
//! improved once more, with the seams moved between rounds.
//!
//! Stroke `s` has the *ends* `2s` and `2s + 1`, and a route pairs each end with a *mate* that the pen
//! travels to. Stroke 0 is not drawn: the pen starts at its end 1, and finishes at its end 0, which is
//! nowhere and costs nothing to reach. So the route is one cycle.

use rayon::prelude::*;

use super::effort::Depth;
use super::improve::Mates;
use super::nearest::Nearest;
use super::tour::Tour;
use super::{Brief, greedy, improve, patch};
use crate::error::Result;
use crate::geometry::Point;
use crate::geometry::polyline::is_closed;
use crate::machine::Timing;
use crate::plot::Stroke;

/// How many steps of progress one route reports.
pub(super) const STEPS: usize = 2;
pub(super) const NOWHERE: u32 = 0;
pub(super) const NOBODY: u32 = u32::MAX;
pub(super) const MOST_NEIGHBOURS: usize = 16;

pub(super) struct Ends<'a> {
    pub points: Vec<Point>,
    /// Whether the pen may travel only from an odd end to an even one.
    pub directed: bool,
    timing: &'a Timing,
}

/// For each of some ends, the nearest that could be its mate and the seconds to them.
pub(super) struct Neighbours {
    width: usize,
    lists: Vec<(u32, f32)>,
}

impl Neighbours {
    pub fn of(&self, nth: usize) -> impl Iterator<Item = (u32, f32)> {
        self.lists[nth * self.width..][..self.width].iter().copied().take_while(|other| other.0 != NOBODY)
    }
}

impl Ends<'_> {
    /// Single precision, so that it is the same whether listed or worked out, and sums of it are exact.
    pub fn cost_s(&self, a: u32, b: u32) -> f32 {
        if a == NOWHERE || b == NOWHERE {
            return 0.0;
        }
        self.timing.travel_s(self.points[a as usize].distance(self.points[b as usize])) as f32
    }

    /// The `width` nearest of `ends` to each of them, leaving out the one that `barred` gives.
    pub fn neighbours(&self, ends: &[u32], width: usize, barred: impl Fn(u32) -> u32 + Sync) -> Neighbours {
        let sides = if self.directed { 2 } else { 1 };
        let side = |side: u32| {
            ends.iter().copied().filter(|&end| end != NOWHERE && end % sides == side).collect::<Vec<_>>()
        };
        let trees: Vec<Nearest> = (0..sides).map(|nth| Nearest::new(&self.points, &side(nth))).collect();
        let mut lists = vec![(NOBODY, 0.0); ends.len() * width];
        lists.par_chunks_mut(width).zip(ends).filter(|(_, end)| **end != NOWHERE).for_each(|(list, &end)| {
            let (mut found, barred) = ([(0.0, 0); MOST_NEIGHBOURS], barred(end));
            let wanted = |other: u32| other != end && other != barred;
            trees[((end + 1) % sides) as usize].find(
                self.points[end as usize],
                f64::INFINITY,
                wanted,
                &mut found[..width],
            );
            for (slot, (distance2, other)) in list.iter_mut().zip(found) {
                *slot = (other, self.timing.travel_s(distance2.sqrt()) as f32);
            }
        });
        Neighbours { width, lists }
    }
}

pub(super) fn route(strokes: Vec<Stroke>, start: Point, brief: &Brief) -> Result<Vec<Stroke>> {
    let mut strokes = by_locality(strokes);
    strokes.insert(0, vec![start; 2]);
    let points = strokes.iter().flat_map(|stroke| [stroke[0], stroke[stroke.len() - 1]]).collect();
    let mut ends = Ends { points, directed: brief.options.keep_direction, timing: brief.timing };
    let all: Vec<u32> = (0..ends.points.len() as u32).collect();
    let Depth { neighbours: width, breadths, seam_rounds: rounds, .. } = brief.options.effort.depth();

    let mut neighbours = ends.neighbours(&all, width, |end| end ^ 1);
    let mut mates = greedy::mates(&ends, &neighbours);
    if !breadths.is_empty() {
        improve::improve(&mut mates, &ends, &neighbours, breadths, all.clone(), brief.progress)?;
        patch::patch(&mut mates, &ends, &neighbours);
    }
    let mut tour = Tour::new(mates);
    brief.progress.advance(1)?;
    let mut unsettled = all.clone();
    for round in 1..=rounds {
        improve::improve(&mut tour, &ends, &neighbours, breadths, unsettled, brief.progress)?;
        unsettled = move_seams(&mut strokes, &mut ends, &tour);
        if unsettled.is_empty() || round == rounds {
            break;
        }
        neighbours = ends.neighbours(&all, width, |end| end ^ 1);
    }
    brief.progress.advance(1)?;

    let drawn = tour.entries().skip(1).map(|entry| {
        let mut stroke = std::mem::take(&mut strokes[entry as usize / 2]);
        if entry % 2 == 1 {
            stroke.reverse();
        }
        stroke
    });
    Ok(drawn.collect())
}

/// Puts strokes that are near each other on the page near each other in memory.
fn by_locality(mut strokes: Vec<Stroke>) -> Vec<Stroke> {
    let starts: Vec<Point> = strokes.iter().map(|stroke| stroke[0]).collect();
    let ids: Vec<u32> = (0..strokes.len() as u32).collect();
    Nearest::new(&starts, &ids).ids().map(|id| std::mem::take(&mut strokes[id as usize])).collect()
}

/// Starts each loop at the vertex that is quickest to come and go by, counting that a corner costs nothing
/// where the pen stops anyway. Returns the ends that this affects.
fn move_seams(strokes: &mut [Stroke], ends: &mut Ends, tour: &Tour) -> Vec<u32> {
    let mut moved = Vec::new();
    for entry in tour.entries() {
        let (own, stroke) = ([entry, entry ^ 1], &mut strokes[entry as usize / 2]);
        if !is_closed(stroke) {
            continue;
        }
        let (mates, count) = (own.map(|end| tour.mate(end)), stroke.len() - 1);
        let cost_s = |i: usize| {
            let hops = mates
                .iter()
                .filter(|&&mate| mate != NOWHERE)
                .map(|&mate| ends.points[mate as usize].distance(stroke[i]));
            let (before, after) = (stroke[i] - stroke[(i + count - 1) % count], stroke[i + 1] - stroke[i]);
            hops.map(|hop| ends.timing.travel_s(hop)).sum::<f64>()
                - ends.timing.corner_s(before.unit(), after.unit())
        };
        let (_, seam) = (1..count)
            .map(|i| (cost_s(i), i))
            .fold((cost_s(0) - 1e-6, 0), |best, next| if next.0 < best.0 { next } else { best });
        if seam != 0 {
            stroke[..count].rotate_left(seam);
            stroke[count] = stroke[0];
            own.iter().for_each(|&end| ends.points[end as usize] = stroke[0]);
            moved.extend(own.into_iter().chain(mates));
        }
    }
    moved
}
