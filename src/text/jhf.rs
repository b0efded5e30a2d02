//! Reads a Hershey font in James Hurt's format.
//!
//! A glyph is five columns of its number, three of its count of pairs, and those pairs, which may run on over several
//! lines. A character stands for its distance from `R`. The first pair is the glyph's left and right edges, and ` R`
//! lifts the pen. The glyphs come in the order of ASCII, from the space.

use super::face::{Face, Glyph};
use crate::error::{Error, Result};
use crate::geometry::{Point, Rect};

const NUMBER_COLUMNS: usize = 5;
const HEAD_COLUMNS: usize = 8;
const LIFT: &[u8] = b" R";
/// The top and the foot of a capital in Hershey's usual size.
const USUAL_TOP: f64 = -12.0;
const USUAL_BASELINE: f64 = 9.0;

pub(super) fn is_jhf(text: &str) -> bool {
    lines(text).next().is_some_and(|(_, line)| pair_count(line).is_some())
}

pub(super) fn read(text: &str) -> Result<Face> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // A space that ends a line may be half of a lift, so it is taken for padding only if it has to be.
    let unpadded = || text.lines().map(str::trim_end).collect::<Vec<_>>().join("\n");
    let glyphs = glyphs(&text).or_else(|fault| glyphs(&unpadded()).map_err(|_| fault))?;

    let glyphs: Vec<(char, Glyph)> = (' '..='~').zip(glyphs).collect();
    let capital = capital_of(&glyphs);
    let scaled =
        |(character, glyph): (char, Glyph)| (character, glyph.in_capitals(capital.height(), capital.max.y));
    Ok(Face::new(glyphs.into_iter().map(scaled).collect()))
}

/// In the order of the file, and in its own units.
fn glyphs(text: &str) -> Result<Vec<Glyph>> {
    let fault =
        |line, message: &str| Error::syntax_at("font", text, line, 1, format!("broken JHF font: {message}"));
    let mut glyphs = Vec::new();
    let mut lines = lines(text);
    while let Some((number, line)) = lines.next() {
        let count = pair_count(line).ok_or_else(|| {
            fault(number, "a glyph should start here, with its number and its count of points")
        })?;
        let mut pairs = line[HEAD_COLUMNS..].to_owned();
        while pairs.len() < 2 * count {
            let cut_short = || fault(number, "the file ends inside this glyph; it may have been cut short");
            pairs.push_str(lines.next().ok_or_else(cut_short)?.1);
        }
        let pairs = pairs.trim_end().as_bytes();
        if pairs.len() != 2 * count {
            return Err(fault(
                number,
                &format!("this glyph does not have the {count} points that it states"),
            ));
        }
        glyphs.push(
            glyph(pairs).ok_or_else(|| fault(number, "this glyph has a character that is no coordinate"))?,
        );
    }
    Ok(glyphs)
}

/// Those that are not blank, each with its number.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.split(['\n', '\r'])).filter(|(_, line)| !line.trim().is_empty())
}

fn pair_count(line: &str) -> Option<usize> {
    line.get(..NUMBER_COLUMNS)?.trim().parse::<u32>().ok()?;
    line.get(NUMBER_COLUMNS..HEAD_COLUMNS)?.trim().parse().ok().filter(|&count| count > 0)
}

fn glyph(pairs: &[u8]) -> Option<Glyph> {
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

/// The file states no size. If its flat capitals agree they give it, and otherwise they are ornate, or no letters.
fn capital_of(glyphs: &[(char, Glyph)]) -> Rect {
    let flat = glyphs.iter().filter(|(character, _)| "EHT".contains(*character));
    let mut inks = flat.map(|(_, glyph)| glyph.bounds()).filter(|ink| ink.height() > 0.0);
    let agreed =
        inks.next().filter(|first| inks.all(|ink| ink.min.y == first.min.y && ink.max.y == first.max.y));
    agreed.unwrap_or(Rect::new(0.0, USUAL_TOP, 0.0, USUAL_BASELINE - USUAL_TOP))
}
