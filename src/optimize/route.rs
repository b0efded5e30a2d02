//! Orders strokes, picks their directions, and moves each loop's seam, for the least travel time.
//!
//! A greedy route is improved while it is free to fall apart into several cycles, which are then patched into
//! one. That is improved again, with the seams moved between rounds.

use super::context::Context;
use super::end::End;
use super::mates::Exchange;
use super::nearest::Nearest;
use super::stops::{NOWHERE, Stops};
use super::tour::Tour;
use super::{greedy, improve, patch};
use crate::error::Result;
use crate::geometry::Point;
use crate::geometry::polyline::is_closed;
use crate::plot::Stroke;

/// How many steps of progress one route reports.
pub(super) const STEPS: usize = 2;
/// A seam stays where it is unless moving it saves this much, so that rounding cannot keep it moving.
const LEAST_SEAM_GAIN_S: f64 = 1e-6;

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
    if !depth.breadths.is_empty() {
        improve::improve(&mut mates, &stops, &neighbours, depth.breadths, &all, context.progress)?;
        patch::patch(&mut mates, &stops, &neighbours);
    }
    let mut tour = Tour::new(mates);
    context.progress.advance(1)?;
    let mut unsettled = all.clone();
    for round in 1..=depth.seam_rounds {
        improve::improve(&mut tour, &stops, &neighbours, depth.breadths, &unsettled, context.progress)?;
        unsettled = move_seams(&mut strokes, &mut stops, &tour);
        if unsettled.is_empty() || round == depth.seam_rounds {
            break;
        }
        neighbours = stops.neighbours(&all, depth.neighbours, End::other);
    }
    context.progress.advance(1)?;

    let drawn = tour.entries().skip(1).map(|entry| {
        let mut stroke = std::mem::take(&mut strokes[entry.line()]);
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

/// Starts each loop at its best vertex. Returns the ends whose travels this changes.
fn move_seams(strokes: &mut [Stroke], stops: &mut Stops, tour: &Tour) -> Vec<End> {
    let mut changed = Vec::new();
    for entry in tour.entries() {
        let stroke = &mut strokes[entry.line()];
        if !is_closed(stroke) {
            continue;
        }
        let ends = [entry, entry.other()];
        let mates = ends.map(|end| tour.mate(end));
        let seam = best_seam(stroke, mates, stops);
        if seam != 0 {
            let last = stroke.len() - 1;
            stroke[..last].rotate_left(seam);
            stroke[last] = stroke[0];
            for end in ends {
                stops.points[end] = stroke[0];
            }
            changed.extend(ends.into_iter().chain(mates));
        }
    }
    changed
}

/// The vertex of a loop that is quickest to reach from one of its `mates` and to leave for the other. The pen
/// stops at the seam anyway, so the time that a corner there would cost is counted as saved.
fn best_seam(stroke: &[Point], mates: [End; 2], stops: &Stops) -> usize {
    let speeds = stops.speeds;
    let count = stroke.len() - 1;
    let [one, other] = mates.map(|mate| (mate != NOWHERE).then(|| stops.points[mate]));
    let cost_s = |i: usize| {
        let travels_s: f64 =
            one.iter().chain(&other).map(|mate| speeds.travel_s(mate.distance(stroke[i]))).sum();
        let before = stroke[i] - stroke[(i + count - 1) % count];
        let after = stroke[i + 1] - stroke[i];
        travels_s - speeds.corner_s(before.unit(), after.unit())
    };
    let mut seam = 0;
    let mut least_s = cost_s(0) - LEAST_SEAM_GAIN_S;
    for vertex in 1..count {
        let seconds = cost_s(vertex);
        if seconds < least_s {
            seam = vertex;
            least_s = seconds;
        }
    }
    seam
}
