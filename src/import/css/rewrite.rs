//! Rewrites the document with computed styles as presentation attributes, and without undrawable elements.
//!
//! A `use` target inherits from the `use`, so it is written as one instance for each inherited style.

use std::cell::Cell;
use std::fmt::Write;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use selectors::context::SelectorCaches;
use usvg::roxmltree::{Document, Node, NodeId};

use super::animation::Animations;
use super::cascade::{Cascade, CssOrigin};
use super::declarations::Declaration;
use super::deferred::Deferrals;
use super::element::Element;
use super::lower::lower;
use super::size::{self, StatedSize};
use super::style::{ComputedStyle, InheritedStyle};
use super::syntax::xml_escaped;
use super::{properties, quirks, sheet, text, values, variables};
use crate::error::Result;
use crate::import::losses::{Loss, Losses};
use crate::import::options::SvgText;
use crate::input::tags::{INKSCAPE, SVG};
use crate::input::xml::{ANIMATIONS, ElementsById, elements_by_id, href, href_target};
use crate::limits::{ELEMENTS, FILE_BYTES};

/// The id of the `defs` that holds the added elements, and the prefix of the instances' ids.
pub(in crate::import) const ADDED_ID: &str = "inkgrove-added";
/// Elements that draw nothing, and are not written.
const DROPPED_TAGS: [&str; 5] = ["style", "script", "metadata", "title", "desc"];
/// Elements that are left out with a warning, so that their styles do not matter.
const UNDRAWN_TAGS: [&str; 2] = ["flowRoot", "foreignObject"];

pub(super) struct Rewriter<'a, 'input> {
    cascade: &'a Cascade<'a>,
    animations: &'a Animations<'a>,
    size: &'a StatedSize,
    steps: &'a Cell<u64>,
    svg_text: SvgText,
    targets: ElementsById<'a, 'input>,
    /// A cache of parsed `style` attributes.
    inline: FxHashMap<&'a str, Rc<[Declaration]>>,
    instances: Vec<UseInstance<'a, 'input>>,
    /// The indices of each target's instances.
    instances_of: FxHashMap<NodeId, Vec<usize>>,
    /// The source position of each unsupported declaration so far, so that it counts only once.
    reported: FxHashSet<(Option<NodeId>, usize)>,
    elements: u64,
    variable_bytes: u64,
    text: String,
    placeholders: String,
    pub deferrals: Deferrals,
    pub losses: Losses,
    /// The root element's `background-color`.
    pub background: Option<String>,
}

/// A copy of a `use` target, with the style that it inherits from the `use`.
struct UseInstance<'a, 'input> {
    target: Node<'a, 'input>,
    inherited: InheritedStyle,
    /// The instance that contains the `use`, if any.
    outer: Option<usize>,
}

/// The instance that is being written, if any, and whether the current element is rendered.
#[derive(Clone, Copy)]
struct WriteState {
    instance: Option<usize>,
    is_drawn: bool,
}

impl<'a, 'input> Rewriter<'a, 'input> {
    pub fn new(
        document: &'a Document<'input>,
        cascade: &'a Cascade<'a>,
        animations: &'a Animations<'a>,
        size: &'a StatedSize,
        steps: &'a Cell<u64>,
        svg_text: SvgText,
    ) -> Self {
        Self {
            cascade,
            animations,
            size,
            steps,
            svg_text,
            targets: elements_by_id(document),
            inline: FxHashMap::default(),
            instances: Vec::new(),
            instances_of: FxHashMap::default(),
            reported: FxHashSet::default(),
            elements: 0,
            variable_bytes: 0,
            text: String::with_capacity(document.input_text().len()),
            placeholders: String::new(),
            deferrals: Deferrals::default(),
            losses: Losses::default(),
            background: None,
        }
    }

    pub fn rewrite(&mut self, root: Node<'a, 'input>, inherited: &InheritedStyle) -> Result<String> {
        let state = WriteState { instance: None, is_drawn: true };
        self.element(root, inherited, state, &mut SelectorCaches::default())?;
        let _ = write!(self.text, "<defs id=\"{ADDED_ID}\"><g id=\"{ADDED_ID}-nothing\"/>");
        // Writing an instance may queue more instances.
        let mut index = 0;
        while let Some(next) = self.instances.get(index) {
            let state = WriteState { instance: Some(index), is_drawn: true };
            self.element(next.target, &next.inherited.clone(), state, &mut SelectorCaches::default())?;
            index += 1;
        }
        Ok(std::mem::take(&mut self.text) + &self.placeholders + "</defs></svg>")
    }

    /// Writes an element and its descendants. The root's end tag is left to `rewrite`.
    fn element(
        &mut self,
        node: Node<'a, 'input>,
        parent: &InheritedStyle,
        mut state: WriteState,
        caches: &mut SelectorCaches,
    ) -> Result<()> {
        let tag = node.tag_name().name();
        if DROPPED_TAGS.contains(&tag)
            || ANIMATIONS.contains(&tag)
            || node.tag_name().namespace().is_some_and(|namespace| namespace != SVG)
        {
            return Ok(());
        }
        self.elements += 1;
        // The target of a `use` is written twice: in place and as an instance.
        ELEMENTS.check(self.elements / 2, "split the drawing")?;
        let written_bytes = self.text.len().max(self.placeholders.len()) as u64;
        FILE_BYTES.check(written_bytes / 2, "its styles and copies count too")?;
        FILE_BYTES.check(self.variable_bytes, "its CSS variables count too, on each element")?;

        let source = node.attribute("style").unwrap_or_default();
        let parse = || sheet::inline(source, &parent.context).into();
        let inline = self.inline.entry(source).or_insert_with(parse).clone();
        let instance_root = state.instance.map(|instance| self.instances[instance].target.id());
        let candidates =
            self.cascade.candidates(Element { node, instance_root, steps: self.steps }, &inline, caches)?;
        let is_root = node.parent_element().is_none() && state.instance.is_none();
        let mut style = ComputedStyle::new(tag, is_root, &candidates, parent);
        if !Rc::ptr_eq(&style.inherited.variables, &parent.variables) {
            self.variable_bytes += style.inherited.variables.own_bytes() as u64;
        }
        let is_skipped = UNDRAWN_TAGS.contains(&tag) || (tag == "text" && self.svg_text == SvgText::Skip);
        state.is_drawn &= style.get("display") != Some("none") && !is_skipped;
        let is_text_content = self.svg_text != SvgText::Skip && text::is_text_content(node);
        self.count_losses(node, &mut style, state);
        quirks::apply_workarounds(node, &mut style, &self.targets);
        text::inherit(node, &mut style, self.svg_text);
        if is_text_content {
            text::write_explicit_style(node, &mut style, &mut self.losses);
        }
        self.lower(&mut style, tag, is_root);
        self.start_tag(node, &style, state, is_root);

        let mut inherited = style.inherited.clone();
        if matches!(tag, "svg" | "symbol") && !is_root {
            inherited.context.viewport = size::viewport(node, &style, &inherited.context);
        }
        for child in node.children() {
            if child.is_element() {
                self.element(child, &inherited, state, caches)?;
            } else if child.is_text() && (is_text_content || !state.is_drawn) {
                self.text +=
                    &xml_escaped(&text::apply_text_transform(child.text().unwrap_or_default(), &inherited));
            }
        }
        if !is_root {
            self.text.extend(["</", tag, ">"]);
        }
        Ok(())
    }

    fn count_losses(&mut self, node: Node, style: &mut ComputedStyle, state: WriteState) {
        let is_animated = self.animations.resolve(node, style);
        let is_filtered =
            style.get("filter") == Some(values::FILTER_FUNCTIONS) && style.take("filter").is_some();
        self.losses.record(Loss::Animation, is_animated && state.instance.is_none());
        if !state.is_drawn {
            return;
        }
        self.losses.record(Loss::Filter, is_filtered && state.instance.is_none());
        self.losses.record(Loss::Marker, quirks::misplaces_markers(style) && state.instance.is_none());
        // A `use` may set a definition's variable, so only the instance shows whether it is missing.
        let awaits_use = state.instance.is_none()
            && node.ancestors().any(|ancestor| matches!(ancestor.tag_name().name(), "symbol" | "defs"));
        for candidate in &style.unsupported {
            let is_own = candidate.origin != CssOrigin::Sheet;
            let site = (is_own.then(|| node.id()), candidate.value.as_ptr().addr());
            if !(awaits_use && variables::contains_var(candidate.value)) && self.reported.insert(site) {
                self.losses
                    .record_example(Loss::Css, &format!("{}: {}", candidate.name.as_str(), candidate.value));
            }
        }
    }

    fn lower(&mut self, style: &mut ComputedStyle, tag: &str, is_root: bool) {
        if is_root {
            self.background = style.take("background-color").map(|value| value.text.into_owned());
            self.size.write(style);
        }
        if let Some(blend) = style.take("mix-blend-mode") {
            style.set("style", format!("mix-blend-mode:{}", blend.text.to_ascii_lowercase()));
        }
        if let Some(deferred) = lower(style, tag, is_root, self.svg_text) {
            style.set("clip-path", self.deferrals.add(deferred, &mut self.placeholders));
        }
    }

    fn start_tag(&mut self, node: Node<'a, 'input>, style: &ComputedStyle, state: WriteState, is_root: bool) {
        let mut link = href(node).map(String::from);
        if node.has_tag_name("use")
            && state.is_drawn
            && let Some(target) = href_target(node, &self.targets)
        {
            // A circular `use` draws nothing.
            let instance = self.find_or_queue_instance(target, node, &style.inherited, state);
            link =
                Some(instance.map_or(format!("#{ADDED_ID}-nothing"), |index| format!("#{ADDED_ID}-{index}")));
        }
        let text = &mut self.text;
        text.extend(["<", node.tag_name().name()]);
        let mut write = |name: &str, value: &str| text.extend([" ", name, "=\"", &xml_escaped(value), "\""]);
        if is_root {
            write("xmlns", SVG);
            write("xmlns:inkscape", INKSCAPE);
        }
        if let Some(instance) = state.instance.filter(|&instance| self.instances[instance].target == node) {
            write("id", &format!("{ADDED_ID}-{instance}"));
        }
        link.inspect(|link| write("href", link));
        style.values.iter().for_each(|value| write(value.name, &value.text));
        for attribute in node.attributes() {
            let name = attribute.name();
            let is_styled = properties::find_attribute(name).is_some();
            match (attribute.namespace(), name) {
                (Some(INKSCAPE), "label" | "groupmode") if state.instance.is_none() => {
                    write(&format!("inkscape:{name}"), attribute.value());
                }
                (None, "id")
                    if state.instance.is_some() || self.targets.get(attribute.value()) != Some(&node) => {}
                (None, "style" | "class" | "href" | "background-color" | "requiredFeatures") => {}
                (None, _) if !is_styled && style.get(name).is_none() => write(name, attribute.value()),
                _ => {}
            }
        }
        text.push('>');
    }

    /// Finds or queues the instance that `use_node` shows. Returns `None` if the reference is circular.
    fn find_or_queue_instance(
        &mut self,
        target: Node<'a, 'input>,
        use_node: Node,
        inherited: &InheritedStyle,
        state: WriteState,
    ) -> Option<usize> {
        /// How many of a target's latest instances are searched for one to reuse.
        const REUSE_WINDOW: usize = 16;
        let mut outer = std::iter::successors(state.instance, |&instance| self.instances[instance].outer);
        if use_node.ancestors().any(|ancestor| ancestor.id() == target.id())
            || outer.any(|instance| self.instances[instance].target == target)
        {
            return None;
        }
        let known = self.instances_of.entry(target.id()).or_default();
        let is_same = |&&instance: &&usize| self.instances[instance].inherited.is_same(inherited);
        if let Some(&instance) = known.iter().rev().take(REUSE_WINDOW).find(is_same) {
            return Some(instance);
        }
        known.push(self.instances.len());
        self.instances.push(UseInstance { target, inherited: inherited.clone(), outer: state.instance });
        Some(self.instances.len() - 1)
    }
}
