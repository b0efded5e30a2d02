//! Animations are not played. But a line that draws itself by animating its dashes starts out hidden, so it
//! is shown fully drawn.

use std::cell::LazyCell;

use rustc_hash::{FxHashMap, FxHashSet};
use usvg::roxmltree::{Document, Node, NodeId};

use super::sheet::Keyframes;
use super::style::Style;
use super::syntax::mentions;
use crate::input::xml::{ANIMATIONS, elements_by_id, href};

/// The properties that such animations change, each with the value that leaves the start of a line visible.
const DRAWN: [(&str, &str); 2] = [("stroke-dashoffset", "0"), ("stroke-dasharray", "none")];

pub(super) struct Animations<'a> {
    keyframes: FxHashMap<&'a str, &'a str>,
    /// The target and `attributeName` of each SMIL animation element.
    animated: FxHashSet<(NodeId, &'a str)>,
}

impl<'a> Animations<'a> {
    pub fn new(document: &'a Document, keyframes: &'a [Keyframes]) -> Self {
        let targets = LazyCell::new(|| elements_by_id(document));
        let animated = |node: Node<'a, '_>| {
            let target = match href(node) {
                Some(link) => *targets.get(link.strip_prefix('#')?)?,
                None => node.parent()?,
            };
            Some((target.id(), node.attribute("attributeName")?))
        };
        let elements = document.descendants().filter(|node| ANIMATIONS.contains(&node.tag_name().name()));
        let keyframes =
            keyframes.iter().map(|Keyframes { name, text }| (name.as_str(), text.as_str())).collect();
        Self { keyframes, animated: elements.filter_map(animated).collect() }
    }

    /// Removes `animation` from a style and resets any animated dash properties. Returns whether it named
    /// known keyframes.
    pub fn settle(&self, node: Node, style: &mut Style) -> bool {
        let animation = style.take("animation");
        let words =
            animation.iter().flat_map(|value| value.text.split(|c: char| c.is_whitespace() || c == ','));
        let keyframes: Vec<&str> = words.filter_map(|word| self.keyframes.get(word).copied()).collect();
        for (property, drawn) in DRAWN {
            if keyframes.iter().any(|text| mentions(text, property))
                || self.animated.contains(&(node.id(), property))
            {
                style.set(property, drawn.into());
            }
        }
        !keyframes.is_empty()
    }
}
