//! An element's computed style: the winning value of each property, in a form that usvg reads.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::cascade::{Candidate, Origin};
use super::context::Context;
use super::declarations::Name;
use super::properties::{Grammar, PROPERTIES, Property};
use super::syntax::{mentions, whole};
use super::variables::{self, Variables};
use super::{colors, values};

/// The inherited state that usvg does not track itself.
#[derive(Clone)]
pub(super) struct Inherited {
    pub context: Context,
    pub variables: Rc<Variables>,
    /// The inherited text properties. They are tracked only if text is drawn.
    pub text: Rc<BTreeMap<&'static str, String>>,
    pub is_in_a_clip_path: bool,
}

impl Inherited {
    pub fn outermost(context: Context) -> Self {
        Self { context, variables: Rc::default(), text: Rc::default(), is_in_a_clip_path: false }
    }

    /// Whether an element computes the same style under both.
    pub fn is_same(&self, other: &Self) -> bool {
        self.context == other.context
            && Rc::ptr_eq(&self.variables, &other.variables)
            && self.text == other.text
            && self.is_in_a_clip_path == other.is_in_a_clip_path
    }
}

pub(super) struct Style<'a> {
    pub values: Vec<Value<'a>>,
    /// The state that the element's children inherit.
    pub inherited: Inherited,
    /// The declarations that would have won if they were supported.
    pub not_understood: Vec<&'a Candidate<'a>>,
}

pub(super) struct Value<'a> {
    pub name: &'static str,
    pub text: Cow<'a, str>,
    pub origin: Origin,
}

enum Verdict<'a> {
    Set(Cow<'a, str>),
    /// The declaration wins, and leaves the property unset.
    Unset,
    /// The declaration does not apply to this element, so the next one is tried.
    Idle,
    NotUnderstood,
}

impl<'a> Style<'a> {
    /// `candidates` must be sorted as `Cascade::candidates` returns them.
    pub fn new(tag: &str, is_root: bool, candidates: &'a [Candidate<'a>], parent: &Inherited) -> Self {
        let mut style = Self { values: Vec::new(), inherited: parent.clone(), not_understood: Vec::new() };
        let custom = |candidate: &'a Candidate| match &candidate.name {
            Name::Custom(name) => Some((name.as_str(), candidate.value)),
            _ => None,
        };
        // In rising precedence, so that the winner is inserted last.
        let declared: FxHashMap<&str, &str> = candidates.iter().rev().filter_map(custom).collect();
        if !declared.is_empty() {
            style.inherited.variables = Rc::new(parent.variables.with(&declared));
        }
        for rivals in candidates.chunk_by(|a, b| a.name == b.name) {
            match rivals[0].name {
                Name::Known(index) if PROPERTIES[index].name == "background-color" && !is_root => {}
                Name::Known(index) => style.settle(&PROPERTIES[index], tag, rivals),
                Name::Unknown(_) => style.not_understood.push(&rivals[0]),
                Name::Custom(_) => {}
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
    pub fn take(&mut self, name: &str) -> Option<Value<'a>> {
        Some(self.values.remove(self.values.iter().position(|value| value.name == name)?))
    }

    pub fn set(&mut self, name: &'static str, text: String) {
        self.take(name);
        self.values.push(Value { name, text: text.into(), origin: Origin::Inline });
    }

    /// Sets a property from the first valid one of its `declarations`, which are in falling precedence.
    fn settle(&mut self, property: &'static Property, tag: &str, rivals: &'a [Candidate<'a>]) {
        for candidate in rivals {
            let context = &self.inherited.context;
            let needs_variables = variables::has_any(candidate.value);
            let verdict = if needs_variables {
                let text = self.inherited.variables.substitute(candidate.value).unwrap_or_default();
                judge(property, tag, &text, Origin::Inline, context).into_owned()
            } else {
                judge(property, tag, candidate.value, candidate.origin, context)
            };
            match verdict {
                Verdict::Set(text) => {
                    let origin = if needs_variables { Origin::Inline } else { candidate.origin };
                    hand_down(property.name, &text, &mut self.inherited.context);
                    return self.values.push(Value { name: property.name, text, origin });
                }
                Verdict::Unset => return,
                Verdict::Idle => {}
                Verdict::NotUnderstood => {
                    self.not_understood.push(candidate);
                    // With `var()`, the value is invalid at computed-value time, so a browser tries no other
                    // declaration.
                    if needs_variables {
                        return;
                    }
                }
            }
        }
    }
}

impl Verdict<'_> {
    fn into_owned(self) -> Verdict<'static> {
        match self {
            Self::Set(text) => Verdict::Set(text.into_owned().into()),
            Self::Unset => Verdict::Unset,
            Self::Idle => Verdict::Idle,
            Self::NotUnderstood => Verdict::NotUnderstood,
        }
    }
}

fn judge<'a>(
    property: &Property,
    tag: &str,
    text: &'a str,
    origin: Origin,
    context: &Context,
) -> Verdict<'a> {
    let is_attribute = origin == Origin::Attribute;
    let is_word = |words: &[&str]| words.iter().any(|word| text.eq_ignore_ascii_case(word));
    match property.grammar {
        Grammar::Geometry(_, tags) if !is_attribute && !tags.contains(&tag) => Verdict::Idle,
        Grammar::PathData if !is_attribute && tag != "path" => Verdict::Idle,
        // `audit` reports errors in these attributes.
        Grammar::Geometry(..) if is_attribute => {
            Verdict::Set(property.grammar.plain(text, context).unwrap_or(text.into()))
        }
        Grammar::PathData if is_attribute => Verdict::Set(text.into()),
        Grammar::Transform(_) if is_attribute && property.name == "transform" => Verdict::Set(text.into()),
        Grammar::Text if text.is_empty() => Verdict::Idle,
        _ if text.is_empty() => {
            if is_attribute {
                Verdict::Idle
            } else {
                Verdict::NotUnderstood
            }
        }
        _ if is_word(&["unset", "revert", "revert-layer"]) => Verdict::Unset,
        _ if is_word(&["initial"]) => {
            property.inherited.map_or(Verdict::Unset, |initial| Verdict::Set(initial.into()))
        }
        _ if is_word(&["inherit"]) && property.inherited.is_some() => Verdict::Unset,
        Grammar::Geometry(..) | Grammar::Transform(_) | Grammar::PathData if is_word(&["inherit"]) => {
            Verdict::NotUnderstood
        }
        _ if is_word(&["inherit"]) => Verdict::Set("inherit".into()),
        // The attribute allows unitless lengths, which the property does not.
        Grammar::Transform(_) if is_attribute && let Some(text) = with_pixels(text) => {
            judge(property, tag, &text, Origin::Inline, context).into_owned()
        }
        // Some tools write `none` here. Ignoring it can affect only lengths in ems, so it gets no warning.
        Grammar::FontSize => property.grammar.plain(text, context).map_or(Verdict::Idle, Verdict::Set),
        grammar => grammar.plain(text, context).map_or(Verdict::NotUnderstood, Verdict::Set),
    }
}

/// Appends `px` to each unitless number, or returns `None` if there are none.
fn with_pixels(text: &str) -> Option<String> {
    let word = |word: &str| if word.parse::<f64>().is_ok() { format!("{word}px") } else { word.into() };
    let words: Vec<String> = text.split(' ').map(word).collect();
    Some(words.join(" ")).filter(|result| result != text)
}

/// Records in `context` the values that other properties depend on.
fn hand_down(name: &str, text: &str, context: &mut Context) {
    match name {
        "marker-start" => context.markers[0] = text != "none",
        "marker-mid" => context.markers[1] = text != "none",
        "marker-end" => context.markers[2] = text != "none",
        "color-scheme" => context.is_dark = mentions(text, "dark") && !mentions(text, "light"),
        "font-size" => {
            context.font_px = whole(text, |input| values::font_px(input, context)).unwrap_or(context.font_px)
        }
        "color" => context.color = whole(text, |input| colors::rgba(input, context)).unwrap_or(context.color),
        _ => {}
    }
}
