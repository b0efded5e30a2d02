//! The fill and stroke of an SVG element, from its attributes, its `style` and its ancestors.

use usvg::roxmltree::Node;

use crate::geometry::FillRule;
use crate::scene::Color;

#[derive(Clone, Copy)]
pub(super) struct InheritedPaint {
    pub fill: Option<Color>,
    pub rule: FillRule,
    pub stroke: Option<Color>,
    pub width_mm: f64,
}

/// `Some(None)` for the paint `none`, and `None` for anything but that or an opaque colour.
fn color(text: &str) -> Option<Option<Color>> {
    match svgtypes::Paint::from_str(text).ok()? {
        svgtypes::Paint::None => Some(None),
        svgtypes::Paint::Color(svgtypes::Color { red, green, blue, alpha: u8::MAX }) => {
            Some(Some(Color::rgb(red, green, blue)))
        }
        _ => None,
    }
}

/// A length in user units.
pub(super) fn number(text: &str) -> Option<f64> {
    text.trim().trim_end_matches("px").parse().ok()
}

/// Whether a property that we never set, or set in only one way, leaves the drawing as it was.
fn is_harmless(name: &str, value: &str) -> bool {
    match name {
        "transform" => value.parse() == Ok(svgtypes::Transform::default()),
        "opacity" | "fill-opacity" | "stroke-opacity" => number(value) == Some(1.0),
        "display" => value != "none",
        "visibility" => value == "visible",
        "stroke-linecap" | "stroke-linejoin" => value == "round",
        "mix-blend-mode" => value == "normal",
        "stroke-dasharray" | "clip-path" | "mask" | "filter" | "vector-effect" => value == "none",
        _ => !name.starts_with("marker") || value == "none",
    }
}

impl InheritedPaint {
    /// SVG's initial values.
    pub const INITIAL: Self =
        Self { fill: Some(Color::BLACK), rule: FillRule::NonZero, stroke: None, width_mm: 1.0 };

    /// The paint of a child `node`, or `None` if it has a property that inkgrove never writes.
    pub fn cascade(mut self, node: Node) -> Option<Self> {
        let attributes = node.attributes().filter(|attribute| attribute.namespace().is_none());
        let style = node.attribute("style").unwrap_or_default().split(';');
        let properties = attributes
            .map(|attribute| (attribute.name(), attribute.value()))
            .chain(style.filter_map(|declaration| declaration.split_once(':')));
        for (name, value) in properties {
            match (name.trim(), value.trim()) {
                (_, "inherit") => {}
                ("fill", value) => self.fill = color(value)?,
                ("fill-rule", "evenodd") => self.rule = FillRule::EvenOdd,
                ("fill-rule", _) => self.rule = FillRule::NonZero,
                ("stroke", value) => self.stroke = color(value)?,
                ("stroke-width", value) => self.width_mm = number(value)?,
                (name, value) if is_harmless(name, value) => {}
                _ => return None,
            }
        }
        Some(self)
    }
}
