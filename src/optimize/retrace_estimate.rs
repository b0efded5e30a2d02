//! Estimates the time that retracing would save on an optimised plot, without optimising it again.

use super::branches::Branches;
use super::context::RunContext;
use super::graph::Graph;
use super::join::trails;
use super::options::{Optimizer, SHORT_PASS_MM};
use super::retrace::retraces;
use super::retrace_paths::USUAL_TRAVEL_MM;
use crate::error::Result;
use crate::geometry::polyline::is_closed;
use crate::machine::Timing;
use crate::plot::{Plot, Stroke};
use crate::progress::Progress;

/// The fraction of a mean travel that is saved with each lift. The remaining travels grow longer.
const HOP_SAVED: f64 = 0.75;

impl Optimizer {
    /// The seconds that short retraces would save on this optimiser's `plot`, if that exceeds `min_s`.
    pub(crate) fn retrace_saving_s(
        &self,
        plot: &Plot,
        min_s: f64,
        timing: &Timing,
        progress: &dyn Progress,
    ) -> Result<Option<f64>> {
        // A loop that a stroke ends on is already spliced into it, so only open strokes can gain.
        let is_open = |stroke: &&Stroke| !is_closed(stroke);
        let lifts = plot.strokes().map(|(_, stroke)| stroke).filter(is_open).count();
        let longest_hop_s = timing.hop_s(SHORT_PASS_MM).max(timing.hop_s(USUAL_TRAVEL_MM));
        if self.keep_direction || lifts as f64 * (timing.lift_s + longest_hop_s) <= min_s {
            return Ok(None);
        }
        let context = RunContext::new(self, timing, progress);
        let mut saved_s = 0.0;
        for layer in &plot.layers {
            let hops = layer.strokes.windows(2).map(|pair| pair[0][pair[0].len() - 1].distance(pair[1][0]));
            let hop_s = hops.map(|mm| timing.hop_s(mm)).sum::<f64>() / layer.strokes.len() as f64;
            let open: Vec<&Stroke> = layer.strokes.iter().filter(is_open).collect();
            saved_s += layer_saving_s(&open, hop_s, &context)?;
        }
        Ok((saved_s > min_s).then_some(saved_s))
    }
}

/// The seconds that retracing saves on the open `strokes` of a layer whose mean travel takes `hop_s`.
fn layer_saving_s(strokes: &[&Stroke], hop_s: f64, context: &RunContext) -> Result<f64> {
    let snap = context.tolerances.snap;
    let branches = Branches::of(strokes, snap);
    let touching =
        strokes.iter().zip(touches_another(&branches)).enumerate().filter(|(_, (_, touches))| *touches);
    let marked: Vec<Stroke> =
        touching.map(|(index, (stroke, _))| branches.with_vertices(index, stroke, snap)).collect();
    let mut graph = Graph::new(&marked, &[], context);
    let passes = retraces(&graph, &graph.ends, SHORT_PASS_MM, context)?;
    let drawing_s =
        |graph: &Graph| trails(graph, context).iter().map(|trail| context.timing.draw_s(trail)).sum::<f64>();
    let before_s = drawing_s(&graph);
    graph.ends.extend(passes.ends);
    let lifts_s = passes.count as f64 * (context.timing.lift_s + HOP_SAVED * hop_s);
    Ok(lifts_s + before_s - drawing_s(&graph))
}

/// For each stroke, whether a stroke ends on it or it ends on one.
fn touches_another(Branches(lists): &Branches) -> Vec<bool> {
    let mut touches: Vec<bool> = lists.iter().map(|branches| !branches.is_empty()).collect();
    lists.iter().flatten().for_each(|branch| touches[branch.ending] = true);
    touches
}
