//! Typesetting: breaks text into lines, wraps them and aligns them.
//!
//! Lines are aligned by their ink, not their side bearings, so an `A` and an `H` start at the same edge.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::face::{FontFace, Glyph};
use super::letters::{self, Letter, MissingCharacters};
use crate::error::Warning;
use crate::geometry::{Point, Rect, Vector};

/// The distance between baselines. It grows if descenders and accents would come within `LINE_CLEARANCE`.
const LINE_PITCH: f64 = 1.7;
const LINE_CLEARANCE: f64 = 0.05;
const LINE_ENDS: [char; 5] = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];

/// How lines of text line up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Justify {
    /// The lines' left ends are aligned.
    Left,
    /// The lines are centred.
    #[default]
    Center,
    /// The lines' right ends are aligned.
    Right,
}

/// Typeset text. The first baseline is at y = 0, and the lines are aligned on x = 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lettering {
    pub strokes: Vec<Vec<Point>>,
    /// The ink's bounding box, extended to the first line's cap height and the last line's baseline.
    pub bounds: Rect,
    /// The characters that the font lacks, each once.
    pub missing: Vec<char>,
}

impl Lettering {
    pub fn warning(&self) -> Option<Warning> {
        letters::warning(&self.missing)
    }
}

pub(super) fn set(face: &FontFace, text: &str, justify: Justify, wrap_width: Option<f64>) -> Lettering {
    let mut missing = MissingCharacters::default();
    let mut lines = Vec::new();
    for paragraph in text.replace("\r\n", "\n").split_terminator(LINE_ENDS) {
        let letters = letters::letters(face, paragraph);
        letters.iter().for_each(|letter| missing.note(letter));
        lines.extend(wrap(&letters, wrap_width.unwrap_or(f64::INFINITY)).into_iter().map(join_letters));
    }

    let needed = |pair: &[Glyph]| pair[0].bounds().max.y + LINE_CLEARANCE - pair[1].bounds().min.y;
    let pitch = lines.windows(2).map(needed).fold(LINE_PITCH, f64::max);
    let mut strokes = Vec::new();
    let mut baseline = 0.0;
    for (row, line) in lines.iter().enumerate() {
        baseline = row as f64 * pitch;
        let anchor = match justify {
            Justify::Left => 0.0,
            Justify::Center => line.advance / 2.0,
            Justify::Right => line.advance,
        };
        strokes.extend(line.strokes_at(Vector::new(-anchor, baseline)));
    }
    let bounds = Rect::around(strokes.iter().flatten());
    let x = if bounds.is_empty() { 0.0 } else { bounds.min.x };
    let bounds = bounds.with(Point::new(x, -1.0)).with(Point::new(x, baseline));
    Lettering { strokes, bounds, missing: missing.characters }
}

/// Greedy word wrap, which drops the spaces at each break. An overlong word gets its own line.
fn wrap<'a>(letters: &'a [Letter<'a>], max_width: f64) -> Vec<&'a [Letter<'a>]> {
    let mut lines = Vec::new();
    let mut line = 0..0;
    let mut extent = LineExtent::EMPTY;
    let mut word_start = 0;
    for word in letters.split(|letter| letter.is_break) {
        let word_end = word_start + word.len();
        if !word.is_empty() {
            extent.add(&letters[line.end..word_end]);
            if extent.width() > max_width && !line.is_empty() {
                lines.push(&letters[line]);
                line = word_start..word_start;
                extent = LineExtent::EMPTY;
                extent.add(word);
            }
            line.end = word_end;
        }
        word_start = word_end + 1;
    }
    lines.push(&letters[line]);
    lines
}

/// Merges a line into one glyph, which starts at x = 0 and is as wide as its advance.
fn join_letters(letters: &[Letter]) -> Glyph {
    let mut extent = LineExtent::EMPTY;
    let origins: Vec<f64> = letters.iter().map(|letter| extent.push(letter)).collect();
    let placed = letters.iter().zip(origins);
    let strokes = placed.flat_map(|(letter, x)| letter.glyph.strokes_at(Vector::new(x - extent.left, 0.0)));
    Glyph { strokes: strokes.collect(), advance: extent.width() }
}

/// The horizontal extent of a line so far. A blank letter counts its whole advance, which keeps indents.
struct LineExtent {
    /// The origin of the next letter.
    cursor: f64,
    left: f64,
    right: f64,
}

impl LineExtent {
    const EMPTY: Self = Self { cursor: 0.0, left: f64::INFINITY, right: f64::NEG_INFINITY };

    /// Appends a letter, and returns the x of its origin.
    fn push(&mut self, letter: &Letter) -> f64 {
        let start = self.cursor - letter.kerning;
        let ink = letter.glyph.bounds();
        let occupied = if ink.is_empty() { Rect::new(0.0, 0.0, letter.glyph.advance, 0.0) } else { ink };
        self.left = self.left.min(start + occupied.min.x);
        self.right = self.right.max(start + occupied.max.x);
        self.cursor = start + letter.glyph.advance;
        start
    }

    fn add(&mut self, letters: &[Letter]) {
        for letter in letters {
            self.push(letter);
        }
    }

    fn width(&self) -> f64 {
        (self.right - self.left).max(0.0)
    }
}
