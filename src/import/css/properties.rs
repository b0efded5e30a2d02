//! The table of supported CSS properties, and the list of those that cannot affect a plot.

use super::context::Axis::{self, Across, Down, Neither};
use super::shapes::BOXES;
use super::transforms::{self, Reader};

/// The syntax of a property's values.
#[derive(Clone, Copy)]
pub(super) enum Grammar {
    /// Any value, kept verbatim.
    Anything,
    Words(&'static [&'static str]),
    Color,
    Paint,
    Number,
    Length(Axis),
    /// A non-negative length.
    Width,
    /// A geometry property. In CSS it applies only to the listed elements.
    Geometry(Axis, &'static [&'static str]),
    Dashes,
    FontSize,
    PathData,
    /// `none` or a `url()`.
    Reference,
    Filter,
    Clip,
    Transform(Reader),
    PaintOrder,
    /// A text property, kept verbatim.
    Text,
}

pub(super) struct Property {
    pub name: &'static str,
    pub grammar: Grammar,
    /// The initial value of an inherited property, or `None` if it is not inherited.
    pub inherited: Option<&'static str>,
    /// Whether the property has a presentation attribute.
    pub is_an_attribute: bool,
}

const fn inherited(name: &'static str, grammar: Grammar, initial: &'static str) -> Property {
    Property { name, grammar, inherited: Some(initial), is_an_attribute: true }
}

const fn own(name: &'static str, grammar: Grammar) -> Property {
    Property { name, grammar, inherited: None, is_an_attribute: true }
}

const fn css_only(property: Property) -> Property {
    Property { is_an_attribute: false, ..property }
}

const RULES: &[&str] = &["nonzero", "evenodd"];
const BOXY: &[&str] = &["rect", "image", "use"];
const ROUND: &[&str] = &["circle", "ellipse"];
#[rustfmt::skip]
const DISPLAYS: &[&str] = &[
    "none", "inline", "block", "inline-block", "flex", "inline-flex", "grid", "inline-grid", "flow-root",
    "list-item", "table", "inline-table", "table-cell", "table-row",
];

/// Properties are computed in this order. The others depend on the first three, and the text properties must
/// come last.
pub(super) static PROPERTIES: [Property; 69] = [
    css_only(inherited("color-scheme", Grammar::Anything, "normal")),
    inherited("font-size", Grammar::FontSize, "medium"),
    inherited("color", Grammar::Color, "black"),
    inherited("fill", Grammar::Paint, "black"),
    inherited("fill-opacity", Grammar::Number, "1"),
    inherited("fill-rule", Grammar::Words(RULES), "nonzero"),
    inherited("stroke", Grammar::Paint, "none"),
    inherited("stroke-opacity", Grammar::Number, "1"),
    inherited("stroke-width", Grammar::Width, "1"),
    inherited("stroke-dasharray", Grammar::Dashes, "none"),
    inherited("stroke-dashoffset", Grammar::Length(Neither), "0"),
    inherited("stroke-linecap", Grammar::Words(&["butt", "round", "square"]), "butt"),
    inherited("stroke-linejoin", Grammar::Words(&["miter", "round", "bevel", "miter-clip"]), "miter"),
    inherited("stroke-miterlimit", Grammar::Number, "4"),
    inherited("paint-order", Grammar::PaintOrder, "normal"),
    inherited("marker-start", Grammar::Reference, "none"),
    inherited("marker-mid", Grammar::Reference, "none"),
    inherited("marker-end", Grammar::Reference, "none"),
    inherited("clip-rule", Grammar::Words(RULES), "nonzero"),
    inherited("visibility", Grammar::Words(&["visible", "hidden", "collapse"]), "visible"),
    own("display", Grammar::Words(DISPLAYS)),
    own("overflow", Grammar::Words(&["visible", "hidden", "scroll", "auto", "clip"])),
    own("opacity", Grammar::Number),
    own("stop-color", Grammar::Color),
    own("stop-opacity", Grammar::Number),
    own("clip-path", Grammar::Clip),
    own("mask", Grammar::Reference),
    own("filter", Grammar::Filter),
    own("vector-effect", Grammar::Words(&["none", "non-scaling-stroke"])),
    own("transform", Grammar::Transform(transforms::list)),
    own("transform-origin", Grammar::Transform(transforms::origin)),
    css_only(own("translate", Grammar::Transform(transforms::translate))),
    css_only(own("rotate", Grammar::Transform(transforms::rotate))),
    css_only(own("scale", Grammar::Transform(transforms::scale))),
    css_only(own("transform-box", Grammar::Words(&BOXES))),
    css_only(own("mix-blend-mode", Grammar::Anything)),
    css_only(own("background-color", Grammar::Color)),
    css_only(own("animation", Grammar::Anything)),
    css_only(own("max-width", Grammar::Geometry(Across, &[]))),
    own("x", Grammar::Geometry(Across, BOXY)),
    own("y", Grammar::Geometry(Down, BOXY)),
    own("width", Grammar::Geometry(Across, BOXY)),
    own("height", Grammar::Geometry(Down, BOXY)),
    own("cx", Grammar::Geometry(Across, ROUND)),
    own("cy", Grammar::Geometry(Down, ROUND)),
    own("r", Grammar::Geometry(Neither, &["circle"])),
    own("rx", Grammar::Geometry(Across, &["rect", "ellipse"])),
    own("ry", Grammar::Geometry(Down, &["rect", "ellipse"])),
    own("x1", Grammar::Geometry(Across, &[])),
    own("y1", Grammar::Geometry(Down, &[])),
    own("x2", Grammar::Geometry(Across, &[])),
    own("y2", Grammar::Geometry(Down, &[])),
    own("d", Grammar::PathData),
    inherited("font-family", Grammar::Text, "serif"),
    inherited("font-style", Grammar::Text, "normal"),
    inherited("font-weight", Grammar::Text, "normal"),
    inherited("font-stretch", Grammar::Text, "normal"),
    inherited("font-variant", Grammar::Text, "normal"),
    inherited("letter-spacing", Grammar::Text, "normal"),
    inherited("word-spacing", Grammar::Text, "normal"),
    inherited("text-anchor", Grammar::Text, "start"),
    inherited("dominant-baseline", Grammar::Text, "auto"),
    inherited("direction", Grammar::Text, "ltr"),
    inherited("writing-mode", Grammar::Text, "horizontal-tb"),
    css_only(inherited("white-space", Grammar::Text, "normal")),
    css_only(inherited("text-transform", Grammar::Text, "none")),
    own("alignment-baseline", Grammar::Text),
    own("baseline-shift", Grammar::Text),
    own("text-decoration", Grammar::Text),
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

/// The properties that affect only text.
pub(super) fn of_text() -> &'static [Property] {
    &PROPERTIES[PROPERTIES.partition_point(|property| !matches!(property.grammar, Grammar::Text))..]
}

/// Whether a declaration of a property that is not in the table can be ignored without a warning.
pub(super) fn is_harmless(name: &str, value: &str) -> bool {
    let is_another_makers = name.starts_with('-') && !name.starts_with("-webkit-");
    let name = name.trim_start_matches("-webkit-");
    let first_word = name.split('-').next().unwrap_or_default();
    is_another_makers
        || HARMLESS.contains(&first_word)
        || HARMLESS_ALONE.contains(&name)
        || ["none", "0"].contains(&value)
}
