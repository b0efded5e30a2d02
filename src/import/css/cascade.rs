//! The cascade: finds the declarations that apply to an element, in order of precedence.
//!
//! Selectors are indexed by their rightmost id, class or tag, so an element is tested against only a few.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;
use selectors::context::{
    MatchingContext, MatchingForInvalidation, MatchingMode, NeedsSelectorFlags, QuirksMode, SelectorCaches,
};
use selectors::matching::matches_selector;
use selectors::parser::Component;

use super::declarations::{Declaration, PropertyName};
use super::element::{Element, STEPS};
use super::properties;
use super::selectors::Selector;
use super::sheet::StyleRule;
use crate::error::Result;

/// A declaration or presentation attribute that applies to an element.
pub(super) struct DeclaredValue<'a> {
    pub name: PropertyName,
    pub value: &'a str,
    pub origin: CssOrigin,
    rank: Precedence,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum CssOrigin {
    #[default]
    Attribute,
    Sheet,
    Inline,
}

/// The cascade's sort key. Fields are compared in order, and the greater key wins.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Precedence {
    is_important: bool,
    origin: CssOrigin,
    layer: isize,
    specificity: u32,
    rule: usize,
    index_in_rule: usize,
}

#[derive(PartialEq, Eq, Hash)]
enum RuleKey<'a> {
    Id(&'a str),
    Class(&'a str),
    Tag(&'a str),
    Any,
}

pub(super) struct Cascade<'a> {
    rules: &'a [StyleRule],
    /// The rank of each rule's `@layer`. A higher rank wins.
    layers: Vec<isize>,
    /// The selectors under each key, with the index of each one's rule.
    by_key: FxHashMap<RuleKey<'a>, Vec<(&'a Selector, usize)>>,
}

impl<'a> Cascade<'a> {
    pub fn new(rules: &'a [StyleRule]) -> Self {
        let mut by_key: FxHashMap<RuleKey, Vec<_>> = FxHashMap::default();
        for (index, rule) in rules.iter().enumerate() {
            for selector in rule.selectors.slice() {
                by_key.entry(key(selector)).or_default().push((selector, index));
            }
        }
        // A layer's own rules outrank those of its sublayers.
        let layer_path = |rule: &StyleRule| [&rule.layer[..], &[usize::MAX]].concat();
        let mut layer_paths: Vec<Vec<usize>> = rules.iter().map(layer_path).collect();
        layer_paths.sort_unstable();
        let layers =
            rules.iter().map(|rule| layer_paths.partition_point(|other| *other < layer_path(rule)) as isize);
        Self { rules, layers: layers.collect(), by_key }
    }

    /// The declarations that apply to `element`, sorted by property and then by falling precedence. `inline`
    /// holds those of its `style` attribute.
    pub fn candidates<'b>(
        &'b self,
        element: Element<'b, '_>,
        inline: &'b [Declaration],
        caches: &mut SelectorCaches,
    ) -> Result<Vec<DeclaredValue<'b>>> {
        let node = element.node;
        let lowest = Precedence::default();
        let mut candidates = Vec::new();
        for attribute in node.attributes().filter(|attribute| attribute.namespace().is_none()) {
            if let Some(index) = properties::find_attribute(attribute.name()) {
                let value = attribute.value().trim();
                let name = PropertyName::Known(index);
                candidates.push(DeclaredValue { name, value, origin: CssOrigin::Attribute, rank: lowest });
            }
        }
        let mut add = |declarations: &'b [Declaration], rank: Precedence| {
            for (index_in_rule, Declaration { name, value, is_important }) in declarations.iter().enumerate()
            {
                // `!important` reverses the order of layers.
                let layer = if *is_important { -rank.layer } else { rank.layer };
                let rank = Precedence { is_important: *is_important, layer, index_in_rule, ..rank };
                candidates.push(DeclaredValue { name: name.clone(), value, origin: rank.origin, rank });
            }
        };
        add(inline, Precedence { origin: CssOrigin::Inline, ..lowest });

        let mut context = MatchingContext::new(
            MatchingMode::Normal,
            None,
            caches,
            QuirksMode::NoQuirks,
            NeedsSelectorFlags::No,
            MatchingForInvalidation::No,
        );
        let classes =
            node.attribute("class").unwrap_or_default().split_ascii_whitespace().map(RuleKey::Class);
        let keys = classes
            .chain(node.attribute("id").map(RuleKey::Id))
            .chain([RuleKey::Tag(node.tag_name().name()), RuleKey::Any]);
        for &(selector, rule) in keys.filter_map(|key| self.by_key.get(&key)).flatten() {
            let declarations = &self.rules[rule].declarations;
            element.steps.set(element.steps.get() + declarations.len() as u64);
            if matches_selector(selector, 0, None, element, &mut context) {
                let specificity = selector.specificity();
                let layer = self.layers[rule];
                let origin = CssOrigin::Sheet;
                add(declarations, Precedence { origin, layer, specificity, rule, ..lowest });
            }
            STEPS.check(element.steps.get(), "save the file with presentation attributes")?;
        }
        candidates.sort_unstable_by(|a, b| (&a.name, Reverse(&a.rank)).cmp(&(&b.name, Reverse(&b.rank))));
        Ok(candidates)
    }
}

/// The most selective key in a selector's rightmost compound: an id, else a class, else a tag.
fn key(selector: &Selector) -> RuleKey<'_> {
    let mut key = RuleKey::Any;
    for component in selector.iter() {
        match component {
            Component::ID(id) => return RuleKey::Id(&id.0),
            Component::Class(class) => key = RuleKey::Class(&class.0),
            Component::LocalName(tag) if key == RuleKey::Any => key = RuleKey::Tag(&tag.name.0),
            _ => {}
        }
    }
    key
}
