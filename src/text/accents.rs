//! Positions an accent on a letter, using the bounding boxes of their strokes.

use unicode_normalization::char::canonical_combining_class;

use super::face::Glyph;
use crate::geometry::Vector;

/// The gap between a letter and its accent, in cap heights.
const CLEARANCE: f64 = 0.16;
/// Unicode combining classes: marks attached below (the cedilla), detached below, and the iota subscript.
const ATTACHED_BELOW: u8 = 202;
const BELOW: u8 = 220;
const IOTA_BELOW: u8 = 240;

pub(super) fn goes_below(mark: char) -> bool {
    [ATTACHED_BELOW, BELOW, IOTA_BELOW].contains(&canonical_combining_class(mark))
}

/// Centres `shape`, the glyph of the combining character `mark`, above or below `letter`.
pub(super) fn with_mark(letter: &Glyph, shape: &Glyph, mark: char) -> Glyph {
    let ink = letter.bounds();
    let accent = shape.bounds();
    let mut marked = letter.clone();
    if ink.is_empty() || accent.is_empty() {
        return marked;
    }
    let shift_y = match canonical_combining_class(mark) {
        ATTACHED_BELOW => -accent.min.y,
        BELOW | IOTA_BELOW => ink.max.y + CLEARANCE - accent.min.y,
        _ => ink.min.y - CLEARANCE - accent.max.y,
    };
    marked.strokes.extend(shape.strokes_at(Vector::new(ink.center().x - accent.center().x, shift_y)));
    marked
}

/// Puts `marks` to the left of a Greek capital, level with its top.
pub(super) fn with_marks_before(capital: &Glyph, marks: &Glyph) -> Glyph {
    let accent = marks.bounds();
    let indent = (CLEARANCE + accent.width() + CLEARANCE - capital.bounds().min.x).max(0.0);
    let letter = capital.strokes_at(Vector::new(indent, 0.0));
    let accents = marks.strokes_at(Vector::new(CLEARANCE - accent.min.x, -1.0 - accent.min.y));
    Glyph { strokes: letter.chain(accents).collect(), advance: capital.advance + indent }
}
