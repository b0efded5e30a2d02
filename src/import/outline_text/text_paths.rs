//! Checks the `textPath` elements that usvg traces. usvg silently drops those with no path and the letters
//! that run off a path's end, and it hangs when measuring a huge path.
//!
//! Dropped text leaves nothing in usvg's tree, so the letters in the XML are counted beforehand.

use svgtypes::{Length, NumberListParser, ViewBox};
use usvg::roxmltree::{Document, Node, NodeId};
use usvg::{Group, TextFlow};

use crate::error::{Error, Result};
use crate::import::losses::{Loss, Losses};
use crate::import::{audit, path_data, transform};
use crate::input::xml::{ElementsById, elements_by_id, href_target};
use crate::limits::ELEMENTS;

/// usvg measures a path to half a pixel, and runs out of precision at some thousands of times this.
const MAX_COORDINATE_PX: f64 = 1e12;
/// Elements whose content is drawn only by reference.
const DEFINITIONS: [&str; 6] = ["defs", "symbol", "clipPath", "mask", "pattern", "marker"];

#[derive(Default)]
pub(super) struct TextPathAudit<'a, 'input> {
    targets: ElementsById<'a, 'input>,
    /// The stack of `use` targets being visited, for detecting cycles.
    use_stack: Vec<NodeId>,
    visits: u64,
    /// How many `textPath` elements have no path.
    pathless: usize,
    /// How many letters the other `textPath` elements hold, counting each copy.
    letters: usize,
}

/// The state that an element inherits from its ancestors.
#[derive(Clone, Copy)]
struct VisitState {
    /// The approximate size of a user unit in pixels.
    scale: f64,
    is_drawn: bool,
}

impl<'a, 'input> TextPathAudit<'a, 'input> {
    /// The document's CSS must already be resolved to attributes, and `expansion::check` must have passed.
    pub fn of(document: &'a Document<'input>) -> Result<Self> {
        let mut found = Self::default();
        if document.descendants().any(|node| node.has_tag_name("textPath")) {
            found.targets = elements_by_id(document);
            found.visit(document.root_element(), VisitState { scale: 1.0, is_drawn: true })?;
        }
        Ok(found)
    }

    pub fn count_losses(&self, tree: &usvg::Tree, losses: &mut Losses) {
        losses.set(Loss::PathlessText, self.pathless);
        losses.set(Loss::OverrunText, self.letters.saturating_sub(letters_placed(tree.root())));
    }

    fn visit(&mut self, node: Node<'a, 'input>, outer: VisitState) -> Result<()> {
        if node.attribute("display") == Some("none") {
            return Ok(());
        }
        self.visits += 1;
        // The target of a `use` is visited twice: in place and as an instance.
        ELEMENTS.check(self.visits / 2, "split the drawing")?;
        let state = VisitState { scale: outer.scale * scale_of(node), ..outer };
        match node.tag_name().name() {
            "textPath" => self.text_path(node, state),
            "use" if state.is_drawn => self.visit_use(node, state),
            "switch" => audit::rendered_child(node).map_or(Ok(()), |child| self.visit(child, state)),
            _ => node.children().filter(Node::is_element).try_for_each(|child| {
                let is_drawn = state.is_drawn && !DEFINITIONS.contains(&child.tag_name().name());
                self.visit(child, VisitState { is_drawn, ..state })
            }),
        }
    }

    /// Visits the target of a `use`, unless the reference is circular.
    fn visit_use(&mut self, use_node: Node, state: VisitState) -> Result<()> {
        let target = href_target(use_node, &self.targets);
        let Some(target) = target.filter(|node| !self.use_stack.contains(&node.id())) else { return Ok(()) };
        self.use_stack.push(target.id());
        self.visit(target, state)?;
        self.use_stack.pop();
        Ok(())
    }

    fn text_path(&mut self, node: Node, state: VisitState) -> Result<()> {
        let extent = match extent_of_data(node.attribute("path"))? {
            Some(extent) => Some(extent),
            None => href_target(node, &self.targets).map(extent_of_shape).transpose()?.flatten(),
        };
        if extent.is_some_and(|extent| extent * state.scale.max(1.0) > MAX_COORDINATE_PX) {
            return Err(Error::input(
                "the path of a textPath is too large to compute with; look for a wrong number or transform",
            ));
        }
        let letters = if state.is_drawn { letters_in(node) } else { 0 };
        let is_in_place = node.parent().is_some_and(|parent| parent.has_tag_name("text"));
        if extent.is_some() && is_in_place {
            self.letters += letters;
        } else if letters > 0 {
            self.pathless += 1;
        }
        Ok(())
    }
}

/// The scale factor of an element's own `transform` and `viewBox`.
fn scale_of(node: Node) -> f64 {
    let view = node.attribute("viewBox").and_then(|text| text.parse::<ViewBox>().ok());
    let zoom = view.map_or(1.0, |view| length(node, "width").unwrap_or(view.w) / view.w);
    transform::stretch(transform::from_element(node)) * zoom
}

fn length(node: Node, name: &str) -> Option<f64> {
    Some(node.attribute(name)?.parse::<Length>().ok()?.number.abs())
}

/// Approximately a shape's largest absolute coordinate, or `None` if it has no outline.
fn extent_of_shape(shape: Node) -> Result<Option<f64>> {
    let extent = match shape.tag_name().name() {
        "path" => extent_of_data(shape.attribute("d"))?,
        "polyline" | "polygon" => {
            let numbers = NumberListParser::from(shape.attribute("points").unwrap_or_default());
            numbers.map_while(|number| number.ok()).map(f64::abs).reduce(f64::max)
        }
        "rect" | "circle" | "ellipse" | "line" => {
            audit::SHAPE_LENGTHS.iter().filter_map(|name| length(shape, name)).reduce(f64::max)
        }
        _ => None,
    };
    Ok(extent.map(|extent| extent * scale_of(shape)))
}

fn extent_of_data(data: Option<&str>) -> Result<Option<f64>> {
    let Some(path) = path_data::read(data.unwrap_or_default())? else { return Ok(None) };
    let coordinates = path.points().iter().flat_map(|point| [point.x, point.y]);
    Ok(coordinates.map(|coordinate| f64::from(coordinate.abs())).reduce(f64::max))
}

fn count_letters(words: &str) -> usize {
    words.chars().filter(|character| !character.is_whitespace()).count()
}

/// Counts the letters in a span that are displayed and have a font size above 0.
fn letters_in(span: Node) -> usize {
    let has_a_size = length(span, "font-size") != Some(0.0);
    let letters = span.children().map(|child| match child.text() {
        Some(words) if child.is_text() && has_a_size => count_letters(words),
        _ if child.attribute("display") == Some("none") => 0,
        _ => letters_in(child),
    });
    letters.sum()
}

/// Counts the letters that usvg has positioned on a path.
fn letters_placed(group: &Group) -> usize {
    let letters = group.children().iter().map(|child| match child {
        usvg::Node::Group(group) => letters_placed(group),
        usvg::Node::Text(text) => {
            let glyphs = text.layouted().iter().flat_map(|span| &span.positioned_glyphs);
            let placed: usize = glyphs.map(|glyph| count_letters(&glyph.text)).sum();
            let lines = text.chunks().iter().filter(|chunk| matches!(chunk.text_flow(), TextFlow::Linear));
            placed.saturating_sub(lines.map(|chunk| count_letters(chunk.text())).sum())
        }
        _ => 0,
    });
    letters.sum()
}
