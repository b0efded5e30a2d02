//! Works out how large a document becomes once its references are followed, without following them: `use`,
//! markers, clip paths, masks, patterns and filters. Each target is weighed once, so a few lines that would
//! expand without end cost nothing. Where a count is unsure, it errs on the high side.

use rustc_hash::FxHashMap;
use usvg::roxmltree::{Document, Node, NodeId};

use crate::error::Result;
use crate::limits::{ELEMENTS, FILE_BYTES, Limit, NESTING};

const STYLE_MATCHES: Limit = Limit::new(400_000_000, "style rules times SVG elements");
const NESTING_ADVICE: &str = "each reference to another element counts as a level";
/// What a `url(#…)` may make a copy of.
const COPIED: [&str; 5] = ["clipPath", "mask", "pattern", "filter", "marker"];

/// Only this many references in one style rule are followed.
const MOST_REFERENCES_PER_RULE: usize = 16;
/// A vertex seldom takes fewer bytes of path data than this.
const BYTES_PER_VERTEX: u64 = 4;

/// How large an element is, with all that it holds and refers to.
#[derive(Clone, Copy, Default)]
struct Weight {
    elements: u64,
    /// Of path data and points.
    bytes: u64,
    /// Of nesting and references below it.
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
    /// The references in style sheets, by the last name in their selectors: a class, an id, a tag or nothing.
    styled: FxHashMap<&'a str, Vec<Reference<'a>>>,
    known: FxHashMap<NodeId, Weight>,
}

/// The id that a `use` refers to, or whatever else it names.
pub(super) fn href<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    node.attributes().find(|attribute| attribute.name() == "href").map(|attribute| attribute.value().trim())
}

pub(super) fn elements_by_id<'a, 'input>(
    document: &'a Document<'input>,
) -> FxHashMap<&'a str, Node<'a, 'input>> {
    document.descendants().rev().filter_map(|node| Some((node.attribute("id")?, node))).collect()
}

fn reference<'a>(property: &'a str, value: &'a str) -> Option<Reference<'a>> {
    let id = value.split_once("url(")?.1.split_once('#')?.1.split([')', '"', '\'', ' ']).next()?;
    Some(Reference { property: property.trim(), id })
}

/// The references in a list of CSS declarations.
fn declared(declarations: &str) -> impl Iterator<Item = Reference<'_>> {
    declarations.split(';').filter_map(|declaration| {
        let (property, value) = declaration.split_once(':')?;
        reference(property, value)
    })
}

/// Refuses a document past the limits.
pub(super) fn check(document: &Document) -> Result<()> {
    let mut sheets = Vec::new();
    let mut has_copies = false;
    for node in document.descendants().filter(Node::is_element) {
        match node.tag_name().name() {
            "style" => sheets.extend(node.children().filter_map(|child| child.text())),
            name => has_copies |= name == "use" || COPIED.contains(&name),
        }
    }
    let targets = if has_copies { elements_by_id(document) } else { FxHashMap::default() };
    let mut weigher = Weigher { targets, styled: FxHashMap::default(), known: FxHashMap::default() };
    let mut selectors = 0;
    for rule in sheets.iter().flat_map(|sheet| sheet.split('}')) {
        let Some((head, body)) = rule.rsplit_once('{') else { continue };
        let references: Vec<Reference> = declared(body).take(MOST_REFERENCES_PER_RULE).collect();
        for selector in head.split(',') {
            weigher.styled.entry(last_name(selector)).or_default().extend(&references);
            selectors += 1;
        }
    }
    let advice = "save the file with presentation attributes";
    STYLE_MATCHES.check(document.descendants().len() as u64 / 2 * selectors, advice)?;
    STYLE_MATCHES.check(weigher.weigh(document.root_element(), 0)?.elements * selectors, advice)
}

/// The class, id or tag that a selector ends in. It is empty for one that might match any element.
fn last_name(selector: &str) -> &str {
    if selector.contains(':') {
        return "";
    }
    selector.trim_end().rsplit(|c: char| !c.is_alphanumeric() && !"-_".contains(c)).next().unwrap_or_default()
}

impl Weight {
    fn add(&mut self, part: Self, copies: u64) -> Result<()> {
        self.elements += part.elements * copies;
        self.bytes += part.bytes * copies;
        self.levels = self.levels.max(part.levels + 1);
        NESTING.check(self.levels, NESTING_ADVICE)?;
        ELEMENTS.check(self.elements, "split the drawing")?;
        FILE_BYTES.check(self.bytes, "the copies that references make count too")
    }
}

impl<'a, 'input> Weigher<'a, 'input> {
    fn weigh(&mut self, node: Node<'a, 'input>, depth: u64) -> Result<Weight> {
        NESTING.check(depth, NESTING_ADVICE)?;
        let data = node.attributes().filter(|attribute| matches!(attribute.name(), "d" | "points"));
        let mut weight =
            Weight { elements: 1, bytes: data.map(|data| data.value().len() as u64).sum(), levels: 0 };
        for child in node.children().filter(Node::is_element) {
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
        for Reference { property, id } in self.references(node) {
            let Some(&target) =
                self.targets.get(id).filter(|target| COPIED.contains(&target.tag_name().name()))
            else {
                continue;
            };
            let copies = match property {
                "marker" | "marker-mid" => 2 * own.elements + own.bytes / BYTES_PER_VERTEX,
                "marker-start" | "marker-end" | "fill" | "stroke" => own.elements,
                _ => 1,
            };
            weight.add(self.target(target, depth)?, copies)?;
        }
        Ok(weight)
    }

    fn references(&self, node: Node<'a, 'input>) -> Vec<Reference<'a>> {
        let classes = node.attribute("class").unwrap_or_default().split_whitespace();
        let names = classes.chain(node.attribute("id")).chain([node.tag_name().name(), ""]);
        let styled = names.filter_map(|name| self.styled.get(name)).flatten().copied();
        let own = node
            .attributes()
            .filter(|own| own.name() != "style")
            .filter_map(|own| reference(own.name(), own.value()));
        own.chain(declared(node.attribute("style").unwrap_or_default())).chain(styled).collect()
    }

    /// What one copy of `target` adds.
    fn target(&mut self, target: Node<'a, 'input>, depth: u64) -> Result<Weight> {
        if let Some(&weight) = self.known.get(&target.id()) {
            return Ok(weight);
        }
        // A reference that leads back to itself draws nothing.
        self.known.insert(target.id(), Weight::default());
        let weight = self.weigh(target, depth + 1)?;
        self.known.insert(target.id(), weight);
        Ok(weight)
    }
}
