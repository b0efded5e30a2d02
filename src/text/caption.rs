//! A small single-stroke font for captions, in which the pen never retraces a line.
//!
//! A glyph is a list of polylines on a grid 4 wide, with each point written as two digits, x then y. The
//! baseline is at y = 2, lower-case letters reach 6 and capitals 8.

use crate::geometry::{Point, Vector};

const CAP_HEIGHT: f64 = 6.0;
const LETTER_GAP: f64 = 1.7;
/// The glyph for a character that the font lacks.
const MISSING_GLYPH: &str = "0208484202";

#[rustfmt::skip]
const GLYPHS: &[(char, &str)] = &[
    ('0', "120307183847433212"), ('1', "071812 0222"), ('2', "07183847460242"), ('3', "07183847463525 354443321203"),
    ('4', "32380444"), ('5', "480805354443321203"), ('6', "38180703123243443505"), ('7', "084812"),
    ('8', "15060718384746351504031232434435"), ('9', "12324347381807061545"),
    ('a', "0626353212030434"), ('b', "08022233352606"), ('c', "361605031232"), ('d', "38321203051636"),
    ('e', "043435261605031232"), ('f', "12172838 0636"), ('g', "321203051636312000"), ('h', "0802 06263532"),
    ('i', "0602 0808"), ('j', "161100 1818"), ('k', "0802 360432"), ('l', "080312"), ('m', "0206364542 2622"),
    ('n', "0206263532"), ('o', "120305162635332212"), ('p', "00062635332202"), ('q', "30361605031232"),
    ('r', "0602 051626"), ('s', "3616051424332202"), ('t', "18132232 0636"), ('u', "0603123236"), ('v', "062246"),
    ('w', "0612253246"), ('x', "0632 0236"), ('y', "0622 461000"), ('z', "06360232"),
    ('A', "022842 1434"), ('B', "0535444332020838474635"), ('C', "4738180703123243"), ('D', "02082846442202"),
    ('E', "48080242 0535"), ('F', "480802 0535"), ('G', "47381807031232434525"), ('H', "0802 4842 0545"),
    ('I', "0828 1812 0222"), ('J', "3833221203"), ('K', "0802 480542"), ('L', "080242"), ('M', "0208254842"),
    ('N', "02084248"), ('O', "120307183847433212"), ('P', "02083847463505"), ('Q', "120307183847433212 2441"),
    ('R', "02083847463505 2542"), ('S', "473818070615354443321203"), ('T', "0848 2822"), ('U', "080312324348"),
    ('V', "082248"), ('W', "0812263248"), ('X', "0842 0248"), ('Y', "082548 2522"), ('Z', "08480242"),
    (' ', ""), ('.', "0202"), (',', "1201"), (':', "0303 0606"), ('-', "0434"), ('+', "0545 2327"), ('=', "0434 0636"),
    ('/', "0138"), ('\\', "0831"), ('[', "18080111"), (']', "08181101"), ('(', "18060311"), (')', "08161301"),
    ('<', "370533"), ('>', "073503"), ('|', "0801"), ('*', "0446 0644 2723"), ('!', "0804 0202"), ('_', "0141"),
    ('\'', "0807"), ('^', "062846"), ('?', "07183847462524 2222"), ('%', "0248 0707 4343"),
];

/// The glyph's polylines in cap heights, relative to the left end of its baseline.
fn glyph(character: char) -> impl Iterator<Item = Vec<Vector>> {
    let lines = GLYPHS.iter().find(|glyph| glyph.0 == character).map_or(MISSING_GLYPH, |glyph| glyph.1);
    let point = |digits: &[u8]| {
        Vector::new(f64::from(digits[0] - b'0'), 2.0 - f64::from(digits[1] - b'0')) / CAP_HEIGHT
    };
    lines.split_whitespace().map(move |line| line.as_bytes().chunks_exact(2).map(point).collect())
}

fn advance(character: char) -> f64 {
    glyph(character).flatten().map(|point| point.x).reduce(f64::max).unwrap_or(0.25) + LETTER_GAP / CAP_HEIGHT
}

/// The width of `text` in cap heights.
pub(crate) fn width(text: &str) -> f64 {
    text.chars().map(advance).sum::<f64>() - LETTER_GAP / CAP_HEIGHT
}

/// Draws `text` along a baseline that begins at `start`, with capitals `height` tall.
pub(crate) fn strokes(text: &str, mut start: Point, height: f64) -> Vec<Vec<Point>> {
    let mut strokes = Vec::new();
    for character in text.chars() {
        let to_page = |point: Vector| start + point * height;
        strokes.extend(glyph(character).map(|line| line.into_iter().map(to_page).collect()));
        start.x += advance(character) * height;
    }
    strokes
}
