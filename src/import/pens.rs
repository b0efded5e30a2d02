//! The pen of each layer, with its colour and width taken from the layer's marks.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::layers::LayerGroups;
use super::losses::{Loss, Losses};
use crate::scene::{Color, DEFAULT_PEN_MM, Pen};

/// A stroke width in this range is assumed to be the pen's width.
const LIKELY_PEN_MM: RangeInclusive<f64> = 0.1..=1.0;

/// Marks with the same key share a layer.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum LayerKey<'a> {
    Group(&'a str),
    Color(Color),
    All,
}

struct LayerState<'a> {
    key: LayerKey<'a>,
    /// The colour of the layer's first mark with the highest priority.
    color: Color,
    priority: ColorPriority,
    /// The width of the layer's first stroke, preferring visible strokes.
    stroke_mm: Option<f64>,
    /// Whether the layer's strokes have several colours.
    is_mixed: bool,
}

/// A mark's priority in choosing its layer's colour: visible marks first, and then strokes before fills.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct ColorPriority {
    is_visible: bool,
    is_stroke: bool,
}

/// The layers found so far, in the order of their first marks.
#[derive(Default)]
pub(super) struct LayerPens<'a> {
    layers: Vec<LayerState<'a>>,
    indices: FxHashMap<LayerKey<'a>, u32>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum MarkKind {
    Stroke {
        width_mm: f64,
    },
    /// A stroke of lettering, which implies no pen width.
    Letter,
    Fill,
}

impl<'a> LayerPens<'a> {
    /// Records a mark, and returns its pen's index. `is_visible` means that it differs from the paper.
    pub fn pen(&mut self, key: LayerKey<'a>, color: Color, kind: MarkKind, is_visible: bool) -> u32 {
        let priority = ColorPriority { is_visible, is_stroke: kind != MarkKind::Fill };
        let index = *self.indices.entry(key).or_insert_with(|| {
            self.layers.push(LayerState { key, color, priority, stroke_mm: None, is_mixed: false });
            self.layers.len() as u32 - 1
        });
        let layer = &mut self.layers[index as usize];
        layer.is_mixed |=
            priority.is_stroke && layer.priority.is_stroke && layer.color != color && key != LayerKey::All;
        if let MarkKind::Stroke { width_mm } = kind
            && (layer.stroke_mm.is_none() || priority > layer.priority)
        {
            layer.stroke_mm = Some(width_mm);
        }
        if priority > layer.priority {
            layer.color = color;
            layer.priority = priority;
        }
        index
    }

    /// One pen for each layer. Labels are kept verbatim, since AxiDraw reads commands in them.
    pub fn into_pens(self, grouping: &LayerGroups, pen_mm: Option<f64>, losses: &mut Losses) -> Vec<Pen> {
        let pen = |layer: LayerState| {
            losses.record(Loss::MixedLayer, layer.is_mixed);
            let label = if let LayerKey::Group(id) = layer.key { grouping.label(id) } else { None };
            let fallback =
                if let LayerKey::Color(color) = layer.key { color.to_string() } else { "drawing".into() };
            let stroke_mm = layer.stroke_mm.map(|mm| (mm * 1e3).round() / 1e3);
            let width_mm =
                pen_mm.or(stroke_mm.filter(|mm| LIKELY_PEN_MM.contains(mm))).unwrap_or(DEFAULT_PEN_MM);
            Pen { is_label: label.is_some(), name: label.unwrap_or(fallback), color: layer.color, width_mm }
        };
        self.layers.into_iter().map(pen).collect()
    }
}
