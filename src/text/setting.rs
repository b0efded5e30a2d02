//! Text as lines of letters: broken, wrapped and lined up.
//!
//! Lines are lined up by their ink, not by the room that a font leaves beside each letter, so that an `A` and an `H`
//! start at the same edge.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::face::{Face, Glyph};
use super::letters::{self, Letter, Missing};
use crate::error::Warning;
use crate::geometry::{Point, Rect, Vector};

/// From one baseline to the next, unless tails and accents would then come closer than the clearance.
const LINE_PITCH: f64 = 1.7;
const LINE_CLEARANCE: f64 = 0.05;
const LINE_ENDS: [char; 5] = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];

/// How lines of text line up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Justify {
    /// The lines start under one another.
    Left,
    /// Their middles are under one another.
    #[default]
    Center,
    /// They end under one another.
    Right,
}

/// Text that has been set. Its first baseline is y = 0, and its lines are lined up on x = 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lettering {
    pub strokes: Vec<Vec<Point>>,
    /// Of the ink, but at least from the top of a capital on the first line to the baseline of the last.
    pub bounds: Rect,
    /// The characters that the font lacks, each once.
    pub missing: Vec<char>,
}

impl Lettering {
    pub fn warning(&self) -> Option<Warning> {
        letters::warning(&self.missing)
    }
}

pub(super) fn set(face: &Face, text: &str, justify: Justify, wrap_width: Option<f64>) -> Lettering {
    let mut missing = Missing::default();
    let mut lines = Vec::new();
    for paragraph in text.replace("\r\n", "\n").split_terminator(LINE_ENDS) {
        let letters = letters::letters(face, paragraph);
        letters.iter().for_each(|letter| missing.note(letter));
        lines.extend(wrapped(&letters, wrap_width.unwrap_or(f64::INFINITY)).into_iter().map(joined));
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

/// Parts a paragraph at spaces, which are dropped. A word that is too long has a line to itself.
fn wrapped<'a>(letters: &'a [Letter<'a>], most_width: f64) -> Vec<&'a [Letter<'a>]> {
    let mut lines = Vec::new();
    let mut line = 0..0;
    let mut extent = Extent::default();
    let mut word_start = 0;
    for word in letters.split(|letter| letter.is_break) {
        let word_end = word_start + word.len();
        if !word.is_empty() {
            extent.add(&letters[line.end..word_end]);
            if extent.width() > most_width && !line.is_empty() {
                lines.push(&letters[line]);
                line = word_start..word_start;
                extent = Extent::default();
                extent.add(word);
            }
            line.end = word_end;
        }
        word_start = word_end + 1;
    }
    lines.push(&letters[line]);
    lines
}

/// A line as one glyph, which starts at x = 0 and is as wide as its advance.
fn joined(letters: &[Letter]) -> Glyph {
    let mut extent = Extent::default();
    let places: Vec<f64> = letters.iter().map(|letter| extent.place(letter)).collect();
    let placed = letters.iter().zip(places);
    let strokes = placed.flat_map(|(letter, x)| letter.glyph.strokes_at(Vector::new(x - extent.left, 0.0)));
    Glyph { strokes: strokes.collect(), advance: extent.width() }
}

/// How far a line reaches so far. A letter with no ink counts at its full width, so that indents and gaps stay.
struct Extent {
    /// Where the next letter starts.
    pen: f64,
    left: f64,
    right: f64,
}

impl Default for Extent {
    fn default() -> Self {
        Self { pen: 0.0, left: f64::INFINITY, right: f64::NEG_INFINITY }
    }
}

impl Extent {
    /// Adds a letter, and gives the place where it starts.
    fn place(&mut self, letter: &Letter) -> f64 {
        let start = self.pen - letter.kerning;
        let ink = letter.glyph.bounds();
        let taken = if ink.is_empty() { Rect::new(0.0, 0.0, letter.glyph.advance, 0.0) } else { ink };
        self.left = self.left.min(start + taken.min.x);
        self.right = self.right.max(start + taken.max.x);
        self.pen = start + letter.glyph.advance;
        start
    }

    fn add(&mut self, letters: &[Letter]) {
        for letter in letters {
            self.place(letter);
        }
    }

    fn width(&self) -> f64 {
        (self.right - self.left).max(0.0)
    }
}
