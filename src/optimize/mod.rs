//! The optimiser: the same ink in less time at the machine.
//!
//! Each layer loses its overlaps, is joined into the fewest strokes, is simplified and is routed. Lifts
//! and corners cost more than distance, so every choice is judged by the machine's time model.

mod budget;
mod effort;
mod graph;
mod greedy;
mod improve;
mod join;
mod nearest;
mod overlap;
mod patch;
mod public;
mod retrace;
mod route;
mod segments;
mod splice;
mod tour;

use rayon::prelude::*;

use self::budget::Budget;
pub use self::effort::Effort;
use self::graph::Graph;
use crate::error::Result;
use crate::geometry::{Point, polyline};
use crate::machine::Timing;
use crate::plot::{Layer, Plot, Stroke};
use crate::progress::Progress;

/// Reorders and joins strokes for the shortest plot.
///
/// No ink moves by more than the tolerance, dots are kept, layers are never mixed, and the result is never
/// slower than the input.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Optimizer {
    /// How hard to search.
    pub effort: Effort,
    /// How far ink may move. Ends this close together are joined. The default is 0.05.
    pub tolerance_mm: f64,
    /// Keeps lines that are drawn more than once.
    pub keep_overlaps: bool,
    /// Never reverses a stroke.
    pub keep_direction: bool,
    /// The longest way back over ink to draw in place of a lift. The default is 0, and `keep_direction` rules it out.
    pub retrace_mm: f64,
}

impl Default for Optimizer {
    fn default() -> Self {
        Self {
            effort: Effort::Normal,
            tolerance_mm: 0.05,
            keep_overlaps: false,
            keep_direction: false,
            retrace_mm: 0.0,
        }
    }
}

/// What every stage works to.
#[derive(Clone, Copy)]
struct Brief<'a> {
    options: &'a Optimizer,
    budget: Budget,
    timing: &'a Timing,
    progress: &'a dyn Progress,
}

impl Optimizer {
    pub(crate) fn run(&self, plot: Plot, timing: &Timing, progress: &dyn Progress) -> Result<Plot> {
        if self.effort == Effort::None {
            return Ok(plot);
        }
        progress.begin("optimising", (plot.layers.len() * (1 + route::STEPS)) as u64);
        let brief = Brief { options: self, budget: Budget::new(self.tolerance_mm), timing, progress };
        let joined = plot.layers.par_iter().map(|layer| {
            brief.joined(&layer.strokes).and_then(|strokes| progress.advance(1).map(|()| strokes))
        });
        let (mut layers, mut at, mut saved_s, mut input_at) =
            (Vec::new(), Point::default(), 0.0, Point::default());
        for (layer, joined) in plot.layers.iter().zip(joined.collect::<Result<Vec<_>>>()?) {
            let input_s = brief.seconds(at, &layer.strokes);
            let (strokes, seconds) = brief.quickest(at, joined, &layer.strokes, input_s)?;
            let first_hop_s = |from: Point| timing.travel_s(from.distance(layer.strokes[0][0]));
            saved_s += input_s - first_hop_s(at) + first_hop_s(input_at) - seconds;
            (at, input_at) = (end(&strokes), end(&layer.strokes));
            layers.push(Layer { pen: layer.pen.clone(), strokes });
        }
        // A layer that ends sooner may end further from the next.
        Ok(if saved_s >= -1e-9 { Plot { page: plot.page, layers } } else { plot })
    }
}

fn end(strokes: &[Stroke]) -> Point {
    strokes.last().and_then(|stroke| stroke.last()).copied().unwrap_or_default()
}

impl Brief<'_> {
    /// The ink of `strokes` as the fewest strokes, in no order.
    fn joined(&self, strokes: &[Stroke]) -> Result<Vec<Stroke>> {
        let Optimizer { keep_overlaps, keep_direction, retrace_mm, .. } = *self.options;
        let mut strokes = std::borrow::Cow::Borrowed(strokes);
        if !keep_overlaps {
            strokes = overlap::remove(&strokes, self)?.into();
        }
        let retracing = retrace_mm > 0.0 && !keep_direction;
        if retracing {
            strokes = retrace::mark_branches(&strokes, self.budget.snap).into();
        }
        let mut graph = Graph::new(&strokes, self);
        drop(strokes);
        if retracing {
            retrace::double_back(&mut graph, self)?;
        }
        self.progress.advance(0)?;
        let mut strokes = splice::loops_in(join::trails(&graph, self), self)?;
        let bent = strokes.par_iter_mut().filter(|stroke| stroke.len() > 2);
        bent.for_each(|stroke| *stroke = polyline::simplify(stroke, self.budget.simplify));
        strokes.extend(graph.dots.iter().map(|&dot| vec![dot; 2]));
        Ok(strokes)
    }

    /// `joined` in the best order from `start`, and its time. Removing overlaps can cost more lifts than it
    /// saves, so if that loses to the `input` they are kept, and if that loses too the input stands.
    fn quickest(
        &self,
        start: Point,
        joined: Vec<Stroke>,
        input: &[Stroke],
        input_s: f64,
    ) -> Result<(Vec<Stroke>, f64)> {
        let routed = route::route(joined, start, self)?;
        let seconds = self.seconds(start, &routed);
        if seconds <= input_s + 1e-10 {
            return Ok((routed, seconds));
        }
        if self.options.keep_overlaps {
            return Ok((input.to_vec(), input_s));
        }
        let keeping = Brief { options: &Optimizer { keep_overlaps: true, ..*self.options }, ..*self };
        keeping.quickest(start, keeping.joined(input)?, input, input_s)
    }

    fn seconds(&self, start: Point, strokes: &[Stroke]) -> f64 {
        let from = |i: usize| if i == 0 { start } else { end(&strokes[..i]) };
        // Summed in order, so that the threads cannot change the rounding.
        let each: Vec<f64> =
            strokes.par_iter().enumerate().map(|(i, stroke)| self.timing.stroke_s(from(i), stroke)).collect();
        each.iter().sum()
    }
}
