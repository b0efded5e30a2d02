//! Combines the CSS transform properties into one matrix. 3D transforms are projected orthographically.

use cssparser::Parser;
use kurbo::{Affine, Rect, Vec2};

use super::context::CssContext;
use super::syntax::{Parsed, eat_ident, eat_one_of, function, invalid, parse_all, repeated};

/// The source text of each transform property that is set.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct TransformProperties {
    pub translate: Option<String>,
    pub rotate: Option<String>,
    pub scale: Option<String>,
    pub transform: Option<String>,
    pub origin: Option<String>,
}

/// Parses one transform property, with percentages relative to a reference box.
pub(super) type TransformParser = fn(&mut Parser, &CssContext, Rect) -> Parsed<Affine>;

const ABOUT_X: [f64; 3] = [1.0, 0.0, 0.0];
const ABOUT_Y: [f64; 3] = [0.0, 1.0, 0.0];
const ABOUT_Z: [f64; 3] = [0.0, 0.0, 1.0];

impl TransformProperties {
    pub fn has_transform(&self) -> bool {
        [&self.translate, &self.rotate, &self.scale, &self.transform].iter().any(|text| text.is_some())
    }

    /// The combined matrix. `area` is the element's `transform-box`.
    pub fn matrix(&self, context: &CssContext, area: Rect) -> Affine {
        let read = |text: &Option<String>, reader: TransformParser| {
            parse_all(text.as_deref()?, |input| reader(input, context, area))
        };
        let to_origin = read(&self.origin, origin).unwrap_or(Affine::translate(area.origin().to_vec2()));
        let steps = [
            read(&self.translate, translate),
            read(&self.rotate, rotate),
            read(&self.scale, scale),
            read(&self.transform, list),
        ];
        steps.into_iter().flatten().fold(to_origin, |all, step| all * step) * to_origin.inverse()
    }
}

pub(super) fn origin(input: &mut Parser, context: &CssContext, area: Rect) -> Parsed<Affine> {
    let point = context.position(input, area)?;
    skip_depth(input, context);
    Ok(Affine::translate(point.to_vec2()))
}

pub(super) fn translate(input: &mut Parser, context: &CssContext, area: Rect) -> Parsed<Affine> {
    if eat_ident(input, "none") {
        return Ok(Affine::IDENTITY);
    }
    let x = context.length(input, area.width())?;
    let y = input.try_parse(|input| context.length(input, area.height())).unwrap_or(0.0);
    skip_depth(input, context);
    Ok(Affine::translate((x, y)))
}

pub(super) fn rotate(input: &mut Parser, context: &CssContext, _: Rect) -> Parsed<Affine> {
    if eat_ident(input, "none") {
        return Ok(Affine::IDENTITY);
    }
    let axis = |input: &mut Parser| match eat_one_of(input, &["x", "y", "z"]) {
        Some("x") => Parsed::Ok(ABOUT_X),
        Some("y") => Ok(ABOUT_Y),
        Some(_) => Ok(ABOUT_Z),
        None => Ok([context.number(input)?, context.number(input)?, context.number(input)?]),
    };
    let before = input.try_parse(axis);
    let angle = context.angle(input)?;
    Ok(rotation(before.or_else(|_| input.try_parse(axis)).unwrap_or(ABOUT_Z), angle))
}

pub(super) fn scale(input: &mut Parser, context: &CssContext, _: Rect) -> Parsed<Affine> {
    match repeated(input, |input| context.number(input))[..] {
        [] if eat_ident(input, "none") => Ok(Affine::IDENTITY),
        [both] => Ok(Affine::scale(both)),
        [x, y] | [x, y, _] => Ok(Affine::scale_non_uniform(x, y)),
        _ => invalid(),
    }
}

/// Parses the list of functions in `transform`.
pub(super) fn list(input: &mut Parser, context: &CssContext, area: Rect) -> Parsed<Affine> {
    if eat_ident(input, "none") {
        return Ok(Affine::IDENTITY);
    }
    let mut all = Affine::IDENTITY;
    let mut is_tilted = false;
    loop {
        let name = function(input)?;
        // The z axis is dropped, so no 3D rotation or z translation can follow a 3D rotation.
        let tilts = matches!(&*name, "rotatex" | "rotatey" | "rotate3d" | "matrix3d");
        if is_tilted && (tilts || matches!(&*name, "translatez" | "translate3d")) {
            return invalid();
        }
        is_tilted |= tilts;
        all *= input.parse_nested_block(|input| transform_function(&name, input, context, area))?;
        if input.is_exhausted() {
            return Ok(all);
        }
    }
}

fn transform_function(name: &str, input: &mut Parser, context: &CssContext, area: Rect) -> Parsed<Affine> {
    let mut position = 0;
    let arguments = input.parse_comma_separated(|input| {
        position += 1;
        match (name, position) {
            ("translatey", _) | ("translate" | "translate3d", 2) => context.length(input, area.height()),
            ("translate" | "translatex" | "translatez" | "translate3d", _) => {
                context.length(input, area.width())
            }
            ("rotate3d", 1..=3) => context.number(input),
            _ if name.starts_with("rotate") || name.starts_with("skew") => context.angle(input),
            _ => context.number(input),
        }
    })?;
    Ok(match (name, &arguments[..]) {
        ("matrix", &[a, b, c, d, e, f]) => Affine::new([a, b, c, d, e, f]),
        ("matrix3d", &[a, b, _, 0.0, c, d, _, 0.0, _, _, _, _, e, f, _, 1.0]) => {
            Affine::new([a, b, c, d, e, f])
        }
        ("translate" | "translatex", &[x]) => Affine::translate((x, 0.0)),
        ("translatey", &[y]) => Affine::translate((0.0, y)),
        ("translate", &[x, y]) | ("translate3d", &[x, y, _]) => Affine::translate((x, y)),
        ("translatez" | "scalez", [_]) => Affine::IDENTITY,
        ("scale", &[both]) => Affine::scale(both),
        ("scalex", &[x]) => Affine::scale_non_uniform(x, 1.0),
        ("scaley", &[y]) => Affine::scale_non_uniform(1.0, y),
        ("scale", &[x, y]) | ("scale3d", &[x, y, _]) => Affine::scale_non_uniform(x, y),
        ("rotate" | "rotatez", &[angle]) => rotation(ABOUT_Z, angle),
        ("rotatex", &[angle]) => rotation(ABOUT_X, angle),
        ("rotatey", &[angle]) => rotation(ABOUT_Y, angle),
        ("rotate3d", &[x, y, z, angle]) => rotation([x, y, z], angle),
        ("skew" | "skewx", &[x]) => Affine::skew(libm::tan(x), 0.0),
        ("skewy", &[y]) => Affine::skew(0.0, libm::tan(y)),
        ("skew", &[x, y]) => Affine::skew(libm::tan(x), libm::tan(y)),
        _ => return invalid(),
    })
}

/// Rodrigues' rotation, without its third row and column.
fn rotation([x, y, z]: [f64; 3], angle: f64) -> Affine {
    let length = (Vec2::new(x, y).length_squared() + z * z).sqrt();
    if length == 0.0 {
        return Affine::IDENTITY;
    }
    let [x, y, z] = [x, y, z].map(|part| part / length);
    let (sin, cos) = libm::sincos(angle);
    let rest = 1.0 - cos;
    let [a, b] = [cos + x * x * rest, x * y * rest + z * sin];
    let [c, d] = [x * y * rest - z * sin, cos + y * y * rest];
    Affine::new([a, b, c, d, 0.0, 0.0])
}

fn skip_depth(input: &mut Parser, context: &CssContext) {
    let _ = input.try_parse(|input| context.length(input, f64::NAN));
}
