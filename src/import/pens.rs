//! The pen of each layer, with its colour and width taken from the layer's marks.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::layers::Grouping;
use super::losses::{Loss, Losses};
use crate::scene::{Color, Pen, USUAL_PEN_MM};

/// A stroke width in this range is taken for the width of the pen.
const LIKELY_PEN_MM: RangeInclusive<f64> = 0.1..=1.0;

/// What makes marks share a layer.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'a> {
    Group(&'a str),
    Color(Color),
    All,
}

struct Layer<'a> {
    key: Key<'a>,
    /// That of its first stroke, or failing that of its first fill that is not white.
    color: Color,
    /// The width of its first stroke.
    stroke_mm: Option<f64>,
    /// Whether its strokes have several colours.
    is_mixed: bool,
}

/// The layers found so far, in the order of their first marks.
#[derive(Default)]
pub(super) struct Pens<'a> {
    layers: Vec<Layer<'a>>,
    indices: FxHashMap<Key<'a>, u32>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum MarkKind {
    Stroke { width_mm: f64 },
    Fill,
}

impl<'a> Pens<'a> {
    /// The index of the pen for a mark in the layer `group`, or in none.
    pub fn pen(&mut self, grouping: &Grouping, group: Option<&'a str>, color: Color, kind: MarkKind) -> u32 {
        let key = match group {
            Some(id) => Key::Group(id),
            None if grouping.by_color => Key::Color(color),
            None => Key::All,
        };
        let index = *self.indices.entry(key).or_insert_with(|| {
            self.layers.push(Layer { key, color, stroke_mm: None, is_mixed: false });
            self.layers.len() as u32 - 1
        });
        let layer = &mut self.layers[index as usize];
        match kind {
            MarkKind::Stroke { width_mm } if layer.stroke_mm.is_none() => {
                layer.color = color;
                layer.stroke_mm = Some(width_mm);
            }
            MarkKind::Stroke { .. } => layer.is_mixed |= layer.color != color && key != Key::All,
            MarkKind::Fill if layer.stroke_mm.is_none() && layer.color == Color::WHITE => layer.color = color,
            MarkKind::Fill => {}
        }
        index
    }

    /// Labels are kept as they are, since AxiDraw reads commands in them.
    pub fn into_pens(self, grouping: &Grouping, pen_mm: Option<f64>, losses: &mut Losses) -> Vec<Pen> {
        let pen = |layer: Layer| {
            losses.note(Loss::MixedLayer, layer.is_mixed);
            let label = if let Key::Group(id) = layer.key { grouping.label(id) } else { None };
            let fallback =
                if let Key::Color(color) = layer.key { color.to_string() } else { "drawing".into() };
            let stroke_mm = layer.stroke_mm.map(|mm| (mm * 1e3).round() / 1e3);
            let width_mm =
                pen_mm.or(stroke_mm.filter(|mm| LIKELY_PEN_MM.contains(mm))).unwrap_or(USUAL_PEN_MM);
            Pen { is_label: label.is_some(), name: label.unwrap_or(fallback), color: layer.color, width_mm }
        };
        self.layers.into_iter().map(pen).collect()
    }
}
