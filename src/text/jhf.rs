//! Reads a Hershey font in James Hurt's format.
//!
//! A glyph record has five columns for its number, three for its pair count, and then the pairs, which may
//! wrap over several lines. A coordinate is a character's offset from `R`. The first pair holds the left and
//! right edges, and ` R` lifts the pen. Glyphs are in ASCII order, starting with the space.

use super::face::{FontFace, Glyph};
use crate::error::{Error, Result};
use crate::geometry::{Point, Rect};

const NUMBER_COLUMNS: usize = 5;
const HEAD_COLUMNS: usize = 8;
const LIFT: &[u8] = b" R";
/// The y of a capital's top and of the baseline, at the standard Hershey size.
const STANDARD_TOP: f64 = -12.0;
const STANDARD_BASELINE: f64 = 9.0;

pub(super) fn is_jhf(text: &str) -> bool {
    lines(text).next().is_some_and(|(_, line)| pair_count(line).is_some())
}

pub(super) fn read(text: &str) -> Result<FontFace> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // A trailing space may be half of a pen lift, so trim lines only if the file fails to parse without that.
    let unpadded = || text.lines().map(str::trim_end).collect::<Vec<_>>().join("\n");
    let glyphs = parse_glyphs(&text).or_else(|error| parse_glyphs(&unpadded()).map_err(|_| error))?;

    let glyphs: Vec<(char, Glyph)> = (' '..='~').zip(glyphs).collect();
    let capital = capital_bounds(&glyphs);
    let scaled =
        |(character, glyph): (char, Glyph)| (character, glyph.normalized(capital.height(), capital.max.y));
    Ok(FontFace::new(glyphs.into_iter().map(scaled).collect()))
}

/// Parses every glyph, in file order and font units.
fn parse_glyphs(text: &str) -> Result<Vec<Glyph>> {
    let syntax_error =
        |line, message: &str| Error::syntax_at("font", text, line, 1, format!("broken JHF font: {message}"));
    let mut glyphs = Vec::new();
    let mut lines = lines(text);
    while let Some((number, line)) = lines.next() {
        let count = pair_count(line).ok_or_else(|| {
            syntax_error(number, "a glyph should start here, with its number and its count of points")
        })?;
        let mut pairs = line[HEAD_COLUMNS..].to_owned();
        while pairs.len() < 2 * count {
            let truncated =
                || syntax_error(number, "the file ends inside this glyph; it may have been cut short");
            pairs.push_str(lines.next().ok_or_else(truncated)?.1);
        }
        let pairs = pairs.trim_end().as_bytes();
        if pairs.len() != 2 * count {
            let message = format!("this glyph does not have the {count} points that it states");
            return Err(syntax_error(number, &message));
        }
        let bad_coordinate = || syntax_error(number, "this glyph has a character that is no coordinate");
        glyphs.push(parse_glyph(pairs).ok_or_else(bad_coordinate)?);
    }
    Ok(glyphs)
}

/// The non-blank lines, each with its line number.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.split(['\n', '\r'])).filter(|(_, line)| !line.trim().is_empty())
}

fn pair_count(line: &str) -> Option<usize> {
    line.get(..NUMBER_COLUMNS)?.trim().parse::<u32>().ok()?;
    line.get(NUMBER_COLUMNS..HEAD_COLUMNS)?.trim().parse().ok().filter(|&count| count > 0)
}

fn parse_glyph(pairs: &[u8]) -> Option<Glyph> {
    let coordinate = |byte: u8| (b' '..=b'~').contains(&byte).then(|| f64::from(byte) - f64::from(b'R'));
    let pairs: Vec<&[u8]> = pairs.chunks_exact(2).collect();
    let (edges, points) = pairs.split_first()?;
    let left = coordinate(edges[0])?;
    let mut glyph = Glyph::blank(coordinate(edges[1])? - left);
    for stroke in points.split(|&pair| pair == LIFT).filter(|stroke| !stroke.is_empty()) {
        let point = |pair: &&[u8]| Some(Point::new(coordinate(pair[0])? - left, coordinate(pair[1])?));
        let mut stroke: Vec<Point> = stroke.iter().map(point).collect::<Option<_>>()?;
        if let [dot] = stroke[..] {
            stroke.push(dot);
        }
        glyph.strokes.push(stroke);
    }
    Some(glyph)
}

/// A capital's vertical extent, which the file does not state: measured from E, H and T if they agree.
/// Otherwise the font is ornate or has no letters, and the standard size is used.
fn capital_bounds(glyphs: &[(char, Glyph)]) -> Rect {
    let flat = glyphs.iter().filter(|(character, _)| "EHT".contains(*character));
    let mut inks = flat.map(|(_, glyph)| glyph.bounds()).filter(|ink| ink.height() > 0.0);
    let agreed =
        inks.next().filter(|first| inks.all(|ink| ink.min.y == first.min.y && ink.max.y == first.max.y));
    agreed.unwrap_or(Rect::new(0.0, STANDARD_TOP, 0.0, STANDARD_BASELINE - STANDARD_TOP))
}
