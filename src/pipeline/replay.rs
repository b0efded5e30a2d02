//! The `draw` animation: the ink on the paper at any time of a plot.

use crate::geometry::{Point, polyline};
use crate::machine::Timing;
use crate::plot::Plot;
use crate::scene::Scene;

pub(super) struct Replay {
    plot: Plot,
    /// The start of each stroke's travel, in seconds, and then the end of the plot.
    times: Vec<f64>,
}

impl Replay {
    pub fn new(plot: Plot, timing: &Timing) -> Self {
        let mut times = vec![0.0];
        let mut at = Point::default();
        for (_, stroke) in plot.strokes() {
            times.push(times[times.len() - 1] + timing.stroke_s(at, stroke));
            at = stroke[stroke.len() - 1];
        }
        Self { plot, times }
    }

    /// The ink on the paper after a `share` of the plot's time.
    pub fn scene(&self, share: f64) -> Scene {
        let now = share * self.times[self.times.len() - 1];
        let begun = self.plot.strokes().zip(self.times.windows(2)).take_while(|(_, span)| span[0] < now);
        self.plot.scene_of(begun.map(|((layer, stroke), span)| {
            (layer, polyline::prefix(stroke, (now - span[0]) / (span[1] - span[0])))
        }))
    }
}
