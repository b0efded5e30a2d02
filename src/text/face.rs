//! What every font is read into: a glyph for each character, and the kerning of pairs.

use std::collections::BTreeMap;

use kurbo::CubicBez;

use crate::geometry::{Point, Rect, Vector, curve};

/// A face keeps its lengths to this many steps in the height of a capital, so that it can be written out exactly.
pub(super) const STEPS_PER_CAPITAL: f64 = 10_000.0;
/// How far a chord may stray from a curve, in capitals: 0.01 mm in letters of 20 mm.
pub(super) const CURVE_TOLERANCE: f64 = 0.0005;
const MOST_CHORDS: usize = 200;
/// The width of a space in a font that has none.
const USUAL_SPACE: f64 = 0.5;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Glyph {
    /// From the left of its baseline. Each has two points or more.
    pub strokes: Vec<Vec<Point>>,
    /// How far to the right the next glyph starts.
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

    /// From a font's own units, in which a capital is `capital` high and stands at y = `baseline`.
    pub(super) fn in_capitals(mut self, capital: f64, baseline: f64) -> Self {
        for point in self.strokes.iter_mut().flatten() {
            *point = Point::new(stepped(point.x / capital), stepped((point.y - baseline) / capital));
        }
        self.advance = stepped(self.advance / capital);
        self
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Face {
    /// The space is always among them.
    pub glyphs: BTreeMap<char, Glyph>,
    /// How much closer than usual the second of a pair stands to the first.
    pub kerning: BTreeMap<[char; 2], f64>,
}

impl Face {
    pub fn new(mut glyphs: BTreeMap<char, Glyph>) -> Self {
        glyphs.entry(' ').or_insert(Glyph::blank(USUAL_SPACE));
        Self { glyphs, kerning: BTreeMap::new() }
    }
}

pub(super) fn stepped(length: f64) -> f64 {
    (length * STEPS_PER_CAPITAL).round() / STEPS_PER_CAPITAL
}

/// The points of a curve after its first, fine enough for a font whose capitals are `capital` high.
pub(super) fn curve_points(curve: CubicBez, capital: f64) -> impl Iterator<Item = Point> {
    curve::points(curve, CURVE_TOLERANCE * capital, MOST_CHORDS)
}
