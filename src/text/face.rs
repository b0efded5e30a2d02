//! The parsed form of every font: a glyph for each character, and kerning pairs.

use std::collections::BTreeMap;

use kurbo::CubicBez;

use crate::geometry::{Point, Rect, Vector, curve};

/// Lengths are quantised to this many steps per cap height, so that a font can be serialised exactly.
pub(super) const STEPS_PER_CAP: f64 = 10_000.0;
/// The flattening tolerance in cap heights: 0.01 mm in letters 20 mm tall.
pub(super) const CURVE_TOLERANCE: f64 = 0.0005;
const MAX_CHORDS: usize = 200;
/// The width of a space in a font that lacks one.
const DEFAULT_SPACE: f64 = 0.5;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Glyph {
    /// Polylines of two points or more, relative to the left end of the baseline.
    pub strokes: Vec<Vec<Point>>,
    /// The distance to the origin of the next glyph.
    pub advance: f64,
}

impl Glyph {
    pub fn blank(advance: f64) -> Self {
        Self { strokes: Vec::new(), advance }
    }

    pub fn bounds(&self) -> Rect {
        Rect::around(self.strokes.iter().flatten())
    }

    pub fn strokes_at(&self, shift: Vector) -> impl Iterator<Item = Vec<Point>> {
        self.strokes.iter().map(move |stroke| stroke.iter().map(|&point| point + shift).collect())
    }

    /// Converts from font units, with the given `cap_height` and `baseline` y, to quantised cap heights.
    pub(super) fn normalized(mut self, cap_height: f64, baseline: f64) -> Self {
        for point in self.strokes.iter_mut().flatten() {
            *point = Point::new(quantize(point.x / cap_height), quantize((point.y - baseline) / cap_height));
        }
        self.advance = quantize(self.advance / cap_height);
        self
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct FontFace {
    /// Always includes the space.
    pub glyphs: BTreeMap<char, Glyph>,
    /// For each pair, the amount by which the second character moves towards the first.
    pub kerning: BTreeMap<[char; 2], f64>,
}

impl FontFace {
    pub fn new(mut glyphs: BTreeMap<char, Glyph>) -> Self {
        glyphs.entry(' ').or_insert(Glyph::blank(DEFAULT_SPACE));
        Self { glyphs, kerning: BTreeMap::new() }
    }
}

pub(super) fn quantize(length: f64) -> f64 {
    (length * STEPS_PER_CAP).round() / STEPS_PER_CAP
}

/// Flattens a curve that is in font units, omitting its first point.
pub(super) fn flatten_curve(curve: CubicBez, cap_height: f64) -> impl Iterator<Item = Point> {
    curve::points(curve, CURVE_TOLERANCE * cap_height, MAX_CHORDS)
}
