//! Adapts roxmltree's nodes to the `selectors` crate's `Element` trait.

use std::cell::Cell;
use std::num::NonZeroUsize;
use std::ptr::NonNull;

use selectors::OpaqueElement;
use selectors::attr::{AttrSelectorOperation, CaseSensitivity, NamespaceConstraint};
use selectors::bloom::BloomFilter;
use selectors::matching::{ElementSelectorFlags, MatchingContext};
use usvg::roxmltree::{Node, NodeId};

use super::selectors::{Atom, PseudoClass, SvgSelectors};
use crate::input::xml::href;
use crate::limits::Limit;

pub(super) const STEPS: Limit = Limit::new(400_000_000, "steps in matching style rules to SVG elements");

#[derive(Clone, Copy, Debug)]
pub(super) struct Element<'a, 'input> {
    pub node: Node<'a, 'input>,
    /// The root of the `use` instance being styled. As in a shadow tree, selectors see nothing outside it.
    pub instance_root: Option<NodeId>,
    /// Counts the steps between elements. Past the limit every step fails, which ends the match.
    pub steps: &'a Cell<u64>,
}

impl<'a, 'input> Element<'a, 'input> {
    fn step_to(&self, to: Option<Node<'a, 'input>>) -> Option<Self> {
        self.steps.set(self.steps.get() + 1);
        to.filter(|_| self.steps.get() <= STEPS.most).map(|node| Self { node, ..*self })
    }

    fn step_within_instance(&self, to: Option<Node<'a, 'input>>) -> Option<Self> {
        self.step_to(to).filter(|_| self.instance_root != Some(self.node.id()))
    }

    fn has_language(&self, language: &str) -> bool {
        let stated = |node: Node<'a, 'input>| node.attributes().find(|attribute| attribute.name() == "lang");
        self.node.ancestors().find_map(stated).is_some_and(|stated| {
            format!("{}-", stated.value().to_ascii_lowercase()).starts_with(&format!("{language}-"))
        })
    }
}

impl selectors::Element for Element<'_, '_> {
    type Impl = SvgSelectors;

    fn opaque(&self) -> OpaqueElement {
        let number = NonZeroUsize::MIN.saturating_add(self.node.id().get_usize());
        OpaqueElement::from_ptr(NonNull::without_provenance(number))
    }

    fn parent_element(&self) -> Option<Self> {
        self.step_within_instance(self.node.parent_element())
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.step_within_instance(self.node.prev_sibling_element())
    }

    fn next_sibling_element(&self) -> Option<Self> {
        self.step_within_instance(self.node.next_sibling_element())
    }

    fn first_element_child(&self) -> Option<Self> {
        self.step_to(self.node.first_element_child())
    }

    fn has_local_name(&self, name: &Atom) -> bool {
        self.node.tag_name().name() == name.0
    }

    fn has_namespace(&self, namespace: &Atom) -> bool {
        self.node.tag_name().namespace().unwrap_or_default() == namespace.0
    }

    fn is_same_type(&self, other: &Self) -> bool {
        self.node.tag_name() == other.node.tag_name()
    }

    fn attr_matches(
        &self,
        within: &NamespaceConstraint<&Atom>,
        name: &Atom,
        test: &AttrSelectorOperation<&Atom>,
    ) -> bool {
        self.node.attributes().any(|attribute| {
            let namespace = attribute.namespace().unwrap_or_default();
            let is_within = match within {
                NamespaceConstraint::Any => true,
                NamespaceConstraint::Specific(url) => namespace == url.0,
            };
            is_within && attribute.name() == name.0 && test.eval_str(attribute.value())
        })
    }

    fn match_non_ts_pseudo_class(&self, class: &PseudoClass, _: &mut MatchingContext<SvgSelectors>) -> bool {
        match class {
            PseudoClass::Link => self.is_link(),
            PseudoClass::Language(language) => self.has_language(language),
            PseudoClass::Never => false,
        }
    }

    fn is_link(&self) -> bool {
        self.node.has_tag_name("a") && href(self.node).is_some()
    }

    fn has_id(&self, id: &Atom, _: CaseSensitivity) -> bool {
        self.node.attribute("id") == Some(&id.0)
    }

    fn has_class(&self, name: &Atom, _: CaseSensitivity) -> bool {
        self.node.attribute("class").unwrap_or_default().split_ascii_whitespace().any(|class| class == name.0)
    }

    fn is_empty(&self) -> bool {
        !self.node.children().any(|child| child.is_element() || child.is_text())
    }

    fn is_root(&self) -> bool {
        self.node.parent_element().is_none()
    }

    // The remaining methods concern HTML, shadow trees and style invalidation.

    fn parent_node_is_shadow_root(&self) -> bool {
        false
    }

    fn containing_shadow_host(&self) -> Option<Self> {
        None
    }

    fn is_pseudo_element(&self) -> bool {
        false
    }

    fn is_html_element_in_html_document(&self) -> bool {
        false
    }

    fn match_pseudo_element(&self, _: &Atom, _: &mut MatchingContext<SvgSelectors>) -> bool {
        false
    }

    fn apply_selector_flags(&self, _: ElementSelectorFlags) {}

    fn is_html_slot_element(&self) -> bool {
        false
    }

    fn has_custom_state(&self, _: &Atom) -> bool {
        false
    }

    fn imported_part(&self, _: &Atom) -> Option<Atom> {
        None
    }

    fn is_part(&self, _: &Atom) -> bool {
        false
    }

    fn add_element_unique_hashes(&self, _: &mut BloomFilter) -> bool {
        false
    }
}
