//! The size of the page, and of each viewport in it.

use kurbo::Size;
use svgtypes::ViewBox;
use usvg::roxmltree::Node;

use super::cascade::Candidate;
use super::context::{Axis, Context};
use super::declarations::Name;
use super::properties::Grammar;
use super::style::Style;
use super::syntax::{mentions, whole};
use super::variables::Variables;

/// What a browser gives an image that states no size.
pub(super) const UNSTATED: Size = Size::new(300.0, 150.0);
const REAL_UNITS: [&str; 6] = ["mm", "cm", "in", "pt", "pc", "q"];

/// A width or height that does not depend on the browser's window.
#[derive(Clone)]
struct Side {
    px: f64,
    /// Whether it is in a unit of the real world, and not in pixels.
    is_real: bool,
    /// As usvg should read it.
    text: String,
}

/// What the outermost element says of its size.
#[derive(Clone, Default)]
pub(in crate::import) struct StatedSize {
    width: Option<Side>,
    height: Option<Side>,
    pub view_box: Option<Size>,
}

impl StatedSize {
    /// A side that is a share of the window falls back on the next that is stated, since paper has no window.
    pub(super) fn new(
        root: Node,
        candidates: &[Candidate],
        variables: &Variables,
        context: &Context,
    ) -> Self {
        let context = Context { window: Size::new(f64::NAN, f64::NAN), ..*context };
        let side = |name: &str| {
            let rivals = candidates
                .iter()
                .filter(|one| matches!(one.name, Name::Known(_)) && one.name.as_str() == name);
            rivals.take_while(|one| one.value != "auto").find_map(|one| {
                let text = variables.substitute(one.value)?;
                let px = whole(&text, |input| context.svg_length(input, f64::NAN))?;
                let is_real = REAL_UNITS.iter().any(|unit| mentions(&text.replace("min(", ""), unit));
                let is_plain = Grammar::Length(Axis::Neither).is_plain(&text, &context);
                let text = if is_plain { text } else { px.to_string() };
                Some(Side { px, is_real, text })
            })
        };
        let height = side("height");
        // Diagrams for the web give only the most that they may be stretched to.
        let width = side("width").or_else(|| side("max-width").filter(|_| height.is_none()));
        Self { width, height, view_box: view_box(root) }
    }

    /// In pixels. One side and the `viewBox` give the other.
    pub fn page(&self) -> Option<Size> {
        match (&self.width, &self.height, self.view_box) {
            (Some(width), Some(height), _) => Some(Size::new(width.px, height.px)),
            (Some(width), None, Some(view)) => Some(view * (width.px / view.width)),
            (None, Some(height), Some(view)) => Some(view * (height.px / view.height)),
            (_, _, view) => view,
        }
    }

    /// Whether it is in a unit of the real world.
    pub fn is_real(&self) -> bool {
        [&self.width, &self.height].into_iter().flatten().any(|side| side.is_real)
    }

    /// Whether the size of a pixel has any bearing on the size of the drawing.
    pub fn depends_on_dpi(&self) -> bool {
        !self.is_real() || self.view_box.is_none()
    }

    /// Whether usvg finds the same in the attributes.
    pub(super) fn is_plain(&self, root: Node) -> bool {
        let is_partly_stated = self.width.is_some() || self.height.is_some();
        [("width", &self.width), ("height", &self.height)].iter().all(|(name, side)| match side {
            Some(side) => root.attribute(*name) == Some(&side.text),
            None => !(is_partly_stated && root.has_attribute(*name)),
        })
    }

    pub(super) fn write(&self, style: &mut Style) {
        for (name, side) in [("width", &self.width), ("height", &self.height)] {
            style.take(name);
            if let Some(side) = side {
                style.set(name, side.text.clone());
            }
        }
    }
}

pub(super) fn view_box(node: Node) -> Option<Size> {
    let view = node.attribute("viewBox")?.parse::<ViewBox>().ok()?;
    Some(Size::new(view.w, view.h))
}

/// What percentages are shares of inside an `svg` or a `symbol`, whose own `context` is given.
pub(super) fn viewport(node: Node, style: &Style, context: &Context) -> Size {
    let side = |name: &str, outer: f64| {
        style
            .get(name)
            .and_then(|text| whole(text, |input| context.svg_length(input, outer)))
            .unwrap_or(outer)
    };
    let outer = context.viewport;
    view_box(node).unwrap_or_else(|| Size::new(side("width", outer.width), side("height", outer.height)))
}
