//! The size of the page, and of each nested viewport.

use kurbo::Size;
use svgtypes::ViewBox;
use usvg::roxmltree::Node;

use super::cascade::DeclaredValue;
use super::context::{CssContext, PercentAxis};
use super::declarations::PropertyName;
use super::properties::CssType;
use super::style::{ComputedStyle, InheritedStyle};
use super::syntax::{contains_nocase, parse_all};

/// CSS's default object size, which a browser gives an image that states none.
pub(super) const DEFAULT_SIZE: Size = Size::new(300.0, 150.0);
const PHYSICAL_UNITS: [&str; 6] = ["mm", "cm", "in", "pt", "pc", "q"];

/// A width or height that does not depend on the browser's window.
#[derive(Clone)]
struct StatedLength {
    px: f64,
    /// Whether the unit is physical, such as `mm`, and not pixels.
    is_physical: bool,
    /// The attribute value to give usvg.
    text: String,
}

/// The size that the root element states.
#[derive(Clone, Default)]
pub(in crate::import) struct StatedSize {
    width: Option<StatedLength>,
    height: Option<StatedLength>,
    pub view_box: Option<Size>,
}

impl StatedSize {
    /// Paper has no window, so a side that is relative to the window falls back on the next declaration.
    pub(super) fn new(root: Node, candidates: &[DeclaredValue], style: &InheritedStyle) -> Self {
        let context = CssContext { window: Size::new(f64::NAN, f64::NAN), ..style.context };
        let side = |name: &str| {
            let declarations = candidates.iter().filter(|candidate| {
                matches!(candidate.name, PropertyName::Known(_)) && candidate.name.as_str() == name
            });
            declarations.take_while(|candidate| candidate.value != "auto").find_map(|candidate| {
                let text = style.variables.substitute(candidate.value)?;
                let px = parse_all(&text, |input| context.svg_length(input, f64::NAN))?;
                let is_physical =
                    PHYSICAL_UNITS.iter().any(|unit| contains_nocase(&text.replace("min(", ""), unit));
                let is_plain = CssType::Length(PercentAxis::Diagonal).is_plain(&text, &context);
                let text = if is_plain { text } else { px.to_string() };
                Some(StatedLength { px, is_physical, text })
            })
        };
        let height = side("height");
        // Diagrams for the web often state only a `max-width`.
        let width = side("width").or_else(|| side("max-width").filter(|_| height.is_none()));
        Self { width, height, view_box: view_box(root) }
    }

    /// The page's size in pixels. A missing side comes from the `viewBox`'s aspect ratio.
    pub fn page(&self) -> Option<Size> {
        match (&self.width, &self.height, self.view_box) {
            (Some(width), Some(height), _) => Some(Size::new(width.px, height.px)),
            (Some(width), None, Some(view)) => Some(view * (width.px / view.width)),
            (None, Some(height), Some(view)) => Some(view * (height.px / view.height)),
            (_, _, view) => view,
        }
    }

    /// Whether either side is in a physical unit.
    pub fn is_physical(&self) -> bool {
        [&self.width, &self.height].into_iter().flatten().any(|side| side.is_physical)
    }

    /// Whether the size of a pixel affects the size of the drawing.
    pub fn depends_on_dpi(&self) -> bool {
        !self.is_physical() || self.view_box.is_none()
    }

    /// Whether usvg would read this same size from the root's attributes.
    pub(super) fn is_plain(&self, root: Node) -> bool {
        let is_partly_stated = self.width.is_some() || self.height.is_some();
        [("width", &self.width), ("height", &self.height)].iter().all(|(name, side)| match side {
            Some(side) => root.attribute(*name) == Some(&side.text),
            None => !(is_partly_stated && root.has_attribute(*name)),
        })
    }

    pub(super) fn write(&self, style: &mut ComputedStyle) {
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

/// The viewport that an `svg` or a `symbol` establishes for percentages. `context` is the element's own.
pub(super) fn viewport(node: Node, style: &ComputedStyle, context: &CssContext) -> Size {
    let side = |name: &str, outer: f64| {
        let parse = |text: &str| parse_all(text, |input| context.svg_length(input, outer));
        style.get(name).and_then(parse).unwrap_or(outer)
    };
    let outer = context.viewport;
    view_box(node).unwrap_or_else(|| Size::new(side("width", outer.width), side("height", outer.height)))
}
