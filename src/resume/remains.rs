//! A plot, parted at the start of one of its strokes.

use crate::geometry::{Point, polyline};
use crate::machine::Timing;
use crate::picture::{Item, Picture};
use crate::plot::{Layer, Plot};
use crate::scene::{Color, Width};

/// How far the ink that is done fades into the paper.
const FADE: f32 = 0.8;
/// The ring round the place where the pen goes on. Its sizes are shares of the page's long side.
const RING: Color = Color::rgb(0xe8, 0x33, 0x7a);
const RING_RADIUS: f64 = 0.012;
const RING_WIDTH: f64 = 0.002;
const RING_TOLERANCE: f64 = 0.0001;

pub(crate) struct Remains {
    pub done: Plot,
    /// It holds at least one stroke.
    pub rest: Plot,
    /// The index of its first stroke in the whole plot.
    pub first_stroke: usize,
}

impl Remains {
    /// From the stroke with this index. None if there is no such stroke.
    pub fn from_stroke(plot: &Plot, first_stroke: usize) -> Option<Self> {
        let mut done = Plot { page: plot.page, layers: Vec::new() };
        let mut rest = done.clone();
        let mut to_skip = first_stroke;
        for Layer { pen, strokes } in &plot.layers {
            let (before, after) = strokes.split_at(to_skip.min(strokes.len()));
            to_skip -= before.len();
            let mut going_on = pen.clone();
            if !before.is_empty() {
                // The pause at the start of this layer is past.
                going_on.name = pen.name.trim_start_matches('!').into();
            }
            for (part, pen, strokes) in [(&mut done, pen.clone(), before), (&mut rest, going_on, after)] {
                if !strokes.is_empty() {
                    part.layers.push(Layer { pen, strokes: strokes.to_vec() });
                }
            }
        }
        (!rest.layers.is_empty()).then_some(Self { done, rest, first_stroke })
    }

    /// From the stroke that the pen is drawing or making for after `seconds`. None if the plot is over by then.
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

    /// What is done in faint ink, the rest in full, and a ring where that starts.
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
