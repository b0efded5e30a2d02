//! Guards against reference bombs by measuring how large a document becomes once `use`, markers, clip paths,
//! masks, patterns and filters are expanded.
//!
//! Each referenced element's size is memoised, so the cost is linear even if the expansion is exponential. An
//! uncertain count is overestimated.

use rustc_hash::FxHashMap;
use usvg::roxmltree::{Document, Node, NodeId};

use super::css::ADDED_ID;
use super::options::SvgText;
use crate::error::Result;
use crate::geometry::huge_arcs;
use crate::input::xml::{ElementsById, elements_by_id, href_target};
use crate::limits::{ELEMENTS, FILE_BYTES, Limit, NESTING};

const CHARACTERS: Limit = Limit::new(200_000, "characters of text in an SVG, counting each copy");
const NESTING_ADVICE: &str = "each reference to another element counts as a level";
/// The elements that usvg may copy for each `url(#…)` that refers to them.
const COPIED_TAGS: [&str; 5] = ["clipPath", "mask", "pattern", "filter", "marker"];

/// A vertex seldom takes fewer bytes of path data than this.
const BYTES_PER_VERTEX: u64 = 4;

/// The size of an element with all its descendants and references.
#[derive(Clone, Copy, Default)]
struct ExpandedSize {
    elements: u64,
    /// Bytes of `d` and `points` attributes.
    bytes: u64,
    /// Characters of text that will be drawn.
    characters: u64,
    /// Levels of nesting and references below the element.
    levels: u64,
}

struct Measurer<'a, 'input> {
    targets: ElementsById<'a, 'input>,
    memo: FxHashMap<NodeId, ExpandedSize>,
    svg_text: SvgText,
}

fn is_copied(node: &Node) -> bool {
    COPIED_TAGS.contains(&node.tag_name().name())
}

/// The id in a `url(#id)`.
fn url_id(value: &str) -> Option<&str> {
    value.split_once("url(")?.1.split_once('#')?.1.split([')', '"', '\'', ' ']).next()
}

/// Refuses a document that expands past the limits. Its CSS must already be resolved to attributes.
pub(super) fn check(document: &Document, svg_text: SvgText) -> Result<()> {
    let copies = |node: Node| node.has_tag_name("use") || is_copied(&node);
    let targets =
        if document.descendants().any(copies) { elements_by_id(document) } else { FxHashMap::default() };
    Measurer { targets, memo: FxHashMap::default(), svg_text }.measure(document.root_element(), 0).map(drop)
}

impl ExpandedSize {
    fn add(&mut self, part: Self, copies: u64) -> Result<()> {
        self.elements += part.elements * copies;
        self.bytes += part.bytes * copies;
        self.characters += part.characters * copies;
        self.levels = self.levels.max(part.levels + 1);
        NESTING.check(self.levels, NESTING_ADVICE)?;
        ELEMENTS.check(self.elements, "split the drawing")?;
        CHARACTERS.check(self.characters, "split the drawing, or use --svg-text skip")?;
        FILE_BYTES.check(self.bytes, "the copies that references make count too")
    }
}

impl<'a, 'input> Measurer<'a, 'input> {
    fn measure(&mut self, node: Node<'a, 'input>, depth: u64) -> Result<ExpandedSize> {
        NESTING.check(depth, NESTING_ADVICE)?;
        for name in ["d", "path"] {
            node.attribute(name).map_or(Ok(()), huge_arcs::check)?;
        }
        let data = node.attributes().filter(|attribute| matches!(attribute.name(), "d" | "points"));
        let bytes = data.map(|data| data.value().len() as u64).sum();
        let mut size = ExpandedSize { elements: 1, bytes, ..ExpandedSize::default() };
        if self.svg_text != SvgText::Skip && node.has_tag_name("text") {
            let words = node.descendants().filter(Node::is_text).filter_map(|part| part.text());
            size.characters = words.map(|words| words.chars().count() as u64).sum();
        }
        // The instances that `css` added are counted at each `use` instead.
        let is_original = |child: &Node| child.is_element() && child.attribute("id") != Some(ADDED_ID);
        for child in node.children().filter(is_original) {
            size.add(self.measure(child, depth + 1)?, 1)?;
        }
        if self.targets.is_empty() {
            return Ok(size);
        }
        // A hyperlink copies nothing.
        if !node.has_tag_name("a")
            && let Some(target) = href_target(node, &self.targets)
        {
            size.add(self.measure_target(target, depth)?, 1)?;
        }
        let subtree = size;
        for attribute in node.attributes() {
            let target = url_id(attribute.value()).and_then(|id| self.targets.get(id).copied());
            let Some(target) = target.filter(is_copied) else { continue };
            let copies = match attribute.name() {
                "marker-mid" => 2 * subtree.elements + subtree.bytes / BYTES_PER_VERTEX,
                "marker-start" | "marker-end" | "fill" | "stroke" => subtree.elements,
                _ => 1,
            };
            size.add(self.measure_target(target, depth)?, copies)?;
        }
        Ok(size)
    }

    /// The memoised size of one copy of `target`.
    fn measure_target(&mut self, target: Node<'a, 'input>, depth: u64) -> Result<ExpandedSize> {
        if let Some(&size) = self.memo.get(&target.id()) {
            return Ok(size);
        }
        // A circular reference draws nothing, so it finds this size of zero.
        self.memo.insert(target.id(), ExpandedSize::default());
        let size = self.measure(target, depth + 1)?;
        self.memo.insert(target.id(), size);
        Ok(size)
    }
}
