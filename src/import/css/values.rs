//! Normalises a property's value from any form that CSS allows to a form that usvg reads.
//!
//! A *plain* value is one that usvg already reads correctly. A file of plain values need not be rewritten.

use std::borrow::Cow;

use cssparser::{Parser, Token};
use kurbo::Rect;

use super::colors;
use super::context::{CssContext, MEDIUM_FONT_PX, PercentAxis};
use super::properties::CssType;
use super::shapes::{self, ReferenceBoxes};
use super::syntax::{
    Parsed, eat_comma, eat_ident, eat_one_of, function, ident, invalid, parse_all, repeated, rest,
};

/// The placeholder for a `filter` that is a list of filter functions.
pub(super) const FILTER_FUNCTIONS: &str = "functions";
/// A reference box for checking only the syntax of a shape or a transform.
const UNIT_BOX: Rect = Rect::new(0.0, 0.0, 1.0, 1.0);
/// The absolute-size keywords, as multiples of `medium`.
const FONT_SIZES: [(&str, f64); 8] = [
    ("xx-small", 0.5625),
    ("x-small", 0.625),
    ("small", 0.8125),
    ("medium", 1.0),
    ("large", 1.125),
    ("x-large", 1.5),
    ("xx-large", 2.0),
    ("xxx-large", 3.0),
];
/// What `larger` multiplies a font's size by.
const FONT_STEP: f64 = 1.2;

impl CssType {
    /// The plain form of a value, or `None` if it is invalid or unsupported.
    pub fn plain<'a>(self, text: &'a str, context: &CssContext) -> Option<Cow<'a, str>> {
        if self.is_plain(text, context) {
            return Some(text.into());
        }
        parse_all(text, |input| self.read(input, context)).map(Cow::Owned)
    }

    /// Whether usvg reads the value as a browser does.
    pub fn is_plain(self, text: &str, context: &CssContext) -> bool {
        let is_length = |text: &str| text.parse::<svgtypes::Length>().is_ok_and(|length| !is_in_ems(length));
        match self {
            Self::Anything | Self::Text => true,
            Self::Keywords(words) => words.contains(&text),
            Self::Color => is_plain_color(text, context),
            Self::Paint => {
                ["none", "currentColor"].contains(&text) || is_id_url(text) || is_plain_color(text, context)
            }
            Self::Number => text.parse::<svgtypes::Number>().is_ok(),
            Self::Width => is_length(text) && !text.starts_with('-'),
            Self::Length(_) | Self::Geometry(..) | Self::FontSize => is_length(text),
            Self::Dashes => {
                text == "none" || text.split([' ', ',']).all(|part| part.is_empty() || is_length(part))
            }
            Self::Reference | Self::Filter | Self::Clip => text == "none" || is_id_url(text),
            Self::PathData | Self::Transform(_) | Self::PaintOrder => false,
        }
    }

    fn read(self, input: &mut Parser, context: &CssContext) -> Parsed<String> {
        let start = input.position();
        let as_written = |input: &mut Parser| {
            input.expect_exhausted()?;
            rest(input);
            Ok(input.slice_from(start).to_owned())
        };
        match self {
            Self::Anything | Self::Text => Ok(rest(input).into()),
            Self::Keywords(words) => eat_one_of(input, words).map_or_else(invalid, |word| Ok(word.into())),
            Self::Color => color(input, context),
            Self::Paint => paint(input, context),
            Self::Number => Ok(context.number(input)?.to_string()),
            Self::Geometry(..) if eat_ident(input, "auto") => Ok("auto".into()),
            Self::Length(axis) | Self::Geometry(axis, _) => {
                Ok(context.svg_length(input, axis.of(context.viewport))?.to_string())
            }
            Self::Width => match context.svg_length(input, PercentAxis::Diagonal.of(context.viewport))? {
                width if width < 0.0 => invalid(),
                width => Ok(width.to_string()),
            },
            Self::FontSize => Ok(font_px(input, context)?.to_string()),
            Self::Dashes | Self::Reference | Self::Filter | Self::Clip if eat_ident(input, "none") => {
                Ok("none".into())
            }
            Self::Dashes => dashes(input, context),
            Self::PathData if eat_ident(input, "none") => Ok(String::new()),
            Self::PathData => {
                input.expect_function_matching("path")?;
                input.parse_nested_block(|input| Ok(input.expect_string()?.to_string()))
            }
            Self::Reference => local_url(input),
            Self::Filter => filters(input),
            Self::Clip => input.try_parse(local_url).or_else(|_| {
                let boxes = ReferenceBoxes { view: UNIT_BOX, fill: UNIT_BOX, stroke: UNIT_BOX };
                shapes::clip(input, context, &boxes)?;
                as_written(input)
            }),
            Self::Transform(reader) => reader(input, context, UNIT_BOX).and_then(|_| as_written(input)),
            Self::PaintOrder => {
                let words =
                    std::iter::from_fn(|| eat_one_of(input, &["normal", "fill", "stroke", "markers"]));
                Ok(words.collect::<Vec<_>>().join(" "))
            }
        }
    }
}

/// Font-relative lengths are never plain, since usvg's default font is smaller than a browser's.
fn is_in_ems(length: svgtypes::Length) -> bool {
    matches!(length.unit, svgtypes::LengthUnit::Em | svgtypes::LengthUnit::Ex)
}

/// Whether `text` is a `url(#id)` with no quoting or escapes.
fn is_id_url(text: &str) -> bool {
    let id = text.strip_prefix("url(#").and_then(|rest| rest.strip_suffix(')'));
    id.is_some_and(|id| !id.contains([' ', ')', '\\', '%']))
}

fn is_plain_color(text: &str, context: &CssContext) -> bool {
    text.parse::<svgtypes::Color>().is_ok_and(|svgtypes::Color { red, green, blue, alpha }| {
        !text.contains('(')
            || parse_all(text, |input| colors::rgba(input, context)) == Some([red, green, blue, alpha])
    })
}

fn color(input: &mut Parser, context: &CssContext) -> Parsed<String> {
    let color = colors::hex(colors::rgba(input, context)?);
    // SVG 1.1 allows an ICC colour after the sRGB one.
    let _ = input.try_parse(|input| input.expect_function_matching("icc-color"));
    Ok(color)
}

fn paint(input: &mut Parser, context: &CssContext) -> Parsed<String> {
    if let Some(word) = eat_one_of(input, &["none", "currentColor", "context-fill", "context-stroke"]) {
        return Ok(word.into());
    }
    let Ok(url) = input.try_parse(local_url) else { return color(input, context) };
    match eat_one_of(input, &["none", "currentColor"]) {
        Some(fallback) => Ok(format!("{url} {fallback}")),
        None if input.is_exhausted() => Ok(url),
        None => Ok(format!("{url} {}", color(input, context)?)),
    }
}

/// Parses a `url()` that refers to an element of this file.
fn local_url(input: &mut Parser) -> Parsed<String> {
    let address = input.expect_url()?;
    let id = address.trim().strip_prefix('#').map_or_else(invalid, Ok)?;
    let id = percent_encoding::percent_decode_str(id).decode_utf8_lossy();
    Ok(if id.contains([' ', ')']) { format!("url('#{id}')") } else { format!("url(#{id})") })
}

fn dashes(input: &mut Parser, context: &CssContext) -> Parsed<String> {
    let lengths = repeated(input, |input| {
        let length = context.svg_length(input, PercentAxis::Diagonal.of(context.viewport))?;
        eat_comma(input);
        Ok(length.to_string())
    });
    Ok(lengths.join(" "))
}

/// Parses a `filter`. Filters are never applied, so every list of functions gives the same placeholder.
fn filters(input: &mut Parser) -> Parsed<String> {
    if let Ok(url) = input.try_parse(|input| input.parse_entirely(local_url)) {
        return Ok(url);
    }
    while !input.is_exhausted() {
        if input.try_parse(function).is_err() && !matches!(input.next()?, Token::UnquotedUrl(_)) {
            return invalid();
        }
    }
    Ok(FILTER_FUNCTIONS.into())
}

/// Parses a `font-size` into pixels. `context` is the parent's.
pub(super) fn font_px(input: &mut Parser, context: &CssContext) -> Parsed<f64> {
    match input.try_parse(ident).as_deref() {
        Ok("larger") => Ok(context.font_px * FONT_STEP),
        Ok("smaller") => Ok(context.font_px / FONT_STEP),
        Ok(name) => (FONT_SIZES.iter().find(|(known, _)| *known == name))
            .map_or_else(invalid, |(_, size)| Ok(size * MEDIUM_FONT_PX)),
        Err(_) => context.svg_length(input, context.font_px),
    }
}
