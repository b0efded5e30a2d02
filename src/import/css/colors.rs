//! Parses every form of CSS colour. The `color` crate parses the literal forms and does all the arithmetic.

use std::fmt::Write;

use color::{AlphaColor, ColorSpaceTag, DynamicColor, HueDirection, Srgb};
use cssparser::{Parser, Token};

use super::context::CssContext;
use super::numbers::{CalcType, Calculator, Quantity};
use super::syntax::{Parsed, eat_comma, eat_delim, eat_ident, eat_one_of, ident, invalid};

/// The system colours that drawings use, in the light and the dark scheme.
const SYSTEM_COLORS: [(&str, [&str; 2]); 10] = [
    ("canvas", ["#fff", "#121212"]),
    ("canvastext", ["#000", "#fff"]),
    ("field", ["#fff", "#3b3b3b"]),
    ("fieldtext", ["#000", "#fff"]),
    ("buttonface", ["#efefef", "#6b6b6b"]),
    ("buttontext", ["#000", "#fff"]),
    ("graytext", ["#808080", "#808080"]),
    ("linktext", ["#00e", "#9e9eff"]),
    ("window", ["#fff", "#121212"]),
    ("windowtext", ["#000", "#fff"]),
];

/// Parses a colour into 8-bit RGBA. A colour outside sRGB is clipped, as in browsers.
pub(super) fn rgba(input: &mut Parser, context: &CssContext) -> Parsed<[u8; 4]> {
    Ok(color(input, context)?.to_alpha_color::<Srgb>().to_rgba8().to_u8_array())
}

pub(super) fn hex([red, green, blue, alpha]: [u8; 4]) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}{alpha:02x}")
}

fn literal(text: &str) -> Parsed<DynamicColor> {
    color::parse_color(text).or_else(|_| invalid())
}

fn color(input: &mut Parser, context: &CssContext) -> Parsed<DynamicColor> {
    match input.next()?.clone() {
        Token::Hash(digits) | Token::IDHash(digits) => literal(&format!("#{digits}")),
        Token::Ident(name) if name.eq_ignore_ascii_case("currentcolor") => {
            let [red, green, blue, alpha] = context.color;
            Ok(DynamicColor::from_alpha_color(AlphaColor::from_rgba8(red, green, blue, alpha)))
        }
        Token::Ident(name) => {
            let system = SYSTEM_COLORS.iter().find(|(known, _)| name.eq_ignore_ascii_case(known));
            literal(system.map_or(&name, |(_, schemes)| schemes[usize::from(context.is_dark)]))
        }
        Token::Function(name) => input.parse_nested_block(|input| match &*name.to_ascii_lowercase() {
            "light-dark" => match input.parse_comma_separated(|input| color(input, context))?[..] {
                [light, dark] => Ok(if context.is_dark { dark } else { light }),
                _ => invalid(),
            },
            "color-mix" => color_mix(input, context),
            name => color_function(name, input, context),
        }),
        _ => invalid(),
    }
}

fn space(name: &str) -> Parsed<ColorSpaceTag> {
    match name {
        "rgb" | "rgba" => Ok(ColorSpaceTag::Srgb),
        "hsl" | "hsla" => Ok(ColorSpaceTag::Hsl),
        "hwb" => Ok(ColorSpaceTag::Hwb),
        name => name.parse().or_else(|_| invalid()),
    }
}

/// Parses the arguments of `rgb()` and similar functions. `calc()` and relative channels are evaluated here,
/// and the resulting literal goes to the `color` crate.
fn color_function(function: &str, input: &mut Parser, context: &CssContext) -> Parsed<DynamicColor> {
    let origin = if eat_ident(input, "from") { Some(color(input, context)?) } else { None };
    let mut text = format!("{function}(");
    let mut space_name = function.to_owned();
    if function == "color" {
        space_name = ident(input)?;
        text += &space_name;
    }
    let names = origin.map_or(Ok(Vec::new()), |origin| channels(origin, &space_name))?;
    let calculator = Calculator { context, basis: Quantity::new(1.0, CalcType::Percentage), names: &names };
    while !input.is_exhausted() {
        if eat_comma(input) {
            text += ",";
        } else if eat_delim(input, '/') {
            text += " /";
        } else if eat_ident(input, "none") {
            text += " none";
        } else {
            let Quantity { value, kind } = calculator.quantity(input)?;
            let _ = match kind {
                CalcType::Number => write!(text, " {value}"),
                CalcType::Percentage => write!(text, " {}%", value * 100.0),
                CalcType::Angle => write!(text, " {}deg", value.to_degrees()),
                CalcType::Length => return invalid(),
            };
        }
    }
    if let Some(origin) = origin
        && !text.contains('/')
    {
        let _ = write!(text, " / {}", origin.components[3]);
    }
    literal(&(text + ")"))
}

/// The channel keywords of a relative colour, with their values in the origin colour.
fn channels(origin: DynamicColor, space_name: &str) -> Parsed<Vec<(&'static str, f64)>> {
    let space = space(space_name)?;
    let names = match space {
        ColorSpaceTag::Hsl => ["h", "s", "l"],
        ColorSpaceTag::Hwb => ["h", "w", "b"],
        ColorSpaceTag::Lab | ColorSpaceTag::Oklab => ["l", "a", "b"],
        ColorSpaceTag::Lch | ColorSpaceTag::Oklch => ["l", "c", "h"],
        ColorSpaceTag::XyzD50 | ColorSpaceTag::XyzD65 => ["x", "y", "z"],
        _ => ["r", "g", "b"],
    };
    let scale = if space_name.starts_with("rgb") { 255.0 } else { 1.0 };
    let values = origin.convert(space).components.map(f64::from);
    let scaled = names.into_iter().zip(values).map(|(name, value)| (name, value * scale));
    Ok(scaled.chain([("alpha", values[3])]).collect())
}

/// Parses and evaluates the arguments of `color-mix()`.
fn color_mix(input: &mut Parser, context: &CssContext) -> Parsed<DynamicColor> {
    let mut mix_space = ColorSpaceTag::Oklab;
    let mut direction = HueDirection::Shorter;
    if eat_ident(input, "in") {
        mix_space = space(&ident(input)?)?;
        direction = match eat_one_of(input, &["shorter", "longer", "increasing", "decreasing"]) {
            Some("longer") => HueDirection::Longer,
            Some("increasing") => HueDirection::Increasing,
            Some("decreasing") => HueDirection::Decreasing,
            _ => HueDirection::Shorter,
        };
        eat_ident(input, "hue");
        input.expect_comma()?;
    }
    let ingredient = |input: &mut Parser| {
        let before = input.try_parse(|input| context.number(input));
        let color = color(input, context)?;
        Ok((color, before.or_else(|_| input.try_parse(|input| context.number(input))).ok()))
    };
    let [(first, first_share), (second, second_share)] = input.parse_comma_separated(ingredient)?[..] else {
        return invalid();
    };
    let first_share = first_share.unwrap_or(1.0 - second_share.unwrap_or(0.5));
    let second_share = second_share.unwrap_or(1.0 - first_share);
    let total = first_share + second_share;
    if first_share < 0.0 || second_share < 0.0 || total == 0.0 {
        return invalid();
    }
    let mixture = first.interpolate(second, mix_space, direction).eval((second_share / total) as f32);
    Ok(mixture.multiply_alpha(total.min(1.0) as f32))
}
