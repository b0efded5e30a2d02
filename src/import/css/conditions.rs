//! Evaluates `@media` and `@supports` for a colour screen in the light scheme, whose window is the page.
//!
//! A condition that cannot be evaluated is an error, so that the rules inside it are counted as unsupported.

use std::cmp::Ordering;

use cssparser::{Parser, Token};
use selectors::parser::ParseRelative;

use super::context::{CSS_DPI, CssContext};
use super::declarations;
use super::selectors::{Namespaces, SelectorList};
use super::syntax::{Parsed, eat_delim, eat_ident, ident, invalid, rest};

/// The assumed screen's value for each discrete media feature.
const DISCRETE_FEATURES: [(&str, &str); 16] = [
    ("prefers-color-scheme", "light"),
    ("prefers-reduced-motion", "no-preference"),
    ("prefers-reduced-transparency", "no-preference"),
    ("prefers-contrast", "no-preference"),
    ("forced-colors", "none"),
    ("-ms-high-contrast", "none"),
    ("inverted-colors", "none"),
    ("hover", "hover"),
    ("any-hover", "hover"),
    ("pointer", "fine"),
    ("any-pointer", "fine"),
    ("color-gamut", "srgb"),
    ("dynamic-range", "standard"),
    ("display-mode", "browser"),
    ("scripting", "none"),
    ("update", "fast"),
];
const BITS_PER_CHANNEL: f64 = 8.0;

/// Evaluates the content of a pair of parentheses that is not a nested condition.
type Test<'a> = &'a dyn Fn(&mut Parser) -> Parsed<bool>;

pub(super) fn media(input: &mut Parser, context: &CssContext) -> Parsed<bool> {
    if input.is_exhausted() {
        return Ok(true);
    }
    let queries = input.parse_comma_separated(|input| {
        let verdict = input.try_parse(|input| input.parse_entirely(|input| query(input, context)));
        rest(input);
        Ok(verdict.ok())
    })?;
    if queries.contains(&Some(true)) {
        return Ok(true);
    }
    if queries.contains(&None) { invalid() } else { Ok(false) }
}

fn query(input: &mut Parser, context: &CssContext) -> Parsed<bool> {
    let test: Test = &|input| feature(input, context);
    if let Ok(holds) = input.try_parse(|input| condition(input, test)) {
        return Ok(holds);
    }
    let is_negated = eat_ident(input, "not");
    eat_ident(input, "only");
    if !matches!(&*ident(input)?, "all" | "screen") {
        rest(input);
        return Ok(is_negated);
    }
    let holds = !eat_ident(input, "and") || condition(input, test)?;
    Ok(holds != is_negated)
}

pub(super) fn supports(input: &mut Parser, context: &CssContext) -> Parsed<bool> {
    condition(input, &|input| {
        let name = ident(input)?;
        input.expect_colon()?;
        Ok(declarations::is_supported(&name, rest(input), context))
    })
}

fn condition(input: &mut Parser, test: Test) -> Parsed<bool> {
    if eat_ident(input, "not") {
        return Ok(!in_parens(input, test)?);
    }
    let mut holds = in_parens(input, test)?;
    loop {
        if eat_ident(input, "and") {
            holds &= in_parens(input, test)?;
        } else if eat_ident(input, "or") {
            holds |= in_parens(input, test)?;
        } else {
            return Ok(holds);
        }
    }
}

fn in_parens(input: &mut Parser, test: Test) -> Parsed<bool> {
    match input.next()?.clone() {
        Token::ParenthesisBlock => input.parse_nested_block(|input| {
            input.try_parse(|input| condition(input, test)).or_else(|_| test(input))
        }),
        Token::Function(name) if name.eq_ignore_ascii_case("selector") => input.parse_nested_block(|input| {
            let is_known = SelectorList::parse(&Namespaces::default(), input, ParseRelative::No).is_ok();
            rest(input);
            Ok(is_known)
        }),
        _ => invalid(),
    }
}

fn feature(input: &mut Parser, context: &CssContext) -> Parsed<bool> {
    let Ok(name) = input.try_parse(ident) else { return range(input, context) };
    let name = name.trim_start_matches("-webkit-");
    let is_alone = input.is_exhausted();
    let has_colon = input.try_parse(Parser::expect_colon).is_ok();
    if let Some(value) = discrete_feature(name, context) {
        let is_on = !matches!(value, "none" | "no-preference");
        return Ok(if is_alone { is_on } else { ident(input)? == value });
    }
    if let Some(name) = name.strip_prefix("min-") {
        return Ok(range_feature(name, context)? >= feature_value(input, context)?);
    }
    if let Some(name) = name.strip_prefix("max-") {
        return Ok(range_feature(name, context)? <= feature_value(input, context)?);
    }
    let actual = range_feature(name, context)?;
    if is_alone {
        return Ok(actual != 0.0);
    }
    let allowed = if has_colon { &[Ordering::Equal] } else { comparison(input)? };
    Ok(allowed.contains(&actual.total_cmp(&feature_value(input, context)?)))
}

/// Evaluates range syntax that starts with a value, such as `400px < width` or `400px < width <= 700px`.
fn range(input: &mut Parser, context: &CssContext) -> Parsed<bool> {
    let first = feature_value(input, context)?;
    let allowed = comparison(input)?;
    let actual = range_feature(&ident(input)?, context)?;
    let holds = allowed.contains(&first.total_cmp(&actual));
    if input.is_exhausted() {
        return Ok(holds);
    }
    Ok(holds & comparison(input)?.contains(&actual.total_cmp(&feature_value(input, context)?)))
}

fn comparison(input: &mut Parser) -> Parsed<&'static [Ordering]> {
    use Ordering::{Equal, Greater, Less};
    match ['<', '>', '='].map(|sign| eat_delim(input, sign)) {
        [true, false, false] => Ok(&[Less]),
        [true, false, true] => Ok(&[Less, Equal]),
        [false, true, false] => Ok(&[Greater]),
        [false, true, true] => Ok(&[Greater, Equal]),
        [false, false, true] => Ok(&[Equal]),
        _ => invalid(),
    }
}

fn discrete_feature(name: &str, context: &CssContext) -> Option<&'static str> {
    if name == "orientation" {
        return Some(if context.window.width > context.window.height { "landscape" } else { "portrait" });
    }
    DISCRETE_FEATURES.iter().find(|(known, _)| *known == name).map(|&(_, value)| value)
}

fn range_feature(name: &str, context: &CssContext) -> Parsed<f64> {
    match name.trim_start_matches("device-") {
        "width" => Ok(context.window.width),
        "height" => Ok(context.window.height),
        "aspect-ratio" => Ok(context.window.width / context.window.height),
        "resolution" | "pixel-ratio" => Ok(1.0),
        "color" => Ok(BITS_PER_CHANNEL),
        "monochrome" | "grid" => Ok(0.0),
        _ => invalid(),
    }
}

/// Parses a length in pixels, a ratio, or a resolution in dppx.
fn feature_value(input: &mut Parser, context: &CssContext) -> Parsed<f64> {
    if let Ok(above) = input.try_parse(|input| context.svg_length(input, f64::NAN)) {
        return Ok(if eat_delim(input, '/') { above / context.number(input)? } else { above });
    }
    match input.next()? {
        Token::Dimension { value, unit, .. } if *unit == "dppx" || *unit == "x" => Ok(f64::from(*value)),
        Token::Dimension { value, unit, .. } if *unit == "dpi" => Ok(f64::from(*value) / CSS_DPI),
        _ => invalid(),
    }
}
