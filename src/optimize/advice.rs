//! What retracing would save on a finished plot, reckoned without making that plot.

use super::branches::Branches;
use super::context::Context;
use super::graph::Graph;
use super::join::trails;
use super::options::{Optimizer, SHORT_PASS_MM};
use super::retrace::best_passes;
use super::ways::USUAL_TRAVEL_MM;
use crate::error::Result;
use crate::geometry::polyline::is_closed;
use crate::machine::Timing;
use crate::plot::{Plot, Stroke};
use crate::progress::Progress;

/// The share of a hop that goes with each lift. The hops that are left grow longer.
const HOP_SAVED: f64 = 0.75;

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
        let context = Context::new(self, timing, progress);
        let mut saved_s = 0.0;
        for layer in &plot.layers {
            let hops = layer.strokes.windows(2).map(|pair| pair[0][pair[0].len() - 1].distance(pair[1][0]));
            let hop_s = hops.map(|mm| timing.hop_s(mm)).sum::<f64>() / layer.strokes.len() as f64;
            let open: Vec<&Stroke> = layer.strokes.iter().filter(is_open).collect();
            saved_s += layer_saving_s(&open, hop_s, &context)?;
        }
        Ok((saved_s > least_s).then_some(saved_s))
    }
}

/// What some open `strokes` would save, between which a hop takes `hop_s` on average.
fn layer_saving_s(strokes: &[&Stroke], hop_s: f64, context: &Context) -> Result<f64> {
    let snap = context.tolerances.snap;
    let branches = Branches::of(strokes, snap);
    let touching = strokes.iter().zip(branches.touching()).enumerate().filter(|(_, (_, touches))| *touches);
    let marked: Vec<Stroke> = touching.map(|(nth, (stroke, _))| branches.marked(nth, stroke, snap)).collect();
    let mut graph = Graph::new(&marked, &[], context);
    let passes = best_passes(&graph, &graph.ends, SHORT_PASS_MM, context)?;
    let drawing_s =
        |graph: &Graph| trails(graph, context).iter().map(|trail| context.timing.draw_s(trail)).sum::<f64>();
    let before_s = drawing_s(&graph);
    graph.ends.extend(passes.ends);
    let lifts_s = passes.count as f64 * (context.timing.lift_s + HOP_SAVED * hop_s);
    Ok(lifts_s + before_s - drawing_s(&graph))
}
