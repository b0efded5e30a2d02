//! A pen, which is also the name of a layer.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Color, label};
use crate::error::first_few;
use crate::geometry::Point;

pub(crate) const DEFAULT_PEN_MM: f64 = 0.3;
/// The widths that a pen may have.
pub(crate) const PEN_WIDTHS_MM: std::ops::RangeInclusive<f64> = 0.02..=50.0;

/// Strokes, each with the index of its pen.
pub(crate) type PenStrokes = Vec<(usize, Vec<Point>)>;

/// The pen that draws one layer of a plot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Pen {
    /// The name of the pen and of its layer.
    pub name: String,
    /// The colour of its ink.
    pub color: Color,
    /// The width of its line, in millimetres.
    #[schemars(range(min = 0.02, max = 50))]
    pub width_mm: f64,
    /// Whether the name is a finished label, such as one from an imported file.
    #[serde(skip)]
    pub(crate) is_label: bool,
}

pub(crate) fn finest_mm(pens: &[Pen]) -> f64 {
    pens.iter().map(|pen| pen.width_mm).fold(f64::INFINITY, f64::min)
}

/// The names of the first `most` pens, for a message.
pub(crate) fn listed<'a>(pens: impl ExactSizeIterator<Item = &'a Pen>, most: usize) -> String {
    first_few(pens.map(|pen| format!("`{}`", pen.name)), most)
}

/// The first of the pens that stand out most on `paper`.
pub(crate) fn strongest<'a>(pens: impl Iterator<Item = &'a Pen>, paper: Color) -> Option<&'a Pen> {
    pens.min_by(|a, b| b.strength_on(paper).total_cmp(&a.strength_on(paper)))
}

/// For each pen, whether it is a tint: broad and pale compared with the strongest. Dark paper has no tints.
pub(crate) fn tint_flags(pens: &[Pen], paper: Color) -> Vec<bool> {
    /// A tint's least width and greatest contrast, as multiples of the strongest pen's.
    const MIN_BREADTH: f64 = 2.0;
    const MAX_CONTRAST: f64 = 0.6;
    let contrast = |pen: &Pen| -paper.inked(pen.color).difference_from(paper).x;
    let strongest = pens.iter().max_by(|a, b| contrast(a).total_cmp(&contrast(b)));
    let is_tint = |pen: &Pen, key: &Pen| {
        pen.width_mm >= key.width_mm * MIN_BREADTH && contrast(pen) <= contrast(key) * MAX_CONTRAST
    };
    pens.iter().map(|pen| !paper.is_dark() && strongest.is_some_and(|key| is_tint(pen, key))).collect()
}

/// The index of the pen whose line on `paper` looks most like one of `color`.
///
/// A fine line of a strong colour passes for a pale one, so hue counts for more than strength.
pub(crate) fn nearest_pen(color: Color, pens: &[Pen], paper: Color) -> usize {
    nearest_pen_when_faded(color, 0.0, pens, paper)
}

/// `nearest_pen` for a line `faded` into the paper by a fraction, which makes strength count for more.
pub(crate) fn nearest_pen_when_faded(color: Color, faded: f32, pens: &[Pen], paper: Color) -> usize {
    const STRENGTH_WEIGHT: f64 = 0.1;
    const STRENGTH_WEIGHT_WHEN_FADED: f64 = 2.0;
    let weight = STRENGTH_WEIGHT + STRENGTH_WEIGHT_WHEN_FADED * f64::from(faded);
    let wanted = color.mix(paper, faded).difference_from(paper);
    let cost = |pen: &Pen| {
        let full = pen.color.difference_from(paper);
        let thinned = full * (wanted.dot(full) / full.dot(full).max(1e-9)).clamp(0.0, 1.0);
        let is_unseen = pen.color == paper && color != paper;
        (thinned - wanted).dot(thinned - wanted)
            + weight * (full - wanted).dot(full - wanted)
            + f64::from(is_unseen)
    };
    (0..pens.len()).min_by(|&a, &b| cost(&pens[a]).total_cmp(&cost(&pens[b]))).unwrap_or(0)
}

impl Pen {
    /// A pen of the usual width, 0.3 mm.
    pub fn new(name: impl Into<String>, color: Color) -> Self {
        Self { name: name.into(), color, width_mm: DEFAULT_PEN_MM, is_label: false }
    }

    /// This pen with another line width.
    pub fn with_width_mm(self, width_mm: f64) -> Self {
        Self { width_mm, ..self }
    }

    /// The contrast of the ink with `paper`.
    pub(crate) fn strength_on(&self, paper: Color) -> f64 {
        self.color.contrast(paper)
    }

    /// The number in the pen's name, if that is a finished label.
    pub(crate) fn own_number(&self) -> Option<u32> {
        label::number(&self.name).filter(|_| self.is_label)
    }

    /// The label of the pen's layer, given its index in the plot. AxiDraw and vpype select a layer by its
    /// number, which is also its slot in an HPGL carousel.
    pub(crate) fn label(&self, index: usize) -> String {
        if self.is_label { self.name.clone() } else { format!("{} {}", index + 1, self.name) }
    }
}
