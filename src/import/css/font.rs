//! The `font` shorthand, such as `italic bold 12px/1.5 Georgia, serif`.

use std::ops::RangeInclusive;

use cssparser::{Parser, Token};

use super::syntax::{Parsed, eat_delim, eat_ident, eat_one_of, invalid, parse_all, rest};

/// The properties that may come before the size, in any order, with their keywords.
#[rustfmt::skip]
const KEYWORDS: [(&str, &[&str]); 4] = [
    ("font-style", &["italic", "oblique"]),
    ("font-variant", &["small-caps"]),
    ("font-weight", &["bold", "bolder", "lighter"]),
    ("font-stretch", &[
        "ultra-condensed", "extra-condensed", "condensed", "semi-condensed",
        "semi-expanded", "expanded", "extra-expanded", "ultra-expanded",
    ]),
];
/// A unitless number in this range is a weight. Any other is a size that lacks its unit.
const WEIGHTS: RangeInclusive<u32> = 100..=1000;

/// Expands the shorthand into longhand names and values. A later entry overrides an earlier one.
pub(super) fn parts(value: &str) -> Vec<(&'static str, &str)> {
    parse_all(value, read).unwrap_or_default()
}

fn read<'i>(input: &mut Parser<'i>) -> Parsed<Vec<(&'static str, &'i str)>> {
    let mut parts = KEYWORDS.map(|(name, _)| (name, "normal")).to_vec();
    let size = loop {
        if let Some(part) = KEYWORDS.iter().find_map(|&(name, words)| Some((name, eat_one_of(input, words)?)))
        {
            parts.push(part);
        } else if !eat_ident(input, "normal") {
            let value = component_value(input)?;
            if !value.parse::<u32>().is_ok_and(|number| WEIGHTS.contains(&number)) {
                break value;
            }
            parts.push(("font-weight", value));
        }
    };
    if eat_delim(input, '/') {
        component_value(input)?;
    }
    let family = rest(input);
    // A `var()` in the size's position could equally be a weight.
    if family.is_empty() || size.starts_with("var(") {
        return invalid();
    }
    parts.extend([("font-size", size), ("font-family", family)]);
    Ok(parts)
}

/// Consumes a component value: a token, or a function with its arguments.
fn component_value<'i>(input: &mut Parser<'i>) -> Parsed<&'i str> {
    let start = input.position();
    if matches!(input.next()?, Token::Function(_)) {
        input.parse_nested_block(|input| Parsed::Ok(rest(input)))?;
    }
    Ok(input.slice_from(start).trim())
}
