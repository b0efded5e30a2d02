//! Workarounds for the places where usvg follows an older or stricter reading of SVG than browsers do.

use usvg::roxmltree::Node;

use super::properties::MARKERS;
use super::style::ComputedStyle;
use crate::input::xml::ElementsById;

/// Each property that refers to an element, with the tags that are valid targets.
const REFERENCES: [(&str, &[&str]); 4] =
    [("filter", &["filter"]), ("mask", &["mask"]), ("fill", PAINT_SERVERS), ("stroke", PAINT_SERVERS)];
const PAINT_SERVERS: &[&str] = &["linearGradient", "radialGradient", "pattern"];
/// The shapes that take no markers.
const MARKERLESS_SHAPES: [&str; 3] = ["rect", "circle", "ellipse"];

/// Whether an element may need a workaround, judging by its attributes alone.
pub(super) fn may_apply<'a, 'input: 'a>(
    node: Node<'a, 'input>,
    targets: &impl Fn() -> &'a ElementsById<'a, 'input>,
) -> bool {
    let tag = node.tag_name().name();
    let is_quirky = |name: &str, value: &str| match name {
        "id" => targets().get(value) != Some(&node),
        "requiredFeatures" => true,
        _ => value.starts_with("url(") && fallback(name, value, targets()).is_some(),
    };
    tag == "marker"
        || (tag == "svg" && node.parent_element().is_some())
        || node.attributes().any(|attribute| is_quirky(attribute.name(), attribute.value()))
}

pub(super) fn apply_workarounds(node: Node, style: &mut ComputedStyle, targets: &ElementsById) {
    let tag = node.tag_name().name();
    for (name, _) in REFERENCES {
        if let Some(fallback) = style.get(name).and_then(|value| fallback(name, value, targets)) {
            style.set(name, fallback.to_owned());
        }
    }
    if MARKERLESS_SHAPES.contains(&tag) {
        MARKERS.into_iter().for_each(|name| style.set(name, "none".into()));
    }
    if tag == "svg" && node.parent_element().is_some() {
        // usvg clips a nested `svg` only if it has both sides, and treats a side of 0 as missing.
        for side in ["width", "height"] {
            match style.get(side).and_then(|text| text.parse::<svgtypes::Length>().ok()) {
                None => style.set(side, "100%".into()),
                Some(length) if length.number == 0.0 => style.set("display", "none".into()),
                Some(_) => {}
            }
        }
    }
}

/// Whether usvg will place or size an element's markers differently from a browser. It splits an arc into
/// curves and treats their joints as vertices, and it ignores `non-scaling-stroke`.
pub(super) fn misplaces_markers(style: &ComputedStyle) -> bool {
    let markers @ [_, in_the_middle, _] = style.inherited.context.markers;
    let has_arcs = style.get("d").is_some_and(|data| data.contains(['a', 'A']));
    let does_not_scale = style.get("vector-effect") == Some("non-scaling-stroke");
    (in_the_middle && has_arcs) || (does_not_scale && markers.contains(&true))
}

/// The value that a browser uses in place of an invalid reference, for which usvg would drop the element.
fn fallback<'a>(name: &str, value: &'a str, targets: &ElementsById) -> Option<&'a str> {
    let (_, tags) = REFERENCES.iter().find(|(known, _)| *known == name)?;
    let (link, rest) = value.split_at(value.find(')')? + 1);
    let id = svgtypes::FuncIRI::from_str(link).ok()?.0;
    let is_valid = targets.get(id).is_some_and(|target| tags.contains(&target.tag_name().name()));
    (!is_valid).then(|| if rest.is_empty() { "none" } else { rest.trim() })
}
