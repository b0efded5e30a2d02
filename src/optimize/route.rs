//! Orders strokes, picks their directions, and moves each loop's seam, for the least travel time.
//!
//! A greedy route is first improved by a local search that may split it into several cycles. These are
//! patched into one tour, which is improved again, with the seams moved between rounds.

use super::context::RunContext;
use super::endpoints::Endpoints;
use super::kd_tree::KdTree;
use super::seams::Seams;
use super::tour::Tour;
use super::{greedy, local_search, patch};
use crate::error::Result;
use crate::geometry::{End, Point};
use crate::plot::Stroke;

/// The number of progress steps that routing one layer reports.
pub(super) const STEPS: usize = 2;

pub(super) fn route(strokes: Vec<Stroke>, start: Point, context: &RunContext) -> Result<Vec<Stroke>> {
    let mut strokes = sort_by_locality(strokes);
    strokes.insert(0, vec![start; 2]);
    let points = strokes.iter().flat_map(|stroke| [stroke[0], stroke[stroke.len() - 1]]).collect();
    let mut endpoints =
        Endpoints { points, directed: context.options.keep_direction, speeds: &context.timing.speeds };
    let all: Vec<End> = endpoints.ends().collect();
    let budget = context.options.effort.budget();

    let mut neighbours = endpoints.neighbours(&all, budget.neighbours, End::other);
    let mut mates = greedy::mates(&endpoints, &neighbours);
    let mut dirty = Vec::new();
    if !budget.breadths.is_empty() {
        local_search::improve(&mut mates, &endpoints, &neighbours, budget.breadths, &all, context.progress)?;
        // The mates were locally optimal, so only the patched ends can improve further.
        dirty = patch::patch(&mut mates, &endpoints, &neighbours);
    }
    let mut tour = Tour::new(mates);
    context.progress.advance(1)?;
    let mut seams = Seams::new(&strokes, endpoints.speeds);
    let breadths =
        if 2 * seams.count() > strokes.len() { budget.breadths_among_loops } else { budget.breadths };
    for round in 1..=budget.seam_rounds {
        local_search::improve(&mut tour, &endpoints, &neighbours, breadths, &dirty, context.progress)?;
        dirty = seams.move_seams(&strokes, &mut endpoints, &tour);
        if dirty.is_empty() || round == budget.seam_rounds {
            break;
        }
        neighbours = endpoints.neighbours(&all, budget.neighbours, End::other);
    }
    context.progress.advance(1)?;

    let drawn = tour.entries().skip(1).map(|entry| {
        let mut stroke = std::mem::take(&mut strokes[entry.line()]);
        seams.apply(entry.line(), &mut stroke);
        if !entry.is_start() {
            stroke.reverse();
        }
        stroke
    });
    Ok(drawn.collect())
}

/// Sorts strokes into k-d tree order, so that neighbours on the page are neighbours in memory.
fn sort_by_locality(mut strokes: Vec<Stroke>) -> Vec<Stroke> {
    let starts: Vec<Point> = strokes.iter().map(|stroke| stroke[0]).collect();
    let tree = KdTree::new(&starts, 0..strokes.len() as u32);
    tree.ids().map(|id| std::mem::take(&mut strokes[id as usize])).collect()
}
