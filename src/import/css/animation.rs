//! Animation is not played. But a line that is animated to draw itself starts out hidden by its dashes, so it is taken
//! as drawn.

use usvg::roxmltree::Node;

use super::sheet::Keyframes;
use super::style::Style;
use super::syntax::mentions;
use crate::import::xml::ANIMATIONS;

/// The properties that such animations change, and the value of each that hides nothing at the start of a line.
const DRAWN: [(&str, &str); 2] = [("stroke-dashoffset", "0"), ("stroke-dasharray", "none")];

/// Takes the `animation` out of an element's style, and returns whether it had one.
pub(super) fn settle(node: Node, style: &mut Style, all: &[Keyframes]) -> bool {
    let animation = style.take("animation").filter(|value| value.text != "none");
    let words = || animation.iter().flat_map(|value| value.text.split([' ', ',']));
    for (property, drawn) in DRAWN {
        let by_css = words().any(|word| {
            all.iter().any(|keyframes| keyframes.name == word && mentions(&keyframes.text, property))
        });
        let animates = |child: Node| {
            ANIMATIONS.contains(&child.tag_name().name())
                && child.attribute("attributeName") == Some(property)
        };
        if by_css || node.children().any(animates) {
            style.set(property, drawn.into());
        }
    }
    animation.is_some()
}
