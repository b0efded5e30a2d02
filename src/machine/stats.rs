//! Plot statistics: stroke counts, distances and estimated time.

use rayon::prelude::*;
use serde::Serialize;

use super::timing::Timing;
use crate::geometry::{Point, polyline};
use crate::plot::{Plot, Stroke};
use crate::scene::Pen;

/// The statistics of a plot or one of its layers. Pen changes and the final travel home are not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Figures {
    /// The number of times that the pen goes down.
    pub strokes: usize,
    /// The straight pieces that make up the strokes.
    pub segments: usize,
    /// The distance with the pen down.
    pub draw_mm: f64,
    /// The distance with the pen up, starting from the page's top left corner.
    pub travel_mm: f64,
    /// The estimated time.
    pub plot_s: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Stats {
    #[serde(flatten)]
    pub total: Figures,
    pub layers: Vec<LayerStats>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct LayerStats {
    pub name: String,
    #[serde(flatten)]
    pub figures: Figures,
}

impl Figures {
    fn add(&mut self, other: Self) {
        self.strokes += other.strokes;
        self.segments += other.segments;
        self.draw_mm += other.draw_mm;
        self.travel_mm += other.travel_mm;
        self.plot_s += other.plot_s;
    }

    /// Rounds to three decimals.
    fn rounded(self) -> Self {
        let round = |figure: f64| (figure * 1000.0).round() / 1000.0;
        let [draw_mm, travel_mm, plot_s] = [self.draw_mm, self.travel_mm, self.plot_s].map(round);
        Self { draw_mm, travel_mm, plot_s, ..self }
    }
}

impl Stats {
    /// Measures `strokes`, which come in drawing order, each with its index into `pens`.
    pub fn of<'a>(
        pens: impl IntoIterator<Item = &'a Pen>,
        strokes: impl Iterator<Item = (usize, &'a Stroke)>,
        timing: &Timing,
    ) -> Self {
        let pens: Vec<&Pen> = pens.into_iter().collect();
        let mut by_pen = vec![Figures::default(); pens.len()];
        let mut total = Figures::default();
        let strokes: Vec<(usize, &Stroke)> = strokes.collect();
        let figures_of = |index: usize| {
            let at = strokes[..index].last().map_or(Point::default(), |(_, last)| last[last.len() - 1]);
            let (_, stroke) = strokes[index];
            Figures {
                strokes: 1,
                segments: stroke.len() - 1,
                draw_mm: polyline::length(stroke),
                travel_mm: at.distance(stroke[0]),
                plot_s: timing.stroke_s(at, stroke),
            }
        };
        let each: Vec<Figures> = (0..strokes.len()).into_par_iter().map(figures_of).collect();
        // Summed in order, so that the threads cannot change the rounding.
        for (&(pen, _), figures) in strokes.iter().zip(each) {
            total.add(figures);
            by_pen[pen].add(figures);
        }
        let drawn = pens.into_iter().zip(by_pen).filter(|(_, figures)| figures.strokes > 0);
        let layers = drawn
            .enumerate()
            .map(|(index, (pen, figures))| LayerStats { name: pen.label(index), figures: figures.rounded() })
            .collect();
        Self { total: total.rounded(), layers }
    }

    pub fn of_plot(plot: &Plot, timing: &Timing) -> Self {
        Self::of(plot.layers.iter().map(|layer| &layer.pen), plot.strokes(), timing)
    }
}
