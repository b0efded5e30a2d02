//! Guards against reference bombs by measuring how large a document becomes once `use`, markers, clip paths,
//! masks, patterns and filters are expanded.
//!
//! Each referenced element's size is memoised, so the cost is linear even if the expansion is exponential. An
//! uncertain count is overestimated.

use rustc_hash::FxHashMap;
use usvg::roxmltree::{Document, Node, NodeId};

use super::css::ADDED;
use super::options::SvgText;
use crate::error::Result;
use crate::geometry::vast_arcs;
use crate::input::xml::{elements_by_id, href};
use crate::limits::{ELEMENTS, FILE_BYTES, Limit, NESTING};

const CHARACTERS: Limit = Limit::new(200_000, "characters of text in an SVG, counting each copy");
const NESTING_ADVICE: &str = "each reference to another element counts as a level";
/// The elements that usvg may copy for each `url(#…)` that refers to them.
const COPIED: [&str; 5] = ["clipPath", "mask", "pattern", "filter", "marker"];

/// A vertex seldom takes fewer bytes of path data than this.
const BYTES_PER_VERTEX: u64 = 4;

/// The size of an element with all its descendants and references.
#[derive(Clone, Copy, Default)]
struct Weight {
    elements: u64,
    /// Bytes of `d` and `points` attributes.
    bytes: u64,
    /// Characters of text that will be drawn.
    characters: u64,
    /// Levels of nesting and references below the element.
    levels: u64,
}

/// A property whose value is `url(#id)`.
#[derive(Clone, Copy)]
struct Reference<'a> {
    property: &'a str,
    id: &'a str,
}

struct Weigher<'a, 'input> {
    targets: FxHashMap<&'a str, Node<'a, 'input>>,
    known: FxHashMap<NodeId, Weight>,
    svg_text: SvgText,
}

fn reference<'a>(property: &'a str, value: &'a str) -> Option<Reference<'a>> {
    let id = value.split_once("url(")?.1.split_once('#')?.1.split([')', '"', '\'', ' ']).next()?;
    Some(Reference { property, id })
}

/// Refuses a document that expands past the limits. Its CSS must already be resolved to attributes.
pub(super) fn check(document: &Document, svg_text: SvgText) -> Result<()> {
    let copies = |node: Node| node.has_tag_name("use") || COPIED.contains(&node.tag_name().name());
    let targets =
        if document.descendants().any(copies) { elements_by_id(document) } else { FxHashMap::default() };
    Weigher { targets, known: FxHashMap::default(), svg_text }.weigh(document.root_element(), 0).map(drop)
}

impl Weight {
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

impl<'a, 'input> Weigher<'a, 'input> {
    fn weigh(&mut self, node: Node<'a, 'input>, depth: u64) -> Result<Weight> {
        NESTING.check(depth, NESTING_ADVICE)?;
        for name in ["d", "path"] {
            node.attribute(name).map_or(Ok(()), vast_arcs::check)?;
        }
        let data = node.attributes().filter(|attribute| matches!(attribute.name(), "d" | "points"));
        let mut weight = Weight {
            elements: 1,
            bytes: data.map(|data| data.value().len() as u64).sum(),
            ..Weight::default()
        };
        if self.svg_text != SvgText::Skip && node.has_tag_name("text") {
            let words = node.descendants().filter(Node::is_text).filter_map(|part| part.text());
            weight.characters = words.map(|words| words.chars().count() as u64).sum();
        }
        // The instances that `css` added are counted at each `use` instead.
        for child in
            node.children().filter(|child| child.is_element() && child.attribute("id") != Some(ADDED))
        {
            weight.add(self.weigh(child, depth + 1)?, 1)?;
        }
        if self.targets.is_empty() {
            return Ok(weight);
        }
        // A hyperlink copies nothing.
        if !node.has_tag_name("a")
            && let Some(id) = href(node).and_then(|href| href.strip_prefix('#'))
            && let Some(&target) = self.targets.get(id)
        {
            weight.add(self.target(target, depth)?, 1)?;
        }
        let own = weight;
        for Reference { property, id } in
            node.attributes().filter_map(|own| reference(own.name(), own.value()))
        {
            let Some(&target) =
                self.targets.get(id).filter(|target| COPIED.contains(&target.tag_name().name()))
            else {
                continue;
            };
            let copies = match property {
                "marker-mid" => 2 * own.elements + own.bytes / BYTES_PER_VERTEX,
                "marker-start" | "marker-end" | "fill" | "stroke" => own.elements,
                _ => 1,
            };
            weight.add(self.target(target, depth)?, copies)?;
        }
        Ok(weight)
    }

    /// The memoised size of one copy of `target`.
    fn target(&mut self, target: Node<'a, 'input>, depth: u64) -> Result<Weight> {
        if let Some(&weight) = self.known.get(&target.id()) {
            return Ok(weight);
        }
        // A circular reference draws nothing, so it finds this size of zero.
        self.known.insert(target.id(), Weight::default());
        let weight = self.weigh(target, depth + 1)?;
        self.known.insert(target.id(), weight);
        Ok(weight)
    }
}
