//! The pen of each layer, with its colour and width taken from the layer's marks.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::layers::Grouping;
use super::losses::{Loss, Losses};
use crate::scene::{Color, Pen, USUAL_PEN_MM};

/// A stroke width in this range is assumed to be the pen's width.
const LIKELY_PEN_MM: RangeInclusive<f64> = 0.1..=1.0;

/// Marks with the same key share a layer.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'a> {
    Group(&'a str),
    Color(Color),
    All,
}

struct Layer<'a> {
    key: Key<'a>,
    /// The colour of the layer's first mark with the highest priority.
    color: Color,
    claim: Claim,
    /// The width of the layer's first stroke, preferring visible strokes.
    stroke_mm: Option<f64>,
    /// Whether the layer's strokes have several colours.
    is_mixed: bool,
}

/// A mark's priority in choosing its layer's colour: visible marks first, and then strokes before fills.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Claim {
    shows: bool,
    is_a_stroke: bool,
}

/// The layers found so far, in the order of their first marks.
#[derive(Default)]
pub(super) struct Pens<'a> {
    layers: Vec<Layer<'a>>,
    indices: FxHashMap<Key<'a>, u32>,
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

impl<'a> Pens<'a> {
    /// Records a mark, and returns its pen's index. `group` is the id of its layer group, if any, and
    /// `is_visible` says whether its colour differs from the paper's.
    pub fn pen(
        &mut self,
        grouping: &Grouping,
        group: Option<&'a str>,
        color: Color,
        kind: MarkKind,
        shows: bool,
    ) -> u32 {
        let claim = Claim { shows, is_a_stroke: kind != MarkKind::Fill };
        let key = match group {
            Some(id) => Key::Group(id),
            None if grouping.by_color => Key::Color(color),
            None => Key::All,
        };
        let index = *self.indices.entry(key).or_insert_with(|| {
            self.layers.push(Layer { key, color, claim, stroke_mm: None, is_mixed: false });
            self.layers.len() as u32 - 1
        });
        let layer = &mut self.layers[index as usize];
        layer.is_mixed |=
            claim.is_a_stroke && layer.claim.is_a_stroke && layer.color != color && key != Key::All;
        if let MarkKind::Stroke { width_mm } = kind
            && (layer.stroke_mm.is_none() || claim > layer.claim)
        {
            layer.stroke_mm = Some(width_mm);
        }
        if claim > layer.claim {
            layer.color = color;
            layer.claim = claim;
        }
        index
    }

    /// One pen for each layer. Labels are kept verbatim, since AxiDraw reads commands in them.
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
