//! What retracing would save on a finished plot, reckoned without making that plot.

use super::branches::Branches;
use super::context::Context;
use super::graph::Graph;
use super::options::{Optimizer, SHORT_PASS_MM};
use super::retrace::best_passes;
use super::tolerances::Tolerances;
use super::ways::USUAL_TRAVEL_MM;
use crate::error::Result;
use crate::geometry::polyline::is_closed;
use crate::machine::Timing;
use crate::plot::{Plot, Stroke};
use crate::progress::Progress;

impl Optimizer {
    /// About how many seconds short retraces would take off `plot`, which it made, if that is over `least_s`.
    pub(crate) fn retrace_saving_s(
        &self,
        plot: &Plot,
        least_s: f64,
        timing: &Timing,
        progress: &dyn Progress,
    ) -> Result<Option<f64>> {
        // A loop that any stroke ends on has been spliced into it, so only open strokes can gain.
        let is_open = |stroke: &&Stroke| !is_closed(stroke);
        let lifts = plot.strokes().map(|(_, stroke)| stroke).filter(is_open).count();
        let longest_hop_s = timing.hop_s(SHORT_PASS_MM).max(timing.hop_s(USUAL_TRAVEL_MM));
        if self.keep_direction || lifts as f64 * (timing.lift_s + longest_hop_s) <= least_s {
            return Ok(None);
        }
        let context =
            Context { options: self, tolerances: Tolerances::new(self.tolerance_mm), timing, progress };
        let mut saved_s = 0.0;
        for layer in plot.layers.iter().filter(|layer| self.for_pen(&layer.pen).retrace_mm == 0.0) {
            saved_s += layer_saving_s(&Vec::from_iter(layer.strokes.iter().filter(is_open)), &context)?;
        }
        Ok((saved_s > least_s).then_some(saved_s))
    }
}

fn layer_saving_s(strokes: &[&Stroke], context: &Context) -> Result<f64> {
    // Simplifying has moved the lines a little from the ends that lay on them.
    let reach = context.tolerances.snap + context.tolerances.simplify;
    let branches = Branches::of(strokes, reach);
    let touching = strokes.iter().zip(branches.touching()).enumerate().filter(|(_, (_, touches))| *touches);
    let marked: Vec<Stroke> =
        touching.map(|(nth, (stroke, _))| branches.marked(nth, stroke, reach)).collect();
    let context = Context { tolerances: Tolerances { snap: reach, ..context.tolerances }, ..*context };
    let graph = Graph::new(&marked, &[], &context);
    Ok(best_passes(&graph, &graph.ends, SHORT_PASS_MM, &context)?.saved_s)
}
