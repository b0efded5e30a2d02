//! Works out how large a document becomes once `use`, markers and style sheets are applied, without
//! applying them. Each element is weighed once, so a few lines that would expand without end cost nothing.

use rustc_hash::FxHashMap;
use usvg::roxmltree::{Document, Node, NodeId};

use crate::error::Result;
use crate::limits::{ELEMENTS, FILE_BYTES, Limit, NESTING};

const STYLE_MATCHES: Limit = Limit::new(400_000_000, "style rules times SVG elements");

#[derive(Clone, Copy, Default)]
struct Weight {
    elements: u64,
    /// Of path data and points.
    bytes: u64,
    /// At most how many markers are placed.
    markers: u64,
}

struct Scales<'a, 'input> {
    targets: FxHashMap<&'a str, Node<'a, 'input>>,
    known: FxHashMap<NodeId, Weight>,
    has_markers: bool,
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

/// Refuses a document past the limits. Returns a style sheet to read it with, if it needs one.
pub(super) fn check(document: &Document) -> Result<Option<String>> {
    let (mut markers, mut css, mut has_use) = (Vec::new(), String::new(), false);
    for node in document.descendants() {
        match node.tag_name().name() {
            "marker" => markers.push(node),
            "style" => css.extend(node.children().filter_map(|child| child.text())),
            "use" => has_use = true,
            _ => {}
        }
    }
    let targets = if has_use { elements_by_id(document) } else { FxHashMap::default() };
    let mut scales = Scales { targets, known: FxHashMap::default(), has_markers: !markers.is_empty() };
    let mut whole = scales.weigh(document.root_element(), 0)?.marked_by(&css);
    let mut heaviest = Weight::default();
    for &marker in &markers {
        let weight = scales.weigh(marker, 0)?;
        (heaviest.elements, heaviest.bytes) =
            (heaviest.elements.max(weight.elements), heaviest.bytes.max(weight.bytes));
    }
    whole.elements +=
        whole.markers.saturating_mul(heaviest.elements - u64::from(!markers.is_empty())).min(1 << 60);
    whole.bytes += whole.markers.saturating_mul(heaviest.bytes).min(1 << 60);
    whole.check()?;
    let selectors = css.matches('{').count() + css.matches(',').count();
    STYLE_MATCHES.check(whole.elements * selectors as u64, "save the file with presentation attributes")?;
    // Markers on markers would multiply without bound.
    Ok(scales.has_markers.then(|| "marker * { marker: none !important }".into()))
}

impl Weight {
    fn check(self) -> Result<()> {
        ELEMENTS.check(self.elements, "split the drawing")?;
        FILE_BYTES.check(self.bytes, "the copies that `use` and markers make count too")
    }

    /// Counts the markers that `declarations` may put on these elements.
    fn marked_by(mut self, declarations: &str) -> Self {
        for (property, value) in
            declarations.split([';', '{']).filter_map(|declaration| declaration.split_once(':'))
        {
            self = self.marked(property.trim(), value);
        }
        self
    }

    fn marked(mut self, property: &str, value: &str) -> Self {
        let most = match property {
            _ if !value.contains("url") => 0,
            // A vertex takes at least two bytes, and seldom fewer than four.
            "marker" | "marker-mid" => 2 * self.elements + self.bytes / 4,
            "marker-start" | "marker-end" => 2 * self.elements,
            _ => 0,
        };
        self.markers = self.markers.max(most);
        self
    }
}

impl<'a, 'input> Scales<'a, 'input> {
    fn weigh(&mut self, node: Node<'a, 'input>, depth: u64) -> Result<Weight> {
        NESTING.check(depth, "each `use` counts as a level")?;
        let data = node.attributes().filter(|attribute| matches!(attribute.name(), "d" | "points"));
        let mut weight =
            Weight { elements: 1, bytes: data.map(|data| data.value().len() as u64).sum(), markers: 0 };
        let target = (node.tag_name().name() == "use")
            .then(|| self.targets.get(href(node)?.strip_prefix('#')?).copied())
            .flatten();
        if let Some(target) = target.filter(|target| !self.known.contains_key(&target.id())) {
            // A `use` that leads back to itself draws nothing.
            self.known.insert(target.id(), Weight::default());
            let copied = self.weigh(target, depth + 1)?;
            self.known.insert(target.id(), copied);
        }
        let mut add = |part: Weight| {
            weight = Weight {
                elements: weight.elements + part.elements,
                bytes: weight.bytes + part.bytes,
                markers: weight.markers + part.markers,
            };
            weight.check()
        };
        target.map_or(Ok(()), |target| add(self.known[&target.id()]))?;
        for child in node.children().filter(Node::is_element) {
            add(self.weigh(child, depth + 1)?)?;
        }
        for attribute in node.attributes().filter(|_| self.has_markers) {
            weight = match attribute.name() {
                "style" => weight.marked_by(attribute.value()),
                name => weight.marked(name, attribute.value()),
            };
        }
        Ok(weight)
    }
}
