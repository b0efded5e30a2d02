//! The plot: layers of strokes, which is all that a pen can draw. It knows nothing of how they were made.

mod merge;

use std::collections::BTreeSet;

pub(crate) use self::merge::LayerSharing;
use crate::geometry::{Point, Rect};
use crate::scene::{ImportedPaint, Mark, Page, Paint, Pen, PenStrokes, Scene, Shape, Width, label};

/// What the pen draws between a drop and a lift. It has at least two points; a dot repeats its one.
pub(crate) type Stroke = Vec<Point>;

/// Layers of strokes in drawing order, one layer for each pen. All of it lies on the page.
#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    pub(crate) page: Page,
    /// No layer is empty.
    pub(crate) layers: Vec<Layer>,
}

/// The strokes of one pen.
#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    pub(crate) pen: Pen,
    pub(crate) strokes: Vec<Stroke>,
}

impl Layer {
    /// The pen, whose name is the layer's label.
    pub fn pen(&self) -> &Pen {
        &self.pen
    }

    /// The strokes in drawing order. Each has at least two points; a dot repeats its one.
    pub fn strokes(&self) -> impl ExactSizeIterator<Item = &[Point]> {
        self.strokes.iter().map(Vec::as_slice)
    }
}

impl Plot {
    /// Sorts strokes into the layers of the pens that they name.
    pub(crate) fn new(page: Page, pens: Vec<Pen>, strokes: PenStrokes) -> Self {
        let mut layers: Vec<_> = pens.into_iter().map(|pen| Layer { pen, strokes: Vec::new() }).collect();
        for (pen, stroke) in strokes {
            layers[pen].strokes.push(stroke);
        }
        layers.retain(|layer| !layer.strokes.is_empty());
        Self { page, layers }
    }

    /// Puts a number in every layer's label. Call it once all layers are added. An imported label keeps its
    /// number, and the others take the lowest free ones.
    pub(crate) fn numbered(mut self) -> Self {
        let taken: BTreeSet<u32> = self.layers.iter().filter_map(|layer| layer.pen.own_number()).collect();
        let mut free = (1..=u32::MAX).filter(|number| !taken.contains(number));
        for Layer { pen, .. } in &mut self.layers {
            if pen.own_number().is_some() {
                // AxiDraw finds no number after a space.
                pen.name = pen.name.trim_start().into();
            } else if let Some(number) = free.next() {
                pen.name = if pen.is_label {
                    label::with_number(&pen.name, number)
                } else {
                    format!("{number} {}", pen.name)
                };
            }
            pen.is_label = true;
        }
        self
    }

    /// The number in the label of each layer.
    pub(crate) fn layer_numbers(&self) -> impl Iterator<Item = u32> {
        self.layers.iter().zip(1..).map(|(layer, place)| label::number(&layer.pen.name).unwrap_or(place))
    }

    /// The page that it is drawn on.
    pub fn page(&self) -> Page {
        self.page
    }

    /// The layers, in drawing order.
    pub fn layers(&self) -> &[Layer] {
        &self.layers
    }

    /// Every stroke in drawing order, with the index of its layer.
    pub(crate) fn strokes(&self) -> impl Iterator<Item = (usize, &Stroke)> {
        let layers = self.layers.iter().enumerate();
        layers.flat_map(|(i, layer)| layer.strokes.iter().map(move |stroke| (i, stroke)))
    }

    pub(crate) fn bounds(&self) -> Rect {
        Rect::around(self.strokes().flat_map(|(_, stroke)| stroke))
    }

    /// A scene of the given strokes, each with its layer's index, in their pens' colours.
    pub(crate) fn scene_of(&self, strokes: impl Iterator<Item = (usize, Stroke)>) -> Scene {
        let mark = |(layer, points): (usize, Stroke)| {
            let own = ImportedPaint::line(self.layers[layer].pen.color, layer as u32);
            Mark { shape: Shape::Line { points, width: Width::Pen }, paint: Paint::Imported(own) }
        };
        let pens = self.layers.iter().map(|layer| layer.pen.clone()).collect();
        Scene { marks: strokes.map(mark).collect(), pens, ..Scene::new(self.page) }
    }
}
