//! Scans the XML for content that usvg would drop silently, so that it can be reported.

use std::cell::LazyCell;

use svgtypes::{Length, NumberListParser, PathParser, Transform};
use usvg::roxmltree::{Document, Node};

use super::css::ADDED_ID;
use super::losses::{Loss, Losses};
use super::options::SvgText;
use crate::input::xml::{ANIMATIONS, elements_by_id, href, href_target};

pub(super) const SHAPE_LENGTHS: [&str; 13] =
    ["x", "y", "x1", "y1", "x2", "y2", "cx", "cy", "r", "rx", "ry", "width", "height"];

/// Counts the displayed elements that usvg will drop or misread. CSS must already be resolved.
pub(super) fn audit(document: &Document, svg_text: SvgText) -> Losses {
    let mut losses = Losses::default();
    let targets = LazyCell::new(|| elements_by_id(document));
    let mut pending = vec![document.root_element()];
    while let Some(node) = pending.pop() {
        if node.attribute("display") == Some("none") || node.attribute("id") == Some(ADDED_ID) {
            continue;
        }
        match node.tag_name().name() {
            "text" | "flowRoot" if svg_text == SvgText::Skip => losses.record(Loss::Text, has_words(node)),
            "text" => {
                losses.record(Loss::BrokenValue, node.attribute("transform").is_some_and(is_broken_transform))
            }
            "flowRoot" => losses.record(Loss::FlowedText, has_words(node)),
            "image" => losses.record(Loss::Image, true),
            "foreignObject" => losses.record(Loss::Foreign, is_visible_foreign_object(node)),
            "switch" => pending.extend(rendered_child(node)),
            "metadata" | "namedview" => {}
            name => {
                if name == "use" {
                    losses.record(Loss::BrokenUse, href_target(node, &targets).is_none());
                }
                check_values(node, &mut losses);
                pending.extend(node.children().filter(Node::is_element));
            }
        }
    }
    losses
}

pub(super) fn has_text(document: &Document) -> bool {
    let is_text = |node: &Node| matches!(node.tag_name().name(), "text" | "flowRoot");
    document.descendants().filter(is_text).any(has_words)
}

fn has_words(node: Node) -> bool {
    node.descendants().any(|part| part.is_text() && part.text().is_some_and(|text| !text.trim().is_empty()))
}

/// The child that a `switch` renders. Fallback text is preferred to the `foreignObject` before it.
pub(super) fn rendered_child<'a, 'input>(switch: Node<'a, 'input>) -> Option<Node<'a, 'input>> {
    let mut choices = switch.children().filter(|child| child.is_element() && passes_conditions(*child));
    let first = choices.next()?;
    match choices.next() {
        Some(next) if first.has_tag_name("foreignObject") && has_words(next) => Some(next),
        _ => Some(first),
    }
}

/// Whether an element's conditional processing attributes pass in an English-language browser.
fn passes_conditions(node: Node) -> bool {
    node.attribute("requiredExtensions").is_none_or(|extensions| extensions.contains("xhtml"))
        && node.attribute("systemLanguage").is_none_or(|languages| languages.contains("en"))
}

fn is_visible_foreign_object(node: Node) -> bool {
    passes_conditions(node) && node.attribute("width") != Some("0") && node.attribute("height") != Some("0")
}

/// Counts the scripts, animations and external style sheets in the original file. Each may change any part of
/// the drawing, wherever it stands.
pub(super) fn document_wide_losses(document: &Document) -> Losses {
    let mut losses = Losses::default();
    losses.record(Loss::Script, document.root_element().has_attribute("onload"));
    for node in document.descendants() {
        match node.tag_name().name() {
            "" if node.pi().is_some_and(|instruction| instruction.target == "xml-stylesheet") => {
                losses.record_example(Loss::Css, "<?xml-stylesheet?>");
            }
            "link" if node.attribute("rel") == Some("stylesheet") => {
                losses.record_example(Loss::Css, "<link rel=\"stylesheet\">")
            }
            "script" => losses.record(Loss::Script, has_words(node) || href(node).is_some()),
            name => losses.record(Loss::Animation, ANIMATIONS.contains(&name)),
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
            "d" if text != "none" => broken_data |= !is_valid_path(text),
            "points" => broken_data |= !is_valid_point_list(text),
            name if SHAPE_LENGTHS.contains(&name) && text != "auto" => {
                broken_value |= !text.parse::<Length>().is_ok_and(|length| fits_f32(length.number));
            }
            "transform" => broken_value |= is_broken_transform(text),
            _ => {}
        }
    }
    losses.record(Loss::BrokenData, broken_data);
    losses.record(Loss::BrokenValue, broken_value);
}

fn is_broken_transform(text: &str) -> bool {
    text.trim() != "none" && text.trim().parse::<Transform>().is_err()
}

/// usvg holds its numbers in single precision.
fn fits_f32(number: f64) -> bool {
    (number as f32).is_finite()
}

fn is_valid_path(data: &str) -> bool {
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

fn is_valid_point_list(points: &str) -> bool {
    let tally = |count: usize, number: Result<f64, _>| number.is_ok_and(fits_f32).then_some(count + 1);
    NumberListParser::from(points).try_fold(0, tally).is_some_and(|count| count.is_multiple_of(2))
}
