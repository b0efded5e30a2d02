//! The figures of a plot: strokes, distances and time.

use serde::Serialize;

use super::Timing;
use crate::geometry::{Point, polyline};
use crate::plot::{Plot, Stroke};
use crate::scene::Pen;

/// What it takes to draw a plot or one of its layers. Pen changes and the way home are not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Figures {
    /// How often the pen goes down.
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

impl Stats {
    /// Of strokes in drawing order, each with the index of its pen.
    pub fn of<'a>(
        pens: impl IntoIterator<Item = &'a Pen>,
        strokes: impl Iterator<Item = (usize, &'a Stroke)>,
        timing: &Timing,
    ) -> Self {
        let mut layers: Vec<(&Pen, Figures)> =
            pens.into_iter().map(|pen| (pen, Figures::default())).collect();
        let mut stats = Self { total: Figures::default(), layers: Vec::new() };
        let mut at = Point::default();
        for (pen, stroke) in strokes {
            let (draw_mm, plot_s) = (polyline::length(stroke), timing.stroke_s(at, stroke));
            for figures in [&mut stats.total, &mut layers[pen].1] {
                figures.strokes += 1;
                figures.segments += stroke.len() - 1;
                figures.draw_mm += draw_mm;
                figures.travel_mm += at.distance(stroke[0]);
                figures.plot_s += plot_s;
            }
            at = stroke[stroke.len() - 1];
        }
        let drawn = layers.into_iter().filter(|(_, figures)| figures.strokes > 0).enumerate();
        stats.layers =
            drawn.map(|(nth, (pen, figures))| LayerStats { name: pen.label(nth), figures }).collect();
        for figures in stats.layers.iter_mut().map(|layer| &mut layer.figures).chain([&mut stats.total]) {
            for figure in [&mut figures.draw_mm, &mut figures.travel_mm, &mut figures.plot_s] {
                *figure = (*figure * 1000.0).round() / 1000.0;
            }
        }
        stats
    }

    pub fn of_plot(plot: &Plot, timing: &Timing) -> Self {
        Self::of(plot.layers.iter().map(|layer| &layer.pen), plot.strokes(), timing)
    }
}
