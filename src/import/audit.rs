//! Finds in the XML what usvg would drop without telling us.

use std::cell::LazyCell;

use svgtypes::{Length, NumberListParser, PathParser, Transform};
use usvg::roxmltree::{Document, Node};

use super::css::ADDED;
use super::losses::{Loss, Losses};
use super::xml::{ANIMATIONS, elements_by_id, href};

/// Its styles must be attributes by now.
pub(super) fn audit(document: &Document) -> Losses {
    let mut losses = Losses::default();
    let targets = LazyCell::new(|| elements_by_id(document));
    let mut pending = vec![document.root_element()];
    while let Some(node) = pending.pop() {
        if node.attribute("display") == Some("none") || node.attribute("id") == Some(ADDED) {
            continue;
        }
        let has_words = || {
            node.descendants()
                .any(|part| part.is_text() && part.text().is_some_and(|text| !text.trim().is_empty()))
        };
        match node.tag_name().name() {
            "text" | "flowRoot" => losses.note(Loss::Text, has_words()),
            "image" => losses.note(Loss::Image, true),
            // In a `switch` it has a fallback, which is drawn.
            "foreignObject" => {
                losses.note(Loss::Foreign, !node.parent().is_some_and(|parent| parent.has_tag_name("switch")))
            }
            name if ANIMATIONS.contains(&name) => losses.note(Loss::Animation, true),
            "script" => losses.note(Loss::Script, has_words() || href(node).is_some()),
            "metadata" | "namedview" => {}
            name => {
                if name == "use" {
                    let id = href(node).and_then(|href| href.strip_prefix('#'));
                    losses.note(Loss::BrokenUse, !id.is_some_and(|id| targets.contains_key(id)));
                }
                check_values(node, &mut losses);
                pending.extend(node.children().filter(Node::is_element));
            }
        }
    }
    losses
}

/// Style sheets that are named outside the SVG's own elements, which styling does not carry over.
pub(super) fn linked_sheets(document: &Document) -> Losses {
    let mut losses = Losses::default();
    for node in document.descendants() {
        if node.pi().is_some_and(|instruction| instruction.target == "xml-stylesheet") {
            losses.note_with(Loss::Css, "<?xml-stylesheet?>");
        } else if node.is_element() && node.attribute("rel") == Some("stylesheet") {
            losses.note_with(Loss::Css, "<link rel=\"stylesheet\">");
        }
    }
    losses
}

fn check_values(node: Node, losses: &mut Losses) {
    let mut broken_data = false;
    let mut broken_value = false;
    for attribute in node.attributes().filter(|attribute| attribute.namespace().is_none()) {
        let text = attribute.value().trim();
        match attribute.name() {
            "d" if text != "none" => broken_data |= !is_sound_path(text),
            "points" => broken_data |= !is_sound_point_list(text),
            "x" | "y" | "x1" | "y1" | "x2" | "y2" | "cx" | "cy" | "r" | "rx" | "ry" | "width" | "height"
                if text != "auto" =>
            {
                broken_value |= !text.parse::<Length>().is_ok_and(|length| fits_f32(length.number));
            }
            "transform" if text != "none" => broken_value |= text.parse::<Transform>().is_err(),
            _ => {}
        }
    }
    losses.note(Loss::BrokenData, broken_data);
    losses.note(Loss::BrokenValue, broken_value);
}

/// usvg holds its numbers in single precision.
fn fits_f32(number: f64) -> bool {
    (number as f32).is_finite()
}

fn is_sound_path(data: &str) -> bool {
    if PathParser::from(data).any(|segment| segment.is_err()) {
        return false;
    }
    // Only an exponent can make a number too large to hold.
    if !data.contains(['e', 'E']) {
        return true;
    }
    let is_separator = |c: char| c == ',' || c.is_whitespace() || (c.is_alphabetic() && !"eE".contains(c));
    data.split(is_separator).filter_map(|word| word.parse().ok()).all(fits_f32)
}

fn is_sound_point_list(points: &str) -> bool {
    let mut count = 0_usize;
    for number in NumberListParser::from(points) {
        if !number.is_ok_and(fits_f32) {
            return false;
        }
        count += 1;
    }
    count.is_multiple_of(2)
}
