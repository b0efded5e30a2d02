//! Animations are not played, but a line that animates its dashes to draw itself is shown fully drawn.

use std::cell::LazyCell;

use rustc_hash::{FxHashMap, FxHashSet};
use usvg::roxmltree::{Document, Node, NodeId};

use super::style::ComputedStyle;
use super::syntax::contains_nocase;
use crate::input::xml::{ANIMATIONS, elements_by_id, href, href_target};

/// The properties that such animations change, each with the value that leaves the start of a line visible.
const FULLY_DRAWN: [(&str, &str); 2] = [("stroke-dashoffset", "0"), ("stroke-dasharray", "none")];

pub(super) struct Animations<'a> {
    keyframes: &'a FxHashMap<String, String>,
    /// The target and `attributeName` of each SMIL animation element.
    animated: FxHashSet<(NodeId, &'a str)>,
}

impl<'a> Animations<'a> {
    pub fn new(document: &'a Document, keyframes: &'a FxHashMap<String, String>) -> Self {
        let targets = LazyCell::new(|| elements_by_id(document));
        let animated = |node: Node<'a, '_>| {
            let target = if href(node).is_some() { href_target(node, &targets)? } else { node.parent()? };
            Some((target.id(), node.attribute("attributeName")?))
        };
        let elements = document.descendants().filter(|node| ANIMATIONS.contains(&node.tag_name().name()));
        Self { keyframes, animated: elements.filter_map(animated).collect() }
    }

    /// Removes `animation` and resets any animated dash properties. Returns whether it named known keyframes.
    pub fn resolve(&self, node: Node, style: &mut ComputedStyle) -> bool {
        let animation = style.take("animation");
        let words =
            animation.iter().flat_map(|value| value.text.split(|c: char| c.is_whitespace() || c == ','));
        let keyframes: Vec<&String> = words.filter_map(|word| self.keyframes.get(word)).collect();
        for (property, drawn) in FULLY_DRAWN {
            if keyframes.iter().any(|text| contains_nocase(text, property))
                || self.animated.contains(&(node.id(), property))
            {
                style.set(property, drawn.into());
            }
        }
        !keyframes.is_empty()
    }
}
