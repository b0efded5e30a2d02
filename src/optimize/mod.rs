//! The optimiser: the same ink in less time at the machine.
//!
//! Each layer loses its overlaps, is joined into the fewest strokes, is thinned for the machine and is routed. Lifts
//! and corners cost more than distance, so every choice is judged by the machine's time model.

mod advice;
mod bends;
mod branches;
mod contact;
mod context;
mod course;
mod effort;
mod end;
mod graph;
mod greedy;
mod improve;
mod inked;
mod join;
mod lanes;
mod layer;
mod matching;
mod mates;
mod nearest;
mod options;
mod overlap;
mod patch;
mod plan;
mod public;
mod retrace;
mod route;
mod segments;
mod sieve;
mod slots;
mod splice;
mod stops;
mod thin;
mod tolerances;
mod tour;
mod ways;
mod weld;

use rayon::prelude::*;

use self::context::Context;
pub use self::effort::Effort;
pub use self::options::Optimizer;
pub(crate) use self::options::SHORT_PASS_MM;
use self::tolerances::Tolerances;
use crate::error::Result;
use crate::geometry::Point;
use crate::machine::Timing;
use crate::plot::{Layer, Plot};
use crate::progress::Progress;

/// A plot that is slower than its input by no more than this is as quick, but for rounding.
const PLOT_ROUNDING_S: f64 = 1e-9;

impl Optimizer {
    pub(crate) fn run(&self, plot: Plot, timing: &Timing, progress: &dyn Progress) -> Result<Plot> {
        if self.effort == Effort::None {
            return Ok(plot);
        }
        progress.begin("optimising", (plot.layers.len() * (1 + route::STEPS)) as u64);
        let context =
            Context { options: self, tolerances: Tolerances::new(self.tolerance_mm), timing, progress };
        let join = |input: &Layer| {
            let strokes =
                layer::joined(&input.strokes, &Context { options: &self.for_pen(&input.pen), ..context })?;
            progress.advance(1)?;
            Ok(strokes)
        };
        let joined = plot.layers.par_iter().map(join).collect::<Result<Vec<_>>>()?;

        // Each layer is routed from where the one before it ends, so they are taken in turn.
        let mut layers = Vec::new();
        let mut pen_at = Point::default();
        let mut input_pen_at = Point::default();
        let mut saved_s = 0.0;
        for (input, joined) in plot.layers.iter().zip(joined) {
            let input_s = layer::seconds(pen_at, &input.strokes, timing);
            let context = Context { options: &self.for_pen(&input.pen), ..context };
            let routed = layer::quickest(pen_at, joined, &input.strokes, input_s, &context)?;
            let first_travel_s = |from: Point| timing.hop_s(from.distance(input.strokes[0][0]));
            saved_s += input_s - first_travel_s(pen_at) + first_travel_s(input_pen_at) - routed.seconds;
            pen_at = layer::last_point(&routed.strokes);
            input_pen_at = layer::last_point(&input.strokes);
            layers.push(Layer { pen: input.pen.clone(), strokes: routed.strokes });
        }
        // A quicker layer may end further from the next one, so the whole plot can still lose to its input.
        let is_wanted = saved_s >= -PLOT_ROUNDING_S || (self.remove_overlaps && !self.keep_overlaps);
        Ok(if is_wanted { Plot { page: plot.page, layers } } else { plot })
    }
}
