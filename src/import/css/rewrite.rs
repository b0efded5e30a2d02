//! Rewrites the document with each element's computed style as presentation attributes, and without
//! undrawable elements.
//!
//! The content of a `use` inherits from the `use`, so its target is written as a separate instance for each
//! distinct inherited style.

use std::cell::Cell;
use std::fmt::Write;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use selectors::context::SelectorCaches;
use usvg::roxmltree::{Document, Node, NodeId};

use super::animation::Animations;
use super::cascade::{Cascade, Origin};
use super::declarations::Declaration;
use super::deferred::Deferrals;
use super::element::Element;
use super::lower::lower;
use super::properties::{self, PROPERTIES};
use super::quirks::{self, Targets};
use super::size::{self, StatedSize};
use super::style::{Inherited, Style};
use super::syntax::escaped;
use super::{sheet, text, values, variables};
use crate::error::Result;
use crate::import::losses::{Loss, Losses};
use crate::import::options::SvgText;
use crate::input::tags::{INKSCAPE, SVG};
use crate::input::xml::{ANIMATIONS, elements_by_id, href};
use crate::limits::{ELEMENTS, FILE_BYTES};

/// The id of the `defs` that holds the added elements, and the prefix of the instances' ids.
pub(in crate::import) const ADDED: &str = "inkgrove-added";
/// Elements that draw nothing, and are not written.
const DROPPED: [&str; 5] = ["style", "script", "metadata", "title", "desc"];
/// Elements that are left out with a warning, so that their styles do not matter.
const UNDRAWN: [&str; 2] = ["flowRoot", "foreignObject"];

pub(super) struct Rewriter<'a, 'input> {
    cascade: &'a Cascade<'a>,
    animations: &'a Animations<'a>,
    size: &'a StatedSize,
    steps: &'a Cell<u64>,
    svg_text: SvgText,
    targets: Targets<'a, 'input>,
    /// A cache of parsed `style` attributes.
    inline: FxHashMap<&'a str, Rc<[Declaration]>>,
    copies: Vec<Copy<'a, 'input>>,
    /// The indices of each target's instances.
    copies_of: FxHashMap<NodeId, Vec<usize>>,
    /// The source position of each unsupported declaration so far, so that it counts only once.
    counted: FxHashSet<(Option<NodeId>, usize)>,
    elements: u64,
    variable_bytes: u64,
    text: String,
    stand_ins: String,
    pub deferrals: Deferrals,
    pub losses: Losses,
    /// The root element's `background-color`.
    pub background: Option<String>,
}

/// A copy of a `use` target, with the style that it inherits from the `use`.
struct Copy<'a, 'input> {
    target: Node<'a, 'input>,
    inherited: Inherited,
    /// The instance that contains the `use`, if any.
    outer: Option<usize>,
}

/// The instance that is being written, if any, and whether the current element is rendered.
#[derive(Clone, Copy)]
struct Place {
    copy: Option<usize>,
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
            copies: Vec::new(),
            copies_of: FxHashMap::default(),
            counted: FxHashSet::default(),
            elements: 0,
            variable_bytes: 0,
            text: String::with_capacity(document.input_text().len()),
            stand_ins: String::new(),
            deferrals: Deferrals::default(),
            losses: Losses::default(),
            background: None,
        }
    }

    pub fn rewrite(&mut self, root: Node<'a, 'input>, inherited: &Inherited) -> Result<String> {
        self.element(root, inherited, Place { copy: None, is_drawn: true }, &mut SelectorCaches::default())?;
        let _ = write!(self.text, "<defs id=\"{ADDED}\"><g id=\"{ADDED}-nothing\"/>");
        // Writing an instance may queue more instances.
        let mut index = 0;
        while let Some(copy) = self.copies.get(index) {
            let place = Place { copy: Some(index), is_drawn: true };
            self.element(copy.target, &copy.inherited.clone(), place, &mut SelectorCaches::default())?;
            index += 1;
        }
        Ok(std::mem::take(&mut self.text) + &self.stand_ins + "</defs></svg>")
    }

    /// Writes an element and its descendants. The root's end tag is left to `rewrite`.
    fn element(
        &mut self,
        node: Node<'a, 'input>,
        parent: &Inherited,
        mut place: Place,
        caches: &mut SelectorCaches,
    ) -> Result<()> {
        let tag = node.tag_name().name();
        if DROPPED.contains(&tag)
            || ANIMATIONS.contains(&tag)
            || node.tag_name().namespace().is_some_and(|namespace| namespace != SVG)
        {
            return Ok(());
        }
        self.elements += 1;
        // The target of a `use` is written twice: in place and as an instance.
        ELEMENTS.check(self.elements / 2, "split the drawing")?;
        FILE_BYTES
            .check(self.text.len().max(self.stand_ins.len()) as u64 / 2, "its styles and copies count too")?;
        FILE_BYTES.check(self.variable_bytes, "its CSS variables count too, on each element")?;

        let own_style = node.attribute("style").unwrap_or_default();
        let inline =
            self.inline.entry(own_style).or_insert_with(|| sheet::inline(own_style, &parent.context).into());
        let inline = inline.clone();
        let top = place.copy.map(|copy| self.copies[copy].target.id());
        let candidates =
            self.cascade.candidates(Element { node, top, steps: self.steps }, &inline, caches)?;
        let is_root = node.parent_element().is_none() && place.copy.is_none();
        let mut style = Style::new(tag, is_root, &candidates, parent);
        if !Rc::ptr_eq(&style.inherited.variables, &parent.variables) {
            self.variable_bytes += style.inherited.variables.own_bytes() as u64;
        }
        let is_skipped = UNDRAWN.contains(&tag) || (tag == "text" && self.svg_text == SvgText::Skip);
        place.is_drawn &= style.get("display") != Some("none") && !is_skipped;
        let holds_words = self.svg_text != SvgText::Skip && text::holds_words(node);
        self.count_losses(node, &mut style, place);
        quirks::mend(node, &mut style, &self.targets);
        text::hand_down(node, &mut style, self.svg_text);
        if holds_words {
            text::spell_out(node, &mut style, &mut self.losses);
        }
        self.lower(&mut style, tag, is_root);
        self.open(node, &style, place, is_root);

        let mut inherited = style.inherited.clone();
        if matches!(tag, "svg" | "symbol") && !is_root {
            inherited.context.viewport = size::viewport(node, &style, &inherited.context);
        }
        for child in node.children() {
            if child.is_element() {
                self.element(child, &inherited, place, caches)?;
            } else if child.is_text() && (holds_words || !place.is_drawn) {
                self.text += &escaped(&text::in_its_case(child.text().unwrap_or_default(), &inherited));
            }
        }
        if !is_root {
            self.text.extend(["</", tag, ">"]);
        }
        Ok(())
    }

    fn count_losses(&mut self, node: Node, style: &mut Style, place: Place) {
        let is_animated = self.animations.settle(node, style);
        let is_filtered = style.get("filter") == Some(values::FUNCTIONS) && style.take("filter").is_some();
        self.losses.note(Loss::Animation, is_animated && place.copy.is_none());
        if !place.is_drawn {
            return;
        }
        self.losses.note(Loss::Filter, is_filtered && place.copy.is_none());
        self.losses.note(Loss::Marker, quirks::misplaces_markers(style) && place.copy.is_none());
        // A variable in a definition may be set by the `use`, so only the instance shows whether it is
        // missing.
        let awaits_use = place.copy.is_none()
            && node.ancestors().any(|up| matches!(up.tag_name().name(), "symbol" | "defs"));
        for candidate in &style.not_understood {
            let is_own = candidate.origin != Origin::Sheet;
            let site = (is_own.then(|| node.id()), candidate.value.as_ptr().addr());
            if !(awaits_use && variables::has_any(candidate.value)) && self.counted.insert(site) {
                self.losses
                    .note_with(Loss::Css, &format!("{}: {}", candidate.name.as_str(), candidate.value));
            }
        }
    }

    fn lower(&mut self, style: &mut Style, tag: &str, is_root: bool) {
        if is_root {
            self.background = style.take("background-color").map(|value| value.text.into_owned());
            self.size.write(style);
        }
        if let Some(blend) = style.take("mix-blend-mode") {
            style.set("style", format!("mix-blend-mode:{}", blend.text.to_ascii_lowercase()));
        }
        if let Some(deferred) = lower(style, tag, is_root, self.svg_text) {
            style.set("clip-path", self.deferrals.add(deferred, &mut self.stand_ins));
        }
    }

    /// Writes the start tag.
    fn open(&mut self, node: Node<'a, 'input>, style: &Style, place: Place, is_root: bool) {
        let mut link = href(node).map(String::from);
        if node.has_tag_name("use")
            && place.is_drawn
            && let Some(&target) = self.target_of(node)
        {
            // A circular `use` draws nothing.
            let copy = self.copy(target, node, &style.inherited, place);
            link = Some(copy.map_or(format!("#{ADDED}-nothing"), |copy| format!("#{ADDED}-{copy}")));
        }
        let text = &mut self.text;
        text.extend(["<", node.tag_name().name()]);
        let mut write = |name: &str, value: &str| text.extend([" ", name, "=\"", &escaped(value), "\""]);
        if is_root {
            write("xmlns", SVG);
            write("xmlns:inkscape", INKSCAPE);
        }
        if let Some(copy) = place.copy.filter(|&copy| self.copies[copy].target == node) {
            write("id", &format!("{ADDED}-{copy}"));
        }
        link.inspect(|link| write("href", link));
        style.values.iter().for_each(|value| write(value.name, &value.text));
        for attribute in node.attributes() {
            let name = attribute.name();
            let is_styled = properties::find(name).is_some_and(|index| PROPERTIES[index].is_an_attribute);
            match (attribute.namespace(), name) {
                (Some(INKSCAPE), "label" | "groupmode") if place.copy.is_none() => {
                    write(&format!("inkscape:{name}"), attribute.value());
                }
                (None, "id")
                    if place.copy.is_some() || self.targets.get(attribute.value()) != Some(&node) => {}
                (None, "style" | "class" | "href" | "background-color" | "requiredFeatures") => {}
                (None, _) if !is_styled && style.get(name).is_none() => write(name, attribute.value()),
                _ => {}
            }
        }
        text.push('>');
    }

    fn target_of(&self, node: Node<'a, 'input>) -> Option<&Node<'a, 'input>> {
        self.targets.get(href(node)?.strip_prefix('#')?)
    }

    /// Finds or queues the instance that `use_node` shows. Returns `None` if the reference is circular.
    fn copy(
        &mut self,
        target: Node<'a, 'input>,
        user: Node,
        inherited: &Inherited,
        place: Place,
    ) -> Option<usize> {
        /// How many of a target's latest instances are searched for one to reuse.
        const REMEMBERED: usize = 16;
        let mut outer = std::iter::successors(place.copy, |&copy| self.copies[copy].outer);
        if user.ancestors().any(|up| up.id() == target.id())
            || outer.any(|copy| self.copies[copy].target == target)
        {
            return None;
        }
        let known = self.copies_of.entry(target.id()).or_default();
        let is_same = |&&copy: &&usize| self.copies[copy].inherited.is_same(inherited);
        if let Some(&copy) = known.iter().rev().take(REMEMBERED).find(is_same) {
            return Some(copy);
        }
        known.push(self.copies.len());
        self.copies.push(Copy { target, inherited: inherited.clone(), outer: place.copy });
        Some(self.copies.len() - 1)
    }
}
