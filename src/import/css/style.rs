//! An element's computed style: the winning value of each property, in a form that usvg reads.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::ValueOutcome::{NotApplicable, Set, Unset, Unsupported};
use super::cascade::{CssOrigin, DeclaredValue};
use super::context::CssContext;
use super::declarations::PropertyName;
use super::properties::{CssType, PROPERTIES, Property};
use super::syntax::{contains_nocase, parse_all};
use super::variables::{self, Variables};
use super::{colors, values};

/// The inherited state that usvg does not track itself.
#[derive(Clone)]
pub(super) struct InheritedStyle {
    pub context: CssContext,
    pub variables: Rc<Variables>,
    /// The inherited text properties. They are tracked only if text is drawn.
    pub text: Rc<BTreeMap<&'static str, String>>,
    pub is_in_clip_path: bool,
}

impl InheritedStyle {
    pub fn for_root(context: CssContext) -> Self {
        Self { context, variables: Rc::default(), text: Rc::default(), is_in_clip_path: false }
    }

    /// Whether an element computes the same style under both.
    pub fn is_same(&self, other: &Self) -> bool {
        self.context == other.context
            && Rc::ptr_eq(&self.variables, &other.variables)
            && self.text == other.text
            && self.is_in_clip_path == other.is_in_clip_path
    }
}

pub(super) struct ComputedStyle<'a> {
    pub values: Vec<ComputedValue<'a>>,
    /// The state that the element's children inherit.
    pub inherited: InheritedStyle,
    /// The declarations that would have won if they were supported.
    pub unsupported: Vec<&'a DeclaredValue<'a>>,
}

pub(super) struct ComputedValue<'a> {
    pub name: &'static str,
    pub text: Cow<'a, str>,
    pub origin: CssOrigin,
}

enum ValueOutcome<'a> {
    Set(Cow<'a, str>),
    /// The declaration wins, and leaves the property unset.
    Unset,
    /// The declaration does not apply to this element, so the next one is tried.
    NotApplicable,
    Unsupported,
}

impl<'a> ComputedStyle<'a> {
    /// `declared` must be sorted as `Cascade::candidates` returns them.
    pub fn new(tag: &str, is_root: bool, declared: &'a [DeclaredValue<'a>], parent: &InheritedStyle) -> Self {
        let mut style = Self { values: Vec::new(), inherited: parent.clone(), unsupported: Vec::new() };
        let custom = |candidate: &'a DeclaredValue| match &candidate.name {
            PropertyName::Custom(name) => Some((name.as_str(), candidate.value)),
            _ => None,
        };
        // In rising precedence, so that the winner is inserted last.
        let variables: FxHashMap<&str, &str> = declared.iter().rev().filter_map(custom).collect();
        if !variables.is_empty() {
            style.inherited.variables = Rc::new(parent.variables.with(&variables));
        }
        for declarations in declared.chunk_by(|a, b| a.name == b.name) {
            match declarations[0].name {
                PropertyName::Known(index) if PROPERTIES[index].name == "background-color" && !is_root => {}
                PropertyName::Known(index) => style.compute(&PROPERTIES[index], tag, declarations),
                PropertyName::Unknown(_) => style.unsupported.push(&declarations[0]),
                PropertyName::Custom(_) => {}
            }
        }
        if is_root {
            style.inherited.context.root_font_px = style.inherited.context.font_px;
        }
        style
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.values.iter().find(|value| value.name == name).map(|value| &*value.text)
    }

    /// Removes a value, so that it is not written as an attribute.
    pub fn take(&mut self, name: &str) -> Option<ComputedValue<'a>> {
        Some(self.values.remove(self.values.iter().position(|value| value.name == name)?))
    }

    pub fn set(&mut self, name: &'static str, text: String) {
        self.take(name);
        self.values.push(ComputedValue { name, text: text.into(), origin: CssOrigin::Inline });
    }

    /// Sets a property from the first valid one of its `declared` values, which are in falling precedence.
    fn compute(&mut self, property: &'static Property, tag: &str, declared: &'a [DeclaredValue<'a>]) {
        for candidate in declared {
            let context = &self.inherited.context;
            let needs_variables = variables::contains_var(candidate.value);
            let outcome = if needs_variables {
                let text = self.inherited.variables.substitute(candidate.value).unwrap_or_default();
                compute_value(property, tag, &text, CssOrigin::Inline, context).into_owned()
            } else {
                compute_value(property, tag, candidate.value, candidate.origin, context)
            };
            match outcome {
                Set(text) => {
                    let origin = if needs_variables { CssOrigin::Inline } else { candidate.origin };
                    update_context(property.name, &text, &mut self.inherited.context);
                    return self.values.push(ComputedValue { name: property.name, text, origin });
                }
                Unset => return,
                NotApplicable => {}
                Unsupported => {
                    self.unsupported.push(candidate);
                    // The value is "invalid at computed-value time", so a browser tries no other.
                    if needs_variables {
                        return;
                    }
                }
            }
        }
    }
}

impl ValueOutcome<'_> {
    fn into_owned(self) -> ValueOutcome<'static> {
        match self {
            Self::Set(text) => Set(text.into_owned().into()),
            Self::Unset => Unset,
            Self::NotApplicable => NotApplicable,
            Self::Unsupported => Unsupported,
        }
    }
}

fn compute_value<'a>(
    property: &Property,
    tag: &str,
    text: &'a str,
    origin: CssOrigin,
    context: &CssContext,
) -> ValueOutcome<'a> {
    let is_attribute = origin == CssOrigin::Attribute;
    let is_word = |words: &[&str]| words.iter().any(|word| text.eq_ignore_ascii_case(word));
    match property.syntax {
        CssType::Geometry(_, tags) if !is_attribute && !tags.contains(&tag) => NotApplicable,
        CssType::PathData if !is_attribute && tag != "path" => NotApplicable,
        // `audit` reports errors in these attributes.
        CssType::Geometry(..) if is_attribute => {
            Set(property.syntax.plain(text, context).unwrap_or(text.into()))
        }
        CssType::PathData if is_attribute => Set(text.into()),
        CssType::Transform(_) if is_attribute && property.name == "transform" => Set(text.into()),
        CssType::Text if text.is_empty() => NotApplicable,
        _ if text.is_empty() && is_attribute => NotApplicable,
        _ if text.is_empty() => Unsupported,
        _ if is_word(&["unset", "revert", "revert-layer"]) => Unset,
        _ if is_word(&["initial"]) => property.inherited.map_or(Unset, |initial| Set(initial.into())),
        _ if is_word(&["inherit"]) && property.inherited.is_some() => Unset,
        CssType::Geometry(..) | CssType::Transform(_) | CssType::PathData if is_word(&["inherit"]) => {
            Unsupported
        }
        _ if is_word(&["inherit"]) => Set("inherit".into()),
        // The attribute allows unitless lengths, which the property does not.
        CssType::Transform(_) if is_attribute && let Some(text) = with_px_units(text) => {
            compute_value(property, tag, &text, CssOrigin::Inline, context).into_owned()
        }
        // Some tools write `none` here. Ignoring it can affect only lengths in ems, so it gets no warning.
        CssType::FontSize => property.syntax.plain(text, context).map_or(NotApplicable, Set),
        syntax => syntax.plain(text, context).map_or(Unsupported, Set),
    }
}

/// Appends `px` to each unitless number, or returns `None` if there are none.
fn with_px_units(text: &str) -> Option<String> {
    let word = |word: &str| if word.parse::<f64>().is_ok() { format!("{word}px") } else { word.into() };
    let words: Vec<String> = text.split(' ').map(word).collect();
    Some(words.join(" ")).filter(|result| result != text)
}

/// Records in `context` the values that other properties depend on.
fn update_context(name: &str, text: &str, context: &mut CssContext) {
    match name {
        "marker-start" => context.markers[0] = text != "none",
        "marker-mid" => context.markers[1] = text != "none",
        "marker-end" => context.markers[2] = text != "none",
        "color-scheme" => context.is_dark = contains_nocase(text, "dark") && !contains_nocase(text, "light"),
        "font-size" => {
            context.font_px =
                parse_all(text, |input| values::font_px(input, context)).unwrap_or(context.font_px)
        }
        "color" => {
            context.color = parse_all(text, |input| colors::rgba(input, context)).unwrap_or(context.color)
        }
        _ => {}
    }
}
