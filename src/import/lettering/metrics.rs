//! Font metrics from a span's attributes. A single-stroke font is given the proportions of common sans-serif
//! faces, so that its text stands where theirs does in a browser.

use usvg::roxmltree::Node;

/// These five metrics are in ems.
const CAP_HEIGHT: f64 = 0.72;
const X_HEIGHT: f64 = 0.53;
const ASCENT: f64 = 0.92;
const DESCENT: f64 = 0.22;
const UNDERLINE: f64 = 0.1;
/// The height of the hanging baseline, as a fraction of the ascent.
const HANGING: f64 = 0.8;
/// The horizontal shear of italics, per unit of height.
const ITALIC_SLANT: f64 = 0.2;

pub(super) fn number(span: Node, name: &str) -> Option<f64> {
    span.attribute(name)?.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

fn font_size(span: Node) -> f64 {
    number(span, "font-size").unwrap_or_default().max(0.0)
}

pub(super) fn cap_height(span: Node) -> f64 {
    CAP_HEIGHT * font_size(span)
}

pub(super) fn slant(span: Node) -> f64 {
    let style = span.attribute("font-style").unwrap_or_default();
    if style == "italic" || style.starts_with("oblique") { ITALIC_SLANT } else { 0.0 }
}

pub(super) fn is_vertical(text: Node) -> bool {
    text.attribute("writing-mode").is_some_and(|mode| mode.starts_with("tb") || mode.starts_with("vertical"))
}

/// The fraction of a text chunk's length that lies before its anchor point.
pub(super) fn anchor_fraction(span: Node) -> f64 {
    match span.attribute("text-anchor") {
        Some("middle") => 0.5,
        Some("end") => 1.0,
        _ => 0.0,
    }
}

/// How far the alphabetic baseline lies below the span's `y`, after baseline alignment and `baseline-shift`.
pub(super) fn baseline_offset(span: Node) -> f64 {
    let alignment = span.attribute("alignment-baseline").filter(|name| !["auto", "baseline"].contains(name));
    let ems = match alignment.or(span.attribute("dominant-baseline")).unwrap_or("auto") {
        "middle" => X_HEIGHT / 2.0,
        "central" => (ASCENT - DESCENT) / 2.0,
        "auto" if is_vertical(span) => (ASCENT - DESCENT) / 2.0,
        "mathematical" => ASCENT / 2.0,
        "hanging" => ASCENT * HANGING,
        "text-before-edge" | "before-edge" => ASCENT,
        "text-after-edge" | "after-edge" | "ideographic" => -DESCENT,
        _ => 0.0,
    };
    let spans = span.ancestors().take_while(|ancestor| !ancestor.has_tag_name("text"));
    ems * font_size(span) - spans.filter_map(|span| number(span, "baseline-shift")).sum::<f64>()
}

/// The offset below the baseline of each `text-decoration` line.
pub(super) fn decoration_offsets(span: Node) -> Vec<f64> {
    let is_set = |name: &str| {
        span.ancestors()
            .any(|ancestor| ancestor.attribute("text-decoration").is_some_and(|lines| lines.contains(name)))
    };
    let lines = [("underline", UNDERLINE), ("line-through", -X_HEIGHT / 2.0), ("overline", -ASCENT)];
    lines.iter().filter(|(name, _)| is_set(name)).map(|(_, ems)| ems * font_size(span)).collect()
}
