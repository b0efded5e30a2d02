//! The methods that only the command line and the studio need.

use super::{BedTransform, Identity, Machine, Notes, PausedPlot, Stats, Timing};
use crate::geometry::Point;

impl BedTransform {
    /// The inverse of `apply`: the point of the page that lies at these machine coordinates.
    pub fn to_page(&self, coordinates: Point) -> Point {
        let Point { x, y } = coordinates + -self.offset;
        let point = self.zero + self.axes[0] * x + self.axes[1] * y;
        self.turned.map_or(point, |width| Point::new(width - point.y, point.x))
    }
}

impl Identity {
    /// The built-in machine that this identifies, or `None` for a profile file.
    pub fn built_in(&self) -> Option<Machine> {
        Machine::named(&self.name).ok().filter(|_| self.checksum.is_none())
    }
}

impl Notes {
    /// The notes to show with a plot of `layer_count` layers.
    pub fn for_plot(&self, layer_count: usize) -> impl Iterator<Item = String> {
        let on_changing_pens = self.pen_change.clone().filter(|_| layer_count > 1);
        self.every_plot.clone().into_iter().chain(on_changing_pens)
    }
}

impl PausedPlot {
    /// The statistics for each pen, with all its refill intervals added together.
    pub fn stats(&self, timing: &Timing) -> Stats {
        let layers = self.plot.layers.iter().enumerate();
        let pens =
            layers.filter(|(i, _)| self.refills.binary_search(i).is_err()).map(|(_, layer)| &layer.pen);
        let pen_of = |layer: usize| layer - self.refills.partition_point(|&refill| refill <= layer);
        Stats::of(pens, self.plot.strokes().map(|(layer, stroke)| (pen_of(layer), stroke)), timing)
    }
}
