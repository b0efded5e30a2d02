//! Lowers the properties that usvg has no attribute for into attributes that it has, or defers them.

use kurbo::Affine;

use super::cascade::CssOrigin;
use super::deferred::Deferred;
use super::style::ComputedStyle;
use super::transforms::TransformProperties;
use crate::import::options::SvgText;
use crate::input::xml::SHAPES;

/// Leaves only writable attributes in `style`, and returns whatever must be deferred.
pub(super) fn lower(
    style: &mut ComputedStyle,
    tag: &str,
    is_root: bool,
    svg_text: SvgText,
) -> Option<Deferred> {
    let mut context = style.inherited.context;
    style.take("color-scheme");
    let is_shape = |text: &str| !text.starts_with("url(") && !["none", "inherit"].contains(&text);
    let shape = if style.get("clip-path").is_some_and(is_shape) { style.take("clip-path") } else { None };
    // The root's reference box is the page.
    let shape = shape.map(|value| value.text).map(|text| {
        if is_root && !text.contains("-box") { format!("{text} view-box") } else { text.into_owned() }
    });
    let has_non_scaling_stroke =
        style.take("vector-effect").is_some_and(|value| value.text == "non-scaling-stroke");
    let area = style.take("transform-box").map(|value| value.text.into_owned());
    let area = area.filter(|name| name != "view-box" && !is_root);

    let mut transforms = None;
    let mut stated = take_transforms(style, area.is_some());
    if stated.has_transform() {
        match area {
            Some(area) => transforms = Some((stated, area)),
            None => {
                // The root's transform origin is its centre, like that of any CSS box.
                if is_root {
                    stated.origin.get_or_insert("center".into());
                    style.set("transform-origin", "0 0".into());
                    context.viewport = context.window;
                }
                let name = match tag {
                    "pattern" => "patternTransform",
                    "linearGradient" | "radialGradient" => "gradientTransform",
                    _ => "transform",
                };
                style.set(name, matrix(stated.matrix(&context, context.viewport.to_rect())));
            }
        }
    }
    // `vector-effect` is not inherited, so on a group it does nothing.
    let has_non_scaling_stroke = has_non_scaling_stroke && SHAPES.contains(&tag);
    let is_lettering = tag == "text" && svg_text == SvgText::Stroke;
    let is_needed = shape.is_some() || is_lettering || has_non_scaling_stroke || transforms.is_some();
    let context = style.inherited.context;
    let clip_reference = style.get("clip-path").map(String::from);
    let deferred =
        Deferred { context, transforms, shape, clip_reference, has_non_scaling_stroke, is_lettering };
    is_needed.then_some(deferred)
}

/// Removes the transform properties from `style`. The `transform` attribute has its own syntax, and stays if
/// usvg can apply it alone, or if it is invalid, for `audit` to report.
fn take_transforms(style: &mut ComputedStyle, has_a_box: bool) -> TransformProperties {
    let mut take = |name: &str| style.take(name).map(|value| value.text.into_owned());
    let mut transforms = TransformProperties {
        translate: take("translate"),
        rotate: take("rotate"),
        scale: take("scale"),
        transform: None,
        origin: take("transform-origin"),
    };
    let is_alone = transforms == TransformProperties::default() && !has_a_box;
    let Some(value) = style.take("transform") else { return transforms };
    if value.origin != CssOrigin::Attribute {
        transforms.transform = Some(value.text.into_owned());
    } else if !is_alone && let Ok(svgtypes::Transform { a, b, c, d, e, f }) = value.text.parse() {
        transforms.transform = Some(matrix(Affine::new([a, b, c, d, e, f])));
    } else {
        style.values.push(value);
    }
    transforms
}

fn matrix(transform: Affine) -> String {
    let [a, b, c, d, e, f] = transform.as_coeffs();
    format!("matrix({a}, {b}, {c}, {d}, {e}, {f})")
}
