//! What the style of a span means in lengths. A single-stroke font is given the proportions of the usual sans-serif
//! faces, so that it stands where they do in a browser.

use usvg::roxmltree::Node;

/// Each of these is a share of the font's size.
const CAPITAL: f64 = 0.72;
const SMALL_LETTER: f64 = 0.53;
const ASCENT: f64 = 0.92;
const DESCENT: f64 = 0.22;
const UNDERLINE: f64 = 0.1;
/// A hanging baseline is at this share of the ascent.
const HANGING: f64 = 0.8;
/// How far an italic leans for each unit of its height.
const ITALIC_SLANT: f64 = 0.2;

pub(super) fn number(span: Node, name: &str) -> Option<f64> {
    span.attribute(name)?.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

fn font_size(span: Node) -> f64 {
    number(span, "font-size").unwrap_or_default().max(0.0)
}

pub(super) fn capital_height(span: Node) -> f64 {
    CAPITAL * font_size(span)
}

pub(super) fn slant(span: Node) -> f64 {
    let style = span.attribute("font-style").unwrap_or_default();
    if style == "italic" || style.starts_with("oblique") { ITALIC_SLANT } else { 0.0 }
}

pub(super) fn is_vertical(text: Node) -> bool {
    text.attribute("writing-mode").is_some_and(|mode| mode.starts_with("tb") || mode.starts_with("vertical"))
}

/// The share of its length that a line lies before its anchor.
pub(super) fn share_before_anchor(span: Node) -> f64 {
    match span.attribute("text-anchor") {
        Some("middle") => 0.5,
        Some("end") => 1.0,
        _ => 0.0,
    }
}

/// How far the feet of its letters are below the line that its `y` gives.
pub(super) fn drop(span: Node) -> f64 {
    let own = span.attribute("alignment-baseline").filter(|name| !["auto", "baseline"].contains(name));
    let share = match own.or(span.attribute("dominant-baseline")).unwrap_or("auto") {
        "middle" => SMALL_LETTER / 2.0,
        "central" => (ASCENT - DESCENT) / 2.0,
        "auto" if is_vertical(span) => (ASCENT - DESCENT) / 2.0,
        "mathematical" => ASCENT / 2.0,
        "hanging" => ASCENT * HANGING,
        "text-before-edge" | "before-edge" => ASCENT,
        "text-after-edge" | "after-edge" | "ideographic" => -DESCENT,
        _ => 0.0,
    };
    let spans = span.ancestors().take_while(|up| !up.has_tag_name("text"));
    share * font_size(span) - spans.filter_map(|span| number(span, "baseline-shift")).sum::<f64>()
}

/// The lines under, through and over its letters, each by its distance below their feet.
pub(super) fn rules(span: Node) -> Vec<f64> {
    let is_set = |name: &str| {
        span.ancestors().any(|up| up.attribute("text-decoration").is_some_and(|lines| lines.contains(name)))
    };
    let lines = [("underline", UNDERLINE), ("line-through", -SMALL_LETTER / 2.0), ("overline", -ASCENT)];
    lines.iter().filter(|(name, _)| is_set(name)).map(|(_, share)| share * font_size(span)).collect()
}
