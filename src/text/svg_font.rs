//! Reads and writes SVG 1.1 fonts, treating glyph paths as strokes. In the file, y points up.

use std::collections::BTreeMap;
use std::fmt::Write;

use kurbo::{CubicBez, QuadBez};
use svgtypes::{SimplePathSegment, SimplifyingPathParser};
use unicode_normalization::UnicodeNormalization;
use usvg::roxmltree::Node;

use super::face::{FontFace, Glyph, STEPS_PER_CAP, flatten_curve, quantize};
use crate::error::{Error, Result};
use crate::geometry::{Point, huge_arcs};
use crate::input::tags::SVG;
use crate::input::xml;
use crate::limits::Limit;

const FONT_POINTS: Limit = Limit::new(5_000_000, "points in a font");
const KERNING_PAIRS: Limit = Limit::new(2_000_000, "kerning pairs in a font");
const DEFAULT_EM: f64 = 1000.0;
const DEFAULT_CAP_PER_EM: f64 = 0.7;
/// If the `H` exceeds the stated cap height by this factor, that is a template's value, as in the EMS fonts.
const MAX_OVERSHOOT: f64 = 1.1;
/// The limit on any length in a font, in cap heights.
const MAX_LENGTH: f64 = 1000.0;
const GLYPH_TOO_LARGE: &str = "this glyph is far too large for the font's capitals";

pub(super) fn read(text: &str) -> Result<FontFace> {
    let text = xml::text(text.as_bytes())?;
    let document = xml::parse(&text)?;
    let font = document.descendants().find(|node| node.has_tag_name("font")).ok_or_else(|| {
        Error::input("this is not an SVG font: it has no <font> element; it may be a drawing")
    })?;
    let mut nodes = BTreeMap::new();
    for node in children(font, "glyph") {
        if let Some(character) = node.attribute("unicode").and_then(one_character) {
            nodes.entry(character).or_insert(node);
        }
    }
    if nodes.is_empty() {
        return Err(Error::input("this SVG font has no <glyph> with a character in its `unicode`"));
    }

    let cap_height = find_cap_height(font, nodes.get(&'H').copied())?;
    let default_advance = number(font, "horiz-adv-x")?;
    let mut glyphs = BTreeMap::new();
    let mut points = 0;
    for (&character, &node) in &nodes {
        let mut glyph = Glyph { strokes: strokes(node, cap_height)?, advance: 0.0 };
        glyph.advance =
            number(node, "horiz-adv-x")?.or(default_advance).unwrap_or(glyph.bounds().max.x.max(0.0));
        let glyph = glyph.normalized(cap_height, 0.0);
        let lengths = glyph.strokes.iter().flatten().flat_map(|point| [point.x, point.y]);
        if !lengths.chain([glyph.advance]).all(|length| length.abs() < MAX_LENGTH) {
            return Err(syntax_error(node, GLYPH_TOO_LARGE));
        }
        points += glyph.strokes.iter().map(Vec::len).sum::<usize>();
        FONT_POINTS.check(points as u64, "use a simpler font")?;
        glyphs.insert(character, glyph);
    }
    Ok(FontFace { kerning: kerning(font, &nodes, cap_height)?, ..FontFace::new(glyphs) })
}

/// Writes an SVG font that `read` turns back into exactly this face.
pub(super) fn write(face: &FontFace) -> String {
    let steps = |length: f64| (length * STEPS_PER_CAP).round() as i64;
    let escaped = |character: char| {
        if character.is_alphanumeric() {
            character.to_string()
        } else {
            format!("&#{};", u32::from(character))
        }
    };
    let mut text = format!("<svg xmlns='{SVG}'><font><font-face cap-height='{STEPS_PER_CAP}'/>");
    for (&character, glyph) in &face.glyphs {
        let advance = steps(glyph.advance);
        _ = write!(text, "<glyph unicode='{}' horiz-adv-x='{advance}' d='", escaped(character));
        for stroke in &glyph.strokes {
            let pairs: Vec<String> =
                stroke.iter().map(|at| format!("{} {}", steps(at.x), steps(-at.y))).collect();
            _ = write!(text, "M{}", pairs.join(" "));
        }
        text.push_str("'/>");
    }
    for (&[first, second], &amount) in &face.kerning {
        _ = write!(text, "<hkern u1='{}' u2='{}' k='{}'/>", escaped(first), escaped(second), steps(amount));
    }
    text + "</font></svg>"
}

fn children<'a, 'xml>(node: Node<'a, 'xml>, name: &'static str) -> impl Iterator<Item = Node<'a, 'xml>> {
    node.children().filter(move |child| child.has_tag_name(name))
}

/// The single character in `text`, after composition. Ligatures give `None`, and are not used.
fn one_character(text: &str) -> Option<char> {
    text.parse().or_else(|_| text.nfc().collect::<String>().parse()).ok()
}

fn syntax_error(node: Node, message: &str) -> Error {
    let message = format!("broken SVG font: {message}");
    Error::syntax("font", node.document().input_text(), node.range().start, message)
}

fn number(node: Node, name: &str) -> Result<Option<f64>> {
    let parse = |text: &str| {
        let number = text.trim().parse().ok().filter(|number: &f64| number.is_finite());
        number.ok_or_else(|| syntax_error(node, &format!("its {name} is not a number")))
    };
    node.attribute(name).map(parse).transpose()
}

fn find_cap_height(font: Node, letter_h: Option<Node>) -> Result<f64> {
    let metrics = children(font, "font-face").next().unwrap_or(font);
    let em = number(metrics, "units-per-em")?.unwrap_or(DEFAULT_EM);
    if em <= 0.0 {
        return Err(syntax_error(metrics, "its units-per-em is not above 0"));
    }
    let fallback = em * DEFAULT_CAP_PER_EM;
    let stated = number(metrics, "cap-height")?.filter(|&height| height > 0.0);
    let h_strokes = letter_h.map(|node| strokes(node, fallback)).transpose()?.unwrap_or_default();
    let measured =
        h_strokes.iter().flatten().map(|point| -point.y).reduce(f64::max).filter(|&height| height > 0.0);
    Ok(match (stated, measured) {
        (Some(stated), Some(measured)) if measured > stated * MAX_OVERSHOOT => measured,
        _ => stated.or(measured).unwrap_or(fallback),
    })
}

/// Flattens the glyph's `d` and any paths inside the glyph, in font units but with y down.
fn strokes(glyph: Node, cap_height: f64) -> Result<Vec<Vec<Point>>> {
    let mut strokes = Vec::new();
    let mut points = 0;
    for data in glyph.descendants().filter_map(|node| node.attribute("d")) {
        huge_arcs::check(data).map_err(|_| syntax_error(glyph, GLYPH_TOO_LARGE))?;
        let mut stroke = Vec::new();
        for segment in SimplifyingPathParser::from(data) {
            let segment =
                segment.map_err(|_| syntax_error(glyph, "the path data of this glyph cannot be read"))?;
            if matches!(segment, SimplePathSegment::MoveTo { .. }) {
                points += stroke.len();
                strokes.push(std::mem::take(&mut stroke));
            }
            extend(&mut stroke, segment, cap_height);
            FONT_POINTS.check((points + stroke.len()) as u64, "use a simpler font")?;
        }
        points += stroke.len();
        strokes.push(stroke);
    }
    strokes.retain(|stroke| stroke.len() > 1);
    Ok(strokes)
}

fn extend(stroke: &mut Vec<Point>, segment: SimplePathSegment, cap_height: f64) {
    let last = stroke.last().copied().unwrap_or_default();
    let from = (last.x, last.y);
    match segment {
        SimplePathSegment::MoveTo { x, y } | SimplePathSegment::LineTo { x, y } => {
            stroke.push(Point::new(x, -y))
        }
        SimplePathSegment::Quadratic { x1, y1, x, y } => {
            stroke.extend(flatten_curve(QuadBez::new(from, (x1, -y1), (x, -y)).raise(), cap_height));
        }
        SimplePathSegment::CurveTo { x1, y1, x2, y2, x, y } => {
            stroke.extend(flatten_curve(CubicBez::new(from, (x1, -y1), (x2, -y2), (x, -y)), cap_height));
        }
        SimplePathSegment::ClosePath => stroke.extend(stroke.first().copied()),
    }
}

/// Reads the `hkern` elements. The first one that matches a pair wins.
fn kerning(font: Node, glyphs: &BTreeMap<char, Node>, cap_height: f64) -> Result<BTreeMap<[char; 2], f64>> {
    let named = glyphs.iter().filter_map(|(&letter, node)| Some((node.attribute("glyph-name")?, letter)));
    let by_name: BTreeMap<&str, char> = named.collect();
    let mut kerning = BTreeMap::new();
    let mut pairs = 0;
    for rule in children(font, "hkern") {
        let side = |characters: &str, names: &str| -> Vec<char> {
            let named = items(rule, names).into_iter().filter_map(|name| by_name.get(name).copied());
            items(rule, characters).into_iter().filter_map(one_character).chain(named).collect()
        };
        let firsts = side("u1", "g1");
        let seconds = side("u2", "g2");
        pairs += firsts.len() as u64 * seconds.len() as u64;
        KERNING_PAIRS.check(pairs, "remove its <hkern> elements")?;
        let amount = quantize(number(rule, "k")?.unwrap_or_default() / cap_height);
        if amount.abs() >= MAX_LENGTH {
            return Err(syntax_error(rule, "this kerning is far too large for the font's capitals"));
        }
        for pair in firsts.iter().flat_map(|&first| seconds.iter().map(move |&second| [first, second])) {
            kerning.entry(pair).or_insert(amount);
        }
    }
    Ok(kerning)
}

/// Splits a comma-separated attribute. A lone comma or space stands for itself.
fn items<'a>(node: Node<'a, '_>, name: &str) -> Vec<&'a str> {
    match node.attribute(name).unwrap_or_default() {
        lone @ ("," | " ") => vec![lone],
        list => list.split(',').map(|item| item.trim_matches(' ')).collect(),
    }
}
