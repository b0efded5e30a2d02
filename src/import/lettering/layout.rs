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

const ACROSS: Vector = Vector::new(1.0, 0.0);
const DOWN: Vector = Vector::new(0.0, 1.0);

pub(super) struct Placed<'a, 'input> {
    letter: &'a Letter<'a>,
    pub span: Node<'a, 'input>,
    pub text_path: Option<Node<'a, 'input>>,
    /// The left end of the letter's baseline.
    pub origin: Point,
    /// The unit vector along the line of text.
    pub direction: Vector,
    /// The letter's `rotate`, as a unit vector relative to `direction`.
    turn: Vector,
    /// The horizontal scale that `lengthAdjust` gives the glyph.
    stretch: f64,
    /// The distance from this letter's origin to the next one's.
    pub advance: f64,
    starts_a_chunk: bool,
}

impl Placed<'_, '_> {
    pub fn strokes(&self) -> Vec<Vec<Point>> {
        let capital = metrics::capital_height(self.span);
        if capital == 0.0 {
            return Vec::new();
        }
        let slant = metrics::slant(self.span);
        let on_the_line = |offset: Vector| self.origin + offset.turned(self.turn).turned(self.direction);
        let of_glyph =
            |at: &Point| on_the_line(Vector::new((at.x - at.y * slant) * self.stretch, at.y) * capital);
        let rule = |y: f64| vec![on_the_line(Vector::new(0.0, y)), on_the_line(Vector::new(self.advance, y))];
        let strokes = self.letter.glyph.strokes.iter().map(|stroke| stroke.iter().map(of_glyph).collect());
        strokes.chain(metrics::rules(self.span).into_iter().map(rule)).collect()
    }
}

pub(super) fn place<'a, 'input>(
    characters: &Characters<'a, 'input>,
    letters: &'a [Letter<'a>],
) -> Vec<Placed<'a, 'input>> {
    let mut placed = measured(characters, letters);
    for (span, held) in &characters.spans {
        if let Some(length) = number(*span, "textLength").filter(|&length| length > 0.0) {
            let [first, end] =
                [held.start, held.end].map(|at| letters.partition_point(|letter| letter.index < at));
            fit(&mut placed[first..end], length, span.attribute("lengthAdjust") == Some("spacingAndGlyphs"));
        }
    }

    let mut pen = Point::default();
    for letter in &mut placed {
        let character = &characters.each[letter.letter.index];
        if letter.text_path.is_none() {
            pen = Point::new(character.x.unwrap_or(pen.x), character.y.unwrap_or(pen.y));
        } else if letter.starts_a_chunk {
            pen = Point::new(character.x.unwrap_or_default(), 0.0);
        }
        pen += Vector::new(character.dx.unwrap_or_default(), character.dy.unwrap_or_default());
        letter.origin = pen + letter.direction.perpendicular() * metrics::drop(letter.span);
        pen += letter.direction * letter.advance;
    }
    placed.chunk_by_mut(|_, next| !next.starts_a_chunk).for_each(anchor);
    placed
}

/// Each letter with its advance, kerning and spacing, but no position yet.
fn measured<'a, 'input>(
    characters: &Characters<'a, 'input>,
    letters: &'a [Letter<'a>],
) -> Vec<Placed<'a, 'input>> {
    let mut placed: Vec<Placed> = Vec::with_capacity(letters.len());
    for letter in letters {
        let character = &characters.each[letter.index];
        let span = character.span;
        let capital = metrics::capital_height(span);
        let text_path = span.ancestors().find(|up| up.has_tag_name("textPath"));
        let jumps = character.x.is_some() || (character.y.is_some() && text_path.is_none());
        let before = placed.last_mut().filter(|before| !jumps && before.text_path == text_path);
        let starts_a_chunk = before.is_none();
        if let Some(before) = before {
            before.advance -= letter.kerning * capital;
        }
        let mut advance = letter.glyph.advance * capital + number(span, "letter-spacing").unwrap_or_default();
        if letter.is_break {
            advance += number(span, "word-spacing").unwrap_or_default();
        }
        placed.push(Placed {
            letter,
            span,
            text_path,
            origin: Point::default(),
            direction: if metrics::is_vertical(span) && text_path.is_none() { DOWN } else { ACROSS },
            turn: Vector::from_angle(character.rotate_degrees.unwrap_or_default().to_radians()),
            stretch: 1.0,
            advance,
            starts_a_chunk,
        });
    }
    placed
}

/// Applies `textLength`, by scaling the glyphs or by changing the spacing between them.
fn fit(letters: &mut [Placed], length: f64, stretches: bool) {
    let natural: f64 = letters.iter().map(|letter| letter.advance).sum();
    if stretches && natural > 0.0 {
        for letter in letters {
            letter.stretch *= length / natural;
            letter.advance *= length / natural;
        }
    } else if let Some((_, all_but_last)) = letters.split_last_mut() {
        let gaps = all_but_last.len() as f64;
        all_but_last.iter_mut().for_each(|letter| letter.advance += (length - natural) / gaps);
    }
}

fn anchor(chunk: &mut [Placed]) {
    let (Some(first), Some(last)) = (chunk.first(), chunk.last()) else { return };
    let length = (last.origin - first.origin).dot(first.direction) + last.advance;
    let shift = first.direction * (-length * metrics::share_before_anchor(first.span));
    chunk.iter_mut().for_each(|letter| letter.origin += shift);
}
