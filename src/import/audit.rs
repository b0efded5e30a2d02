//! Finds in the XML what usvg would drop without telling us.

use std::cell::LazyCell;

use svgtypes::{Length, NumberListParser, PathParser, Transform};
use usvg::roxmltree::{Document, Node};

use super::expansion::{elements_by_id, href};
use super::losses::{Loss, Losses};

pub(super) fn audit(document: &Document) -> Losses {
    let (mut losses, targets) = (Losses::default(), LazyCell::new(|| elements_by_id(document)));
    let mut pending = vec![document.root_element()];
    while let Some(node) = pending.pop() {
        if is_hidden(node) {
            continue;
        }
        let has_words = || {
            node.descendants()
                .any(|part| part.is_text() && part.text().is_some_and(|text| !text.trim().is_empty()))
        };
        match node.tag_name().name() {
            "text" | "flowRoot" => losses.note(Loss::Text, has_words()),
            "image" => losses.note(Loss::Image, true),
            // In a `switch` it has a fallback, which is drawn.
            "foreignObject" => {
                losses.note(Loss::Foreign, !node.parent().is_some_and(|parent| parent.has_tag_name("switch")))
            }
            "metadata" | "namedview" => {}
            name => {
                if name == "use" {
                    let id = href(node).and_then(|href| href.strip_prefix('#'));
                    losses.note(Loss::BrokenUse, !id.is_some_and(|id| targets.contains_key(id)));
                }
                check_values(node, &mut losses);
                pending.extend(node.children().filter(Node::is_element));
            }
        }
    }
    losses
}

fn is_hidden(node: Node) -> bool {
    node.attribute("display") == Some("none")
        || node.attribute("style").is_some_and(|style| style.replace(' ', "").contains("display:none"))
}

fn check_values(node: Node, losses: &mut Losses) {
    let (mut data, mut value) = (false, false);
    let fits = |number: f64| (number as f32).is_finite();
    for attribute in node.attributes().filter(|attribute| attribute.namespace().is_none()) {
        let text = attribute.value().trim();
        match attribute.name() {
            // Only an exponent can make a number too large to hold.
            "d" if text != "none" => {
                data |= PathParser::from(text).any(|segment| segment.is_err());
                data |= text.contains(['e', 'E'])
                    && text
                        .split(|c: char| {
                            c == ',' || c.is_whitespace() || (c.is_alphabetic() && !"eE".contains(c))
                        })
                        .any(|word| word.parse().is_ok_and(|number| !fits(number)));
            }
            "points" => {
                let count = NumberListParser::from(text)
                    .try_fold(0, |count, number| number.is_ok_and(fits).then_some(count + 1));
                data |= count.is_none_or(|count| count % 2 == 1);
            }
            "x" | "y" | "x1" | "y1" | "x2" | "y2" | "cx" | "cy" | "r" | "rx" | "ry" | "width" | "height"
                if text != "auto" =>
            {
                value |= !text.parse::<Length>().is_ok_and(|length| fits(length.number));
            }
            "transform" if text != "none" => value |= text.parse::<Transform>().is_err(),
            _ => {}
        }
    }
    losses.note(Loss::BrokenData, data);
    losses.note(Loss::BrokenValue, value);
}
