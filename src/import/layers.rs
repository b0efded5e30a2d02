//! Which marks share a layer, and what the layers are called.
//!
//! usvg drops Inkscape's labels but keeps ids, so groups are chosen in the XML and found again by id.

use rustc_hash::FxHashMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use usvg::roxmltree::{Document, Node};

use super::losses::{Loss, Losses};
use crate::input::tags::INKSCAPE;
use crate::scene::{Color, Pen};

/// How the ids that we add begin.
const UNNAMED: &str = "inkgrove-unnamed-";
const USUAL_PEN_MM: f64 = 0.3;

/// What in an SVG becomes a layer, and so a pen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Layers {
    /// Inkscape layers if there are any, and else colours.
    #[default]
    Auto,
    /// Each group at the top of the file.
    Groups,
    /// Each colour.
    Colors,
    /// Everything together.
    Single,
}

/// The groups that are layers. A sublayer belongs to its parent, as it does for AxiDraw.
fn chosen<'a, 'input>(document: &'a Document<'input>, layers: Layers) -> Vec<Node<'a, 'input>> {
    let is_layer =
        |node: &Node| node.has_tag_name("g") && node.attribute((INKSCAPE, "groupmode")) == Some("layer");
    match layers {
        Layers::Auto => document
            .descendants()
            .filter(|node| is_layer(node) && !node.ancestors().skip(1).any(|up| is_layer(&up)))
            .collect(),
        Layers::Groups => document.root_element().children().filter(|node| node.has_tag_name("g")).collect(),
        Layers::Colors | Layers::Single => Vec::new(),
    }
}

/// The document's text with an id of its own on every layer, if some layer lacks one.
pub(super) fn with_ids(document: &Document, layers: Layers) -> Option<String> {
    let mut groups = chosen(document, layers);
    if groups.is_empty() {
        return None;
    }
    let mut uses: FxHashMap<&str, usize> = FxHashMap::default();
    document
        .descendants()
        .filter_map(|node| node.attribute("id"))
        .for_each(|id| *uses.entry(id).or_default() += 1);
    groups.retain(|group| group.attribute("id").is_none_or(|id| id.is_empty() || uses[id] > 1));

    let (text, mut named, mut copied) = (document.input_text(), String::new(), 0);
    for (i, group) in groups.iter().enumerate() {
        let start = group.range().start;
        let after_name = start + text[start..].find([' ', '\t', '\n', '/', '>'])?;
        let old = group.attribute_node("id").map_or(after_name..after_name, |id| id.range());
        // A group that an entity expands to has no place of its own in the text.
        if let Some(before) = text.get(copied..old.start) {
            named.extend([before, &format!(" id=\"{UNNAMED}{i}\"")]);
            copied = old.end;
        }
    }
    (copied > 0).then(|| named + &text[copied..])
}

pub(super) struct Grouping {
    by_color: bool,
    /// The label of each layer group, by its id.
    labels: FxHashMap<String, Option<String>>,
}

impl Grouping {
    pub fn new(document: &Document, layers: Layers) -> Self {
        let label = |group: Node| {
            let id = group.attribute("id")?;
            let label =
                group.attribute((INKSCAPE, "label")).or(Some(id).filter(|id| !id.starts_with(UNNAMED)));
            Some((id.to_owned(), label.map(str::to_owned)))
        };
        Self {
            by_color: layers != Layers::Single,
            labels: chosen(document, layers).into_iter().filter_map(label).collect(),
        }
    }

    pub fn is_layer(&self, id: &str) -> bool {
        !id.is_empty() && self.labels.contains_key(id)
    }
}

/// What makes marks share a layer.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'a> {
    Group(&'a str),
    Color(Color),
    All,
}

struct Slot<'a> {
    key: Key<'a>,
    color: Color,
    /// The width of its first stroke.
    stroke_mm: Option<f64>,
    is_mixed: bool,
}

/// The layers found so far, in the order of their first marks.
#[derive(Default)]
pub(super) struct Rack<'a> {
    slots: Vec<Slot<'a>>,
    places: FxHashMap<Key<'a>, u32>,
}

/// What a mark in some colour is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Stroke { width_mm: f64 },
    Fill,
}

impl<'a> Rack<'a> {
    /// The index of the pen for a mark in the layer `group`, or in none.
    pub fn pen(&mut self, grouping: &Grouping, group: Option<&'a str>, color: Color, purpose: Use) -> u32 {
        let key = group.map_or(if grouping.by_color { Key::Color(color) } else { Key::All }, Key::Group);
        let place = *self.places.entry(key).or_insert_with(|| {
            self.slots.push(Slot { key, color, stroke_mm: None, is_mixed: false });
            self.slots.len() as u32 - 1
        });
        let slot = &mut self.slots[place as usize];
        match purpose {
            Use::Stroke { width_mm } if slot.stroke_mm.is_none() => {
                (slot.color, slot.stroke_mm) = (color, Some(width_mm))
            }
            Use::Stroke { .. } => slot.is_mixed |= slot.color != color && key != Key::All,
            _ if slot.stroke_mm.is_none() && slot.color == Color::WHITE => slot.color = color,
            _ => {}
        }
        place
    }

    /// Labels are kept as they are, since AxiDraw reads commands in them.
    pub fn into_pens(self, grouping: &Grouping, pen_mm: Option<f64>, losses: &mut Losses) -> Vec<Pen> {
        let pen = |slot: Slot| {
            losses.note(Loss::MixedLayer, slot.is_mixed);
            let label = if let Key::Group(id) = slot.key { grouping.labels[id].clone() } else { None };
            let plain = if let Key::Color(color) = slot.key { color.to_string() } else { "drawing".into() };
            let own_mm =
                slot.stroke_mm.map(|mm| (mm * 1e3).round() / 1e3).filter(|mm| (0.1..=1.0).contains(mm));
            let width_mm = pen_mm.or(own_mm).unwrap_or(USUAL_PEN_MM);
            Pen { is_label: label.is_some(), name: label.unwrap_or(plain), color: slot.color, width_mm }
        };
        self.slots.into_iter().map(pen).collect()
    }
}
