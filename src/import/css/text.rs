//! The style of live text. Each text content element gets all its text properties as attributes, with lengths
//! in user units, so that text layout need not look at its ancestors, or at the `use` that shows it.

use std::borrow::Cow;
use std::rc::Rc;

use usvg::roxmltree::{NS_XML_URI, Node};

use super::context::CssContext;
use super::properties;
use super::style::{ComputedStyle, InheritedStyle};
use super::syntax::{eat_comma, parse_all, repeated};
use crate::import::losses::{Loss, Losses};
use crate::import::options::SvgText;

/// The attribute that marks text in a clip path.
pub(in crate::import) const IN_CLIP_PATH: &str = "inkgrove-clips";
/// The values of `white-space` under which spaces are not collapsed.
const KEEPS_SPACES: [&str; 3] = ["pre", "pre-wrap", "break-spaces"];
/// A browser shifts a superscript or subscript by half a line, which is about this many ems.
const SCRIPT_SHIFT: f64 = 0.57;

pub(super) fn is_text_content(node: Node) -> bool {
    let is_text = |node: Node| node.has_tag_name("text");
    matches!(node.tag_name().name(), "text" | "tspan" | "textPath" | "a") && node.ancestors().any(is_text)
}

/// Normalises the text properties and records the inherited ones. If text is skipped, they are dropped.
pub(super) fn inherit(node: Node, style: &mut ComputedStyle, svg_text: SvgText) {
    let property_of = |name: &str| properties::of_text().iter().find(|property| property.name == name);
    let values: Vec<_> = style.values.extract_if(.., |value| property_of(value.name).is_some()).collect();
    if svg_text == SvgText::Skip {
        return;
    }
    style.inherited.is_in_clip_path |= node.has_tag_name("clipPath");
    if let Some(space) = node.attribute((NS_XML_URI, "space")) {
        let white_space = if space == "preserve" { "pre" } else { "normal" };
        Rc::make_mut(&mut style.inherited.text).insert("white-space", white_space.into());
    }
    for value in values {
        let text = plain(value.name, &value.text, &style.inherited.context);
        if property_of(value.name).is_some_and(|property| property.inherited.is_some()) {
            Rc::make_mut(&mut style.inherited.text).insert(value.name, text.clone());
        }
        style.set(value.name, text);
    }
}

fn plain(name: &str, text: &str, context: &CssContext) -> String {
    let lower_case = text.to_ascii_lowercase();
    match (name, &*lower_case) {
        ("font-family", _) => text.into(),
        // Relative weights would accumulate if they were repeated on each child.
        ("font-weight", "bolder") => "bold".into(),
        ("font-weight", "lighter") => "normal".into(),
        ("baseline-shift", "super") => (SCRIPT_SHIFT * context.font_px).to_string(),
        ("baseline-shift", "sub") => (-SCRIPT_SHIFT * context.font_px).to_string(),
        ("letter-spacing" | "word-spacing" | "baseline-shift", _) => {
            let length = parse_all(text, |input| context.svg_length(input, context.font_px));
            length.map_or(lower_case, |px| px.to_string())
        }
        _ => lower_case,
    }
}

/// Sets every inherited text property on a text content element, and converts its positions to user units.
pub(super) fn write_explicit_style(node: Node, style: &mut ComputedStyle, losses: &mut Losses) {
    let InheritedStyle { context, text, is_in_clip_path, .. } = style.inherited.clone();
    style.set("font-family", "serif".into());
    style.set("font-size", context.font_px.to_string());
    text.iter().for_each(|(name, value)| style.set(name, value.clone()));
    let keeps_spaces = text.get("white-space").is_some_and(|value| KEEPS_SPACES.contains(&&**value));
    style.set("xml:space", if keeps_spaces { "preserve" } else { "default" }.into());
    // Right-to-left text swaps the `start` and `end` anchors.
    if style.take("direction").is_some_and(|direction| direction.text == "rtl") {
        let anchor = match style.get("text-anchor") {
            Some("middle") => "middle",
            Some("end") => "start",
            _ => "end",
        };
        style.set("text-anchor", anchor.into());
    }
    if is_in_clip_path {
        style.set(IN_CLIP_PATH, String::new());
    }

    let across = context.viewport.width;
    let down = context.viewport.height;
    for (name, basis_px) in [("x", across), ("y", down), ("dx", across), ("dy", down), ("textLength", across)]
    {
        if let Some(list) = node.attribute(name) {
            let numbers = numbers(list, basis_px, &context);
            losses.record(Loss::BrokenValue, numbers.is_none());
            style.set(name, numbers.unwrap_or_default());
        }
    }
    if let Some(offset) = node.attribute("startOffset").filter(|offset| !offset.contains('%')) {
        style.set("startOffset", numbers(offset, across, &context).unwrap_or_default());
    }
}

/// Converts a list of lengths to numbers in user units.
fn numbers(list: &str, basis_px: f64, context: &CssContext) -> Option<String> {
    let lengths = parse_all(list, |input| {
        Ok(repeated(input, |input| context.svg_length(input, basis_px).inspect(|_| _ = eat_comma(input))))
    })?;
    Some(lengths.iter().map(f64::to_string).collect::<Vec<_>>().join(" "))
}

/// Applies the inherited `text-transform`.
pub(super) fn apply_text_transform<'a>(words: &'a str, inherited: &InheritedStyle) -> Cow<'a, str> {
    let capitalized = |word: &str| {
        let (initial, rest) = word.split_at(word.ceil_char_boundary(1));
        initial.to_uppercase() + rest
    };
    match inherited.text.get("text-transform").map(String::as_str) {
        Some("uppercase") => words.to_uppercase().into(),
        Some("lowercase") => words.to_lowercase().into(),
        Some("capitalize") => words.split_inclusive(char::is_whitespace).map(capitalized).collect(),
        _ => words.into(),
    }
}
