//! The optimiser: draws the same ink in less machine time.
//!
//! Each layer has its overlaps removed, is joined into the fewest strokes, is thinned and is routed. Lifts
//! and corners cost more than distance, so the machine's time model prices every choice.

mod branches;
mod broad_phase;
mod buckets;
mod contact;
mod context;
mod displacements;
mod effort;
mod endpoints;
mod graph;
mod greedy;
mod grid;
mod ink_index;
mod join;
mod kd_tree;
mod lanes;
mod layer;
mod local_search;
mod matching;
mod mates;
mod options;
mod overlap;
mod packed_line;
mod patch;
mod public;
mod reconnection;
mod retrace;
#[cfg(feature = "cli")]
mod retrace_estimate;
mod retrace_paths;
mod route;
mod seams;
mod segments;
mod splice;
mod splice_filter;
mod step_budget;
mod thin;
mod tour;
mod weld;

use rayon::prelude::*;

use self::context::RunContext;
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

    /// The optimised plot, or `None` if the effort is `None` or the result would be slower than `plot`.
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
        let context = RunContext::new(self, timing, progress);
        let join = |input: &Layer| {
            let context = RunContext { options: &self.for_pen(&input.pen), ..context };
            let strokes = layer::join_strokes(&input.strokes, &context)?;
            progress.advance(1)?;
            Ok(strokes)
        };
        let joined = plot.layers.par_iter().map(join).collect::<Result<Vec<_>>>()?;

        // Routing is sequential, because each layer starts where the previous one ends.
        let mut layers = Vec::new();
        let mut pen_at = Point::default();
        let mut seconds = 0.0;
        for (input, joined) in plot.layers.iter().zip(joined) {
            let context = RunContext { options: &self.for_pen(&input.pen), ..context };
            let routed = layer::route_strokes(pen_at, joined, &input.strokes, &context)?;
            seconds += routed.seconds;
            pen_at = layer::last_point(&routed.strokes);
            layers.push(Layer { pen: input.pen.clone(), strokes: routed.strokes });
        }
        // A faster layer may end farther from the next, so the whole plot can be slower than its input.
        let inputs: Vec<&[Stroke]> = plot.layers.iter().map(|layer| &layer.strokes[..]).collect();
        let is_accepted = inputs.len() == 1
            || self.removes_all_overlaps()
            || layer::takes_at_least(seconds, Point::default(), &inputs, timing);
        Ok(is_accepted.then_some(Plot { page: plot.page, layers }))
    }
}
