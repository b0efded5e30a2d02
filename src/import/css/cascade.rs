//! The cascade: finds the declarations that apply to an element, in order of precedence.
//!
//! Selectors are indexed by the id, class or tag of their rightmost compound, so an element is tested against
//! only a few.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;
use selectors::context::{
    MatchingContext, MatchingForInvalidation, MatchingMode, NeedsSelectorFlags, QuirksMode, SelectorCaches,
};
use selectors::matching::matches_selector;
use selectors::parser::Component;

use super::declarations::{Declaration, Name};
use super::element::{Element, STEPS};
use super::properties::{self, PROPERTIES};
use super::selectors::Selector;
use super::sheet::Rule;
use crate::error::Result;

/// A declaration or presentation attribute that applies to an element.
pub(super) struct Candidate<'a> {
    pub name: Name,
    pub value: &'a str,
    pub origin: Origin,
    rank: Rank,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Origin {
    Attribute,
    Sheet,
    Inline,
}

/// The cascade's sort key. Fields are compared in order, and the greater key wins.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_important: bool,
    origin: Origin,
    layer: isize,
    specificity: u32,
    rule: usize,
    place_in_rule: usize,
}

#[derive(PartialEq, Eq, Hash)]
enum Key<'a> {
    Id(&'a str),
    Class(&'a str),
    Tag(&'a str),
    Any,
}

pub(super) struct Cascade<'a> {
    rules: &'a [Rule],
    /// The rank of each rule's `@layer`. A higher rank wins.
    layers: Vec<isize>,
    /// The selectors under each key, with the index of each one's rule.
    filed: FxHashMap<Key<'a>, Vec<(&'a Selector, usize)>>,
}

impl<'a> Cascade<'a> {
    pub fn new(rules: &'a [Rule]) -> Self {
        let mut filed: FxHashMap<Key, Vec<_>> = FxHashMap::default();
        for (index, rule) in rules.iter().enumerate() {
            for selector in rule.selectors.slice() {
                filed.entry(key(selector)).or_default().push((selector, index));
            }
        }
        // A layer's own rules outrank those of its sublayers.
        let place = |rule: &Rule| [&rule.layer[..], &[usize::MAX]].concat();
        let mut places: Vec<Vec<usize>> = rules.iter().map(place).collect();
        places.sort_unstable();
        let layers = rules.iter().map(|rule| places.partition_point(|other| *other < place(rule)) as isize);
        Self { rules, layers: layers.collect(), filed }
    }

    /// The declarations that apply to `element`, sorted by property and then by falling precedence. `inline`
    /// holds those of its `style` attribute.
    pub fn candidates<'b>(
        &'b self,
        element: Element<'b, '_>,
        inline: &'b [Declaration],
        caches: &mut SelectorCaches,
    ) -> Result<Vec<Candidate<'b>>> {
        let node = element.node;
        let weakest = Rank {
            is_important: false,
            origin: Origin::Attribute,
            layer: 0,
            specificity: 0,
            rule: 0,
            place_in_rule: 0,
        };
        let mut candidates = Vec::new();
        for attribute in node.attributes().filter(|attribute| attribute.namespace().is_none()) {
            if let Some(index) =
                properties::find(attribute.name()).filter(|&index| PROPERTIES[index].is_an_attribute)
            {
                let value = attribute.value().trim();
                let rank = Rank { ..weakest };
                candidates.push(Candidate {
                    name: Name::Known(index),
                    value,
                    origin: Origin::Attribute,
                    rank,
                });
            }
        }
        let mut add = |declarations: &'b [Declaration], rank: Rank| {
            for (place_in_rule, Declaration { name, value, is_important }) in declarations.iter().enumerate()
            {
                // `!important` reverses the order of layers.
                let layer = if *is_important { -rank.layer } else { rank.layer };
                let rank = Rank { is_important: *is_important, layer, place_in_rule, ..rank };
                candidates.push(Candidate { name: name.clone(), value, origin: rank.origin, rank });
            }
        };
        add(inline, Rank { origin: Origin::Inline, ..weakest });

        let mut context = MatchingContext::new(
            MatchingMode::Normal,
            None,
            caches,
            QuirksMode::NoQuirks,
            NeedsSelectorFlags::No,
            MatchingForInvalidation::No,
        );
        let classes = node.attribute("class").unwrap_or_default().split_ascii_whitespace().map(Key::Class);
        let keys = classes
            .chain(node.attribute("id").map(Key::Id))
            .chain([Key::Tag(node.tag_name().name()), Key::Any]);
        for &(selector, rule) in keys.filter_map(|key| self.filed.get(&key)).flatten() {
            let declarations = &self.rules[rule].declarations;
            element.steps.set(element.steps.get() + declarations.len() as u64);
            if matches_selector(selector, 0, None, element, &mut context) {
                let specificity = selector.specificity();
                add(
                    declarations,
                    Rank { origin: Origin::Sheet, layer: self.layers[rule], specificity, rule, ..weakest },
                );
            }
            STEPS.check(element.steps.get(), "save the file with presentation attributes")?;
        }
        candidates.sort_unstable_by(|a, b| (&a.name, Reverse(&a.rank)).cmp(&(&b.name, Reverse(&b.rank))));
        Ok(candidates)
    }
}

/// The most selective key in a selector's rightmost compound: an id, else a class, else a tag.
fn key(selector: &Selector) -> Key<'_> {
    let mut key = Key::Any;
    for component in selector.iter() {
        match component {
            Component::ID(id) => return Key::Id(&id.0),
            Component::Class(class) => key = Key::Class(&class.0),
            Component::LocalName(tag) if key == Key::Any => key = Key::Tag(&tag.name.0),
            _ => {}
        }
    }
    key
}
