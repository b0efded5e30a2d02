//! Orders strokes, picks their directions, and moves each loop's seam, for the least travel time.
//!
//! A greedy route is improved while it is free to fall apart into several cycles, which are then patched into
//! one. That is improved again, with the seams moved between rounds.

use super::context::Context;
use super::nearest::Nearest;
use super::seams::Seams;
use super::stops::Stops;
use super::tour::Tour;
use super::{greedy, improve, patch};
use crate::error::Result;
use crate::geometry::{End, Point};
use crate::plot::Stroke;

/// How many steps of progress one route reports.
pub(super) const STEPS: usize = 2;

pub(super) fn route(strokes: Vec<Stroke>, start: Point, context: &Context) -> Result<Vec<Stroke>> {
    let mut strokes = by_locality(strokes);
    strokes.insert(0, vec![start; 2]);
    let points = strokes.iter().flat_map(|stroke| [stroke[0], stroke[stroke.len() - 1]]).collect();
    let mut stops =
        Stops { points, directed: context.options.keep_direction, speeds: &context.timing.speeds };
    let all: Vec<End> = stops.ends().collect();
    let depth = context.options.effort.depth();

    let mut neighbours = stops.neighbours(&all, depth.neighbours, End::other);
    let mut mates = greedy::mates(&stops, &neighbours);
    let mut unsettled = Vec::new();
    if !depth.breadths.is_empty() {
        improve::improve(&mut mates, &stops, &neighbours, depth.breadths, &all, context.progress)?;
        // The mates were as good as the search could make them, so it can gain only from the patches.
        unsettled = patch::patch(&mut mates, &stops, &neighbours);
    }
    let mut tour = Tour::new(mates);
    context.progress.advance(1)?;
    let mut seams = Seams::new(&strokes, stops.speeds);
    let breadths =
        if 2 * seams.count() > strokes.len() { depth.breadths_among_loops } else { depth.breadths };
    for round in 1..=depth.seam_rounds {
        improve::improve(&mut tour, &stops, &neighbours, breadths, &unsettled, context.progress)?;
        unsettled = seams.move_all(&strokes, &mut stops, &tour);
        if unsettled.is_empty() || round == depth.seam_rounds {
            break;
        }
        neighbours = stops.neighbours(&all, depth.neighbours, End::other);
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

/// Puts strokes that are near each other on the page near each other in memory.
fn by_locality(mut strokes: Vec<Stroke>) -> Vec<Stroke> {
    let starts: Vec<Point> = strokes.iter().map(|stroke| stroke[0]).collect();
    let tree = Nearest::new(&starts, 0..strokes.len() as u32);
    tree.ids().map(|id| std::mem::take(&mut strokes[id as usize])).collect()
}
