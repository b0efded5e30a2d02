//! A plot split at the start of one stroke into a finished part and a remainder, and a preview of that.

use crate::geometry::{Point, polyline};
use crate::machine::Timing;
use crate::picture::{Item, Picture};
use crate::plot::{Layer, Plot};
use crate::scene::{Color, Width};

/// In the preview, finished ink is blended this far towards the paper colour.
const FADE: f32 = 0.8;
/// The ring that marks the resume point. Its sizes are fractions of the page's longer side.
const RING: Color = Color::rgb(0xe8, 0x33, 0x7a);
const RING_RADIUS: f64 = 0.012;
const RING_WIDTH: f64 = 0.002;
const RING_TOLERANCE: f64 = 0.0001;

pub(crate) struct SplitPlot {
    pub done: Plot,
    /// The remainder, which holds at least one stroke.
    pub rest: Plot,
    /// The index in the whole plot of the remainder's first stroke.
    pub first_stroke: usize,
}

impl SplitPlot {
    /// Splits before the stroke with this index, or returns `None` if there is no such stroke.
    pub fn from_stroke(plot: &Plot, first_stroke: usize) -> Option<Self> {
        let mut done = Plot { page: plot.page, layers: Vec::new() };
        let mut rest = done.clone();
        let mut to_skip = first_stroke;
        for Layer { pen, strokes } in &plot.layers {
            let (before, after) = strokes.split_at(to_skip.min(strokes.len()));
            to_skip -= before.len();
            let mut resumed_pen = pen.clone();
            if !before.is_empty() {
                // A leading `!` asks for a pause at the start of the layer, which has already happened.
                resumed_pen.name = pen.name.trim_start_matches('!').into();
            }
            for (part, pen, strokes) in [(&mut done, pen.clone(), before), (&mut rest, resumed_pen, after)] {
                if !strokes.is_empty() {
                    part.layers.push(Layer { pen, strokes: strokes.to_vec() });
                }
            }
        }
        (!rest.layers.is_empty()).then_some(Self { done, rest, first_stroke })
    }

    /// Splits before the stroke being drawn or travelled to at `seconds`. `None` if the plot has ended.
    pub fn from_time(plot: &Plot, timing: &Timing, seconds: f64) -> Option<Self> {
        let mut at = Point::default();
        let mut elapsed_s = 0.0;
        let in_progress = plot.strokes().position(|(_, stroke)| {
            elapsed_s += timing.stroke_s(at, stroke);
            at = stroke[stroke.len() - 1];
            elapsed_s > seconds
        });
        Self::from_stroke(plot, in_progress?)
    }

    /// A preview with the finished strokes faded, the remainder in full, and a ring at the resume point.
    pub fn picture(&self, paper: Color) -> Picture {
        let mut faded = self.done.clone();
        faded.layers.iter_mut().for_each(|layer| layer.pen.color = layer.pen.color.mix(paper, FADE));
        let mut picture = Picture::of_plot(&faded, paper, false);
        picture.items.extend(Picture::of_plot(&self.rest, paper, false).items);

        let side_mm = picture.page.width_mm.max(picture.page.height_mm);
        let start = self.rest.layers[0].strokes[0][0];
        let points =
            polyline::closed(polyline::circle(start, RING_RADIUS * side_mm, RING_TOLERANCE * side_mm));
        picture.items.push(Item::Line { points, width: Width::Even(RING_WIDTH * side_mm), color: RING });
        picture
    }
}
