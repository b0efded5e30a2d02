//! Positions each letter of a `text` element, by SVG's text layout rules.
//!
//! The current text position advances along the line, and jumps wherever a character has an `x` or a `y`. The
//! letters from one jump to the next are a *text chunk*, which is then shifted by its `text-anchor`. In a
//! `textPath` the line is the x axis, which `text_path.rs` then bends.

use usvg::roxmltree::Node;

use super::characters::Characters;
use super::metrics::{self, number};
use crate::geometry::{Point, Vector};
use crate::text::Letter;

const HORIZONTAL: Vector = Vector::new(1.0, 0.0);
const VERTICAL: Vector = Vector::new(0.0, 1.0);

pub(super) struct PlacedLetter<'a> {
    letter: &'a Letter<'a>,
    pub span: Node<'a, 'a>,
    pub text_path: Option<Node<'a, 'a>>,
    /// The left end of the letter's baseline.
    pub origin: Point,
    /// The unit vector along the line of text.
    pub direction: Vector,
    /// The letter's `rotate`, as a unit vector relative to `direction`.
    rotation: Vector,
    /// The horizontal scale that `lengthAdjust` gives the glyph.
    stretch: f64,
    /// The distance from this letter's origin to the next one's.
    pub advance: f64,
    starts_chunk: bool,
}

impl PlacedLetter<'_> {
    pub fn strokes(&self) -> Vec<Vec<Point>> {
        let cap_height = metrics::cap_height(self.span);
        if cap_height == 0.0 {
            return Vec::new();
        }
        let slant = metrics::slant(self.span);
        let on_the_line = |offset: Vector| self.origin + offset.turned(self.rotation).turned(self.direction);
        let of_glyph =
            |at: &Point| on_the_line(Vector::new((at.x - at.y * slant) * self.stretch, at.y) * cap_height);
        let decoration =
            |y: f64| vec![on_the_line(Vector::new(0.0, y)), on_the_line(Vector::new(self.advance, y))];
        let strokes = self.letter.glyph.strokes.iter().map(|stroke| stroke.iter().map(of_glyph).collect());
        strokes.chain(metrics::decoration_offsets(self.span).into_iter().map(decoration)).collect()
    }
}

pub(super) fn place<'a>(characters: &Characters<'a>, letters: &'a [Letter<'a>]) -> Vec<PlacedLetter<'a>> {
    let mut placed = measured(characters, letters);
    for (span, range) in &characters.spans {
        if let Some(length) = number(*span, "textLength").filter(|&length| length > 0.0) {
            let [first, end] =
                [range.start, range.end].map(|at| letters.partition_point(|letter| letter.index < at));
            let scales_glyphs = span.attribute("lengthAdjust") == Some("spacingAndGlyphs");
            fit_text_length(&mut placed[first..end], length, scales_glyphs);
        }
    }

    let mut cursor = Point::default();
    for letter in &mut placed {
        let character = &characters.items[letter.letter.index];
        if letter.text_path.is_none() {
            cursor = Point::new(character.x.unwrap_or(cursor.x), character.y.unwrap_or(cursor.y));
        } else if letter.starts_chunk {
            cursor = Point::new(character.x.unwrap_or_default(), 0.0);
        }
        cursor += Vector::new(character.dx.unwrap_or_default(), character.dy.unwrap_or_default());
        letter.origin = cursor + letter.direction.perpendicular() * metrics::baseline_offset(letter.span);
        cursor += letter.direction * letter.advance;
    }
    placed.chunk_by_mut(|_, next| !next.starts_chunk).for_each(apply_text_anchor);
    placed
}

/// Each letter with its advance, kerning and spacing, but no position yet.
fn measured<'a>(characters: &Characters<'a>, letters: &'a [Letter<'a>]) -> Vec<PlacedLetter<'a>> {
    let mut placed: Vec<PlacedLetter> = Vec::with_capacity(letters.len());
    for letter in letters {
        let character = &characters.items[letter.index];
        let span = character.span;
        let cap_height = metrics::cap_height(span);
        let text_path = span.ancestors().find(|ancestor| ancestor.has_tag_name("textPath"));
        let jumps = character.x.is_some() || (character.y.is_some() && text_path.is_none());
        let before = placed.last_mut().filter(|before| !jumps && before.text_path == text_path);
        let starts_chunk = before.is_none();
        if let Some(before) = before {
            before.advance -= letter.kerning * cap_height;
        }
        let mut advance =
            letter.glyph.advance * cap_height + number(span, "letter-spacing").unwrap_or_default();
        if letter.is_break {
            advance += number(span, "word-spacing").unwrap_or_default();
        }
        placed.push(PlacedLetter {
            letter,
            span,
            text_path,
            origin: Point::default(),
            direction: if metrics::is_vertical(span) && text_path.is_none() { VERTICAL } else { HORIZONTAL },
            rotation: Vector::from_angle(character.rotate_degrees.unwrap_or_default().to_radians()),
            stretch: 1.0,
            advance,
            starts_chunk,
        });
    }
    placed
}

/// Applies `textLength`, by scaling the glyphs or by changing the spacing between them.
fn fit_text_length(letters: &mut [PlacedLetter], length: f64, scales_glyphs: bool) {
    let natural: f64 = letters.iter().map(|letter| letter.advance).sum();
    if scales_glyphs && natural > 0.0 {
        for letter in letters {
            letter.stretch *= length / natural;
            letter.advance *= length / natural;
        }
    } else if let Some((_, all_but_last)) = letters.split_last_mut() {
        let gaps = all_but_last.len() as f64;
        all_but_last.iter_mut().for_each(|letter| letter.advance += (length - natural) / gaps);
    }
}

fn apply_text_anchor(chunk: &mut [PlacedLetter]) {
    let (Some(first), Some(last)) = (chunk.first(), chunk.last()) else { return };
    let length = (last.origin - first.origin).dot(first.direction) + last.advance;
    let shift = first.direction * (-length * metrics::anchor_fraction(first.span));
    chunk.iter_mut().for_each(|letter| letter.origin += shift);
}
