//! Runs one layer through the optimiser's stages.

use std::borrow::Cow;

use rayon::prelude::*;

use super::context::RunContext;
use super::displacements::Displacements;
use super::graph::Graph;
use super::options::Optimizer;
use super::thin::{simplify, thin};
use super::{branches, join, overlap, retrace, route, splice};
use crate::error::Result;
use crate::geometry::Point;
use crate::machine::Timing;
use crate::plot::Stroke;

/// Times whose relative difference is below this count as equal.
const RELATIVE_EPSILON: f64 = 1e-12;

/// Strokes in drawing order, and their plot time.
pub(super) struct Routed {
    pub strokes: Vec<Stroke>,
    pub seconds: f64,
}

/// Joins `strokes` into as few as possible, and simplifies them. The result is not yet routed.
pub(super) fn join_strokes(strokes: &[Stroke], context: &RunContext) -> Result<Vec<Stroke>> {
    let mut graph = graph(strokes, context)?;
    retrace::add_second_passes(&mut graph, context)?;
    context.progress.advance(0)?;
    let trails = join::trails(&graph, context);
    let displacements = Displacements::of(&graph);
    let dots = std::mem::take(&mut graph.dots);
    drop(graph);
    let mut strokes = splice::splice_loops(trails, context)?;
    strokes.par_iter_mut().filter(|stroke| stroke.len() > 2).for_each(|stroke| {
        *stroke = thin(simplify(stroke, context.tolerances.simplify), &displacements, context);
    });
    strokes.extend(dots.iter().map(|&dot| vec![dot; 2]));
    Ok(strokes)
}

/// Builds the graph of `strokes`. Their overlaps become its spare edges.
fn graph(strokes: &[Stroke], context: &RunContext) -> Result<Graph> {
    let mut strokes = Cow::Borrowed(strokes);
    let mut spare = Vec::new();
    if !context.options.keep_overlaps {
        let split = overlap::remove(&strokes, context)?;
        strokes = split.kept.into();
        spare = split.spare;
    }
    if context.options.retrace_mm > 0.0 {
        strokes = branches::insert_vertices(&strokes, context.tolerances.snap).into();
    }
    Ok(Graph::new(&strokes, &spare, context))
}

/// Routes the joined `strokes` from `start`. Unless all overlaps must go, it is never slower than `input`.
///
/// Removing long overlaps can add more lifts than it saves. A slower layer is therefore redone with its
/// overlaps kept, and if that is slower too, `input` is returned unchanged.
pub(super) fn route_strokes(
    start: Point,
    strokes: Vec<Stroke>,
    input: &[Stroke],
    context: &RunContext,
) -> Result<Routed> {
    let strokes = route::route(strokes, start, context)?;
    let seconds = seconds(start, &strokes, context.timing);
    if context.options.removes_all_overlaps() || takes_at_least(seconds, start, &[input], context.timing) {
        return Ok(Routed { strokes, seconds });
    }
    if context.options.keep_overlaps {
        return Ok(Routed { strokes: input.to_vec(), seconds: self::seconds(start, input, context.timing) });
    }
    let keeping = RunContext { options: &Optimizer { keep_overlaps: true, ..*context.options }, ..*context };
    route_strokes(start, join_strokes(input, &keeping)?, input, &keeping)
}

/// Whether plotting `layers` from `start` takes at least `min_s`.
pub(super) fn takes_at_least(min_s: f64, start: Point, layers: &[&[Stroke]], timing: &Timing) -> bool {
    let starts =
        || std::iter::once(start).chain(layers.iter().map(|strokes| last_point(strokes))).zip(layers);
    let pen_up_s = |(start, strokes): (Point, &&[Stroke])| {
        let froms = std::iter::once(start).chain(strokes.iter().map(|stroke| stroke[stroke.len() - 1]));
        froms.zip(*strokes).map(|(from, stroke)| timing.pen_up_s(from, stroke[0])).sum::<f64>()
    };
    // Lifts and travels are far cheaper to time than drawing, and usually exceed the bound by themselves.
    starts().map(pen_up_s).sum::<f64>() >= min_s
        || starts().map(|(start, strokes)| seconds(start, strokes, timing)).sum::<f64>()
            >= min_s * (1.0 - RELATIVE_EPSILON)
}

/// The time to draw `strokes` in their order, with the pen starting at `start`.
fn seconds(start: Point, strokes: &[Stroke], timing: &Timing) -> f64 {
    let from = |i: usize| if i == 0 { start } else { last_point(&strokes[..i]) };
    // Summed in order, so that the threads cannot change the rounding.
    let each: Vec<f64> =
        strokes.par_iter().enumerate().map(|(i, stroke)| timing.stroke_s(from(i), stroke)).collect();
    each.iter().sum()
}

/// The pen's position after drawing `strokes`.
pub(super) fn last_point(strokes: &[Stroke]) -> Point {
    strokes.last().and_then(|stroke| stroke.last()).copied().unwrap_or_default()
}
