//! Sets live text in a single-stroke font. Once the CSS is resolved to attributes, each `text` element is
//! replaced by a group of paths, which usvg then transforms, clips, copies and paints like any other.
//!
//! ```text
//! characters ─► layout ─► along a textPath, if any ─► paths
//! ```

mod characters;
mod layout;
mod metrics;
mod text_path;

use std::fmt::Write;

use usvg::roxmltree::{Document, Node};

use self::characters::Characters;
use self::layout::PlacedLetter;
use self::text_path::TextPathLayout;
use super::css::{IN_CLIP_PATH, xml_escaped};
use super::losses::{Loss, Losses};
use crate::error::Result;
use crate::geometry::{Point, Rect, Vector};
use crate::limits::FILE_BYTES;
use crate::text::{Font, MissingCharacters};

/// The paint properties that a `tspan` can override.
const PAINT_PROPERTIES: [&str; 7] =
    ["fill", "fill-opacity", "stroke", "stroke-opacity", "color", "opacity", "visibility"];
/// A slope too small to show in ink.
const INVISIBLE_TILT: f64 = 1e-4;
const NO_MARKERS: &str = r#"marker-start="none" marker-mid="none" marker-end="none""#;

/// Returns the document with its text replaced by paths, and the characters that the font lacks.
pub(super) fn text_to_paths(
    document: &Document,
    font: &Font,
    losses: &mut Losses,
) -> Result<(String, MissingCharacters)> {
    let source = document.input_text();
    let mut lettered = String::with_capacity(source.len());
    let mut copied = 0;
    let mut missing = MissingCharacters::default();
    let mut path_layout = TextPathLayout::new(document);
    for text in document.descendants().filter(|node| node.has_tag_name("text") && is_displayed(*node)) {
        // A `text` inside another is not drawn.
        let Some(before) = source.get(copied..text.range().start) else { continue };
        lettered.push_str(before);
        copied = text.range().end;

        let characters = Characters::of(text);
        if text.has_attribute(IN_CLIP_PATH) {
            losses.record(Loss::ClipText, !characters.content.is_empty());
            continue;
        }
        let letters = font.letters(&characters.content);
        letters.iter().for_each(|letter| missing.note(letter));
        let mut placed = layout::place(&characters, &letters);
        path_layout.place_on_paths(&mut placed, losses)?;
        write_group(&mut lettered, text, &characters.content, &placed);
        FILE_BYTES.check(lettered.len() as u64, "the strokes of its text count too")?;
    }
    Ok((lettered + &source[copied..], missing))
}

fn is_displayed(node: Node) -> bool {
    node.ancestors().all(|ancestor| ancestor.attribute("display") != Some("none"))
}

fn write_group(svg: &mut String, text: Node, content: &str, letters: &[PlacedLetter]) {
    svg.push_str("<g");
    let attributes = text.attributes().filter(|attribute| attribute.namespace().is_none());
    for attribute in attributes.filter(|attribute| !["x", "y"].contains(&attribute.name())) {
        _ = write!(svg, r#" {}="{}""#, attribute.name(), xml_escaped(attribute.value()));
    }
    // `audit` needs the words to recognise the fallback for a `foreignObject` in a `switch`.
    _ = write!(svg, "><desc>{}</desc>", xml_escaped(content));
    for run in letters.chunk_by(|first, next| first.span == next.span) {
        let mut strokes: Vec<Vec<Point>> = run.iter().flat_map(PlacedLetter::strokes).collect();
        if !strokes.is_empty() {
            avoid_flat_bounds(&mut strokes);
            write_path(svg, run[0].span, text, &strokes);
        }
    }
    svg.push_str("</g>");
}

/// Tilts a flat path, such as a lone `I`: usvg drops a gradient or pattern if the bounding box has no area.
fn avoid_flat_bounds(strokes: &mut [Vec<Point>]) {
    let ink = Rect::around(strokes.iter().flatten());
    if ink.width() == 0.0 || ink.height() == 0.0 {
        strokes[0][0] += Vector::new(ink.height(), ink.width()) * INVISIBLE_TILT;
    }
}

fn write_path(svg: &mut String, span: Node, text: Node, strokes: &[Vec<Point>]) {
    _ = write!(svg, "<path {NO_MARKERS}");
    for name in PAINT_PROPERTIES {
        let mut spans = span.ancestors().take_while(|&ancestor| ancestor != text);
        if let Some(value) = spans.find_map(|span| span.attribute(name)) {
            _ = write!(svg, r#" {name}="{}""#, xml_escaped(value));
        }
    }
    svg.push_str(r#" d=""#);
    for stroke in strokes {
        svg.push('M');
        for point in stroke {
            // usvg keeps no more than single precision.
            _ = write!(svg, "{} {} ", point.x as f32, point.y as f32);
        }
    }
    svg.push_str(r#""/>"#);
}
