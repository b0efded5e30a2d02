//! Parses one declaration, expanding shorthands and aliases, and dropping properties that cannot change ink.

use cssparser::{Delimiter, Parser};

use super::context::CssContext;
use super::properties::{self, MARKERS, PROPERTIES};
use super::syntax::{Parsed, invalid, rest};
use super::{font, variables};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum PropertyName {
    /// An index into `PROPERTIES`.
    Known(usize),
    Custom(String),
    /// An unsupported property that could change the ink.
    Unknown(String),
}

#[derive(Clone)]
pub(super) struct Declaration {
    pub name: PropertyName,
    pub value: String,
    pub is_important: bool,
}

impl PropertyName {
    pub fn as_str(&self) -> &str {
        match self {
            Self::Known(index) => PROPERTIES[*index].name,
            Self::Custom(name) | Self::Unknown(name) => name,
        }
    }
}

/// Parses the value of the property `name`. `input` starts after the colon.
pub(super) fn read(name: &str, input: &mut Parser) -> Parsed<Vec<Declaration>> {
    let is_custom = name.starts_with("--");
    // A curly bracket shows that this was the start of a nested rule.
    let ends = if is_custom { Delimiter::Bang } else { Delimiter::Bang | Delimiter::CurlyBracketBlock };
    let value = input.parse_until_before(ends, |input| Parsed::Ok(rest(input)))?;
    let is_important = input.try_parse(cssparser::parse_important).is_ok();
    if !input.is_exhausted() {
        return invalid();
    }
    let declaration =
        |name: PropertyName, value: &str| Declaration { name, value: value.into(), is_important };
    if is_custom {
        return Ok(vec![declaration(PropertyName::Custom(name.into()), value)]);
    }
    let name = name.to_ascii_lowercase();
    let known =
        |name: &str, value: &str| Some(declaration(PropertyName::Known(properties::find(name)?), value));
    let declarations: Vec<Declaration> = match name.trim_start_matches("-webkit-") {
        // Browsers reject an empty value too, so the plot loses nothing.
        _ if value.is_empty() => return Ok(Vec::new()),
        "marker" => MARKERS.iter().filter_map(|name| known(name, value)).collect(),
        "font" => font::parts(value).into_iter().filter_map(|(name, value)| known(name, value)).collect(),
        "text-decoration-line" => known("text-decoration", value).into_iter().collect(),
        "background" if value == "none" => known("background-color", "transparent").into_iter().collect(),
        "background" => known("background-color", value).into_iter().collect(),
        "animation-name" => known("animation", value).into_iter().collect(),
        "mask-image" => known("mask", value).into_iter().collect(),
        name => known(name, value).into_iter().collect(),
    };
    if declarations.is_empty() && !properties::is_harmless(&name, value) {
        return Ok(vec![declaration(PropertyName::Unknown(name), value)]);
    }
    Ok(declarations)
}

/// Evaluates a declaration in `@supports`: whether a browser would probably accept it.
pub(super) fn is_supported(name: &str, value: &str, context: &CssContext) -> bool {
    match properties::find(name.trim_start_matches("-webkit-")) {
        Some(index) => {
            variables::contains_var(value) || PROPERTIES[index].syntax.plain(value, context).is_some()
        }
        None => name.starts_with("--") || (!name.starts_with('-') && properties::is_harmless(name, "")),
    }
}
