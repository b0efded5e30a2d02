//! The characters of a `text` element after white space is collapsed, with their positioning attributes.

use std::ops::Range;

use svgtypes::NumberListParser;
use usvg::roxmltree::{NS_XML_URI, Node};

#[derive(Default)]
pub(super) struct Characters<'a> {
    pub content: String,
    /// One entry for each character of `content`.
    pub items: Vec<Character<'a>>,
    /// Every element with its range of characters, in post-order.
    pub spans: Vec<(Node<'a, 'a>, Range<usize>)>,
    /// Whether the last character is a collapsible space.
    ends_in_collapsible_space: bool,
}

pub(super) struct Character<'a> {
    /// The innermost element that contains the character.
    pub span: Node<'a, 'a>,
    pub x: Option<f64>,
    pub y: Option<f64>,
    pub dx: Option<f64>,
    pub dy: Option<f64>,
    pub rotate_degrees: Option<f64>,
}

impl<'a> Characters<'a> {
    pub fn of(text: Node<'a, 'a>) -> Self {
        let mut characters = Self::default();
        characters.collect(text);
        if characters.ends_in_collapsible_space {
            characters.content.pop();
            characters.items.pop();
        }
        characters
    }

    fn collect(&mut self, span: Node<'a, 'a>) {
        let start = self.items.len();
        for child in span.children() {
            let is_a_span = matches!(child.tag_name().name(), "tspan" | "textPath" | "a");
            if child.is_text() {
                self.push(child.text().unwrap_or_default(), span);
            } else if is_a_span && child.attribute("display") != Some("none") {
                self.collect(child);
            }
        }
        self.position(span, start);
        self.spans.push((span, start..self.items.len()));
    }

    fn push(&mut self, content: &str, span: Node<'a, 'a>) {
        let keeps_spaces = span.attribute((NS_XML_URI, "space")) == Some("preserve");
        for character in content.chars() {
            let is_space = character.is_ascii_whitespace();
            let is_collapsible = is_space && !keeps_spaces;
            if is_collapsible && (self.items.is_empty() || self.ends_in_collapsible_space) {
                continue;
            }
            self.ends_in_collapsible_space = is_collapsible;
            self.content.push(if is_space { ' ' } else { character });
            self.items.push(Character { span, x: None, y: None, dx: None, dy: None, rotate_degrees: None });
        }
    }

    /// Assigns an element's positioning lists to its characters. Values from inner elements take precedence.
    fn position(&mut self, span: Node, start: usize) {
        let list =
            |name| NumberListParser::from(span.attribute(name).unwrap_or_default()).map_while(Result::ok);
        let [mut xs, mut ys, mut dxs, mut dys, mut rotations] =
            ["x", "y", "dx", "dy", "rotate"].map(|name| list(name).fuse());
        // The last angle applies to all the remaining characters.
        let mut rotation = None;
        for character in &mut self.items[start..] {
            rotation = rotations.next().or(rotation);
            character.x = character.x.or(xs.next());
            character.y = character.y.or(ys.next());
            character.dx = character.dx.or(dxs.next());
            character.dy = character.dy.or(dys.next());
            character.rotate_degrees = character.rotate_degrees.or(rotation);
        }
    }
}
