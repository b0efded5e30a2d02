//! The table of supported CSS properties, and the list of those that cannot affect a plot.

use super::context::PercentAxis::{self, Diagonal, Horizontal, Vertical};
use super::shapes::BOX_KEYWORDS;
use super::transforms::{self, TransformParser};

/// The syntax of a property's values.
#[derive(Clone, Copy)]
pub(super) enum CssType {
    /// Any value, kept verbatim.
    Anything,
    Keywords(&'static [&'static str]),
    Color,
    Paint,
    Number,
    Length(PercentAxis),
    /// A non-negative length.
    Width,
    /// A geometry property. In CSS it applies only to the listed elements.
    Geometry(PercentAxis, &'static [&'static str]),
    Dashes,
    FontSize,
    PathData,
    /// `none` or a `url()`.
    Reference,
    Filter,
    Clip,
    Transform(TransformParser),
    PaintOrder,
    /// A text property, kept verbatim.
    Text,
}

pub(super) struct Property {
    pub name: &'static str,
    pub syntax: CssType,
    /// The initial value of an inherited property, or `None` if it is not inherited.
    pub inherited: Option<&'static str>,
    /// Whether the property has a presentation attribute.
    pub is_attribute: bool,
}

const fn inherited(name: &'static str, syntax: CssType, initial: &'static str) -> Property {
    Property { name, syntax, inherited: Some(initial), is_attribute: true }
}

const fn not_inherited(name: &'static str, syntax: CssType) -> Property {
    Property { name, syntax, inherited: None, is_attribute: true }
}

const fn css_only(property: Property) -> Property {
    Property { is_attribute: false, ..property }
}

pub(super) const MARKERS: [&str; 3] = ["marker-start", "marker-mid", "marker-end"];
const FILL_RULES: &[&str] = &["nonzero", "evenodd"];
const BOX_ELEMENTS: &[&str] = &["rect", "image", "use"];
const ROUND_ELEMENTS: &[&str] = &["circle", "ellipse"];
#[rustfmt::skip]
const DISPLAYS: &[&str] = &[
    "none", "inline", "block", "inline-block", "flex", "inline-flex", "grid", "inline-grid", "flow-root",
    "list-item", "table", "inline-table", "table-cell", "table-row",
];

/// In order of computation: the others depend on the first three. The text properties must come last.
pub(super) static PROPERTIES: [Property; 69] = [
    css_only(inherited("color-scheme", CssType::Anything, "normal")),
    inherited("font-size", CssType::FontSize, "medium"),
    inherited("color", CssType::Color, "black"),
    inherited("fill", CssType::Paint, "black"),
    inherited("fill-opacity", CssType::Number, "1"),
    inherited("fill-rule", CssType::Keywords(FILL_RULES), "nonzero"),
    inherited("stroke", CssType::Paint, "none"),
    inherited("stroke-opacity", CssType::Number, "1"),
    inherited("stroke-width", CssType::Width, "1"),
    inherited("stroke-dasharray", CssType::Dashes, "none"),
    inherited("stroke-dashoffset", CssType::Length(Diagonal), "0"),
    inherited("stroke-linecap", CssType::Keywords(&["butt", "round", "square"]), "butt"),
    inherited("stroke-linejoin", CssType::Keywords(&["miter", "round", "bevel", "miter-clip"]), "miter"),
    inherited("stroke-miterlimit", CssType::Number, "4"),
    inherited("paint-order", CssType::PaintOrder, "normal"),
    inherited("marker-start", CssType::Reference, "none"),
    inherited("marker-mid", CssType::Reference, "none"),
    inherited("marker-end", CssType::Reference, "none"),
    inherited("clip-rule", CssType::Keywords(FILL_RULES), "nonzero"),
    inherited("visibility", CssType::Keywords(&["visible", "hidden", "collapse"]), "visible"),
    not_inherited("display", CssType::Keywords(DISPLAYS)),
    not_inherited("overflow", CssType::Keywords(&["visible", "hidden", "scroll", "auto", "clip"])),
    not_inherited("opacity", CssType::Number),
    not_inherited("stop-color", CssType::Color),
    not_inherited("stop-opacity", CssType::Number),
    not_inherited("clip-path", CssType::Clip),
    not_inherited("mask", CssType::Reference),
    not_inherited("filter", CssType::Filter),
    not_inherited("vector-effect", CssType::Keywords(&["none", "non-scaling-stroke"])),
    not_inherited("transform", CssType::Transform(transforms::list)),
    not_inherited("transform-origin", CssType::Transform(transforms::origin)),
    css_only(not_inherited("translate", CssType::Transform(transforms::translate))),
    css_only(not_inherited("rotate", CssType::Transform(transforms::rotate))),
    css_only(not_inherited("scale", CssType::Transform(transforms::scale))),
    css_only(not_inherited("transform-box", CssType::Keywords(&BOX_KEYWORDS))),
    css_only(not_inherited("mix-blend-mode", CssType::Anything)),
    css_only(not_inherited("background-color", CssType::Color)),
    css_only(not_inherited("animation", CssType::Anything)),
    css_only(not_inherited("max-width", CssType::Geometry(Horizontal, &[]))),
    not_inherited("x", CssType::Geometry(Horizontal, BOX_ELEMENTS)),
    not_inherited("y", CssType::Geometry(Vertical, BOX_ELEMENTS)),
    not_inherited("width", CssType::Geometry(Horizontal, BOX_ELEMENTS)),
    not_inherited("height", CssType::Geometry(Vertical, BOX_ELEMENTS)),
    not_inherited("cx", CssType::Geometry(Horizontal, ROUND_ELEMENTS)),
    not_inherited("cy", CssType::Geometry(Vertical, ROUND_ELEMENTS)),
    not_inherited("r", CssType::Geometry(Diagonal, &["circle"])),
    not_inherited("rx", CssType::Geometry(Horizontal, &["rect", "ellipse"])),
    not_inherited("ry", CssType::Geometry(Vertical, &["rect", "ellipse"])),
    not_inherited("x1", CssType::Geometry(Horizontal, &[])),
    not_inherited("y1", CssType::Geometry(Vertical, &[])),
    not_inherited("x2", CssType::Geometry(Horizontal, &[])),
    not_inherited("y2", CssType::Geometry(Vertical, &[])),
    not_inherited("d", CssType::PathData),
    inherited("font-family", CssType::Text, "serif"),
    inherited("font-style", CssType::Text, "normal"),
    inherited("font-weight", CssType::Text, "normal"),
    inherited("font-stretch", CssType::Text, "normal"),
    inherited("font-variant", CssType::Text, "normal"),
    inherited("letter-spacing", CssType::Text, "normal"),
    inherited("word-spacing", CssType::Text, "normal"),
    inherited("text-anchor", CssType::Text, "start"),
    inherited("dominant-baseline", CssType::Text, "auto"),
    inherited("direction", CssType::Text, "ltr"),
    inherited("writing-mode", CssType::Text, "horizontal-tb"),
    css_only(inherited("white-space", CssType::Text, "normal")),
    css_only(inherited("text-transform", CssType::Text, "none")),
    not_inherited("alignment-baseline", CssType::Text),
    not_inherited("baseline-shift", CssType::Text),
    not_inherited("text-decoration", CssType::Text),
];

/// The first words of properties that cannot change the ink. They concern the finer points of text, the
/// pointer, the layout of a web page, the inside of a filter or mask, or an editor's own data.
#[rustfmt::skip]
const HARMLESS: &[&str] = &[
    "align", "alignment", "animation", "appearance", "aspect", "background", "baseline", "block", "border",
    "bottom", "box", "buffered", "caret", "clear", "clip", "color", "column", "contain", "cursor",
    "direction", "dominant", "enable", "filter", "flex", "float", "flood", "font", "forced", "gap", "glyph",
    "grid", "hyphens", "image", "inkscape", "inline", "inset", "isolation", "justify", "kerning", "left",
    "letter", "lighting", "line", "list", "margin", "max", "min", "object", "order", "overflow", "padding",
    "place", "pointer", "position", "print", "resize", "right", "scroll", "shape", "solid", "tab", "tap",
    "text", "top", "touch", "transition", "unicode", "user", "vertical", "white", "will", "word", "writing",
    "z",
];
/// These have no effect without another property, which is itself either applied or reported.
const HARMLESS_ALONE: [&str; 5] =
    ["mask-type", "outline-color", "outline-width", "outline-offset", "transform-style"];

/// The index in `PROPERTIES` of a name in lower case.
pub(super) fn find(name: &str) -> Option<usize> {
    PROPERTIES.iter().position(|property| property.name == name)
}

/// Like `find`, but only for the properties that have a presentation attribute.
pub(super) fn find_attribute(name: &str) -> Option<usize> {
    find(name).filter(|&index| PROPERTIES[index].is_attribute)
}

/// The properties that affect only text.
pub(super) fn of_text() -> &'static [Property] {
    &PROPERTIES[PROPERTIES.partition_point(|property| !matches!(property.syntax, CssType::Text))..]
}

/// Whether a declaration of a property that is not in the table can be ignored without a warning.
pub(super) fn is_harmless(name: &str, value: &str) -> bool {
    let is_other_vendor = name.starts_with('-') && !name.starts_with("-webkit-");
    let name = name.trim_start_matches("-webkit-");
    let first_word = name.split('-').next().unwrap_or_default();
    is_other_vendor
        || HARMLESS.contains(&first_word)
        || HARMLESS_ALONE.contains(&name)
        || ["none", "0"].contains(&value)
}
