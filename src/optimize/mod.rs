//! The optimiser: the same ink in less time at the machine.
//!
//! Each layer loses its overlaps, is joined into the fewest strokes, is thinned for the machine and is routed. Lifts
//! and corners cost more than distance, so every choice is judged by the machine's time model.

#[cfg(feature = "cli")]
mod advice;
mod allowance;
mod bends;
mod branches;
mod contact;
mod context;
mod course;
mod effort;
mod graph;
mod greedy;
mod grid;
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
mod screen;
mod seams;
mod segments;
mod sieve;
mod simplify;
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
use crate::error::Result;
use crate::geometry::Point;
use crate::machine::Timing;
use crate::plot::{Layer, Plot, Stroke};
use crate::progress::Progress;

impl Optimizer {
    pub(crate) fn run(&self, plot: Plot, timing: &Timing, progress: &dyn Progress) -> Result<Plot> {
        Ok(self.improved(&plot, timing, progress)?.unwrap_or(plot))
    }

    /// The optimised plot, unless `plot` is to stay as it is.
    pub(crate) fn improved(
        &self,
        plot: &Plot,
        timing: &Timing,
        progress: &dyn Progress,
    ) -> Result<Option<Plot>> {
        if self.effort == Effort::None {
            return Ok(None);
        }
        progress.begin("optimising", (plot.layers.len() * (1 + route::STEPS)) as u64);
        let context = Context::new(self, timing, progress);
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
        let mut seconds = 0.0;
        for (input, joined) in plot.layers.iter().zip(joined) {
            let context = Context { options: &self.for_pen(&input.pen), ..context };
            let routed = layer::quickest(pen_at, joined, &input.strokes, &context)?;
            seconds += routed.seconds;
            pen_at = layer::last_point(&routed.strokes);
            layers.push(Layer { pen: input.pen.clone(), strokes: routed.strokes });
        }
        // A quicker layer may end further from the next one, so a plot of several can still lose to its input.
        let inputs: Vec<&[Stroke]> = plot.layers.iter().map(|layer| &layer.strokes[..]).collect();
        let is_wanted = inputs.len() == 1
            || self.removes_all_overlaps()
            || layer::takes_at_least(seconds, Point::default(), &inputs, timing);
        Ok(is_wanted.then_some(Plot { page: plot.page, layers }))
    }
}
