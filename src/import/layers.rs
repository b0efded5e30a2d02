//! Chooses the groups that become layers, and finds their labels.
//!
//! usvg drops Inkscape's labels but keeps ids, so groups are chosen in the XML and found again by id.

use rustc_hash::FxHashMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use usvg::roxmltree::{Document, Node};

use crate::input::tags::INKSCAPE;
use crate::input::xml::SHAPES;
use crate::scene::label;

/// The prefix of the ids given to layers that lack a unique one.
const ID_PREFIX: &str = "inkgrove-unnamed-";
/// The container elements that can wrap a whole drawing.
const CONTAINERS: [&str; 4] = ["g", "svg", "switch", "a"];

/// What in an SVG becomes a layer, and so a pen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Layers {
    /// Inkscape layers if there are any, and else colours.
    #[default]
    Auto,
    /// Each group at the top of the file, or in a lone group round everything.
    Groups,
    /// Each colour.
    Colors,
    /// Everything together.
    Single,
}

/// The groups that become layers, in document order. `%` note layers are included in every mode.
fn layer_groups<'a, 'input>(document: &'a Document<'input>, layers: Layers) -> Vec<Node<'a, 'input>> {
    let is_notes = |group: &Node| group.attribute((INKSCAPE, "label")).is_some_and(label::is_notes);
    let mut groups = match layers {
        Layers::Auto => return inkscape_layers(document).collect(),
        Layers::Groups => top_groups(document.root_element()),
        Layers::Colors | Layers::Single => Vec::new(),
    };
    groups.extend(inkscape_layers(document).filter(is_notes));
    groups.sort_by_key(|group| group.id().get());
    groups.dedup();
    groups
}

/// The top-level Inkscape layers. A sublayer belongs to its parent, as it does for AxiDraw.
fn inkscape_layers<'a, 'input>(document: &'a Document<'input>) -> impl Iterator<Item = Node<'a, 'input>> {
    let is_layer =
        |node: &Node| node.has_tag_name("g") && node.attribute((INKSCAPE, "groupmode")) == Some("layer");
    document
        .descendants()
        .filter(move |node| is_layer(node) && !node.ancestors().skip(1).any(|ancestor| is_layer(&ancestor)))
}

/// The child groups of `outer`. A single wrapper is replaced by its own child groups if it has several.
fn top_groups<'a, 'input>(outer: Node<'a, 'input>) -> Vec<Node<'a, 'input>> {
    let is_container = |node: &Node| {
        CONTAINERS.contains(&node.tag_name().name())
            && node.first_element_child().is_some()
            && node.attribute("display") != Some("none")
    };
    let wrappers: Vec<Node> = outer.children().filter(is_container).collect();
    // One shape beside a wrapper is allowed, since it is probably a background.
    let shapes = outer.children().filter(|node| SHAPES.contains(&node.tag_name().name())).count();
    let inner = if let ([lone], 0 | 1) = (&wrappers[..], shapes) { top_groups(*lone) } else { Vec::new() };
    if inner.len() > 1 { inner } else { wrappers.into_iter().filter(|node| node.has_tag_name("g")).collect() }
}

/// The document's text with a unique id on every layer, or `None` if no id had to be added.
pub(super) fn with_unique_ids(document: &Document, layers: Layers) -> Option<String> {
    let mut groups = layer_groups(document, layers);
    if groups.is_empty() {
        return None;
    }
    let mut id_counts: FxHashMap<&str, usize> = FxHashMap::default();
    for id in document.descendants().filter_map(|node| node.attribute("id")) {
        *id_counts.entry(id).or_default() += 1;
    }
    groups.retain(|group| group.attribute("id").is_none_or(|id| id.is_empty() || id_counts[id] > 1));

    let text = document.input_text();
    let mut rewritten = String::new();
    let mut copied = 0;
    for (i, group) in groups.iter().enumerate() {
        let start = group.range().start;
        let after_name = start + text[start..].find([' ', '\t', '\n', '/', '>'])?;
        let old = group.attribute_node("id").map_or(after_name..after_name, |id| id.range());
        // A group that comes from an entity is out of order in the text, and is skipped.
        if let Some(before) = text.get(copied..old.start) {
            rewritten.extend([before, &format!(" id=\"{ID_PREFIX}{i}\"")]);
            copied = old.end;
        }
    }
    (copied > 0).then(|| rewritten + &text[copied..])
}

pub(super) struct LayerGroups {
    /// Whether marks outside any layer group get a layer for each colour.
    pub by_color: bool,
    /// The label of each layer group, by its id.
    labels: FxHashMap<String, Option<String>>,
}

impl LayerGroups {
    pub fn new(document: &Document, layers: Layers) -> Self {
        let label = |group: Node| {
            let id = group.attribute("id")?;
            let label =
                group.attribute((INKSCAPE, "label")).or(Some(id).filter(|id| !id.starts_with(ID_PREFIX)));
            Some((id.to_owned(), label.map(str::to_owned)))
        };
        Self {
            by_color: layers != Layers::Single,
            labels: layer_groups(document, layers).into_iter().filter_map(label).collect(),
        }
    }

    /// The name that the file gives to the layer group `id`, if any.
    pub fn label(&self, id: &str) -> Option<String> {
        self.labels[id].clone()
    }

    /// Whether the group `id` is a `%` layer, which holds notes and is not plotted.
    pub fn is_notes(&self, id: &str) -> bool {
        self.labels.get(id).and_then(Option::as_deref).is_some_and(label::is_notes)
    }

    pub fn has_notes(&self) -> bool {
        self.labels.values().flatten().any(|name| label::is_notes(name))
    }

    pub fn is_layer(&self, id: &str) -> bool {
        !id.is_empty() && self.labels.contains_key(id)
    }
}
