//! Puts an accent on a letter, by the bounds of their ink.

use unicode_normalization::char::canonical_combining_class;

use super::face::Glyph;
use crate::geometry::Vector;

/// Between a letter and its accent.
const CLEARANCE: f64 = 0.16;
/// Unicode's classes of the marks that touch a letter from below, such as the cedilla; that stand under it; and of
/// the Greek iota that does so.
const ATTACHED_BELOW: u8 = 202;
const BELOW: u8 = 220;
const IOTA_BELOW: u8 = 240;

pub(super) fn goes_below(mark: char) -> bool {
    [ATTACHED_BELOW, BELOW, IOTA_BELOW].contains(&canonical_combining_class(mark))
}

/// The letter with `shape`, which is the glyph of `mark`, centred above or below it.
pub(super) fn with_mark(letter: &Glyph, shape: &Glyph, mark: char) -> Glyph {
    let ink = letter.bounds();
    let accent = shape.bounds();
    let mut marked = letter.clone();
    if ink.is_empty() || accent.is_empty() {
        return marked;
    }
    let drop = match canonical_combining_class(mark) {
        ATTACHED_BELOW => -accent.min.y,
        BELOW | IOTA_BELOW => ink.max.y + CLEARANCE - accent.min.y,
        _ => ink.min.y - CLEARANCE - accent.max.y,
    };
    marked.strokes.extend(shape.strokes_at(Vector::new(ink.center().x - accent.center().x, drop)));
    marked
}

/// A Greek capital, whose accents stand before it and level with its top.
pub(super) fn with_marks_before(capital: &Glyph, marks: &Glyph) -> Glyph {
    let accent = marks.bounds();
    let room = (CLEARANCE + accent.width() + CLEARANCE - capital.bounds().min.x).max(0.0);
    let letter = capital.strokes_at(Vector::new(room, 0.0));
    let accents = marks.strokes_at(Vector::new(CLEARANCE - accent.min.x, -1.0 - accent.min.y));
    Glyph { strokes: letter.chain(accents).collect(), advance: capital.advance + room }
}
