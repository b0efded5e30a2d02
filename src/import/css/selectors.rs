//! Configures the `selectors` crate's parser for a static document with no user interaction.

use std::fmt;

use cssparser::{ParseError, Parser, ToCss};
use rustc_hash::FxHashMap;
use selectors::parser::{self, SelectorParseErrorKind};

/// The pseudo-classes that never match in a static drawing.
#[rustfmt::skip]
const STATES: [&str; 12] = [
    "hover", "active", "focus", "focus-visible", "focus-within", "visited", "target", "checked", "disabled",
    "enabled", "fullscreen", "host",
];

pub(super) type SelectorList = parser::SelectorList<SvgSelectors>;
pub(super) type Selector = parser::Selector<SvgSelectors>;

#[derive(Clone, Debug)]
pub(super) struct SvgSelectors;

/// Any name or value in a selector.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Atom(pub String);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum PseudoClass {
    Link,
    Language(String),
    Never,
}

/// The selector parser, with a sheet's namespaces by prefix. The default namespace has an empty prefix.
#[derive(Default)]
pub(super) struct Namespaces(pub FxHashMap<String, Atom>);

impl parser::SelectorImpl for SvgSelectors {
    type ExtraMatchingData<'a> = ();
    type AttrValue = Atom;
    type Identifier = Atom;
    type LocalName = Atom;
    type NamespaceUrl = Atom;
    type NamespacePrefix = Atom;
    type BorrowedNamespaceUrl = Atom;
    type BorrowedLocalName = Atom;
    type NonTSPseudoClass = PseudoClass;
    type PseudoElement = Atom;
}

impl From<&str> for Atom {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl AsRef<str> for Atom {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

impl ToCss for Atom {
    fn to_css<W: fmt::Write>(&self, to: &mut W) -> fmt::Result {
        cssparser::serialize_identifier(&self.0, to)
    }
}

impl precomputed_hash::PrecomputedHash for Atom {
    /// Only Bloom filters use the hash, and they are off.
    fn precomputed_hash(&self) -> u32 {
        self.0.len() as u32
    }
}

impl parser::PseudoElement for Atom {}

impl ToCss for PseudoClass {
    fn to_css<W: fmt::Write>(&self, to: &mut W) -> fmt::Result {
        write!(to, ":{self:?}")
    }
}

impl parser::NonTSPseudoClass for PseudoClass {
    fn is_active_or_hover(&self) -> bool {
        false
    }

    fn is_user_action_state(&self) -> bool {
        false
    }
}

type Read<T> = Result<T, ParseError<SelectorParseErrorKind>>;

impl<'i> parser::Parser<'i> for Namespaces {
    type Impl = SvgSelectors;
    type Error = SelectorParseErrorKind;

    fn parse_nth_child_of(&self) -> bool {
        true
    }

    fn parse_is_and_where(&self) -> bool {
        true
    }

    fn parse_has(&self) -> bool {
        true
    }

    fn parse_parent_selector(&self) -> bool {
        true
    }

    fn parse_non_ts_pseudo_class(&self, name: &str) -> Read<PseudoClass> {
        match &*name.to_ascii_lowercase() {
            "link" | "any-link" => Ok(PseudoClass::Link),
            name if STATES.contains(&name) => Ok(PseudoClass::Never),
            _ => Err(ParseError::unexpected_token()),
        }
    }

    fn parse_non_ts_functional_pseudo_class(
        &self,
        name: &str,
        input: &mut Parser<'i>,
        _: bool,
    ) -> Read<PseudoClass> {
        if !name.eq_ignore_ascii_case("lang") {
            return Err(ParseError::unexpected_token());
        }
        Ok(PseudoClass::Language(input.expect_ident_or_string()?.to_ascii_lowercase()))
    }

    fn parse_pseudo_element(&self, name: &str) -> Read<Atom> {
        Ok(name.into())
    }

    fn default_namespace(&self) -> Option<Atom> {
        self.0.get("").cloned()
    }

    fn namespace_for_prefix(&self, prefix: &Atom) -> Option<Atom> {
        self.0.get(&prefix.0).cloned()
    }
}
