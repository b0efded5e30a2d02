//! The stages that one layer goes through, in order.

use std::borrow::Cow;

use rayon::prelude::*;

use super::bends::Bends;
use super::context::Context;
use super::graph::Graph;
use super::options::Optimizer;
use super::simplify::simplified;
use super::{branches, join, overlap, retrace, route, splice, thin};
use crate::error::Result;
use crate::geometry::Point;
use crate::machine::Timing;
use crate::plot::Stroke;

/// A plot that is slower than its input by no more than this share is as quick, but for rounding.
const ROUNDING: f64 = 1e-12;

/// Strokes in drawing order, and the time that they take.
pub(super) struct Routed {
    pub strokes: Vec<Stroke>,
    pub seconds: f64,
}

/// The ink of `strokes` as the fewest strokes, in no order.
pub(super) fn joined(strokes: &[Stroke], context: &Context) -> Result<Vec<Stroke>> {
    let mut graph = graph(strokes, context)?;
    retrace::add_second_passes(&mut graph, context)?;
    context.progress.advance(0)?;
    let trails = join::trails(&graph, context);
    let bends = Bends::of(&graph);
    let dots = std::mem::take(&mut graph.dots);
    drop(graph);
    let mut strokes = splice::loops_in(trails, context)?;
    strokes.par_iter_mut().filter(|stroke| stroke.len() > 2).for_each(|stroke| {
        *stroke = thin::thinned(simplified(stroke, context.tolerances.simplify), &bends, context);
    });
    strokes.extend(dots.iter().map(|&dot| vec![dot; 2]));
    Ok(strokes)
}

/// The graph of `strokes`, with their overlaps set aside.
fn graph(strokes: &[Stroke], context: &Context) -> Result<Graph> {
    let mut strokes = Cow::Borrowed(strokes);
    let mut spare = Vec::new();
    if !context.options.keep_overlaps {
        let parted = overlap::remove(&strokes, context)?;
        strokes = parted.kept.into();
        spare = parted.spare;
    }
    if context.options.retrace_mm > 0.0 {
        strokes = branches::mark(&strokes, context.tolerances.snap).into();
    }
    Ok(Graph::new(&strokes, &spare, context))
}

/// The joined `strokes` in the best order from `start`.
///
/// Removing long overlaps can cost more lifts than it saves. So if the result is slower than `input`, and they need
/// not go, the layer is done again with its overlaps kept. If that is slower too, the input is returned as it is.
pub(super) fn quickest(
    start: Point,
    strokes: Vec<Stroke>,
    input: &[Stroke],
    context: &Context,
) -> Result<Routed> {
    let strokes = route::route(strokes, start, context)?;
    let seconds = seconds(start, &strokes, context.timing);
    if context.options.removes_all_overlaps() || takes_at_least(seconds, start, &[input], context.timing) {
        return Ok(Routed { strokes, seconds });
    }
    if context.options.keep_overlaps {
        return Ok(Routed { strokes: input.to_vec(), seconds: self::seconds(start, input, context.timing) });
    }
    let keeping = Context { options: &Optimizer { keep_overlaps: true, ..*context.options }, ..*context };
    quickest(start, joined(input, &keeping)?, input, &keeping)
}

/// Whether some `layers` take at least `least_s`, with the pen starting at `start`.
pub(super) fn takes_at_least(least_s: f64, start: Point, layers: &[&[Stroke]], timing: &Timing) -> bool {
    let starts =
        || std::iter::once(start).chain(layers.iter().map(|strokes| last_point(strokes))).zip(layers);
    let pen_up_s = |(start, strokes): (Point, &&[Stroke])| {
        let froms = std::iter::once(start).chain(strokes.iter().map(|stroke| stroke[stroke.len() - 1]));
        froms.zip(*strokes).map(|(from, stroke)| timing.pen_up_s(from, stroke[0])).sum::<f64>()
    };
    // Most inputs are slower by their lifts and travels alone, which are far quicker to time.
    starts().map(pen_up_s).sum::<f64>() >= least_s
        || starts().map(|(start, strokes)| seconds(start, strokes, timing)).sum::<f64>()
            >= least_s * (1.0 - ROUNDING)
}

/// The time to draw `strokes` in their order, with the pen starting at `start`.
fn seconds(start: Point, strokes: &[Stroke], timing: &Timing) -> f64 {
    let from = |i: usize| if i == 0 { start } else { last_point(&strokes[..i]) };
    // Summed in order, so that the threads cannot change the rounding.
    let each: Vec<f64> =
        strokes.par_iter().enumerate().map(|(i, stroke)| timing.stroke_s(from(i), stroke)).collect();
    each.iter().sum()
}

/// Where the pen is once it has drawn `strokes`.
pub(super) fn last_point(strokes: &[Stroke]) -> Point {
    strokes.last().and_then(|stroke| stroke.last()).copied().unwrap_or_default()
}
