//! The characters of a `text` element after white space is collapsed, each with its `x`, `y`, `dx`, `dy` and
//! `rotate`.

use std::ops::Range;

use svgtypes::NumberListParser;
use usvg::roxmltree::{NS_XML_URI, Node};

#[derive(Default)]
pub(super) struct Characters<'a, 'input> {
    pub words: String,
    /// One entry for each character of `content`.
    pub each: Vec<Character<'a, 'input>>,
    /// Every element with its range of characters, in post-order.
    pub spans: Vec<(Node<'a, 'input>, Range<usize>)>,
    /// Whether the last character is a collapsible space.
    ends_in_a_loose_space: bool,
}

pub(super) struct Character<'a, 'input> {
    /// The innermost element that contains the character.
    pub span: Node<'a, 'input>,
    pub x: Option<f64>,
    pub y: Option<f64>,
    pub dx: Option<f64>,
    pub dy: Option<f64>,
    pub rotate_degrees: Option<f64>,
}

impl<'a, 'input> Characters<'a, 'input> {
    pub fn of(text: Node<'a, 'input>) -> Self {
        let mut characters = Self::default();
        characters.collect(text);
        if characters.ends_in_a_loose_space {
            characters.words.pop();
            characters.each.pop();
        }
        characters
    }

    fn collect(&mut self, span: Node<'a, 'input>) {
        let start = self.each.len();
        for child in span.children() {
            let is_a_span = matches!(child.tag_name().name(), "tspan" | "textPath" | "a");
            if child.is_text() {
                self.push(child.text().unwrap_or_default(), span);
            } else if is_a_span && child.attribute("display") != Some("none") {
                self.collect(child);
            }
        }
        self.position(span, start);
        self.spans.push((span, start..self.each.len()));
    }

    fn push(&mut self, words: &str, span: Node<'a, 'input>) {
        let keeps_spaces = span.attribute((NS_XML_URI, "space")) == Some("preserve");
        for character in words.chars() {
            let is_space = character.is_ascii_whitespace();
            let is_loose = is_space && !keeps_spaces;
            if is_loose && (self.each.is_empty() || self.ends_in_a_loose_space) {
                continue;
            }
            self.ends_in_a_loose_space = is_loose;
            self.words.push(if is_space { ' ' } else { character });
            self.each.push(Character { span, x: None, y: None, dx: None, dy: None, rotate_degrees: None });
        }
    }

    /// Assigns an element's positioning lists to its characters. Values from inner elements take precedence.
    fn position(&mut self, span: Node, start: usize) {
        let list =
            |name| NumberListParser::from(span.attribute(name).unwrap_or_default()).map_while(Result::ok);
        let [mut xs, mut ys, mut dxs, mut dys, mut turns] =
            ["x", "y", "dx", "dy", "rotate"].map(|name| list(name).fuse());
        // The last angle applies to all the remaining characters.
        let mut turn = None;
        for character in &mut self.each[start..] {
            turn = turns.next().or(turn);
            character.x = character.x.or(xs.next());
            character.y = character.y.or(ys.next());
            character.dx = character.dx.or(dxs.next());
            character.dy = character.dy.or(dys.next());
            character.rotate_degrees = character.rotate_degrees.or(turn);
        }
    }
}
